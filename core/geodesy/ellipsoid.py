"""Geocentric, geodetic and local (east, north, up) coordinates on one ellipsoid.

These few formulas avoid pyproj so that an adjustment is safe on any thread; see ``crs`` for
everything that involves a coordinate reference system.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class Ellipsoid:
    """Semi-major axis in metres, and flattening."""

    semi_major: float
    flattening: float

    @property
    def eccentricity_squared(self) -> float:
        """e², of the first eccentricity."""
        return self.flattening * (2 - self.flattening)

    def geocentric(self, geodetic: Floats) -> Floats:
        """Rows of latitude, longitude (degrees) and ellipsoidal height → X, Y, Z in metres."""
        geodetic = np.asarray(geodetic, dtype=float)
        lat, lon = np.radians(geodetic[..., 0]), np.radians(geodetic[..., 1])
        height, e2 = geodetic[..., 2], self.eccentricity_squared
        normal = self.semi_major / np.sqrt(1 - e2 * np.sin(lat) ** 2)
        across = (normal + height) * np.cos(lat)
        z = (normal * (1 - e2) + height) * np.sin(lat) + 0 * lon  # unknown if any part is
        return np.stack([across * np.cos(lon), across * np.sin(lon), z], axis=-1)

    def geodetic(self, xyz: Floats) -> Floats:
        """X, Y, Z (m) → latitude, longitude (degrees) and height (m), by Bowring's formula."""
        x, y, z = np.moveaxis(np.asarray(xyz, dtype=float), -1, 0)
        across = np.sqrt(x * x + y * y)
        sin, cos = self._latitude(across, z)
        surface = self.semi_major * np.sqrt(1 - self.eccentricity_squared * sin**2)
        lat, lon = np.arctan2(sin, cos), np.arctan2(y, x)
        return np.stack([np.degrees(lat), np.degrees(lon), across * cos + z * sin - surface], -1)

    def axes_at(self, xyz: Floats) -> Floats:
        """``local_axes`` at geocentric positions in metres."""
        x, y, z = np.moveaxis(np.asarray(xyz, dtype=float), -1, 0)
        across = np.sqrt(x * x + y * y)
        on_axis = across == 0  # where the longitude counts as zero
        return _axes(
            *self._latitude(across, z), y / (across + on_axis), (x + on_axis) / (across + on_axis)
        )

    def _latitude(self, across: Floats, z: Floats) -> tuple[Floats, Floats]:
        """Its sine and cosine, from the distances to the axis and to the equator's plane."""
        a, e2, ratio = self.semi_major, self.eccentricity_squared, 1 - self.flattening
        rise, run = z, across * ratio**2
        with np.errstate(invalid="ignore", divide="ignore"):
            for _ in range(2):
                size = np.sqrt((ratio * rise) ** 2 + run**2)
                sin, cos = ratio * rise / size, run / size  # of the reduced latitude
                rise, run = z + e2 * a / ratio * sin * sin * sin, across - e2 * a * cos * cos * cos
            size = np.sqrt(rise**2 + run**2)
            return rise / size, run / size


GRS80 = Ellipsoid(6378137.0, 1 / 298.257222101)


def local_axes(geodetic: Floats) -> Floats:
    """Matrices whose rows are east, north and up, at latitudes and longitudes in degrees."""
    geodetic = np.asarray(geodetic, dtype=float)
    lat, lon = np.radians(geodetic[..., 0]), np.radians(geodetic[..., 1])
    return _axes(np.sin(lat), np.cos(lat), np.sin(lon), np.cos(lon))


def _axes(sin_lat: Floats, cos_lat: Floats, sin_lon: Floats, cos_lon: Floats) -> Floats:
    east = [-sin_lon, cos_lon, 0 * sin_lat]
    north = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]
    up = [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
    return np.moveaxis(np.array([east, north, up]), (0, 1), (-2, -1))
