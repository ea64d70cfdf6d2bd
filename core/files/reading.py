"""The one road from files to a survey: each file → tables, and then one merge.

QGIS silently damages text tables and workbooks, so we read those ourselves too.
"""

from __future__ import annotations

import hashlib
import os
import zipfile
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Union

from ..errors import InputError, name_list, raise_problems
from ..language import tr
from ..monitor import LOG, Monitor
from ..tables.options import TableOptions
from ..tables.table import Survey, Table
from ..tables.vocabulary import STATIONS
from .decoding import decode, read_bytes
from .exchange.catalogue import detect, format_of, load
from .exchange.companions import File, pair_up
from .exchange.readers.starnet_project import listing_head
from .exchange.tabulation import tabulate
from .folders import expand, short_names
from .merging import merge_surveys
from .tabular.delimited import parse_text
from .tabular.heading import KINDS, kind_of
from .tabular.recognition import NearlyATable, recognise, surveys_in
from .tabular.separators import find_layout
from .tabular.sheets import choose_sheet, read_workbook
from .tabular.workbook import is_workbook

PathLike = Union[str, "os.PathLike[str]"]
Unwanted = Collection[tuple[Path, str]]

_TABLE_SUFFIXES = (".csv", ".tsv", ".psv", ".xlsx", ".xlsm", ".xls", ".ods")
_GIS_SUFFIXES = (
    ".gpkg .shp .shx .dbf .geojson .geojsonl .geojsons .json .gml .kml .kmz .gpx .fgb .sqlite "
    ".mif .mid .dxf .dwg .dgn .vrt .parquet .gmt .qlr .xtf .itf"
)
_GIS_STARTS = ("{", "<", "!table")  # JSON, XML and MapInfo
_NO_OPTIONS = TableOptions()


def is_own_file(path: PathLike) -> bool:
    """Whether a path is a text table, workbook or exchange file, and not one for QGIS to read."""
    path = Path(path)
    if not os.path.isfile(path) or path.suffix.lower() in _GIS_SUFFIXES.split():
        return False
    if path.suffix.lower() in _TABLE_SUFFIXES:
        return True
    try:
        head = read_bytes(path, 4096)
        if is_workbook(head):
            with zipfile.ZipFile(path) as archive:
                return not {"xl/workbook.xml", "content.xml"}.isdisjoint(archive.namelist())
        if detect(path):
            return True
    except (OSError, zipfile.BadZipFile, InputError):
        return True  # so that our reader says what is wrong
    try:
        # Latin-1 takes any bytes, so only zero bytes outside UTF-16 fail.
        text = decode(head, path.name, "latin-1" if b"\0" not in head else "")
    except InputError:
        return False
    return not text.lstrip().lower().startswith(_GIS_STARTS)


def read_table(
    path: PathLike, kind: str, monitor: Monitor = LOG, encoding: str = "", sheet: str = ""
) -> Table:
    """A file's ``stations``, ``baselines``, ``correlations`` or ``observations``, as written."""
    path = Path(path)
    monitor.uses(path)
    data = read_bytes(path)
    if is_workbook(data):
        tables = read_workbook(data, path.name, (kind, *KINDS), monitor)
        table = choose_sheet(tables, path.name, kind, sheet)
    elif detect(path, encoding):
        return getattr(read_exchange([path], monitor, encoding), kind)
    else:
        text = decode(data, path.name, encoding, monitor)
        del data  # a large file is held once, not twice
        layout = find_layout(text, path.name, (kind, *KINDS))
        table = parse_text(text, path.name, layout, kind, monitor)
    if kind == STATIONS and kind_of(list(table.columns)) not in (STATIONS, ""):
        message = tr("{source} is not a table of stations. Check which file is given as which.")
        raise InputError(message.format(source=table.title))
    return table


def read_files(
    paths: Iterable[PathLike],
    monitor: Monitor = LOG,
    encoding: str = "",
    options: TableOptions = _NO_OPTIONS,
) -> Survey:
    """Merge exchange files and tables, named or in folders.

    Of ``options``, the columns and antenna heights count.
    The survey is in our own columns: metres, m² and degrees, with grid coordinates as given.
    """
    files = expand([Path(path) for path in paths])
    found, names = _Found(encoding), short_names(files)
    skipped, faults = [], []
    for index, path in enumerate(files):
        share = monitor.part(0.8 * index / len(files), 0.8 * (index + 1) / len(files))
        share.tick(0.0)
        suffix = path.suffix.lower()
        if suffix == ".gpkg" and len(files) > 1:  # reading it would drop a loaded layer's locks
            skipped.append(names[path])
            continue
        if len(files) > 1 and listing_head(path):  # its data file reads it
            continue
        if suffix in (".gpkg", ".shp") and len(files) == 1 and path.is_file():
            message = tr("{source} needs no import: give its layers as STATIONS or BASELINES.")
            raise InputError(message.format(source=names[path]))
        known = format_of(path, encoding)
        # A folder that is chosen in the desktop arrives as a list of its files.
        vital = files[path] and (len(files) == 1 or not os.path.isfile(path))
        expected = bool(known) or suffix in _TABLE_SUFFIXES
        try:
            if known:
                vital = vital or not known.expendable
                found.add_exchange(path, names[path], share)
                continue
            data = read_bytes(path)
            tables = recognise(data, names[path], encoding, options, share)
            monitor.uses(path)
            # Programs leave listings beside their exports, with tables amid other text.
            vital, expected = vital or expected or suffix == ".txt", True
            if found.is_new(data, names[path], monitor):
                found.plain += surveys_in(tables(), names[path], options, share)
        except InputError as error:
            if vital:
                raise
            if expected or isinstance(error, NearlyATable):
                monitor.uses(path)
                faults.append(" ".join(str(error).splitlines()[:2]))
            else:
                skipped.append(names[path])
    if not any(f.contents.measured for f in found.exchange) and not any(
        len(survey.baselines) or len(survey.observations) for survey in found.plain
    ):
        raise_problems(faults)  # the baselines were in one of those
    for reason in faults:
        monitor.warn(tr("A file is skipped: {reason}").format(reason=reason))
    if skipped:
        message = tr("These files hold no stations or baselines, and are skipped: {names}.")
        monitor.note(message.format(names=name_list(skipped)))
    return found.merged(options, monitor.part(0.8, 1.0))


def read_exchange(
    paths: Iterable[PathLike],
    monitor: Monitor = LOG,
    encoding: str = "",
    unwanted: Unwanted = (),
) -> Survey:
    """As ``read_files``, for files that must each be in an exchange format.

    ``unwanted`` pairs a path with ``baselines`` or ``observations``, which it is not to give.
    """
    files, found = [Path(path).absolute() for path in paths], _Found(encoding)
    names = short_names(set(files))
    for index, path in enumerate(files):
        share = monitor.part(0.8 * index / len(files), 0.8 * (index + 1) / len(files))
        share.tick(0.0)
        found.add_exchange(path, names[path], share)
    return found.merged(_NO_OPTIONS, monitor.part(0.8, 1.0), unwanted)


@dataclass
class _Found:
    """The files read so far. Exchange files become tables last, as each may need the others."""

    encoding: str
    exchange: list[File] = field(default_factory=list)
    plain: list[Survey] = field(default_factory=list)
    seen: dict[bytes, str] = field(default_factory=dict)

    def is_new(self, data: bytes, name: str, monitor: Monitor) -> bool:
        key = hashlib.sha256(data).digest()
        if key in self.seen:
            message = tr("{source} is the same as {first}, and is read only once.")
            monitor.warn(message.format(source=name, first=self.seen[key]))
            return False
        self.seen[key] = name
        return True

    def add_exchange(self, path: Path, name: str, monitor: Monitor) -> None:
        known, source = load(path, name, monitor, self.encoding)
        contents = known.read(source)
        # Each project's folder may hold its own copy of a station file.
        place = b"" if contents.measured else bytes(path.parent)
        if self.is_new(place + source.text.encode(errors="replace"), name, monitor):
            self.exchange.append(File(path, known, contents))
            message = tr("{source}: {format}; baselines: {baselines}; stations listed: {stations}.")
            listed = len({station.id for station in contents.stations})
            counts = {"baselines": len(contents.baselines), "stations": listed}
            monitor.note(message.format(source=name, format=known.name, **counts))
            if contents.observations:
                message = tr("{source}: levelling and total-station observations: {count}.")
                monitor.note(message.format(source=name, count=len(contents.observations)))

    def merged(self, options: TableOptions, monitor: Monitor, unwanted: Unwanted = ()) -> Survey:
        files = [file.contents for file in pair_up(self.exchange, monitor, self.encoding)]
        if not self.plain and not any(file.stations or file.measured for file in files):
            raise InputError(tr("No stations or baselines were found. Choose other files."))
        for file, (path, kind) in product(self.exchange, unwanted):
            if file.path == path.absolute() and (count := file.contents.leave_out(kind)):
                message = tr(
                    "{source}: {count} records are not used, since {parameter} is another input. "
                    "To use both, merge them with Import baselines."
                )
                name = file.contents.source.name
                monitor.warn(message.format(source=name, count=count, parameter=kind.upper()))
        surveys = tabulate(files, options.antenna_heights, monitor)
        return merge_surveys([*surveys, *self.plain], options, monitor)
