"""Geometry in the results' CRS, as WKB with its bounds. Unknown places give no geometry."""

from __future__ import annotations

import struct
from typing import Optional

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.geodesy.crs import Crs

Shapes = tuple[list[Optional[bytes]], Floats]
_POINT_Z, _LINE, _POLYGON = 1001, 2, 3


def points(crs: Crs, geodetic: Floats) -> Shapes:
    """Points whose Z is the ellipsoidal height; 0, which we read as none, where it is unknown."""
    xy = _mapped(crs, geodetic[:, None, :2])
    xyz = np.column_stack([xy[:, 0], np.nan_to_num(geodetic[:, 2])])
    return _packed(struct.pack("<BI", 1, _POINT_Z), xyz, xy)


def segments(crs: Crs, geodetic: Floats, start: Ints, end: Ints) -> Shapes:
    """Lines between stations. An observed position, whose start is negative, has none."""
    at = np.vstack([crs.from_geodetic(geodetic[:, 0], geodetic[:, 1]), [np.nan, np.nan]])
    xy = _unbroken(crs, np.stack([at[start], at[end]], axis=1))
    return _packed(struct.pack("<BII", 1, _LINE, 2), xy, xy)


def rings(crs: Crs, geodetic: Floats, corners: Ints, edges: Ints) -> Shapes:
    """Closed lines through the stations ``corners[edges[i]:edges[i + 1]]``."""
    at, sides = crs.from_geodetic(geodetic[:, 0], geodetic[:, 1]), np.diff(edges)
    shapes, bounds = np.empty(len(sides), object), np.empty((len(sides), 4))
    for count in np.unique(sides).tolist():
        rows = np.flatnonzero(sides == count)
        xy = _unbroken(crs, at[corners[edges[rows, None] + np.arange(count + 1) % count]])
        header = struct.pack("<BII", 1, _LINE, count + 1)
        shapes[rows], bounds[rows] = _packed(header, xy, xy)
    return shapes.tolist(), bounds


def polygons(crs: Crs, outlines: Floats, centres: Floats) -> Shapes:
    """Polygons from closed (k, vertices, 2) outlines of latitude and longitude."""
    centred = np.concatenate([centres[:, None, :2], outlines], axis=1)
    xy = _unbroken(crs, _mapped(crs, centred))[:, 1:]
    # In latitude and longitude, an outline around a pole ends a whole turn from its start.
    polar = np.abs(xy[:, 0, 0] - xy[:, -1, 0]) > 1
    xy[~polar, -1] = xy[~polar, 0]
    header = struct.pack("<BIII", 1, _POLYGON, 1, xy.shape[1])
    shapes, bounds = _packed(header, xy, xy)
    for row in np.flatnonzero(polar & np.isfinite(bounds).all(axis=1)):
        from shapely.geometry import Polygon  # late: few runs come near a pole

        pole = np.copysign(90 / crs.angle_unit, xy[row, 0, 1])
        cap = Polygon([*xy[row], (xy[row, -1, 0], pole), (xy[row, 0, 0], pole)])
        shapes[row], bounds[row] = cap.wkb, np.array(cap.bounds)[[0, 2, 1, 3]]
    return shapes, bounds


def _mapped(crs: Crs, geodetic: Floats) -> Floats:
    return crs.from_geodetic(geodetic[..., 0], geodetic[..., 1]).reshape(geodetic.shape)


def _unbroken(crs: Crs, xy: Floats) -> Floats:
    """Let a shape run on past the antimeridian, instead of back across the world."""
    if not crs.is_projected:
        turn = 360 / crs.angle_unit
        xy[:, 1:, 0] -= turn * np.cumsum(np.round(np.diff(xy[:, :, 0], axis=1) / turn), axis=1)
    return xy


def _packed(header: bytes, numbers: Floats, xy: Floats) -> Shapes:
    """Simple shapes are packed directly: making a million objects first would take seconds."""
    record = np.empty(len(xy), [("header", f"V{len(header)}"), ("xy", "<f8", numbers.shape[1:])])
    record["header"], record["xy"] = np.void(header), numbers
    shapes = record.view(f"V{record.itemsize}").tolist()
    by_axis = xy.T.copy()  # numpy is slow to reduce along a short or a broken axis
    bounds = np.column_stack([end(axis, axis=0) for axis in by_axis for end in (np.min, np.max)])
    for row in np.flatnonzero(~np.isfinite(bounds).all(axis=1)).tolist():
        shapes[row] = None
    return shapes, bounds
