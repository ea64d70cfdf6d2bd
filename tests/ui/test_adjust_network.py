"""``adjustnetwork``, driven by its id."""

import datetime

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Geod, Transformer
from support import dense, files, published
from support.inprocess import Failed, memory_layer, numbers, rows_of, run
from support.simulated import observe, triangulated

from gnssadjust.core.geodesy import GRS80

ALL = ("STATIONS", "BASELINES", "ELLIPSES", "RELATIVE_ELLIPSES")
GEOD = Geod(ellps="GRS80")


@pytest.mark.parametrize("case", ["min", "over"])
@pytest.mark.parametrize("name", ["gnss-network", "dsg"])
def test_published_results_reach_the_layers(name, case):
    stations, baselines = published.files(name, case)
    results = run("adjustnetwork", *ALL, STATIONS=stations, BASELINES=baselines, VARIANCE=1)
    expected, residuals, summary = published.expected(name, case)
    rows = results.rows("OUTPUT_STATIONS")
    expected = [expected[row["id"]] for row in rows]
    assert results["DOF"] == summary["dof"]
    assert_allclose(numbers(rows, "x y z"), numbers(expected, "x y z"), rtol=0, atol=1e-5)
    assert_allclose(
        numbers(rows, "sigma_e sigma_n sigma_u"), numbers(expected, "sd_e sd_n sd_u"), atol=2e-6
    )
    axes = numbers(rows, "semi_major semi_minor") / np.sqrt(-2 * np.log(0.05))
    assert_allclose(axes, numbers(expected, "ell_major ell_minor"), atol=2e-6)
    lines = results.rows("OUTPUT_BASELINES")
    assert_allclose(numbers(lines, "vx vy vz"), numbers(residuals, "vx vy vz"), atol=1e-5)
    assert numbers(lines, "redundancy").sum() == pytest.approx(summary["dof"])
    assert np.nansum(numbers(lines, "outlier")) == results["OUTLIER_COUNT"]
    assert len(results.rows("OUTPUT_ELLIPSES")) == summary["stations"] - len(summary["fixed"])


@pytest.mark.parametrize(
    ("centre", "crs"),
    [((36, 130), "EPSG:5186"), ((36, 130), "EPSG:4737"), ((-17, 180), ""), ((80, 20), "EPSG:4326")],
)
@pytest.mark.parametrize("output", ["OUTPUT_ELLIPSES", "OUTPUT_RELATIVE_ELLIPSES"])
def test_ellipses_measured_on_the_ground(tmp_path, centre, crs, output):
    given = files.write_network(tmp_path, triangulated(12, centre=centre))
    results = run("adjustnetwork", *ALL, CRS=crs, ELLIPSE_SCALE=50000, **given)
    stations = results.by_id("OUTPUT_STATIONS")
    to_degrees = (
        Transformer.from_crs(crs, "EPSG:4737", always_xy=True) if crs == "EPSG:5186" else None
    )
    for row in results.rows(output):
        ends = [stations[row[name]] for name in ("id", "from_id", "to_id") if name in row]
        lat, lon, _ = dense.geodetic(numbers(ends, "x y z").mean(axis=0))
        x, y = np.transpose([(v.x(), v.y()) for v in row["geometry"].vertices()])
        assert row["geometry"].isGeosValid()
        assert np.ptp(x) < (1 if to_degrees is None else 1e4)  # not across the world
        x, y = to_degrees.transform(x, y) if to_degrees else (x, y)
        azimuth, _, distance = GEOD.inv(np.full(len(x), lon), np.full(len(x), lat), x, y)
        assert distance.max() == pytest.approx(50000 * row["semi_major"], rel=1e-6)
        assert distance.min() == pytest.approx(50000 * row["semi_minor"], rel=1e-6)
        assert (azimuth[distance.argmax()] - row["azimuth"] + 90) % 180 == pytest.approx(
            90, abs=1e-4
        )
    assert max(row["geometry"].length() for row in results.rows("OUTPUT_BASELINES")) < (
        1e5 if to_degrees else 2
    )


def test_an_ellipse_around_the_pole_is_a_cap(tmp_path):
    truth = GRS80.geocentric([[89.9, 0, 0], [89.9999, 40, 0], [89.9, 120, 0]])
    given = files.write_network(
        tmp_path, observe(truth, [(0, 1), (1, 2), (2, 0)], np.random.default_rng(0))
    )
    cap = run("adjustnetwork", "ELLIPSES", ELLIPSE_SCALE=1e5, **given).by_id("OUTPUT_ELLIPSES")[
        "S1"
    ]
    assert cap["geometry"].isGeosValid()
    assert cap["geometry"].boundingBox().yMaximum() == 90


@pytest.mark.parametrize("crs", ["EPSG:5186", "EPSG:4737", "EPSG:32652"])
def test_points_with_z_in_any_crs(small, crs):
    network = triangulated(12, control=3)
    lat, lon, h = dense.geodetic(network.stations.xyz).T
    base = "EPSG:4326" if crs == "EPSG:32652" else "EPSG:4737"
    x, y = Transformer.from_crs(base, crs, always_xy=True).transform(lon, lat)
    rows = [(f"PointZ({x[k]:.12f} {y[k]:.12f} {h[k]:.9f})", f"S{k}", int(k < 3)) for k in range(12)]
    layer = memory_layer(f"PointZ?crs={crs}&field=id:string&field=fixed:integer", rows)
    results = run("adjustnetwork", "STATIONS", STATIONS=layer, BASELINES=small["BASELINES"])
    rows = results.rows("OUTPUT_STATIONS")
    assert results.layer("OUTPUT_STATIONS").crs().authid() == crs
    # WGS 84's ellipsoid is 0.1 mm from GRS80's.
    assert_allclose(
        numbers(rows, "x y z"),
        dense.adjust(network).xyz,
        rtol=0,
        atol=2e-4 if base == "EPSG:4326" else 2e-6,
    )
    point = rows[0]["geometry"].constGet()
    assert_allclose([point.x(), point.y(), point.z()], [x[0], y[0], h[0]], rtol=0, atol=1e-6)


@pytest.mark.parametrize(
    ("crs", "doubt"), [("EPSG:28355", "outside the area"), ("EPSG:5174", "classical datum")]
)
def test_a_misleading_crs_is_warned_of(small, crs, doubt):
    assert doubt in run("adjustnetwork", CRS=crs, **small).warnings
    assert doubt not in run("adjustnetwork", CRS="EPSG:5186", **small).warnings


def test_control_without_a_height_is_refused(small):
    layer = memory_layer(
        "Point?crs=EPSG:5186&field=id:string&field=fixed:integer",
        [("Point(240000 380000)", "S0", 1)],
    )
    with pytest.raises(Failed, match="S0 has no height"):
        run("adjustnetwork", STATIONS=layer, BASELINES=small["BASELINES"])


@pytest.mark.parametrize(
    ("table", "line", "cells", "message"),
    [
        ("BASELINES", 4, {"dx": "abc"}, "line 4.*abc"),
        ("BASELINES", 5, {"dy": "NaN"}, "line 5"),
        ("BASELINES", 6, {"czz": ""}, "line 6"),
        ("BASELINES", 7, {"cxx": 0}, "line 7.*covariance"),
        ("BASELINES", 8, {"cxy": 1}, "line 8.*positive definite"),
        ("BASELINES", 2, {"from_": "S5", "to": "S5"}, "line 2.*itself"),
        ("BASELINES", 3, {"from_": "P", "to": "Q"}, "No control reaches.*P, Q"),
        ("STATIONS", 5, {"id": "S1"}, "line 5.*S1.*same id"),
    ],
)
def test_bad_input_names_the_place_and_writes_nothing(small, tmp_path, table, line, cells, message):
    files.edit(small[table], line, **cells)
    with pytest.raises(Failed, match=message) as failure:
        run(
            "adjustnetwork",
            OUTPUT_STATIONS=tmp_path / "out.gpkg",
            OUTPUT_REPORT=tmp_path / "out.html",
            **small,
        )
    assert "Traceback" not in str(failure.value)
    assert {path.name for path in tmp_path.iterdir()} == {"stations.csv", "baselines.csv"}


def test_all_bad_rows_are_reported_together(small):
    for line in range(2, 27):
        files.edit(small["BASELINES"], line, dx="x")
    with pytest.raises(Failed, match=r"(?s)25 problems.*line 21\b.*5 more"):
        run("adjustnetwork", **small)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"FIXED": "S1, nowhere"}, "FIXED.*nowhere"),
        ({"CRS": "junk"}, "junk.*not a known CRS"),
        ({"CONFIDENCE": 0.95}, "CONFIDENCE.*from 50"),
        ({"DATUM": 7}, "DATUM.*0 to 2"),
        ({"BASELINES": "missing.csv"}, "missing.csv.*not found"),
        ({"BASELINES": None}, "BASELINES.*needed"),
        ({"STATIONS": None}, "No observed station is control"),
        ({"GEOID": "missing.gtx"}, "GEOID.*not found"),
    ],
)
def test_bad_parameters(small, parameters, message):
    with pytest.raises(Failed, match=message):
        run("adjustnetwork", **(small | parameters))


def test_an_unobserved_station_is_named_and_has_no_error(small):
    files.append(small["STATIONS"], "LOST,-3120000,4090000,3760000,1")
    results = run("adjustnetwork", *ALL, **small)
    row = results.by_id("OUTPUT_STATIONS")["LOST"]
    assert "LOST" in results.warnings
    assert (row["sigma_e"], row["semi_major"], row["vertical"], row["observed"]) == (
        None,
        None,
        None,
        0,
    )
    assert "LOST" not in results.by_id("OUTPUT_ELLIPSES")


def test_a_radial_network_tests_nothing(tmp_path):
    truth = triangulated(5).stations.xyz
    network = observe(truth, [(0, k) for k in range(1, 5)], np.random.default_rng(0))
    results = run(
        "adjustnetwork", *ALL, "REPORT", STRICT=True, **files.write_network(tmp_path, network)
    )
    assert "nothing could be tested" in results.warnings
    assert (results["DOF"], results["CHI2_PASSED"], results["VARIANCE_FACTOR"]) == (0, None, None)
    for row, covariance in zip(results.rows("OUTPUT_STATIONS")[1:], network.baselines.covariance):
        assert row["cxx"] == pytest.approx(covariance[0, 0])
    assert {
        (row["tau_e"], row["outlier"], row["checked"]) for row in results.rows("OUTPUT_BASELINES")
    } == {(None, None, 0)}


def test_strict_fails_after_writing(small, tmp_path):
    files.edit(small["BASELINES"], 9, dx=0)
    assert run("adjustnetwork", **small)["PASSED"] is False
    with pytest.raises(Failed, match="STRICT"):
        run("adjustnetwork", STRICT=True, OUTPUT_STATIONS=tmp_path / "out.gpkg", **small)
    assert (tmp_path / "out.gpkg").exists()


def test_fixed_replaces_the_column(small):
    rows = run("adjustnetwork", "STATIONS", FIXED="S4,s7", **small).rows("OUTPUT_STATIONS")
    assert [row["id"] for row in rows if row["fixed"] == "fixed"] == ["S4", "S7"]


def test_a_baseline_switched_off_in_the_output_stays_off(small):
    first = run("adjustnetwork", "BASELINES", **small)
    layer = first.layer("OUTPUT_BASELINES")
    layer.dataProvider().changeAttributeValues({3: {layer.fields().indexOf("enabled"): 0}})
    again = run("adjustnetwork", "BASELINES", STATIONS=small["STATIONS"], BASELINES=layer)
    assert again["DOF"] == first["DOF"] - 3
    assert again.layer("OUTPUT_BASELINES").fields().names() == layer.fields().names()
    row = again.rows("OUTPUT_BASELINES")[2]
    assert (row["enabled"], row["tau_e"]) == (0, None)


def test_selection_and_filter_are_honoured(small):
    from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

    first = run("adjustnetwork", "BASELINES", **small)
    layer = first.context.takeResultLayer(first["OUTPUT_BASELINES"])
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression("id not in ('4', '9')")
    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    selected = run("adjustnetwork", "BASELINES", STATIONS=small["STATIONS"], BASELINES=chosen)
    assert selected["DOF"] == first["DOF"] - 6
    assert [row["id"] for row in selected.rows("OUTPUT_BASELINES")][:4] == ["1", "2", "3", "5"]
    layer.setSubsetString("id != '4'")
    assert (
        run("adjustnetwork", STATIONS=small["STATIONS"], BASELINES=layer)["DOF"] == first["DOF"] - 3
    )
    QgsProject.instance().clear()


@pytest.mark.parametrize("target", ["TEMPORARY_OUTPUT", "out.gpkg"])
def test_the_users_columns_pass_through_with_their_types(small, tmp_path, target):
    from qgis.PyQt.QtCore import QDate

    x, y, z = triangulated(12).stations.xyz[0].tolist()
    names = (
        "id:string x:double y:double z:double fixed:integer Radius:string built:date floors:integer"
    )
    layer = memory_layer(
        "None?" + "&".join(f"field={name}" for name in names.split()),
        [(None, "S0", x, y, z, 1, "wide", QDate(2020, 5, 17), 3)],
    )
    target = target if target.isupper() else tmp_path / target
    results = run(
        "adjustnetwork", STATIONS=layer, BASELINES=small["BASELINES"], OUTPUT_STATIONS=target
    )
    first, second, *_ = rows_of(results.layer("OUTPUT_STATIONS"))
    assert (first["Radius_1"], first["built"].toPyDate(), first["floors"]) == (
        "wide",
        datetime.date(2020, 5, 17),
        3,
    )
    assert (second["floors"], first["radius"]) == (None, 0)


def test_a_layer_with_damaged_ids_is_refused_but_its_file_is_read(small):
    from qgis.core import QgsVectorLayer

    for path in small.values():
        path.write_bytes(
            path.read_text().replace("S10", "수원").replace("S11", "서울").encode("cp949")
        )
    assert {"수원", "서울"} < set(
        run("adjustnetwork", "STATIONS", **small).by_id("OUTPUT_STATIONS")
    )
    layer = QgsVectorLayer(str(small["BASELINES"]), "loaded", "ogr")
    with pytest.raises(Failed, match="wrong encoding"):
        run("adjustnetwork", STATIONS=small["STATIONS"], BASELINES=layer)


def test_a_file_that_qgis_cannot_open_is_read(small, tmp_path):
    path = tmp_path / "baselines.txt"
    path.write_text(small["BASELINES"].read_text().replace(",", "\t"), encoding="utf-16")
    expected = run("adjustnetwork", **small)["VTPV"]
    assert run("adjustnetwork", STATIONS=small["STATIONS"], BASELINES=path)["VTPV"] == expected
