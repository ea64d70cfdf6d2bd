"""The network as a graph: its parts, and positions carried along its baselines.

Arrays of *points* have one entry per station and a last one for the geocentre, so that the index
``ORIGIN`` (−1) of an observed position needs no special case.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Flags, Floats, Ints
from .records import Network


def components(count: int, start: Ints, end: Ints) -> Ints:
    """A label for each of ``count`` things, equal for those that the links join."""
    links = sparse.coo_matrix((np.ones(len(start)), (start, end)), (count, count))
    return csgraph.connected_components(links, directed=False)[1]


def parts(network: Network, rows: Flags) -> Ints:
    """For each point, the label of the part that the chosen baselines join it to."""
    baselines = network.baselines
    count = len(network.stations) + 1
    return components(count, baselines.start[rows] % count, baselines.end[rows])


def joined(part: Ints, chosen: Flags | Ints | int) -> Flags:
    """The points that are in one part with any of the chosen ones."""
    reached = np.zeros(len(part), bool)
    reached[part[chosen]] = True
    return reached[part]


def observed(network: Network, rows: Flags | None = None) -> Flags:
    """The points that the chosen baselines touch; by default, the enabled ones."""
    baselines = network.baselines
    rows = baselines.enabled if rows is None else rows
    touched = np.zeros(len(network.stations) + 1, bool)
    touched[baselines.start[rows]] = touched[baselines.end[rows]] = True
    return touched


def pair_keys(network: Network) -> Ints:
    """A number for each baseline, the same for all between one pair of points."""
    start, end = network.baselines.start.astype(np.int64) + 1, network.baselines.end + 1
    return np.minimum(start, end) * (len(network.stations) + 1) + np.maximum(start, end)


def spanning_forest(count: int, start: Ints, end: Ints, roots: Ints) -> Ints:
    """Each point's predecessor on its shortest way from a root.

    A last, extra point stands above the roots, and is their predecessor; the unreached have none,
    which is a negative number.
    """
    ends = (
        np.concatenate([start, end, np.full(len(roots), count)]),
        np.concatenate([end, start, roots]),
    )
    links = sparse.csr_matrix((np.ones(len(ends[0])), ends), (count + 1, count + 1))
    return csgraph.breadth_first_order(links, count)[1].astype(int)


def bridges(count: int, start: Ints, end: Ints) -> Flags:
    """The links that lie in no loop.

    Each link outside a spanning forest sends a flow of random size back through the forest. The
    links that then carry none are in no loop; in 64 bits, flows do not cancel by chance.
    """
    above = spanning_forest(count, start, end, np.unique(components(count, start, end), True)[1])
    lower = np.where(above[end] == start, end, np.where(above[start] == end, start, count))
    links, link_above = np.arange(len(start)), np.zeros(count + 1, int)
    link_above[lower] = links  # one of any parallel links
    in_forest = (link_above[lower] == links) & (lower < count)
    flow = np.random.default_rng(0).integers(1, 2**63, len(start)) * ~in_forest
    carried = _sums(start, flow, count + 1) - _sums(end, flow, count + 1)
    above[above < 0] = count
    while (above != count).any():  # each pass doubles the depth of the subtrees summed
        carried += _sums(above, carried, count + 1)
        above = above[above]
    return in_forest & (carried[lower] == 0)


def _sums(places: Ints, values: Ints, count: int) -> Ints:
    """As ``np.bincount``, but in whole numbers; ``np.add.at`` is slow before numpy 1.25."""
    columns = np.arange(len(places) + 1)
    return sparse.csc_matrix((values, places, columns), (count, len(places))) @ np.ones_like(values)


def carry_positions(network: Network, known: Floats, rows: Flags) -> Floats:
    """Fill in the points' positions from the known ones, along the fewest baselines."""
    baselines = network.baselines
    start, end = baselines.start[rows] % len(known), baselines.end[rows]
    return carry(known, start, end, baselines.vector[rows])


def from_nearest(network: Network, values: Floats) -> Floats:
    """Fill in the stations' values from the one that is the fewest observations away."""
    baselines, found = network.baselines, network.observations
    vectors, (start, end) = baselines.used_vectors, found.links(found.enabled)
    start, end = np.append(start, baselines.start[vectors]), np.append(end, baselines.end[vectors])
    rows = values.reshape(len(values), -1)
    return carry(rows, start, end, np.zeros((len(start), rows.shape[1]))).reshape(values.shape)


def carry(known: Floats, start: Ints, end: Ints, vector: Floats) -> Floats:
    """Fill in the unknown rows by adding differences, end less start, along the fewest links."""
    count, roots = len(known), np.flatnonzero(np.isfinite(known).all(axis=1))
    above = spanning_forest(count, start, end, roots)

    step = np.full((count + 1, known.shape[1]), np.nan)
    forward, backward = above[end] == start, above[start] == end
    step[end[forward]], step[start[backward]] = vector[forward], -vector[backward]
    step[roots], step[count] = known[roots], 0.0
    above[above < 0] = count
    while (above != count).any():  # each pass doubles the length of path summed
        step += step[above]
        above = above[above]
    return step[:count]


def approximate_positions(network: Network) -> Floats:
    """A position for each point, good to the misclosures of the network; NaN where none follows.

    Control is trusted first, so the rough positions of other stations matter only without it.
    """
    stations, baselines = network.stations, network.baselines
    rough, positioned = stations.xyz.copy(), stations.positioned
    partial = stations.geodetic[~positioned]
    partial[:, 2] = np.nan_to_num(stations.elevation[~positioned])
    rough[~positioned] = network.ellipsoid.geocentric(partial)
    usable = np.all(np.isfinite(baselines.vector), axis=1)

    positions = np.full((len(stations) + 1, 3), np.nan)
    positions[-1] = 0.0
    for trusted in (stations.control & positioned, stations.control, True):
        wanted = np.isnan(positions[:-1, 0]) & trusted
        positions[:-1][wanted] = rough[wanted]
        positions = carry_positions(network, positions, baselines.enabled & usable)
        if not np.isnan(positions).any():
            return positions
    return carry_positions(network, positions, usable)


def baseline_axes(network: Network, positions: Floats, rows: Ints | slice = slice(None)) -> Floats:
    """East, north and up at the middle of each baseline, or at an observed position."""
    start, end = network.baselines.start[rows], network.baselines.end[rows]
    return network.ellipsoid.axes_at(
        (positions[np.where(start < 0, end, start)] + positions[end]) / 2
    )
