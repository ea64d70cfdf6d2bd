"""The styles, as QGIS reads them back from a GeoPackage or puts them on a loaded layer."""

import re
from collections import Counter

import pytest
from pyproj import Geod
from support import inprocess
from support.batch import table

SITE = "+proj=tmerc +lat_0=36 +lon_0=124 +k=1 +x_0=0 +y_0=0 +ellps=GRS80 +units=ft"


def written(folder, algorithm, outputs, **parameters):
    """The results of a run, and its outputs opened afresh from one GeoPackage."""
    path, names = folder / "styled.gpkg", outputs.split()
    places = {f"OUTPUT_{name.upper()}": table(path, name) for name in names}
    results = inprocess.run(algorithm, **parameters, **places)
    from qgis.core import QgsVectorLayer

    return results, {name: QgsVectorLayer(f"{path}|layername={name}") for name in names}


def context_of(layer):
    from qgis.core import QgsExpressionContext, QgsExpressionContextUtils

    return QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))


def evaluate(text, layer, feature):
    from qgis.core import QgsExpression

    expression, context = QgsExpression(text), context_of(layer)
    context.setFeature(feature)
    value = expression.evaluate(context)
    assert not expression.parserErrorString() + expression.evalErrorString(), text
    return value


def classes(layer):
    """How many features each line of the legend draws."""
    from qgis.core import QgsRenderContext

    renderer, context, found = layer.renderer().clone(), QgsRenderContext(), Counter()
    context.setExpressionContext(context_of(layer))
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context)
        found.update(labels[key] for key in keys if key in labels)
    renderer.stopRender(context)
    return found


def tip(layer, feature):
    def value(match):
        return evaluate(match[1], layer, feature)

    return re.sub(r"\[%(.*?)%\]", value, layer.mapTipTemplate())


def drawn(layer, subject, feature):
    """The azimuth and ground length of the line that a legend entry draws at a feature."""
    from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject

    rule = next(x for x in layer.renderer().rootRule().children() if subject in x.label())
    line = evaluate(rule.symbol().symbolLayer(0).geometryExpression(), layer, feature)
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    line.transform(QgsCoordinateTransform(layer.crs(), degrees, QgsProject.instance()))
    start, end = line.vertices()
    azimuth, _, length = Geod(ellps="GRS80").inv(start.x(), start.y(), end.x(), end.y())
    return azimuth, length


@pytest.fixture(scope="module")
def procedure(example, tmp_path_factory):
    outputs = "stations baselines ellipses relative_ellipses loops repeats differences control"
    return written(tmp_path_factory.mktemp("styles"), "runprocedure", outputs, **example)


def test_the_legend_tells_what_the_procedure_found(procedure):
    results, layers = procedure
    baselines = classes(layers["baselines"])
    assert baselines["Removed or switched off"] == results["REMOVED_COUNT"] > 0
    assert sum(baselines.values()) == layers["baselines"].featureCount()
    assert baselines["Not tested"] == 0
    assert classes(layers["stations"])["Control"] == 13
    assert classes(layers["control"])["Suspect control"] == 1
    failed = classes(layers["loops"]) + classes(layers["repeats"])
    assert failed["Over the tolerance"] == results["FAILED_COUNT"] > 0


def test_outliers_stand_out_and_the_legend_states_the_enlargement(example, tmp_path):
    outputs = "stations baselines ellipses"
    results, layers = written(
        tmp_path, "adjustnetwork", outputs, ELLIPSE_SCALE=25000, CONFIDENCE=99, **example
    )
    assert classes(layers["baselines"])["Outlier"] == results["OUTLIER_COUNT"] > 0
    assert classes(layers["ellipses"]) == {"×25\xa0000: horizontal error (99%)": 200}
    assert classes(layers["stations"])["×25\xa0000: vertical error (99%)"] == 200


def test_a_radial_plan_shows_what_nothing_checks(tmp_path):
    stations, pairs = tmp_path / "stations.csv", tmp_path / "pairs.csv"
    stations.write_text(
        "id,lat,lon,h,fixed\n<b>A&,36,127,0,1\nB,36.1,127,0,0\nC,36,127.1,0,0\nD,36.2,127.2,0,0\n"
    )
    pairs.write_text("from_id,to_id\n<b>A&,B\n<b>A&,C\n")
    outputs = "stations baselines proposals"
    _, layers = written(
        tmp_path, "plannetwork", outputs, STATIONS=stations, BASELINES=pairs, PROPOSALS=1
    )
    assert classes(layers["baselines"]) == {"Not checked by redundancy": 2}
    assert classes(layers["stations"])["Not observed"] == 1
    assert classes(layers["proposals"]) == {"Proposed, numbered by rank": 1}
    for layer in layers["stations"], layers["baselines"]:
        assert "&lt;b>A&amp;" in tip(layer, next(layer.getFeatures()))


def test_every_layer_has_aliases_and_a_map_tip_with_figures(procedure):
    for layer in procedure[1].values():
        bare = {field.name() for field in layer.fields() if not field.alias()}
        assert bare <= {"fid", "source", "planted"}
        assert re.search(r"\(m\)&nbsp;</td><td>-?\d", tip(layer, next(layer.getFeatures())))


def test_stations_are_named_only_where_there_is_room(procedure):
    control, others = procedure[1]["stations"].labeling().rootRule().children()
    assert not control.dependsOnScale()
    assert 1e6 < others.minimumScale() < 3e6  # the whole network fits a screen at 1:3 million


def test_enabled_is_a_checkbox_near_the_front(procedure):
    layer = procedure[1]["baselines"]
    assert layer.fields().field("enabled").editorWidgetSetup().type() == "CheckBox"
    assert layer.attributeTableConfig().columns()[3].name == "enabled"


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:5186", "EPSG:32651", SITE])
def test_arrows_and_bars_are_true_on_the_ground(crs, tmp_path):
    geod, paths = Geod(ellps="GRS80"), {}
    for name, (distance, height) in {"REFERENCE": (0, 0), "STATIONS": (0.05, -0.02)}.items():
        rows = ["id,lat,lon,h"]
        for k in range(3):
            lon, lat, _ = geod.fwd(127 + k / 100, 36, 60, distance)
            rows.append(f"P{k},{lat:.13f},{lon:.13f},{100 + height}")
        paths[name] = tmp_path / f"{name}.csv"
        paths[name].write_text("\n".join(rows))
    crs = f"PROJ:{crs}" if crs == SITE else crs
    layer = written(tmp_path, "comparecoordinates", "differences", CRS=crs, **paths)[1][
        "differences"
    ]
    for feature in layer.getFeatures():
        azimuth, length = drawn(layer, "horizontal", feature)
        assert azimuth == pytest.approx(60, abs=0.02)
        assert length == pytest.approx(0.05 * feature["scale"], rel=1e-3)
        azimuth, length = drawn(layer, "up, drawn north", feature)
        assert abs(azimuth) == pytest.approx(180, abs=0.02)
        assert length == pytest.approx(0.02 * feature["scale"], rel=1e-3)


@pytest.mark.parametrize("suffix", ["shp", "csv"])
def test_other_formats_are_styled_on_loading(small, suffix, tmp_path, qgis_app):
    from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject

    place = str(tmp_path / f"out.{suffix}")
    output = QgsProcessingOutputLayerDefinition(place, QgsProject.instance())
    results = inprocess.run("adjustnetwork", OUTPUT_BASELINES=output, **small)
    layer, context = results.layer("OUTPUT_BASELINES"), results.context
    details = context.layerToLoadOnCompletionDetails(results["OUTPUT_BASELINES"])
    details.postProcessor().postProcessLayer(layer, context, inprocess.recorder())
    assert re.search(
        r"Residual up \(m\)&nbsp;</td><td>-?0\.\d{4}<", tip(layer, layer.getFeature(1))
    )
    if suffix == "shp":
        assert sum(n for label, n in classes(layer).items() if "Tau" in label) > 20
