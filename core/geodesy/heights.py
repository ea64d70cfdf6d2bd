"""A geoid on the datum of the results.

Geoid heights count from one ellipsoid, and a classical datum has another, up to 100 m higher or
lower. So positions go to the geoid's own datum, and its heights come back by the same shift.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from ..monitor import LOG, Monitor
from . import proj
from .crs import Crs
from .datums import change_datum, is_gnss, wgs84
from .geoid import Geoid, GeoidGrid

_ALIKE = 5.0  # metres: any two geoid models agree within this


@dataclass(frozen=True, eq=False)
class Sites:
    """The stations' rough places: rows of latitude, longitude (degrees) and height (m)."""

    crs: Crs  # of the results, which the rows are on
    geodetic: Floats
    given: Floats  # the rows that the user gave, for which any datum change was chosen
    pivot: Floats | None = None  # the one row of the control, where there is no other

    def on(self, other: Crs) -> Floats:
        """The same places on another datum."""
        # From a single control station, baselines keep the orientation and scale of GNSS.
        rows = self.geodetic if self.pivot is None else self.pivot
        moved = change_datum(rows, self.crs, other, LOG.quiet(), self.given)
        # The stations may have come the other way, which PROJ need not reverse exactly.
        back = change_datum(moved, other, self.crs, LOG.quiet(), self.given)
        moved = moved + (rows - back) * [0, 0, 1]
        shift = other.ellipsoid.geocentric(moved) - self.crs.ellipsoid.geocentric(rows)
        return other.ellipsoid.geodetic(self.crs.ellipsoid.geocentric(self.geodetic) + shift)

    def lift(self, other: Crs) -> Floats:
        """What an ellipsoidal height of each place gains in coming from another datum, in m."""
        return self.geodetic[:, 2] - self.on(other)[:, 2]

    def carry(self, geoid: Geoid, datum: Crs) -> Geoid:
        """A geoid of some datum, as one of the results' that holds near these places."""
        if datum.shares_datum(self.crs):
            return geoid
        from scipy.spatial import KDTree  # late: most runs never need it

        ours, theirs, heights = self.crs.ellipsoid, datum.ellipsoid, self.geodetic[:, 2]
        shift = theirs.geocentric(self.on(datum)) - ours.geocentric(self.geodetic)
        tree = KDTree(ours.geocentric(self.geodetic * [1, 1, 0]))

        def carried(lat: Floats, lon: Floats) -> Floats:
            places = np.column_stack([lat, lon, np.zeros(len(lat))])
            nearest = tree.query(ours.geocentric(np.nan_to_num(places)))[1]
            places[:, 2] = heights[nearest]
            there = theirs.geodetic(ours.geocentric(places) + shift[nearest])
            return geoid(there[:, 0], there[:, 1]) + places[:, 2] - there[:, 2]

        return carried


def apply_grid(grid: GeoidGrid, sites: Sites, own: Crs, monitor: Monitor) -> Geoid:
    """The grid's heights above the results' ellipsoid. ``own`` is the CRS of the given stations."""
    crs, nodes = sites.crs, grid.crs
    classical = [each for each in (nodes, crs) if each and not is_gnss(each, sites.given)]
    if not classical:
        if nodes and not nodes.shares_datum(crs):
            message = tr(
                "The geoid grid is made for “{grid}”, and is applied as it is in “{crs}”. "
                "Elevations are off by any difference between the heights of the two datums."
            )
            monitor.warn(message.format(grid=nodes.name, crs=crs.name))
        return grid
    local = classical[0]
    gnss = next((each for each in (crs, own) if is_gnss(each, sites.given)), wgs84())
    try:
        fitted = _counts_from(local, grid, sites.on(local), sites.on(gnss))
    except InputError:
        grid.sample(sites.geodetic[:, 0], sites.geodetic[:, 1])  # its own faults come first
        if not (nodes and nodes.shares_datum(crs)):
            message = tr(
                "The geoid grid cannot be brought to the datum of “{crs}”, because no "
                "transformation links “{local}” to GNSS here. Choose another CRS, or give "
                "GEOID_HEIGHT or a column geoid_h instead."
            )
            raise InputError(message.format(crs=crs.name, local=local.name)) from None
        fitted = True
    if fitted:
        message = tr("The geoid grid is taken to hold heights above the ellipsoid of “{crs}”.")
        monitor.warn(message.format(crs=local.name))
        return sites.carry(grid.sample, local)
    message = tr("The geoid grid is taken to hold heights above the ellipsoid of GNSS.")
    if gnss is not crs:
        message += " " + tr(
            "Heights h and geoid_h count from that of “{crs}”, and differ from those of GNSS by "
            "{lift:+.1f} m here."
        ).format(crs=crs.name, lift=sites.lift(gnss).mean())
    monitor.warn(message)
    return sites.carry(grid, gnss)


def _counts_from(local: Crs, grid: GeoidGrid, on_local: Floats, on_gnss: Floats) -> bool:
    """Whether a grid's heights are evidently above a classical ellipsoid. No file says so."""
    heights, gap = grid(on_gnss[:, 0], on_gnss[:, 1]), on_gnss[:, 2] - on_local[:, 2]
    expected = _egm96(on_gnss)
    if expected is None:
        if local is not grid.crs:
            return False
        expected = gap  # most classical ellipsoids were fitted to the geoid
    return bool(
        ((abs(heights + gap - expected) < _ALIKE) & (abs(heights - expected) > _ALIKE)).any()
    )


def _egm96(geodetic: Floats) -> Floats | None:
    """A global geoid, if PROJ has it."""
    pyproj = proj.load()
    try:
        model = pyproj.Transformer.from_pipeline(
            "+proj=vgridshift +grids=us_nga_egm96_15.tif +multiplier=1"
        )
    except pyproj.exceptions.ProjError:
        return None
    return proj.transformed(model, geodetic[:, [1, 0, 2]] * [1, 1, 0])[:, 2]
