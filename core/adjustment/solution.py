"""Solving the normal equations."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from scipy import sparse

from ..arrays import Flags, Floats, Ints, by_element, times
from ..errors import NumericalError
from ..language import tr
from ..monitor import Monitor
from ..network import ORIGIN, Network, Role
from ..network.occupations import Occupations
from ..network.topology import approximate_positions, baseline_axes
from ..solver.cholesky import Cholesky, NotPositiveDefinite
from ..solver.fronts import Analysis, analyse
from ..solver.machine import free_memory
from .datum import Constraints, check_rotation_scale, constraints_for
from .equations import Equations, distortion, linearise, settle, usable_rows, with_control_rows
from .settings import Datum, Settings
from .ties import Ties, find_ties, with_tie_rows
from .weights import Blocks, block_matrix, weight_blocks

if TYPE_CHECKING:
    from .terrestrial.rows import Rows

SETTLED = 1e-4  # m or ppm; after a smaller step, what the equations neglect is below a micrometre
BYTES_PER_BASELINE = 700  # of the statistics still to come when the factor is started


@dataclass(frozen=True, eq=False)
class Solution:
    """Coordinates and residuals, with the equations and the factor that gave them."""

    network: Network  # after the user's baselines, a row for each tie and each weighted station
    constraints: Constraints
    ties: Ties
    equations: Equations
    blocks: list[Blocks]
    weight: sparse.bsr_matrix  # P
    normal: sparse.bsr_matrix  # N
    factor: Cholesky
    positions: Floats  # of the stations and the geocentre; NaN for the unobserved
    rotation_scale: Floats  # (2, 3) rotations, and the scale followed by zeros, in 10⁻⁶
    residuals: Floats  # adjusted minus observed; predicted where a baseline is switched off
    weighted_residuals: Floats  # P v
    sights: Rows | None = None  # the equations and residuals of any observations

    @property
    def vtpv(self) -> float:
        vectors = float(np.nansum(self.residuals * self.weighted_residuals))
        return max(vectors + (self.sights.vtpv if self.sights else 0), 0.0)

    @property
    def unknowns(self) -> int:
        return int(self.equations.free.sum())

    @property
    def dof(self) -> int:
        others = int(self.sights.used.sum()) + len(self.sights.pins) if self.sights else 0
        return 3 * int(self.network.baselines.enabled.sum()) + others - self.unknowns

    @cached_property
    def axes(self) -> Floats:
        """East, north and up of each row."""
        return by_element(baseline_axes(self.network, self.positions))

    @property
    def control_rows(self) -> slice:
        """Those of the weighted stations."""
        return slice(self.ties.rows.stop, None)

    def response(self, rows: Ints, change: sparse.spmatrix, monitor: Monitor) -> Floats:
        """(n, 3, k) how the stations move when the vectors of some rows change by (3r, k)."""
        equations, places = self.equations, (3 * rows[:, None] + np.arange(3)).ravel()
        entries = change.tocoo()
        shape = self.weight.shape[0], change.shape[1]
        change = sparse.csr_matrix((entries.data, (places[entries.row], entries.col)), shape)
        return self.moved_by((equations.transpose @ (self.weight @ change)).toarray(), monitor)

    def moved_by(self, right: Floats, monitor: Monitor) -> Floats:
        """(n, 3, k) the moves of the stations for k right-hand sides of the normal equations."""
        equations, width = self.equations, right.shape[1]
        moves = np.zeros((equations.nodes + 1, 3, width))
        moves[:-1] = equations.basis @ self.factor.solve(right, monitor).reshape(-1, 3, width)
        return moves[equations.node[: len(self.network.stations)]]


def solve(
    network: Network, settings: Settings, monitor: Monitor, like: Solution | None = None
) -> Solution:
    """Adjust the coordinates. What an earlier solution knows of the pattern is used again."""
    usable = usable_rows(network)
    constraints = constraints_for(network, settings.datum, monitor)
    monitor.tick()
    alike = (
        like
        if like and like.sights is None and _same_unknowns(network, constraints, like)
        else None
    )
    positions = alike.positions if alike else _starting_positions(network, constraints)
    if settings.rotation_scale:
        check_rotation_scale(network, constraints, positions)
    analysis = like.factor.analysis if like else None
    if like:
        like.factor.release()
    network, ties, rows, blocks, weight = weighted_rows(
        network, constraints, positions, usable, like, monitor
    )
    baselines, count = network.baselines, len(network.stations)

    # Only level surfaces and rotations make the equations curved.
    linear = not settings.rotation_scale and not (constraints.role == Role.VERTICAL).any()
    parameters: Floats = np.zeros((2, 3))
    for _ in range(20):
        positions = settle(network, constraints, positions)
        if linear and alike and _same_rows(network, ties, rows, alike):
            equations = alike.equations
        else:
            turned = settings.rotation_scale
            equations = linearise(network, constraints, positions, rows, turned, ties)
        normal = equations.normal_matrix(weight)
        monitor.tick(0.1)
        if analysis is None or not analysis.fits(normal):
            analysis = analyse(normal, monitor)
            check_memory(analysis, len(baselines))
        factor = factorise(network, equations, normal, analysis, monitor.part(0.3, 1.0))

        residuals = misclosures(network, positions, parameters, settings.rotation_scale)
        if alike and equations is alike.equations and len(ties):  # a short step needs no refining
            residuals[: ties.rows.stop] += ties.moved(np.nan_to_num(alike.residuals[ties.rows]))
        step, residuals = _correct(equations, weight, factor, residuals, rows, monitor)
        parameters = parameters + step[count : count + 2]
        positions = positions + np.delete(step, slice(count, -1), axis=0)
        if linear or np.abs(step[: count + 2]).max() < SETTLED:  # the ties start afresh each time
            break
    else:
        raise NumericalError(
            tr("The adjustment does not converge. Remove the gross outliers first.")
        )

    if settings.datum == Datum.FREE:
        positions = _centred(network, constraints, positions)
    weighted = (weight @ residuals.ravel()).reshape(-1, 3)
    residuals[~rows] = np.nan
    return Solution(
        network,
        constraints,
        ties,
        equations,
        blocks,
        weight,
        normal,
        factor,
        positions,
        parameters,
        residuals,
        weighted,
    )


def _same_unknowns(network: Network, constraints: Constraints, like: Solution) -> bool:
    """Whether an earlier solution held the same stations, all in full, at the same places."""
    held, then = constraints.held[:-1], like.constraints
    return (
        np.isin(constraints.role, (Role.FREE, Role.FIXED)).all().item()
        and all(
            np.array_equal(getattr(constraints, n), getattr(then, n))
            for n in ("role", "held", "observed")
        )
        and bool(constraints.held[ORIGIN] or not constraints.observed[ORIGIN])
        and np.array_equal(network.stations.xyz[held], like.positions[:-1][held])
    )


def _same_rows(network: Network, ties: Ties, rows: Flags, like: Solution) -> bool:
    now, then = network.baselines, like.network.baselines
    pairs = (now.start, then.start), (now.end, then.end), (ties.at, like.ties.at)
    return (
        len(like.equations.terms) == 2 + 2 * bool(len(ties))  # no rotation and scale
        and all(np.array_equal(*pair) for pair in pairs)
        and np.array_equal(rows, np.isfinite(like.residuals[:, 0]))
    )


def weighted_rows(
    network: Network,
    constraints: Constraints,
    positions: Floats,
    usable: Flags,
    like: Solution | None,
    monitor: Monitor,
) -> tuple[Network, Ties, Flags, list[Blocks], sparse.bsr_matrix]:
    """The network with its rows of ties and control, the rows that have equations, and P."""
    ties = find_ties(network.baselines, _known_occupations(network, like))
    network = with_control_rows(with_tie_rows(network, ties, positions, monitor), constraints)
    baselines = network.baselines
    # Baselines that are switched off stay in the pattern, without weight, so they can be tested.
    placed = np.isfinite(positions[:, 0])
    rows = np.append(usable, np.ones(len(baselines) - len(usable), bool))
    rows &= placed[baselines.start] & placed[baselines.end]
    blocks = weight_blocks(network, rows, monitor)
    weight = block_matrix(blocks, [chunk.weight for chunk in blocks], len(baselines))
    return network, ties, rows, blocks, weight


def misclosures(network: Network, positions: Floats, parameters: Floats, turned: bool) -> Floats:
    """Computed less observed vectors; ``turned`` with the rotation and scale."""
    baselines = network.baselines
    gaps = positions[baselines.end] - positions[baselines.start] - baselines.vector
    return gaps + distortion(network, positions, parameters) if turned else gaps


def _known_occupations(network: Network, like: Solution | None) -> Occupations | None:
    if like is None or like.ties.occupations is None:
        return None
    now, then, count = network.baselines, like.network.baselines, len(like.ties.at)
    columns = ("start", "end", "session")
    same = all(np.array_equal(getattr(now, name), getattr(then, name)[:count]) for name in columns)
    return like.ties.occupations if same else None


def _starting_positions(network: Network, constraints: Constraints) -> Floats:
    """Carried from the held stations alone, so that no other given position affects the result."""
    held = constraints.held[:-1]
    role = np.where(constraints.role[:-1] == Role.DATUM, Role.FREE, constraints.role[:-1])
    role[role == Role.VERTICAL] = Role.FREE  # a benchmark's horizontal position may be anything
    positions = approximate_positions(network.with_roles(np.where(held, Role.FIXED, role)))
    positions[~constraints.observed] = np.nan
    positions[ORIGIN] = 0.0
    return positions


def check_memory(analysis: Analysis, baselines: int) -> None:
    needed, free = analysis.bytes_needed + BYTES_PER_BASELINE * baselines, free_memory()
    if needed > free:
        raise NumericalError(
            tr(
                "This adjustment needs about {needed:.1f} GB more memory, and {free:.1f} GB are "
                "free. Close other programs, or adjust the network in parts."
            ).format(needed=needed / 1e9, free=free / 1e9)
        )


def factorise(
    network: Network,
    equations: Equations,
    normal: sparse.bsr_matrix,
    analysis: Analysis,
    monitor: Monitor,
) -> Cholesky:
    try:
        return Cholesky(normal, analysis, monitor)
    except NotPositiveDefinite as failure:
        raise ill_conditioned(network, equations, failure.node) from None


def ill_conditioned(network: Network, equations: Equations, node: int) -> NumericalError:
    return NumericalError(
        tr(
            "The equations cannot be solved reliably near station {name}: its baselines are far "
            "more precise than its tie to the control. Check their covariances and units."
        ).format(name=station_of(network, equations, node))
    )


def station_of(network: Network, equations: Equations, node: int) -> str:
    """The station of a node; the last station stands in for the nodes that are not stations."""
    point = int(np.flatnonzero(equations.node == node)[0])
    return str(network.stations.ids[min(point, len(network.stations) - 1)])


def _correct(
    equations: Equations,
    weight: sparse.bsr_matrix,
    factor: Cholesky,
    gaps: Floats,
    rows: Flags,
    monitor: Monitor,
) -> tuple[Floats, Floats]:
    """The corrections to all points, and the residuals that they leave.

    The solution is refined while rounding could matter: after a step of kilometres, caused by a
    gross error, or where weights differ by many orders of magnitude.
    """
    design = equations.design
    residuals = np.where(rows[:, None], gaps, 0.0).ravel()
    total = np.zeros(design.shape[1])
    for _ in range(10):
        step = -factor.solve(equations.transpose @ (weight @ residuals), monitor)
        total += step
        residuals += design @ step
        if np.abs(step).max(initial=0) * factor.lost_precision < 1e-9:  # the last bit of X
            break
    moves = np.vstack([times(equations.basis, total.reshape(-1, 3)), np.zeros(3)])
    return moves[equations.node], residuals.reshape(-1, 3)


def _centred(network: Network, constraints: Constraints, positions: Floats) -> Floats:
    """Shift each part so that its datum stations keep their mean given position."""
    datum, part = np.flatnonzero(constraints.role == Role.DATUM), constraints.part
    shift = np.zeros((part.max() + 1, 3))
    np.add.at(shift, part[datum], network.stations.xyz[datum] - positions[datum])
    shift /= np.bincount(part[datum], minlength=len(shift)).clip(1)[:, None]
    return positions + shift[part]
