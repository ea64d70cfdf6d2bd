"""A job's stations and baselines as the lists show them, and what can be decided on each."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from ...core.language import tr
from ..job.file import read_job, read_rows

Decision = dict[str, list[str]]  # parameters of ``runjob``, each with the names that it lists
Offer = tuple[str, Decision]


class Station(NamedTuple):
    fid: int
    id: str
    fixed: str
    observed: int
    radius: float | None
    vertical: float | None
    reason: str | None
    easting: float | None
    northing: float | None
    lat: float | None
    lon: float | None
    h: float | None
    elevation: float | None

    @property
    def held(self) -> bool:
        return self.fixed not in ("free", "datum")


class Baseline(NamedTuple):
    fid: int
    id: str
    from_id: str
    to_id: str
    session: str
    enabled: int
    off_mark: str | None
    tau_ratio: float | None
    ve: float | None
    vn: float | None
    vu: float | None
    reason: str | None

    @property
    def name(self) -> str:
        return f"{self.id} ({ends(self)})"


class Observation(NamedTuple):
    fid: int
    id: str
    kind: str
    from_id: str
    to_id: str
    unit: str
    enabled: int
    tau_ratio: float | None
    residual: float | None
    reason: str | None

    @property
    def name(self) -> str:
        return f"{self.id} ({self.kind} {ends(self)})"


def ends(each: Baseline | Observation) -> str:
    return " → ".join(filter(None, (each.from_id, each.to_id)))


class Records:
    """What a job holds now. Rows count from 0, as in the findings."""

    def __init__(self, path: Path) -> None:
        self.job = read_job(path, data=False)
        self.overview: dict[str, Any] = self.job.overview
        self.stations = [Station(*x) for x in read_rows(path, "stations", *Station._fields)]
        self.baselines = [Baseline(*x) for x in read_rows(path, "baselines", *Baseline._fields)]
        self.observations = [
            Observation(*x) for x in read_rows(path, "observations", *Observation._fields)
        ]
        given = self.overview.get("given", {})
        self.given, self.unplaced = set(given.get("control", ())), set(given.get("unplaced", ()))
        self.control = self.given.union(given.get("held", ()))  # also by the surveyor's decision

    def on_baselines(self, rows: Iterable[int]) -> list[Offer]:
        chosen = [self.baselines[row] for row in rows]
        return [
            (tr("Switch off"), _only(SWITCH_OFF=[f"{x.id}#{x.fid}" for x in chosen if x.enabled])),
            (tr("Keep"), _only(KEEP_BASELINES=[f"{x.id}#{x.fid}" for x in chosen])),
        ]

    def on_observations(self, rows: Iterable[int]) -> list[Offer]:
        chosen = [self.observations[row] for row in rows]
        used = [f"{x.id}#{x.fid}" for x in chosen if x.enabled]
        return [
            (tr("Switch off"), _only(SWITCH_OFF_OBSERVATIONS=used)),
            (tr("Keep"), _only(KEEP_OBSERVATIONS=[f"{x.id}#{x.fid}" for x in chosen])),
        ]

    def on_stations(self, rows: Iterable[int]) -> list[Offer]:
        """Control that was released is held by keeping it, or the test would release it again."""
        free = {row: self.stations[row].id for row in rows if not self.stations[row].held}
        holding = _only(
            KEEP_CONTROL=[name for row, name in free.items() if row in self.control],
            HOLD=[name for row, name in free.items() if row not in self.control],
        )
        held = [self.stations[row].id for row in rows if row not in free]
        return [(tr("Hold"), holding), (tr("Release"), _only(RELEASE=held))]

    def on_occupations(self, station: str, session: str = "") -> list[Offer]:
        """To switch off each occupation of a station that is in use, and to keep the others."""
        used: dict[str, bool] = {}
        for each in self.baselines:
            if station in (each.from_id, each.to_id) and each.session:
                end = "from" if station == each.from_id else "to"
                on = bool(each.enabled) and each.off_mark not in (end, "both")
                used[each.session] = used.get(each.session, False) or on
        texts = {
            True: ("SWITCH_OFF", tr("Switch off {station} in session {session}")),
            False: ("KEEP_BASELINES", tr("Keep {station} in session {session}")),
        }
        return [
            (
                texts[on][1].format(station=station, session=name),
                {texts[on][0]: [f"{station}@{name}"]},
            )
            for name, on in used.items()
            if session in ("", name)
        ]


def as_list(names: Iterable[str]) -> str:
    """For a parameter that lists names, any of which may hold a comma."""
    return ",".join('"' + name.replace('"', '""') + '"' for name in names)


def _only(**lists: list[str]) -> Decision:
    return {name: names for name, names in lists.items() if names}
