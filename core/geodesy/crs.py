"""Coordinate reference systems, as plain values that are safe on any thread."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from . import proj
from .ellipsoid import GRS80, Ellipsoid

if TYPE_CHECKING:
    from pyproj import Transformer


@dataclass(frozen=True)
class Crs:
    """A geographic, projected or geocentric system; make one with ``Crs.parse``."""

    wkt: str
    name: str
    ellipsoid: Ellipsoid
    map_wkt: str  # the two-dimensional system in which results are drawn
    map_authid: str  # such as "EPSG:5186"; "" for a custom system
    datum: str  # equal for systems on one datum
    is_projected: bool = False
    is_geocentric: bool = False
    unit: float = 1.0  # metres in the unit of a grid or geocentric axis
    angle_unit: float = 1.0  # degrees in the unit of its latitudes and longitudes
    meridian: float = 0.0  # degrees from Greenwich to its prime meridian
    height_unit: float | None = None  # metres in the unit of Z, negative for depth; None in 2D
    has_elevation: bool = False  # Z is above the geoid, not the ellipsoid
    east_first: bool = True  # False where the first axis as drawn runs north or south
    area: tuple[float, float, float, float] | None = None  # of use: west, south, east, north

    @classmethod
    def parse(cls, text: str) -> Crs:
        """The system of some WKT, a PROJ string or a code such as ``EPSG:5186``."""
        pyproj = proj.load()
        try:
            whole = pyproj.CRS.from_user_input(text.strip())
        except pyproj.exceptions.CRSError:
            message = tr("The CRS “{crs}” is not known. Give a code such as EPSG:5186, or WKT.")
            raise InputError(message.format(crs=text[:80])) from None
        horizontal, vertical = proj.parts(whole)
        plain = proj.unbound(horizontal)
        if not proj.is_on_earth(plain):
            message = tr(
                "The CRS “{crs}” does not place points on the Earth's ellipsoid. Choose a "
                "geographic, projected or geocentric CRS."
            )
            raise InputError(message.format(crs=whole.name))
        drawn = proj.map_crs(horizontal)
        axes, shape, meridian = plain.axis_info, plain.ellipsoid, plain.prime_meridian
        angles = proj.unbound(drawn).geodetic_crs.axis_info[0]
        height = vertical.axis_info[0] if vertical else axes[2] if len(axes) == 3 else None
        area = plain.area_of_use or whole.area_of_use or proj.registered(plain).area_of_use
        authority = proj.authority_of(drawn, 90)
        directions = (axes[0].direction, axes[1].direction)
        return cls(
            whole.to_wkt(),
            plain.name if whole.is_bound else whole.name,
            Ellipsoid(
                shape.semi_major_metre,
                1 / shape.inverse_flattening if shape.inverse_flattening else 0.0,
            ),
            drawn.to_wkt(),
            ":".join(authority) if authority else "",
            proj.datum_key(horizontal),
            plain.is_projected,
            plain.is_geocentric,
            1.0 if plain.is_geographic else axes[0].unit_conversion_factor,
            round(math.degrees(angles.unit_conversion_factor), 12),
            math.degrees(meridian.longitude * meridian.unit_conversion_factor),
            height and height.unit_conversion_factor * (-1 if height.direction == "down" else 1),
            vertical is not None,
            directions not in (("south", "west"), ("north", "west"), ("south", "east")),
            area.bounds if area else None,
        )

    def to_geodetic(self, xy: Floats) -> Floats:
        """Map coordinates as QGIS draws them → latitude and longitude from Greenwich, degrees.

        Rows that stand for no place on the Earth are NaN.
        """
        xy = np.array(xy, dtype=float).reshape(-1, 2)
        with np.errstate(invalid="ignore"):
            angles = self._unproject(xy) if self.is_projected else xy * self.angle_unit
            real = (np.abs(angles[:, 1]) <= 90) & (np.abs(angles[:, 0]) <= 360)
            result = np.column_stack([angles[:, 1], proj.wrapped(angles[:, 0] + self.meridian)])
        return np.where(real[:, None], result, np.nan)

    def from_geodetic(self, lat: Floats, lon: Floats) -> Floats:
        """Degrees from Greenwich → map coordinates as QGIS draws them; NaN off the projection."""
        lon = np.ravel(lon).astype(float) - self.meridian
        angles = np.column_stack([proj.wrapped(lon) if self.meridian else lon, np.ravel(lat)])
        if not self.is_projected:
            return angles / self.angle_unit
        return proj.transformed(self._projection(), angles / self.angle_unit)

    def degrees_outside(self, geodetic: Floats) -> Floats:
        """How far, in degrees of arc, each latitude and longitude lies from the area of use."""
        lat, lon = geodetic[:, 0], geodetic[:, 1]
        west, south, east, north = self.area or (-180, -90, 180, 90)
        half = ((east - west) % 360 or 360) / 2
        sideways = np.maximum(np.abs(proj.wrapped(lon - west - half)) - half, 0)
        return np.hypot(sideways * np.cos(np.radians(lat)), lat - np.clip(lat, south, north))

    def shares_datum(self, other: Crs) -> bool:
        """Whether positions pass unchanged. Results that had no CRS take any modern datum."""
        gap = abs(self.ellipsoid.semi_major - other.ellipsoid.semi_major)
        return gap < 0.01 and (
            self.datum == other.datum or proj.UNSPECIFIED in (self.datum, other.datum)
        )

    def _projection(self) -> Transformer:
        pyproj = proj.load()
        try:
            return pyproj.Transformer.from_pipeline(proj.projection_steps(self.map_wkt))
        except pyproj.exceptions.ProjError:
            message = tr("PROJ cannot compute the projection of “{crs}”. Choose another CRS.")
            raise InputError(message.format(crs=self.name)) from None

    def _unproject(self, xy: Floats) -> Floats:
        projection, unit = self._projection(), self.angle_unit
        angles = proj.transformed(projection, xy, "INVERSE")
        # Some inverses are series that miss by a millimetre or more; one round trip measures that.
        again = proj.transformed(projection, proj.transformed(projection, angles), "INVERSE")
        miss = proj.wrapped((angles - again) * unit)
        angles = angles * unit + np.where(np.abs(miss) < 1e-4, miss, 0)
        angles[:, 1] = np.clip(angles[:, 1], -90, 90)
        # Far outside their zone, projections fold over and answer with some other place.
        gap = np.abs(proj.transformed(projection, angles / unit) - xy).max(axis=1, initial=0)
        return np.where(gap[:, None] < 0.1, angles, np.nan)


_GRS80_WKT = (
    'GEOGCRS["Unknown datum based upon the GRS 1980 ellipsoid",'
    'DATUM["Not specified (based on GRS 1980 ellipsoid)",'
    'ELLIPSOID["GRS 1980",6378137,298.257222101,LENGTHUNIT["metre",1]]],'
    'PRIMEM["Greenwich",0,ANGLEUNIT["degree",0.0174532925199433]],CS[ellipsoidal,2],'
    'AXIS["geodetic latitude (Lat)",north,ORDER[1]],AXIS["geodetic longitude (Lon)",east,ORDER[2]],'
    'ANGLEUNIT["degree",0.0174532925199433],ID["EPSG",4019]]'
)
# Written out, so that a run without a CRS never loads pyproj.
GRS80_GEOGRAPHIC = Crs(_GRS80_WKT, "GRS 1980", GRS80, _GRS80_WKT, "EPSG:4019", proj.UNSPECIFIED)
