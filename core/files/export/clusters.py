"""A network as other adjusters want it: clusters of observations, and their XML."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from html import escape

import numpy as np

from ...adjustment.ties import as_correlated, find_ties
from ...adjustment.weights import cross_covariances
from ...arrays import Floats, Ints, transposed
from ...errors import InputError, name_list
from ...language import tr
from ...monitor import Monitor
from ...network import ORIGIN, Network, Role
from ...network.topology import components
from ..exchange.contents import LARGEST_BLOCK


@dataclass(frozen=True)
class Cluster:
    """Observations that are correlated with each other and with no others."""

    rows: Ints  # of the baselines; none for a weighted station
    start: Ints
    end: Ints
    vector: Floats  # (k, 3) in metres
    covariance: Floats  # (k, 3, k, 3) in m²
    enabled: bool = True


def clusters(network: Network, monitor: Monitor) -> Iterator[Cluster]:
    """The baselines in order of each cluster's first, then the weighted stations as positions."""
    ties = find_ties(network.baselines)
    check_size(int(np.bincount(ties.at[ties.at >= 0]).max(initial=0)))
    network = as_correlated(network)
    baselines, links = network.baselines, network.correlations
    complete = np.isfinite(baselines.vector).all(axis=1)
    complete &= np.isfinite(baselines.covariance).all(axis=(1, 2))
    if not complete.all():
        message = tr("These baselines lack components or a covariance: {names}. Supply them.")
        names = name_list(map(network.baseline_name, np.flatnonzero(~complete).tolist()))
        raise InputError(message.format(names=names))
    kept = baselines.enabled[links.row] == baselines.enabled[links.column]
    row, column, cross = links.row[kept], links.column[kept], cross_covariances(network)[kept]
    labels = components(len(baselines), row, column)
    members, pairs = by_label(labels), by_label(labels[row])
    for label, listed in members.items():
        monitor.tick(listed[0] / len(baselines))
        rows, places = np.array(listed), np.arange(len(listed))
        check_size(len(rows))
        covariance = np.zeros((len(rows), 3, len(rows), 3))
        covariance[places, :, places] = baselines.covariance[rows]
        if own := pairs.get(label):
            first, second = np.searchsorted(rows, row[own]), np.searchsorted(rows, column[own])
            covariance[first, :, second] = cross[own]
            covariance[second, :, first] = transposed(cross[own])
        ends = baselines.start[rows], baselines.end[rows]
        yield Cluster(rows, *ends, baselines.vector[rows], covariance, baselines.enabled[rows[0]])
    yield from _weighted_stations(network, monitor)


def by_label(labels: Ints) -> dict[int, list[int]]:
    """The indices that have each label, in order of its first."""
    groups = defaultdict(list)
    for index, label in enumerate(labels.tolist()):
        groups[label].append(index)
    return groups


def _weighted_stations(network: Network, monitor: Monitor) -> Iterator[Cluster]:
    stations = network.stations
    weighted = np.flatnonzero(stations.role == Role.WEIGHTED)
    for index in weighted:
        xyz, covariance = stations.xyz[[index]], stations.covariance[index].reshape(1, 3, 1, 3)
        if not (np.isfinite(xyz).all() and np.isfinite(covariance).all()):
            raise unplaced(stations.ids[index])
        yield Cluster(np.zeros(0, int), np.array([ORIGIN]), np.array([index]), xyz, covariance)
    if len(weighted):
        message = tr("Weighted stations are written as observed positions, which is equivalent.")
        monitor.note(message)


def check_size(count: int) -> None:
    """Refuse a dense covariance of more stations or baselines than we could read back."""
    if count > LARGEST_BLOCK:
        message = tr(
            "{count} stations or baselines are correlated, and at most {limit} can be written "
            "together. Export a part."
        )
        raise InputError(message.format(count=count, limit=LARGEST_BLOCK))


def unplaced(station: str) -> InputError:
    """The error for control that cannot be written."""
    message = tr(
        "The control station {station} lacks a coordinate that this format needs. Give its "
        "position with an ellipsoidal height, or a geoid."
    )
    return InputError(message.format(station=station))


def number(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value))


def packed(degrees: float) -> str:
    """DD.MMSSsss, to 3 nm."""
    seconds, fraction = divmod(round(abs(float(degrees)) * 3600e10), 10**10)
    digits = f"{seconds // 3600}.{seconds // 60 % 60:02d}{seconds % 60:02d}{fraction:010d}"
    return f"-{digits}" if degrees < 0 else digits


def xml_text(text: str) -> str:
    """A user's text as XML holds it."""
    if re.search("[\0-\x1f\ud800-\udfff\ufffe\uffff]", text):
        message = tr("The name {name} holds a control character. Remove it.")
        raise InputError(message.format(name=ascii(text)))
    return escape(text, quote=False).replace('"', "&quot;")


def elements(tags: Iterable[str], values: Iterable[float] | Floats) -> str:
    """Each number in an element of its own."""
    return "".join(f"<{tag}>{number(value)}</{tag}>" for tag, value in zip(tags, values))
