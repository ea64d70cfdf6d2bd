"""Levelling and total-station observations in DynaML, and the .geo file that goes with them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...adjustment import Adjustment, Datum, Settings, adjust
from ...adjustment.datum import with_control_heights
from ...adjustment.terrestrial.models import Marks, evaluate, in_seconds
from ...arrays import Floats
from ...errors import DatumError, name_list
from ...language import tr
from ...monitor import Monitor
from ...network import GeoidGuess, Network, Observations
from ...network.observations import ANGULAR, ARCSECOND, COORDINATES, INCLINATIONS, Kind
from ..exchange.readers.dynadjust_observations import ASTRONOMIC, CLUSTER_HEIGHTS, KINDS, RAISED
from ..exchange.readers.dynaml import NUMBERS
from .clusters import by_label, elements, number, packed
from .dynaml_elements import UNSCALED, covariances, ignore, source

_CODES = {kind: code for code, kind in KINDS.items() if code not in ASTRONOMIC}
_NEAREST = {Kind.HORIZONTAL: Kind.CHORD, Kind.GRID_AZIMUTH: Kind.GEODETIC_AZIMUTH}
_FINEST = 2e-6  # arc seconds; the sigma of a held latitude, 0.06 mm


def for_dynadjust(network: Network, monitor: Monitor) -> Network:
    """The network with what DynAdjust requires: sigmas, starting values and kinds that it knows."""
    if not network.is_mixed:
        return network
    network = with_control_heights(network)
    found = network.observations
    named = found.touch(found.enabled, len(network.stations))
    lacking = named & np.isnan(network.stations.geodetic[:, 0])
    if lacking.any() or (np.isnan(found.sigma) | found.fixed | found.are(*_NEAREST)).any():
        try:
            result = adjust(network, Settings(), monitor.quiet())
        except DatumError:
            result = adjust(network, Settings(Datum.FREE), monitor.quiet())
        network = _completed(network, result, monitor)
    else:
        found = replace(found, sigma=found.sigma * found.factor)
        network = replace(network, observations=found)
    stations = network.stations
    if network.geoid_guess == GeoidGuess.ZERO:  # its heights are elevations, as DynAdjust's LLH
        unknown = np.full(len(stations), np.nan)
        elevation = np.fmax(stations.elevation, stations.geodetic[:, 2])
        geodetic, xyz = stations.geodetic * [1, 1, np.nan], stations.xyz * np.nan
        stations = replace(
            stations, geodetic=geodetic, xyz=xyz, elevation=elevation, geoid_height=unknown
        )
    elif network.geoid_guess == GeoidGuess.NEAREST:
        monitor.warn(tr("Stations without a geoid height are written with that of a neighbour."))
    if found.are(*INCLINATIONS).any() and network.instrument.refraction:
        monitor.warn(tr("DynAdjust applies no refraction, so compare it with REFRACTION = 0."))
    return replace(network, stations=stations)


def _completed(network: Network, result: Adjustment, monitor: Monitor) -> Network:
    found, stations, sights = network.observations, network.stations, result.solution.sights
    if sights is None:
        return network
    rows = np.isnan(stations.geodetic[:, 0]) & result.observed
    geodetic, xyz = stations.geodetic.copy(), stations.xyz.copy()
    geodetic[rows] = np.where(np.isnan(geodetic), result.working, geodetic)[rows]
    xyz[rows] = network.ellipsoid.geocentric(geodetic[rows])
    if (made_up := rows & ~sights.known[:, 0]).any():
        message = tr(
            "These benchmarks are written at made-up positions, which DynAdjust needs: {names}."
        )
        monitor.warn(message.format(names=name_list(stations.ids[made_up])))

    kind, changed = found.kind.copy(), found.are(*_NEAREST) & sights.usable
    for old, new in _NEAREST.items():
        kind[changed & (found.kind == old)] = new
    sigma = np.where(sights.usable, sights.sigma, found.sigma * found.factor)
    sigma = np.where(found.are(*ANGULAR), sigma.clip(_FINEST), sigma)
    written = replace(found, kind=kind, sigma=sigma)
    if changed.any():
        marks = Marks.at(result.network, result.solution.positions[:-1])
        before, after = (
            evaluate(replace(network, observations=each), marks, changed)[0]
            for each in (found, written)
        )
        value = _in_degrees(found, in_seconds(found) + after - before)
        value = np.where(found.are(*ANGULAR), value % 360, value)
        written = replace(written, value=np.where(changed, value, found.value))
        monitor.note(
            tr("Horizontal distances are written as chords, and grid azimuths as geodetic.")
        )
    return replace(
        network, observations=written, stations=replace(stations, geodetic=geodetic, xyz=xyz)
    )


def _in_degrees(found: Observations, values: Floats) -> Floats:
    """Those of the values that are angles, from arc seconds."""
    return values / np.where(found.are(*ANGULAR), 3600, 1)


def geoid_values(network: Network, geodetic: Floats) -> Floats:
    """(n, 3) the geoid height in metres, and ξ and η in arc seconds; NaN where there is none."""
    heights, placed = np.full(len(geodetic), np.nan), np.isfinite(geodetic[:, 0])
    if network.has_geoid:
        heights[placed] = network.geoid_heights(placed, geodetic[placed])
    return np.column_stack([heights, network.stations.deflection])


def geo_lines(ids: Sequence[str], values: Floats) -> Iterator[str]:
    """The lines of a .geo file, in DynAdjust's columns."""
    yield "# DNA geoid file."
    for name, row in zip(ids, values):
        if np.isfinite(row).any():
            yield "{:40} {:9.4f}{:19.3f}{:10.3f}".format(name, *np.nan_to_num(row))


def measurements(found: Observations, names: list[str], monitor: Monitor) -> Iterator[str]:
    """A measurement for each observation, each set of directions and each cluster of places."""
    whole = np.isfinite(found.value) & (found.sigma > 0) & found.are(*_CODES)
    if not whole.all():
        message = tr("Observations that are switched off and incomplete are left out: {names}.")
        monitor.warn(message.format(names=name_list(found.ids[~whole])))
    written = np.flatnonzero(whole)
    sets = by_label(np.where(found.set[written] >= 0, found.set[written], -1 - written))
    value, lost = _in_degrees(found, in_seconds(found)), []
    for rows in (written[members].tolist() for members in sets.values()):
        monitor.tick()
        if axes := _axes(found, rows):
            yield from _measurement(found, "Y", rows[0], _places(found, rows, axes, names))
            continue
        lost += [found.ids[row] for row in rows if any(found.correlation[row])]
        directions = [row for row in rows if found.kind[row] == Kind.DIRECTION]
        # The first direction's flag switches off its whole set.
        directions.sort(key=lambda row: not found.enabled[row])
        for first, *rest in [directions] if directions else ([row] for row in rows):
            code = _CODES[found.kind[first]]
            yield from _measurement(found, code, first, _body(found, value, first, rest, names))
    if lost:
        message = tr(
            "DynaML cannot hold the correlations of these observations, so an adjustment of the "
            "file will differ: {names}."
        )
        monitor.warn(message.format(names=name_list(lost)))


def _measurement(found: Observations, code: str, row: int, body: Iterator[str]) -> Iterator[str]:
    yield "  <DnaMeasurement>"
    yield f"    <Type>{code}</Type>{ignore(found.enabled[row])}"
    yield from source(found.group[row])
    yield from (f"    {line}" for line in body)
    yield "  </DnaMeasurement>"


def _body(
    found: Observations, value: Floats, first: int, rest: list[int], names: list[str]
) -> Iterator[str]:
    def numbers(row: int) -> str:
        text = packed(value[row]) if found.kind[row] in ANGULAR else number(value[row])
        heights = found.heights[row] if found.kind[row] in RAISED else ()
        return f"<Value>{text}</Value>" + elements(NUMBERS[1:], [found.sigma[row], *heights])

    ends = [at for at in (found.start[first], found.back[first], found.end[first]) if at >= 0]
    yield "".join(f"<{t}>{names[at]}</{t}>" for t, at in zip(("First", "Second", "Third"), ends))
    yield numbers(first)
    if found.kind[first] == Kind.DIRECTION:
        yield f"<Total>{len(rest)}</Total>"
    for row in rest:
        target = f"<Target>{names[found.end[row]]}</Target>"
        yield f"<Directions>{ignore(found.enabled[row])}{target}{numbers(row)}</Directions>"


def _axes(found: Observations, rows: list[int]) -> str:
    """LLH or LLh if the rows are the three coordinates of one station after another."""
    if len(rows) % 3 or len(set(found.enabled[rows])) > 1:
        return ""
    kinds, at = found.kind[rows].reshape(-1, 3), found.start[rows].reshape(-1, 3)
    fits = (axes for axes, up in CLUSTER_HEIGHTS.items() if (kinds == (*COORDINATES, up)).all())
    return next(fits, "") if (at == at[:, :1]).all() else ""


def _places(found: Observations, rows: list[int], axes: str, names: list[str]) -> Iterator[str]:
    count, matrix = len(rows) // 3, np.eye(len(rows))
    for index, row in enumerate(rows):
        if coefficients := found.correlation[row][:index]:
            matrix[index, :index] = matrix[:index, index] = coefficients
    sigmas = found.sigma[rows] * np.tile([ARCSECOND, ARCSECOND, 1], count)
    covariance = (matrix * np.outer(sigmas, sigmas)).reshape(count, 3, count, 3)
    yield f"{UNSCALED}<Coords>{axes}</Coords><Total>{count}</Total>"
    for index, (lat, lon, height) in enumerate(found.value[rows].reshape(-1, 3)):
        yield f"<First>{names[found.start[rows[3 * index]]]}</First>"
        yield f"<Clusterpoint><X>{packed(lat)}</X><Y>{packed(lon)}</Y>{elements('Z', [height])}"
        yield from (f"  {line}" for line in covariances(covariance, index, "PointCovariance"))
        yield "</Clusterpoint>"
