"""Symbolic analysis: the shape of every front, and where each block of the matrix goes in it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ..arrays import Ints
from ..monitor import Monitor
from .ordering import group_nodes


class Front(NamedTuple):
    """A dense matrix over some pivot nodes, followed by the later nodes that they touch."""

    pivots: slice  # of the unknowns, in elimination order
    boundary: Ints  # the later unknowns
    parent: int  # the front that receives this one's update; -1 for a root
    place: Ints  # the position of the boundary in the parent
    runs: list[tuple[int, int, int]]  # its unbroken stretches: start and end here, start there
    blocks: slice  # of Analysis.stored


@dataclass(frozen=True, eq=False)
class Analysis:
    """All that depends on the pattern alone, so one analysis serves many factorisations."""

    indptr: Ints  # the pattern of the matrix, as sorted compressed rows of blocks
    indices: Ints
    order: Ints  # the unknowns in elimination order
    fronts: list[Front]
    stored: Ints  # which blocks of the matrix lie in the lower triangle, front by front
    mirror: Ints  # the block that is the transpose of each
    row: Ints  # their block row and column within their front
    column: Ints

    def fits(self, matrix: Any) -> bool:
        return np.array_equal(self.indptr, matrix.indptr) and np.array_equal(
            self.indices, matrix.indices
        )

    @property
    def bytes_needed(self) -> int:
        """The factor, and working space of four times the largest front."""
        p = np.array([front.pivots.stop - front.pivots.start for front in self.fronts], float)
        size = p + [len(front.boundary) for front in self.fronts]
        return int(8 * (p @ size + 4 * size.max(initial=0) ** 2))


def analyse(matrix: Any, monitor: Monitor) -> Analysis:
    """Analyse a symmetric block matrix (``bsr_matrix``, sorted, with a full diagonal)."""
    count = len(matrix.indptr) - 1
    slots = sparse.csr_matrix(
        (np.arange(1, len(matrix.indices) + 1), matrix.indices, matrix.indptr), (count, count)
    )
    order, edges = group_nodes(slots, monitor)
    rank = np.empty(count, int)
    rank[order] = np.arange(count)
    front_of = np.repeat(np.arange(len(edges) - 1), np.diff(edges))

    row, column = np.repeat(rank, np.diff(matrix.indptr)), rank[matrix.indices]
    stored = np.flatnonzero(row >= column)
    stored = stored[np.argsort(column[stored], kind="stable")]
    row, column = row[stored], column[stored]
    spans = np.searchsorted(column, edges).tolist()

    # A front's boundary is what its own columns and its children's boundaries reach beyond it.
    fronts: list[Front] = []
    waiting: dict[int, list[tuple[int, Ints]]] = {}
    local_row, position = np.empty(len(row), int), np.empty(count, int)
    for index, (first, end) in enumerate(zip(edges[:-1].tolist(), edges[1:].tolist())):
        if index % 256 == 0:
            monitor.tick()
        blocks, children = slice(spans[index], spans[index + 1]), waiting.pop(index, [])
        nodes: Ints = np.unique(np.concatenate([row[blocks], *(far for _, far in children)]))
        position[nodes] = np.arange(len(nodes))
        local_row[blocks] = position[row[blocks]]
        for child, reached in children:
            place = position[reached]
            fronts[child] = fronts[child]._replace(place=_unknowns(place), runs=_runs(place))
        boundary = nodes[end - first :]
        parent = int(front_of[boundary[0]]) if len(boundary) else -1
        waiting.setdefault(parent, []).append((index, boundary))
        pivots = slice(3 * first, 3 * end)
        fronts.append(Front(pivots, _unknowns(boundary), parent, None, [], blocks))

    mirror = slots.tocsc().data[stored] - 1
    local_column = column - edges[front_of[column]]
    return Analysis(
        matrix.indptr,
        matrix.indices,
        _unknowns(order),
        fronts,
        stored,
        mirror,
        local_row,
        local_column,
    )


_XYZ = np.arange(3)


def _unknowns(nodes: Ints) -> Ints:
    return (3 * nodes[:, None] + _XYZ).ravel()


def _runs(place: Ints) -> list[tuple[int, int, int]]:
    nodes = place.tolist()
    starts = [k for k, node in enumerate(nodes) if k == 0 or node != nodes[k - 1] + 1]
    return [(3 * a, 3 * b, 3 * nodes[a]) for a, b in zip(starts, [*starts[1:], len(nodes)])]
