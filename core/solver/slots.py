"""Where a symmetric block matrix keeps the block between two nodes."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Ints


class Slots:
    """Slots count from one, in the order of the matrix's ``data``.

    One more node, after the last, stands for what has no unknowns. Its slots are all 0.
    """

    def __init__(self, indptr: Ints, indices: Ints) -> None:
        self.row = np.repeat(np.arange(len(indptr) - 1), np.diff(indptr))  # of each block
        self.own = np.append(np.flatnonzero(self.row == indices) + 1, 0)  # of each node
        self.graph = sparse.csr_matrix(
            (np.arange(1, len(indices) + 1), indices, np.append(indptr, len(indices))),
            (len(indptr),) * 2,
        )
        self.mirror = np.append(0, self.graph.tocsc().data)  # the transpose of each slot
        self._degree = np.diff(self.graph.indptr)

    def find(self, row: Ints, column: Ints) -> Ints:
        """scipy searches along a row, so ask in the shorter one: a reference station's is long."""
        slots = np.where(row == column, self.own[row], 0)
        apart = np.flatnonzero((row != column) & (np.maximum(row, column) < len(self.own) - 1))
        if len(apart):
            row, column = row[apart], column[apart]
            swap = self._degree[row] > self._degree[column]
            found = np.ravel(self.graph[np.where(swap, column, row), np.where(swap, row, column)])
            slots[apart] = np.where(swap, self.mirror[found], found)
        return slots
