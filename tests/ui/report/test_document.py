"""What the report says of each kind of result."""

import re
from dataclasses import replace

import numpy as np
import pytest
from pyproj import Proj, Transformer
from support import fieldwork, published, simulated

from gnssadjust.core import Form, estimate_error_model, remove_outliers
from gnssadjust.core.adjustment import Datum, Settings, Variance, adjust
from gnssadjust.core.arrays import texts
from gnssadjust.core.errors import Cancelled
from gnssadjust.core.example import CRS, make_example
from gnssadjust.core.geodesy.crs import Crs
from gnssadjust.core.monitor import Monitor
from gnssadjust.core.network import Role
from gnssadjust.core.planning.plan import plan_network
from gnssadjust.core.procedure.closures import check_closures
from gnssadjust.core.procedure.comparison import compare_groups, compare_positions
from gnssadjust.core.procedure.control import check_control
from gnssadjust.core.procedure.error_model import Applied, LengthModel, apply_error_model
from gnssadjust.core.procedure.sequence import ProcedureSettings, run_procedure
from gnssadjust.core.tables.build import Inputs
from gnssadjust.core.verdict.rules import judge
from gnssadjust.core.verdict.sentences import wording
from gnssadjust.core.verdict.summary import facts
from gnssadjust.ui.report.sections import coordinates

SMALL = simulated.triangulated(12, control=3)
TRUTH = SMALL.stations.xyz


def observed(pairs, count, control=1):
    return simulated.observe(TRUTH[:count], pairs, np.random.default_rng(1), control)


def with_roles(*roles):
    role = [*roles, *[Role.FREE] * (len(TRUTH) - len(roles))]
    covariance = np.tile(1e-4 * np.eye(3), (len(TRUTH), 1, 1))
    return simulated.with_stations(SMALL, role=role, covariance=covariance)


def applied(network):
    return Applied(apply_error_model(network), LengthModel())


def without_covariances():
    unknown = np.full_like(SMALL.baselines.stated, np.nan)
    return SMALL.with_baselines(covariance=unknown, stated=unknown)


def compared(geodetic):
    stations = SMALL.stations
    return compare_positions(stations.ids, geodetic, stations.geodetic, SMALL.ellipsoid)


CHAIN = observed([(0, 1), (1, 2)], 3)
AWKWARD = {
    "no redundancy": lambda: adjust(CHAIN),
    "no redundancy, procedure": lambda: run_procedure(CHAIN),
    "no closures": lambda: check_closures(CHAIN),
    "one repeat": lambda: run_procedure(observed([(0, 1), (1, 0)], 2)),
    "all fixed": lambda: adjust(with_roles(*[Role.FIXED] * 12)),
    "exact fit": lambda: adjust(SMALL.with_baselines(vector=simulated.true_vectors(SMALL))),
    "observed positions": lambda: run_procedure(simulated.triangulated(9, control=0, positions=3)),
    "one position alone": lambda: adjust(observed([(-1, 0)], 1, control=0)),
    "free": lambda: run_procedure(SMALL, ProcedureSettings(final=Settings(Datum.FREE))),
    "partly held": lambda: run_procedure(with_roles(Role.WEIGHTED, Role.HORIZONTAL, Role.VERTICAL)),
    "lone control": lambda: check_control(with_roles(Role.FIXED)),
    "outliers": lambda: remove_outliers(SMALL),
    "group scales": lambda: estimate_error_model(SMALL, Form.GROUP_SCALES),
    "no covariances": lambda: applied(without_covariances()),
    "no districts": lambda: compare_groups(SMALL),
    "no heights": lambda: compared(SMALL.stations.geodetic + np.array([1e-7, 0, np.nan])),
    "no differences": lambda: compared(SMALL.stations.geodetic),
    "unchecked plan": lambda: plan_network(CHAIN),
    "empty import": lambda: SMALL.subnetwork(np.zeros(0, int))[0],
}
DRAWN = ("one position alone", "all fixed", "partly held", "no heights", "unchecked plan")


@pytest.fixture(scope="module")
def example():
    return make_example()


@pytest.fixture(scope="module")
def procedure(example):
    return run_procedure(example.network)


@pytest.fixture(scope="module")
def report(render, procedure, example):
    crs = Crs.parse(CRS)
    return render(procedure, figures=True, crs=crs, given=Inputs(example.network, crs, {}, {}))


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("case", AWKWARD)
def test_awkward_results_give_a_clean_report(render, case):
    result = AWKWARD[case]()
    report = render(result, figures=case in DRAWN)
    assert not re.search(r"\b(nan|inf|None)\b|[{}]", report.text)
    verdict = judge(result)
    assert all(statement.text in report.text for statement in facts(result))
    assert all(
        str(wording(each, verdict.network)) in report.first_page for each in verdict.findings
    )


def test_the_results_come_first_and_the_settings_last(report):
    assert report.verdict == "Passed with reservations"
    assert report.fact("Do they fit the control?") == "Yes, with reservations."
    assert report.fact("Do they meet the specification?") == "No specification was chosen."
    assert ", ".join(report.sections) == (
        "Coordinates, Network diagram, Left out or released, Network, Closures, Outliers, "
        "Error model, District overlaps, Control, Adjustment, Accuracy, Reliability, "
        "Observed vectors, Inputs and settings, Log"
    )
    assert report.by_name("Summary of the adjustment")["Degrees of freedom"] == ["1677", "1713"]
    assert "no independent check" in report.text.split("Adjustment\n")[-1]


def test_the_file_is_self_contained(report):
    assert len(report.images) == report.text.count("\nFigure ") >= 12
    assert all(image.startswith(b"\x89PNG") for image in report.images)
    assert set(re.findall(r'(?:src|href)="(data:|#|.)', report.html)) == {"data:", "#"}
    assert not report.tags & {"script", "link"}


def test_each_blunder_is_listed_with_its_reason(report, example):
    removed, ids = report.by_name("Baselines that were switched off"), example.network.baselines.ids
    assert set(removed) == set(ids[list(example.blunders)])
    for row, kind in example.blunders.items():
        reason = removed[ids[row]][-1]
        if whose := re.match(r"With its occupation, (\S+) in", reason):
            reason = report.by_name("Occupations that were")[whose[1]][-1]
        assert kind == "blunder" or kind in reason
        assert removed[ids[row]][-2] == "this run"
    *districts, whole = report.table("Outliers by district")
    assert sum(int(row[4]) + int(row[5]) for row in districts) == len(removed)
    assert whole[2:4] == ["214", "795"]


def test_released_control_is_named_wherever_it_stands(report, example):
    name = example.network.stations.ids[example.displaced]
    assert report.by_name("released or left out")[name][:2] == ["released", "this run"]
    assert report.by_name("Adjusted coordinates")[name][0] == "released, checked"
    assert report.by_name("control as published")[name][0] == "not held"
    assert report.by_name("Control stations, worst")[name][-1] == "suspect, released"
    assert all(remedy in report.text for remedy in ("KEEP_BASELINES", "KEEP_CONTROL", "A_H"))


@pytest.mark.parametrize("case", fieldwork.FAULTY)
def test_the_status_of_each_station_is_that_of_the_verdict(render, case):
    result = run_procedure(fieldwork.FAULTY[case](1).network(), monitor=Monitor().quiet())
    report, verdict, final = render(result), judge(result), result.final
    assert f'<td class="{verdict.outcome.value}">' in report.html
    assert all(str(wording(each, final.network)) in report.first_page for each in verdict.findings)
    rows, doubted = report.by_name("Adjusted coordinates"), verdict.in_doubt(len(final.xyz))
    for k in np.flatnonzero(final.observed & (final.role == Role.FREE)):
        status, sessions = rows[final.network.stations.ids[k]][:2]
        assert status.endswith(", checked") == (final.station_checked[k] and not doubted[k])
        assert int(sessions) == final.occupied[k]
    if wrong := [fault for fault in result.outliers.faults if fault.end >= 0]:
        assert [row[-1] for row in report.table("Occupations that were")] == [
            f.reason for f in wrong
        ]


def test_closures_are_counted_again_after_the_removals(render):
    counts = render(run_procedure(simulated.biased(SMALL, [9], [0, 0, 0.5]))).by_name("at a glance")
    assert int(counts["Loops"][1]) > int(counts["Loops, after the removals"][1])


def test_the_automatic_model_is_not_passed_off_as_a_plus_b_l(report, procedure):
    shares = np.array([row[1:] for row in report.table("terms of the automatic")], float)
    assert shares.sum(axis=0) == pytest.approx(100, abs=1.5)  # three roundings
    assert "one sigma is a + b·L" not in report.text


def test_a_small_job_lists_everything_and_draws_little(render):
    network = simulated.triangulated(20, control=3)
    result, count = run_procedure(network), len(network.baselines)
    report = render(result, figures=True)
    assert len(report.table("Loop closures")) == count - 19
    assert len(report.table("order of the input")) == count
    assert len(report.table("Residuals of")) == count - len(result.outliers.removed)
    assert "Standard deviation" not in report.text
    pairs = [half for row in report.table("Relative accuracy") for half in (row[:6], row[6:])]
    assert len({(start, end) for start, end, *_ in pairs if start}) == len(
        result.final.pairs
    ) - sum(result.final.relative.semi_major[result.final.pairs] == 0)
    assert all(
        re.match("The network|Inset", text) for text in re.findall(r"Figure \d+. (.*)", report.text)
    )


def test_a_given_model_is_no_decision_and_leaves_the_test_independent(render):
    report = render(run_procedure(SMALL, ProcedureSettings(model=LengthModel())))
    assert "no independent check" not in report.text
    assert "A_H" not in report.text


def test_the_listed_coordinates_lead_back_to_the_adjusted_ones(report, procedure):
    def degrees(text):
        return np.array(re.split("[°′″]", text)[:3], float) @ [1, 1 / 60, 1 / 3600]

    rows, final = report.table("by latitude and longitude"), procedure.final
    assert [row[0] for row in rows] == list(final.network.stations.ids)
    listed = np.array([[degrees(row[1]), degrees(row[2]), float(row[3])] for row in rows])
    # Half the last digit is 0.15 mm in the angles, and 0.05 mm on the grid and in height.
    assert np.abs(final.network.ellipsoid.geocentric(listed) - final.xyz).max() < 2.5e-4
    north_east = Transformer.from_crs(4737, CRS).transform(*final.geodetic[:, :2].T)
    grid = np.array([row[3:5] for row in report.table("Adjusted coordinates")], float)
    assert np.abs(grid - np.transpose(north_east)).max() < 5.1e-5
    assert "X, northing (m)\nY, easting (m)" in report.text
    factors = Proj(CRS).get_factors(listed[:, 1], listed[:, 0])
    assert [float(row[4]) for row in rows] == pytest.approx(factors.parallel_scale, abs=6e-9)
    convergence = [degrees(row[6][1:]) * float(row[6][0] + "1") for row in rows]
    assert convergence == pytest.approx(factors.meridian_convergence, abs=0.006 / 3600)


def test_a_geocentric_crs_lists_the_published_coordinates(render):
    report = render(adjust(published.network("ghilani", "over")), crs=Crs.parse("EPSG:4978"))
    stations = published.expected("ghilani", "over")[0]
    for name, cells in report.by_name("Adjusted coordinates").items():
        known = published.numbers([stations[name]], "x y z")[0]
        assert np.array(cells[2:5], float) == pytest.approx(known, abs=1.1e-4)  # both are rounded


def test_heights_are_named_and_a_station_off_the_geoid_gets_a_dash(render):
    south = SMALL.stations.geodetic[:, 0].min() + 1e-4
    result = adjust(replace(SMALL, geoid=lambda lat, lon: np.where(lat > south, 25.0, np.nan)))
    report = render(result)
    assert "Ellipsoidal height h (m)\nGeoid height N (m)\nElevation H (m)" in report.text
    heights = [row[5:8] for row in report.table("Adjusted coordinates")]
    assert [row[1:] for row in heights].count(["–", "–"]) == 1
    assert {round(float(h) - float(high), 3) for h, n, high in heights if n != "–"} == {25}
    assert "not elevations" in render(adjust(SMALL)).text


def test_accuracies_carry_their_confidence_and_variance(render):
    result = adjust(SMALL, Settings(variance=Variance.A_PRIORI, confidence=0.99))
    cells = render(result).by_name("each station. At 99 % confidence, a priori.")["S7"]
    errors = result.absolute
    sizes = [*errors.sigma[7], errors.semi_major[7], errors.semi_minor[7]]
    sizes += [errors.radius[7], errors.vertical[7], *result.local_accuracy[7]]
    assert cells[:5] + cells[6:] == [f"{1e3 * size:.1f}" for size in sizes]


def test_a_missed_tolerance_leads_the_verdict(render):
    result = adjust(SMALL, Settings(tolerance_v=float(np.median(adjust(SMALL).absolute.vertical))))
    report = render(result)
    assert result.chi2_passed
    assert report.verdict == "Not passed"
    assert "outside the tolerances" in report.first_page
    assert report.by_name("The tolerances")["Vertical"][2:] == ["6", "failed"]
    assert [row[-1] for row in report.table("Accuracy of each")].count("failed") == 6


def test_an_outlier_heads_the_residuals(render):
    vector = SMALL.baselines.vector.copy()
    vector[9] += 0.2
    first = render(adjust(SMALL.with_baselines(vector=vector))).table("Residuals of")[0]
    assert (first[0], first[-1]) == ("10", "τ too large")


def test_unchecked_unobserved_and_switched_off_are_all_named(render):
    network = observed([(0, 1), (1, 2), (2, 0), (2, 3), (3, 4)], 5)
    report = render(adjust(simulated.switched_off(network, [4])))
    assert [row[:3] for row in report.table("nothing checks")] == [["4", "S2", "S3"]]
    assert "baseline or occupation: 1 (S3)" in report.text
    assert report.by_name("were switched off")["5"][2:] == [
        *"–––",
        "the input",
        "No reason is given.",
    ]
    assert report.by_name("released or left out")["S4"][0] == "not adjusted"
    assert report.by_name("Adjusted coordinates")["S3"][0] == "new, unchecked"
    assert "S4" not in report.by_name("Adjusted coordinates")


def test_a_planted_scale_is_reported_as_significant(render):
    stretched = SMALL.with_baselines(vector=SMALL.baselines.vector * (1 + 5e-6))
    report = render(adjust(stretched, Settings(rotation_scale=True)))
    value, error, significant = report.by_name("Rotation and scale")["Scale (ppm)"]
    assert abs(float(value) - 5) < 3 * float(error)
    assert significant == "yes"


def test_a_plan_has_proposals_and_no_tests(render):
    plan = plan_network(SMALL, proposals=2)
    report = render(plan)
    assert report.verdict == "Not tested"
    assert not re.search("residual|chi-square|variance factor|τ", report.text, re.IGNORECASE)
    pairs = [[f"S{each.start}", f"S{each.end}"] for each in plan.proposals]
    assert [row[1:3] for row in report.table("Further baselines")] == pairs


def test_an_import_is_counted_by_group_and_session(render):
    network = observed([(0, 1), (1, 2), (-1, 3)], 4)
    report = render(network.with_baselines(group=texts("aab"), session=texts(["1", "", "1"])))
    mean = f"{network.baselines.length[:2].mean() / 1e3:.3f}"
    assert report.by_name("by group") == {"a": ["3", "2", "0", mean], "b": ["1", "1", "0", "–"]}
    assert report.by_name("by observing session")["1"][:2] == ["3", "2"]


def test_a_cut_list_points_only_to_an_output_that_was_written(render, monkeypatch):
    monkeypatch.setattr(coordinates, "LISTED_STATIONS", 250)
    network = simulated.triangulated(1002)
    result = adjust(network.with_roles(network.stations.role[::-1]))
    report = render(result, outputs={"OUTPUT_STATIONS": "job.gpkg", "OUTPUT_BASELINES": ""})
    assert "S1001" in report.by_name("Adjusted coordinates")
    assert report.table("least accurate")[0][0] == f"S{result.absolute.radius.argmax()}"
    assert "of 1002; this list is complete only up to 250. All are in job.gpkg." in report.text
    cut = f"of {len(network.baselines)}; this list is complete only up to 500. "
    assert report.text.count(cut) == report.text.count(cut + "For all, ask for the output") == 2


@pytest.mark.parametrize(
    ("columns", "dates"),
    [
        ({}, "Not in the input"),
        ({"epoch": ["2002.0"] * 2, "orig_epoch": ["2024-03-09"] * 2}, "2024-03-09"),
        ({"date": ["2024-03-09", "2023-12-30"]}, "2023-12-30 – 2024-03-09"),
        ({"date": ["12/30/2023", "01/02/2024"]}, "12/30/2023 – 01/02/2024"),
        (
            {"start_time": ["2024-03-09 23:00"] * 2, "end_time": ["01:00"] * 2},
            "2024-03-09 – 2024-03-10",
        ),
    ],
)
def test_the_first_page_says_when_and_in_which_frame(render, columns, dates):
    crs = Crs.parse("EPSG:5186")
    report = render(adjust(CHAIN), crs=crs, given=Inputs(CHAIN, crs, {}, columns))
    assert report.fact("Observation dates") == dates
    assert report.fact("Frame and epoch").startswith("KGD2002; ")
    assert report.fact("CRS").endswith("(EPSG:5186)")
    assert "Surveyed by" in report.first_page


def test_rows_that_were_already_off_keep_their_reason(render):
    network, count = simulated.switched_off(SMALL, [2]), len(SMALL.baselines)
    extras = {"reason": ["Float solution" * (row == 2) for row in range(count)]}
    report = render(run_procedure(network), given=Inputs(network, None, {}, extras))
    assert report.by_name("were switched off")["3"][-2:] == ["the input", "Float solution"]


def test_control_that_the_datum_leaves_free_is_listed(render):
    report = render(adjust(SMALL, Settings(Datum.MINIMAL)))
    assert [row[:3] for row in report.table("released or left out")] == [
        [name, "not held", "the user"] for name in ("S1", "S2")
    ]


def test_nothing_from_the_log_is_said_twice_or_lost(render):
    result = adjust(CHAIN)
    said = [statement.text for statement in facts(result)]
    warnings = [f"Warning {number}." for number in range(60)]
    report = render(result, warnings=[said[0], *warnings, *warnings], notes=[*said, "A note."])
    assert all(report.text.count(text) == 1 for text in [*said, *warnings, "A note."])
    assert report.text.index("Warnings") < report.text.index("Warning 0.")


def test_user_text_is_never_markup(render, example):
    odd, network = '<i>"&lt;\udce9', example.network
    network = replace(
        network, stations=replace(network.stations, ids=odd + network.stations.ids)
    ).with_baselines(
        **{k: odd + getattr(network.baselines, k) for k in ("ids", "group", "session")}
    )
    run = {"title": odd, "command": odd, "language": odd, "notes": [odd], "warnings": [odd + "!"]}
    run |= {"parameters": [(odd, odd, odd)], "versions": [(odd, odd)]}
    for result in (network, run_procedure(network, monitor=Monitor().quiet())):
        report = render(result, **run)
        assert "<i>" not in report.html
        assert report.blocks[0][1] == '<i>"&lt;?'
        assert report.html.encode("utf-8")


def test_the_report_can_be_cancelled(render):
    class Impatient(Monitor):
        def tick(self, fraction=None):
            raise Cancelled

    with pytest.raises(Cancelled):
        render(SMALL, monitor=Impatient())


def test_the_first_page_names_the_frame_in_which_transformed_baselines_were_observed(render):
    crs, columns = Crs.parse("EPSG:5186"), {"frame": ["KGD2002"] * 2, "orig_frame": ["IGS20"] * 2}
    report = render(adjust(CHAIN), crs=crs, given=Inputs(CHAIN, crs, {}, columns))
    assert report.fact("Frame of the baselines") == "IGS20 → KGD2002"
