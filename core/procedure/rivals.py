"""Explanations of one misfit that the baselines cannot tell apart, and how far they disagree."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import cast

import numpy as np
from scipy import sparse

from ..adjustment import Adjustment
from ..arrays import Flags, Floats, Ints, times, transposed
from ..monitor import Monitor
from ..network.topology import components
from .evidence import Evidence, Suspect

CLOSE = 2 * np.log(10)  # in vᵀPv / s²: a rival is at least a tenth as likely
MOST = 8  # rivals whose consequences are worked out
BATCH = 24  # sets of rivals to a solution
SAME_MARK = 0.15  # m; two marks are hardly ever closer


@dataclass(frozen=True, eq=False)
class Rival:
    """Another explanation, and where it would put the stations that it moves."""

    suspect: Suspect
    stations: Ints
    shift: Floats  # (k, 3) geocentric metres, against the bulk of the network


def rivals_of(evidence: Evidence, row: int, among: Ints) -> tuple[Ints, Flags]:
    """The rows that explain what this one does, itself first; and which do so exactly as well."""
    result = evidence.result
    checks, baselines = result.all_checks, result.solution.network.baselines
    gap = np.abs(checks.quadratic[among] - checks.quadratic[row])
    near = gap < max(1e-6 * checks.quadratic[row], CLOSE * _noise(evidence, row))
    rows, gap = among[near], gap[near]
    if len(rows) < 2:
        return rows, np.ones(len(rows), bool)
    size = np.linalg.norm(checks.misfit[rows], axis=1)
    exact = gap < 1e-6 * checks.quadratic[row]
    exact &= np.isclose(size, np.linalg.norm(checks.misfit[row]), rtol=1e-4, atol=0)
    ends = [baselines.start[row], baselines.end[row]]
    beside = np.isin(baselines.start[rows], ends) | np.isin(baselines.end[rows], ends)
    kept = np.flatnonzero(exact | (beside & (evidence.statistic[rows] > evidence.critical[rows])))
    kept = kept[np.lexsort((~exact[kept], rows[kept] != row))]
    return rows[kept], exact[kept]


def _noise(evidence: Evidence, row: int) -> float:
    """The variance factor without this row, which a gross error does not inflate."""
    result = evidence.result
    without = result.variance_with(-result.all_checks.quadratic[row], -3)
    return float(min(without, evidence.variance[row]))


def moves_without(result: Adjustment, sets: list[Ints], monitor: Monitor) -> Iterator[Floats]:
    """For each set, (k, n, 3): how the stations would move without each of its rows."""
    solution = result.solution
    for first in range(0, len(sets), BATCH):
        some = sets[first : first + BATCH]
        rows = np.concatenate(some)
        misfit = _misfit(result, rows)
        moves = solution.response(rows, sparse.block_diag(list(misfit[:, :, None])), monitor)
        yield from np.split(np.moveaxis(moves, 2, 0), np.cumsum([len(each) for each in some])[:-1])


def rival_moves(result: Adjustment, sets: list[Ints], monitor: Monitor) -> Iterator[Floats]:
    """``moves_without`` for baselines alone under a minimal datum, mostly without solutions.

    Where two rows alone hold a piece of the network, taking out one or the other differs by a shift
    of that piece. Such sets share one solution, without the first row of each.
    """
    if not sets:
        return
    solution, count = result.solution, len(result.network.stations)
    pieces = _Pieces(result, np.concatenate(sets))
    cut = [all(pieces.between(rows[0], row) is not None for row in rows[1:]) for rows in sets]
    solved = moves_without(result, [rows for rows, is_cut in zip(sets, cut) if not is_cut], monitor)
    if any(cut):
        first = np.array([rows[0] for rows in sets])[cut]
        change = sparse.coo_matrix(_misfit(result, first).reshape(-1, 1))
        common = solution.response(first, change, monitor)[:, :, 0].T
    for rows, is_cut in zip(sets, cut):
        monitor.tick()
        if not is_cut:
            yield next(solved)
            continue
        moves, misfit = np.tile(common, (len(rows), 1, 1)), _misfit(result, rows[:1]).T
        for move, row in zip(moves[1:], rows[1:]):
            move -= misfit * cast(Ints, pieces.between(rows[0], row))[pieces.label[:count]]
        yield transposed(moves)


class _Pieces:
    """What stays joined without some rows: a small graph in which only those rows are links."""

    def __init__(self, result: Adjustment, rows: Ints) -> None:
        network, self.rows = result.solution.network, np.unique(rows)
        size, start, end = result.solution.ties.links(network.baselines, len(network.stations))
        used = network.baselines.enabled.copy()
        used[rows] = False
        self.label = components(size, start[used], end[used])
        self.start, self.end = self.label[start[self.rows]], self.label[end[self.rows]]
        self.held = self.label[np.flatnonzero(result.solution.constraints.held)]
        self._known: dict[tuple[int, int], Ints | None] = {}

    def between(self, first: int, second: int) -> Ints | None:
        """±1 for the pieces that two rows alone hold, + at the end of the first; None if none."""
        if (first, second) not in self._known:
            others, own = (self.rows != first) & (self.rows != second), self.rows == first
            side = components(self.label.max() + 1, self.start[others], self.end[others])
            start, end = side[self.start[own]], side[self.end[own]]
            sign = -1 * (side == start) if end in side[self.held] else 1 * (side == end)
            self._known[first, second] = sign.astype(np.int8) if start != end else None
        return self._known[first, second]


def _misfit(result: Adjustment, rows: Ints) -> Floats:
    """Geocentric."""
    return times(transposed(result.solution.axes[rows]), result.all_checks.misfit[rows])


def likeliest(result: Adjustment, rows: Ints, moves: Floats) -> int:
    """Which of some equal explanations to act on, by what is known apart from the tests."""
    if len(rows) == 1:
        return 0
    baselines, given = result.solution.network.baselines, result.network.stations.xyz.T
    misfit = np.linalg.norm(result.all_checks.misfit[rows], axis=1)
    reversed_ = np.abs(misfit - 2 * np.linalg.norm(baselines.vector[rows], axis=1)) < 1e-4 * misfit
    xyz = (transposed(moves) + result.xyz.T).compress(result.observed, axis=2)
    apart = _lengths(_centred(xyz[1:] - xyz[0])).max(axis=0)
    moved = np.flatnonzero(apart > misfit[0] / 2)[:MOST].tolist()
    on_another = np.zeros(len(rows), int)
    for station in moved:
        on_another += (_lengths(xyz - xyz[:, :, [station]]) < SAME_MARK).sum(axis=1)

    given = given.compress(result.observed, axis=1)
    gap = _lengths(_centred((xyz - given).compress(np.isfinite(given[0]), axis=2)))
    astray = (gap > misfit[0] / 2).sum(axis=1)
    residual = np.linalg.norm(result.solution.residuals[rows], axis=1)
    return int(np.lexsort((-residual, astray, on_another, ~reversed_))[0])


def rival(suspect: Suspect, shift: Floats, observed: Flags) -> Rival:
    shift = _centred(shift.T.compress(observed, axis=1))
    size = _lengths(shift)
    moved = size > max(1e-4, 0.05 * size.max())
    return Rival(suspect, np.flatnonzero(observed)[moved], shift[:, moved].T)


def _centred(vectors: Floats) -> Floats:
    """(…, 3, n) against their median. Stations run along the last axis, which is far faster."""
    return vectors - np.median(vectors, axis=-1, keepdims=True)


def _lengths(vectors: Floats) -> Floats:
    return np.sqrt(np.einsum("...in,...in->...n", vectors, vectors))
