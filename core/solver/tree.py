"""The elimination tree: the shape of a Cholesky factor, found without computing it.

A node's parent is the first later node that its column of the factor touches.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import minimum_spanning_tree

from ..arrays import Ints


def elimination_tree(graph: sparse.csr_matrix, order: Ints) -> tuple[Ints, Ints, Ints]:
    """An order with the same fill in which every subtree is contiguous; and in that order each
    node's parent (the node count for a root) and the number of later nodes in its column."""
    count = len(order)
    parent, first, size = _subtrees(count, *_first_to_join(count, *_lower_triangle(graph, order)))
    number = np.append(first + size - 1, count)
    moved = np.empty(count, int)
    moved[number[:-1]] = np.arange(count)
    order, parent, first = order[moved], number[parent[moved]], first[moved]

    # Row i of the factor covers the paths from i's earlier neighbours up to i. Each path is new
    # until it meets that of the next neighbour (Gilbert, Ng and Peyton).
    row, column = _lower_triangle(graph, order)
    following = np.where(np.append(row[1:], count) == row, np.roll(column, -1), row)
    meeting = _range_maximum(parent, column, following)
    paths = np.bincount(column, minlength=count) - np.bincount(meeting, minlength=count)
    total = np.append(0, np.cumsum(paths))
    return order, parent, total[1:] - total[first]


def _lower_triangle(graph: sparse.csr_matrix, order: Ints) -> tuple[Ints, Ints]:
    """The rows and columns of the links below the diagonal, renumbered, and sorted row by row."""
    number = np.empty(len(order), np.int32)
    number[order] = np.arange(len(order))
    row, column = np.repeat(number, np.diff(graph.indptr)), number[graph.indices]
    below = np.flatnonzero(column < row)
    links = sparse.csr_matrix((np.ones(len(below), bool), (row[below], column[below])), graph.shape)
    links.sort_indices()
    return np.repeat(np.arange(len(order)), np.diff(links.indptr)), links.indices


def _first_to_join(count: int, row: Ints, column: Ints) -> tuple[Ints, Ints]:
    """The links that join two subtrees, row by row. The others tell nothing about the tree."""
    first = np.searchsorted(row, np.arange(count + 1))
    links = sparse.csr_matrix((row.astype(float), column, first), (count, count))
    joining = minimum_spanning_tree(links, overwrite=True)
    return np.repeat(np.arange(count), np.diff(joining.indptr)), joining.indices


def _subtrees(count: int, row: Ints, column: Ints) -> tuple[Ints, Ints, Ints]:
    """Each node's parent (Liu's algorithm), and the start and size of its subtree in postorder."""
    parent, ancestor = [count] * count, [count] * count
    size, offset = [1] * count, [0] * count
    for later, node in zip(row.tolist(), column.tolist()):
        while (above := ancestor[node]) < later:
            ancestor[node], node = later, above  # a short cut for the next climb
        if above == count:
            parent[node] = ancestor[node] = later
            offset[node] = size[later] - 1  # after its elder siblings
            size[later] += size[node]

    parents, sizes, first = np.array(parent, int), np.array(size, int), np.array([*offset, 0])
    roots = np.flatnonzero(parents == count)
    first[roots] = np.cumsum(sizes[roots]) - sizes[roots]
    jump = np.append(parents, count)
    while jump.min() < count:  # add up the offsets on the way to the root, in doubling strides
        first, jump = first + first[jump], jump[jump]
    return parents, first[:-1], sizes


def _range_maximum(values: Ints, start: Ints, end: Ints) -> Ints:
    """``max(values[start:end])`` for many ranges. Of parents in postorder, it is the lowest common
    ancestor of ``start`` and ``end``."""
    found, level = np.empty(len(start), int), np.frexp(end - start)[1] - 1
    for k in range(level.max(initial=-1) + 1):
        at, width = np.flatnonzero(level == k), 2**k
        found[at] = np.maximum(values[start[at]], values[end[at] - width])
        values = np.maximum(values[:-width], values[width:])
    return found
