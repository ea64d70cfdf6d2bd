"""Results do not depend on order, names, direction, approximate positions or place on Earth."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import simulated
from support.simulated import Listener

from gnssadjust.core.adjustment import Settings, adjust
from gnssadjust.core.arrays import texts
from gnssadjust.core.geodesy import GRS80, Ellipsoid, local_axes
from gnssadjust.core.network import Correlations, Stations, take
from gnssadjust.core.procedure.error_model import apply_error_model
from gnssadjust.core.procedure.sequence import run_procedure

COUNT = 30


def faulty_network():
    network = apply_error_model(simulated.triangulated(COUNT, seed=2, spacing=1e4))
    network = network.with_baselines(
        stated=network.baselines.covariance, weighting=0 * network.baselines.weighting
    )
    network = simulated.correlated(network, 2, seed=1)
    network = simulated.with_control(network, fixed=range(5), horizontal=[5], vertical=[6])
    network = simulated.displaced(network, 0, [0.1, 0.05, 0])
    network = simulated.biased(network, [11, 47], [[0, 0, 0.3], [0.1, -0.1, 0]])
    west = network.stations.geodetic[network.baselines.start, 1] < 127.5
    return simulated.reversed_vectors(network, 30).with_baselines(group=texts(west))


BASE = faulty_network()
SAME = np.arange(COUNT), np.arange(len(BASE.baselines))


def shuffled(rng):
    stations, rows = (rng.permutation(len(order)) for order in SAME)
    place, row_place = np.argsort(stations), np.argsort(rows)
    baselines, pairs = take(BASE.baselines, rows), BASE.correlations
    network = replace(
        BASE,
        stations=replace(take(BASE.stations, stations), ids=texts(rng.permutation(COUNT))),
        baselines=replace(baselines, start=place[baselines.start], end=place[baselines.end]),
        correlations=Correlations(row_place[pairs.row], row_place[pairs.column], pairs.stated),
    )
    return network, place, row_place


def turned_round(rng):
    baselines, pairs = BASE.baselines, BASE.correlations
    sign = rng.choice([-1, 1], len(baselines))
    network = BASE.with_baselines(
        start=np.where(sign > 0, baselines.start, baselines.end),
        end=np.where(sign > 0, baselines.end, baselines.start),
        vector=sign[:, None] * baselines.vector,
    )
    cross = (sign[pairs.row] * sign[pairs.column])[:, None, None] * pairs.stated
    return replace(network, correlations=replace(pairs, stated=cross)), *SAME


def roughly_placed(rng):
    geodetic = BASE.stations.geodetic.copy()
    geodetic[7:20] += rng.normal(size=(13, 3)) * [1, 1, 1000]
    geodetic[20:], geodetic[5, 2] = np.nan, np.nan
    geodetic[6, :2] += 0.01
    return simulated.with_stations(BASE, xyz=None, geodetic=geodetic), *SAME


@pytest.fixture(scope="module")
def expected():
    return run_procedure(BASE, monitor=Listener())


@pytest.mark.parametrize("change", [shuffled, turned_round, roughly_placed])
def test_the_same_survey_written_down_differently(change, expected):
    network, stations, rows = change(np.random.default_rng(1))
    first, second = adjust(BASE), adjust(network)
    assert_allclose(second.xyz[stations], first.xyz, rtol=0, atol=1e-6)
    assert_allclose(second.absolute.radius[stations], first.absolute.radius, rtol=1e-6)
    assert_allclose(abs(second.tau[rows]), abs(first.tau), atol=1e-6)
    assert_allclose(second.detectable_bias[rows], first.detectable_bias, rtol=1e-6)

    result = run_procedure(network, monitor=Listener())
    assert np.flatnonzero(~result.final.network.baselines.enabled[rows]).tolist() == [11, 30, 47]
    assert result.control.stations[result.control.suspect].tolist() == [stations[0]]
    assert_allclose(result.final.xyz[stations], expected.final.xyz, rtol=0, atol=1e-5)


def on_a_sphere(latitude, longitude):
    """The network turned as a rigid body; on a sphere, up turns with it."""
    sphere = Ellipsoid(GRS80.semi_major, 0.0)
    here = sphere.axes_at(BASE.stations.xyz[10])
    turn = local_axes([latitude, longitude, 0]).T @ here
    stations, baselines = BASE.stations, BASE.baselines
    covariance = turn @ baselines.covariance @ turn.T
    network = BASE.with_baselines(
        vector=baselines.vector @ turn.T, covariance=covariance, stated=covariance
    )
    return turn, replace(
        network,
        stations=Stations.of(stations.ids, stations.xyz @ turn.T, stations.role, ellipsoid=sphere),
        correlations=replace(BASE.correlations, stated=turn @ BASE.correlations.stated @ turn.T),
        ellipsoid=sphere,
    )


@pytest.mark.parametrize("place", [(90, 0), (-90, 40), (-17, 180), (0, 0)])
def test_anywhere_on_earth(place):
    (home, network), (turn, moved) = on_a_sphere(36, 127), on_a_sphere(*place)
    clean = [simulated.switched_off(n, [11, 30, 47]) for n in (network, moved)]
    first, second = (adjust(n, Settings(rotation_scale=True)) for n in clean)
    assert_allclose(second.xyz @ turn, first.xyz @ home, rtol=0, atol=1e-6)
    assert_allclose(second.test_3d, first.test_3d, atol=1e-5)
    for name in ("semi_major", "semi_minor", "vertical", "radius"):
        for kind in ("absolute", "relative"):
            values = (getattr(getattr(result, kind), name) for result in (first, second))
            assert_allclose(*values, rtol=0, atol=1e-7)

    result = run_procedure(moved, monitor=Listener())
    assert [decision.row for decision in result.outliers.removed] == [11, 30, 47]
    assert result.control.suspect_ids == ["S0"]
