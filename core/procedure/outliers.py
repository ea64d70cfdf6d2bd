"""Removing outliers district by district and then from the merged network, with the reasons."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import cast

import numpy as np

from ..adjustment import Adjustment
from ..arrays import Flags, Ints
from ..errors import InputError, name_list
from ..language import tr
from ..monitor import Monitor
from ..network import Baselines, Network
from ..network.occupations import duplicates
from ..network.topology import approximate_positions, components
from .causes import likely_causes, namesakes, suspect_name
from .district_search import DistrictRun, SearchTerms, search_district
from .districts import districts, group_rows, hold_one
from .evidence import WHOLE, OutlierTest, Suspect, with_suspects
from .snooping import Finding, Search, Snooped, adjusted_as, minimal_adjustment, switched

# The steps, as the outputs name them.
DUPLICATE, DISTRICT, MERGED, RETEST = "duplicate", "district", "merged", "retest"
JOINT = "joint"  # of the baselines and the observations together


@dataclass(frozen=True)
class OutlierSettings:
    """``confidence`` and ``max_share`` are fractions of one."""

    test: OutlierTest = OutlierTest.TAU
    confidence: float = 0.95
    by_group: bool = True
    # Of the enabled baselines. An occupation counts as one, and one may always go.
    max_share: float = 0.10
    keep: tuple[int, ...] = ()  # rows that are never removed
    keep_observations: tuple[int, ...] = ()

    def __post_init__(self) -> None:
        if not 0 <= self.max_share <= 1:
            raise InputError(tr("The share of baselines to remove must be from 0 to 100 %."))


@dataclass(frozen=True)
class Decision(Finding):
    """A baseline or occupation switched off or restored, at which step, and why."""

    step: str = MERGED
    reason: str = ""


@dataclass(frozen=True, eq=False)
class Outliers:
    network: Network  # as given, with the outliers switched off
    settings: OutlierSettings
    adjustment: Adjustment  # minimally constrained, without them
    removed: list[Decision]  # one for each baseline that was switched off, duplicates too
    restored: list[Decision]  # removed at first, and cleared under the error model
    districts: list[DistrictRun]
    limit: int
    faults: list[Decision] = field(default_factory=list)  # each wrong baseline or occupation once
    # Baselines that stay in use although their occupation is off: they still join other stations.
    loosened: list[Decision] = field(default_factory=list)
    remaining: list[Suspect] = field(default_factory=list)  # they fail, but could not be removed
    spared: list[Suspect] = field(default_factory=list)  # they fail, but the user keeps them
    observations: list[Decision] = field(default_factory=list)  # those that were switched off

    @property
    def stopped(self) -> bool:
        return bool(self.remaining)


def find_outliers(
    network: Network,
    settings: OutlierSettings,
    monitor: Monitor,
    rough: bool = False,
    earlier: Sequence[DistrictRun] = (),
) -> Outliers:
    """The search so far: ``removed`` holds only duplicates until it is ``concluded``."""
    copies = _duplicates(network, settings)
    enabled = network.baselines.enabled.copy()
    enabled[[decision.row for decision in copies]] = False
    network = network.with_baselines(enabled=enabled)
    tested = with_suspects(network)
    monitor.tick(0.0)
    whole, keep = hold_one(tested), _kept(network, settings)
    limit = max(1, int(settings.max_share * enabled.sum() + 1e-9)) if settings.max_share else 0
    faults: list[Decision] = []
    runs: list[DistrictRun] = []
    groups = len(group_rows(network))
    if settings.by_group and groups > 1:
        positions = approximate_positions(whole)[:-1]
        for district in districts(tested, positions):
            monitor.tick(0.5 * len(runs) / groups)
            rows, room = district.rows, limit - len(faults)
            kept = tuple(np.flatnonzero(keep[rows]).tolist())
            terms = SearchTerms(settings.test, settings.confidence, rough, room, kept)
            runs.append(run := search_district(district, terms, earlier, monitor))
            faults += [_decision(replace(f, row=int(rows[f.row])), DISTRICT) for f in run.clear]

    enabled = enabled.copy()
    enabled[[decision.row for decision in faults]] = False
    whole = whole.with_baselines(enabled=enabled)
    monitor.tick(0.6)
    search = Search(
        minimal_adjustment(whole, settings.confidence, monitor), settings.test, keep, monitor, rough
    )
    done = search.run(limit - len(faults), start=rough)
    before = Outliers(network, settings, done.adjustment, copies, [], runs, limit, faults)
    return _updated(before, done, MERGED)


def retest(outliers: Outliers, weighted: Adjustment, monitor: Monitor) -> Outliers:
    """Test everything again, what was removed too, with the weights of another adjustment."""
    now = outliers.network.baselines
    network = weighted.network.with_baselines(enabled=now.enabled, off_mark=now.off_mark)
    start = adjusted_as(with_suspects(network), weighted, monitor)
    search = Search(start, outliers.settings.test, _kept(network, outliers.settings), monitor)
    done = search.run(outliers.limit, [decision.suspect for decision in outliers.faults])
    network = replace(outliers.network, baselines=network.baselines)
    return _updated(replace(outliers, network=network), done, RETEST)


class Retest:
    """The same for the network ``without_faults``, round by round while weights are estimated.

    An occupation whose baselines are off cannot be tested there, and waits for ``retest``.
    """

    def __init__(self, outliers: Outliers, network: Network, monitor: Monitor) -> None:
        self._before = replace(outliers, adjustment=cast(Adjustment, None))  # until the outcome
        self._first, settings = network.baselines, outliers.settings
        self._search = Search(outliers.adjustment, settings.test, _kept(network, settings), monitor)
        self._on_trial = [f.suspect for f in outliers.faults if _is_off(f.suspect, self._first)]
        self._limit = outliers.limit - len(outliers.faults) + len(self._on_trial)

    def begin(self) -> Adjustment:
        """Hand over the last adjustment of the search so far."""
        return self._search.begin(self._on_trial)

    def revised(self, result: Adjustment) -> Network | None:
        """The network without what fails, and with what passes again; None if it stays."""
        if not np.array_equal(result.solution.ties.at, self._search.suspects.ties.at):
            return None  # these weights lack the ties of some suspects
        return self._search.revised(result, self._limit)

    def outcome(self, result: Adjustment) -> Outliers:
        done, first, before = self._search.outcome(result), self._first, self._before.network
        last = done.network.baselines
        network = before.with_baselines(
            enabled=before.baselines.enabled ^ first.enabled ^ last.enabled,
            off_mark=before.baselines.off_mark ^ first.off_mark ^ last.off_mark,
        )
        return _updated(self._before, replace(done, network=network), RETEST)


def without_faults(outliers: Outliers) -> Network:
    """The network as it will be left: without the baselines of wrong occupations, if it can be."""
    network, ties = outliers.network, outliers.adjustment.solution.ties
    enabled, emptied = network.baselines.enabled.copy(), []
    for fault, rows, _, needed in _baselines_of(outliers, outliers.faults):
        if not needed:
            enabled[rows] = False
            emptied.append(fault.suspect)
    # An occupation whose baselines are off need not be off itself.
    return switched(network.with_baselines(enabled=enabled), emptied, True, ties.at)


def concluded(outliers: Outliers, monitor: Monitor, ready: Adjustment | None = None) -> Outliers:
    """Give each fault its reason, take out the baselines of wrong occupations, and warn.

    ``ready`` may already be the adjustment of the network ``without_faults``.
    """
    result, network = outliers.adjustment, without_faults(outliers)
    faults = _explained(result, outliers.faults)
    removed = [*outliers.removed, *(fault for fault in faults if fault.end == WHOLE)]
    loosened: list[Decision] = []
    for fault, rows, ends, needed in _baselines_of(outliers, faults):
        each = [replace(fault, row=row, end=end) for row, end in zip(rows.tolist(), ends.tolist())]
        (loosened if needed else removed).extend(each)
    held = replace(result.network, baselines=network.baselines)
    removed = sorted({decision.row: decision for decision in removed}.values(), key=lambda d: d.row)
    outliers = replace(
        outliers,
        network=network,
        adjustment=adjusted_as(held, ready or result, monitor),
        removed=removed,
        faults=faults,
        loosened=loosened,
    )
    _warn(outliers, monitor)
    return outliers


def _baselines_of(
    outliers: Outliers, faults: list[Decision]
) -> Iterable[tuple[Decision, Ints, Ints, bool]]:
    """Each wrong occupation's rows and their ends at it, and whether other stations need them."""
    network, ties = outliers.network, outliers.adjustment.solution.ties
    baselines, pairs = network.baselines, network.correlations
    wrong = [fault for fault in faults if fault.end != WHOLE]
    if not wrong:
        return
    at_wrong = np.isin(ties.at, [ties.at[fault.suspect] for fault in wrong])
    row, end = np.nonzero(at_wrong & baselines.enabled[:, None])
    size, start, stop = ties.links(baselines, len(network.stations))
    used = ties.in_use(baselines)
    used[row] = False
    part = components(size, start[used], stop[used])
    far = np.where(end == 0, stop[row], start[row])
    correlated = np.isin(row, [pairs.row, pairs.column])
    for fault in wrong:
        mine = ties.at[row, end] == ties.at[fault.suspect]
        mark = ties.station[ties.at[fault.suspect]]
        cut_off = (part[far[mine]] != part[mark]).any()
        yield fault, row[mine], end[mine], bool(cut_off or correlated[mine].sum() > 1)


def _warn(outliers: Outliers, monitor: Monitor) -> None:
    network, result = outliers.network, outliers.adjustment
    if outliers.stopped and len(outliers.faults) >= outliers.limit:
        text = tr(
            "Stopped at the limit of {limit} removed baselines, with outliers remaining. When so "
            "many fail, the error model is the likelier fault: estimate one, and test again."
        )
        monitor.warn(text.format(limit=outliers.limit))
    if twins := namesakes(result):
        text = tr("These stations land on another one, so their ids may be misspelt: {pairs}.")
        monitor.warn(text.format(pairs=name_list(f"{loose} = {fits}" for loose, fits in twins)))
    warn_of_spared(network, outliers.spared, monitor)


def warn_of_spared(network: Network, spared: list[Suspect], monitor: Monitor) -> None:
    if spared:
        text = tr("Kept as you asked, although they fail the test: {names}.")
        monitor.warn(text.format(names=name_list((suspect_name(network, s) for s in spared), 5)))


def _kept(network: Network, settings: OutlierSettings) -> Flags:
    return np.isin(np.arange(len(network.baselines)), settings.keep)


def _duplicates(network: Network, settings: OutlierSettings) -> list[Decision]:
    text = tr("A duplicate of baseline {id}: the same vector would count twice.")
    return [
        Decision(
            row,
            1,
            np.nan,
            np.nan,
            step=DUPLICATE,
            reason=text.format(id=network.baselines.ids[first]),
        )
        for row, first in duplicates(network).items()
        if row not in settings.keep
    ]


def _decision(found: Finding, step: str) -> Decision:
    return Decision(**vars(found), step=step)


def _is_off(suspect: Suspect, baselines: Baselines) -> bool:
    if suspect.end == WHOLE:
        return not baselines.enabled[suspect.row]
    return bool(baselines.off_mark[suspect])


def _updated(before: Outliers, done: Snooped, step: str) -> Outliers:
    """The record after one more pass."""
    now = done.network.baselines
    is_off = partial(_is_off, baselines=now)
    faults = {d.suspect: d for d in [*before.faults, *(_decision(f, step) for f in done.removed)]}
    restored = {
        d.suspect: d for d in [*before.restored, *(_decision(f, step) for f in done.restored)]
    }
    return replace(
        before,
        network=before.network.with_baselines(enabled=now.enabled, off_mark=now.off_mark),
        adjustment=done.adjustment,
        faults=[
            replace(fault, rivals=tuple(each for each in fault.rivals if not is_off(each.suspect)))
            for suspect, fault in sorted(faults.items())
            if is_off(suspect)
        ],
        restored=[decision for suspect, decision in restored.items() if not is_off(suspect)],
        remaining=done.remaining,
        spared=done.spared,
    )


def _explained(result: Adjustment, faults: list[Decision]) -> list[Decision]:
    causes = likely_causes(result, [fault.suspect for fault in faults])
    network = result.network
    return [replace(f, reason=explanation(network, f, causes.get(f.suspect))) for f in faults]


def explanation(network: Network, fault: Decision, cause: str | None) -> str:
    """The test that it failed, its likely cause, and its rivals."""
    tests = {
        OutlierTest.TAU: tr("Tau test: {statistic:.2f} exceeds {critical:.2f}."),
        OutlierTest.BAARDA: tr("Baarda's test: {statistic:.2f} exceeds {critical:.2f}."),
        OutlierTest.VECTOR: tr("3D test: {statistic:.2f} exceeds {critical:.2f}."),
    }
    words = [tests[fault.test].format(**vars(fault)), cause]
    if fault.rivals:
        names = name_list((suspect_name(network, each.suspect) for each in fault.rivals), 5)
        words.append(tr("Could equally be wrong: {names}.").format(names=names))
    return " ".join(filter(None, words))
