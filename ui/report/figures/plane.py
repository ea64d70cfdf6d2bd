"""The projection of the report's maps."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Floats
from ....core.geodesy import Ellipsoid, local_axes


class Plane:
    """Azimuthal and equidistant about the middle of some places, so it has no seam near them.

    Unlike the CRS of the results, it serves across the antimeridian, at a pole and worldwide.
    """

    def __init__(self, places: Floats, ellipsoid: Ellipsoid) -> None:
        self._ellipsoid = ellipsoid
        x, y, z = local_axes(places)[:, 2].mean(axis=0)
        self.centre = np.degrees([np.arctan2(z, np.hypot(x, y)), np.arctan2(y, x), 0.0])

    def project(self, places: Floats) -> Floats:
        """Latitudes and longitudes → metres east and north of the centre."""
        ground = np.concatenate([places[..., :2], np.zeros_like(places[..., :1])], axis=-1)
        chord = self._ellipsoid.geocentric(ground) - self._ellipsoid.geocentric(self.centre)
        local = chord @ local_axes(self.centre).T
        level = np.hypot(local[..., 0], local[..., 1])
        dip = np.arctan2(np.abs(local[..., 2]), level)  # half the arc that the chord spans
        distance = np.linalg.norm(chord, axis=-1) / np.sinc(dip / np.pi)
        return local[..., :2] * (distance / np.where(level > 0, level, 1.0))[..., None]
