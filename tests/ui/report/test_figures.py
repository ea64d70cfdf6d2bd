"""The figures: true to scale, anywhere on Earth, in any language, and without side effects."""

import re
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from pyproj import CRS, Transformer
from support import ROOT, simulated

from gnssadjust.core.adjustment import adjust
from gnssadjust.core.arrays import texts
from gnssadjust.core.geodesy import GRS80
from gnssadjust.core.geodesy.crs import Crs
from gnssadjust.core.procedure.comparison import compare_positions
from gnssadjust.ui.report.figures import charts, fonts, maps, view
from gnssadjust.ui.report.figures.diagram import diagram
from gnssadjust.ui.report.figures.plane import Plane, plane_for
from gnssadjust.ui.report.figures.sheet import Sheet, png

matplotlib = pytest.importorskip("matplotlib")
# matplotlib warns of each letter that it has to draw as a box.
pytestmark = pytest.mark.filterwarnings("error:Glyph", "error::RuntimeWarning")


def drawn(draw, *data, crs=None):
    sheet = Sheet(crs)
    draw(sheet, *data)
    return sheet, sheet.figure.axes[0]


def line(axes, label):
    return next(each for each in axes.lines if each.get_label() == label).get_xydata()


@pytest.mark.parametrize("centre", [(36, 127.5), (-17, 180), (90, 0), (-89.99, 40)])
def test_maps_keep_lengths_and_ellipses_true_anywhere(centre):
    result = adjust(simulated.triangulated(10, centre=centre))
    sheet, axes = drawn(maps.absolute_map, result, 1e5)
    ends, baselines = line(axes, "Baseline").reshape(-1, 3, 2), result.network.baselines
    feet = GRS80.geocentric(result.geodetic * [1, 1, 0])
    ground = np.linalg.norm(feet[baselines.end] - feet[baselines.start], axis=1)
    assert np.hypot(*(ends[:, 1] - ends[:, 0]).T) == pytest.approx(ground, rel=1e-5)
    rings = [path.vertices for path in axes.collections[0].get_paths()]
    reach = [np.hypot(*(ring - at).T).max() for ring, at in zip(rings, line(axes, "Station"))]
    assert np.array(reach) / 1e5 == pytest.approx(result.absolute.semi_major[1:], rel=1e-5)
    assert "100\u00a0000 times" in sheet.remarks[0]


def test_both_axes_and_the_key_are_to_scale():
    _, axes = drawn(maps.absolute_map, adjust(simulated.triangulated(10, width=0.3)), 1e5)
    origin, corner = axes.transData.transform([(0, 0), (1, 1)])
    assert (corner - origin)[0] == pytest.approx((corner - origin)[1])
    key = next(each for each in axes.lines if each.get_marker() == "|")
    assert axes.texts[0].get_text() == f"{np.ptp(key.get_xdata()) / 100:g} mm"


def test_ellipses_at_the_edge_are_inside_the_frame():
    _, axes = drawn(maps.absolute_map, adjust(simulated.triangulated(3)), 0)
    rings = [path.vertices for path in axes.collections[0].get_paths()]
    points = np.vstack([*rings, line(axes, "Vertical error")])
    assert all(axes.viewLim.contains(*point) for point in points[np.isfinite(points[:, 0])])


@pytest.mark.parametrize(
    ("code", "centre", "across"),
    [(5186, (36, 128.5), 1), (2263, (40.8, -73.5), 0), (5513, (49, 17), 1), (2053, (-26, 28), 0)],
)
def test_the_diagram_can_be_read_off_its_grid(code, centre, across):
    """``across`` is the axis of the CRS that runs across the page."""
    result = adjust(simulated.triangulated(8, centre=centre))
    _, axes = drawn(diagram, result, [], crs=(crs := Crs.parse(f"EPSG:{code}")))
    own = Transformer.from_crs(CRS(code).geodetic_crs, code).transform(*result.geodetic[0, :2])
    for k, axis in enumerate((axes.xaxis, axes.yaxis)):
        values = [float(label.get_text().replace(" ", "")) for label in axis.get_ticklabels()]
        read = np.polyval(np.polyfit(axis.get_ticklocs(), values, 1), line(axes, "Control")[0, k])
        assert read == pytest.approx(own[across ^ k], abs=1e-3)
    north = np.diff(plane_for(result.geodetic, crs.ellipsoid, crs).project(
        result.geodetic.mean(axis=0) + np.outer([0, 1e-3], [1, 0, 0])), axis=0)[0]  # fmt: skip
    tip, _, notch = axes.patches[-1].get_xy()[:3]
    assert (tip - notch) / np.hypot(*tip - notch) == pytest.approx(
        north / np.hypot(*north), abs=1e-4
    )
    assert north[1] > 0


@pytest.mark.parametrize("centre", [(36, 127.5), (-17, 180), (-45, -70)])
def test_without_a_grid_the_diagram_has_meridians_and_a_true_scale_bar(centre):
    result = adjust(simulated.triangulated(8, centre=centre))
    _, axes = drawn(diagram, result, [])
    angles = []
    for label in axes.get_xticklabels():
        parts = [float(x) for x in re.findall(r"[\d.]+", label.get_text())]
        angles.append(
            np.dot(parts, [1, 1 / 60, 1 / 3600][: len(parts)]) * (-1) ** ("W" in label.get_text())
        )
    offsets = (np.array(angles) - result.geodetic[0, 1] + 180) % 360 - 180
    # The meridians lean a little between the lower edge and the station.
    assert np.interp(0, offsets, axes.get_xticks()) == pytest.approx(
        line(axes, "Control")[0, 0], abs=30
    )
    bar = next(each for each in axes.lines if each.get_marker() == "|")
    assert f"{np.ptp(bar.get_xdata()) / 1e3:g} km" in [text.get_text() for text in axes.texts]


def test_a_tight_cluster_gets_an_inset_and_every_name_is_drawn_once_without_overlap():
    rng = np.random.default_rng(3)
    plane = np.vstack([[[-4e4, 0], [4e4, 3e4], [2e4, -3e4]], rng.uniform(-100, 100, (9, 2))])
    truth = simulated.on_earth(plane, rng, (36, 127.5))
    result, insets, names = (
        adjust(simulated.observe(truth, simulated.triangle_sides(plane), rng)),
        [],
        [],
    )
    panels = [()]
    for shown in panels:
        known = len(insets)
        sheet, axes = drawn(diagram, result, insets, shown)
        panels += [[inset] for inset in insets[known:]]
        sheet.pixels()
        texts = [text for text in axes.texts if text.get_text().startswith("S")]
        boxes = [text.get_window_extent() for text in texts]
        assert all(box.count_overlaps(boxes) == 1 for box in boxes)
        names += [text.get_text() for text in texts]
    assert np.flatnonzero(insets[0].stations).tolist() == list(range(3, 12))
    assert sorted(names) == sorted(result.network.stations.ids)


def test_a_worldwide_network_stays_on_one_map():
    places = np.array([[0.0, lon, 0] for lon in (-150, -20, 0, 0, 20, 150)])
    east, north = Plane(places, GRS80).project(places).T
    assert east == pytest.approx(np.radians(places[:, 1]) * GRS80.semi_major, abs=1e-3)
    assert north == pytest.approx(0, abs=1e-3)


def test_arrows_point_the_way_of_the_difference():
    stations = simulated.triangulated(4).stations
    moved = stations.geodetic + np.array([1e-7, 0, -0.01])
    differences = compare_positions(stations.ids, moved, stations.geodetic, GRS80)
    _, axes = drawn(maps.difference_map, differences, GRS80, np.zeros(4, bool))
    arrow, bar = (line(axes, f"{kind} difference")[:2] for kind in ("Horizontal", "Vertical"))
    ratio = np.diff(arrow, axis=0)[0] / np.diff(bar, axis=0)[0, 1]
    assert ratio == pytest.approx([0, -1.11], abs=0.005)  # 1e-7° is 11.1 mm


def test_the_histogram_counts_every_residual():
    tau = np.append(np.random.default_rng(0).normal(size=500), [40, np.nan])
    sheet, axes = drawn(charts.residual_histogram, tau, 4.2)
    assert axes.patches[0].get_xy()[:, 1].sum() == 2 * 501  # each bar has two upper corners
    assert sheet.remarks == ["Values beyond the axis, counted in the end bars: 1."]


def test_thinning_keeps_the_worst_and_says_so():
    error = np.random.default_rng(0).uniform(0.01, 0.02, 100_000)
    error[54_321] = 0.1
    sheet, axes = drawn(charts.station_errors, np.arange(len(error)), error, error, (None, None))
    dots = line(axes, "Horizontal")
    assert len(dots) <= charts.DOTS
    assert [54_322, 100] in dots.tolist()
    assert len(sheet.remarks) == 1


def test_a_dense_map_draws_a_bounded_number_of_symbols(monkeypatch):
    monkeypatch.setattr(view, "LINES", 1000)
    sheet, axes = drawn(maps.relative_map, adjust(simulated.triangulated(1200)), 0)
    assert len(axes.collections[0].get_paths()) <= (maps.CELLS + 1) ** 2
    assert len(line(axes, "Baseline")) <= 3 * 1000
    assert "Only the largest in each neighbourhood is drawn." in sheet.remarks


def test_odd_names_are_drawn_as_they_are_and_settings_are_left_alone():
    network = simulated.triangulated(4)
    ids = texts([r"$\nosuch$", r"a\$b$^$", "수원", "two\nlines\udce9"])
    result = adjust(replace(network, stations=replace(network.stations, ids=ids)))
    before = dict(dict.items(matplotlib.rcParams))
    sheet, axes = drawn(maps.absolute_map, result, 0)
    assert png(sheet.pixels()).startswith(b"\x89PNG")
    assert r"\$\nosuch\$" in [text.get_text() for text in axes.texts]
    assert dict(dict.items(matplotlib.rcParams)) == before


def test_korean_is_written_in_a_font_that_has_it():
    if fonts.font_for("기선장") is None:
        pytest.skip("no Korean font is installed")
    sheet = Sheet()
    (axes,) = sheet.panels()
    axes.plot([0, 1], label=sheet.label("기선"))
    sheet.titles(axes, "기선장 (km)", "표준화잔차 τ")
    sheet.legend(axes)
    sheet.pixels()
    assert (axes.get_xlabel(), sheet.remarks) == ("기선장 (km)", [])


def test_words_that_no_font_has_go_to_the_caption():
    sheet, unwritable = Sheet(), "\U0010fff0 (km)"
    assert [sheet.label(text) for text in (unwritable, "ppm", unwritable)] == ["[1]", "ppm", "[1]"]
    assert sheet.remarks == [f"[1] {unwritable}."]
    assert sheet.name(unwritable) == ""


def test_without_matplotlib_the_report_says_so_and_keeps_its_tables(render, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.backends.backend_agg", None)
    report = render(adjust(simulated.triangulated(6)), figures=True)
    assert not report.images
    assert report.text.count("matplotlib is missing") == 1
    assert len(report.table("Adjusted coordinates")) == 6


def test_matplotlib_comes_late_and_pyplot_and_qt_never():
    script = """
import sys
from pyproj import CRS, Transformer
from support import simulated
from gnssadjust.core.geodesy.crs import GRS80_GEOGRAPHIC
from gnssadjust.ui.report.document import Run, render_report
assert "matplotlib" not in sys.modules
run = Run("", [], "", [], GRS80_GEOGRAPHIC, [], [])
assert "<img" in render_report(run, simulated.triangulated(40))
assert not {"matplotlib.pyplot", "qgis", "PyQt5"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT / "tests", check=True)
