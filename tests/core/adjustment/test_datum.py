"""Datum choices, rotation and scale, heights, unchecked marks and tolerances."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.spatial.transform import Rotation
from support import dense, simulated
from support.simulated import Listener, linked, triangulated, with_control, with_stations

from gnssadjust.core.adjustment import Datum, Settings, Variance, adjust
from gnssadjust.core.errors import DatumError, InputError

NETWORK = simulated.with_uncertainty(triangulated(15), [0.01, 0.01, 0.02])
TWO_PARTS = simulated.side_by_side(triangulated(5), triangulated(5, 1, centre=(36.2, 127.5)))
TURNING = Settings(rotation_scale=True)


def geoid(lat, lon):
    return np.where(lat < 37, 25 + 30 * (lat - 36), np.nan)


def levelled(network, rows, keep_h=False):
    geodetic, elevation = network.stations.geodetic.copy(), network.stations.elevation.copy()
    elevation[rows] = geodetic[rows, 2] - geoid(*geodetic[rows, :2].T)
    geodetic[rows, 2] = geodetic[rows, 2] + 1 if keep_h else np.nan
    return with_stations(network, xyz=None, geodetic=geodetic, elevation=elevation)


@pytest.mark.parametrize(
    ("roles", "datum"),
    [
        ({"fixed": [9]}, Datum.CONSTRAINED),
        ({"weighted": [4]}, Datum.CONSTRAINED),
        ({"horizontal": [3], "vertical": [8]}, Datum.CONSTRAINED),
        ({"fixed": [5, 6], "weighted": [2]}, Datum.MINIMAL),
        ({"horizontal": [1, 2], "vertical": [3, 4]}, Datum.MINIMAL),
        ({}, Datum.FREE),
        ({"datum": [2, 7], "fixed": [0, 1]}, Datum.FREE),
    ],
)
def test_every_minimal_datum_gives_the_same_shape(roles, datum):
    first, second = adjust(NETWORK), adjust(with_control(NETWORK, **roles), Settings(datum))
    assert second.dof == first.dof
    assert_allclose(second.residuals, first.residuals, rtol=0, atol=1e-8)
    assert_allclose(second.tau, first.tau, atol=1e-5)
    assert_allclose(second.relative.semi_major, first.relative.semi_major, rtol=1e-6)
    assert_allclose(second.relative.vertical, first.relative.vertical, rtol=1e-6)


def test_each_part_of_a_free_network_has_its_own_datum():
    bridge = replace(linked([(2, 8)]).baselines, enabled=np.array([False]))
    network = replace(TWO_PARTS, baselines=simulated.join(TWO_PARTS.baselines, bridge))
    result = adjust(network, Settings(Datum.FREE, Variance.A_PRIORI))
    alone = dense.adjust(triangulated(5), free=True)
    assert_allclose(result.xyz[:5], alone.xyz, rtol=0, atol=1e-8)
    assert_allclose(result.joint_covariance(np.arange(5)), alone.q, atol=1e-13)
    apart = np.trace(result.covariance[2] + result.covariance[8])
    assert np.sum(result.relative.sigma[-1] ** 2) == pytest.approx(apart)


@pytest.mark.parametrize("arcseconds", [0.05, 20, 7200])
@pytest.mark.parametrize("roles", [{"fixed": range(3)}, {"fixed": range(15)}, None])
def test_a_planted_rotation_and_scale_come_back(arcseconds, roles):
    network = with_control(NETWORK, **roles or {"horizontal": [0, 1], "vertical": [2, 3, 6]})
    turn = arcseconds * np.array([0.6, -0.48, 0.64])
    vector = Rotation.from_rotvec(np.radians(turn / 3600)).apply(simulated.true_vectors(network))
    result = adjust(network.with_baselines(vector=vector * (1 + 400e-6)), TURNING)
    local = dense.axes(network.stations.xyz.mean(axis=0)) @ turn
    assert_allclose(result.rotation_scale.value, [*turn, *local, 400], rtol=0, atol=1e-5)
    assert_allclose(result.xyz, network.stations.xyz, rtol=0, atol=1e-6)
    assert result.rotation_scale.significant[6]


@pytest.mark.parametrize(
    ("network", "settings", "words"),
    [
        (with_control(NETWORK), Settings(), "No observed station is control"),
        (with_control(NETWORK, horizontal=[0, 1]), Settings(), r"height \(up\) is loose"),
        (with_control(NETWORK, vertical=[0, 1, 2]), Settings(), "east and north"),
        (with_control(TWO_PARTS, fixed=[0]), Settings(), "reaches these stations: S5, S6"),
        (with_control(TWO_PARTS, datum=[0]), Settings(Datum.FREE), "none among: S5"),
        (with_stations(NETWORK, xyz=None), Settings(), "S0 has no position"),
        (levelled(NETWORK, [0]), Settings(), "S0 has an elevation but no ellipsoidal"),
        (with_control(TWO_PARTS, weighted=[0, 5]), Settings(), "S5 has no usable uncertainty"),
        (with_control(NETWORK, fixed=[0, 1]), TURNING, "too little control"),
        (TWO_PARTS, TURNING, "too little control"),
        (triangulated(30, control=5, spacing=50, width=1e-4), TURNING, "too little control"),
        (triangulated(9, positions=2), replace(TURNING, datum=Datum.MINIMAL), "too little control"),
    ],
)
def test_an_incomplete_datum_is_explained(network, settings, words):
    with pytest.raises(InputError, match=words):
        adjust(network, settings)


def test_full_control_takes_its_height_from_the_geoid():
    result = adjust(replace(levelled(NETWORK, [0]), geoid=geoid))
    assert_allclose(result.xyz, adjust(NETWORK).xyz, rtol=0, atol=1e-7)
    lat, lon, h = dense.geodetic(result.xyz).T
    assert_allclose(result.elevation, h - geoid(lat, lon), rtol=0, atol=1e-6)


def test_a_benchmark_with_both_heights_says_which_is_held():
    network = levelled(with_control(NETWORK, horizontal=[0], vertical=[4]), [4], keep_h=True)
    true, listener = NETWORK.stations.geodetic[4, 2], Listener()
    assert adjust(network, monitor=listener).geodetic[4, 2] == pytest.approx(true + 1, abs=1e-6)
    assert listener.warned("held at their ellipsoidal height")
    result = adjust(replace(network, geoid=geoid), monitor=listener)
    assert result.geodetic[4, 2] == pytest.approx(true, abs=1e-5)
    assert "S4" in listener.notes[0]


def test_off_the_geoid_grid():
    north = int(np.argmax(NETWORK.stations.geodetic[:, 0]))
    edge, listener = NETWORK.stations.geodetic[north, 0] - 1e-5, Listener()
    network = replace(NETWORK, geoid=lambda lat, lon: np.where(lat < edge, 25.0, np.nan))
    result = adjust(network, monitor=listener)
    assert np.flatnonzero(np.isnan(result.elevation)).tolist() == [north]
    assert listener.warned(f"without an elevation: S{north}.")
    with pytest.raises(DatumError, match=f"outside the geoid grid: S{north}"):
        adjust(levelled(with_control(network, fixed=[0], vertical=[north]), [north]))


def test_what_nothing_checks_is_marked():
    # A triangle, a single link to a second triangle, a spur, and a station that nothing observes.
    network = linked([(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3), (1, 6)], count=8)
    result = adjust(network)
    assert np.flatnonzero(~result.checked).tolist() == [3, 7]
    assert np.flatnonzero(result.station_checked).tolist() == [0, 1, 2]
    assert np.isnan([result.tau[[3, 7]], result.detectable_bias[[3, 7]]]).all()
    assert np.isnan([*result.xyz[7], result.absolute.radius[7]]).all()
    assert np.isnan(result.joint_covariance([1, 7])[3:]).all()
    both_ends = adjust(with_control(network, fixed=[0, 5]))
    assert np.flatnonzero(~both_ends.station_checked).tolist() == [6, 7]


def test_tolerances():
    errors = adjust(NETWORK).absolute
    flat, up = np.median(errors.radius) + 1e-9, errors.vertical.max() + 1e-9
    result = adjust(NETWORK, Settings(tolerance_h=flat, tolerance_v=up))
    assert (result.within_tolerance.sum(), result.tolerance_passed) == (8, False)
    assert adjust(NETWORK, Settings(tolerance_v=up)).tolerance_passed is True
    assert adjust(NETWORK, Settings(tolerance_v=up - 1e-6)).within_tolerance.sum() == 14
    assert adjust(NETWORK).tolerance_passed is None
