"""Networks set up for a minimally constrained adjustment: the whole, or district by district."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.datum import with_control_heights
from ..arrays import Floats, Ints
from ..errors import DatumError, name_list
from ..language import tr
from ..network import ORIGIN, Network, Role, Stations
from ..network.topology import approximate_positions, joined, observed, parts


@dataclass(frozen=True, eq=False)
class District:
    name: str
    rows: Ints  # of its baselines in the whole network
    network: Network  # with one station held


def hold_one(network: Network, positions: Floats | None = None) -> Network:
    """Hold one station in each part: its first control station, or else the one nearest its centre.

    That one takes its place from ``positions``, by default the approximate ones.
    """
    network = with_control_heights(network)
    stations, seen = network.stations, observed(network)[:-1]
    labels = parts(network, network.baselines.enabled)
    part = labels[:-1]
    control = seen & stations.positioned & np.isin(stations.role, (Role.FIXED, Role.WEIGHTED))
    positions = approximate_positions(network)[:-1] if positions is None else positions
    lost = seen & ~joined(labels, np.flatnonzero(np.isfinite(positions[:, 0])))[:-1]
    if lost.any():
        text = tr(
            "None of these stations has a position: {names}. Give at least an approximate one for "
            "one of them, or connect them to the rest."
        )
        raise DatumError(text.format(names=name_list(stations.ids[lost])))

    known = np.nan_to_num(positions)
    centre = np.column_stack([np.bincount(part, x) / np.bincount(part).clip(1) for x in known.T])
    distance = np.linalg.norm(positions - centre[part], axis=1)
    order = np.argsort(np.where(control, -1.0, distance), kind="stable")
    order = order[seen[order] & (control | (part != labels[ORIGIN]))[order]]
    held = order[np.unique(part[order], return_index=True)[1]]

    xyz, role = stations.xyz.copy(), np.zeros(len(stations), int)
    xyz[held], role[held] = np.where(control[held, None], xyz[held], positions[held]), Role.FIXED
    kept = Stations.of(
        stations.ids,
        xyz,
        role,
        geodetic=stations.geodetic,
        elevation=stations.elevation,
        ellipsoid=network.ellipsoid,
        setup=stations.setup,
    )
    return replace(network, stations=kept)


def group_rows(network: Network) -> dict[str, Ints]:
    """The rows of each group that has an enabled baseline, in order of first appearance."""
    baselines = network.baselines
    names = list(dict.fromkeys(baselines.group.tolist()))
    number = dict(zip(names, range(len(names))))
    label = np.array([number[name] for name in baselines.group.tolist()], dtype=int)
    split = np.split(np.argsort(label, kind="stable"), np.cumsum(np.bincount(label))[:-1])
    return {name: rows for name, rows in zip(names, split) if baselines.enabled[rows].any()}


def districts(network: Network, positions: Floats) -> Iterator[District]:
    """Each group as a network of its own; ``positions`` place those that have no control."""
    for name, rows in group_rows(network).items():
        part, stations = network.subnetwork(rows)
        yield District(name, rows, hold_one(part, positions[stations]))
