"""Symbolic analysis: the shape of every front, and where each block of the matrix goes in it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ..arrays import Ints
from ..monitor import Monitor
from .ordering import group_nodes


@dataclass(eq=False)
class Front:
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

    @cached_property
    def shapes(self) -> Ints:
        """(fronts, 2) the number of pivots and of boundary unknowns."""
        sizes = [(f.pivots.stop - f.pivots.start, len(f.boundary)) for f in self.fronts]
        return np.array(sizes, dtype=np.int64).reshape(-1, 2)

    @property
    def bytes_needed(self) -> int:
        """The factor, and working space of five times the largest front."""
        size = self.shapes.sum(axis=1)
        return int(8 * (self.shapes[:, 0] @ size + 5 * size.max(initial=0) ** 2))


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
        nodes = _distinct(np.concatenate([row[blocks], *(far for _, far in children)]))
        position[nodes] = np.arange(len(nodes))
        local_row[blocks] = position[row[blocks]]
        for child, reached in children:
            place = position[reached]
            fronts[child].place, fronts[child].runs = _unknowns(place), _runs(place)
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


def _distinct(nodes: Ints) -> Ints:
    """As ``np.unique``, without its overhead."""
    nodes.sort()
    fresh = np.ones(len(nodes), bool)
    np.not_equal(nodes[1:], nodes[:-1], out=fresh[1:])
    return nodes[fresh]


def _runs(place: Ints) -> list[tuple[int, int, int]]:
    starts = [0, *((place[1:] - place[:-1] != 1).nonzero()[0] + 1).tolist()]
    ends = [*starts[1:], len(place)]
    return [(3 * start, 3 * end, 3 * place.item(start)) for start, end in zip(starts, ends)]
