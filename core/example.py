"""A simulated network over Korea, in the shape of the second-order network of the paper.

Nothing in it was observed. The counts are the paper's; places, names and errors are made up.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import scipy  # its submodules load on first use, which keeps them out of every other run

from .arrays import Floats, Ints, propagate, times, transposed
from .geodesy import GRS80, local_axes
from .language import tr
from .network import Baselines, Network, Role, Stations
from .procedure.error_model import LengthModel

CRS = "EPSG:5179"  # Korea's unified grid, which covers the islands too
SEED = 8
STATIONS, BLUNDERS, DISPLACED = 214, 23, 10  # the last is the index of the moved control station
DISPLACEMENT = np.array([0.075, -0.03, 0.04])  # m east, north, up

# Between the two epochs: where the nearest stations moved, and by how many metres east, north, up.
_MOVEMENTS = [
    (37.4, 128.6, 3, (0.11, -0.06, -0.05)),
    (35.8, 126.9, 1, (0.0, 0.0, -0.25)),
    (35.6, 128.4, 1, (-0.08, -0.09, 0.0)),
]

# Latitude and longitude: a rough outline of the mainland, and the control stations.
_OUTLINE = [
    (37.75, 126.6), (38.25, 127.2), (38.3, 128.1), (38.5, 128.4), (37.3, 129.25), (36.05, 129.45),
    (35.15, 129.15), (34.8, 128.5), (34.65, 127.5), (34.35, 126.5), (34.8, 126.25), (35.9, 126.65),
    (36.8, 126.25), (37.1, 126.75),
]  # fmt: skip
_CONTROL = [
    (37.28, 127.05), (33.5, 126.53), (36.63, 127.46), (35.17, 128.05), (35.84, 127.14),
    (37.75, 128.85), (35.18, 126.91), (36.78, 126.49), (36.38, 128.14), (37.63, 127.08),
    (37.16, 128.98), (35.91, 128.8), (37.34, 127.95), (36.95, 129.3),
]  # fmt: skip
# Groups of islands: centre, radius in km, stations, and ties to the rest.
_ISLANDS = [
    (33.36, 126.55, 20, 6, 6), (37.5, 130.87, 5, 3, 4), (37.24, 131.87, 0, 1, 4),
    (37.9, 124.7, 8, 4, 5), (34.68, 125.3, 11, 3, 4), (34.15, 127.2, 14, 3, 4),
    (37.1, 126.05, 12, 3, 4), (36.1, 126.1, 12, 3, 4),
]  # fmt: skip
# Name, baselines, centre, and whether it is tied to control.
_DISTRICTS = [
    ("1997", 165, 36.5, 128.9, True), ("1998", 131, 37.8, 128.0, True),
    ("1999", 69, 35.0, 126.7, True), ("2000-1", 130, 35.4, 128.1, True),
    ("2000-2", 172, 36.6, 127.2, True), ("South Sea", 20, 34.2, 127.9, False),
    ("West Sea", 70, 36.9, 125.3, False), ("Jeju", 38, 33.4, 126.4, True),
]  # fmt: skip
_KM = np.array([111.0, 90.0])  # in a degree of latitude and of longitude, hereabouts


@dataclass(frozen=True, eq=False)
class Example:
    network: Network
    truth: Floats  # geocentric
    blunders: dict[int, str]  # what was planted in which baseline
    displaced: int  # the control station whose published position is wrong
    later: Network  # a second epoch: the same baselines observed again, without blunders
    moved: dict[int, Floats]  # the stations that moved before it, and their east, north, up


def make_example(seed: int = SEED) -> Example:
    """The simulated network. Its true errors follow the default ``LengthModel``.

    >>> network = make_example().network
    >>> len(network.stations), len(network.baselines)
    (214, 795)
    """
    rng = np.random.RandomState(seed)  # numpy promises that this generator's numbers never change
    places, island = _places(rng)
    heights = rng.gamma(2, 150, STATIONS) + 25
    truth = GRS80.geocentric(np.column_stack([places / _KM, heights]))
    pairs = _pairs(places, island, rng)
    district = _assign(places, pairs)
    order = np.lexsort((pairs[:, 1], pairs[:, 0], district))
    (start, end), district = pairs[order].T.copy(), district[order]
    names = [_DISTRICTS[k][0] for k in district]
    repeat = np.append(False, (np.diff(start) == 0) & (np.diff(end) == 0))
    keys = np.column_stack([district, start, repeat])
    session = np.unique(keys, axis=0, return_inverse=True)[1].ravel()

    vector = truth[end] - truth[start]
    length = np.linalg.norm(vector, axis=1)
    to_geocentric = transposed(GRS80.axes_at((truth[start] + truth[end]) / 2))
    mixing = np.eye(3) + np.tril(rng.uniform(-0.3, 0.3, (len(start), 3, 3)), -1)
    mixing /= np.linalg.norm(mixing, axis=2, keepdims=True)
    sigma = LengthModel().sigma(length)
    error = sigma * times(mixing, rng.normal(size=sigma.shape))
    # Processors claim about a sixth of the real error, and not evenly so.
    claimed = LengthModel(0.9, 0.05, 1.6, 0.11).sigma(length) * rng.lognormal(
        0, 0.15, (len(start), 1)
    )
    stated = propagate(to_geocentric @ (claimed[:, :, None] * mixing), np.eye(3))

    blunders = _plant(start, end, session, sigma, error, rng)
    as_planned = Baselines.of(start, end, vector, stated, group=names)
    vector += times(to_geocentric, error)
    reversed_, misnamed = list(blunders)[-2:]
    vector[reversed_] *= -1
    nearest = scipy.spatial.KDTree(places).query
    nearby = nearest(places[end[misnamed]], 4)[1][1:]
    end[misnamed] = nearby[nearby != start[misnamed]][0]

    control = np.arange(STATIONS) < len(_CONTROL)
    given = np.where(control[:, None], truth, truth + rng.normal(0, 2, truth.shape))
    given[DISPLACED] += DISPLACEMENT @ local_axes(GRS80.geodetic(truth[DISPLACED]))
    ids = [
        f"CORS{k + 1:02}" if control[k] else f"SIM{k + 1 - len(_CONTROL):03}"
        for k in range(STATIONS)
    ]
    sessions = [f"S{number + 1:03}" for number in session]
    network = Network(
        Stations.of(ids, given.round(4), np.where(control, Role.FIXED, Role.FREE)),
        Baselines.of(start, end, vector.round(4), stated, group=names, session=sessions),
    )

    moved = {
        int(station): np.array(local)
        for lat, lon, count, local in _MOVEMENTS
        for station in np.atleast_1d(nearest([lat, lon] * _KM, count)[1])
    }
    shift = np.zeros(truth.shape)
    for station, local in moved.items():
        shift[station] = local @ GRS80.axes_at(truth[station])
    again = times(to_geocentric, sigma * times(mixing, rng.normal(size=sigma.shape)))
    again += as_planned.vector + shift[as_planned.end] - shift[start]
    later = replace(as_planned, vector=again.round(4), session=network.baselines.session)
    return Example(network, truth, blunders, DISPLACED, replace(network, baselines=later), moved)


def _places(rng: np.random.RandomState) -> tuple[Floats, Ints]:
    """Kilometres north and east, and each station's group of islands (−1 on the mainland)."""
    places, island = list(np.array(_CONTROL) * _KM), [-1] * len(_CONTROL)
    island[1] = 0
    for number, (lat, lon, radius, count, _) in enumerate(_ISLANDS):
        angles = 2 * np.pi * (np.arange(count) + rng.uniform(0, 0.4, count)) / count
        places.extend(
            [lat, lon] * _KM
            + radius * np.column_stack([0.6 * np.sin(angles), 1.3 * np.cos(angles)])
        )
        island += [number] * count
    outline = np.array(_OUTLINE) * _KM
    spots = rng.uniform(outline.min(axis=0), outline.max(axis=0), (5000, 2))
    turns = np.angle(
        (np.roll(outline, 1, axis=0) - spots[:, None])
        @ [1, 1j]
        / ((outline - spots[:, None]) @ [1, 1j])
    )
    spots = spots[np.abs(turns.sum(axis=1)) > np.pi]  # the outline winds once round those inside
    distance = scipy.spatial.KDTree(places).query(spots)[0]
    while len(places) < STATIONS:  # each new station goes into the widest gap
        places.append(spots[np.argmax(distance)])
        distance = np.minimum(distance, np.linalg.norm(spots - places[-1], axis=1))
    mainland = np.array(places[len(island) :])
    places[len(island) :] = mainland[np.argsort(-mainland[:, 0])]
    return np.array(places), np.array(island + [-1] * len(mainland))


def _pairs(places: Floats, island: Ints, rng: np.random.RandomState) -> Ints:
    """Triangles on land, long ties to the islands, then diagonals and repeats up to the count."""
    distance = np.linalg.norm(places[:, None] - places, axis=2)
    linked = np.zeros(distance.shape, bool)
    corners = scipy.spatial.Delaunay(places).simplices
    linked[corners, np.roll(corners, 1, axis=1)] = True
    same = island[:, None] == island
    linked = same & (distance < 55) & (linked | (island >= 0))
    for number, (*_, ties) in enumerate(_ISLANDS):
        members = np.flatnonzero(island == number)
        others = np.flatnonzero((island != number) & ((island < 0) | (len(members) == 1)))
        nearest = others[np.argsort(distance[members][:, others].min(axis=0))]
        if len(members) == 1:  # a lone rock is tied to the mainland as well as its neighbours
            mainland = nearest[island[nearest] < 0]
            longest = np.argmin(np.abs(distance[members[0], mainland] - 314))
            nearest = np.concatenate([nearest[:2], mainland[[0, int(longest)]]])
        linked[np.resize(members, ties), nearest[:ties]] = True
    linked = np.triu(linked | linked.T, 1)
    pairs = np.argwhere(linked)
    missing = sum(district[1] for district in _DISTRICTS) - len(pairs)
    repeats = pairs[rng.choice(len(pairs), 40, replace=False)]
    spare = np.argwhere(np.triu(same & ~linked, 1))
    spare = spare[np.argsort(distance[tuple(spare.T)] * rng.uniform(1, 1.5, len(spare)))]
    return np.vstack([pairs, repeats, spare[: missing - len(repeats)]])


def _assign(places: Floats, pairs: Ints) -> Ints:
    """Each baseline's district: the nearest that still has room."""
    slot = np.repeat(np.arange(len(_DISTRICTS)), [district[1] for district in _DISTRICTS])
    centres = np.array([district[2:4] for district in _DISTRICTS]) * _KM
    cost = ((places[pairs].mean(axis=1)[:, None] - centres) ** 2).sum(axis=2)
    untied = np.array([not district[4] for district in _DISTRICTS])
    cost += 1e6 * np.outer(pairs.min(axis=1) < len(_CONTROL), untied)
    return slot[scipy.optimize.linear_sum_assignment(cost[:, slot])[1]]


def _plant(
    start: Ints, end: Ints, session: Ints, sigma: Floats, error: Floats, rng: np.random.RandomState
) -> dict[int, str]:
    """Add blunders to ``error``, on well-checked baselines; the last two are left to the caller."""
    degree = np.bincount(np.concatenate([start, end]))
    good = np.flatnonzero((np.minimum(degree[start], degree[end]) >= 6) & (sigma[:, 2] < 0.045))
    size = np.bincount(session)[session]
    set_up = rng.choice(good[(size[good] == 2) & (degree[start[good]] >= 7)])
    rows = np.flatnonzero(session == session[set_up]).tolist()
    error[rows, 2] += 0.45
    blunders = dict.fromkeys(rows, tr("antenna height"))
    used = {*start[rows], *end[rows]}
    for row in rng.permutation(good).tolist():
        if len(rows) < BLUNDERS and not used & {start[row], end[row]}:
            rows.append(row)
            used |= {start[row], end[row]}
    for row in rows[len(blunders) : -2]:
        direction = rng.normal(size=3)
        error[row] += rng.uniform(10, 30) * sigma[row] * direction / np.linalg.norm(direction)
        blunders[row] = tr("blunder")
    return blunders | {rows[-2]: tr("reversed vector"), rows[-1]: tr("wrong station name")}
