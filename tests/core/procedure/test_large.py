"""The shortcuts that large networks take give what the long way gives."""

import gc

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import fieldwork, simulated
from support.simulated import Listener

from gnssadjust import core
from gnssadjust.core.procedure import control, rivals, sequence, snooping
from gnssadjust.core.procedure.evidence import Suspects, with_suspects

NETWORK = simulated.triangulated(400, control=40)


def test_outliers_at_one_station_go_as_they_would_one_at_a_time(monkeypatch):
    baselines = NETWORK.baselines
    station = np.bincount([*baselines.start, *baselines.end]).argmax()
    rows = np.flatnonzero((baselines.start == station) | (baselines.end == station))[:4]
    network = simulated.biased(
        NETWORK, rows, [[0.09, 0, 0], [0, 0.07, 0], [0, 0, 0.15], [-0.05, 0, 0]]
    )
    quick = core.remove_outliers(network, monitor=Listener()).removed
    monkeypatch.setattr(snooping, "LARGE", np.inf)
    slow = core.remove_outliers(network, monitor=Listener()).removed
    assert [each.row for each in quick] == [each.row for each in slow] == rows.tolist()
    assert max(each.round for each in quick) < max(each.round for each in slow)


def test_rounds_that_share_adjustments_with_the_model_end_where_separate_ones_do(monkeypatch):
    rng, rows = np.random.default_rng(3), np.arange(5, 1100, 90)
    network = simulated.biased(NETWORK, rows, rng.choice([-0.08, 0.08], (len(rows), 3)))
    quick = core.run_procedure(network, monitor=Listener())
    assert quick.minimal.dof > snooping.LARGE
    for module in (sequence, snooping):
        monkeypatch.setattr(module, "LARGE", np.inf)
    slow = core.run_procedure(network, monitor=Listener())
    for result in (quick, slow):
        assert [each.row for each in result.outliers.removed] == rows.tolist()
        assert not result.minimal.outlier.any()
    assert_allclose(quick.final.xyz, slow.final.xyz, rtol=0, atol=2e-4)
    assert_allclose(quick.final.absolute.radius, slow.final.absolute.radius, rtol=0.01)


@pytest.mark.parametrize("held", ["elsewhere", "the station in doubt"])
def test_equal_explanations_put_the_stations_where_an_adjustment_without_each_does(held):
    work = fieldwork.Fieldwork(4).together()
    station = work.visited(2)
    network = work.misplace(station, [0.4, -0.3, 0.2]).network()
    if held != "elsewhere":
        only = np.arange(len(work.truth)) == station
        stations = core.Stations.of(network.stations.ids, work.truth, only)
        network = core.Network(stations, network.baselines)
    result = core.adjust(with_suspects(network), core.Settings(core.Datum.MINIMAL))
    ties, suspects = result.solution.ties, Suspects(result)
    rows = ties.rows.start + np.flatnonzero(ties.station == station)
    unrelated = np.array([3, 40])  # no piece hangs on these two alone
    for some, moves in zip(
        (rows, unrelated), rivals.rival_moves(result, [rows, unrelated], Listener())
    ):
        for row, move in zip(some.tolist(), moves):
            without = snooping.switched(result.network, [suspects.suspect(row)], False, ties.at)
            expected = core.adjust(without, result.settings).xyz
            assert_allclose(result.xyz + move, expected, rtol=0, atol=1e-6)


def test_much_control_is_released_as_it_would_be_one_at_a_time(monkeypatch):
    moves = np.random.default_rng(0).normal(0, 0.05, (6, 3))
    network = simulated.displaced(NETWORK, np.arange(6), moves)
    quick = core.check_control(network, monitor=Listener())
    monkeypatch.setattr(control, "MUCH", np.inf)
    slow = core.check_control(network, monitor=Listener())
    assert quick.suspect_ids == slow.suspect_ids and len(slow.suspect_ids) == 6
    assert_allclose(quick.statistic, slow.statistic, atol=1e-4)
    assert_allclose(quick.misfit, slow.misfit, atol=1e-6)


def test_an_adjustment_stays_whole_after_it_has_served_another():
    first, stations = core.adjust(NETWORK), np.array([50, 300])
    before = first.joint_covariance(stations)
    other = simulated.switched_off(NETWORK, [7])
    second = core.adjust(other, like=first)
    assert second.vtpv == pytest.approx(core.adjust(other).vtpv)
    assert_allclose(first.joint_covariance(stations), before, rtol=1e-12)


def test_the_procedure_keeps_no_trial_adjustment():
    def alive():
        return sum(isinstance(each, core.Adjustment) for each in gc.get_objects())

    gc.collect()
    gc.disable()
    try:
        before, result = alive(), core.run_procedure(NETWORK, monitor=Listener())
        assert alive() - before == len({id(result.minimal), id(result.final)})
    finally:
        gc.enable()
