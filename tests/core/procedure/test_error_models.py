"""Error models, and their estimation against a dense likelihood."""

from dataclasses import astuple, replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.linalg import block_diag
from scipy.optimize import minimize
from support import dense, fieldwork, simulated
from support.simulated import Listener, linked, observed_again, triangulated

from gnssadjust.core import Form, estimate_error_model
from gnssadjust.core.adjustment import adjust
from gnssadjust.core.arrays import texts
from gnssadjust.core.errors import InputError
from gnssadjust.core.procedure.error_model import (
    LengthModel,
    ScaleModel,
    SetupModel,
    apply_error_model,
)

BLOCKS = simulated.switched_off(simulated.correlated(triangulated(12, positions=1), 3), 4)


def sigmas(length, a_h, b_h, a_v, b_v):
    flat, up = 1e-3 * a_h + 1e-6 * b_h * length, 1e-3 * a_v + 1e-6 * b_v * length
    return np.column_stack([flat / np.sqrt(2), flat / np.sqrt(2), up])


@pytest.mark.parametrize("model", [LengthModel(3, 1, 5, 2), ScaleModel(2, 5), SetupModel(2, 3)])
def test_models_keep_the_correlations_and_do_not_compound(model):
    everything = BLOCKS.with_baselines(enabled=np.ones(len(BLOCKS.baselines), bool))
    turn = block_diag(*dense.adjust(everything).local)
    local = turn @ dense.full_covariance(BLOCKS) @ turn.T
    stated, vectors = np.sqrt(np.diag(local)).reshape(-1, 3), ~BLOCKS.baselines.is_position
    ratio, added = np.ones_like(stated), np.zeros_like(stated)
    if isinstance(model, LengthModel):
        ratio[vectors] = (sigmas(BLOCKS.baselines.length, *astuple(model)) / stated)[vectors]
    elif isinstance(model, ScaleModel):
        ratio[vectors] = [2, 2, 5]
    else:
        added[vectors] = 2 * np.square([0.002, 0.002, 0.003])
    local = local * np.outer(ratio, ratio) + np.diag(added.ravel())
    expected = dense.adjust(BLOCKS, covariance=turn.T @ local @ turn)

    network = BLOCKS
    for earlier in (SetupModel(9, 9), ScaleModel(7, 7), LengthModel(), model, model):
        network = apply_error_model(network, earlier)
    result = adjust(network)
    assert result.vtpv == pytest.approx(expected.vtpv, rel=1e-6)
    assert_allclose(result.xyz, expected.xyz, rtol=0, atol=1e-7)
    assert np.array_equal(network.baselines.stated, BLOCKS.baselines.stated)


def test_baselines_with_no_covariance():
    network = triangulated(5)
    unknown = network.baselines.stated * np.nan
    network = network.with_baselines(covariance=unknown, stated=unknown)
    modelled = apply_error_model(network)
    axes = np.array(dense.adjust(modelled).local)
    local = axes @ modelled.baselines.covariance @ axes.transpose(0, 2, 1)
    expected = sigmas(network.baselines.length, 4, 0.4, 8, 0.8)[:, None] ** 2 * np.eye(3)
    assert_allclose(local, expected, rtol=0, atol=1e-12)
    with pytest.raises(InputError, match="no stated covariance"):
        apply_error_model(modelled, ScaleModel(2, 2))
    with pytest.raises(InputError, match="with no error"):
        apply_error_model(network, LengthModel(0, 0, 5, 1))


def surveyed(model, seed, stations=22):
    network = apply_error_model(triangulated(stations, seed, spacing=15000), model)
    baselines = network.baselines
    network = network.with_baselines(stated=baselines.covariance, weighting=0 * baselines.weighting)
    return simulated.switched_off(simulated.correlated(network, 2, seed), 3)


def assert_most_likely(deviance, figures, errors):
    """The figures are within a fiftieth of a standard error of what scipy finds."""
    start, bounds = np.add(figures, errors), [(1e-4, None)] * len(figures)
    best = minimize(deviance, start, method="L-BFGS-B", jac="3-point", bounds=bounds, tol=1e-12)
    assert deviance(np.array(figures)) < best.fun + 1e-3
    assert (abs(figures - best.x) < 0.02 * np.array(errors)).all()


@pytest.mark.parametrize(
    ("form", "true", "seed"),
    [
        (Form.FOUR, LengthModel(6, 0.5, 9, 1.5), 0),
        (Form.FOUR, LengthModel(9, 0, 0, 2), 1),
        (Form.TIED, LengthModel(2, 1, 4, 2), 2),
    ],
)
def test_the_estimate_is_the_most_likely(form, true, seed):
    network = surveyed(true, seed)
    estimate = estimate_error_model(network, form, monitor=Listener())
    assert not estimate.notices
    likelihood, count = dense.Likelihood(network), 4 if form == Form.FOUR else 2
    length = network.baselines.length[likelihood.rows]
    figures, errors = astuple(estimate.model), astuple(estimate.sigma)

    def deviance(x):
        return likelihood(sigmas(length, *[*x, *2 * x][:4]))

    assert_most_likely(deviance, figures[:count], errors[:count])
    assert form == Form.FOUR or figures[2:] == (2 * figures[0], 2 * figures[1])
    assert (min(figures) == 0) == (true.b_h == 0)
    assert estimate.adjustment.variance_factor == pytest.approx(1, abs=2e-3)


def test_factors_per_group_are_the_most_likely():
    network = surveyed(LengthModel(), 3)
    label = (np.arange(len(network.baselines)) >= 28).astype(int)
    names = np.array(["early", "late"], object)[label]
    names[0] = "tiny"
    scale = np.where(label, 1 / 40, 1.0)[:, None, None]
    stated = scale * network.baselines.stated
    pairs = network.correlations
    network = replace(
        network.with_baselines(covariance=stated, stated=stated, group=texts(names)),
        correlations=replace(pairs, stated=scale[pairs.row] * pairs.stated),
    )
    estimate = estimate_error_model(network, Form.GROUP_SCALES, monitor=Listener())
    tiny, early, late = estimate.groups
    assert tiny.model in (early.model, late.model) and "tiny" in estimate.notices[0]
    label[0], likelihood = tiny.model == late.model, dense.Likelihood(network)
    assert_most_likely(
        lambda x: likelihood(
            likelihood.stated * x.reshape(2, 2)[label[likelihood.rows]][:, [0, 0, 1]]
        ),
        astuple(early.model) + astuple(late.model),
        astuple(early.sigma) + astuple(late.sigma),
    )


@pytest.mark.parametrize("seed", [0, 26])
def test_the_automatic_model_settles_for_campaigns_of_unlike_optimism(seed):
    network = fieldwork.SOUND["an old and a new campaign"](seed).network()
    estimate = estimate_error_model(network, monitor=Listener())
    assert estimate.notices == [] and len(estimate.terms.groups) == 2
    # At the maximum of the likelihood vᵀPv equals the dof, but for the pull of the priors.
    assert estimate.adjustment.variance_factor == pytest.approx(1, abs=0.03)


def test_standard_errors_match_the_scatter():
    design, rng = apply_error_model(triangulated(60, spacing=1e4)), np.random.default_rng(0)
    estimates = [estimate_error_model(observed_again(design, rng), Form.FOUR) for _ in range(25)]
    errors = [
        (np.array(astuple(e.model)) - astuple(LengthModel())) / astuple(e.sigma) for e in estimates
    ]
    assert 0.75 < np.sqrt(np.mean(np.square(errors))) < 1.25  # some 50 independent cases: ±0.1


@pytest.mark.parametrize(
    ("stations", "words"), [(2, "no misfit"), (4, "One common factor"), (7, "separate a from b")]
)
def test_a_small_network_gets_a_simpler_model(stations, words):
    network, listener = triangulated(stations) if stations > 2 else linked([(0, 1)]), Listener()
    estimate = estimate_error_model(network, Form.FOUR, monitor=listener)
    assert listener.warned(words)
    assert estimate.model.a_h == pytest.approx(10 * estimate.model.b_h)
    assert stations == 2 or estimate.adjustment.variance_factor == pytest.approx(1, abs=5e-3)
    assert not estimate.implausible


@pytest.mark.parametrize("form", list(Form)[:3])
def test_a_model_that_swallows_a_blunder_says_so(form):
    network, listener = simulated.biased(triangulated(3), 0, [1.5, 0, 0]), Listener()
    assert estimate_error_model(network, form, monitor=listener).implausible
    assert listener.warned("absorbed a blunder")
