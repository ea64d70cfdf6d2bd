"""The observation equations, as 3×3 blocks.

Every unknown belongs to a *node* of three: a station's correction, an occupation's offset, the
three rotations, or the scale. A node with fewer real unknowns (a part-held station, the scale) is
padded with idle ones, so the solver sees one kind of thing. Weighted control is an observed
position like any other.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..arrays import Flags, Floats, Ints, diagonal_matrices, positive_definite, transposed
from ..errors import LISTED, InputError, raise_problems
from ..language import tr
from ..network import ORIGIN, Baselines, Network, Role, join
from .datum import Constraints, held_heights, rotation_scale_design
from .ties import Ties

PPM = 1e-6  # the unit of the scale and of the rotations (radians), to balance the equations
BETWEEN = 3  # points between the stations and the occupations: rotations, scale, and one for "none"


@dataclass(frozen=True, eq=False)
class Term:
    """One node's part in every baseline: ± the identity, or a matrix for each baseline."""

    point: Ints
    factor: Floats | float


@dataclass(frozen=True, eq=False)
class Equations:
    """Linearised equations. Points are the stations, BETWEEN more, the ties and the geocentre."""

    node: Ints  # of each point; ``nodes`` for one that has no unknowns
    nodes: int
    free: Flags  # (nodes, 3): false for the idle unknowns
    basis: Floats  # (nodes, 3, 3): columns are the geocentric directions of the unknowns
    terms: list[Term]  # the first two are the end and the start; those of any ties are the last two
    design: sparse.bsr_matrix  # A
    transpose: sparse.bsr_matrix  # Aᵀ, which scipy would build anew at each use

    def normal_matrix(self, weight: sparse.bsr_matrix) -> sparse.bsr_matrix:
        normal = self.transpose @ (weight @ self.design)
        normal.sort_indices()
        if not self.free.all():
            rows = np.repeat(np.arange(self.nodes), np.diff(normal.indptr))
            normal.data[rows == normal.indices] += diagonal_matrices(~self.free)
        return normal


def usable_rows(network: Network) -> Flags:
    """Baselines with a vector and a covariance. Only those switched off may lack them."""
    baselines = network.baselines
    usable = np.isfinite(baselines.vector).all(axis=1) & positive_definite(baselines.covariance)
    usable &= baselines.start != baselines.end
    bad = np.flatnonzero(baselines.enabled & ~usable)
    message = tr(
        "Baseline {name} needs two different stations, a vector and a positive definite "
        "covariance. Correct it, apply an error model, or switch it off."
    )
    raise_problems([message.format(name=network.baseline_name(i)) for i in bad[:LISTED]], len(bad))
    if not baselines.enabled.any() and not network.is_mixed:
        raise InputError(
            tr("There is no enabled baseline. Check the table and its enabled column.")
        )
    return usable


def with_control_rows(network: Network, constraints: Constraints) -> Network:
    """The network with an observed position after its baselines for each weighted station."""
    stations, weighted = network.stations, np.flatnonzero(constraints.role == Role.WEIGHTED)
    if not len(weighted):
        return network
    extra = Baselines.of(
        np.full(len(weighted), ORIGIN),
        weighted,
        stations.xyz[weighted],
        stations.covariance[weighted],
        ids=stations.ids[weighted],
    )
    return replace(network, baselines=join(network.baselines, extra))


def settle(network: Network, constraints: Constraints, positions: Floats) -> Floats:
    """Move the part-held stations onto their plumb line or level surface."""
    role, ellipsoid = constraints.role, network.ellipsoid
    rows = np.flatnonzero((role == Role.HORIZONTAL) | (role == Role.VERTICAL))
    if not len(rows):
        return positions
    geodetic, level = ellipsoid.geodetic(positions[rows]), role[rows] == Role.VERTICAL
    geodetic[~level, :2] = network.stations.geodetic[rows[~level], :2]
    geodetic[level, 2] = held_heights(network, rows[level], geodetic[level])
    settled = positions.copy()
    settled[rows] = ellipsoid.geocentric(geodetic)
    return settled


def distortion(network: Network, positions: Floats, parameters: Floats) -> Floats:
    """What the rotation and scale add to each vector.

    The rotation is exact (Rodrigues): to first order, 100″ would pass for 0.1 ppm of scale.
    """
    turn, scale, vector = PPM * parameters[0], PPM * parameters[1, 0], _vectors(network, positions)
    half_turns, across = np.linalg.norm(turn) / np.pi, np.cross(turn, vector)
    turned = np.sinc(half_turns) * across + np.sinc(half_turns / 2) ** 2 / 2 * np.cross(
        turn, across
    )
    return turned + scale * (vector + turned)


def _vectors(network: Network, positions: Floats) -> Floats:
    """End minus start; zero for observed positions, which are in the frame of the control."""
    baselines = network.baselines
    vector = positions[baselines.end] - positions[baselines.start]
    return np.where(baselines.is_position[:, None], 0.0, vector)


def linearise(
    network: Network,
    constraints: Constraints,
    positions: Floats,
    rows: Flags,
    rotation_scale: bool,
    ties: Ties,
) -> Equations:
    """The equations of the chosen baselines at the given positions."""
    baselines, count = network.baselines, len(network.stations)
    others = np.append([rotation_scale, rotation_scale, False], constraints.observed[ties.station])
    solved = np.insert(constraints.observed & ~constraints.held, count, others)
    nodes = int(solved.sum())
    node = np.where(solved, np.cumsum(solved) - 1, nodes)

    free, basis = np.ones((nodes, 3), bool), np.tile(np.eye(3), (nodes, 1, 1))
    for role, directions in ((Role.HORIZONTAL, [0, 0, 1]), (Role.VERTICAL, [1, 1, 0])):
        chosen = np.flatnonzero(constraints.role == role)
        axes = network.ellipsoid.axes_at(positions[chosen])
        free[node[chosen]], basis[node[chosen]] = directions, transposed(axes) * directions

    end, start, first_tie = baselines.end.copy(), baselines.start.copy(), count + BETWEEN
    end[ties.rows] = start[ties.rows] = first_tie - 1
    terms = [Term(end, 1.0), Term(start, -1.0)]
    if rotation_scale:
        free[node[count + 1]] = basis[node[count + 1], 0] = [1, 0, 0]
        basis[node[count + 1], 1:] = 0
        factors = rotation_scale_design(PPM * _vectors(network, positions))
        for point, factor in enumerate(factors, count):
            terms.append(Term(np.full(len(baselines), point), factor))
    if len(ties):
        at = np.full((len(baselines), 2), first_tie - 1)
        at[: len(ties.at)] = first_tie + ties.at
        at[ties.rows, 1] = first_tie + np.arange(len(ties))
        terms += [Term(at[:, 1], 1.0), Term(at[:, 0], -1.0)]

    columns = np.stack([node[term.point] for term in terms], axis=1)
    present = (columns < nodes) & rows[:, None]
    row, which = np.nonzero(present)
    indices = columns[present]
    data = basis.take(indices, axis=0)
    signs = np.ones(len(terms))
    for k, term in enumerate(terms):
        if isinstance(term.factor, np.ndarray):
            data[which == k] = term.factor[row[which == k]]
        else:
            signs[k] = term.factor
    data *= signs[which, None, None]
    indptr = np.concatenate([[0], np.cumsum(present.sum(axis=1))])
    design = sparse.bsr_matrix(
        (data, indices, indptr), (3 * len(baselines), 3 * nodes), blocksize=(3, 3)
    )
    return Equations(node, nodes, free, basis, terms, design, design.T)
