"""Columns of plain text, and the choice of rows where there are too many to print."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ...core.arrays import Flags, Floats, Ints
from ...core.language import tr
from ...core.network import ORIGIN, Network
from .numerals import DASH, decimal

COMPLETE = 500  # a list that a checker needs is printed whole up to this many rows
LISTED_STATIONS = 5000  # the coordinate list is what gets handed in, so it runs much longer
LONG = 200  # any other list is printed whole up to this many
WORST = 20  # rows of a longer one, unless more of them need attention
CORNERS = 12  # named along one loop
SHORT = 40  # items that are named in running text


@dataclass(frozen=True)
class Column:
    title: str
    cells: list[str]
    unit: str = ""
    group: str = ""  # a title shared with its neighbours, which then carries the unit
    numeric: bool = True


def words(title: str, cells: Iterable[object]) -> Column:
    return Column(title, [str(cell) or DASH for cell in cells], numeric=False)


def word_rows(titles: Sequence[str], rows: Sequence[Sequence[object]]) -> list[Column]:
    """Columns of words, from rows that have a cell for each title."""
    return [words(title, (row[k] for row in rows)) for k, title in enumerate(titles)]


def numbers(
    title: str,
    values: ArrayLike,
    digits: int = 0,
    unit: str = "",
    group: str = "",
    signed: bool = False,
) -> Column:
    cells = [decimal(value, digits, signed) for value in np.asarray(values, float).tolist()]
    return Column(title, cells, unit, group)


def millimetres(title: str, metres: ArrayLike, group: str = "") -> Column:
    return numbers(title, 1e3 * np.asarray(metres, float), 1, "mm", group)


def components(
    group: str,
    triples: Floats,
    digits: int,
    unit: str = "",
    signed: bool = True,
    axes: Sequence[str] = (),
) -> list[Column]:
    """Three columns under one title: east, north and up, unless ``axes`` names others."""
    names = axes or (tr("East"), tr("North"), tr("Up"))
    values = np.reshape(triples, (-1, 3)).T
    return [numbers(name, x, digits, unit, group, signed) for name, x in zip(names, values)]


def baseline_names(network: Network, rows: Ints | list[int]) -> list[Column]:
    baselines, ids = network.baselines, network.stations.ids
    starts = (tr("(position)") if k == ORIGIN else ids[k] for k in baselines.start[rows])
    return [
        words(tr("Baseline"), baselines.ids[rows]),
        words(tr("From"), starts),
        words(tr("To"), ids[baselines.end[rows]]),
    ]


def lengths(metres: ArrayLike) -> Column:
    return numbers(tr("Length"), np.divide(metres, 1e3), 3, "km")


def statistics(quantities: Sequence[tuple[str, str, Floats]]) -> list[Column]:
    """A row of statistics for each name, unit and values."""

    def row(values: Floats) -> list[float]:
        x = values[np.isfinite(values)]
        if not len(x):
            return [0, *[np.nan] * 6]
        spread = x.std(ddof=1) if len(x) > 1 else np.nan
        return [len(x), x.mean(), spread, x.min(), *np.percentile(x, [50, 95]), x.max()]

    counts, *figures = zip(*(row(values) for _, _, values in quantities))
    titles = [
        tr("Mean"),
        tr("Standard deviation"),
        tr("Minimum"),
        tr("Median"),
        tr("95th percentile"),
        tr("Maximum"),
    ]
    digits = [{"mm": 1, "km": 3}.get(unit, 2) for _, unit, _ in quantities]
    return [
        words(tr("Quantity"), (with_unit(name, unit) for name, unit, _ in quantities)),
        numbers(tr("Count"), counts),
        *(Column(title, list(map(decimal, x, digits))) for title, x in zip(titles, figures)),
    ]


def folded(columns: Sequence[Column]) -> list[Column]:
    """A narrow table whose second half stands beside its first."""
    half = (len(columns[0].cells) + 1) // 2
    return [
        replace(column, cells=[*column.cells, ""][start : start + half])
        for start in (0, half)
        for column in columns
    ]


def with_unit(title: str, unit: str) -> str:
    return f"{title} ({unit})" if unit else title


def largest(score: Floats, limit: int) -> Ints:
    """The rows of the highest scores, highest first; NaN counts as lowest."""
    rows = np.arange(len(score))
    if limit < len(score):  # only those that can be among them are sorted
        rows = rows[~(-score > np.partition(-score, limit)[limit])]
    return rows[np.argsort(-score[rows], kind="stable")[:limit]]


def worst_rows(
    score: Floats, among: Flags | None = None, wanted: Flags | bool = False, whole: int = COMPLETE
) -> Ints:
    """The rows to print, highest score first. The ``wanted`` lead; a few lengthen a cut list."""
    rows = np.arange(len(score)) if among is None else np.flatnonzero(among)
    leading = np.broadcast_to(wanted, len(score))[rows]
    needed = int(leading.sum()) if leading.sum() <= LONG else 0
    limit = whole if len(rows) <= whole else max(needed, min(WORST, whole))
    return rows[np.lexsort((-score[rows], ~leading))[:limit]]
