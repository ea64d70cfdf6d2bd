import pytest
from support import files, inprocess
from support.batch import Profile
from support.simulated import triangulated


@pytest.fixture(scope="session")
def qgis_app():
    return inprocess.start()


@pytest.fixture
def small(tmp_path):
    """Twelve simulated stations, three of them fixed, as CSV files."""
    return files.write_network(tmp_path, triangulated(12, control=3))


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    return Profile(tmp_path_factory.mktemp("profile"))


@pytest.fixture(scope="session")
def example(tmp_path_factory):
    """The simulated example as two GeoPackages."""
    folder = tmp_path_factory.mktemp("example")
    paths = {name: str(folder / f"{name.lower()}.gpkg") for name in ("STATIONS", "BASELINES")}
    inprocess.run("createexample", **{f"OUTPUT_{name}": path for name, path in paths.items()})
    return paths
