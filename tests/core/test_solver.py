"""The sparse solver against numpy's dense inverse, on graphs of awkward shapes."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import sparse
from support.simulated import triangle_sides, triangulated

from gnssadjust import core
from gnssadjust.core.monitor import LOG
from gnssadjust.core.solver import machine
from gnssadjust.core.solver.cholesky import Cholesky, NotPositiveDefinite
from gnssadjust.core.solver.fronts import analyse
from gnssadjust.core.solver.tree import elimination_tree

RNG = np.random.default_rng(0)
MESH = triangle_sides(RNG.random((500, 2)))
GRAPHS = {
    "one node": (1, []),
    "no links": (40, []),
    "chain": (300, [(k, k + 1) for k in range(299)]),
    "mesh": (500, MESH),
    "two meshes": (1000, np.vstack([MESH, MESH + 500])),
    "hubs": (500, [(hub, k) for k in range(3, 500) for hub in (k % 3, (k + 1) % 3)]),
    "mesh with a hub": (500, [*MESH, *((0, k) for k in range(1, 500))]),
    "random": (300, RNG.integers(0, 300, (900, 2))),
    "complete": (60, np.transpose(np.triu_indices(60, 1))),
}


def matrix_of(count, links):
    rng, dense = np.random.default_rng(1), np.eye(3 * count) * 0.01
    for ends in links:
        index, row = (3 * np.array(ends)[:, None] + np.arange(3)).ravel(), rng.normal(size=(3, 6))
        if ends[0] != ends[1]:
            dense[np.ix_(index, index)] += row.T @ row
    matrix = sparse.bsr_matrix(dense, blocksize=(3, 3))
    matrix.sort_indices()
    return matrix, dense


@pytest.mark.parametrize("name", GRAPHS)
def test_solution_inverse_and_determinant(name):
    matrix, dense = matrix_of(*GRAPHS[name])
    factor, inverse = Cholesky(matrix, analyse(matrix, LOG), LOG), np.linalg.inv(dense)
    right = np.random.default_rng(2).normal(size=(len(dense), 2))
    assert_allclose(factor.solve(right, LOG), inverse @ right, rtol=0, atol=1e-8)
    assert factor.log_determinant == pytest.approx(np.linalg.slogdet(dense)[1])
    count = len(dense) // 3
    rows = np.repeat(np.arange(count), np.diff(matrix.indptr))
    expected = inverse.reshape(count, 3, count, 3)[rows, :, matrix.indices]
    assert_allclose(factor.selected_inverse(LOG), expected, rtol=0, atol=1e-8)


def test_stiff_equations_are_satisfied_to_rounding():
    """Millimetre links on a ten-metre tie: the whole may drift, but no link may stretch."""
    incidence = np.eye(500)[MESH[:, 0]] - np.eye(500)[MESH[:, 1]]
    dense = 1e6 * np.kron(incidence.T @ incidence, np.eye(3))
    dense[:3, :3] += 0.01 * np.eye(3)
    matrix = sparse.bsr_matrix(dense, blocksize=(3, 3))
    matrix.sort_indices()
    right = dense @ np.random.default_rng(2).normal(size=len(dense))
    solution = Cholesky(matrix, analyse(matrix, LOG), LOG).solve(right, LOG)
    assert_allclose(dense @ solution, right, rtol=0, atol=1e-13 * np.abs(right).max())


def test_a_breakdown_names_its_node():
    matrix, _ = matrix_of(*GRAPHS["chain"])
    matrix.data[matrix.indptr[77] + 1] *= -1
    with pytest.raises(NotPositiveDefinite) as failure:
        Cholesky(matrix, analyse(matrix, LOG), LOG)
    assert failure.value.node == 77


def test_a_job_too_large_for_memory_is_refused_before_it_starts(monkeypatch):
    assert 1e6 < machine.free_memory() < 1e15
    monkeypatch.setattr("gnssadjust.core.adjustment.solution.free_memory", lambda: 1e5)
    monkeypatch.delattr("gnssadjust.core.adjustment.solution.Cholesky")
    with pytest.raises(core.NumericalError, match="more memory"):
        core.adjust(triangulated(200))


def test_the_blas_thread_count_is_given_back():
    threads, _ = machine._openblas()
    before = threads()
    with machine.one_blas_thread(), machine.one_blas_thread():
        assert threads() == 1
    assert threads() == before


@pytest.mark.parametrize("name", GRAPHS)
def test_the_tree_is_that_of_a_real_elimination(name):
    """A wrong tree would give right numbers slowly, so no other test would notice."""
    count = GRAPHS[name][0]
    linked = matrix_of(*GRAPHS[name])[1][::3, ::3] != 0
    given = np.random.default_rng(3).permutation(count)

    def filled(order):
        pattern = linked[np.ix_(order, order)]
        for node in range(count):
            later = node + 1 + np.flatnonzero(pattern[node, node + 1 :])
            pattern[np.ix_(later, later)] = True
        return np.triu(pattern, 1)

    order, parent, below = elimination_tree(sparse.csr_matrix(linked), given)
    factor = filled(order)
    assert factor.sum() == filled(given).sum()
    assert below.tolist() == factor.sum(axis=1).tolist()
    assert parent.tolist() == np.where(factor.any(axis=1), factor.argmax(axis=1), count).tolist()
