"""Weights. The unit is a block of baselines that are correlated with one another."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Flags, Floats, Ints, product, transposed, variances_along, whitening
from ..errors import LISTED, name_list, raise_problems
from ..language import tr
from ..monitor import Monitor
from ..network import ORIGIN, Network, Weighting, take
from ..network.topology import approximate_positions, baseline_axes, components

CHUNK = 8192  # pairs of baselines handled at once: small enough to stay in the processor's cache


@dataclass(frozen=True, eq=False)
class Blocks:
    """Some blocks of k baselines each."""

    rows: Ints  # (b, k)
    covariance: Floats  # (b, 3k, 3k)
    weight: Floats  # the inverse over the enabled members; zero for the others


def cross_covariances(network: Network) -> Floats:
    """Cov(row, column) for each of the network's correlations, under the error model in force.

    A model that rescales the east, north and up sigmas keeps every correlation, those between
    baselines too. One that adds independent set-up errors leaves the cross-covariances alone.
    """
    baselines, correlations = network.baselines, network.correlations
    rescaled = np.flatnonzero(~np.isin(baselines.weighting, (Weighting.STATED, Weighting.SETUP)))
    if not (len(correlations) and len(rescaled)):
        return correlations.stated
    axes = baseline_axes(network, approximate_positions(network), rescaled)
    with np.errstate(invalid="ignore", divide="ignore"):
        ratio = np.sqrt(
            variances_along(axes, baselines.covariance[rescaled])
            / variances_along(axes, baselines.stated[rescaled])
        )
    stretch = np.tile(np.eye(3), (len(baselines), 1, 1))
    stretch[rescaled] = transposed(axes) @ (ratio[:, :, None] * axes)
    return stretch[correlations.row] @ correlations.stated @ stretch[correlations.column]


def solution_rows(network: Network) -> Flags:
    """Blocks that are one solution, as from SINEX: a position, and vectors from that station."""
    baselines, pairs = network.baselines, network.correlations
    position = baselines.is_position
    if not (len(pairs) and position.any()):
        return np.zeros(len(baselines), bool)
    label = components(len(baselines), pairs.row, pairs.column)
    base = np.full(len(baselines), ORIGIN)
    base[label[position]] = baselines.end[position]
    from_base = np.where(position, baselines.end, baselines.start) == base[label]
    return np.isin(label, label[~position]) & ~np.isin(label, label[~from_base])


def weight_blocks(network: Network, usable: Flags, monitor: Monitor) -> list[Blocks]:
    """The blocks of the usable baselines, in chunks of one size each."""
    baselines, correlations = network.baselines, network.correlations
    cross = cross_covariances(network)
    sound = np.isfinite(cross).all(axis=(1, 2))
    in_force = baselines.enabled[correlations.row] & baselines.enabled[correlations.column]
    linked = usable[correlations.row] & usable[correlations.column] & (sound | in_force)
    row, column, cross = correlations.row[linked], correlations.column[linked], cross[linked]
    label = np.arange(len(baselines))
    if len(row):
        label = components(len(baselines), row, column)
    size = np.bincount(label)[label]

    chunks: list[Blocks] = []
    faulty: list[Ints] = []
    place = np.empty(len(baselines), int)
    for k in np.unique(size[usable]).tolist():
        rows: Ints = np.flatnonzero(usable & (size == k))
        rows = rows[np.argsort(label[rows], kind="stable")]
        place[rows] = np.arange(len(rows))
        covariance: Floats = np.zeros((len(rows) // k, k, 3, k, 3))
        block, member = np.divmod(place[rows], k)
        covariance[block, member, :, member] = baselines.covariance[rows]
        own = size[row] == k
        (block, i), j = np.divmod(place[row[own]], k), place[column[own]] % k
        covariance[block, i, :, j], covariance[block, j, :, i] = cross[own], transposed(cross[own])
        rows, covariance = rows.reshape(-1, k), covariance.reshape(-1, 3 * k, 3 * k)
        for part in _slices(len(rows), max(1, CHUNK // k**2)):
            monitor.tick()
            weight = _invert(covariance[part], baselines.enabled[rows[part]])
            faulty.extend(rows[part][~np.isfinite(weight).all(axis=(1, 2))])
            chunks.append(Blocks(rows[part], covariance[part], weight))
    message = tr(
        "The joint covariance of the correlated baselines {names} is not positive definite. "
        "Check their correlations, or switch off the baselines that merely repeat the others."
    )
    names = [name_list(take(baselines, rows).ids) for rows in faulty[:LISTED]]
    raise_problems([message.format(names=listed) for listed in names], len(faulty))
    return chunks


def block_matrix(chunks: list[Blocks], matrices: list[Floats], count: int) -> sparse.bsr_matrix:
    """The chunks' weights or covariances as one ``bsr_matrix`` over all baselines."""
    width = np.zeros(count, int)
    for chunk in chunks:
        width[chunk.rows] = chunk.rows.shape[1]
    indptr = np.concatenate([[0], np.cumsum(width)])
    indices, data = np.empty(indptr[-1], int), np.empty((indptr[-1], 3, 3))
    for chunk, matrix in zip(chunks, matrices):
        k = chunk.rows.shape[1]
        slots = indptr[chunk.rows][:, :, None] + np.arange(k)
        indices[slots] = chunk.rows[:, None, :]
        data[slots] = matrix.reshape(-1, k, 3, k, 3).transpose(0, 1, 3, 2, 4)
    return sparse.bsr_matrix((data, indices, indptr), (3 * count, 3 * count), blocksize=(3, 3))


def _invert(covariance: Floats, enabled: Flags) -> Floats:
    """Weights, NaN for a block whose enabled members are not positive definite."""
    if enabled.shape[1] == 1:
        root, mask = whitening(covariance), enabled[:, :, None]
    else:
        used = np.repeat(enabled, 3, axis=1)
        mask = used[:, :, None] & used[:, None, :]
        root = _block_whitening(np.where(mask, covariance, np.eye(used.shape[1])))
    weight = product(transposed(root), root)
    weight *= mask
    return weight


def _block_whitening(covariance: Floats) -> Floats:
    try:
        lower = np.linalg.cholesky(covariance)
    except np.linalg.LinAlgError:
        if len(covariance) == 1:
            return covariance * np.nan
        return np.concatenate([_block_whitening(one[None]) for one in covariance])
    kept = np.einsum("bii->bi", lower) ** 2 / np.einsum("bii->bi", covariance)
    singular = ~(kept > 1e-12).all(axis=1)  # positive only by the luck of rounding
    lower[singular] = np.eye(lower.shape[1])
    return np.where(singular[:, None, None], np.nan, np.linalg.inv(lower))


def _slices(count: int, step: int) -> Iterator[slice]:
    return (slice(first, first + step) for first in range(0, count, step))
