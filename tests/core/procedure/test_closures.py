"""Loops are independent, complete and short, and their misclosures point at the culprit."""

from itertools import combinations

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import dense
from support.simulated import biased, linked, switched_off, triangulated, true_vectors

from gnssadjust.core.arrays import texts
from gnssadjust.core.procedure.closures import Rule, Tolerance, check_closures

GRID = np.arange(42).reshape(6, 7)
SQUARES = [*zip(GRID[:, :-1].flat, GRID[:, 1:].flat), *zip(GRID[:-1].flat, GRID[1:].flat)]
RING = [(k, (k + 1) % 9) for k in range(9)]
SHAPES = {  # pairs, and the most sides that a loop needs
    "grid": (SQUARES, 4),
    "traverse with a spur": ([*RING, (4, 9), (9, 10)], 9),
    "two hubs": ([(hub, k) for hub in (0, 1) for k in range(2, 20)], 4),
    "complete": (list(combinations(range(7), 2)), 3),
    "two parts": ([(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 6), (6, 3)], 4),
    "repeats": ([(0, 1), (1, 0), (0, 1), (1, 2), (2, 0), (2, 3), (3, 2)], 3),
}


def signed(network, loops):
    """+1 or −1 for each baseline in each loop."""
    matrix = np.zeros((len(loops), len(network.baselines)))
    forward = network.baselines.start[loops.rows] == loops.corners
    matrix[np.repeat(np.arange(len(loops)), loops.sides), loops.rows] = np.where(forward, 1, -1)
    return matrix


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shape", SHAPES)
def test_loops_are_closed_independent_complete_and_short(shape, seed):
    rng, (pairs, longest) = np.random.default_rng(seed), SHAPES[shape]
    network = linked(rng.permuted(rng.permutation(pairs), axis=1))
    result, baselines = check_closures(network), network.baselines
    eye = np.eye(len(network.stations))
    incidence = eye[baselines.end] - eye[baselines.start]
    loops, repeats = signed(network, result.loops), signed(network, result.repeats)
    every = np.vstack([loops, repeats])
    assert not (every @ incidence).any()
    assert np.linalg.matrix_rank(loops) == len(loops)
    assert np.linalg.matrix_rank(every) == len(baselines) - np.linalg.matrix_rank(incidence)
    assert result.loops.sides.max() == longest
    assert result.unchecked.tolist() == np.flatnonzero(~every.any(axis=0)).tolist()
    for matrix, found in ((loops, result.loops), (repeats, result.repeats)):
        assert_allclose(found.misclosure, matrix @ baselines.vector, rtol=0, atol=1e-10)
        assert_allclose(found.limit, 0.005 + 1e-6 * abs(matrix) @ baselines.length)


def test_a_triangulation_gives_triangles():
    network = triangulated(300)
    assert check_closures(network).loops.sides.tolist() == [3] * (len(network.baselines) - 299)


def test_loops_cross_sessions_where_they_can():
    network = linked(list(combinations(range(4), 2)))
    session = np.where(network.baselines.end == 3, "B", "A")
    loops = check_closures(network.with_baselines(session=texts(session))).loops
    assert [len(set(session[rows])) for rows in loops.rows.reshape(3, 3)] == [2, 2, 2]


def test_the_misclosure_is_given_east_north_and_up():
    network = linked([*RING[:3], (3, 0)])
    network = network.with_baselines(vector=true_vectors(network))
    network = biased(network, 0, [0.03, 0, 0.04])
    loops = check_closures(network, Tolerance(24, rule=Rule.SIDES)).loops
    axes = dense.axes(network.stations.xyz.mean(axis=0))
    assert_allclose(loops.local[0], axes @ loops.misclosure[0], atol=1e-8)
    assert_allclose([loops.size[0], loops.limit[0]], [0.05, 0.048])
    assert loops.ppm[0] == pytest.approx(5e4 / network.baselines.length.sum())
    assert loops.failed.all()


def test_the_baseline_common_to_the_failing_loops_is_named():
    network, loose = triangulated(25), Tolerance(100)
    for row in range(len(network.baselines)):
        result = check_closures(biased(network, row, [0, 0, 1]), loose)
        assert row in result.suspects
        assert result.failures[row] == 1 or result.suspects.tolist() == [row]
    assert not check_closures(switched_off(biased(network, 5, [0, 0, 1]), 5), loose).failed_count
