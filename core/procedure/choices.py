"""The surveyor's own decisions, and the network that follows from them.

Ids and session names may change when files are merged, so a choice also holds the vector as it was
observed, and is found again by that.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Ints
from ..errors import InputError
from ..language import tr
from ..monitor import LOG, Monitor
from ..network import Network, Role
from ..network.observations import Kind
from ..network.topology import parts
from ..tables.ids import UNKNOWN, IdIndex, clean_id, fold_id
from .causes import suspect_name
from .evidence import OBSERVED, WHOLE, Suspect

OFF, KEEP, HOLD, RELEASE = ACTIONS = "off", "keep", "hold", "release"
BASELINE, OCCUPATION, STATION, OBSERVATION = SUBJECTS = (
    "baseline",
    "occupation",
    "station",
    "observation",
)
_SAME = 1e-6  # m: two readings of one number


@dataclass(frozen=True)
class Choice:
    """One thing switched off, kept, held or released. Those made together share a ``number``."""

    action: str
    subject: str
    name: str  # of the baseline; or of the station, also for an occupation
    session: str = ""  # of an observation, its kind; its value is then dx
    # The baseline, or one of the occupation's; and how many rows before it say just the same.
    from_id: str = ""
    to_id: str = ""
    dx: float = np.nan
    dy: float = np.nan
    dz: float = np.nan
    copy: int = 0
    number: int = 0
    time: str = ""  # ISO 8601, with the offset from UTC
    reason: str = ""

    def sentence(self, name: str = "") -> str:
        """What was decided. ``name`` is that of its subject today."""
        if not name and self.subject == OCCUPATION:
            name = tr("{station} in session {session}").format(
                station=self.name, session=self.session
            )
        text = {
            OFF: tr("Switched off: {name}"),
            KEEP: tr("Kept: {name}"),
            HOLD: tr("Held: {name}"),
            RELEASE: tr("Released: {name}"),
        }[self.action]
        return text.format(name=name or self.name)


class Chosen(NamedTuple):
    network: Network
    keep_baselines: tuple[int, ...]
    keep_control: tuple[int, ...]
    off: dict[int, Choice]  # each row that a choice took out, or whose occupation it did
    names: list[str]  # of each choice's subject; "" if it is no longer in the network
    keep_observations: tuple[int, ...]
    observations_off: dict[int, Choice]


def choose_baselines(network: Network, action: str, names: Iterable[str]) -> list[Choice]:
    """Choices on baselines, named ``id`` or ``id#row``, and occupations, ``station@session``."""
    baselines, ids = network.baselines, np.append(network.stations.ids, "")
    index, choices = _Index(network), []
    for name in names:
        row, end = index.named(clean_id(name))
        if action == KEEP and not np.isfinite(baselines.vector[row]).all():
            raise InputError(tr("{name} has no vector, so it cannot be kept.").format(name=name))
        ends = ids[baselines.start[row]], ids[baselines.end[row]]
        subject = (BASELINE, baselines.ids[row]) if end == WHOLE else (OCCUPATION, ends[end])
        copy = int((index.alike(*ends, baselines.vector[row]) < row).sum())
        dx, dy, dz = baselines.vector[row].tolist()
        choices.append(Choice(action, *subject, baselines.session[row], *ends, dx, dy, dz, copy))
    return choices


def choose_sights(network: Network, action: str, names: Iterable[str]) -> list[Choice]:
    """Choices on levelling and total-station observations, named ``id`` or ``id#row``."""
    found, ids, choices = network.observations, np.append(network.stations.ids, ""), []
    for name in map(clean_id, names):
        own, _, number = name.rpartition("#")
        rows = [k for k in np.flatnonzero(found.ids == own).tolist() if str(k + 1) == number]
        if len(rows := rows or np.flatnonzero(found.ids == name).tolist()) != 1:
            text = tr("“{name}” is not one observation of the job. Give its id, or id#row.")
            raise InputError(text.format(name=name))
        row = rows[0]
        kind, ends = Kind(found.kind[row]).name.lower(), ids[[found.start[row], found.end[row]]]
        choice = Choice(
            action, OBSERVATION, found.ids[row], kind, ends[0], ends[1], float(found.value[row])
        )
        choices.append(replace(choice, copy=int((_sights_like(network, choice) < row).sum())))
    return choices


def _sights_like(network: Network, choice: Choice) -> Ints:
    found, index = network.observations, IdIndex(network.stations.ids)
    alike = (found.start == index.find(choice.from_id)) & (found.end == index.find(choice.to_id))
    alike &= found.kind == Kind.__members__.get(choice.session.upper(), UNKNOWN)
    return np.flatnonzero(alike & np.isclose(found.value, choice.dx, 0, 1e-9, equal_nan=True))


def choose_stations(network: Network, action: str, names: Iterable[str]) -> list[Choice]:
    """Choices on stations. One that is to be held needs a given position."""
    stations, index, choices = network.stations, IdIndex(network.stations.ids), []
    for name in names:
        if (row := index.find(clean_id(name))) == UNKNOWN:
            raise InputError(tr("There is no station “{name}” in the job.").format(name=name))
        if action == HOLD and not _can_be_held(network, row):
            text = tr("{name} has no given position to be held at. Add it to the control.")
            raise InputError(text.format(name=name))
        choices.append(Choice(action, STATION, stations.ids[row]))
    return choices


def apply_choices(network: Network, choices: Sequence[Choice], monitor: Monitor = LOG) -> Chosen:
    """The network as given, changed by each choice in turn. The last on a subject stands."""
    index, names = _Index(network), []
    role = network.stations.role.copy()
    trusted: set[int] = set()
    latest: dict[object, tuple[Choice, Suspect]] = {}
    sights: dict[int, Choice] = {}
    for choice in choices:
        names.append("")
        if choice.subject == OBSERVATION:
            for row in _sights_like(network, choice)[choice.copy :][:1].tolist():
                sights[row], names[-1] = choice, network.observation_name(row)
        elif choice.subject != STATION:
            if (found := index.again(choice)) is not None:
                key = found if found.end == WHOLE else index.occupation(found).tobytes()
                latest.pop(key, None)
                latest[key], names[-1] = (choice, found), suspect_name(network, found)
        elif (row := index.stations.find(choice.name)) != UNKNOWN and (
            choice.action != HOLD or _can_be_held(network, row)
        ):
            given, names[-1] = network.stations.role[row], network.stations.ids[row]
            held = given if network.stations.control[row] else Role.FIXED
            role[row] = {RELEASE: Role.FREE, HOLD: held, KEEP: role[row] or given}[choice.action]
            (trusted.add if choice.action == KEEP else trusted.discard)(row)
            if choice.action == KEEP and role[row] == Role.FREE:
                names[-1] = ""  # only control can be kept
        if not names[-1]:
            text = tr("Decision {number} does not fit the input, and has no effect. {decision}.")
            monitor.warn(text.format(number=choice.number, decision=choice.sentence()))

    baselines = network.baselines
    enabled, off_mark = baselines.enabled.copy(), baselines.off_mark.copy()
    off: dict[int, Choice] = {}
    for choice, suspect in latest.values():
        ends = np.zeros_like(off_mark) if suspect.end == WHOLE else index.occupation(suspect)
        rows = [suspect.row] if suspect.end == WHOLE else np.flatnonzero(ends.any(axis=1)).tolist()
        if choice.action == KEEP:
            enabled[suspect.row] |= not enabled[rows].any()
            off_mark &= ~ends
            continue
        off |= {row: choice for row in rows if enabled[row]}
        if suspect.end != WHOLE and _needed(network, enabled, ends):
            off_mark |= ends
        else:
            enabled[rows] = False
    kept = [
        index.witness(suspect, enabled)
        for choice, suspect in latest.values()
        if choice.action == KEEP
    ]
    off = {row: choice for row, choice in off.items() if not enabled[row] or off_mark[row].any()}
    chosen = network.with_roles(role).with_baselines(enabled=enabled, off_mark=off_mark)
    used, dropped = (
        network.observations.enabled.copy(),
        {k: x for k, x in sights.items() if x.action == OFF},
    )
    used[list(sights)] = [row not in dropped for row in sights]
    chosen, spared = chosen.with_observations(enabled=used), tuple(sorted(sights.keys() - dropped))
    return Chosen(chosen, tuple(kept), tuple(sorted(trusted)), off, names, spared, dropped)


def name_of(network: Network, suspect: Suspect) -> str:
    """A baseline, an occupation or an observation, as a choice names it."""
    baselines, (row, end) = network.baselines, suspect
    if end == OBSERVED:
        return f"{network.observations.ids[row]}#{row + 1}"
    if end == WHOLE or not baselines.session[row]:
        return f"{baselines.ids[row]}#{row + 1}"
    station = (baselines.start, baselines.end)[end][row]
    return f"{network.stations.ids[station]}@{baselines.session[row]}"


def _can_be_held(network: Network, row: int) -> bool:
    return bool(
        network.stations.control[row]
        or np.isfinite(network.stations.geodetic[row, 0])
        or (network.is_mixed and np.isfinite(network.stations.elevation[row]))
    )


def _needed(network: Network, enabled: Flags, ends: Flags) -> bool:
    """Whether an occupation's baselines must stay, because they also join other stations."""
    baselines, pairs = network.baselines, network.correlations
    rows = np.flatnonzero(ends.any(axis=1) & enabled)
    if np.isin(rows, [pairs.row, pairs.column]).sum() > 1:
        return True
    far = np.where(ends[rows, 0], baselines.end[rows], baselines.start[rows])
    return len(np.unique(parts(network, enabled & ~ends.any(axis=1))[far])) > 1


class _Index:
    def __init__(self, network: Network) -> None:
        self.baselines, self.stations = network.baselines, IdIndex(network.stations.ids)
        self.ends = np.column_stack([self.baselines.start, self.baselines.end])

    def named(self, name: str) -> Suspect:
        ids, (own, _, number) = self.baselines.ids, name.rpartition("#")
        if number.isdecimal() and 0 < int(number) <= len(ids) and ids[int(number) - 1] == own:
            return Suspect(int(number) - 1)
        rows = np.flatnonzero(ids == name).tolist()
        rows = rows or [row for row, each in enumerate(ids) if fold_id(each) == fold_id(name)]
        if len(rows) > 1:
            text = tr("Several baselines have the id {name}. Add the row, as in {name}#{row}.")
            raise InputError(text.format(name=name, row=rows[0] + 1))
        if rows:
            return Suspect(rows[0])
        for at in (k for k, letter in enumerate(name[:-1]) if letter == "@"):
            if (station := self.stations.find(name[:at].strip())) != UNKNOWN:
                session = self.baselines.session == name[at + 1 :].strip()
                if len(found := np.argwhere((self.ends == station) & session[:, None])):
                    return Suspect(*found[0].tolist())
        text = tr(
            "There is no baseline or occupation “{name}” in the job. Give a baseline's id, or "
            "station@session."
        )
        raise InputError(text.format(name=name))

    def alike(self, from_id: str, to_id: str, vector: Iterable[float]) -> Ints:
        """The rows between two stations that have this vector. No name is the geocentre."""
        ends = [self.stations.find(name) for name in (from_id, to_id)]
        rows = np.flatnonzero((self.ends == ends).all(axis=1))
        same = np.isclose(self.baselines.vector[rows], list(vector), 0, _SAME, equal_nan=True)
        return rows[same.all(axis=1)]

    def again(self, choice: Choice) -> Suspect | None:
        rows = self.alike(choice.from_id, choice.to_id, (choice.dx, choice.dy, choice.dz))
        if choice.copy >= len(rows):
            return None
        end = WHOLE if choice.subject == BASELINE else int(choice.name == choice.to_id)
        return Suspect(int(rows[choice.copy]), end)

    def occupation(self, suspect: Suspect) -> Flags:
        """(m, 2) the ends of baselines at an occupation."""
        sessions = self.baselines.session
        rows = (sessions == sessions[suspect.row]) & (sessions != "")
        rows[suspect.row] = True
        return (self.ends == self.ends[suspect]) & rows[:, None]

    def witness(self, suspect: Suspect, enabled: Flags) -> int:
        """The one row by which something is kept: an occupation's others are still tested."""
        if suspect.end == WHOLE or enabled[suspect.row]:
            return suspect.row
        return int(np.argmax(self.occupation(suspect).any(axis=1) & enabled))


def stamped(choices: Iterable[Choice], number: int, time: str, reason: str) -> list[Choice]:
    """Choices that were made together."""
    return [replace(each, number=number, time=time, reason=reason) for each in choices]
