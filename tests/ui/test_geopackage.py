"""Writing into a GeoPackage that exists, and whose layers may be loaded."""

import resource
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import ogr
from osgeo_utils.samples import validate_gpkg
from support import files
from support.batch import table
from support.inprocess import Failed, rows_of, run
from support.simulated import triangulated

from gnssadjust.core import Cancelled, Monitor


def query(path, text):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(text).fetchall()


@pytest.fixture
def load(qgis_app):
    from qgis.core import QgsProject, QgsVectorLayer

    yield lambda address: QgsProject.instance().addMapLayer(QgsVectorLayer(str(address), "shown"))
    QgsProject.instance().removeAllMapLayers()


def publish(path, layers=(), rows=(), monitor=Monitor()):
    from gnssadjust import core
    from gnssadjust.ui.storage.drafts import Drafts
    from gnssadjust.ui.storage.places import Place

    with Drafts() as drafts:
        for name, content in dict(layers).items():
            drafts.add_layer(
                Place("JOB", path, name), "point", content, core.Crs.parse("EPSG:4326")
            )
        for name, columns in dict(rows).items():
            drafts.add_rows(Place("JOB", path, name), columns, append=True)
        drafts.publish(monitor)


def points(count):
    from gnssadjust import core
    from gnssadjust.ui.layers import geometry
    from gnssadjust.ui.layers.content import Content

    geodetic = np.random.default_rng(0).uniform(0, 1, (count, 3))
    shapes = geometry.points(core.Crs.parse("EPSG:4326"), geodetic)
    return Content("stations", {"h": geodetic[:, 2]}, *shapes)


def test_a_large_table_is_written_twice(tmp_path, qgis_app):
    path = tmp_path / "large.gpkg"
    for count in (120_001, 120_000):
        publish(path, {"marks": points(count)})
    counts = "SELECT count(*) FROM marks UNION ALL SELECT count(*) FROM rtree_marks_geom"
    assert query(path, counts) == [(120_000,)] * 2
    assert query(path, "SELECT rtreecheck('rtree_marks_geom')") == [("ok",)]


def test_cancel_in_the_middle_of_a_merge_leaves_the_table_as_it_was(tmp_path, qgis_app):
    class Impatient(Monitor):
        ticks = 0

        def tick(self, fraction=None):
            self.ticks += 1
            if self.ticks > 2:
                raise Cancelled

    path = tmp_path / "large.gpkg"
    publish(path, {"marks": points(3)})
    with pytest.raises(Cancelled):
        publish(path, {"marks": points(50_000)}, monitor=Impatient())
    assert query(path, "SELECT count(*) FROM marks") == [(3,)]
    assert not validate_gpkg.check(str(path), abort_at_first_error=False)
    assert [each.name for each in tmp_path.iterdir()] == [path.name]


def test_rows_are_appended_and_tables_replaced_while_loaded(tmp_path, load):
    from qgis.core import QgsProject

    from gnssadjust.ui.storage.loaded import reload

    path = tmp_path / "job.gpkg"
    publish(path, {"marks": points(3)}, {"log": {"what": ["first"]}})
    marks, log = (load(f"{path}|layername={name}") for name in ("marks", "log"))
    assert (len(rows_of(marks)), len(rows_of(log))) == (3, 1)
    publish(path, {"marks": points(5)}, {"log": {"what": ["second"], "id": [7]}})
    reload(dict.fromkeys([marks.id(), log.id()]), QgsProject.instance())
    assert (marks.featureCount(), log.featureCount()) == (5, 2)
    assert [(row["what"], row["id"]) for row in rows_of(log)] == [("first", None), ("second", 7)]
    assert not validate_gpkg.check(str(path), abort_at_first_error=False)


def test_a_disk_that_fills_at_the_second_table_leaves_the_first_as_it_was(small, tmp_path):
    path = tmp_path / "job.gpkg"
    outputs = {f"OUTPUT_{name}": table(path, name.lower()) for name in ("STATIONS", "BASELINES")}
    outputs["OUTPUT_ELLIPSES"] = tmp_path / "ellipses.csv"
    run("adjustnetwork", **outputs, **small)
    query(path, "CREATE TABLE ballast AS SELECT zeroblob(2000000) AS weight")
    (tmp_path / "larger").mkdir()
    larger = files.write_network(tmp_path / "larger", triangulated(400))
    before, limits = path.read_bytes(), resource.getrlimit(resource.RLIMIT_FSIZE)
    ellipses = outputs["OUTPUT_ELLIPSES"].read_bytes()
    resource.setrlimit(resource.RLIMIT_FSIZE, (len(before) + 300_000, limits[1]))
    try:
        with pytest.raises(Failed, match="cannot be written"):
            run("adjustnetwork", **outputs, **larger)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert not list(tmp_path.glob("*-journal"))
    assert path.read_bytes() == before
    assert outputs["OUTPUT_ELLIPSES"].read_bytes() == ellipses


@pytest.mark.parametrize("name", ["a.gpkg|layername=marks", "a.gpkg", "a.shp", "a.geojson"])
def test_a_loaded_layer_shows_the_new_fields_crs_and_style(small, tmp_path, load, name):
    address = f"{tmp_path}/{name}"
    run("applyerrormodel", OUTPUT_STATIONS=address, CRS="EPSG:4737", **small)
    layer = load(address)
    assert "sigma_u" not in rows_of(layer)[0] or rows_of(layer)[5]["sigma_u"] is None
    settings = {"CRS": "EPSG:5186", **small}
    expected = run("adjustnetwork", "STATIONS", **settings).rows("OUTPUT_STATIONS")
    run("adjustnetwork", OUTPUT_STATIONS=address, **settings)
    assert layer.crs().authid() == "EPSG:5186"
    assert layer.extent().contains(expected[5]["geometry"].asPoint())
    for field in ("sigma_u", "easting", "radius"):
        assert rows_of(layer)[5][field] == pytest.approx(expected[5][field])
    assert layer.renderer().type() == "RuleRenderer"
    assert layer.attributeAlias(layer.fields().indexOf("radius"))


def test_a_layer_that_is_being_edited_is_not_replaced(small, tmp_path, load):
    path = tmp_path / "a.gpkg"
    run("adjustnetwork", OUTPUT_STATIONS=table(path, "marks"), **small)
    layer = load(f"{path}|layername=marks")
    layer.startEditing()
    with pytest.raises(Failed, match="being edited"):
        run("adjustnetwork", OUTPUT_STATIONS=table(path, "marks"), **small)
    run("adjustnetwork", OUTPUT_ELLIPSES=table(path, "ellipses"), **small)
    layer.changeAttributeValue(1, layer.fields().indexOf("id"), "edited")
    assert layer.commitChanges()
    assert query(path, "SELECT id FROM marks WHERE fid = 1") == [("edited",)]
    assert query(path, "SELECT count(*) FROM ellipses") == [(9,)]


def test_two_systems_without_a_code_keep_apart(small, tmp_path):
    path, meridians = tmp_path / "a.gpkg", (126.3, 127.7, 126.3)
    for k, meridian in enumerate(meridians):
        crs = f"PROJ:+proj=tmerc +lat_0=37 +lon_0={meridian} +ellps=GRS80"
        run("adjustnetwork", OUTPUT_STATIONS=table(path, f"t{k}"), CRS=crs, **small)
    dataset = ogr.Open(str(path))
    systems = [dataset.GetLayerByName(f"t{k}").GetSpatialRef() for k in range(3)]
    assert tuple(each.GetProjParm("central_meridian") for each in systems) == meridians
    assert not validate_gpkg.check(str(path), abort_at_first_error=False)


def test_the_users_styles_are_kept(small, tmp_path):
    path = tmp_path / "a.gpkg"
    run("adjustnetwork", OUTPUT_STATIONS=path, **small)
    query(path, "UPDATE layer_styles SET styleName = 'mine'")
    for _ in range(2):
        run("adjustnetwork", OUTPUT_STATIONS=path, **small)
    styles = query(path, "SELECT styleName, useAsDefault FROM layer_styles")
    assert styles == [("mine", 0), ("gnssadjust", 1)]


def test_a_database_that_is_no_geopackage_is_left_alone(small, tmp_path):
    query(path := tmp_path / "a.gpkg", "CREATE TABLE a (note)")
    with pytest.raises(Failed, match="not a GeoPackage"):
        run("adjustnetwork", OUTPUT_STATIONS=path, **small)


@pytest.mark.parametrize("stem", ["[2024] result", "gpkg", "layer_styles", 'it\'s 100% "done"?'])
def test_any_file_name(small, tmp_path, stem):
    for _ in range(2):
        results = run("adjustnetwork", OUTPUT_STATIONS=tmp_path / f"{stem}.gpkg", **small)
    assert len(results.rows("OUTPUT_STATIONS")) == 12
