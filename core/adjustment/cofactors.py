"""The a priori covariances Q of the unknowns: selected blocks, or whole columns on request."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, diagonal, transposed
from ..language import tr
from ..monitor import Monitor
from ..network import Role
from .equations import BETWEEN
from .solution import Solution, ill_conditioned, station_of


class Cofactors:
    """Geocentric 3×3 blocks of Q between points that share a block of observations."""

    def __init__(self, solution: Solution, monitor: Monitor) -> None:
        self._solution, equations, normal = solution, solution.equations, solution.normal
        blocks = solution.factor.selected_inverse(monitor)
        self._slots = solution.factor.analysis.slots
        row, own = self._slots.row, self._slots.own[:-1] - 1
        self.rounding = _rounding(
            solution, diagonal(normal.data)[own] * diagonal(blocks)[own], monitor
        )

        partial = ~np.all(equations.free, axis=1)
        turned = partial[row] | partial[normal.indices]
        left, right = equations.basis[row[turned]], equations.basis[normal.indices[turned]]
        blocks[turned] = left @ blocks[turned] @ transposed(right)
        self._blocks = blocks if len(blocks) else np.zeros((1, 3, 3))

        # Inner constraints subtract each part's mean position. Q of that mean against every point
        # takes three solutions a part (Baarda's S-transformation).
        constraints, count = solution.constraints, len(solution.network.stations)
        others = np.append(np.full(BETWEEN, -1), constraints.part[solution.ties.station])
        others = np.append(others, np.full(len(equations.node) - count - 1 - len(others), -1))
        self._part = np.insert(constraints.part, count, others)
        # An occupation's offset, or a set's orientation, is the same under any datum.
        self._shifts = np.insert(np.ones(count + 1, bool), count, np.zeros(len(others), bool))
        self._datum = np.flatnonzero(constraints.role == Role.DATUM)
        self._to_mean = np.zeros((len(self._part) if len(self._datum) else 0, 3, 3))
        for label, members in self._datum_parts():
            right = np.zeros((len(self._part), 3, 3))
            right[members] = np.eye(3) / len(members)
            to_mean, inside = self._times(right, monitor), self._part == label
            self._to_mean[inside] = to_mean[inside]
            self._to_mean[inside & self._shifts] -= to_mean[members].mean(axis=0) / 2

    def between(self, first: Ints, second: Ints) -> Floats:
        """Q[first, second], for arrays of points that broadcast against each other."""
        first, second = np.broadcast_arrays(first, second)
        blocks = self.as_solved(first, second)
        if len(self._datum):
            blocks -= self._to_mean[first] * self._shifts[second][..., None, None]
            blocks -= transposed(self._to_mean[second]) * self._shifts[first][..., None, None]
            blocks[self._part[first] != self._part[second]] = 0  # each part has its own datum
        return blocks

    def as_solved(self, first: Ints, second: Ints) -> Floats:
        """The same before any inner constraints, which is all that a test needs."""
        first, second = np.broadcast_arrays(first, second)
        node = self._solution.equations.node
        slots = self._slots.find(node[first].ravel(), node[second].ravel())
        blocks = self._blocks.take(slots - 1, axis=0)
        blocks[slots == 0] = 0
        return blocks.reshape(*first.shape, 3, 3)

    def any_unknown(self, points: Ints) -> bool:
        """False if Q is zero for all these points."""
        equations = self._solution.equations
        return bool(len(self._datum) or (equations.node[points] < equations.nodes).any())

    def columns(self, stations: Ints, monitor: Monitor) -> Floats:
        """Q of every station against a few, as (n, 3, 3k); each costs three solutions."""
        right: Floats = np.zeros((len(self._part), 3, len(stations), 3))
        right[stations, :, np.arange(len(stations))] = np.eye(3)
        right = right.reshape(len(self._part), 3, -1)
        for label, members in self._datum_parts():
            right[members] -= right[self._part == label].sum(axis=0) / len(members)
        result = self._times(right, monitor)
        for label, members in self._datum_parts():
            result[self._part == label] -= result[members].mean(axis=0)
        return result[: len(self._solution.network.stations)]

    def _datum_parts(self) -> list[tuple[int, Ints]]:
        labels = self._part[self._datum]
        return [(label, self._datum[labels == label]) for label in np.unique(labels).tolist()]

    def _times(self, right: Floats, monitor: Monitor) -> Floats:
        """Q, with the datum as solved, times a (points, 3, k) array."""
        equations = self._solution.equations
        solved = equations.node < equations.nodes
        turned = (transposed(equations.basis) @ right[solved]).reshape(-1, right.shape[2])
        local = self._solution.factor.solve(turned, monitor).reshape(-1, *right.shape[1:])
        result = np.zeros_like(right)
        result[solved] = equations.basis @ local
        return result


def _rounding(solution: Solution, inflation: Floats, monitor: Monitor) -> float:
    """The relative error that rounding may leave in Q; warn or refuse when it matters.

    An error ε·Nₖₖ in one diagonal element changes Q by up to ε·Nₖₖ·Qₖₖ of itself.
    """
    error = float(np.finfo(float).eps * np.abs(inflation).sum())
    if not error < 1e-3:
        node = int(np.argmax(np.abs(inflation).max(axis=1)))
        if not error < 0.1:
            raise ill_conditioned(solution.network, solution.equations, node)
        monitor.warn(
            tr(
                "The equations are badly conditioned near station {name}: variances and tests may "
                "be wrong by {percent:.1f} %. Check for sigmas that are far too small or too large."
            ).format(
                name=station_of(solution.network, solution.equations, node), percent=100 * error
            )
        )
    return error
