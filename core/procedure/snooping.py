"""Data snooping in one network: switch off the worst suspect, adjust again, and look back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import minimum_spanning_tree

from ..adjustment import Adjustment, Datum, Settings, adjust
from ..adjustment.joint import MOST_ROWS, JointTests
from ..arrays import Flags, Ints
from ..monitor import Monitor
from ..network import Network
from ..network.topology import components
from .evidence import STRICT, WHOLE, Evidence, OutlierTest, Suspect, Suspects
from .rivals import CLOSE, MOST, Rival, likeliest, rival, rival_moves, rivals_of

SEPARATION = 2  # stations this many baselines apart, or fewer, are not dealt with in one round
COMPARABLE = 0.4  # nor is a misfit below this share of the worst, whose echo it may be
LOOK_AHEAD = 2  # trial removals where a few blunders could mask one another
MASKABLE_DOF = 150  # above this, it takes more equal blunders to do so than the trials would find
LARGE = 2000  # degrees of freedom from which it pays to save adjustments
SLIGHT = 0.2  # of vᵀPv: a smaller fall changes the statistics by a tenth at most
TRUST = 0.8  # a baseline that the user keeps is blamed only if no other explains this much as well


@dataclass(frozen=True)
class Finding:
    """The evidence against a baseline, or against the occupation at one ``end`` of it."""

    row: int
    round: int
    statistic: float
    critical: float
    rivals: tuple[Rival, ...] = field(default=(), compare=False)
    test: OutlierTest = OutlierTest.TAU  # whose statistic this is
    end: int = WHOLE

    @property
    def suspect(self) -> Suspect:
        return Suspect(self.row, self.end)

    @property
    def equals(self) -> tuple[int, ...]:
        """The rows of what would explain the misfit just as well."""
        return tuple(each.suspect.row for each in self.rivals)


@dataclass(frozen=True, eq=False)
class Snooped:
    network: Network  # with the outliers switched off
    adjustment: Adjustment  # the last one: of that network, unless the search was only a start
    removed: list[Finding]
    restored: list[Finding]  # of those that were on trial
    remaining: list[Suspect]  # they fail, but the limit was reached, or there is only one loop
    spared: list[Suspect]  # they fail, but the user keeps them


def minimal_adjustment(
    network: Network, confidence: float, monitor: Monitor, like: Adjustment | None = None
) -> Adjustment:
    """A trial adjustment of a network from ``hold_one``."""
    return adjust(network, Settings(Datum.MINIMAL, confidence=confidence), monitor.quiet(), like)


def adjusted_as(network: Network, latest: Adjustment, monitor: Monitor) -> Adjustment:
    """The adjustment of another state of the same network: ``latest`` itself, if that will do."""
    now, then = network.baselines, latest.network.baselines
    columns = "enabled", "off_mark", "setup", "covariance"
    if all(np.array_equal(getattr(now, name), getattr(then, name), True) for name in columns):
        return latest
    return minimal_adjustment(network, latest.settings.confidence, monitor, latest)


def switched(network: Network, suspects: Sequence[Suspect], on: bool, at: Ints) -> Network:
    """The network with these switched on or off; ``at`` numbers the occupations at the ends."""
    enabled, off_mark = network.baselines.enabled.copy(), network.baselines.off_mark.copy()
    enabled[[each.row for each in suspects if each.end == WHOLE]] = on
    off_mark[np.isin(at, [at[each] for each in suspects if each.end != WHOLE])] = not on
    return network.with_baselines(enabled=enabled, off_mark=off_mark)


class Search:
    """Snooping from an adjustment of a network ``with_suspects``.

    ``keep`` marks the user's baselines that must stay. A ``rough`` search, under weights that are
    only a guess, takes nothing but clear cases.
    """

    def __init__(
        self,
        start: Adjustment,
        test: OutlierTest,
        keep: Flags,
        monitor: Monitor,
        rough: bool = False,
    ) -> None:
        self.test, self.monitor = test, monitor
        self._start = [start]  # handed on, so that it is not kept beside the later adjustments
        self.suspects = Suspects(start)
        self.keep = np.append(keep, self.suspects.at_ties(keep) > 0)
        self._needed = np.zeros(len(self.keep), bool)  # they would not go: a station hangs on them
        self.strictness = STRICT if rough and start.dof > MASKABLE_DOF else 1
        # Unless the weights allow for sessions, their loops close too well to give a scale.
        self.robust = not rough and (start.automatic or not len(start.solution.ties))
        self._round = 0
        self._off: dict[int, Finding | None] = {}  # None for those that are only on trial
        self._going: dict[int, Finding | None] = {}  # until an adjustment shows that they went
        self._restored: dict[int, Finding] = {}
        self._failing: list[int] = []
        self._on_trial: set[int] = set()
        self._exhausted = False  # whether the last round is known to have left nothing failing

    def run(self, limit: int, on_trial: Sequence[Suspect] = (), start: bool = False) -> Snooped:
        """Switch off outliers until none is left or ``limit`` are off, those on trial included.

        Then bring back, once each, any that the cleaned network no longer rejects. An outlier that
        the user keeps is set aside until the end, or its neighbours would be blamed in its place.
        A search that is only a ``start`` does not adjust a large network just to see it confirmed.
        """
        result = self.begin(on_trial)
        while network := self.revised(result, limit):
            if start and self._exhausted and not self.keep[list(self._off)].any():
                found = [each for each in (self._off | self._going).values() if each]
                return Snooped(network, result, found, [], [], [])
            result = minimal_adjustment(network, result.settings.confidence, self.monitor, result)
        return self.outcome(result)

    def begin(self, on_trial: Sequence[Suspect]) -> Adjustment:
        """Take what an earlier search switched off, and hand over the first adjustment."""
        self._off = dict.fromkeys(map(self.suspects.index, on_trial))
        self._on_trial = set(self._off)
        return self._start.pop()

    def revised(self, result: Adjustment, limit: int) -> Network | None:
        """One round: the network to adjust next, or None if it stays. Its weights may change."""
        self._confirm(result)
        self._round, self._exhausted = self._round + 1, False
        off, keep, large = self._off, self.keep, result.dof > LARGE
        evidence = self._evidence(result, self.strictness, self.robust)
        passed = (self._evidence(result) if self.strictness > 1 and off else evidence).passed
        back = [row for row in off if row not in self._restored and passed[row]]
        rows: list[int] = []
        # What an earlier step removed is judged first, to make room under the limit.
        if evidence.failing.any() and (large or not (back and self._round == 1)):
            rows = self._choose(result, evidence.failing)
        elif not back:
            rows, evidence = self._masked(result) or ([], evidence)
        self._failing = rows
        if rows and result.dof <= 3 and not off:  # no side of a single loop can be singled out
            self._failing = np.flatnonzero(evidence.blamable).tolist()
            return None
        room = limit - int((~keep[list(off)]).sum())
        taken = rows[: int((np.cumsum(~keep[rows]) <= room).sum())]
        network = result.network
        if taken:
            found = self._contested(evidence, taken, self._round)
            found |= self._followers(evidence, list(found), room - len(found), self._round)
            self._going = {**found} or dict.fromkeys(taken)
            network = self._with(network, list(found), False)
        if large or not taken:  # in a large network, the two hardly ever affect each other
            for row in back:
                del off[row]
                self._restored[row] = self._finding(evidence, row, self._round)
            network = self._with(network, back, True)
        return network if taken or back else None

    def outcome(self, result: Adjustment) -> Snooped:
        """The end of the search, from an adjustment of the last network that it gave."""
        self._confirm(result)
        off, keep = self._off, self.keep
        aside = [row for row in off if keep[row]]
        result = self._switched(result, aside, True) if aside else result
        return Snooped(
            result.network,
            result,
            [finding for row, finding in off.items() if finding and not keep[row]],
            [f for row, f in self._restored.items() if row in self._on_trial and row not in off],
            [self.suspects.suspect(row) for row in self._failing],
            [self.suspects.suspect(row) for row in aside],
        )

    def _confirm(self, result: Adjustment) -> None:
        on, going, self._going = result.solution.network.baselines.enabled, self._going, {}
        self._needed[[row for row in going if on[row]]] = True
        self._off.update({row: finding for row, finding in going.items() if not on[row]})

    def _evidence(
        self, result: Adjustment, strictness: float = 1, robust: bool = False
    ) -> Evidence:
        return Evidence(result, self.test, self._blamable(result), strictness, robust)

    def _blamable(self, result: Adjustment) -> Flags:
        return self.suspects.blamable(result) & ~self._needed

    def _finding(
        self, evidence: Evidence, row: int, round_: int, rivals: tuple[Rival, ...] = ()
    ) -> Finding:
        suspect, test = self.suspects.suspect(row), OutlierTest(evidence.test[row])
        figures = float(evidence.statistic[row]), float(evidence.critical[row])
        return Finding(suspect.row, round_, *figures, rivals, test, suspect.end)

    def _with(self, network: Network, rows: list[int], on: bool) -> Network:
        return switched(network, list(map(self.suspects.suspect, rows)), on, self.suspects.ties.at)

    def _switched(self, result: Adjustment, rows: list[int], on: bool) -> Adjustment:
        network = self._with(result.network, rows, on)
        return minimal_adjustment(network, result.settings.confidence, self.monitor, result)

    def _contested(self, evidence: Evidence, taken: list[int], round_: int) -> dict[int, Finding]:
        """The findings against these rows, or against a likelier one of their equals."""
        result, found = evidence.result, {}
        quadratic = result.all_checks.quadratic
        among = np.flatnonzero(evidence.blamable & (quadratic > quadratic[taken].min() / 2))
        sets = {row: rivals_of(evidence, row, among) for row in taken if evidence.blamable[row]}
        sets = {
            row: (rows[:MOST], exact[:MOST]) for row, (rows, exact) in sets.items() if len(rows) > 1
        }
        each_moves = rival_moves(result, [rows for rows, _ in sets.values()], self.monitor)
        for row in taken:
            rivals: tuple[Rival, ...] = ()
            if row in sets:
                (rows, exact), moves = sets[row], next(each_moves)
                open_ = np.flatnonzero(exact & (self.keep[rows] == self.keep[row]))
                best = open_[likeliest(result, rows[open_], moves[open_])]
                rivals = tuple(
                    rival(self.suspects.suspect(other), move - moves[best], result.observed)
                    for other, move in zip(rows.tolist(), moves)
                    if other != rows[best]
                )
                row = int(rows[best])
            found[row] = self._finding(evidence, row, round_, rivals)
        return {
            row: found[row]
            for row in self._keeping_connected(result, np.array(list(found))).tolist()
        }

    def _followers(
        self, evidence: Evidence, taken: list[int], room: int, round_: int
    ) -> dict[int, Finding]:
        """In a large network, what would go next, one at a time, found without adjusting again.

        It stops at a doubtful case, which the next round then deals with in full.
        """
        result, found = evidence.result, dict[int, Finding]()
        rows = np.union1d(np.flatnonzero(evidence.failing), taken)
        plain = self.test == OutlierTest.TAU and not len(result.network.correlations)
        if not (plain and result.dof > LARGE and len(taken) < len(rows) <= MOST_ROWS):
            return found
        joint, baselines = (
            JointTests(result.solution, rows, self.monitor),
            result.solution.network.baselines,
        )
        if not joint.checked().all() or self.keep[rows].any():
            return found
        for row in taken:
            joint.take_out(int(np.searchsorted(rows, row)))
        ends, variance = (
            np.column_stack([baselines.start, baselines.end])[rows],
            evidence.variance[rows],
        )
        while len(found) < room:
            quadratic, _, normalised = joint.tests()
            statistic = np.abs(normalised).max(axis=1) / np.sqrt(variance)
            failing = (statistic > evidence.critical[rows]) & (evidence.test[rows] == self.test)
            worst = int(np.argmax(quadratic * failing))
            gap = (quadratic[worst] - quadratic) / variance
            beside = np.isin(ends, ends[worst]).any(axis=1)
            if not failing[worst]:  # and none will, unless s falls much
                self._exhausted = result.all_checks.quadratic[rows].sum() < SLIGHT * result.vtpv
                break
            if ((beside & (gap < CLOSE)) | (np.abs(gap) < 1e-3)).sum() > 1:
                break
            row = int(rows[worst])
            found[row] = replace(
                self._finding(evidence, row, round_), statistic=float(statistic[worst])
            )
            joint.take_out(worst)
        return found

    def _choose(self, result: Adjustment, failing: Flags) -> list[int]:
        """The worst row, and those others that are far from any worse one; worst first.

        They are ranked by the fall in vᵀPv, the likelihood of being the culprit whatever the test.
        """
        baselines, quadratic = result.solution.network.baselines, result.all_checks.quadratic
        quadratic = np.where(self.keep, TRUST * quadratic, quadratic)
        rows = np.flatnonzero(failing)
        rows = rows[quadratic[rows] >= COMPARABLE**2 * quadratic[rows].max()]
        rows = rows[np.argsort(-quadratic[rows], kind="stable")]
        rows = rows[np.append(True, quadratic[rows][1:] < (1 - 1e-6) * quadratic[rows][:-1])]

        # Spread each row's rank to its surroundings. A held station or a hub passes on little.
        count, given = len(result.network.stations) + 1, result.network.baselines
        start, end = given.start[given.enabled], given.end[given.enabled]
        degree = np.bincount(np.concatenate([start, end]) % count, minlength=count)
        passes = degree <= max(50, 4 * np.median(degree))
        best, rank = np.full(count, len(rows)), np.arange(len(rows))
        for points in (baselines.start[rows], baselines.end[rows]):
            np.minimum.at(best, points, rank)
        for _ in range(SEPARATION):
            best = spread = np.where(passes, best, len(rows))
            best = best.copy()
            for here, there in ((start, end), (end, start)):
                near = spread[there] < len(rows)
                np.minimum.at(best, here[near], spread[there[near]])
        best[~passes] = len(rows)
        alone = np.minimum(best[baselines.start[rows]], best[baselines.end[rows]]) >= rank
        # An occupation at a hub echoes in all its baselines, so it goes alone or not at all.
        at_hub = (rows >= len(given)) & ~passes[baselines.end[rows]]
        return rows[:1].tolist() if at_hub[0] else rows[alone & ~at_hub].tolist()

    def _keeping_connected(self, result: Adjustment, rows: Ints) -> Ints:
        """The rows, worst first, less the mildest of any that together would cut the network."""
        network = result.solution.network
        size, start, end = self.suspects.ties.links(network.baselines, len(network.stations))
        enabled = network.baselines.enabled.copy()
        enabled[rows] = False
        part = components(size, start[enabled], end[enabled])
        ends = np.sort([part[start[rows]], part[end[rows]]], axis=0)
        cutting = np.flatnonzero(ends[0] != ends[1])[::-1]
        if not len(cutting):
            return rows
        cutting = cutting[np.unique(ends[:, cutting], axis=1, return_index=True)[1]]
        shape = (part.max() + 1,) * 2
        links = sparse.csr_matrix((len(rows) - cutting, tuple(ends[:, cutting])), shape)
        return np.delete(rows, len(rows) - minimum_spanning_tree(links).data.astype(int))

    def _masked(self, result: Adjustment) -> tuple[list[int], Evidence] | None:
        """Blunders of like size inflate s until none stands out. Without one, the next does."""
        if self.test == OutlierTest.BAARDA or result.dof > MASKABLE_DOF:
            return None
        rows: list[int] = []
        while len(rows) <= LOOK_AHEAD and result.dof >= 9 and result.has_misfit:
            if not (blamable := self._blamable(result)).any():
                break
            worst = self._choose(result, blamable)[:1]
            # Three equal blunders each account for a third of vᵀPv; much less is no masking.
            if result.all_checks.quadratic[worst[0]] < result.vtpv / (LOOK_AHEAD + 2):
                break
            rows += worst
            result = self._switched(result, worst, False)
            # The last few loops may close too well, as one session's do; only gross errors count.
            strictness = STRICT if result.dof >= 12 else STRICT**2
            if len(rows) > 1 and self._evidence(result, strictness).failed[rows].all():
                return rows, self._evidence(result)
        return None
