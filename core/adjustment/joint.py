"""The tests of a few rows together, so that they can be taken out without adjusting again.

With g = P v and its covariance M = P − P A Q Aᵀ P over those rows, taking one out is one step of
Gaussian elimination in both. The figures are exact, and cost three solutions a row.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Flags, Floats, Ints, trace, whitening
from ..monitor import Monitor
from .solution import Solution

MOST_ROWS = 64  # beyond this, adjusting again is quicker
BATCH = 48  # right-hand sides at a time, to keep the memory down


class JointTests:
    """Arrays follow ``rows``, which must be in use. All is a priori, in east, north and up."""

    def __init__(self, solution: Solution, rows: Ints, monitor: Monitor) -> None:
        self.rows, count = rows, len(rows)
        self.axes = solution.axes[rows]
        turn = sparse.block_diag(list(self.axes), format="coo")
        places = (3 * rows[:, None] + np.arange(3)).ravel()
        shape = solution.weight.shape[0], 3 * count
        biases = sparse.csr_matrix((turn.data, (places[turn.col], turn.row)), shape)
        weighted = (solution.weight @ biases).tocsr()
        right = (solution.equations.transpose @ weighted).tocsc()
        self._g = biases.T @ solution.weighted_residuals.ravel()
        self._m = (biases.T @ weighted).toarray()
        self._weight = self._blocks().copy()
        for first in range(0, 3 * count, BATCH):
            part = slice(first, first + BATCH)
            self._m[:, part] -= right.T @ solution.factor.solve(right[:, part].toarray(), monitor)

    def take_out(self, index: int) -> None:
        own = slice(3 * index, 3 * index + 3)
        gain = np.linalg.solve(self._m[own, own], self._m[own]).T
        self._g = self._g - gain @ self._g[own]
        self._m = self._m - gain @ self._m[own]

    def checked(self) -> Flags:
        """Rows that are still in, and well checked in all three directions."""
        root = whitening(self._blocks())
        return trace(root @ self._weight @ np.swapaxes(root, 1, 2)) < 1e6

    def tests(self) -> tuple[Floats, Floats, Floats]:
        """Each row's fall in vᵀPv, its misfit, and its v / √Q_v if it is not correlated."""
        checked, g = self.checked(), self._g.reshape(-1, 3, 1)
        m = np.where(checked[:, None, None], self._blocks(), np.eye(3))
        g, covariance = g * checked[:, None, None], np.linalg.inv(self._weight)
        misfit = np.linalg.solve(m, g)
        sigma = np.sqrt(np.einsum("kij,kjl,kil->ki", covariance, m, covariance))
        return (g * misfit).sum(axis=(1, 2)), misfit[..., 0], (covariance @ g)[..., 0] / sigma

    def _blocks(self) -> Floats:
        count = len(self.rows)
        return np.einsum("kikj->kij", self._m.reshape(count, 3, count, 3))
