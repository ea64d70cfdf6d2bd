"""A combined DynaML file, for DynAdjust."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Flags
from ...errors import name_list
from ...geodesy import GRS80
from ...geodesy.frames import day_at, decimal_year, frame_named
from ...language import tr
from ...monitor import Monitor
from ...network import ORIGIN, Network, Role
from ..exchange.placing import Chain
from ..exchange.readers.dynaml import DEFAULTS_MARK, GEOID_MARK
from .clusters import Cluster, clusters, elements, number, packed, unplaced, xml_text
from .dynaml_elements import UNSCALED, covariances, ignore, source
from .dynaml_observations import geoid_values, measurements
from .places import completed_positions, with_held_heights

_CONSTRAINTS = {Role.FIXED: "CCC", Role.HORIZONTAL: "CCF", Role.VERTICAL: "FFC"}
_FRAMES = re.compile(r"ITRF\d+|GDA\d+")  # DynAdjust stops at a frame that it does not know
_DEFAULT = "GDA2020", "01.01.2020"  # its own
_LONGEST_NAME = 30


def lines(
    network: Network, monitor: Monitor, frames: Sequence[str], epochs: Sequence[str]
) -> Iterator[str]:
    """The lines of the file. ``frames`` and ``epochs`` have an entry for each baseline."""
    network = with_held_heights(network)
    names = [xml_text(name) for name in network.stations.ids]
    known = {pair: _known(*pair) for pair in set(zip(frames, epochs))}
    labels = [known[pair] for pair in zip(frames, epochs)]
    usual = Counter(label for label in labels if label[0]).most_common(1)
    frame, epoch = usual[0][0] if usual else _DEFAULT
    _warn_of_losses(network, monitor, frames, epochs)
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield f"<!-- {DEFAULTS_MARK} -->"
    yield (
        f'<DnaXmlFormat type="Combined File" referenceframe="{frame}" '
        f'epoch="{epoch or _DEFAULT[1]}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
        'xsi:noNamespaceSchemaLocation="DynaML.xsd">'
    )
    yield from _stations(network, names, monitor)
    numbered = all(re.fullmatch("[0-9]{1,9}", name) for name in network.baselines.ids)
    if not numbered:
        monitor.warn(tr("DynaML holds only baseline ids that are numbers, so they are left out."))
    for whole in clusters(network, monitor):
        for cluster in _of_one_kind(whole, network, monitor):
            yield "  <DnaMeasurement>"
            kind = "Y" if cluster.start[0] == ORIGIN else "X" if len(cluster.end) > 1 else "G"
            yield f"    <Type>{kind}</Type>"
            for row in cluster.rows[:1]:
                yield from _labels(network.baselines.group[row], *labels[row])
            yield f"    {ignore(cluster.enabled)}"
            ids = list(network.baselines.ids[cluster.rows]) if numbered else []
            yield from _members(cluster, kind, names, ids)
            yield "  </DnaMeasurement>"
    yield from measurements(network.observations, names, monitor)
    yield "</DnaXmlFormat>"
    monitor.note(tr("dnaimport needs DynAdjust's DynaML.xsd in the folder of this file."))


def _known(frame: str, epoch: str) -> tuple[str, str]:
    """A frame and an epoch as DynAdjust spells them; "" for what it would not understand."""
    found, year, name = frame_named(frame), decimal_year(epoch), ""
    if found and _FRAMES.fullmatch(found.link):
        name = re.sub(r"^ITRF(?=\d\d$)", "ITRF19", found.link)
        year = found.epoch if found.frozen else year
    return name, f"{day_at(year):%d.%m.%Y}" if np.isfinite(year) else ""


def _warn_of_losses(
    network: Network, monitor: Monitor, frames: Sequence[str], epochs: Sequence[str]
) -> None:
    stations, enabled, links = network.stations, network.baselines.enabled, network.correlations
    if (stations.role == Role.DATUM).any():
        monitor.warn(tr("DynaML has no datum stations, so they are written as free."))
    if (enabled[links.row] != enabled[links.column]).any():
        message = tr(
            "DynaML cannot switch off part of a cluster, so baselines that are off lose their "
            "correlations with those that are on. The adjustment is the same."
        )
        monitor.warn(message)
    if long := [name for name in stations.ids if len(name.encode()) > _LONGEST_NAME]:
        message = tr("DynAdjust may refuse names of more than {limit} bytes: {names}.")
        monitor.warn(message.format(limit=_LONGEST_NAME, names=name_list(long)))
    unknown = {frame for frame in set(frames) if frame and not _known(frame, "")[0]}
    unknown |= {epoch for epoch in set(epochs) if epoch and not _known("", epoch)[1]}
    if unknown:
        message = tr(
            "DynAdjust does not know these frames or epochs, so they are left out: {names}."
        )
        monitor.warn(message.format(names=name_list(sorted(unknown))))
    labels = list(zip(network.baselines.group, frames, epochs))
    if any(labels[row] != labels[column] for row, column in zip(links.row, links.column)):
        monitor.warn(tr("A DynaML cluster takes the group, frame and epoch of its first baseline."))


def _stations(network: Network, names: list[str], monitor: Monitor) -> Iterator[str]:
    stations, geodetic, missing = network.stations, completed_positions(network), []
    levelled_control = []
    geoid = geoid_values(network, geodetic) if len(network.observations) else None
    if network.ellipsoid != GRS80:  # the only one that DynAdjust uses
        geodetic = GRS80.geodetic(network.ellipsoid.geocentric(geodetic))
    for index, name in enumerate(names):
        role, given = stations.role[index], np.isfinite(stations.geodetic[index])
        levelled = not given[2] and np.isfinite(stations.elevation[index])
        constraints = _CONSTRAINTS.get(role, "FFF")
        known = [given[0], given[1], given[2] or levelled]
        placed = np.isfinite(geodetic[index]).all()
        if any(c == "C" and not (has and placed) for c, has in zip(constraints, known)):
            raise unplaced(stations.ids[index])
        if not placed:
            missing.append(stations.ids[index])
            continue
        if levelled and constraints[2] == "C":
            levelled_control.append(stations.ids[index])
        if stations.positioned[index] and constraints in ("CCC", "FFF"):
            kind, values = "XYZ", [number(value) for value in stations.xyz[index]]
        else:
            # Partial constraints are along the axes of the coordinates.
            height = stations.elevation[index] if levelled else geodetic[index, 2]
            kind = "LLH" if levelled else "LLh"
            values = [*map(packed, geodetic[index, :2]), number(height)]
        yield "  <DnaStation>"
        yield f"    <Name>{name}</Name><Constraints>{constraints}</Constraints><Type>{kind}</Type>"
        yield f"    <StationCoord><Name>{name}</Name>"
        yield "      <XAxis>{}</XAxis><YAxis>{}</YAxis><Height>{}</Height>".format(*values)
        yield "    </StationCoord>"
        if geoid is not None and np.isfinite(geoid[index]).any():
            yield f"    <Description>{GEOID_MARK.format(*map(number, geoid[index]))}</Description>"
        else:
            yield "    <Description/>"
        yield "  </DnaStation>"
    if geoid is not None and np.nan_to_num(geoid).any():
        message = tr(
            "DynAdjust takes geoid heights and deflections only from a .geo file. Write "
            "OUTPUT_GEO too, and give it to dnaimport as --geo-file."
        )
        monitor.note(message)
    if levelled_control:
        message = tr(
            "These are held at an elevation, which DynAdjust takes for an ellipsoidal height "
            "unless dnageoid is run: {names}. Give a geoid here to avoid that."
        )
        monitor.warn(message.format(names=name_list(levelled_control)))
    if missing:
        message = tr(
            "DynAdjust needs a rough position for these stations, which have none: {names}."
        )
        monitor.warn(message.format(names=name_list(missing)))


def _labels(group: str, frame: str, epoch: str) -> Iterator[str]:
    yield from source(group)
    if frame:
        yield f"    <ReferenceFrame>{frame}</ReferenceFrame>"
    if epoch:
        yield f"    <Epoch>{epoch}</Epoch>"


def _of_one_kind(cluster: Cluster, network: Network, monitor: Monitor) -> list[Cluster]:
    """DynaML has clusters of vectors and clusters of positions, but none of both."""
    is_position, count = cluster.start == ORIGIN, len(cluster.end)
    if is_position.all() or not is_position.any():
        return [cluster]
    # Where the observations form a tree from the geocentre, each station is a sum of some.
    sums = Chain(zip(cluster.start, cluster.end, np.eye(count))).spread({ORIGIN: np.zeros(count)})
    del sums[ORIGIN]
    name = network.baseline_name(cluster.rows[0])
    if len(sums) < count:
        message = tr(
            "DynaML cannot correlate vectors with positions, so those correlations are lost in "
            "the cluster of baseline {name}. An adjustment of the file will differ."
        )
        monitor.warn(message.format(name=name))
        return [_part(cluster, ~is_position), _part(cluster, is_position)]
    message = tr("The cluster of baseline {name} is written as positions, which is equivalent.")
    monitor.note(message.format(name=name))
    terms = np.array(list(sums.values()))
    covariance = np.einsum("ia,apbq,jb->ipjq", terms, cluster.covariance, terms, optimize=True)
    start, end, vector = np.full(count, ORIGIN), np.array(list(sums)), terms @ cluster.vector
    return [replace(cluster, start=start, end=end, vector=vector, covariance=covariance)]


def _part(cluster: Cluster, chosen: Flags) -> Cluster:
    rows, start, end = (each[chosen] for each in (cluster.rows, cluster.start, cluster.end))
    covariance = cluster.covariance[chosen][:, :, chosen]
    return Cluster(rows, start, end, cluster.vector[chosen], covariance, cluster.enabled)


def _members(cluster: Cluster, kind: str, names: list[str], ids: list[str]) -> Iterator[str]:
    scales = f"    {UNSCALED}"
    if kind != "G":
        yield scales
        coords = "<Coords>XYZ</Coords>" if kind == "Y" else ""
        yield f"    {coords}<Total>{len(cluster.end)}</Total>"
    member, block = (
        ("Clusterpoint", "PointCovariance") if kind == "Y" else ("GPSBaseline", "GPSCovariance")
    )
    for index, (start, end) in enumerate(zip(cluster.start, cluster.end)):
        if kind == "Y":
            yield f"    <First>{names[end]}</First>"
        else:
            yield f"    <First>{names[start]}</First><Second>{names[end]}</Second>"
        if kind == "G":
            yield scales
        yield f"    <{member}>"
        yield "      " + elements("XYZ", cluster.vector[index])
        if ids:
            yield f"      <MeasurementID>{ids[index]}</MeasurementID>"
        yield from (f"      {line}" for line in covariances(cluster.covariance, index, block))
        yield f"    </{member}>"
