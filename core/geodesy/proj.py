"""pyproj's objects, for the modules of this package alone.

None of them may outlive a call, because one that is dropped on another thread can crash QGIS.
"""

from __future__ import annotations

import os
import re
import sys
import warnings
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats

if TYPE_CHECKING:
    from pyproj import CRS, Transformer

UNSPECIFIED = "notspecifiedbasedongrs1980ellipsoid"  # the datum of results that have no CRS

_grid_folders: list[str] = []


def search_for_grids(folders: Iterable[str]) -> None:
    """Look for datum grids in these folders too, as QGIS does in its profile."""
    _grid_folders[:] = [folder for folder in folders if os.path.isdir(folder)]


def load() -> ModuleType:
    """pyproj, imported late and told where its data and any further grids are."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Valid PROJ data directory not found")
        import pyproj
    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError:
        # A system's pyproj looks beside the running Python, which a virtual environment hides.
        pyproj.datadir.set_data_dir(str(Path(sys.base_prefix, "share", "proj")))
    for folder in _grid_folders:
        if folder not in pyproj.datadir.get_data_dir().split(os.pathsep):
            pyproj.datadir.append_data_dir(folder)
    return pyproj


def unbound(crs: CRS) -> CRS:
    """A system without the transformation to WGS 84 that may be tied to it."""
    return crs.source_crs if crs.is_bound else crs


def rebound(crs: CRS, like: CRS) -> CRS:
    """A system with the transformation to WGS 84 that is tied to another, if there is one."""
    if not like.is_bound:
        return crs
    return load().CRS.from_json_dict({**like.to_json_dict(), "source_crs": crs.to_json_dict()})


def parts(crs: CRS) -> tuple[CRS, CRS | None]:
    """The horizontal system, and the vertical one or ``None``."""
    parts = unbound(crs).sub_crs_list
    if not parts:
        return crs, None
    vertical = [unbound(part) for part in parts[1:] if part.is_vertical]
    return rebound(parts[0], crs), next(iter(vertical), None)


def is_on_earth(crs: CRS) -> bool:
    """Whether a system places points on an ellipsoid of the Earth's size."""
    known = crs.is_projected or crs.is_geocentric or (crs.is_geographic and not crs.is_derived)
    return bool(known and crs.ellipsoid and 6.3e6 < crs.ellipsoid.semi_major_metre < 6.4e6)


def authority_of(crs: CRS, confidence: int) -> tuple[str, str] | None:
    """The registry and code of a system that matches with ``confidence`` per cent."""
    # PROJ would search its whole registry for seconds before giving up on a nameless datum.
    if crs.is_bound or datum_key(crs).startswith("unknown"):
        return None
    registry = crs.to_json_dict().get("id", {}).get("authority", "EPSG")
    return crs.to_authority(registry, confidence)


def registered(crs: CRS) -> CRS:
    """The registry's entry for a system, which has its code and area; otherwise itself."""
    authority = authority_of(crs, 70)
    if not authority:
        return crs
    entry = load().CRS.from_authority(*authority)
    return entry if datum_key(entry) == datum_key(crs) else crs


def geographic(crs: CRS, dimensions: int) -> CRS:
    """Latitude and longitude in degrees, with or without height, on the datum of a system."""
    description = unbound(crs).geodetic_crs.to_json_dict()
    axes = [
        {"name": "Geodetic latitude", "abbreviation": "Lat", "direction": "north"},
        {"name": "Geodetic longitude", "abbreviation": "Lon", "direction": "east"},
    ]
    plain = load().CRS.from_json_dict(
        {
            **{key: description[key] for key in description if key.startswith(("name", "datum"))},
            "type": "GeographicCRS",
            "coordinate_system": {
                "subtype": "ellipsoidal",
                "axis": [{**axis, "unit": "degree"} for axis in axes],
            },
        }
    )
    entry = registered(plain)
    if entry.equals(plain):
        plain = entry
    return rebound(plain.to_3d() if dimensions == 3 else plain, crs)


def map_crs(crs: CRS) -> CRS:
    """The two-dimensional system in which positions of a system are drawn."""
    plain = unbound(crs)
    if len(plain.axis_info) == 2:
        return crs
    if not plain.is_projected:
        return geographic(crs, 2)
    # pyproj gained ``to_2d`` only in version 3.6.
    description = plain.to_json_dict()
    description.pop("id", None)
    description["coordinate_system"]["axis"].pop()
    description["base_crs"] = geographic(plain, 2).to_json_dict()
    return rebound(load().CRS.from_json_dict(description), crs)


def datum_key(crs: CRS) -> str:
    """A datum's name without the spellings in which WKT dialects differ."""
    name = re.sub(r"^d_| ensemble$|[\W_]", "", unbound(crs).datum.name.lower())
    if name == "grs1980":
        return UNSPECIFIED
    if crs.is_bound and name.startswith("unknown"):
        return name + str([parameter.value for parameter in crs.coordinate_operation.params])
    return name


@lru_cache(maxsize=16)
def projection_steps(wkt: str) -> str:
    """The pipeline from longitude and latitude to a grid. As text, it may outlive the call."""
    pyproj = load()
    grid = unbound(pyproj.CRS.from_wkt(wkt))
    return pyproj.Transformer.from_crs(grid.geodetic_crs, grid, always_xy=True).definition


def transformed(transformer: Transformer, rows: Floats, direction: str = "FORWARD") -> Floats:
    """Rows of coordinates in the transformer's own units; NaN where it fails."""
    # pyproj takes arrays of one element for scalars, which new versions of numpy deprecate.
    columns = [column.tolist() if len(rows) == 1 else column.copy() for column in rows.T]
    result = np.column_stack(transformer.transform(*columns, direction=direction))
    return np.where(np.isfinite(result).all(axis=1)[:, None], result, np.nan)


def wrapped(degrees: Floats) -> Floats:
    """Longitudes brought within ±180°."""
    return np.where(np.abs(degrees) > 180, (degrees + 180) % 360 - 180, degrees)
