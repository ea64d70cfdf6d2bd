"""Writing GeoPackages, several times faster than feature by feature.

Every table for one file goes into one draft: GDAL creates it, and sqlite3 fills it. Where the file
exists, SQLite copies the draft's tables into it in one transaction, so its layers may stay loaded.
"""

from __future__ import annotations

import re
import sqlite3
import struct
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from ...core.geodesy.crs import Crs
from ...core.language import tr
from ...core.monitor import Monitor
from ..layers.content import Content
from .gdal_errors import checked, gdal_errors
from .rtree import fill_rtree, quoted

PATIENCE = 60.0  # seconds to wait while another program has the file locked
STYLES, STYLE_NAME = "layer_styles", "gnssadjust"  # the table in which QGIS looks for styles
_STYLE_COLUMNS = (
    "f_table_catalog f_table_schema f_table_name f_geometry_column styleName styleQML styleSLD "
    "useAsDefault description owner ui update_time"
)
_REGISTERS = ("gpkg_contents", "gpkg_geometry_columns", "gpkg_ogr_contents", "gpkg_extensions")
_STEPS = 100_000  # of a statement between two looks at Cancel: some thousand rows
_SYSTEMS = "gpkg_spatial_ref_sys"
_SHAPES = {
    "none": ogr.wkbNone,
    "point": ogr.wkbPoint25D,
    "line": ogr.wkbLineString,
    "polygon": ogr.wkbPolygon,
}
_TYPES = {
    "text": ogr.OFTString,
    "real": ogr.OFTReal,
    "integer": ogr.OFTInteger64,
    "boolean": ogr.OFTInteger,
    "date": ogr.OFTDate,
    "datetime": ogr.OFTDateTime,
    "binary": ogr.OFTBinary,
}


def table_name(wanted: str) -> str:
    """The name itself, unless it begins with a sign or is one of the format's own."""
    name = re.sub(r"^[!-/:-@\[-^`{-~]", "_", wanted)
    return f"_{name}" if re.match(rf"(?i)gpkg|rtree_|sqlite_|{STYLES}$", name) else name


def add_table(
    draft: Path,
    table: str,
    shape: str,
    content: Content,
    crs: Crs | None,
    style: str,
    monitor: Monitor,
) -> None:
    """Add a table and its style (QML) to a draft. Raises ``OSError`` if anything fails."""
    schema = content.schema()
    with gdal_errors(), _unsynced():
        _create(draft, table, shape, schema, crs, bool(style))
    with _sqlite_errors(), closing(sqlite3.connect(draft)) as database, database:
        database.execute("PRAGMA journal_mode = OFF")  # a draft that fails is thrown away
        database.execute("PRAGMA synchronous = OFF")
        _fill(database, table, schema, content, monitor)
        if style:
            row = "'', '', ?, 'geom', ?, ?, NULL, 1, NULL, NULL, NULL, NULL"
            insert = f"INSERT INTO {STYLES} VALUES (NULL, {row})"  # nosec B608
            database.execute(insert, (table, STYLE_NAME, style))


def is_database(path: Path) -> bool:
    """SQLite is asked, because closing the file ourselves would drop the locks of loaded layers."""
    if not path.is_file() or not path.stat().st_size:
        return False
    try:
        with closing(sqlite3.connect(path, timeout=0)) as database:
            database.execute("PRAGMA schema_version")
    except sqlite3.Error as error:
        return "not a database" not in str(error)
    return True


class Merge:
    """A transaction on a GeoPackage. Unless ``commit`` comes before ``close``, nothing changes."""

    def __init__(self, path: Path) -> None:
        with _sqlite_errors():
            self._database = sqlite3.connect(path, timeout=PATIENCE, isolation_level=None)

    def take(self, draft: Path, appended: Mapping[str, bool], monitor: Monitor) -> list[str]:
        """Replace each table by the draft's, or append the draft's rows. Gives all the layers."""
        run = self._database.execute
        with _sqlite_errors(), self._cancellable(monitor):
            run("ATTACH ? AS draft", (str(draft),))
            run("PRAGMA cache_size = 100")  # so that a full disk shows before the commit
            run("PRAGMA main.secure_delete = FAST")  # Debian's would zero each dropped page
            run("BEGIN EXCLUSIVE")
            if not self._columns("main", "gpkg_contents"):
                raise OSError(tr("it is not a GeoPackage"))
            for table, append in appended.items():
                if not append:
                    self._drop(table)
                if self._columns("draft", table):
                    self._put(table)
            if self._columns("draft", STYLES):
                if self._columns("main", STYLES):  # ours become the default; the user's are kept
                    for (table,) in run("SELECT f_table_name FROM draft.layer_styles").fetchall():
                        its = "f_table_name = ? COLLATE NOCASE"
                        run(f"UPDATE main.{STYLES} SET useAsDefault = 0 WHERE {its}", (table,))  # nosec B608
                        delete = f"DELETE FROM main.{STYLES} WHERE {its} AND styleName = ?"  # nosec B608
                        run(delete, (table, STYLE_NAME))
                self._put(STYLES)
            names = run("SELECT table_name FROM main.gpkg_contents").fetchall()
        return [name for (name,) in names if name != STYLES]

    def commit(self) -> None:
        with _sqlite_errors():
            self._database.execute("COMMIT")

    def close(self) -> None:
        with closing(self._database), suppress(sqlite3.Error):
            self._database.rollback()
            # After a full disk only the next read restores the file, and QGIS's may be read-only.
            self._database.execute("PRAGMA busy_timeout = 0")
            self._database.execute("PRAGMA main.schema_version")

    @contextmanager
    def _cancellable(self, monitor: Monitor) -> Iterator[None]:
        self._database.set_progress_handler(monitor.tick, _STEPS)
        try:
            yield
        finally:
            self._database.set_progress_handler(None, 0)
            monitor.tick()  # of an error in its handler, SQLite says only "interrupted"

    def _drop(self, table: str) -> None:
        run = self._database.execute
        query = "SELECT data_type FROM main.gpkg_contents WHERE table_name = ? COLLATE NOCASE"
        if {kind for (kind,) in run(query, (table,))} - {"features", "attributes", "aspatial"}:
            raise OSError(tr("its table {table} is a raster").format(table=table))
        if self._columns("main", "gpkg_geometry_columns"):
            query = (
                "SELECT column_name FROM main.gpkg_geometry_columns "
                "WHERE table_name = ? COLLATE NOCASE"
            )
            for (column,) in run(query, (table,)).fetchall():
                run(f"DROP TABLE IF EXISTS main.{quoted(f'rtree_{table}_{column}')}")
        run(f"DROP TABLE IF EXISTS main.{quoted(table)}")
        for register in (*_REGISTERS, "gpkg_data_columns", "gpkg_metadata_reference"):
            if self._columns("main", register):
                delete = f"DELETE FROM main.{register} WHERE table_name = ? COLLATE NOCASE"  # nosec B608
                run(delete, (table,))

    def _put(self, table: str) -> None:
        """Add the draft's rows to a table, which is first made as in the draft if it is new."""
        run, rtree = self._database.execute, f"rtree_{table}_geom"
        if self._columns("main", table):
            self._copy(table, leave=("fid", "id") if table == STYLES else ("fid",))
            return
        numbered, renumbered = self._system(table)
        for register in _REGISTERS:
            if self._columns("draft", register):
                self._copy(register, "table_name = ?", [table], numbered)
        self._copy(table, changed=renumbered)
        if self._columns("draft", rtree):
            self._define("table", rtree)
            run(f"DELETE FROM main.{quoted(f'{rtree}_node')}")  # nosec B608
            for part in ("node", "rowid", "parent"):
                self._copy(f"{rtree}_{part}")
        self._define("trigger", table)

    def _system(self, table: str) -> tuple[dict[str, str], dict[str, str]]:
        """Register a table's CRS. If that changes its number: SQL for the registers, and rows."""
        run = self._database.execute
        query = "SELECT srs_id FROM draft.gpkg_geometry_columns WHERE table_name = ?"
        if (row := run(query, (table,)).fetchone()) is None:
            return {}, {}
        query = """SELECT old.srs_id
            FROM main.gpkg_spatial_ref_sys AS old, draft.gpkg_spatial_ref_sys AS new
            WHERE new.srs_id = ? AND upper(old.organization) = upper(new.organization)
            AND CASE upper(new.organization) WHEN 'NONE' THEN old.definition = new.definition
            ELSE old.organization_coordsys_id = new.organization_coordsys_id END"""
        taken = [number for (number,) in run("SELECT srs_id FROM main.gpkg_spatial_ref_sys")]
        known = run(query, row).fetchone()
        number = known[0] if known else max(taken) + 1 if row[0] in taken else row[0]
        if not known:
            self._copy(_SYSTEMS, "srs_id = ?", row, {"srs_id": str(number)})
        if number == row[0]:
            return {}, {}
        code = struct.pack("<i", number)
        self._database.create_function("renumbered", 1, lambda x: x and x[:4] + code + x[8:])
        return {"srs_id": str(number)}, {"geom": "renumbered(geom)"}

    def _copy(
        self,
        table: str,
        where: str = "1",
        values: Sequence[object] = (),
        changed: Mapping[str, str] | None = None,
        leave: Sequence[str] = (),
    ) -> None:
        """Rows of the draft, with whatever table and columns they need."""
        run, name = self._database.execute, quoted(table)
        if not self._columns("main", table):
            self._define("table", table)
        old, new = self._columns("main", table), self._columns("draft", table)
        sources = {column: quoted(column) for column in new if column not in leave}
        for column in sources:
            if column.lower() not in map(str.lower, old):
                run(f"ALTER TABLE main.{name} ADD {quoted(column)} {new[column]}")
        sources |= {column: sql for column, sql in (changed or {}).items() if column in new}
        if table == _SYSTEMS and "definition_12_063" in old:
            sources.setdefault("definition_12_063", "'undefined'")
        into, select = ", ".join(map(quoted, sources)), ", ".join(sources.values())
        insert = f"INSERT INTO main.{name} ({into}) SELECT {select} FROM draft.{name} WHERE {where}"  # nosec B608
        run(insert, values)

    def _define(self, kind: str, table: str) -> None:
        query = "SELECT sql FROM draft.sqlite_master WHERE type = ? AND tbl_name = ?"
        for (definition,) in self._database.execute(query, (kind, table)).fetchall():
            self._database.execute(definition)

    def _columns(self, file: str, table: str) -> dict[str, str]:
        """The type of each; none if there is no such table."""
        rows = self._database.execute(f"PRAGMA {file}.table_info({quoted(table)})")
        return {row[1]: row[2] for row in rows}


@contextmanager
def _sqlite_errors() -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise OSError(str(error)) from None


@contextmanager
def _unsynced() -> Iterator[None]:
    """GDAL would wait for the disk after each statement. A draft is flushed once, if it is kept."""
    gdal.SetThreadLocalConfigOption("OGR_SQLITE_PRAGMA", "synchronous=OFF,journal_mode=MEMORY")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption("OGR_SQLITE_PRAGMA", None)


def _create(
    path: Path, table: str, shape: str, schema: list[tuple[str, str]], crs: Crs | None, styled: bool
) -> None:
    reference = None
    if crs and shape != "none":
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs.map_authid or crs.map_wkt)
    if path.exists():
        dataset = checked(gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE))
    else:
        driver = gdal.GetDriverByName("GPKG")
        dataset = checked(driver.Create(str(path), 0, 0, 0, gdal.GDT_Unknown))
    try:
        _add_fields(checked(dataset.CreateLayer(table, reference, _SHAPES[shape])), schema)
        names = [dataset.GetLayer(k).GetName() for k in range(dataset.GetLayerCount())]
        if styled and STYLES not in names:
            kinds = {"useAsDefault": "boolean", "update_time": "datetime"}
            columns = [(name, kinds.get(name, "text")) for name in _STYLE_COLUMNS.split()]
            _add_fields(
                checked(dataset.CreateLayer(STYLES, None, ogr.wkbNone, ["FID=id"])), columns
            )
    finally:
        if hasattr(dataset, "Close"):  # from GDAL 3.8, where a layer would keep it open
            dataset.Close()


def _add_fields(layer: ogr.Layer, schema: list[tuple[str, str]]) -> None:
    for name, kind in schema:
        field = ogr.FieldDefn(name, _TYPES[kind])
        if kind == "boolean":
            field.SetSubType(ogr.OFSTBoolean)
        checked(layer.CreateField(field) == ogr.OGRERR_NONE)
    checked(layer.SyncToDisk() == ogr.OGRERR_NONE)


def _fill(
    database: sqlite3.Connection,
    table: str,
    schema: list[tuple[str, str]],
    content: Content,
    monitor: Monitor,
) -> None:
    database.execute("BEGIN")
    # The triggers that keep the index and the count need GDAL's functions; we do their work here.
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = database.execute(query, (table,)).fetchall()
    for name, _ in triggers:
        database.execute(f"DROP TRIGGER {quoted(name)}")

    width = 1 + (content.geometry is not None) + len(schema)
    insert = f"INSERT INTO {quoted(table)} VALUES ({', '.join('?' * width)})"  # nosec B608
    query = "SELECT srs_id FROM gpkg_contents WHERE table_name = ?"
    system = database.execute(query, (table,)).fetchone()[0]
    header = b"GP\x00\x01" + struct.pack("<i", system or 0)
    for rows, columns in content.batches(keep_nan=True):  # SQLite stores NaN as NULL
        monitor.tick(rows.start / len(content))
        for k, (_, kind) in enumerate(schema):
            if kind in ("date", "datetime"):
                columns[k] = [cell and cell.isoformat() for cell in columns[k]]
        numbers = np.arange(1, len(columns[0]) + 1) + rows.start
        if content.geometry is not None:
            columns.insert(0, [shape and header + shape for shape in content.geometry[rows]])
        database.executemany(insert, zip(numbers.tolist(), *columns))

    query = "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?"
    database.execute(query, (len(content), table))
    bounds = np.empty((0, 4)) if content.bounds is None else content.bounds
    if len(placed := np.flatnonzero(np.isfinite(bounds).all(axis=1))):
        bounds = bounds[placed]
        fill_rtree(database, f"rtree_{table}_geom", np.add(placed, 1), bounds)
        extent = [*bounds.min(axis=0)[[0, 2]].tolist(), *bounds.max(axis=0)[[1, 3]].tolist()]
        query = (
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? "
            "WHERE table_name = ?"
        )
        database.execute(query, (*extent, table))
    for _, definition in triggers:
        database.execute(definition)
