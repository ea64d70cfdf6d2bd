"""Multifrontal Cholesky factorisation, solution, and selected inversion (Takahashi).

Each front is split into pivots (1) and boundary (2). Going up the tree,

    F₁₁ = L Lᵀ,   G = F₂₁ F₁₁⁻¹,   and the parent receives F₂₂ − G F₂₁ᵀ.

Coming down, with Z₂₂ taken from the parent's part of the inverse,

    Z₂₁ = −Z₂₂ G,   Z₁₁ = F₁₁⁻¹ − Gᵀ Z₂₁.

A front's *panel* is its pivot columns: first F₁₁ over F₂₁, and once factorised L⁻ᵀ over G. (Solving
with F₁₁⁻¹ instead would be quicker, but spoils the residuals of very precise baselines.) Only the
lower triangles of F and Z mean anything. BLAS is column-major, so it works in place on transposes.
Matrix products go through scipy: in Debian's QGIS, numpy's land in GSL's far slower routines.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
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

    def __init__(self, matrix: sparse.bsr_matrix, analysis: Analysis, monitor: Monitor) -> None:
        self.analysis, self._matrix = analysis, matrix
        self._factorise(monitor)

    def release(self) -> None:
        """Free the factor's memory. It is computed again if it is needed after all."""
        self._panels: list[Floats] | None = None

    def _factorise(self, monitor: Monitor) -> list[Floats]:
        analysis, matrix, panels = self.analysis, self._matrix, _allocate(self.analysis)
        workspace = np.empty(int(analysis.shapes.sum(axis=1).max(initial=0)) ** 2)
        values = _triples(matrix.data.take(analysis.stored, axis=0)).reshape(-1, 3)
        updates: dict[int, list[tuple[Front, Floats]]] = {}
        pivots = np.empty(len(analysis.order))
        for index, (front, panel) in enumerate(zip(analysis.fronts, panels)):
            size, p = panel.shape
            if index % 64 == 0 or size > 1000:
                monitor.tick(index / len(analysis.fronts))
            panel.fill(0.0)
            _triples(panel).put(analysis.where[front.blocks], values[front.blocks])
            update = _assemble(panel, updates.pop(index, []), workspace)

            lower, failed = dpotrf(panel[:p], lower=1)
            if failed:
                raise NotPositiveDefinite(analysis.order[front.pivots][failed - 1] // 3)
            pivots[front.pivots] = lower.diagonal()
            inverse, _ = dtrtri(lower, lower=1, overwrite_c=1)
            panel[:p] = inverse.T
            if size > p:
                half = dtrmm(1.0, inverse, panel[p:].T, lower=1, overwrite_b=1)  # L⁻¹ F₂₁ᵀ
                update = dsyrk(-1.0, half, 1.0, update.T, trans=1, overwrite_c=1).T
                updates.setdefault(front.parent, []).append((front, update))
                panel[p:] = dtrmm(1.0, inverse, half, lower=1, trans_a=1, overwrite_b=1).T
        self.log_determinant = 2 * float(np.log(pivots).sum())
        # A rough bound on the relative error of a solution, from the cancellation in the pivots.
        cancelled = matrix.diagonal()[analysis.order] / pivots**2
        self.lost_precision = 100 * float(np.finfo(float).eps * cancelled.sum())
        self._panels = panels
        return panels

    def solve(self, right: Floats, monitor: Monitor) -> Floats:
        """N⁻¹ times a vector, or times the columns of a matrix."""
        order = self.analysis.order
        x = np.ascontiguousarray(right.take(order, axis=0), float)
        if not x.size:
            return x
        steps = list(zip(self.analysis.fronts, self._panels or self._factorise(monitor)))
        for stage, some in ((_upwards, steps), (_downwards, steps[::-1])):
            for index, (front, panel) in enumerate(some):
                if index % 256 == 0:
                    monitor.tick()
                stage(x, front, panel)
        result = np.empty_like(x)
        result[order] = x
        return result

    def selected_inverse(self, monitor: Monitor) -> Floats:
        """The blocks of N⁻¹ at the places where N has blocks, in the order of its ``data``."""
        analysis, fronts = self.analysis, self.analysis.fronts
        found = np.empty((len(analysis.stored), 3, 3))
        triples = _triples(found).reshape(-1, 3)
        panels = self._panels or self._factorise(monitor)
        ancestors: dict[int, Floats] = {}
        last_served = {front.parent: index for index, front in reversed(list(enumerate(fronts)))}
        for index in reversed(range(len(fronts))):
            front, panel = fronts[index], panels[index]
            size, p = panel.shape
            if index % 64 == 0 or size > 1000:
                monitor.tick(1 - index / len(fronts))
            own = np.zeros(panel.shape)
            outer = _extract(ancestors[front.parent], front) if size > p else np.empty((0, 0))
            own[:p], _ = dlauum(panel[:p].T, lower=1)
            if size > p:
                if last_served[front.parent] == index:
                    del ancestors[front.parent]
                gain, cross = panel[p:].T, own[p:].T
                cross[:] = dsymm(-1.0, outer.T, gain, 0.0, cross, side=1, overwrite_c=1)
                own[:p] = dgemm(-1.0, cross, gain, 1.0, own[:p].T, trans_b=1, overwrite_c=1).T
            if index in last_served:
                dense = ancestors[index] = np.empty((size, size))
                dense[:, :p], dense[p:, p:] = own, outer
            triples[front.blocks] = _triples(own).take(analysis.where[front.blocks])

        diagonal = np.flatnonzero(analysis.stored == analysis.mirror)
        found[diagonal] = symmetric(upper(transposed(found[diagonal])))
        blocks = np.empty((len(analysis.indices), 3, 3))
        blocks[analysis.stored], blocks[analysis.mirror] = found, transposed(found)
        return blocks


def _upwards(x: Floats, front: Front, panel: Floats) -> None:
    """x₂ −= G x₁, then x₁ = F₁₁⁻¹ x₁."""
    own, (size, p) = x[front.pivots], panel.shape
    if x.ndim == 1:
        x[front.boundary] -= panel[p:].dot(own)
        own[:] = panel[:p].dot(own.dot(panel[:p]))
        return
    if size > p:
        x[front.boundary] -= dgemm(1.0, own.T, panel[p:].T).T
    dtrmm(1.0, panel[:p].T, own.T, side=1, lower=1, trans_a=1, overwrite_b=1)
    dtrmm(1.0, panel[:p].T, own.T, side=1, lower=1, overwrite_b=1)


def _downwards(x: Floats, front: Front, panel: Floats) -> None:
    """x₁ −= Gᵀ x₂."""
    own, later, gain = x[front.pivots], x.take(front.boundary, axis=0), panel[panel.shape[1] :]
    if x.ndim == 1:
        own -= later.dot(gain)
    elif len(gain):
        dgemm(-1.0, later.T, gain.T, 1.0, own.T, trans_b=1, overwrite_c=1)


def _allocate(analysis: Analysis) -> list[Floats]:
    """Room for the factor, in one piece: the system hands that out far faster than thousands."""
    p, b = analysis.shapes.T
    ends = np.cumsum(p * (p + b)).tolist()
    room = np.empty(p @ (p + b))
    return [room[a:z].reshape(-1, width) for a, z, width in zip([0, *ends], ends, p.tolist())]


def _triples(array: Floats) -> NDArray[np.void]:
    """A flat view with three numbers to an item, which numpy then moves as one."""
    return array.reshape(-1).view("V24")


def _assemble(panel: Floats, updates: list[tuple[Front, Floats]], workspace: Floats) -> Floats:
    """Add the children's updates to a panel, and return their F₂₂."""
    size, p = panel.shape
    if not updates:
        return np.zeros((size - p, size - p))
    dense = workspace[: size * size].reshape(size, size)
    dense.fill(0.0)
    while updates:
        _extend_add(dense, *updates.pop())
    panel += dense[:, :p]
    return dense[p:, p:].copy()


def _extend_add(dense: Floats, child: Front, update: Floats) -> None:
    """Add a child's update to its parent's front.

    A boundary falls into a few unbroken runs there. Spreading first the columns and then the rows
    takes two slices a run, where addressing single numbers would be three times slower.
    """
    spread = np.zeros((len(update), len(dense)))
    for start, end, place in child.runs:
        spread[start:, place : place + end - start] = update[start:, start:end]
    for start, end, place in child.runs:
        rows = dense[place : place + end - start]
        rows += spread[start:end]


def _extract(dense: Floats, child: Front) -> Floats:
    """The reverse of ``_extend_add``: the part of a parent's front over a child's boundary."""
    result = np.empty((len(child.place),) * 2)
    for start, end, place in child.runs:  # the default mode would copy through a buffer
        dense[place : place + end - start].take(child.place, 1, result[start:end], mode="clip")
    return result
