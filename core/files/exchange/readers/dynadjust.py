"""What DynAdjust's two formats, DNA and DynaML, have in common."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from math import nan

import numpy as np

from ....geodesy import proj
from ....language import tr
from ....network.observations import COORDINATES
from ....tables.dates import day_of, moment
from ..contents import Baseline, Contents, Observation, Station, holding, rejected
from .dynadjust_observations import CLUSTER_HEIGHTS, add_places

GNSS_TYPES = ("G", "X", "Y")


@dataclass
class Cluster:
    """A G, X or Y measurement, as written."""

    line: int
    ignore: str
    scales: Sequence[str]  # of the variances: all, latitude, longitude, height
    frame: str
    epoch: str
    group: str = ""
    observed: str = ""  # the day, in newer files, whose epoch is only that of the frame
    axes: str = "XYZ"  # or LLH or LLh, whose members hold DD.MMSSsss
    members: list[Baseline] = field(default_factory=list)
    blocks: list[list[float]] = field(default_factory=list)  # each member with each later one


def add_cluster(contents: Contents, cluster: Cluster) -> None:
    """Add a measurement's baselines, with its scalars applied to their covariances."""
    source, first, count = contents.source, len(contents.baselines), len(cluster.members)
    if cluster.axes.upper() != "XYZ":
        with contents.observing():
            _add_geographic(contents, cluster)
        return
    whole, north, east, up = _scales(contents, cluster)
    for member in cluster.members:
        member.covariance = [whole * value for value in member.covariance]
        member.sigma_factors = east**0.5, north**0.5, up**0.5
        member.reason = rejected(cluster.ignore) if cluster.ignore else ""
        member.frame, member.epoch, member.group = cluster.frame, _day(cluster.epoch), cluster.group
        member.session = f"{source.name} {cluster.line}" if count > 1 else _day(cluster.observed)
    contents.baselines += cluster.members
    if count > 1:
        rows, columns = np.triu_indices(count, 1)
        contents.correlate(first + rows, first + columns, whole * np.array(cluster.blocks))


def _scales(contents: Contents, cluster: Cluster) -> list[float]:
    source = contents.source
    # DynAdjust reads a scalar that is blank or zero as one.
    scales = [source.number(text or "0", cluster.line) or 1.0 for text in cluster.scales]
    if min(scales) < 0:
        raise source.bad_value(cluster.line, str(min(scales)))
    if cluster.ignore not in ("", "*"):
        raise source.bad_value(cluster.line, cluster.ignore)
    return scales


def _add_geographic(contents: Contents, cluster: Cluster) -> None:
    """Observations, and not positions, since their heights may be elevations."""
    source, (whole, *scales), places = contents.source, _scales(contents, cluster), []
    if cluster.axes not in CLUSTER_HEIGHTS:
        contents.skipped[f"Y ({cluster.axes})"] += len(cluster.members)
        return
    reason = rejected(cluster.ignore) if cluster.ignore else ""
    for member in cluster.members:
        *packed, height = member.vector
        angles = [source.packed_angle(f"{angle:.13f}", member.line, 360) for angle in packed]
        for kind, value in zip((*COORDINATES, CLUSTER_HEIGHTS[cluster.axes]), (*angles, height)):
            places.append(Observation(kind, member.end, "", member.line, value, reason=reason))
    own = np.array([member.covariance for member in cluster.members])
    add_places(contents, places, own, np.array(cluster.blocks), whole * np.array(scales))


@lru_cache(maxsize=256)
def _day(epoch: str) -> str:
    return day_of(moment(epoch, "dmy")) or epoch


def add_station(
    contents: Contents,
    line: int,
    name: str,
    constraints: str,
    kind: str,
    coordinates: Sequence[str],
    zone: str,
) -> None:
    """Add a station from the texts of its fields: metres, and angles as DD.MMSSsss."""
    source = contents.source
    if not re.fullmatch("[CF]{3}", constraints.upper()):
        raise source.bad_value(line, constraints)
    station = Station(source.station(name, line), line)
    held = [letter == "C" for letter in constraints.upper()]
    if kind.upper() == "XYZ":
        station.xyz = source.numbers(coordinates, line)
    elif kind in ("LLH", "LLh"):
        lat, lon = (source.packed_angle(a, line, top) for a, top in zip(coordinates, (90, 360)))
        height = source.number(coordinates[2], line)
        station.geodetic = lat, lon, height if kind == "LLh" else nan
        station.elevation = height if kind == "LLH" else nan
        held[:2] = held[1::-1]  # the letters follow the coordinates, here north first
    elif kind.upper() == "UTM":
        *station.grid, station.elevation = source.numbers(coordinates, line)
        if zone:
            _unproject(contents, station, zone)
    else:
        raise source.bad_value(line, kind)
    contents.constrain(station, holding(held), geocentric=kind.upper() == "XYZ")
    contents.stations.append(station)


def from_utm(easting: float, northing: float, zone: int, south: bool) -> tuple[float, float]:
    """Latitude and longitude in degrees on GRS80, from metres."""
    grid = proj.load().Proj(proj="utm", zone=zone, south=south, ellps="GRS80")
    return grid(easting, northing, True)[::-1]


def _unproject(contents: Contents, station: Station, zone: str) -> None:
    source = contents.source
    match = re.fullmatch(r"([NS]?) ?([0-9]{1,2}) ?([NS]?)", zone.upper())
    if not match or not 1 <= int(match[2]) <= 60:
        raise source.bad_value(station.line, zone)
    side = match[1] or match[3]
    if not side and "hemisphere" not in contents.said:
        contents.said.add("hemisphere")
        message = tr(
            "A UTM zone without N or S is taken as southern, as DynAdjust does. For the northern "
            "hemisphere, write it as N{zone}."
        )
        source.warn(station.line, message.format(zone=match[2]))
    easting, northing = station.grid
    if not (abs(easting - 5e5) < 1e6 and 0 <= northing <= 1e7):
        raise source.bad_value(station.line, f"{easting} {northing}")
    station.geodetic = (*from_utm(easting, northing, int(match[2]), side != "N"), nan)
    station.grid = nan, nan
