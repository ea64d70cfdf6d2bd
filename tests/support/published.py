"""The public networks and their published results, read without the product's readers."""

import csv
import json

import numpy as np
from support import shared

from gnssadjust.core.arrays import symmetric
from gnssadjust.core.network import Baselines, Network, Stations

NETWORKS = ["ghilani", "skye", "dsg", "gnss-network", "sjtsk05-udrzba"]
COVARIANCE = "cxx cxy cxz cyy cyz czz"


def rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def numbers(table, names):
    return np.array([[float(row[name] or "nan") for name in names.split()] for row in table])


def files(name, case="min"):
    folder = shared(f"networks/{name}")
    return folder / (
        "stations.csv" if case == "min" else "stations_over.csv"
    ), folder / "baselines.csv"


def network(name, case="min"):
    stations, baselines = map(rows, files(name, case))
    index = {row["id"]: i for i, row in enumerate(stations)}
    return Network(
        Stations.of(
            list(index), numbers(stations, "x y z"), [int(row["fixed"]) for row in stations]
        ),
        Baselines.of(
            [index[row["from"]] for row in baselines],
            [index[row["to"]] for row in baselines],
            numbers(baselines, "dx dy dz"),
            symmetric(numbers(baselines, COVARIANCE)),
        ),
    )


def expected(name, case):
    """Stations by id, baselines in order, and the summary."""
    folder = shared(f"networks/{name}")
    stations = {row["id"]: row for row in rows(folder / f"expected_{case}_stations.csv")}
    summary = json.loads((folder / f"expected_{case}_summary.json").read_text())
    return stations, rows(folder / f"expected_{case}_baselines.csv"), summary
