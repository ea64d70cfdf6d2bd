"""The errors of occupations, as unknowns.

An occupation with set-up sigmas is a node: the offset of the antenna from where the field sheet
puts it. Its baselines observe that offset too, and a *tie* observes it to be zero. So the degrees
of freedom stay the same, testing the tie tests the occupation, and an occupation is switched off
by switching off its tie.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..arrays import Flags, Floats, Ints, diagonal_matrices, propagate, trace, transposed
from ..errors import name_list
from ..language import tr
from ..monitor import Monitor
from ..network import Baselines, Correlations, Network, join
from ..network.occupations import NONE, Occupations, find_occupations
from ..network.topology import approximate_positions, components
from .weights import cross_covariances

TINY = 1e-4  # of its baselines' variance: a tie this firm changes nothing, but can still be tested
LOOSE = 30.0  # m: a tie this loose holds nothing


@dataclass(frozen=True, eq=False)
class Ties:
    """The occupations that are nodes. Their rows follow the network's baselines."""

    occupations: Occupations | None  # all that the network has; None if none is a node
    chosen: Ints  # which of them
    at: Ints  # (m, 2) the tie at the start and the end of each baseline, or NONE
    station: Ints

    def __len__(self) -> int:
        return len(self.chosen)

    @property
    def rows(self) -> slice:
        return slice(len(self.at), len(self.at) + len(self))

    def in_use(self, baselines: Baselines) -> Flags:
        """Which of the baselines, and then of the ties, are switched on."""
        on = np.ones(len(self) + 1, bool)
        on[self.at[baselines.off_mark]] = False
        return np.append(baselines.enabled, on[:-1])

    def at_ends(self, values: Floats, absent: float = 0.0) -> Floats:
        """Values of the ties, as (m, 2, …) for the ends of the baselines."""
        return np.concatenate([values, np.full((1, *values.shape[1:]), absent)])[self.at]

    def moved(self, offsets: Floats) -> Floats:
        """What (k, 3) offsets of the antennas add to the baselines, and then to the ties."""
        ends = self.at_ends(offsets)
        return np.vstack([ends[:, 1] - ends[:, 0], offsets])

    def links(self, baselines: Baselines, stations: int) -> tuple[int, Ints, Ints]:
        """The graph of baselines and ties: its size, and the two ends of each."""
        size, nodes = stations + 1 + len(self), stations + 1 + np.arange(len(self))
        marks = np.column_stack([baselines.start % (stations + 1), baselines.end])[: len(self.at)]
        start, end = np.where(self.at == NONE, marks, stations + 1 + self.at).T
        return size, np.append(start, self.station), np.append(end, nodes)


def find_ties(baselines: Baselines, known: Occupations | None = None) -> Ties:
    wanted = baselines.off_mark
    if baselines.setup.any():
        wanted = wanted | (baselines.setup[:, :, 0] + baselines.setup[:, :, 1] > 0)
    if not wanted.any():
        none = np.zeros(0, int)
        return Ties(None, none, np.broadcast_to(NONE, wanted.shape), none)
    occupations = known or find_occupations(baselines)
    chosen = np.flatnonzero(occupations.count(wanted))
    number = np.full(len(occupations) + 1, NONE)
    number[chosen] = np.arange(len(chosen))
    return Ties(occupations, chosen, number[occupations.at], occupations.station[chosen])


def testable(network: Network, ends: Flags) -> Network:
    """The network with a tie at each of the (m, 2) ends, which adds no error where it had none."""
    baselines = network.baselines
    lacking = ends & ~baselines.setup.any(axis=2)
    if not lacking.any():
        return network
    setup = np.where(lacking[:, :, None], np.finfo(float).tiny, baselines.setup)
    return network.with_baselines(setup=setup)


def as_correlated(network: Network) -> Network:
    """The same weights without ties, as other programs need them: in covariances and correlations.

    An occupation of k baselines takes k² blocks. One that is switched off gets a sigma of LOOSE.
    """
    baselines, pairs, ties = network.baselines, network.correlations, find_ties(network.baselines)
    if ties.occupations is None:
        return network
    count, setup = len(baselines), np.where(baselines.off_mark[:, :, None], LOOSE, baselines.setup)
    sigma = ties.occupations.greatest(setup)[ties.chosen]
    axes = network.ellipsoid.axes_at(approximate_positions(network)[ties.station])
    roots = np.nan_to_num(transposed(axes)) * sigma[:, None, [0, 0, 1]]
    row, end = np.nonzero(ties.at != NONE)
    shared = _blocks(
        row, ties.at[row, end], roots[ties.at[row, end]] * (2 * end - 1)[:, None, None], count
    )
    cross = _blocks(pairs.row, pairs.column, cross_covariances(network), count, count)
    joint = (shared @ shared.T + cross + cross.T).tobsr((3, 3))
    row, column = np.repeat(np.arange(count), np.diff(joint.indptr)), joint.indices
    covariance = baselines.covariance.copy()
    covariance[row[row == column]] += joint.data[row == column]
    plain = replace(
        baselines,
        covariance=covariance,
        stated=covariance,
        weighting=np.zeros(count, int),
        setup=np.zeros(0),
        off_mark=np.zeros(0, bool),
    )
    above = row < column
    return replace(
        network,
        baselines=plain,
        correlations=Correlations(row[above], column[above], joint.data[above]),
    )


def _blocks(
    row: Ints, column: Ints, data: Floats, rows: int, columns: int = 0
) -> sparse.bsr_matrix:
    order = np.argsort(row, kind="stable")
    indptr = np.searchsorted(row[order], np.arange(rows + 1))
    shape = 3 * rows, 3 * (columns or int(column.max()) + 1)
    return sparse.bsr_matrix((data[order], column[order], indptr), shape, blocksize=(3, 3))


def with_tie_rows(network: Network, ties: Ties, positions: Floats, monitor: Monitor) -> Network:
    """The network with a row for each tie: a zero vector from its mark to the same mark."""
    if ties.occupations is None:
        return network
    baselines, occupations = network.baselines, ties.occupations
    best = np.fmin(occupations.least(trace(baselines.covariance)[:, None] / 3), 1.0)
    variance = np.maximum(occupations.greatest(baselines.setup) ** 2, TINY * best)[ties.chosen]
    axes = network.ellipsoid.axes_at(positions[ties.station])
    covariance = propagate(transposed(axes), diagonal_matrices(variance[:, [0, 0, 1]]))

    off = (occupations.count(baselines.off_mark) > 0) & (occupations.count(baselines.enabled) > 0)
    on = _keeping_placed(network, ties, ~off[ties.chosen], monitor)
    rows = Baselines.of(
        ties.station,
        ties.station,
        np.zeros((len(ties), 3)),
        covariance,
        ids=network.stations.ids[ties.station],
        enabled=on & np.isfinite(positions[ties.station, 0]),
    )
    return replace(network, baselines=join(baselines, rows))


def _keeping_placed(network: Network, ties: Ties, on: Flags, monitor: Monitor) -> Flags:
    """The ties that are on, and those others without which a station would have no position."""
    if on.all():
        return on
    size, start, end = ties.links(network.baselines, len(network.stations))
    used = np.append(network.baselines.enabled, on)
    part = components(size, start[used], end[used])
    needed = ~on & (part[start[ties.rows]] != part[end[ties.rows]])
    if needed.any():
        text = tr(
            "Occupations of {names} are switched off in the column off_mark, but nothing else "
            "connects the network there, so they were used. Observe these stations again."
        )
        names = network.stations.ids[np.unique(ties.station[needed])]
        monitor.warn(text.format(names=name_list(names)))
    return on | needed
