"""The errors that stations inherit from held control which states an uncertainty.

Holding it gives the coordinates. Each of its independent errors, of one sigma, then moves every
station by a known amount, and the squares of those moves add to the covariances.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, propagate, trace, transposed
from ..monitor import Monitor
from ..network import Role, is_control
from .settings import Datum, Settings
from .solution import Solution

BATCH = 16  # control stations solved for at once


def uncertain_control(solution: Solution) -> Ints:
    """The held stations that state an uncertainty."""
    role, stated = solution.constraints.role[:-1], solution.network.stations.covariance
    rows = np.flatnonzero(is_control(role) & (role != Role.WEIGHTED) & (trace(stated) > 0))
    if not len(rows):
        return rows
    return rows[trace(_as_held(solution, rows)) > 1e-6 * trace(stated[rows])]  # else rounding


def _as_held(solution: Solution, control: Ints) -> Floats:
    """The stated covariances, in the directions that are held."""
    network, role = solution.network, solution.constraints.role[control]
    axes = network.ellipsoid.axes_at(solution.positions[control])
    axes[role == Role.HORIZONTAL, 2] = axes[role == Role.VERTICAL, :2] = 0
    return propagate(transposed(axes) @ axes, network.stations.covariance[control])


def inherited_moves(solution: Solution, control: Ints, monitor: Monitor) -> Iterator[Floats]:
    """Batches of (stations + 1, 3, k): the geocentric moves of the stations and the geocentre."""
    baselines, count = solution.network.baselines, len(solution.network.stations)
    variances, directions = np.linalg.eigh(_as_held(solution, control))
    errors = directions * np.sqrt(variances.clip(0))[:, None, :]

    for first in range(0, len(control), BATCH):
        stations = control[first : first + BATCH]
        own = np.zeros((count + 1, 3, len(stations), 3))
        own[stations, :, np.arange(len(stations))] = errors[first : first + BATCH]
        given = own.reshape(count + 1, 3, -1)
        rows = np.flatnonzero(np.isin(baselines.start, stations) | np.isin(baselines.end, stations))
        change = given[baselines.start[rows]] - given[baselines.end[rows]]
        change = sparse.csr_matrix(change.reshape(3 * len(rows), given.shape[2]))
        moves = solution.response(rows, change, monitor)
        if sights := solution.sights:
            moves -= solution.moved_by(sights.pull(sights.change_by(given)), monitor)
        given[:count] += moves
        yield given


def inherited_covariances(
    solution: Solution, settings: Settings, monitor: Monitor
) -> tuple[Floats, Floats] | None:
    """In m²: geocentric of the stations, and local between the ends of the baselines."""
    if settings.datum != Datum.CONSTRAINED or not len(control := uncertain_control(solution)):
        return None
    network, count = solution.network, len(solution.ties.at)
    absolute, relative = np.zeros((len(network.stations), 3, 3)), np.zeros((count, 3, 3))
    for moves in inherited_moves(solution, control, monitor):
        apart = moves[network.baselines.end[:count]] - moves[network.baselines.start[:count]]
        absolute += moves[:-1] @ transposed(moves[:-1])
        relative += apart @ transposed(apart)
    return absolute, propagate(solution.axes[:count], relative)
