"""Multifrontal Cholesky factorisation, solution, and selected inversion (Takahashi).

Each front is split into pivots (1) and boundary (2). Going up the tree,

    F₁₁ = L Lᵀ,   G = F₂₁ F₁₁⁻¹,   and the parent receives F₂₂ − G F₂₁ᵀ.

Coming down, with Z₂₂ taken from the parent's part of the inverse,

    Z₂₁ = −Z₂₂ G,   Z₁₁ = F₁₁⁻¹ − Gᵀ Z₂₁.

Fronts are column-major, as LAPACK wants them, and only their lower triangles mean anything.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.linalg.blas import dgemm, dsymm, dsyrk, dtrmm
from scipy.linalg.lapack import dlauum, dpotrf, dtrtri

from ..arrays import Floats, symmetric, transposed, upper
from ..monitor import Monitor
from .fronts import Analysis, Front


class NotPositiveDefinite(ArithmeticError):
    """The factorisation broke down at ``node``."""

    def __init__(self, node: int) -> None:
        super().__init__(node)
        self.node = node


class Cholesky:
    """The factor of a symmetric positive definite ``bsr_matrix`` of 3×3 blocks."""

    def __init__(self, matrix: Any, analysis: Analysis, monitor: Monitor) -> None:
        self.analysis = analysis
        self._panels = _allocate(analysis)  # L⁻¹ and G of each front
        workspace = np.empty(int(analysis.shapes.sum(axis=1).max(initial=0)) ** 2)
        values = matrix.data.take(analysis.mirror, axis=0)  # transposed, as ``_blocks`` wants
        updates: dict[int, list[tuple[Front, Floats]]] = {}
        pivots = np.empty(len(analysis.order))
        for index, (front, (inverse, gain)) in enumerate(zip(analysis.fronts, self._panels)):
            p, size = len(inverse), len(inverse) + len(gain)
            if index % 64 == 0 or size > 1000:
                monitor.tick(index / len(analysis.fronts))
            dense = workspace[: size * size].reshape(size, size).T
            dense.fill(0.0)
            _blocks(dense)[self._where(front)] = values[front.blocks]
            for child, update in updates.pop(index, ()):
                _extend_add(dense, child, update)

            lower, failed = dpotrf(dense[:p, :p], lower=1)
            if failed:
                raise NotPositiveDefinite(analysis.order[front.pivots][failed - 1] // 3)
            pivots[front.pivots] = lower.diagonal()
            inverse[:], gain[:] = dtrtri(lower, lower=1, overwrite_c=1)[0], dense[p:, :p]
            if size > p:
                half = dtrmm(1.0, inverse, gain, side=1, lower=1, trans_a=1, overwrite_b=1)
                update = dsyrk(-1.0, half, 1.0, dense[p:, p:], lower=1, overwrite_c=1)
                updates.setdefault(front.parent, []).append((front, update))
                gain[:] = dtrmm(1.0, inverse, half, side=1, lower=1, overwrite_b=1)
        self.log_determinant = 2 * float(np.log(pivots).sum())
        # A rough bound on the relative error of a solution, from the cancellation in the pivots.
        cancelled = matrix.diagonal()[analysis.order] / pivots**2
        self.lost_precision = 100 * float(np.finfo(float).eps * cancelled.sum())

    def solve(self, right: Floats, monitor: Monitor) -> Floats:
        """N⁻¹ times a vector, or times the columns of a matrix."""
        order = self.analysis.order
        x = right[order]
        steps = list(zip(self.analysis.fronts, self._panels))
        for index, (front, (inverse, gain)) in enumerate(steps):
            if index % 256 == 0:
                monitor.tick()
            own = x[front.pivots]
            x[front.boundary] -= gain @ own
            own[:] = inverse.T @ (inverse @ own)
        for index, (front, (_, gain)) in enumerate(reversed(steps)):
            if index % 256 == 0:
                monitor.tick()
            x[front.pivots] -= gain.T @ x[front.boundary]
        result = np.empty_like(x)
        result[order] = x
        return result

    def selected_inverse(self, monitor: Monitor) -> Floats:
        """The blocks of N⁻¹ at the places where N has blocks, in the order of its ``data``."""
        analysis, fronts = self.analysis, self.analysis.fronts
        found = np.empty((len(analysis.stored), 3, 3))
        ancestors: dict[int, Floats] = {}
        last_served = {front.parent: index for index, front in reversed(list(enumerate(fronts)))}
        for index in reversed(range(len(fronts))):
            front, (inverse, gain) = fronts[index], self._panels[index]
            p, size = len(inverse), len(inverse) + len(gain)
            if index % 64 == 0 or size > 1000:
                monitor.tick(1 - index / len(fronts))
            has_children = index in last_served
            dense = np.empty((size, size if has_children else p), order="F")
            own, _ = dlauum(inverse, lower=1)
            if size > p:
                outer = _extract(ancestors[front.parent], front)
                if last_served[front.parent] == index:
                    del ancestors[front.parent]
                dense[p:, :p] = cross = dsymm(-1.0, outer, gain, lower=1)
                own = dgemm(-1.0, gain, cross, 1.0, own, trans_a=1, overwrite_c=1)
                if has_children:
                    dense[p:, p:] = outer
            dense[:p, :p] = own
            if has_children:
                ancestors[index] = dense
            found[front.blocks] = _blocks(dense)[self._where(front)]

        blocks = np.empty((len(analysis.indices), 3, 3))
        blocks[analysis.stored], blocks[analysis.mirror] = transposed(found), found
        own = analysis.stored[analysis.stored == analysis.mirror]
        blocks[own] = symmetric(upper(blocks[own]))
        return blocks

    def _where(self, front: Front) -> tuple[Any, ...]:
        """The index in ``_blocks`` of the front's share of the matrix."""
        every = slice(None)
        return self.analysis.column[front.blocks], every, self.analysis.row[front.blocks], every


def _allocate(analysis: Analysis) -> list[tuple[Floats, Floats]]:
    """Room for the factor, in one piece: the system hands that out far faster than thousands."""
    sizes = (analysis.shapes[:, :1] * analysis.shapes).ravel()
    pieces = np.split(np.empty(sizes.sum()), np.cumsum(sizes)[:-1])
    return [
        (square.reshape(p, p).T, below.reshape(p, b).T)
        for (p, b), square, below in zip(analysis.shapes.tolist(), pieces[::2], pieces[1::2])
    ]


def _blocks(dense: Floats) -> Floats:
    """A view of a front, indexed [block column, column, block row, row]."""
    return dense.T.reshape(dense.shape[1] // 3, 3, -1, 3)


def _extend_add(dense: Floats, child: Front, update: Floats) -> None:
    """Add a child's update to its parent's front.

    A boundary falls into a few unbroken runs there. Spreading first the rows and then the columns
    takes two slices a run, where addressing single numbers would be three times slower.
    """
    spread = np.zeros((len(dense), len(update)), order="F")
    for start, end, place in child.runs:
        spread[place : place + end - start, :end] = update[start:end, :end]
    for start, end, place in child.runs:
        columns = dense[:, place : place + end - start]
        columns += spread[:, start:end]


def _extract(dense: Floats, child: Front) -> Floats:
    """The reverse of ``_extend_add``: the part of a parent's front over a child's boundary."""
    columns = dense.T.take(child.place, axis=0).T
    result = np.empty((len(child.place),) * 2, order="F")
    for start, end, place in child.runs:
        result[start:end, :end] = columns[place : place + end - start, :end]
    return result
