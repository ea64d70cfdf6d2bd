"""The steps of the procedure, alone, chained and in one run."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import dense, files, published
from support.inprocess import Failed, memory_layer, numbers, run
from support.simulated import correlated, triangulated

COVARIANCE = "cxx cxy cxz cyy cyz czz"


def planted(rows):
    return {row["id"] for row in rows if row["planted"]}


def off(rows):
    return {row["id"] for row in rows if not row["enabled"]}


def test_the_whole_procedure_on_the_example(example):
    outputs = (
        "STATIONS BASELINES ELLIPSES RELATIVE_ELLIPSES LOOPS REPEATS DIFFERENCES CONTROL REPORT"
    )
    results = run("runprocedure", *outputs.split(), **example)
    rows = results.rows("OUTPUT_BASELINES")
    assert (results["DOF"], results["REMOVED_COUNT"], len(rows)) == (1713, 23, 795)
    assert off(rows) == planted(rows)
    assert {results["SUSPECT"]} == planted(results.rows("OUTPUT_STATIONS"))
    assert results.by_id("OUTPUT_STATIONS")[results["SUSPECT"]]["fixed"] == "free"
    for name, truth in {"A_H": 4, "B_H": 0.4, "A_V": 8, "B_V": 0.8}.items():
        assert abs(results[name] - truth) < 3 * results[f"{name}_SIGMA"]
    for row in rows:
        assert (
            bool(row["reason"]) == bool(row["step"]) == bool(row["round"]) == (not row["enabled"])
        )
        if row["planted"] not in ("", "blunder"):
            assert row["planted"] in row["reason"]
    assert results.rows("OUTPUT_CONTROL")[0]["id"] == results["SUSPECT"]
    assert "no independent check" in results.log

    layers = {name: results.layer(f"OUTPUT_{name}") for name in ("STATIONS", "BASELINES")}
    assert run("adjustnetwork", **layers)["VTPV"] == pytest.approx(results["VTPV"])


def test_decisions_can_be_overruled(example):
    first = run("runprocedure", "BASELINES", **example)
    mildest = min(
        (r for r in first.rows("OUTPUT_BASELINES") if r["reason"]), key=lambda r: r["statistic"]
    )
    given = {"A_H": 5, "B_H": 0.5, "A_V": 9, "B_V": 1}
    kept = {"KEEP_BASELINES": mildest["id"], "KEEP_CONTROL": first["SUSPECT"]}
    results = run("runprocedure", "STATIONS", "BASELINES", **kept, **given, **example)
    assert results.by_id("OUTPUT_BASELINES")[mildest["id"]]["enabled"] == 1
    assert results.by_id("OUTPUT_STATIONS")[first["SUSPECT"]]["fixed"] == "fixed"
    assert {name: results[name] for name in given} == given
    with pytest.raises(Failed, match=r"KEEP_BASELINES.*nope"):
        run("runprocedure", KEEP_BASELINES="nope", **example)


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_the_steps_chain_without_mapping(example, tmp_path, suffix):
    given = dict(example)
    steps = [
        ("removeoutliers", {}),
        ("estimateerrormodel", {}),
        ("removeoutliers", {"RETEST": True, "BY_GROUP": False}),
        ("estimateerrormodel", {}),
    ]
    for number, (name, options) in enumerate(steps):
        results = run(name, OUTPUT_BASELINES=tmp_path / f"{number}.{suffix}", **options, **given)
        given["BASELINES"] = results["OUTPUT_BASELINES"]
    assert results["DOF"] == 1677
    assert run("comparegroups", **given)["RMS_H"] < 0.05
    given["STATIONS"] = run("checkcontrol", OUTPUT_STATIONS=tmp_path / f"s.{suffix}", **given)[
        "OUTPUT_STATIONS"
    ]
    final = run("adjustnetwork", "BASELINES", **given)
    rows = final.rows("OUTPUT_BASELINES")
    assert final["DOF"] == 1713
    assert {row["id"] for row in rows if row["reason"] and row["statistic"]} == planted(rows)
    assert not [name for name in rows[0] if name.endswith("_1")]


def test_closures_name_the_bad_baseline(small):
    clean = run("checkclosures", "LOOPS", "REPEATS", TOLERANCE_MM=100, **small)
    network = triangulated(12)
    assert (clean["FAILED_COUNT"], clean["LOOP_COUNT"]) == (0, len(network.baselines) - 11)
    files.edit(small["BASELINES"], 11, dx=network.baselines.vector[9, 0] + 1)
    results = run("checkclosures", "LOOPS", "REPORT", TOLERANCE_MM=100, **small)
    failing = [row for row in results.rows("OUTPUT_LOOPS") if not row["passed"]]
    assert len(failing) == results["FAILED_COUNT"] > 0
    for row in failing:
        assert "10" in row["suspects"].split(",")
        assert abs(row["mis_x"]) == pytest.approx(1, abs=0.05)
        assert row["geometry"].constGet().isClosed()


def test_a_second_model_does_not_compound(small):
    def applied(baselines, **options):
        return run(
            "applyerrormodel",
            "BASELINES",
            "REPORT",
            **(small | {"BASELINES": baselines}),
            **options,
        )

    first = applied(small["BASELINES"])
    second = applied(first.layer("OUTPUT_BASELINES"), MODEL=1, SCALE_H=3, SCALE_V=3)
    stated = numbers(published.rows(small["BASELINES"]), COVARIANCE)
    assert_allclose(numbers(second.rows("OUTPUT_BASELINES"), COVARIANCE), 9 * stated, rtol=1e-9)


def test_correlations_follow_the_model_by_either_table(tmp_path):
    network = correlated(triangulated(12), 4)
    given = files.write_network(tmp_path, network)
    scaled = run(
        "applyerrormodel", "BASELINES", "CORRELATIONS", MODEL=1, SCALE_H=2, SCALE_V=2, **given
    )
    given["BASELINES"] = scaled.layer("OUTPUT_BASELINES")
    for table in (given.pop("CORRELATIONS"), scaled.layer("OUTPUT_CORRELATIONS")):
        results = run("adjustnetwork", CORRELATIONS=table, **given)
        assert results["VTPV"] == pytest.approx(dense.adjust(network).vtpv / 4)
    assert "CORRELATIONS is empty" in run("adjustnetwork", **given).warnings


def test_bad_control_in_a_real_network():
    stations, baselines = published.files("dsg", "over")
    results = run("checkcontrol", "DIFFERENCES", "REPORT", STATIONS=stations, BASELINES=baselines)
    assert results["SUSPECT"].split(",")[0] == "409600170"
    assert results["PASSED"] is False


def test_comparing_a_grid_layer_with_a_geographic_one():
    fields = "&field=id:string&field=h:double"
    grid = memory_layer(
        "Point?crs=EPSG:5186" + fields,
        [
            ("Point(200000.03 600000.04)", "a", 10.5),
            ("Point(200000 600000)", "flat", None),
            ("Point(210000 500000)", "only", 1.0),
        ],
    )
    degrees = memory_layer(
        "Point?crs=EPSG:4737" + fields, [("Point(127 38)", name, 10.0) for name in ("flat", "A")]
    )
    results = run("comparecoordinates", "DIFFERENCES", "REPORT", STATIONS=grid, REFERENCE=degrees)
    rows = results.rows("OUTPUT_DIFFERENCES")
    assert_allclose(
        numbers(rows, "diff_e diff_n diff_u"), [[0.03, 0.04, 0.5], [0, 0, np.nan]], atol=1e-6
    )
    assert (results["RMS_H"], results["RMS_V"]) == pytest.approx((0.05 / np.sqrt(2), 0.5), abs=1e-6)
    assert "only" in results.log
    assert "flat" in results.warnings


def test_no_groups_to_compare_is_not_an_error(small):
    results = run("comparegroups", "DIFFERENCES", "REPORT", **small)
    assert (results["COUNT"], results["RMS_H"], results.rows("OUTPUT_DIFFERENCES")) == (0, None, [])


def test_a_misspelt_id_is_pointed_out(small):
    assert "misspelt" not in run("removeoutliers", **small).warnings
    meant = published.rows(small["BASELINES"])[10]["to"]
    files.edit(small["BASELINES"], 12, to="TYPO")
    assert f"misspelt: TYPO = {meant}." in run("removeoutliers", **small).warnings
