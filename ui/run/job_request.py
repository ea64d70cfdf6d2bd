"""The request of a job's run: its files are merged, and the surveyor's decisions applied."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import datetime
from typing import Any

import numpy as np

from ...core.arrays import Texts
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.network import Network
from ...core.procedure import choices
from ...core.procedure.choices import Choice
from ...core.procedure.district_search import DistrictRun
from ...core.tables.build import Inputs
from ...core.tables.cells import Cells, cells_of
from ...core.tables.options import parse_heights
from ..job.file import UNDO, Job
from ..job.inputs import with_files
from ..parameters import network
from ..parameters.request import Request, listed_names

FILES = "INPUT"
KEPT = ("KEEP_BASELINES", "KEEP_CONTROL", "KEEP_OBSERVATIONS")
_ACTIONS = {
    "SWITCH_OFF": (choices.choose_baselines, choices.OFF),
    "KEEP_BASELINES": (choices.choose_baselines, choices.KEEP),
    "SWITCH_OFF_OBSERVATIONS": (choices.choose_sights, choices.OFF),
    "KEEP_OBSERVATIONS": (choices.choose_sights, choices.KEEP),
    "RELEASE": (choices.choose_stations, choices.RELEASE),
    "HOLD": (choices.choose_stations, choices.HOLD),
    "KEEP_CONTROL": (choices.choose_stations, choices.KEEP),
}
# Of the job that ran last. A decision leaves most of them as they were.
_DISTRICTS: list[DistrictRun] = []


class JobRequest(Request):
    """Adds what is ``asked`` for to the job's record, once the network is there to check it."""

    def __init__(
        self,
        values: dict[str, Any],
        wanted: Collection[str],
        log: Monitor,
        job: Job,
        asked: Mapping[str, Any],
    ) -> None:
        super().__init__(values, wanted, log)
        self.time = datetime.now().astimezone().isoformat(timespec="seconds")
        self.decisions: list[
            tuple[int, str, str, str]
        ] = []  # number, time, sentence and reason of each
        self.given: dict[str, list[int]] = {}  # rows of stations
        self._job, self._asked, self.districts = job, asked, _DISTRICTS
        self._kept: dict[str, tuple[int, ...]] = {}
        if values[FILES]:
            options = network.table_options(
                self,
                antenna_heights=parse_heights(values["ANTENNA_HEIGHTS"] or ""),
                baseline_columns=self.columns("BASELINE_COLUMNS"),
                observation_columns=self.columns("OBSERVATION_COLUMNS"),
            )
            values |= with_files(values, values[FILES], options, self.reading)
        elif not job.inputs and "JOB" in asked:
            raise InputError(tr("The job has no baselines. Add files to it."))

    def rows(self, name: str, ids: Texts) -> tuple[int, ...]:
        return self._kept[name] if name in KEPT else super().rows(name, ids)

    def decided(self, given: Inputs) -> Inputs:
        self._record(given.network)
        standing, stations = self._job.choices, given.network.stations
        chosen = choices.apply_choices(given.network, standing, self.log)
        self._kept = dict(
            zip(KEPT, (chosen.keep_baselines, chosen.keep_control, chosen.keep_observations))
        )
        self.given = {
            "control": np.flatnonzero(stations.control).tolist(),
            "held": np.flatnonzero(chosen.network.stations.control).tolist(),
            "unplaced": np.flatnonzero(np.isnan(stations.geodetic[:, 0])).tolist(),
        }
        for choice, name in zip(standing, chosen.names):
            self.decisions.append(
                (choice.number, choice.time, choice.sentence(name), choice.reason)
            )
            self.log.note(f"{_account(choice)} {choice.sentence(name)}.")
        network = chosen.network
        return replace(
            given,
            network=network,
            released_by_choice=tuple(np.flatnonzero(stations.control & ~network.stations.control)),
            baseline_extras=_with_reasons(
                given.baseline_extras, len(network.baselines), chosen.off
            ),
            observation_extras=_with_reasons(
                given.observation_extras, len(network.observations), chosen.observations_off
            ),
        )

    def _record(self, given: Network) -> None:
        job, asked = self._job, self._asked
        made: list[Choice] = []
        for number in listed_names(asked.get("UNDO")):
            if number not in {str(each.number) for each in job.choices}:
                text = tr("There is no decision {number} to undo. The log lists them by number.")
                raise InputError(text.format(number=number))
            made.append(Choice(UNDO, "decision", number))
        for name, (choose, action) in _ACTIONS.items():
            made += choose(given, action, listed_names(asked.get(name)))
        subjects = {replace(each, action="") for each in made}
        if len(subjects) < len({replace(x, action=x.action.replace("hold", "keep")) for x in made}):
            raise InputError(tr("The same thing is named in two contrary decisions. Give one."))
        last = max((each.number for each in job.record), default=0)
        job.record += choices.stamped(made, last + 1, self.time, asked.get("REASON") or "")


def _account(choice: Choice) -> str:
    text = tr("The surveyor's decision {number} of {date}").format(
        number=choice.number, date=choice.time[:10]
    )
    return f"{text} ({choice.reason})." if choice.reason else f"{text}."


def _with_reasons(
    own: Mapping[str, Cells], count: int, off: Mapping[int, Choice]
) -> dict[str, Cells]:
    """The user's columns, with the reason of each row that a decision took out."""
    extras = dict(own)
    if off:
        header = next((name for name in extras if name.lower() == "reason"), "reason")
        cells = cells_of(extras.pop(header, [""] * count))
        for row, choice in off.items():
            whole = choice.subject != choices.OCCUPATION
            cells[row] = _account(choice) + ("" if whole else f" {choice.sentence()}.")
        extras["reason"] = cells
    return extras
