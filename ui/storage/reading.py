"""Inputs → tables. Loaded layers are read through QGIS; paths of text files by our own readers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QTime, QVariant

from ...core.arrays import Floats
from ...core.errors import Cancelled, InputError
from ...core.files.reading import detect, read_exchange, read_table
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.tables.table import Survey, Table
from ...core.tables.vocabulary import BASELINES, CORRELATIONS, OBSERVATIONS, STATIONS
from .. import compat

Parts = list[list[tuple[float, float, float]]]  # the vertices of each part of a drawn feature
_BATCH = 1000  # features
_PLAIN = {str, float, int, bool, type(None)}


@dataclass(frozen=True, eq=False)
class Source:
    """A table that QGIS has read, or the file that we are to read."""

    table: Table | None = None
    path: Path | None = None
    sheet: str = ""
    lines: list[Parts] | None = None
    partial: bool = False  # a selection or filter is in force
    job: Mapping[str, Source] | None = None  # beside a job's baselines, by parameter

    def read(self, kind: str, monitor: Monitor, encoding: str) -> Table:
        if self.table is not None:
            return self.table
        return read_table(str(self.path), kind, monitor, encoding, self.sheet)


def exchange_file(source: Source | None, encoding: str) -> Path | None:
    """The source's path, if it is that of a file in an exchange format."""
    return source.path if source and source.path and detect(source.path, encoding) else None


def lacks_baselines(path: Path, encoding: str, monitor: Monitor) -> bool:
    """Such an exchange file is the companion of another, and is read together with it."""
    return not len(read_exchange([path], monitor.quiet(), encoding).baselines)


def read_survey(
    stations: Source | None,
    baselines: Source | None,
    correlations: Source | None,
    encoding: str,
    monitor: Monitor,
    observations: Source | None = None,
) -> Survey:
    """The tables. Exchange files are read together, and bring their own for those not given."""

    def same(first: Path | None, second: Path | None) -> bool:
        return bool(first and second and first.samefile(second))

    listed, vectors, sights = (
        exchange_file(x, encoding) for x in (stations, baselines, observations)
    )
    paths = [path for path in (vectors, None if same(sights, vectors) else sights) if path]
    if any(same(listed, path) for path in paths):
        stations = None
    elif paths and listed and lacks_baselines(listed, encoding, monitor):
        paths, stations = [listed, *paths], None  # their companion
    if correlations and any(same(correlations.path, path) for path in paths):
        correlations = None
    inputs = (BASELINES, baselines, vectors), (OBSERVATIONS, observations, sights)
    unwanted = [
        (path, kind)
        for kind, given, own in inputs
        if given
        for path in paths
        if not same(own, path)
    ]
    empty = Table("")
    survey = read_exchange(paths, monitor, encoding, unwanted) if paths else Survey(*[empty] * 3)

    def table(kind: str, source: Source | None) -> Table:
        share = monitor if kind == BASELINES else monitor.part(1, 1)
        return source.read(kind, share, encoding) if source else getattr(survey, kind)

    measured = table(BASELINES, None if vectors else baselines)
    if observations and not sights and len(survey.observations):
        message = tr(
            "{source}: constraints on single coordinates are not used, since OBSERVATIONS is "
            "another input. Add them to it."
        )
        monitor.warn(message.format(source=survey.observations.source))
    return Survey(
        table(STATIONS, stations),
        measured,
        table(CORRELATIONS, correlations),
        table(OBSERVATIONS, None if sights else observations),
    )


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A QGIS CRS as PROJ understands it; "" for none."""
    if not crs.isValid():
        return ""
    return crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt(compat.WKT2)


def read_layer(
    source: QgsProcessingFeatureSource,
    geometry: int | None,
    partial: bool,
    feedback: QgsProcessingFeedback,
) -> Source:
    """Read a feature source; its geometry too, if that is of the wanted type."""
    names = source.fields().names()
    drawn = geometry is not None and QgsWkbTypes.geometryType(source.wkbType()) == geometry
    request = QgsFeatureRequest()
    if not drawn:
        request.setFlags(compat.NO_GEOMETRY)
    features, ids, shapes = iter(source.getFeatures(request, compat.UNCHECKED_GEOMETRY)), [], []
    cells: list[list[object]] = [[] for _ in names]
    while batch := list(islice(features, _BATCH)):
        _heed(feedback)
        ids += [feature.id() for feature in batch]
        for column, more in zip(cells, zip(*[feature.attributes() for feature in batch])):
            column += _plain(more)
        if drawn:
            shapes += [_vertices(feature.geometry()) for feature in batch]
    # A selection comes in no set order, and the first control station may matter.
    order = np.lexsort((np.abs(ids), np.less(ids, 0))).tolist()
    if order != list(range(len(ids))):
        shapes = [shapes[k] for k in order] if drawn else []
        for column in cells:
            _heed(feedback)
            column[:] = [column[k] for k in order]
    columns = dict(zip(names, cells))
    name, crs = source.sourceName(), crs_text(source.sourceCrs())
    if drawn and geometry == compat.LINES:
        columns = columns or {"id": [str(k + 1) for k in range(len(ids))]}
        return Source(Table(name, columns, crs=crs), lines=shapes, partial=partial)
    points = _points(name, shapes) if drawn else None
    return Source(Table(name, columns, points=points, crs=crs), partial=partial)


def _heed(feedback: QgsProcessingFeedback) -> None:
    if feedback.isCanceled():
        raise Cancelled


def _vertices(geometry: QgsGeometry) -> Parts:
    if geometry.isEmpty():
        return []
    return [[(v.x(), v.y(), v.z()) for v in part.vertices()] for part in geometry.constParts()]


def _points(name: str, shapes: list[Parts]) -> Floats:
    for row, parts in enumerate(shapes):
        if len(parts) > 1:
            text = tr("{source}, row {row}: the station is several points. Keep one of them.")
            raise InputError(text.format(source=name, row=row + 1))
    nowhere = (np.nan,) * 3
    return np.array([parts[0][0] if parts else nowhere for parts in shapes], float).reshape(-1, 3)


def _plain(cells: Sequence[object]) -> Sequence[object]:
    """Qt's values as Python's."""
    if set(map(type, cells)) <= _PLAIN:
        return cells
    return [cell if type(cell) in _PLAIN else _converted(cell) for cell in cells]


def _converted(cell: object) -> object:
    if isinstance(cell, (QVariant, QDate, QDateTime, QTime, QByteArray)) and cell.isNull():
        return None
    if isinstance(cell, QDateTime):
        return cell.toPyDateTime()
    if isinstance(cell, QDate):
        return cell.toPyDate()
    if isinstance(cell, QTime):
        return cell.toPyTime().isoformat()
    return bytes(cell) if isinstance(cell, QByteArray) else cell
