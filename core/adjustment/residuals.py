"""What the rest of the network says about each baseline, all a priori.

With H = A Q Aᵀ, the residuals have Q_v = C − H, and a bias in one baseline shows in g = P v, whose
covariance is M = P − P H P. Only the diagonal 3×3 blocks of these are needed.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import reduce

import numpy as np

from ..arrays import (
    Floats,
    Ints,
    by_element,
    diagonal,
    product,
    propagate,
    times,
    trace,
    transposed,
    variances_along,
    whitening,
)
from ..monitor import Monitor
from .cofactors import Cofactors
from .equations import Term
from .solution import Solution
from .weights import Blocks


@dataclass(frozen=True, eq=False)
class Checks:
    """One row per baseline, in its east, north and up; NaN where nothing can be said.

    The tests of a baseline that is switched off are those it would have if it alone came back.
    Residuals and tests are of its own error; those of its occupations are in the rows of the ties.
    """

    residual: Floats  # (m, 3) metres
    residual_sigma: Floats  # (m, 3) √Q_v
    normalised: Floats  # (m, 3) v / √Q_v
    w: Floats  # (m, 3) Baarda's statistic for a bias along each axis
    quadratic: Floats  # (m,) gᵀ M⁻¹ g: by how much vᵀPv falls without this baseline
    rank: Floats  # (m,) the number of directions in which it is checked
    misfit: Floats  # (m, 3) what the other baselines predict, minus the observation
    redundancy: Floats  # (m, 3) the diagonal of Q_v P
    own_redundancy: Floats  # (m, 3) the part of it that is not its occupations'
    bias_sigma: Floats  # (m, 3) 1 / √M: the standard error of a bias along each axis
    influence: Floats  # (m, 2, 3) how far the end and the start move per metre of such a bias
    relative: Floats  # (m, 3, 3) covariance of end minus start


_SHAPES = {"quadratic": (), "rank": (), "influence": (2, 3), "relative": (3, 3)}


def check_baselines(solution: Solution, cofactors: Cofactors, monitor: Monitor) -> Checks:
    count = len(solution.network.baselines)
    checks = Checks(
        *(np.full((count, *_SHAPES.get(f.name, (3,))), np.nan, order="F") for f in fields(Checks))
    )
    for index, chunk in enumerate(solution.blocks):
        monitor.tick(index / len(solution.blocks))
        with np.errstate(invalid="ignore", divide="ignore"):
            found = _check_chunk(solution, cofactors, chunk)
        rows = _as_slice(chunk.rows.ravel())
        for field in fields(Checks):
            getattr(checks, field.name)[rows] = getattr(found, field.name)
    return checks


def _as_slice(rows: Ints) -> Ints | slice:
    """Consecutive rows, the usual case, are copied far faster by a slice."""
    return slice(rows[0], rows[-1] + 1) if (np.diff(rows) == 1).all() else rows


def _check_chunk(solution: Solution, cofactors: Cofactors, chunk: Blocks) -> Checks:
    rows, weight, terms = chunk.rows.ravel(), chunk.weight, solution.equations.terms
    axes = by_element(solution.axes[_as_slice(rows)])
    spread, relative = _against_baselines(cofactors, terms, chunk.rows)
    adjusted = _design_times(terms, chunk.rows, spread)  # H
    moved = [product(q, weight) for q in spread[: -2 if len(solution.ties) else None]]
    own_adjusted, absorbed = _own(adjusted), _design_times(terms, chunk.rows, moved)
    redundancy = own_redundancy = 1 - variances_along(axes, _own(absorbed))
    if len(solution.ties):
        absorbed = product(adjusted, weight)
        own_redundancy = 1 - variances_along(axes, _own(absorbed))

    residual, g = (by_element(x[rows]) for x in (solution.residuals, solution.weighted_residuals))
    covariance, own_weight = _own(chunk.covariance), _own(weight).copy("F")
    tested, tested_covariance = residual.copy("F"), covariance - own_adjusted
    m = own_weight - _own(product(weight, absorbed))
    off = ~solution.network.baselines.enabled[rows]
    if off.any():
        # Less what its correlated companions predict of it, such a baseline is independent.
        b = np.flatnonzero(off.reshape(chunk.rows.shape).any(axis=1))
        mine = off.reshape(chunk.rows.shape)[b].ravel()
        keep = np.eye(weight.shape[1]) - chunk.covariance[b] @ weight[b]
        gap = times(keep, solution.residuals[chunk.rows[b]].reshape(len(b), -1)).reshape(-1, 3)[
            mine
        ]
        noise = _own(propagate(keep, chunk.covariance[b]))[mine]
        own_weight[off] = _inverse(noise)
        m[off] = _inverse(noise + _own(propagate(keep, adjusted[b]))[mine])
        g[off] = times(m[off], gap)
        tested[off], tested_covariance[off] = times(noise, g[off]), propagate(noise, m[off])

    floor = max(1e-10, 4 * cofactors.rounding)  # a smaller redundancy is only rounding
    rank, misfit = _misfit(own_weight, m, g, floor)
    has_variance = has_sharpness = (rank > 0)[:, None]
    variance, sharpness = variances_along(axes, tested_covariance), variances_along(axes, m)
    if chunk.rows.shape[1] > 1 or (rank % 3).any():  # else every axis has both
        has_variance = has_variance & (variance > floor * variances_along(axes, covariance))
        has_sharpness = has_sharpness & (sharpness > floor * variances_along(axes, own_weight))
    sigma = np.sqrt(np.where(has_variance, variance, np.nan))
    bias_sigma = 1 / np.sqrt(np.where(has_sharpness, sharpness, np.nan))
    shifts = [product(_own(q), transposed(axes)) for q in moved[:2]]
    return Checks(
        residual=times(axes, residual),
        residual_sigma=sigma,
        normalised=times(axes, tested) / sigma,
        w=times(axes, g) * bias_sigma,
        quadratic=np.einsum("ij,ij->i", g, misfit),
        rank=rank,
        misfit=times(axes, misfit),
        redundancy=redundancy,
        own_redundancy=own_redundancy,
        bias_sigma=bias_sigma,
        influence=np.sqrt(np.stack([np.einsum("ijk,ijk->ik", s, s) for s in shifts], axis=1)),
        relative=propagate(axes, _own(relative)),
    )


def _against_baselines(
    cofactors: Cofactors, terms: list[Term], rows: Ints
) -> tuple[list[Floats], Floats]:
    """For each term, Q Aᵀ between its points and all baselines of their block, as (b, 3k, 3k).

    Also the covariance of end minus start, in which the other terms have no part.
    """
    size = 3 * rows.shape[1]
    totals = [np.zeros((len(rows), size, size), order="F" if size == 3 else "C") for _ in terms]
    present = [cofactors.any_unknown(term.point[rows]) for term in terms]
    for j, second in enumerate(terms):
        for i, first in enumerate(terms[: j + 1]):
            if present[i] and present[j]:
                q = cofactors.between(first.point[rows][:, :, None], second.point[rows][:, None, :])
                q = q.transpose(0, 1, 3, 2, 4).reshape(-1, size, size)
                q = by_element(q) if size == 3 else q
                totals[j] += transposed(_term_times(first, rows, q))
                if i != j:
                    totals[i] += transposed(_term_times(second, rows, transposed(q)))
        if j == 1:
            relative = totals[0] - totals[1]
    return totals, relative


def _design_times(terms: list[Term], rows: Ints, matrices: list[Floats]) -> Floats:
    return reduce(np.add, (_term_times(term, rows, q) for term, q in zip(terms, matrices)))


def _term_times(term: Term, rows: Ints, matrices: Floats) -> Floats:
    if not isinstance(term.factor, np.ndarray):
        return matrices if term.factor == 1 else term.factor * matrices
    return (term.factor[rows] @ matrices.reshape(*rows.shape, 3, -1)).reshape(matrices.shape)


def _own(matrices: Floats) -> Floats:
    """The diagonal 3×3 blocks of (b, 3k, 3k) matrices, one per baseline."""
    k = matrices.shape[1] // 3
    if k > 1:
        matrices = np.einsum("bkikj->bkij", matrices.reshape(-1, k, 3, k, 3)).reshape(-1, 3, 3)
    return by_element(matrices)


def _inverse(covariances: Floats) -> Floats:
    root = whitening(covariances)
    return transposed(root) @ root


def _misfit(weight: Floats, m: Floats, g: Floats, floor: float) -> tuple[Floats, Floats]:
    """The rank of M and M⁺ g. Beside a part-held station only some directions may be checked."""
    root = whitening(m)
    misfit = np.einsum("ijk,ij->ik", root, times(root, g))
    # trace(M⁻¹ P) is about the reciprocal of the smallest redundancy in any direction.
    rank = np.where(variances_along(root, weight).sum(axis=1) < 1 / floor, 3.0, 0.0)
    misfit[rank == 0] = np.nan
    partial = (rank == 0) & (trace(m) > floor * diagonal(weight).min(axis=1))
    if partial.any():
        unit = whitening(weight[partial])
        values, vectors = np.linalg.eigh(propagate(unit, m[partial]))
        directions, kept = transposed(vectors) @ unit, values > floor
        along = np.where(kept, times(directions, g[partial]) / values, 0.0)
        rank[partial] = kept.sum(axis=1)
        misfit[partial] = np.where(kept[:, -1:], times(transposed(directions), along), np.nan)
    return rank, misfit
