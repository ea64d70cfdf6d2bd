"""Extreme weights give right numbers, a warning or a refusal."""

from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.simulated import Listener, linked, observed_again, triangulated

from gnssadjust.core.adjustment import Settings, Variance, adjust
from gnssadjust.core.errors import NumericalError

A_PRIORI = Settings(variance=Variance.A_PRIORI)
exact = np.vectorize(Fraction, otypes=[object])


def with_sigmas(network, sigma):
    covariance = np.square(sigma)[:, None, None] * np.eye(3)
    return observed_again(network.with_baselines(covariance=covariance), np.random.default_rng(0))


def rational_adjustment(network):
    """Positions, variances and redundancies without rounding; the first station is held."""
    baselines, count = network.baselines, len(network.stations)
    eye = np.eye(count, dtype=int).astype(object)
    a, weight = (
        (eye[baselines.end] - eye[baselines.start])[:, 1:],
        1 / exact(baselines.covariance[:, 0, 0]),
    )
    table = np.hstack([(a.T * weight) @ a, eye[1:, 1:]])
    for k in range(count - 1):  # Gauss-Jordan
        table[k] /= table[k, k]
        others = np.arange(count - 1) != k
        table[others] -= np.outer(table[others, k], table[k])
    q = table[:, count - 1 :]
    xyz = exact(network.stations.xyz[0]) + q @ (a.T * weight) @ exact(baselines.vector)
    relative = (a @ q * a).sum(axis=1)
    return (x.astype(float) for x in (xyz, q.diagonal(), relative, 1 - relative * weight))


@pytest.mark.parametrize("layout", ["random", "loose tie"])
def test_sigmas_from_a_tenth_of_a_millimetre_to_ten_metres(layout):
    network = triangulated(10)
    sigma = 10 ** np.random.default_rng(4).permutation(np.linspace(-4, 1, len(network.baselines)))
    if layout == "loose tie":
        sigma = np.where(network.baselines.start == 0, 10, 1e-4)
    network, listener = with_sigmas(network, sigma), Listener()
    result = adjust(network, A_PRIORI, listener)
    xyz, variance, relative, redundancy = rational_adjustment(network)
    assert not listener.warnings
    assert_allclose(result.xyz[1:], xyz, rtol=0, atol=1e-7)
    # The ratio of the weights, 1e10, times the rounding of a double.
    assert_allclose(result.covariance[1:, 0, 0], variance, rtol=1e-4)
    assert_allclose(result.checks.relative[:, 0, 0], relative, rtol=1e-4)
    assert_allclose(result.redundancy, 3 * redundancy, atol=1e-4)


def test_worsening_conditioning_warns_and_then_refuses():
    design, outcomes = linked([(0, 1), (1, 2), (2, 3), (3, 1), (3, 4), (4, 2)]), []
    for tie in 10.0 ** np.arange(0.5, 7, 0.5):
        network, listener = with_sigmas(design, np.array([tie] + [1e-4] * 5)), Listener()
        try:
            result = adjust(network, A_PRIORI, listener)
        except NumericalError as error:
            assert "near station S" in str(error)
            outcomes.append("refused")
            continue
        xyz, variance, _, _ = rational_adjustment(network)
        warned = listener.warned("badly conditioned")
        outcomes.append("warned" if warned else "silent")
        assert_allclose(result.xyz[1:], xyz, rtol=0, atol=1e-6)
        bound = result.cofactors.rounding if warned else 1e-3
        assert_allclose(result.covariance[1:, 0, 0], variance, rtol=bound)
    assert outcomes == sorted(outcomes, key=["silent", "warned", "refused"].index)
    assert len(set(outcomes)) == 3
