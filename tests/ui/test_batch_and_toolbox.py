"""The two ways in which QGIS runs an algorithm: ``qgis_process``, and the toolbox's task."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from osgeo import ogr
from support import ROOT, published
from support.batch import table


def test_a_real_network_through_qgis_process(profile, tmp_path):
    stations, baselines = published.files("gnss-network")
    path, names = (
        tmp_path / "한글 결과.gpkg",
        ("STATIONS", "BASELINES", "ELLIPSES", "RELATIVE_ELLIPSES"),
    )
    outputs = {f"OUTPUT_{name}": table(path, name.lower()) for name in names}
    answer = profile.run("adjustnetwork", STATIONS=stations, BASELINES=baselines, **outputs)
    results = answer["results"]
    assert (results["DOF"], round(results["VTPV"], 1), results["CHI2_PASSED"]) == (
        261,
        315.3,
        False,
    )
    assert any("chi-square test failed" in line for line in answer["log"]["warning"])
    dataset = ogr.Open(str(path))
    assert [dataset.GetLayerByName(name.lower()).GetFeatureCount() for name in names[:3]] == [
        43,
        129,
        42,
    ]


def test_the_procedure_and_its_report_through_qgis_process(profile, example, tmp_path):
    results = profile.run("runprocedure", OUTPUT_REPORT=tmp_path / "report.html", **example)[
        "results"
    ]
    assert (results["DOF"], results["REMOVED_COUNT"], results["SUSPECT"]) == (1713, 23, "CORS11")
    assert "qgis_process run gnssadjust:runprocedure" in Path(results["OUTPUT_REPORT"]).read_text()


def test_several_files_through_qgis_process(profile, small):
    results = profile.run("importbaselines", INPUT=list(small.values()))["results"]
    assert results["STATION_COUNT"] == 12


def test_bad_input_through_qgis_process(profile, small, tmp_path):
    done = profile.call(
        "adjustnetwork", FIXED="nowhere", OUTPUT_STATIONS=tmp_path / "out.gpkg", **small
    )
    assert done.returncode == 1
    assert "nowhere" in done.stderr
    assert "Traceback" not in done.stderr
    assert not (tmp_path / "out.gpkg").exists()


def test_fifty_toolbox_runs_neither_crash_nor_leak(small):
    """In a process of its own, since the failure that it guards against is a segmentation fault."""
    script = [sys.executable, "-m", "support.toolbox", *map(str, small.values())]
    done = subprocess.run(script, cwd=ROOT / "tests", capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    runs = json.loads(done.stdout.splitlines()[-1])
    assert len(runs) == 50
    assert all(run["VTPV"] == pytest.approx(runs[0]["VTPV"]) for run in runs)
    assert runs[-1]["threads"] == runs[9]["threads"]
    assert runs[-1]["results alive"] == 0
    assert runs[-1]["objects"] - runs[9]["objects"] < 40  # less than one a run
