"""Finding the header among titles and comments, and the kind of table beneath it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from statistics import median_high

from ...errors import InputError, name_list
from ...language import tr
from ...monitor import Monitor
from ...tables.cells import text_of, unguard_formula
from ...tables.headers import candidates, key_of, meaning, parse_header
from ...tables.numbers import spells_number
from ...tables.spellings import PAIRS
from ...tables.vocabulary import BASELINES, CORRELATIONS, OBSERVATIONS, STATIONS
from .two_rows import join_rows

KINDS = (BASELINES, STATIONS, CORRELATIONS, OBSERVATIONS)
HEAD_ROWS = 200  # the header must be among the first rows that are not empty
COLUMN_LIMIT = 2000
ROW_LIMIT = 20_000_000
COMMENT_MARKS = ("#", "//", "%", "!", "*")
TOTALS = frozenset(
    [
        "total",
        "totals",
        "subtotal",
        "sum",
        "count",
        "mean",
        "average",
        "합계",
        "총계",
        "소계",
        "계",
        "평균",
    ]
)

_NUMERIC = re.compile(r"[^\w`]?[NSEW]?\d[\d\WeENSW도분초]*")
_LOOK_AHEAD = 9
_POSITIONS = ({"x", "y"}, {"lat", "lon"}, {"easting", "northing"}, {"fixed"}, {"elevation"}, {"h"})


@dataclass(frozen=True)
class Heading:
    """A row that may be the header."""

    row: int
    cells: list[str]
    score: float
    kind: str  # of the table, or "" if its columns do not tell
    is_prose: bool  # a sentence that happens to use some of our column names
    written: list[list[str]]  # its one or two rows as they stand, which a long table may repeat


def kind_of(headers: Sequence[str]) -> str:
    """The kind of table that has these columns; ``""`` if none has."""
    names = set(candidates(headers, CORRELATIONS))
    if {"row_id", "col_id"} <= names and names & {"cxx", "oxx"}:
        return CORRELATIONS
    names = set(candidates(headers, BASELINES))
    if "dx" not in names and {"kind", "from_id", "value"} <= set(candidates(headers, OBSERVATIONS)):
        return OBSERVATIONS
    if {"from_id", "to_id"} <= names or {"to_id", "kind"} <= names:
        return BASELINES
    if {"dx", "dy", "dz"} <= names and any(key_of(text) in PAIRS for text in headers):
        return BASELINES
    names = set(candidates(headers, STATIONS))
    return STATIONS if "id" in names and any(form <= names for form in _POSITIONS) else ""


def check_size(source: str, rows: int, columns: int) -> None:
    """Refuse a table that is too large to hold."""
    if rows > ROW_LIMIT or columns > COLUMN_LIMIT:
        message = tr("{source} has more than {rows} rows or {columns} columns. Split it.")
        raise InputError(message.format(source=source, rows=ROW_LIMIT, columns=COLUMN_LIMIT))


def no_header(source: str) -> InputError:
    """The error for a file in which no row names columns."""
    message = tr(
        "No header was found in {source}. Put a row of column names, such as id, x, y, z or "
        "from_id, to_id, dx, dy, dz, above the data."
    )
    return InputError(message.format(source=source))


def note_totals(source: str, lines: Sequence[int], monitor: Monitor) -> None:
    """Tell of the rows that were skipped as totals."""
    if lines:
        message = tr("{source}: these rows are taken as totals, and are skipped: {lines}.")
        monitor.note(message.format(source=source, lines=name_list(lines)))


def is_comment(cell: object) -> bool:
    """Whether a row's first cell begins with a comment mark."""
    return isinstance(cell, str) and cell.lstrip().startswith(COMMENT_MARKS)


def is_total(row: Sequence[object]) -> bool:
    """Whether a row sums up the others: it has such a word, and no second id or whole position."""
    if not row or not isinstance(row[0], str) or total_word(row[0]) not in TOTALS:
        return False
    cells = [text_of(cell) for cell in row]
    return not any(cells[1:2]) or (spells_number(cells[1]) and not any(cells[2:]))


def total_word(cell: str) -> str:
    """A first cell as ``TOTALS`` spell it."""
    return cell.replace(" ", "").rstrip(":").lower()


def filled_width(row: Sequence[object]) -> int:
    """The number of cells up to the last that is not empty."""
    width = len(row)
    while width and not text_of(row[width - 1]):
        width -= 1
    return width


def find_heading(
    rows: Sequence[Sequence[object]], kinds: Sequence[str], ruled: bool = True
) -> Heading | None:
    """The row that names the most of our columns, and is as wide as the rows below it.

    In a ``ruled`` table empty cells keep their places, so the row above may belong to it.
    """
    widths = [filled_width(row) for row in rows]
    data = [i for i, row in enumerate(rows) if widths[i] and not is_comment(row[0])]
    best: Heading | None = None
    texts = [[text_of(c) for c in row[: min(n, COLUMN_LIMIT + 1)]] for row, n in zip(rows, widths)]
    for index, row in enumerate(rows):
        cells, written = texts[index], [texts[index]]
        if _mostly_numbers(cells):
            continue
        if ruled and index - 1 in data and not is_comment(row[0]) and not units_in(row):
            cells = join_rows(texts[index - 1], cells, kinds)
            written += [texts[index - 1]] * (cells != texts[index])
        filled = [cell for cell in cells if cell]
        numbers = sum(map(spells_number, filled[:20]))
        known = max(len({m[0] for cell in filled if (m := meaning(cell, kind))}) for kind in kinds)
        below = [i for i in data if i > index][:_LOOK_AHEAD]
        fits = bool(below) and len(filled) > 1
        fits = fits and median_high(widths[i] for i in below) <= len(row)
        fits = fits and median_high(len(rows[i]) for i in below) >= len(cells)
        if not known and (numbers or len(filled) == 1):
            continue
        # Of two equal rows, one in a comment only describes the other.
        score = 2 * known + 5 * fits + min(len(filled), 50) / 100 - 0.6 * is_comment(row[0])
        if best is None or score - numbers > best.score:
            over_numbers = fits and 2 * sum(_has_numbers(rows[i]) for i in below) >= len(below)
            prose = not over_numbers and known < 0.7 * len(filled)
            best = Heading(index, cells, score - numbers, kind_of(cells), prose, written)
    return best


def _mostly_numbers(cells: Sequence[str]) -> bool:
    first = [cell for cell in cells if cell][:20]
    needed = (len(first) + 1) // 2  # ids come first, and are the slowest to rule out
    return len(list(islice(filter(spells_number, reversed(first)), needed))) == needed


def _has_numbers(row: Sequence[object]) -> bool:
    """Whether several cells are numbers or angles."""
    return sum(bool(_NUMERIC.fullmatch(text_of(cell))) for cell in row) > 1


def units_in(row: Sequence[object]) -> list[str] | None:
    """The units of a row that holds nothing else, as some tables have beneath the header."""
    cells = [text_of(cell).strip("()[]-") for cell in row]
    units = [cell for cell in cells if cell]
    if (
        units
        and (units[1:] or not cells[0])
        and all(parse_header(f"({unit})").unit for unit in units)
    ):
        return cells
    return None


def column_names(cells: Sequence[str], units: Sequence[str], width: int) -> list[str]:
    """A distinct name for each of ``width`` columns."""
    names: dict[str, None] = {}
    for index in range(width):
        name = re.sub(r"\s+", " ", cells[index]) if index < len(cells) else ""
        name = unguard_formula(name)
        if index == 0:
            name = name.lstrip("#/%!* ") or name
        if name and index < len(units) and units[index]:
            name = f"{name} ({units[index]})"
        name = unique = name or f"field_{index + 1}"
        count = 1
        while unique in names:
            count += 1
            unique = f"{name} ({count})"
        names[unique] = None
    return list(names)
