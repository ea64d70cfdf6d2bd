"""Restricted maximum likelihood for sigmas that are linear in a few non-negative parameters.

With σ = B θ along each baseline's local axes and the correlations fixed, the gradient needs only
the redundancy numbers r: ∂ℓ/∂θ = Bᵀ (g·v − r) / σ, where g = P v. The curvature is the average
information (Gilmour, Thompson and Cullis), which costs one solution per parameter.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg.blas import dgemv

from ..adjustment import Adjustment
from ..adjustment.weights import block_matrix
from ..arrays import Flags, Floats, by_element, times
from ..monitor import Monitor

WAYS = slice(0, 2), slice(2, 3)  # the horizontal axes, and the vertical one
CONVERGED = 1e-5  # the squared length of the next step, in standard errors


class Change(NamedTuple):
    """What a term does to the first rows of a solution, east, north and up."""

    parameters: tuple[int, int]  # the horizontal one and the vertical one, which may be the same
    stretch: Floats  # ∂ log σ / ∂θ
    growth: Floats | None = None  # ∂/∂θ of any added variances


@dataclass(frozen=True, eq=False)
class Fit:
    parameters: Floats
    covariance: Floats
    adjustment: Adjustment  # with the fitted sigmas
    converged: bool


def fit(
    basis: sparse.csr_matrix,
    start: Floats,
    adjust_with: Callable[[Floats], Adjustment],
    monitor: Monitor,
) -> Fit:
    """``basis`` is B, sparse (3m, p), with empty rows for what is not modelled or not enabled."""
    from scipy.optimize import nnls  # late: importing it would slow every other run

    modelled = basis @ np.ones(basis.shape[1]) > 0

    def deviance(result: Adjustment, theta: Floats) -> float:
        spread = 2 * np.log((basis @ theta)[modelled]).sum()
        return float(spread + result.solution.factor.log_determinant + result.vtpv)

    theta, result, converged = start, adjust_with(start), False
    for iteration in range(60):
        monitor.tick(1 - 0.75**iteration)
        sigma = np.where(modelled, basis @ theta, 1.0)
        changes = (
            Change((k, k), (basis @ unit / sigma).reshape(-1, 3))
            for k, unit in enumerate(np.eye(len(theta)))
        )
        seen, expected, information = score(result, changes, len(theta), monitor)
        information += np.diag(1e-9 * np.diag(information) + 1e-30)

        ratio = (seen / expected.clip(1e-300)).clip(1e-4, 1e4)
        if iteration < 3 and np.abs(np.log(ratio)).max() > 0.7:
            theta = theta * np.sqrt(ratio)  # far from the answer, Newton's steps are poor
            result = adjust_with(theta)
            continue
        root = np.linalg.cholesky(information)
        target = root.T @ theta + np.linalg.solve(root, seen - expected)
        step = nnls(root.T, target)[0] - theta
        converged = step @ information @ step < CONVERGED
        if converged:
            break
        shrinking = (-(basis @ step) / sigma).max()
        step *= min(1.0, 0.7 / max(shrinking, 0.7))  # no sigma may reach zero
        current = deviance(result, theta)
        for _ in range(8):
            trial = adjust_with(theta + step)
            if deviance(trial, theta + step) <= current + 1e-6:
                break
            step /= 2
        else:
            break
        theta, result = theta + step, trial
        if ((basis @ theta)[modelled] < 1e-5).any():  # under 0.01 mm: it is heading for zero
            break
    return Fit(theta, np.linalg.inv(information), result, bool(converged))


def score(
    result: Adjustment,
    changes: Iterable[Change],
    count: int,
    monitor: Monitor,
    added: Floats | None = None,
    staying: Flags | None = None,
) -> tuple[Floats, Floats, Floats]:
    """The gradient of ℓ, as what is seen and what is expected, and the average information.

    Variances may be ``added`` along the local axes of the first rows, without correlations. Rows
    that are not ``staying`` are about to be switched off, and do not count.
    """
    solution, checks = result.solution, result.all_checks
    axes = np.nan_to_num(solution.axes)
    used = solution.network.baselines.enabled[:, None]
    if staying is not None:
        used = used & staying[:, None]

    def padded(values: Floats | None) -> Floats:
        whole = np.zeros((len(axes), 3), order="F")
        if values is not None:
            whole[: len(values)] = values
        return whole

    added, g = padded(added), times(axes, by_element(solution.weighted_residuals)) * used
    v = np.nan_to_num(times(axes, by_element(solution.residuals))) * used - added * g
    sharpness = np.nan_to_num(checks.bias_sigma**-2.0) * used
    redundancy = np.nan_to_num(checks.own_redundancy) * used - added * sharpness
    covariance = block_matrix(solution.blocks, [b.covariance for b in solution.blocks], len(axes))

    def geocentric(local: Floats, way: slice) -> Floats:
        return np.einsum("ijk,ij->ik", axes[:, way], local[:, way]).ravel()

    # ½ Uᵀ (P − P A Q Aᵀ P) U, where each column of U is ∂C/∂θ times P v.
    seen, expected, u = np.zeros(count), np.zeros(count), np.zeros((count, 3 * len(axes)))
    for change in changes:
        monitor.tick()
        stretch, growth = padded(change.stretch), padded(change.growth)
        stretched, grown = stretch * g, growth * g
        own = stretch * v - added * stretched + grown
        found = (stretched * v + grown * g / 2).sum(axis=0)
        due = (stretch * redundancy + growth * sharpness / 2).sum(axis=0)
        for k, way in zip(change.parameters, WAYS):
            seen[k] += found[way].sum()
            expected[k] += due[way].sum()
            u[k] += geocentric(own, way)
            if stretch[:, way].any():
                u[k] += covariance @ geocentric(stretched, way)
    outer, right = np.empty((count, count)), np.empty((solution.normal.shape[0], count))
    for k, column in enumerate(u):
        monitor.tick()
        weighted = solution.weight @ column
        outer[k] = dgemv(1.0, u.T, weighted, trans=1)
        right[:, k] = solution.equations.transpose @ weighted
    del u
    return seen, expected, (outer - right.T @ solution.factor.solve(right, monitor)) / 2
