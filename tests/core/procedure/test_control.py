"""The control check against dense leave-one-out, and against planted displacements."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats
from scipy.spatial.transform import Rotation
from support import dense, simulated
from support.simulated import Listener, displaced, triangulated, with_control, with_stations

from gnssadjust.core.adjustment import Settings, adjust
from gnssadjust.core.network import Role
from gnssadjust.core.procedure.control import ControlSettings, check_control
from gnssadjust.core.procedure.sequence import ProcedureSettings, run_procedure

SIGMA = np.array([0.003, 0.003, 0.006])
NETWORK = simulated.with_uncertainty(triangulated(20, control=5), SIGMA)
MIXED = with_control(NETWORK, fixed=[0, 1], weighted=[2], horizontal=[3, 4], vertical=[5, 6, 7])


def run(network, **settings):
    listener = Listener()
    return check_control(network, ControlSettings(**settings), listener), listener


@pytest.mark.parametrize("network", [NETWORK, MIXED], ids=["fixed", "mixed"])
def test_each_station_against_the_rest(network):
    check, _ = run(network)
    r, role = dense.adjust(with_control(network, fixed=[0])), network.stations.role
    design, owner = [], []
    for station in np.flatnonzero(role):
        axes = {Role.HORIZONTAL: [0, 1], Role.VERTICAL: [2]}.get(role[station], [0, 1, 2])
        design += [np.kron(np.eye(20)[station], dense.axes(r.xyz[station])[k]) for k in axes]
        owner += [(station, k) for k in axes]
    design, (owner, axis) = np.array(design), np.transpose(owner)
    gap, shift = (
        design @ (r.xyz - network.stations.xyz).ravel(),
        design @ np.tile(np.eye(3), (20, 1)),
    )
    # The check adds 0.1 mm for the rounding of published coordinates.
    covariance = design @ r.q @ design.T * r.vtpv / r.dof + np.diag(SIGMA[axis] ** 2 + 1e-8)
    weight, alpha = np.linalg.inv(covariance), 1 - 0.95 ** (1 / len(check.stations))
    for k, station in enumerate(check.stations):
        own = np.eye(len(owner))[:, owner == station]
        a, rank = np.hstack([own, shift]), own.shape[1]
        q = np.linalg.inv(a.T @ weight @ a)
        misfit = (q @ a.T @ weight @ gap)[:rank]
        statistic = np.sqrt(misfit @ np.linalg.solve(q[:rank, :rank], misfit) / rank)
        assert_allclose(check.misfit[k][np.isfinite(check.misfit[k])], misfit, atol=1e-6)
        assert check.statistic[k] == pytest.approx(statistic, abs=1e-3)
        assert check.critical[k] ** 2 == pytest.approx(stats.f.isf(alpha, rank, r.dof))


@pytest.mark.parametrize("size", [0.08, 900])
@pytest.mark.parametrize(("station", "axis"), [(0, 0), (0, 2), (2, 1), (3, 0), (6, 2)])
def test_the_displaced_station_is_found_even_if_it_is_the_one_held(station, axis, size):
    check, _ = run(displaced(MIXED, station, size * np.eye(3)[axis]))
    assert check.suspect_ids == [f"S{station}"]
    assert check.network.stations.role[station] == Role.FREE
    assert check.misfit[0, axis] == pytest.approx(-size, abs=0.02)


def test_part_held_control_alone_with_benchmarks_on_the_geoid():
    network = with_control(NETWORK, horizontal=[0, 1, 2], vertical=[3, 4, 5])
    geodetic = network.stations.geodetic.copy()
    elevation = np.where(np.arange(20) > 2, geodetic[:, 2] - 20 * (geodetic[:, 0] - 35), np.nan)
    geodetic[:, 2], geodetic[3:, :2] = np.nan, geodetic[3:, :2] + 0.01
    network = with_stations(network, xyz=None, geodetic=geodetic, elevation=elevation)
    network = replace(network, geoid=lambda lat, lon: 20 * (lat - 35))
    for check in (run(network)[0], run_procedure(network, monitor=Listener()).control):
        assert not check.suspect.any()
        assert np.nanmax(abs(check.differences.local)) < 0.02


def test_the_only_horizontal_control_is_released_in_height_alone():
    network = displaced(with_control(NETWORK, fixed=[0], vertical=[5, 6, 7]), 0, [0, 0, 0.5])
    check, listener = run(network)
    assert check.suspect_ids == ["S0"] and listener.warned("held only horizontally: S0")
    assert_allclose(adjust(check.network).xyz, NETWORK.stations.xyz, rtol=0, atol=0.02)


@pytest.mark.parametrize("benchmarks", [[], [5, 6]])
def test_two_that_only_check_each_other_are_both_suspect(benchmarks):
    network = displaced(with_control(NETWORK, fixed=[0, 1], vertical=benchmarks), 0, [0.06, 0, 0])
    check, listener = run(network)
    assert sorted(check.suspect_ids) == ["S0", "S1"]
    assert check.released.sum() == 1 and listener.warned("stays held")


def test_a_kept_station_stays_and_does_not_cost_the_others():
    check, listener = run(displaced(NETWORK, 2, [0.5, 0, 0]), keep=(2,))
    assert check.suspect_ids == ["S2"] and listener.warned("Kept as you asked")
    assert np.array_equal(check.network.stations.role, NETWORK.stations.role)
    pair, _ = run(displaced(with_control(NETWORK, fixed=[0, 1]), 0, [0.5, 0, 0]), keep=(1,))
    assert pair.stations[pair.released].tolist() == [0]


def test_each_part_is_checked_by_its_own_control():
    network = simulated.side_by_side(NETWORK, triangulated(6, 1, centre=(37, 127)))
    check, listener = run(displaced(displaced(network, 20, [5, 0, 0]), 1, [0, 0.1, 0]))
    assert check.suspect_ids == ["S1"] and listener.warned("No other control can check: S20.")


def test_observed_positions_check_a_single_station():
    check, _ = run(displaced(triangulated(12, positions=3), 0, [0.1, 0, 0]))
    assert check.suspect_ids == ["S0"] and check.released.all()


def test_a_blunder_in_the_baselines_is_pointed_out():
    assert run(simulated.biased(NETWORK, 9, [0, 0, 1]))[1].warned("remove them first")


@pytest.mark.parametrize(("count", "released"), [(7, [1]), (3, [])])
def test_a_rotation_that_is_to_be_estimated_is_not_blamed_on_the_control(count, released):
    vector = Rotation.from_rotvec([2e-5, 0, -3e-5]).apply(NETWORK.baselines.vector)
    network = with_control(NETWORK, fixed=range(count)).with_baselines(vector=vector)
    settings = ProcedureSettings(final=Settings(rotation_scale=True))
    assert not run_procedure(network, settings, Listener()).control.suspect.any()
    check = run_procedure(displaced(network, 1, [0.2, 0, 0]), settings, Listener()).control
    assert "S1" in check.suspect_ids
    assert check.stations[check.released].tolist() == released
