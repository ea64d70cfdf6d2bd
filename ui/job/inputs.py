"""Inputs into a job and out again: files byte for byte, layers as tables, grids in part."""

from __future__ import annotations

import base64
import datetime
import json
import re
import uuid
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.files.decoding import read_bytes
from ...core.files.merging import merge_surveys
from ...core.files.reading import read_files
from ...core.geodesy.geoid import GeoidGrid
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.tables.cells import cells_of
from ...core.tables.options import TableOptions
from ...core.tables.table import Survey, Table
from ..storage.gdal_errors import checked, gdal_errors
from ..storage.reading import Source, exchange_file, lacks_baselines
from .file import COMPANION, FILE, GRID, TABLE, Held

MARGIN = 1.0  # degrees of a grid that are kept around the stations, for those of later days
_CELLS: dict[str, tuple[type, Callable[..., object], Callable[..., object]]] = {
    "datetime": (datetime.datetime, datetime.datetime.isoformat, datetime.datetime.fromisoformat),
    "date": (datetime.date, datetime.date.isoformat, datetime.date.fromisoformat),
    "base64": (bytes, lambda cell: base64.b64encode(cell).decode(), base64.b64decode),
    "json": (object, lambda cell: cell, lambda cell: cell),
}


def pack(
    given: Mapping[str, tuple[str, Any]],
    used: Iterable[Path],
    places: Floats,
    first_folder: int,
    time: str,
    monitor: Monitor,
) -> list[Held]:
    """``given`` has each parameter's type and value, and ``used`` the files that were read.

    ``places`` are the stations' latitudes and longitudes, in degrees.
    """
    held: list[Held] = []
    folders: dict[object, int] = {}
    owners: dict[Path, str] = {}
    used = dict.fromkeys(path.absolute() for path in used)

    def add(parameter: str, kind: str, path: Path, data: bytes, sheet: str = "") -> None:
        number = folders.setdefault(path.parent, first_folder + len(folders))
        held.append(
            Held(parameter, kind, number, f"{path.parent.name}/{path.name}", sheet, time, data)
        )

    def add_file(parameter: str, path: Path, sheet: str = "") -> None:
        owners[path] = parameter
        add(parameter, FILE, path, read_bytes(path), sheet)

    for parameter, (kind, value) in given.items():
        if kind == "raster":
            name = Path(parameter, f"{Path(value).stem}.tif")
            add(parameter, GRID, name, _part_of_grid(value, places))
        elif kind == "file":
            add_file(parameter, Path(value))
        elif kind == "multilayer":
            for path in filter(used.__contains__, value):
                add_file(parameter, path)
        elif value.table is None:
            add_file(parameter, value.path.absolute(), value.sheet)
        else:
            name = Path(parameter, _safe(value.table.source))
            add(parameter, TABLE, name, _table_as_json(value, monitor))
    beside = {path.parent: parameter for path, parameter in owners.items()}
    for path in used:
        if path not in owners and path.parent in beside:
            add(beside[path.parent], COMPANION, path, read_bytes(path))
    return held


def unpack(
    inputs: Iterable[Held], kinds: Mapping[str, str], folder: Path, monitor: Monitor
) -> dict[str, Any]:
    """The value of each parameter, whose files are put in ``folder``. ``kinds`` are their types."""
    values: dict[str, Any] = {}
    for each in inputs:
        if each.kind == TABLE:
            values[each.parameter] = _table_from_json(each.data, monitor)
            continue
        parent = each.path.partition("/")[0]
        path = folder / str(int(each.folder)) / _safe(parent) / _safe(each.name)
        path.parent.mkdir(parents=True, exist_ok=True)
        # Other raster formats can name further files, and a job may come from anyone.
        path.write_bytes(each.data if each.kind != GRID or each.data[:2] in (b"II", b"MM") else b"")
        if each.kind == COMPANION:
            continue
        if kinds[each.parameter] == "multilayer":
            values.setdefault(each.parameter, []).append(path)
        elif kinds[each.parameter] == "source":
            values[each.parameter] = Source(path=path, sheet=each.sheet)
        else:
            values[each.parameter] = str(path)
    return values


def with_files(
    values: Mapping[str, Any], files: Sequence[Path], options: TableOptions, monitor: Monitor
) -> dict[str, Source]:
    """The table parameters, merged with further files. A table of stations prevails over theirs."""
    tables = {each.name: values.get(each.name.upper()) for each in fields(Survey)}
    stations, encoding = tables.pop("stations"), values["ENCODING"]

    if path := exchange_file(first := tables["baselines"], encoding):
        files = [path, *files]
        tables = {k: v for k, v in tables.items() if v and v.path != path}
        beside = exchange_file(stations, encoding)
        if beside and (beside == path or lacks_baselines(beside, encoding, monitor)):
            files, stations = [beside, *files], None
    survey = read_files(files, monitor, encoding, options)
    if own := {kind: each.read(kind, monitor, encoding) for kind, each in tables.items() if each}:
        if "baselines" in own and own["baselines"].title == survey.baselines.title:
            # Namesakes, whose sessions 1 would be taken for one and the same.
            own["baselines"] = replace(own["baselines"], source=f"{own['baselines'].source} (1)")
        empty = {each.name: Table("") for each in fields(Survey)}
        survey = merge_surveys([Survey(**empty | own), survey], options, monitor.part(1, 1))
    partial = bool(first and first.partial)
    merged = {
        each.name.upper(): Source(getattr(survey, each.name), partial=partial)
        for each in fields(Survey)
    }
    if not len(survey.observations):
        del merged["OBSERVATIONS"]
    return merged | ({"STATIONS": stations} if stations else {})


def _safe(name: str) -> str:
    """A name that every system takes, and that leads out of no folder."""
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", name)
    return name if name.strip(". ") else "_"


def _table_as_json(source: Source, monitor: Monitor) -> bytes:
    def plain(cell: object) -> object:
        if cell is None or isinstance(cell, (str, int, float)):
            return cell if cell == cell else None
        return next(
            {tag: to(cell)} for tag, (kind, to, _) in _CELLS.items() if isinstance(cell, kind)
        )

    def entry(name: str, value: object) -> bytes:
        monitor.tick()  # column by column, as one call would hold Python's lock for seconds
        return json.dumps({name: value}, ensure_ascii=False, default=str)[1:-1].encode()

    table = source.table or Table("")
    points = None if table.points is None else [[*map(plain, x)] for x in table.points.tolist()]
    columns = [entry(name, [*map(plain, cells_of(x))]) for name, x in table.columns.items()]
    facts = {"name": table.source, "crs": table.crs, "partial": source.partial}
    head = b", ".join(map(entry, facts, facts.values()))
    return b'{%s, "columns": {%s}, %s}' % (head, b", ".join(columns), entry("points", points))


def _table_from_json(data: bytes, monitor: Monitor) -> Source:
    def cell(stored: object) -> object:
        if not isinstance(stored, dict):
            return stored
        ((tag, value),) = stored.items()
        return _CELLS[tag][2](value)

    whole = json.loads(data)
    columns = whole["columns"]
    for name, cells in columns.items():
        monitor.tick()
        if dict in set(map(type, cells)):
            columns[name] = [*map(cell, cells)]
    points = None if whole["points"] is None else np.array(whole["points"], float).reshape(-1, 3)
    table = Table(whole["name"], columns, points=points, crs=whole["crs"])
    return Source(table, partial=whole["partial"])


def _part_of_grid(path: str, places: Floats) -> bytes:
    """A GeoTIFF of the nodes around some places; of all, if those would give other heights."""
    grid, copy = GeoidGrid(path), f"/vsimem/{uuid.uuid4().hex}.tif"
    lat, lon = places[np.isfinite(places).all(axis=1)].T
    heights = grid(lat, lon)
    try:
        with gdal_errors():
            dataset = checked(gdal.Open(path))
            for window in (_window(dataset, grid, lat, lon), None):
                options = {"srcWin": window, "creationOptions": ["COMPRESS=DEFLATE"]}
                checked(gdal.Translate(copy, dataset, format="GTiff", bandList=[1], **options))
                if np.allclose(GeoidGrid(copy)(lat, lon), heights, 0, 1e-7, equal_nan=True):
                    stream = gdal.VSIFOpenL(copy, "rb")
                    data = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(copy).size, stream))
                    gdal.VSIFCloseL(stream)
                    return data
    except OSError:
        pass  # told below
    finally:
        for name in filter(gdal.VSIStatL, (copy, f"{copy}.aux.xml")):
            gdal.Unlink(name)
    text = tr("The grid {path} cannot be stored in the job. Save it as a GeoTIFF, and give that.")
    raise InputError(text.format(path=path))


def _window(dataset: gdal.Dataset, grid: GeoidGrid, lat: Floats, lon: Floats) -> list[int] | None:
    """The first column and row, and the width and height."""
    lat = np.concatenate([lat - MARGIN, lat + MARGIN] * 2).clip(-90, 90)
    lon = np.concatenate([lon - MARGIN] * 2 + [lon + MARGIN] * 2)
    x, y = grid.crs.from_geodetic(lat, lon).T if grid.crs else (lon, lat)
    inverse = np.reshape(gdal.InvGeoTransform(dataset.GetGeoTransform()), (2, 3))
    size = np.array([dataset.RasterXSize, dataset.RasterYSize])
    if not (grid.crs and grid.crs.is_projected):  # its longitudes may run from 0 to 360
        middle = gdal.ApplyGeoTransform(dataset.GetGeoTransform(), *(size / 2))[0]
        x = (x - middle + 180) % 360 + middle - 180
    cells = inverse @ [np.ones(len(x)), x, y]
    if not (cells.size and np.isfinite(cells).all()):
        return None
    first = (np.floor(cells.min(axis=1)) - 2).clip(0, size - 1)
    last = (np.ceil(cells.max(axis=1)) + 2).clip(first + 1, size)
    return [int(number) for number in (*first, *(last - first))]
