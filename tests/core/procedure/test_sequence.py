"""The whole procedure, on the simulated example and on public networks."""

import numpy as np
import pytest
from support import published, simulated
from support.rates import example_trial
from support.simulated import Listener

from gnssadjust.core.example import make_example
from gnssadjust.core.procedure.error_model import LengthModel
from gnssadjust.core.procedure.estimation import Form
from gnssadjust.core.procedure.evidence import OutlierTest
from gnssadjust.core.procedure.outliers import OutlierSettings
from gnssadjust.core.procedure.sequence import ProcedureSettings, run_procedure
from gnssadjust.core.verdict.summary import passed

EXAMPLE = make_example()


def test_the_example_has_the_papers_shape():
    stations, baselines = EXAMPLE.network.stations, EXAMPLE.network.baselines
    sizes = np.unique(baselines.group, return_counts=True)[1]
    assert sorted(sizes) == sorted([165, 131, 69, 130, 172, 20, 70, 38])
    assert (len(stations), stations.control.sum(), len(EXAMPLE.blunders)) == (214, 14, 23)
    assert round(baselines.length.max() / 1000) == 314


@pytest.mark.parametrize(
    "settings",
    [
        ProcedureSettings(),
        ProcedureSettings(outliers=OutlierSettings(OutlierTest.BAARDA), model=Form.TIED),
        ProcedureSettings(outliers=OutlierSettings(OutlierTest.VECTOR, by_group=False)),
        ProcedureSettings(model=LengthModel()),
    ],
    ids=["default", "Baarda, tied", "3D, merged", "given model"],
)
def test_the_procedure_finds_what_was_planted(settings):
    result = run_procedure(EXAMPLE.network, settings, Listener())
    reasons = {decision.row: decision.reason for decision in result.outliers.removed}
    assert reasons.keys() == EXAMPLE.blunders.keys()
    for row, kind in EXAMPLE.blunders.items():
        assert kind == "blunder" or kind in reasons[row]
    assert result.control.stations[result.control.suspect].tolist() == [EXAMPLE.displaced]
    assert (result.minimal.dof, result.final.dof) == (1677, 1713)
    assert passed(result)


@pytest.mark.parametrize("seed", [101, 102])
def test_other_seeds(seed):
    trial = example_trial(seed)
    assert trial["found"] == 1 and trial["lost"] <= 1 and trial["displaced"]
    assert [trial["horizontal"], trial["vertical"]] == pytest.approx([1, 1], abs=0.1)


def test_a_run_from_earlier_districts_searches_only_those_that_changed_and_gives_the_same():
    network = EXAMPLE.network
    earlier = run_procedure(network, monitor=Listener()).outliers.districts
    blunder = next(row for row in EXAMPLE.blunders if network.baselines.group[row] == "Jeju")
    changes = {
        "1997": (simulated.switched_off(network, [4]), {}),
        "Jeju": (network, {"keep": (blunder,)}),
        "all": (network, {"test": OutlierTest.VECTOR}),
    }
    for changed, (later, search) in changes.items():
        settings = ProcedureSettings(outliers=OutlierSettings(**search))
        quick = run_procedure(later, settings, Listener(), earlier)
        afresh = run_procedure(later, settings, Listener())
        again = [a.name for a, b in zip(quick.outliers.districts, earlier) if a is not b]
        assert again == ([each.name for each in earlier] if changed == "all" else [changed])
        assert [(each.row, each.step, each.reason) for each in quick.outliers.removed] == [
            (each.row, each.step, each.reason) for each in afresh.outliers.removed
        ]
        assert np.abs(quick.final.xyz - afresh.final.xyz).max() < 1e-8


def test_the_bad_control_of_dsg_is_reported():
    result = run_procedure(published.network("dsg", "over"), monitor=Listener())
    assert len(result.control.suspect_ids) == 3 and not result.outliers.removed
    assert passed(result) is False


@pytest.mark.parametrize("name", ["ghilani", "skye", "gnss-network"])
def test_sound_public_control_is_kept(name):
    network = published.network(name, "over")
    result = run_procedure(network, monitor=Listener())
    assert not (result.control.suspect.any() or result.outliers.stopped)
    stations = published.expected(name, "over")[0]
    theirs = published.numbers([stations[id_] for id_ in network.stations.ids], "x y z")
    assert abs(result.final.xyz - theirs).max() < 0.03  # other weights, and some outliers fewer
