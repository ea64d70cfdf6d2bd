from dataclasses import replace

import numpy as np
import pytest

from gnssadjust.core.errors import InputError
from gnssadjust.core.geodesy import GRS80
from gnssadjust.core.monitor import Monitor
from gnssadjust.core.tables.build import TableOptions, build_network
from gnssadjust.core.tables.table import Survey, Table


class Log(Monitor):
    def __init__(self):
        self.notes, self.warnings = "", ""

    def note(self, text):
        self.notes += text + "\n"

    def warn(self, text):
        self.warnings += text + "\n"


class Site:
    """Five stations near Suwon with exact baselines, as columns that a test can change."""

    geodetic = np.array(
        [
            [37.27, 127.05, 83.5],
            [37.31, 127.29, 120.25],
            [37.11, 127.12, 45.75],
            [37.45, 126.95, 310.5],
            [37.15, 126.85, 12.125],
        ]
    )
    xyz = GRS80.geocentric(geodetic)
    start, end = np.array([[0, 0, 0, 0, 1, 3], [1, 2, 3, 4, 2, 4]])
    vector = xyz[end] - xyz[start]
    covariance = np.array([[4.0, 1, -1], [1, 9, 2], [-1, 2, 16]]) * 1e-6

    def __init__(self):
        self.log = Log()
        self.stations = {"id": list("ABCDE"), "fixed": [1, 1, 0, 0, 0]}
        self.stations.update(zip("xyz", self.xyz.T.tolist()))
        self.baselines = {
            "from": ["ABCDE"[i] for i in self.start],
            "to": ["ABCDE"[i] for i in self.end],
            **dict(zip(("dx", "dy", "dz"), self.vector.T.tolist())),
        }
        for i, j in zip(*np.triu_indices(3)):
            self.baselines["c" + "xyz"[i] + "xyz"[j]] = [float(self.covariance[i, j])] * 6
        self.correlations, self.layer = {}, {}

    def place(self, **columns):
        """Replace the geocentric columns."""
        self.stations = {key: self.stations[key] for key in ("id", "fixed")}
        self.stations.update({name: list(cells) for name, cells in columns.items()})

    def drop_covariances(self):
        self.baselines = {key: cells for key, cells in self.baselines.items() if key[0] != "c"}

    def build(self, **options):
        tables = [Table(name, vars(self)[name]) for name in ("baselines", "correlations")]
        stations = replace(Table("stations", self.stations), **self.layer)
        return build_network(Survey(stations, *tables), TableOptions(**options), self.log)

    def error(self, **options):
        with pytest.raises(InputError) as caught:
            self.build(**options)
        return str(caught.value)


@pytest.fixture
def site():
    return Site()


@pytest.fixture
def log():
    return Log()
