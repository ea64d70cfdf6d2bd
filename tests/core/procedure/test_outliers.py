"""Data snooping against the dense one-at-a-time reference, and against planted blunders."""

import numpy as np
import pytest
from support import dense, published, simulated
from support.simulated import Listener, biased, linked, reversed_vectors, triangulated

from gnssadjust.core import OutlierSettings, remove_outliers
from gnssadjust.core.arrays import texts
from gnssadjust.core.procedure.evidence import OutlierTest
from gnssadjust.core.verdict.findings import Kind
from gnssadjust.core.verdict.rules import judge

NETWORK = triangulated(30)
START, END = NETWORK.baselines.start, NETWORK.baselines.end


def run(network, **settings):
    listener = Listener()
    result = remove_outliers(network, OutlierSettings(**settings), listener)
    rows = [decision.row for decision in result.removed]
    assert (
        rows
        == np.flatnonzero(result.network.baselines.enabled ^ network.baselines.enabled).tolist()
    )
    return rows, result, listener


@pytest.mark.parametrize("test", OutlierTest)
@pytest.mark.parametrize("kind", ["plain", "correlated", "positions"])
def test_the_same_outcome_as_one_at_a_time(kind, test):
    rng = np.random.default_rng([test, len(kind)])
    network = triangulated(
        35, test, control=kind != "positions", positions=5 * (kind == "positions")
    )
    if kind == "correlated":
        network = simulated.correlated(network, 3)
    rows = [*rng.choice(80, 4, replace=False), len(network.baselines) - 1]
    network = biased(network, rows, rng.normal(size=(5, 3)) * [0.06, 0.06, 0.15])
    expected = dense.one_at_a_time(network, test)
    assert len(expected) >= 4
    assert run(network, test=test)[0] == sorted(expected)


@pytest.mark.parametrize("stations", [5, 6, 8])
def test_a_reversed_vector_cannot_hide_from_tau_in_a_small_network(stations):
    network = triangulated(stations, seed=1)
    for row in range(len(network.baselines)):
        rows, result, _ = run(reversed_vectors(network, row))
        assert rows == [row]
        assert "reversed" in result.removed[0].reason
        assert result.removed[0].statistic > result.removed[0].critical


def test_a_gross_error_does_not_hide_a_small_one():
    assert run(reversed_vectors(biased(NETWORK, 21, [0.04, 0, 0]), 20))[0] == [20, 21]


def test_equal_blunders_do_not_mask_each_other():
    network = biased(triangulated(9, seed=2), [3, 15], [0.5, 0.5, 1.3])
    assert dense.one_at_a_time(network, OutlierTest.TAU) == []
    assert run(network, max_share=0.2)[0] == [3, 15]
    _, result, listener = run(network, max_share=0.05)
    assert result.stopped and listener.warned("outliers remaining")


def test_few_loops_that_close_well_condemn_only_gross_errors():
    network = published.network("skye")
    assert run(network, max_share=0.5)[0] == []
    assert (
        run(biased(network, [0, 1], [[2, 2, 2], [-2, 2, 2]]), max_share=0.5)[1].adjustment.dof == 6
    )


@pytest.mark.parametrize("share", [0, 0.1, 1])
def test_it_stops_at_the_share_and_never_disconnects(share):
    optimistic = NETWORK.with_baselines(covariance=NETWORK.baselines.covariance / 1e8)
    rows, result, listener = run(optimistic, test=OutlierTest.BAARDA, max_share=share)
    assert len(rows) == min(int(share * len(START)), len(START) - 29)
    assert result.adjustment.observed.all()
    assert result.stopped == listener.warned("error model is the likelier fault") == (share < 1)


def test_a_tie_is_declared_and_can_be_overruled():
    network = linked([*zip(START, END), (0, 30), (30, 1), (2, 31)])
    first, second, spur = len(START) + np.arange(3)
    network = biased(network, [first, spur], [0.3, 0, 0])
    (row,), result, _ = run(network)
    assert {row, *result.removed[0].equals} == {first, second}
    assert "Could equally be wrong" in result.removed[0].reason
    assert [(each.kind, list(each.stations)) for each in judge(result).findings] == [
        (Kind.RIVALS, [30])
    ]
    assert run(network, keep=(row,))[0] == list(result.removed[0].equals)


def test_a_kept_blunder_does_not_cost_its_neighbours():
    network = biased(NETWORK, [20, 60], [[0.5, 0.5, 0.5], [0.05, 0, 0]])
    rows, result, listener = run(network, keep=(20,))
    assert (rows, result.stopped) == ([60], False)
    assert listener.warned("Kept as you asked, although they fail the test: 21 ")


def test_an_antenna_height_error_is_traced_to_its_set_up():
    station = np.bincount([*START, *END]).argmax()
    rows = np.flatnonzero((station == START) | (station == END))[[0, -1]]
    session = np.arange(len(START)).astype(str)
    session[rows] = "X"
    raised = np.where(END[rows] == station, 0.25, -0.25)[:, None] * [0, 0, 1]
    found, result, _ = run(biased(NETWORK, rows, raised).with_baselines(session=texts(session)))
    assert found == rows.tolist()
    for decision in result.removed:
        assert f"error at S{station} in session X: 2 baselines put it +0.2" in decision.reason


def test_a_wrong_name_is_traced_to_the_station_that_fits():
    end = END.copy()
    end[10] = 29
    (row,), result, _ = run(NETWORK.with_baselines(end=end))
    assert row == 10
    assert f"S{END[10]} fits in place of S29" in result.removed[0].reason


@pytest.mark.parametrize("groups", [2, 9, 60])
def test_districts_may_be_scattered_or_tiny(groups):
    group = texts(np.random.default_rng(0).integers(groups, size=len(START)))
    network = biased(NETWORK, [7, 33, 58], [0.2, -0.1, 0.1]).with_baselines(group=group)
    rows, result, _ = run(network)
    assert rows == [7, 33, 58]
    assert len(result.districts) == len(set(group))
