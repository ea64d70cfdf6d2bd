"""Symbolic analysis: the shape of every front, and where each block of the matrix goes in it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Ints
from ..monitor import Monitor
from .ordering import group_nodes
from .slots import Slots

Run = tuple[int, int, int]  # start and end in a boundary, and start in the parent


@dataclass(eq=False)
class Front:
    """A dense matrix over some pivot nodes, followed by the later nodes that they touch."""

    pivots: slice  # of the unknowns, in elimination order
    blocks: slice  # of Analysis.stored
    parent: int  # the front that receives this one's update; -1 for a root
    boundary: Ints  # the later unknowns
    place: Ints  # the position of the boundary in the parent
    runs: list[Run]  # its unbroken stretches


@dataclass(frozen=True, eq=False)
class Analysis:
    """All that depends on the pattern alone, so one analysis serves many factorisations."""

    indptr: Ints  # the pattern of the matrix, as sorted compressed rows of blocks
    indices: Ints
    slots: Slots
    order: Ints  # the unknowns in elimination order
    fronts: list[Front]
    stored: Ints  # which blocks of the matrix lie in the lower triangle, front by front
    mirror: Ints  # the block that is the transpose of each
    where: Ints  # (blocks, 3) which triple of its front's panel each row of a block is

    def fits(self, matrix: sparse.bsr_matrix) -> bool:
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


def analyse(matrix: sparse.bsr_matrix, monitor: Monitor) -> Analysis:
    """Analyse a symmetric block matrix (``bsr_matrix``, sorted, with a full diagonal)."""
    count = len(matrix.indptr) - 1
    slots = Slots(matrix.indptr, matrix.indices)
    graph = sparse.csr_matrix((slots.graph.data, matrix.indices, matrix.indptr), (count, count))
    order, edges = group_nodes(graph, monitor)
    lower = sparse.tril(graph[order][:, order], format="csc")
    members = _Members(lower, edges, monitor)

    column = np.repeat(np.arange(count), np.diff(lower.indptr))
    front = members.front_of[column]
    rows = _unknowns(members.position(front, lower.indices)).reshape(-1, 3)
    where = rows * np.diff(edges)[front, None] + (column - edges[front])[:, None]

    pivots, blocks = _slices(3 * edges), _slices(lower.indptr[edges])
    fronts = list(map(Front, pivots, blocks, members.parent.tolist(), *_boundaries(members)))
    stored, mirror = lower.data - 1, slots.mirror[lower.data] - 1
    pattern = matrix.indptr, matrix.indices, slots
    return Analysis(*pattern, _unknowns(order), fronts, stored, mirror, where)


class _Members:
    """The nodes of every front: those that its own columns and its children's boundaries reach.

    They are laid end to end, ``node`` beside ``front``, as one sorted list that can be searched.
    """

    def __init__(self, lower: sparse.spmatrix, edges: Ints, monitor: Monitor) -> None:
        widths = np.diff(edges)
        self.front_of = np.repeat(np.arange(len(widths)), widths)  # in which a node is a pivot
        self.parent = np.full(len(widths), -1)
        reached = [[lower.indices[blocks]] for blocks in _slices(lower.indptr[edges])]
        members = []
        for index, width in enumerate(widths.tolist()):
            if index % 256 == 0:
                monitor.tick()
            members.append(nodes := _distinct(np.concatenate(reached[index])))
            if len(nodes) > width:
                self.parent[index] = parent = self.front_of[nodes[width]]
                reached[parent].append(nodes[width:])
        sizes = np.array([len(nodes) for nodes in members], int)
        self.node = np.concatenate([np.zeros(0, int), *members])
        self.front = np.repeat(np.arange(len(sizes)), sizes)
        self._starts, self._keys = np.cumsum(sizes) - sizes, self._key(self.front, self.node)

    def position(self, front: Ints, node: Ints) -> Ints:
        """The place of each node within a front that holds it."""
        return np.searchsorted(self._keys, self._key(front, node)) - self._starts[front]

    def _key(self, front: Ints, node: Ints) -> Ints:
        return front.astype(np.int64) * len(self.front_of) + node


def _boundaries(members: _Members) -> tuple[list[Ints], list[Ints], list[list[Run]]]:
    """``boundary``, ``place`` and ``runs`` of every front."""
    beyond = members.front_of[members.node] != members.front
    front, node = members.front[beyond], members.node[beyond]
    place = members.position(members.parent[front], node)
    cuts = np.searchsorted(front, np.arange(len(members.parent) + 1))

    first = np.flatnonzero((np.diff(place, prepend=-1) != 1) | (np.diff(front, prepend=-1) != 0))
    start, length = first - cuts[front[first]], np.diff(first, append=len(place))
    runs = list(zip(*(3 * np.array([start, start + length, place[first]])).tolist()))

    boundaries, places, pieces = _unknowns(node), _unknowns(place), _slices(3 * cuts)
    return (
        [boundaries[piece] for piece in pieces],
        [places[piece] for piece in pieces],
        [runs[piece] for piece in _slices(np.searchsorted(first, cuts))],
    )


def _slices(cuts: Ints) -> list[slice]:
    return list(map(slice, cuts[:-1].tolist(), cuts[1:].tolist()))


def _unknowns(nodes: Ints) -> Ints:
    return np.stack([3 * nodes + axis for axis in range(3)], axis=1).ravel()


def _distinct(nodes: Ints) -> Ints:
    """As ``np.unique``, without its overhead."""
    nodes.sort()
    fresh = np.empty(len(nodes), bool)
    fresh[0], fresh[1:] = True, nodes[1:] != nodes[:-1]
    return nodes[fresh]
