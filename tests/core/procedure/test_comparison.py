"""Differences of coordinates: the paper's Table 6, geodesics, and districts."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Geod
from support import dense, shared
from support.simulated import triangulated

from gnssadjust import core
from gnssadjust.core.arrays import texts
from gnssadjust.core.geodesy import GRS80
from gnssadjust.core.procedure.comparison import Spread, compare_groups, compare_positions


def test_table_6_of_the_paper():
    lines = shared("design/paper-ko.md").read_text(encoding="utf-8").splitlines()
    first = next(k for k, line in enumerate(lines) if line.startswith("CHJU\t0.1362"))
    table = np.array([line.split("\t") for line in lines[first : first + 14]])
    # It prints only the seconds of latitude and longitude, so the middle of Korea stands in.
    given, adjusted = (
        table[:, k : k + 3].astype(float) / [3600, 3600, 1] + [36.5, 127.5, 0] for k in (1, 4)
    )
    found = compare_positions(table[:, 0], adjusted, given, GRS80)
    figures = found.horizontal.rms, found.horizontal.maximum, found.vertical.rms
    assert np.round(figures, 3).tolist() == [0.017, 0.033, 0.033]
    assert round(Spread.of(found.local[found.ids != "SUWN", 2]).rms, 3) == 0.034
    assert found.ids[found.distance.argmax()] == "TABK"


@pytest.mark.parametrize("place", [(36, 127), (-60, 179.999999), (89.99999, 10)])
def test_differences_follow_the_geodesic(place):
    lon, lat, _ = Geod(ellps="GRS80").fwd(place[1], place[0], 120, 2.0)
    moved, reference = np.array([[lat, lon, 0.3], [lat, lon, np.nan]]), np.array([[*place, 0]] * 2)
    found = compare_positions(["A", "B"], moved, reference, GRS80)
    assert_allclose(found.local, [[np.sqrt(3), -1, 0.3], [np.sqrt(3), -1, np.nan]], atol=1e-6)
    assert (found.horizontal.count, found.vertical.count) == (2, 1)


def test_districts_are_compared_at_their_shared_stations():
    network = triangulated(25)
    longitude = network.stations.geodetic[:, 1]
    role = np.isin(np.arange(25), [longitude.argmin(), longitude.argmax()])
    east = longitude[network.baselines.start] + longitude[network.baselines.end] > 255
    network = network.with_roles(role).with_baselines(group=texts(east))
    xyz = {}
    for name in ("True", "False"):
        part, _ = network.subnetwork(np.flatnonzero(network.baselines.group == name))
        xyz[name] = dict(zip(part.stations.ids, dense.adjust(part).xyz))
    found = compare_groups(network)
    assert sorted(found.ids) == sorted(xyz["True"].keys() & xyz["False"].keys())
    for id_, local, group, other in zip(found.ids, found.local, found.group, found.reference_group):
        here, there = xyz[group][id_], xyz[other][id_]
        assert_allclose(local, dense.axes(there) @ (here - there), atol=1e-7)


def test_districts_that_observe_positions_do_not_lean_on_each_other():
    place, east = np.array([6378137.0, 0, 0]), np.array([0, 1.0, 0])
    stations = core.Stations.of(["A", "B"], [place, [np.nan] * 3])
    start, end = [core.ORIGIN, 0] * 2, [0, 1] * 2
    vectors = [place, 100 * east, place + 0.02 * east, 100.01 * east]
    group = ["old", "old", "new", "new"]
    rows = core.Baselines.of(start, end, vectors, [1e-4 * np.eye(3)] * 4, group=group)
    found = core.compare_groups(core.Network(stations, rows))
    assert list(found.ids) == ["A", "B"]
    assert found.local[:, 0] == pytest.approx([0.02, 0.03], abs=1e-6)
