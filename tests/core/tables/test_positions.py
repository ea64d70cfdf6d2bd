import numpy as np
import pytest

from gnssadjust.core.errors import InputError
from gnssadjust.core.tables.build import TableOptions, build_stations
from gnssadjust.core.tables.table import Table

BELT = "EPSG:5186"


def project(geodetic, code=5186):
    """Eastings and northings, by GDAL and not by the code under test."""
    osr = pytest.importorskip("osgeo.osr")
    grid = osr.SpatialReference()
    grid.ImportFromEPSG(code)
    angles = grid.CloneGeogCS()
    for system in (grid, angles):
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    points = osr.CoordinateTransformation(angles, grid).TransformPoints(geodetic[:, 1::-1].tolist())
    return np.array(points)[:, :2].T


def assert_placed(site, rows=slice(None), **options):
    xyz = site.build(**options).network.stations.xyz
    np.testing.assert_allclose(xyz[:5][rows], site.xyz[rows], rtol=0, atol=1e-6)


def keep_first(site):
    site.stations = {name: cells[:1] for name, cells in site.stations.items()}


def test_each_row_has_its_own_form(site):
    (east, north), (lat, lon, h) = project(site.geodetic), site.geodetic.T

    def only(row, values):
        return [value if index == row else None for index, value in enumerate(values)]

    columns = {name: only(0, values) for name, values in zip("xyz", site.xyz.T)}
    site.place(**columns, lat=only(1, lat), lon=only(1, lon), E=only(2, east), N=only(2, north))
    site.stations["타원체고"] = [999, h[1], h[2], None, None]
    site.stations["elevation"] = [None] * 4 + [7.5]
    points = np.full((5, 3), np.nan)
    points[[0, 3]] = [[1e5, 5e5, 1], [east[3], north[3], h[3]]]
    site.layer = {"points": points, "crs": BELT}
    assert_placed(site, slice(4))
    stations = site.build().network.stations
    assert np.isnan(stations.geodetic[4]).all()
    assert stations.elevation[4] == 7.5
    assert "two positions that differ: A" in site.log.warnings


@pytest.mark.parametrize("alone", [False, True])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("grid", [False, True])
def test_the_order_of_x_and_y_is_settled_from_the_data(site, grid, order, alone):
    x, y = (project(site.geodetic) if grid else site.geodetic.T[:2])[::order]
    site.place(X=x, Y=y, h=site.geodetic[:, 2])
    if alone:
        keep_first(site)
    assert_placed(site, slice(1), crs=BELT)
    north = "X" if (order == 1) != grid else "Y"
    assert f"column {north} as {'northing' if grid else 'lat'}" in site.log.warnings


def test_an_order_that_nothing_shows_is_asked_for():
    table = Table("s", {"id": ["A"], "X": [210000.0], "Y": [230000.0], "h": [5.0]})
    with pytest.raises(InputError, match="northing=X, easting=Y"):
        build_stations(table, TableOptions(crs=BELT))
    named = TableOptions(crs=BELT, station_columns={"northing": "X", "easting": "Y"})
    geodetic = build_stations(table, named).network.stations.geodetic
    np.testing.assert_allclose(project(geodetic).ravel(), [230000, 210000], rtol=0, atol=1e-6)


def test_swapped_names_are_refused(site):
    (east, north), (lat, lon, h) = project(site.geodetic), site.geodetic.T
    site.place(easting=north, northing=east, h=h)
    assert "easting=northing, northing=easting" in site.error(crs=BELT)
    site.place(lat=lon, lon=lat, h=h)
    assert "swapped" in site.error()
    site.place()
    site.layer = {"points": np.column_stack([north, east, h]), "crs": BELT}
    assert "X and Y swapped" in site.error()


def test_baselines_show_a_swap_at_a_single_station(site):
    # Turn the whole site about the Earth's axis, so that both readings are real places.
    turn = np.radians(-117)
    dx, dy = np.array(site.baselines["dx"]), np.array(site.baselines["dy"])
    site.baselines["dx"] = dx * np.cos(turn) - dy * np.sin(turn)
    site.baselines["dy"] = dx * np.sin(turn) + dy * np.cos(turn)
    site.place(lat=[10.05], lon=[37.27], h=[83.5])
    keep_first(site)
    assert "swapped" in site.error()


def test_a_wrong_zone_is_noticed(site):
    east, north = project(site.geodetic)
    site.place(easting=east, northing=north, h=site.geodetic[:, 2])
    site.build(crs="EPSG:5187")
    assert "disagree with the baselines" in site.log.warnings


def test_grid_coordinates_need_a_crs_only_for_control(site):
    east, north = project(site.geodetic)
    site.place(easting=east, northing=north, h=site.geodetic[:, 2])
    assert "Set CRS" in site.error()
    assert list(site.build(lenient_positions=True).station_extras) == ["easting", "northing", "h"]
    site.stations["fixed"] = [0] * 5
    assert not site.build().network.stations.positioned.any()
    assert "Set CRS" in site.log.warnings


def test_a_northing_as_long_as_the_earths_radius_is_not_geocentric():
    table = Table("s", {"id": ["A"], "x": [400000.0], "y": [6365000.0], "z": [50.0]})
    stations = build_stations(table, TableOptions(crs="EPSG:32633")).network.stations
    assert stations.geodetic[0, 2] == 50
    np.testing.assert_allclose(project(stations.geodetic, 32633).ravel(), [4e5, 6365e3], atol=1e-6)


@pytest.mark.parametrize("crs", ["", BELT])
@pytest.mark.parametrize("bad", [(0, 0, 0), (-306202.3, 4055449.0, 3841819.0), (1, 2, 3)])
def test_impossible_positions(site, bad, crs):
    for name, value in zip("xyz", bad):
        site.stations[name][2] = value
    assert not site.build(crs=crs).network.stations.positioned[2]
    assert "no position: C" in site.log.warnings
    assert "row 3 (C): the position is not near" in site.error(fixed=("C",), crs=crs)


def test_a_part_of_a_geocentric_position_is_an_error(site):
    site.stations["z"][0] = None
    assert "row 1 (A)" in site.error()


def test_heights_are_never_invented_or_confused(site):
    lat, lon, h = site.geodetic.T
    site.place(lat=lat, lon=lon, **{"Height (orthometric)": h})
    stations = site.build().network.stations
    assert np.isnan(stations.geodetic[:, 2]).all()
    np.testing.assert_array_equal(stations.elevation, h)
    site.place(lat=lat, lon=lon, h=h, H=h - 25, N=[25] * 5)
    assert_placed(site)
    np.testing.assert_array_equal(site.build().network.stations.elevation, h - 25)
    assert not site.log.warnings
    site.place(lat=lat, lon=lon, Height=h)
    assert_placed(site)
    assert "read as ellipsoidal height" in site.log.warnings
    site.place()
    site.layer = {"points": np.column_stack([lon, lat, 0 * h]), "crs": "EPSG:4737"}
    assert np.isnan(site.build().network.stations.geodetic[:, 2]).all()


def test_z_of_a_compound_crs_is_an_elevation_in_its_unit():
    points = np.array([[984250.0, 194305.0, 3937.0]])
    table = Table("s", {"id": ["A"]}, points=points, crs="EPSG:2263+6360")
    stations = build_stations(table).network.stations
    assert stations.elevation[0] == pytest.approx(1200, abs=1e-9)
    assert np.isnan(stations.geodetic[0, 2])


@pytest.mark.parametrize(("unit", "size"), [("", 1), (" (ft)", 1), (" (m)", 1200 / 3937)])
def test_grid_columns_in_feet(unit, size):
    east, north = project(np.array([[40.7, -73.9, 0]]), 2263) * size
    table = Table("s", {"id": ["A"], "Easting" + unit: east, "Northing" + unit: north})
    geodetic = build_stations(table, TableOptions(crs="EPSG:2263")).network.stations.geodetic
    assert geodetic[0, :2] == pytest.approx([40.7, -73.9], abs=1e-11)


def test_angles_as_text(site):
    columns = {"id": ["A"], "위도": ["37°16'12\"N"], "Lon (dd.mmss)": [127.03], "h": ["83.5"]}
    geodetic = build_stations(Table("s", columns)).network.stations.geodetic
    assert geodetic[0] == pytest.approx(site.geodetic[0], abs=1e-12)
    split = {"id": ["A"], "lat_deg": [37], "lat_min": [16], "lon_deg": [127], "lon_min": [3]}
    with pytest.raises(InputError, match="separate columns"):
        build_stations(Table("s", split))


def test_a_datum_change_reaches_every_form(site):
    shifted = "+proj=longlat +ellps=GRS80 +towgs84=100,-200,300"
    site.layer = {"crs": shifted}
    expected = site.xyz + np.array([100, -200, 300])
    xyz = site.build(crs="EPSG:4326").network.stations.xyz
    np.testing.assert_allclose(xyz, expected, rtol=0, atol=1e-5)
    site.place()
    site.layer["points"] = site.geodetic[:, [1, 0, 2]]
    xyz = site.build(crs="EPSG:4326").network.stations.xyz
    np.testing.assert_allclose(xyz, expected, rtol=0, atol=1e-5)
    site.layer["crs"] = "+proj=longlat +ellps=bessel"
    assert "ballpark" in site.error(crs=BELT)


def test_a_null_datum_change_leaves_geocentric_columns_alone(site):
    site.layer = {"crs": "EPSG:4326"}
    np.testing.assert_array_equal(site.build(crs=BELT).network.stations.xyz, site.xyz)


def test_stated_uncertainty(site):
    # At latitude 0 and longitude 90, east is −X, north is Z and up is Y.
    columns = {"id": list("ABC"), "lat": [0] * 3, "lon": [90] * 3, "h": [1] * 3}
    columns.update(fixed=["weighted", "weighted", "fixed"])
    columns.update(sigma_e=[1, 1, 0], sigma_n=[2, 2, 0], sigma_u=[3, 3, 0])
    for name in ("cxx", "cxy", "cxz", "cyy", "cyz", "czz"):
        columns[name] = [None, site.baselines[name][0], 0]
    covariance = build_stations(Table("s", columns)).network.stations.covariance
    np.testing.assert_allclose(covariance[0], np.diag([1, 9, 4]), atol=1e-14)
    np.testing.assert_array_equal(covariance[1], site.covariance)
    assert np.isnan(covariance[2]).all()
    columns["sigma_u"][0] = 0
    with pytest.raises(InputError, match="not positive definite"):
        build_stations(Table("s", columns))


def test_degrees_in_a_projected_layer_are_refused(site):
    site.place()
    site.layer = {"points": site.geodetic[:, [1, 0, 2]], "crs": BELT}
    assert "outside the area" in site.error()


def test_lone_lookalike_columns_pass_through(site):
    lat, lon, h = site.geodetic.T
    site.place(lat=lat, lon=lon, h=h, X=range(5), SN=["a1"] * 5, sXY=[0.01] * 5)
    assert list(site.build().station_extras) == ["X", "SN", "sXY"]
    site.place(lat=lat, h=h)
    assert "no column was found for lon" in site.error()
