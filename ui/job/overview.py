"""What the panel shows of a run, as plain data: the verdict, the findings and their remedies."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...core.adjustment import Adjustment
from ...core.errors import name_list
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.network import Network, Role, is_control
from ...core.procedure.causes import suspect_name
from ...core.procedure.choices import name_of
from ...core.procedure.evidence import OBSERVED, WHOLE, Suspect
from ...core.verdict.findings import Finding, Kind, Outcome, Question, Verdict
from ...core.verdict.phrases import outcome_text
from ...core.verdict.sentences import headline, question_text, wording
from .file import Job, read_rows

Data = dict[str, Any]
SIDES = 6  # of one finding; the lists have the rest
MARKED = 2000  # stations or baselines of one finding that the map shows
_STILL = 5e-5  # m
# Where switching off a baseline would hide the finding, and not mend it.
_NO_REMEDY = (Kind.STEEP, Kind.SHARED_SESSIONS, Kind.NO_SESSIONS, Kind.LITTLE_CONTROL)


def overview(verdict: Verdict, result: Adjustment, given: Network) -> Data:
    """``given`` is the network with the surveyor's decisions, before the tests removed anything."""
    network = result.network
    moved = result.observed & (result.role != Role.FIXED)
    return {
        "outcome": verdict.outcome.value,
        "headline": headline(verdict),
        "questions": [[question_text(each), verdict.answer(each).value] for each in Question],
        "findings": [_finding(each, network, given) for each in verdict.findings],
        "stations": int(result.observed.sum()),
        "used": int(network.baselines.enabled.sum()),
        "off": int((~network.baselines.enabled).sum()),
        "observations": [
            int(x.sum()) for x in (network.observations.enabled, ~network.observations.enabled)
        ],
        "confidence": 100 * result.settings.confidence,
        "worst": [
            float(np.nanmax(errors[moved], initial=0))
            for errors in (result.absolute.radius, result.absolute.vertical)
        ],
    }


def changes(before: Job, now: Data, result: Adjustment, monitor: Monitor) -> list[str]:
    """Sentences on how a result differs from the one that the job holds."""
    position = "x", "y", "z", "lat", "lon", "h", "elevation"
    stations = read_rows(before.path, "stations", "id", "fixed", "observed", *position)
    if not stations:
        return []
    lines = []
    if before.overview.get("outcome", now["outcome"]) != now["outcome"]:
        old, new = (outcome_text(Outcome(each["outcome"])) for each in (before.overview, now))
        lines.append(tr("The verdict went from “{old}” to “{new}”.").format(old=old, new=new))
    lines += _of_baselines(before.path, result.network, monitor)
    monitor.tick()
    lines += _of_observations(before.path, result.network)
    return [*lines, *_of_stations({row[0]: row[1:] for row in stations}, result)]


def _of_baselines(path: Path, network: Network, monitor: Monitor) -> Iterator[str]:
    def keys(pairs: Iterable[tuple[str, str]]) -> Iterator[object]:
        """Not by id, which may change when files are added."""
        seen: Counter[object] = Counter()
        for pair in pairs:
            seen[pair] += 1
            yield pair, seen[pair]

    stored = read_rows(path, "baselines", "from_id", "to_id", "enabled", "off_mark")
    monitor.tick()
    old = dict(zip(keys(row[:2] for row in stored), (bool(x[2] and not x[3]) for x in stored)))
    baselines, ids = network.baselines, np.append(network.stations.ids, "")
    was = [old.get(key) for key in keys(zip(ids[baselines.start], ids[baselines.end]))]
    used = (baselines.enabled & ~baselines.off_mark.any(axis=1)).tolist()
    if new := was.count(None):
        yield tr("New baselines: {count}.").format(count=new)
    if gone := len(old) + new - len(was):
        yield tr("Baselines no longer in the job: {count}.").format(count=gone)
    for state, text in ((False, tr("Now off: {names}.")), (True, tr("Back in use: {names}."))):
        if rows := [k for k, pair in enumerate(zip(was, used)) if pair == (not state, state)]:
            yield text.format(names=name_list(map(network.baseline_name, rows), 4))


def _of_observations(path: Path, network: Network) -> Iterator[str]:
    was = np.array(read_rows(path, "observations", "enabled"), bool).ravel()
    used = network.observations.enabled
    if len(was) != len(used):
        yield tr("Observations: {old} before, {new} now.").format(old=len(was), new=len(used))
        return
    for rows, text in (
        (was & ~used, tr("Now off: {names}.")),
        (used & ~was, tr("Back in use: {names}.")),
    ):
        if rows.any():
            yield text.format(
                names=name_list(map(network.observation_name, np.flatnonzero(rows)), 4)
            )


def _of_stations(old: dict[str, tuple[Any, ...]], result: Adjustment) -> Iterator[str]:
    ids, absent = result.network.stations.ids, ("free", 0, *[None] * 7)
    role, observed, *xyz = zip(*(old.get(name, absent) for name in ids))
    was_held = ~np.isin(role, ("free", "datum"))
    held, seen = is_control(result.role), np.array(observed, bool)
    for chosen, text in (
        (held & ~was_held, tr("Now held: {names}.")),
        (was_held & ~held, tr("No longer held: {names}.")),
        (seen & ~result.observed, tr("No longer adjusted: {names}.")),
    ):
        if chosen.any():
            yield text.format(names=name_list(ids[chosen], 4))
    was, shape = np.array(xyz, float).T, result.network.ellipsoid
    distance = np.linalg.norm(result.xyz - was[:, :3], axis=1)
    # Of some stations, only a position or a height is known.
    feet = [
        shape.geocentric(np.column_stack([x, 0 * x[:, 0]]))
        for x in (was[:, 3:5], result.geodetic[:, :2])
    ]
    rise = np.fmax(np.abs(result.geodetic[:, 2] - was[:, 5]), np.abs(result.elevation - was[:, 6]))
    partly = np.hypot(*np.nan_to_num([np.linalg.norm(feet[1] - feet[0], axis=1), rise]))
    distance = np.where(seen & result.observed, np.where(np.isnan(distance), partly, distance), 0)
    if distance.max() < _STILL:
        yield tr("No station moved.")
    else:
        text = tr("Stations moved by up to {size:.1f} mm ({name}).")
        yield text.format(size=1e3 * distance.max(), name=ids[distance.argmax()])


def _finding(finding: Finding, network: Network, given: Network) -> Data:
    words = wording(finding, network)
    sides = [] if finding.kind in _NO_REMEDY else list(_sides(finding, network, given))
    return {
        "kind": finding.kind.name,
        "failure": finding.failure,
        "control": finding.question == Question.CONTROL,
        **words._asdict(),
        "stations": finding.stations[:MARKED].tolist(),
        "baselines": _rows(network, finding.suspects[:MARKED])[:MARKED],
        "observations": _sights(finding.suspects[:MARKED]),
        "sides": sides,
    }


def _sides(finding: Finding, network: Network, given: Network) -> Iterator[Data]:
    """What the surveyor can decide on, each with its remedies: parameters of ``runjob``."""
    baselines, ids = network.baselines, network.stations.ids
    if finding.kind == Kind.OUTVOTED:
        at = (baselines.start == finding.stations[0]) | (baselines.end == finding.stations[0])
        stayed = [Suspect(row) for row in np.flatnonzero(at & baselines.enabled).tolist()]
        for side, other in ((finding.suspects, stayed), (stayed, finding.suspects)):
            # Kept beside the larger side, the smaller one would only fail again.
            against = {} if side is stayed else {"SWITCH_OFF": [name_of(network, x) for x in other]}
            yield _observations(network, side, against)
    elif finding.kind == Kind.RIVAL_CONTROL:
        held = ids[network.stations.control & ~np.isin(np.arange(len(ids)), finding.stations)]
        yield _control(network, finding.stations, {"RELEASE": held.tolist()})
        yield _control(network, np.flatnonzero(np.isin(ids, held)), {})
    elif finding.question == Question.CONTROL:
        for row in finding.stations[given.stations.control[finding.stations]][:SIDES]:
            yield _control(network, [row], {})
    else:
        yield from (_observations(network, [each], {}) for each in finding.suspects[:SIDES])


def _observations(network: Network, suspects: Sequence[Suspect], against: Data) -> Data:
    baselines, names = network.baselines, [name_of(network, each) for each in suspects]
    row, end = suspects[0]
    if end == OBSERVED:
        return {
            "name": suspect_name(network, suspects[0]),
            "state": tr("in use") if network.observations.enabled[row] else tr("off"),
            "stations": [],
            "baselines": [],
            "observations": [row],
            "remedies": [
                [tr("Switch off"), {"SWITCH_OFF_OBSERVATIONS": names}],
                [tr("Keep"), {"KEEP_OBSERVATIONS": names}],
            ],
        }
    off = not baselines.enabled[row] or (end != WHOLE and baselines.off_mark[row, end])
    return {
        "name": name_list((suspect_name(network, each) for each in suspects), 3),
        "state": tr("off") if off else tr("in use"),
        "stations": [],
        "baselines": _rows(network, suspects),
        "remedies": [
            [tr("Switch off"), {"SWITCH_OFF": names}],
            [tr("Keep"), {"KEEP_BASELINES": names, **against}],
        ],
    }


def _control(network: Network, rows: Iterable[int], against: Data) -> Data:
    rows = [int(row) for row in rows]
    names = network.stations.ids[rows].tolist()
    return {
        "name": name_list(names, 5),
        "state": tr("held") if network.stations.control[rows].all() else tr("released"),
        "stations": rows,
        "baselines": [],
        "remedies": [
            [tr("Release"), {"RELEASE": names}],
            [tr("Keep held"), {"KEEP_CONTROL": names, **against}],
        ],
    }


def _sights(suspects: Sequence[Suspect]) -> list[int]:
    return [int(row) for row, end in suspects if end == OBSERVED]


def _rows(network: Network, suspects: Sequence[Suspect]) -> list[int]:
    """Of some baselines, and of all that some occupations have."""
    suspects = [each for each in suspects if each.end != OBSERVED]
    baselines, rows = network.baselines, [each.row for each in suspects]
    for row, end in suspects:
        if end != WHOLE and baselines.session[row]:
            station = (baselines.start, baselines.end)[end][row]
            at = np.flatnonzero((baselines.start == station) | (baselines.end == station))
            rows += at[baselines.session[at] == baselines.session[row]].tolist()
    return sorted(set(map(int, rows)))
