"""An output layer as plain columns, before it goes to any file."""

from __future__ import annotations

import datetime
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Union

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.tables.cells import cells_of
from .fields import INTEGER, OF_OBSERVATIONS, REAL, TEXT, definitions

Column = Union[np.ndarray, Sequence[object]]
Columns = dict[str, Column]

BATCH = 5000  # rows turned into Python values at a time
RESERVED = ("fid", "geom")  # a GeoPackage's own columns

_KINDS = {
    bool: "boolean",
    int: INTEGER,
    float: REAL,
    datetime.date: "date",
    datetime.datetime: "datetime",
    bytes: "binary",
}


@dataclass(frozen=True, eq=False)
class Content:
    """Our columns, then the user's. In a numeric array NaN is NULL, for integer fields too."""

    style: str  # the kind of layer, which chooses its symbols
    columns: Mapping[str, Column]
    geometry: Sequence[bytes | None] | None = None  # WKB
    bounds: Floats | None = None  # (n, 4) of each geometry: x from, x to, y from, y to
    extras: Mapping[str, Column] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.cells()[0])

    def cells(self) -> list[Column]:
        return [*self.columns.values(), *self.extras.values()]

    def schema(self) -> list[tuple[str, str]]:
        """The name and type of each field. A user's column that clashes gets a suffix."""
        schema = [(name, _our_kinds()[name]) for name in self.columns]
        taken = {name.lower() for name in (*self.columns, *RESERVED)}
        for header, cells in self.extras.items():
            name, number = header.strip() or "field", 0
            while name.lower() in taken:
                number += 1
                name = f"{header}_{number}"
            taken.add(name.lower())
            schema.append((name, _kind_of(cells)))
        return schema

    def batches(self, keep_nan: bool = False) -> Iterator[tuple[slice, list[list[Any]]]]:
        """Some rows at a time, as a list of Python values for each field; numpy's upset Qt."""
        kinds = [kind for _, kind in self.schema()]
        columns = self.cells()
        for first in range(0, len(self), BATCH):
            rows = slice(first, first + BATCH)
            yield (
                rows,
                [_values(cells[rows], kind, keep_nan) for cells, kind in zip(columns, kinds)],
            )


def triple(prefix: str, suffixes: Sequence[str], values: Floats) -> Columns:
    """The columns of an array, named ``prefix`` plus each suffix."""
    return {prefix + suffix: values[:, k] for k, suffix in enumerate(suffixes)}


def flag(values: Flags, known: Flags | bool = True) -> Floats:
    """1 or 0, and NULL where not ``known``."""
    return np.where(known, values, np.nan)


def without_results(extras: Mapping[str, Column], signature: Sequence[str]) -> Columns:
    """The user's own columns. In an output of ours, known by its signature, old results go."""
    ours = set(signature) <= {header.lower() for header in extras}
    stale = set(_our_kinds()) - {"given_elev", *OF_OBSERVATIONS} if ours else set()
    return {
        header: cells
        for header, cells in extras.items()
        if header.lower() not in stale
        and not (header == "fid" and _kind_of(cells) in (INTEGER, REAL))
    }


@cache
def _our_kinds() -> dict[str, str]:
    return {name: each.kind for name, each in definitions().items()}


def _kind_of(cells: Column) -> str:
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "biuf":
        return REAL if cells.dtype.kind == "f" else INTEGER
    types = set(map(type, cells)) - {type(None)}
    if types == {int, float}:
        return REAL
    return _KINDS.get(types.pop(), TEXT) if len(types) == 1 else TEXT


def _values(cells: Column, kind: str, keep_nan: bool) -> list[Any]:
    if keep_nan and kind == INTEGER and isinstance(cells, np.ndarray) and cells.dtype != object:
        return (cells + 0).tolist()  # SQLite makes 1 of 1.0, and is slow to take None and True
    values = cells_of(cells)
    if kind == TEXT:
        return [x if x is None or type(x) is str else _text(x) for x in values]
    if kind == INTEGER:
        return [None if x is None or x != x else int(x) for x in values]
    if kind == REAL and not keep_nan:
        return [None if x is None or x != x else float(x) for x in values]
    return values


def _text(value: object) -> str:
    if isinstance(value, (list, dict)):
        return json.dumps(value, ensure_ascii=False, default=str)
    return str(value)
