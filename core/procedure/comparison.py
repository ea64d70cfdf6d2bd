"""Differences between two sets of coordinates, and between districts at their shared stations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from operator import itemgetter

import numpy as np

from ..adjustment import Datum, Settings
from ..adjustment.solution import solve
from ..arrays import Floats, Ints, Texts, texts, times
from ..geodesy import Ellipsoid, local_axes
from ..language import tr
from ..monitor import LOG, Monitor
from ..network import Network
from ..solver.machine import one_blas_thread
from .districts import group_rows, hold_one

MINIMAL = Settings(Datum.MINIMAL)
ALL_PAIRS = 10  # a station in more districts than this is compared with its first one only


@dataclass(frozen=True)
class Spread:
    """Of the sizes of some differences, in metres; NaN where there are none."""

    count: int
    mean: float
    rms: float
    maximum: float
    minimum: float

    @classmethod
    def of(cls, values: Floats) -> Spread:
        size = np.abs(values[np.isfinite(values)])
        if not len(size):
            return cls(0, *[float("nan")] * 4)
        figures = size.mean(), np.sqrt((size**2).mean()), size.max(), size.min()
        return cls(len(size), *map(float, figures))


@dataclass(frozen=True, eq=False)
class Differences:
    """Coordinates minus reference coordinates."""

    ids: Texts
    geodetic: Floats  # of the reference
    local: Floats  # (k, 3) east, north, up; NaN in a direction that either side lacks
    group: Texts  # the districts compared, or ""
    reference_group: Texts

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def distance(self) -> Floats:
        """Horizontal."""
        return np.hypot(self.local[:, 0], self.local[:, 1])

    @property
    def horizontal(self) -> Spread:
        return Spread.of(self.distance)

    @property
    def vertical(self) -> Spread:
        return Spread.of(self.local[:, 2])


def compare_positions(
    ids: Texts, geodetic: Floats, reference: Floats, ellipsoid: Ellipsoid
) -> Differences:
    """Compare rows of latitude, longitude and height. A missing height gives no up difference."""
    level = np.nan_to_num(np.where(np.isnan(reference[:, 2]), geodetic[:, 2], reference[:, 2]))
    here, there = (
        ellipsoid.geocentric(np.column_stack([g[:, :2], level])) for g in (geodetic, reference)
    )
    local = times(local_axes(reference), here - there)
    local[:, 2] = geodetic[:, 2] - reference[:, 2]
    blank = np.full(len(ids), "", dtype=object)
    return Differences(
        texts(ids), np.where(np.isnan(reference), geodetic, reference), local, blank, blank
    )


@one_blas_thread()
def compare_groups(
    network: Network, monitor: Monitor = LOG, merged: Floats | None = None
) -> Differences:
    """Adjust each district with one station held, and compare the stations that they share.

    ``merged`` is the whole network's minimally constrained solution, if it is already at hand,
    as X, Y, Z. It and the differences (east, north, up) are in metres.
    Two campaigns put B 10 mm apart:

    >>> stations = core.Stations.of(["A", "B"], [[6378137, 0, 0], [np.nan] * 3], [1, 0])
    >>> vectors, covariance = [[0, 100.00, 0], [0, 100.01, 0]], [0.005**2 * np.eye(3)] * 2
    >>> both = core.Baselines.of([0, 0], [1, 1], vectors, covariance, group=["old", "new"])
    >>> print(f"{compare_groups(Network(stations, both)).horizontal.maximum:.3f} m")
    0.010 m
    """
    if merged is None:
        merged = solve(hold_one(network), MINIMAL, monitor.part(0, 0.4, True)).positions[:-1]
    groups = group_rows(network)
    found: dict[int, list[tuple[str, Floats]]] = {}
    if len(groups) > 1:
        named, each = list(groups), _in_own_groups(network, list(groups.values()), merged, monitor)
        for number, station, position in sorted(each, key=itemgetter(0)):
            found.setdefault(station, []).append((named[number], position))

    pairs = [
        (station, first, second)
        for station, seen in sorted(found.items())
        for first, second in (
            combinations(seen, 2) if len(seen) <= ALL_PAIRS else ((seen[0], x) for x in seen[1:])
        )
    ]
    if not pairs:
        monitor.note(tr("No two groups share a station, so there are no districts to compare."))
    ellipsoid = network.ellipsoid
    earlier, later = (
        ellipsoid.geodetic(np.reshape(side, (-1, 3)))
        for side in ([first[1] for _, first, _ in pairs], [second[1] for _, _, second in pairs])
    )
    ids = network.stations.ids[[station for station, _, _ in pairs]]
    plain = compare_positions(ids, later, earlier, ellipsoid)
    names = texts(second[0] for _, _, second in pairs), texts(first[0] for _, first, _ in pairs)
    return Differences(plain.ids, plain.geodetic, plain.local, *names)


def _in_own_groups(
    network: Network, groups: list[Ints], merged: Floats, monitor: Monitor
) -> Iterator[tuple[int, int, Floats]]:
    """The number of a group, one of its stations, and where that group alone puts it.

    The groups are solved side by side, but for those that observed positions would join.
    """
    joined = [bool(network.baselines.is_position[rows].any()) for rows in groups]
    batches = [[number] for number in range(len(groups)) if joined[number]]
    batches.append([number for number in range(len(groups)) if not joined[number]])
    for done, numbers in enumerate(filter(None, batches)):
        monitor.tick(0.4 + 0.6 * done / len(batches))
        apart = np.repeat(numbers, [len(groups[number]) for number in numbers])
        part, stations = network.subnetwork(np.concatenate([groups[k] for k in numbers]), apart)
        xyz = solve(hold_one(part, merged[stations]), MINIMAL, monitor.quiet()).positions[:-1]
        group = np.zeros(len(stations) + 1, int)
        group[part.baselines.start] = group[part.baselines.end] = apart
        placed = np.flatnonzero(np.isfinite(xyz[:, 0]))
        yield from zip(group[placed].tolist(), stations[placed].tolist(), xyz[placed])
