"""Odd networks through every step: a sound result or our own error, and no numpy warning."""

from dataclasses import replace

import numpy as np
import pytest
from support import simulated
from support.simulated import Listener, linked, triangulated, with_control, with_stations

from gnssadjust.core import Form, OutlierSettings, estimate_error_model, remove_outliers
from gnssadjust.core.adjustment import Adjustment, Datum, Settings, adjust
from gnssadjust.core.adjustment.ellipses import automatic_scale
from gnssadjust.core.arrays import texts
from gnssadjust.core.errors import InputError
from gnssadjust.core.network import ORIGIN, take
from gnssadjust.core.planning.plan import plan_network
from gnssadjust.core.procedure.closures import Tolerance, check_closures
from gnssadjust.core.procedure.comparison import compare_groups
from gnssadjust.core.procedure.control import ControlSettings, check_control
from gnssadjust.core.procedure.error_model import ScaleModel, SetupModel, apply_error_model
from gnssadjust.core.procedure.sequence import ProcedureSettings, run_procedure
from gnssadjust.core.verdict.summary import passed, summarise

pytestmark = pytest.mark.filterwarnings("error")

SMALL = triangulated(6, control=2)
ROWS = np.arange(len(SMALL.baselines))


def blanked(row, enabled):
    vector, covariance = SMALL.baselines.vector.copy(), SMALL.baselines.covariance.copy()
    vector[row] = covariance[row] = np.nan
    return simulated.correlated(SMALL, 2).with_baselines(
        vector=vector, covariance=covariance, stated=covariance, enabled=(row != ROWS) | enabled
    )


def coincident(count):
    pairs = np.column_stack([SMALL.baselines.start, SMALL.baselines.end])
    truth = SMALL.stations.xyz.copy()
    truth[-count:] = truth[-1]
    network = simulated.observe(truth, pairs, np.random.default_rng(0))
    zero = ~simulated.true_vectors(network).any(axis=1, keepdims=True)
    return network.with_baselines(vector=np.where(zero, 0, network.baselines.vector))


ADJUSTABLE = {
    "one baseline": linked([(0, 1)]),
    "one baseline between control": linked([(0, 1)], control=2),
    "one baseline twice": linked([(0, 1), (1, 0)]),
    "all fixed": triangulated(5, control=5),
    "radial": linked([(0, 1), (0, 2), (0, 3)]),
    "noise-free": SMALL.with_baselines(vector=simulated.true_vectors(SMALL)),
    "unobserved": with_control(linked([(1, 2), (2, 3), (3, 1)], count=5), fixed=[0, 1]),
    "blank row off": blanked(3, False),
    "station switched off": simulated.switched_off(SMALL, SMALL.baselines.end == 5),
    "some zero lengths": coincident(3),
    "all zero lengths": coincident(6),
    "one position": linked([(ORIGIN, 0)], control=0),
    "positions only": linked([(ORIGIN, 0), (ORIGIN, 1), (ORIGIN, 1)], control=0),
    "positions and control": triangulated(6, control=2, positions=2),
    "two parts": simulated.side_by_side(SMALL, linked([(0, 1)])),
    "part held": with_control(SMALL, horizontal=[0], vertical=[1, 2]),
    "a group each": SMALL.with_baselines(group=texts(ROWS)),
}
NOT_ADJUSTABLE = {
    "no control": with_control(SMALL),
    "no positions": with_stations(with_control(SMALL), xyz=None),
    "no covariances": SMALL.with_baselines(
        **dict.fromkeys(["covariance", "stated"], SMALL.baselines.stated * np.nan)
    ),
    "blank row on": blanked(3, True),
    "to itself": SMALL.with_baselines(end=np.where(ROWS == 0, 0, SMALL.baselines.end)),
    "all off": simulated.switched_off(SMALL, ROWS),
    "no baselines": replace(SMALL, baselines=take(SMALL.baselines, ROWS[:0])),
}
FREE = Settings(Datum.FREE)
STEPS = [
    adjust,
    lambda n, monitor: adjust(n, Settings(Datum.MINIMAL, tolerance_h=0.01), monitor),
    lambda n, monitor: adjust(n, FREE, monitor),
    check_closures,
    remove_outliers,
    lambda n, monitor: apply_error_model(n),
    lambda n, monitor: apply_error_model(n, ScaleModel(2, 3)),
    lambda n, monitor: apply_error_model(n, SetupModel()),
    lambda n, monitor: estimate_error_model(n, Form.TIED, monitor=monitor),
    lambda n, monitor: estimate_error_model(n, Form.GROUP_SCALES, monitor=monitor),
    compare_groups,
    check_control,
    lambda n, monitor: plan_network(n, proposals=1, monitor=monitor),
    run_procedure,
]
MAY_REFUSE = [
    lambda n, monitor: adjust(n, Settings(rotation_scale=True), monitor),
]


def read_everything(result):
    assert passed(result) in (None, True, False)
    assert not any("nan" in statement.text.split() for statement in summarise(result))
    if isinstance(result, Adjustment):
        for name in dir(Adjustment):
            getattr(result, name)
        assert automatic_scale(result) >= 1
        for values in (result.xyz[:, 0], result.absolute.radius, result.absolute.vertical):
            assert (np.isfinite(values) == result.observed).all()


@pytest.mark.parametrize("name", [*ADJUSTABLE, *NOT_ADJUSTABLE])
def test_every_step(name):
    network = (ADJUSTABLE | NOT_ADJUSTABLE)[name]
    for step in STEPS + MAY_REFUSE:
        try:
            result = step(network, monitor=Listener())
        except InputError:
            if name in ADJUSTABLE and step in STEPS:
                raise
        else:
            assert not (step is adjust and name in NOT_ADJUSTABLE)
            read_everything(result)


def test_a_loop_with_an_unknown_side_does_not_pass():
    with pytest.raises(InputError, match="Baseline 4 "):
        check_closures(blanked(3, True))


@pytest.mark.parametrize("datum", [Datum.MINIMAL, Datum.FREE])
def test_the_procedure_needs_no_control_under_a_datum_of_marks(datum):
    settings = ProcedureSettings(final=Settings(datum))
    result = run_procedure(with_control(SMALL, datum=[2]), settings, Listener())
    assert result.control is None
    np.testing.assert_allclose(result.final.xyz[2], SMALL.stations.xyz[2], rtol=0, atol=1e-8)


@pytest.mark.parametrize(
    ("kind", "name", "value"),
    [
        (Settings, "confidence", 95),
        (Settings, "bias_alpha", 5),
        (Settings, "tolerance_h", np.nan),
        (OutlierSettings, "max_share", 10),
        (ControlSettings, "sigma_h", np.nan),
        (Tolerance, "mm", np.nan),
    ],
)
def test_senseless_settings_are_refused(kind, name, value):
    with pytest.raises(InputError):
        kind(**{name: value})
