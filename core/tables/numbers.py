"""Numbers as people write them: decimal commas, thousands separators, typographic signs."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from .cells import GAP, Cells, TextColumn, cells_of, is_number, unguard_formula

_NOTHING = frozenset(("", "-", "--", "null", "none", "na", "n/a", "#n/a", "nan", "\\n"))
_SIGNS = str.maketrans(
    {**dict.fromkeys("−–—‐‑‒", "-"), "’": "'", **dict.fromkeys("\u200b\u200e\u200f\u2060")}
)
_PLAIN = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}(?:([ ',.])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")  # 1,234: a fraction, or over a thousand?
_OTHER = {".": ",", ",": "."}


class State(IntEnum):
    """What a cell held."""

    NUMBER = 0
    EMPTY = 1
    TEXT = 2
    AMBIGUOUS = 3


@dataclass(frozen=True)
class Marks:
    """The marks that some cell beyond doubt uses for decimals, and between thousands."""

    decimal: frozenset[str] = frozenset()
    grouping: frozenset[str] = frozenset()

    @classmethod
    def of(cls, columns: Iterable[Cells]) -> Marks:
        decimal, grouping = set(), set()
        for column in columns:
            text = GAP + _joined(column)
            for mark in (mark for mark in ".," if mark in text):
                this, other = re.escape(mark), re.escape(_OTHER[mark])
                if re.search(rf"{this}\d{{3}}{other}\d", text):
                    grouping.add(mark)
                # Each alternative starts at the mark, which lets the search skip ahead.
                fraction = (
                    rf"{this}(?:(?:\d{{1,2}}|\d{{4,}})(?![\d.,])|\d{{3}}[eE]"
                    rf"|(?<=\d{{4}}.)\d|(?<=\D0.)\d|(?<=\d[ '’\xa0\u202f{other}]\d{{3}}.)\d)"
                )
                if re.search(fraction, text):
                    decimal.add(mark)
        return cls(frozenset(decimal), frozenset(grouping))


def parse_numbers(
    column: Cells,
    table_marks: Callable[[], Marks],
    fallback: Callable[[str], float | None] | None = None,
) -> tuple[Floats, Ints]:
    """A column's values, NaN where it has none, and the ``State`` of each cell.

    ``table_marks`` is asked only when the column itself does not show what ``1,234`` means.
    """
    values = _in_bulk(column, table_marks)
    if values is not None:
        state, endless = np.isnan(values).astype(int), np.isinf(values)  # NUMBER or EMPTY
        values[endless], state[endless] = np.nan, State.TEXT.value
        return values, state
    own = Marks.of([column])
    usage = {mark: _usage(mark, own, table_marks) for mark in ".,"}
    results = [_parse_cell(cell, usage, fallback) for cell in cells_of(column)]
    state = np.array([each if isinstance(each, State) else 0 for each in results], int)
    return np.where(state == State.NUMBER, np.array(results, float), np.nan), state


def spells_number(text: str) -> bool:
    """Whether text is a number in any of the notations that we read."""
    if _PLAIN.fullmatch(text):
        return math.isfinite(float(text))
    parsed = _parse_cell(text, dict.fromkeys(".,", True), None)
    return not isinstance(parsed, State)


def _joined(column: Cells) -> str:
    if isinstance(column, TextColumn):
        return column.joined
    if isinstance(column, np.ndarray) and column.dtype.kind not in "OU":
        return ""
    return GAP.join([cell for cell in column if isinstance(cell, str)])


def _usage(mark: str, own: Marks, table_marks: Callable[[], Marks]) -> bool | None:
    """True if a mark is the decimal one, False if it groups thousands, None if nothing shows."""
    marks = own if mark in own.decimal | own.grouping else table_marks()
    if mark in marks.decimal | marks.grouping:
        return None if mark in marks.decimal & marks.grouping else mark in marks.decimal
    return True if mark == "." and "," not in marks.decimal else None


def _in_bulk(column: Cells, table_marks: Callable[[], Marks]) -> Floats | None:
    """The values of a column in one plain notation; ``None`` if its cells need a closer look."""
    if isinstance(column, np.ndarray) and column.dtype.kind in "fiu":
        return column.astype(float)
    if not isinstance(column, TextColumn):
        kinds = set(map(type, column))
        if kinds <= {float, int, np.float64, type(None)}:
            return np.array(column, dtype=float)
        if not kinds <= {str, type(None)}:
            return None
        column = TextColumn(GAP.join([cell or "" for cell in column]), len(column))
    text = column.joined
    marks = [mark for mark in ".," if mark in text]
    if len(marks) > 1 or "_" in text or not text.isascii():
        return None
    if marks and not _usage(marks[0], Marks.of([_head(column)]), table_marks):
        return None
    cells = text.replace(",", ".").split(GAP)
    if len(cells) != len(column):
        return None
    if "" in cells:
        cells = [cell or "nan" for cell in cells]
    try:
        return np.fromiter(map(float, cells), float, len(cells))
    except ValueError:
        return None


def _head(column: TextColumn) -> list[str]:
    """The first cells, which nearly always show the decimal mark."""
    return column.joined[:2000].split(GAP)[:-1] or [column.joined]


def _parse_cell(
    cell: Any, usage: dict[str, bool | None], fallback: Callable[[str], float | None] | None
) -> float | State:
    if not isinstance(cell, str):
        if is_number(cell):
            return float(cell) if math.isfinite(cell) else State.TEXT
        return State.EMPTY if cell is None or isinstance(cell, (float, np.floating)) else State.TEXT
    text = cell.strip()
    if not text.isascii():
        # Superscripts would fold into digits, and 10² into 102.
        if any(unicodedata.category(letter) == "No" for letter in text):
            return State.TEXT
        text = unicodedata.normalize("NFKC", text.replace("º", "°")).translate(_SIGNS).strip()
    text = unguard_formula(text)
    if text.lower() in _NOTHING:
        return State.EMPTY
    value = _parse_text(text.lower(), usage)
    if value is State.TEXT and fallback:
        angle = fallback(text)
        return value if angle is None else angle
    return value


def _parse_text(text: str, usage: dict[str, bool | None]) -> float | State:
    either = _EITHER.fullmatch(text)
    if either and usage[either[1]] is None:
        return State.AMBIGUOUS
    if either and not usage[either[1]]:
        return float(text.replace(either[1], ""))
    plain = text.replace(",", ".").replace("d+", "e+").replace("d-", "e-")  # Fortran's exponent
    if not _PLAIN.fullmatch(plain):
        grouped = _GROUPED.fullmatch(text)
        if not grouped:
            return State.TEXT
        # A spreadsheet in the wrong locale turns 4055449.0331 into 40.554.490.331.
        if grouped[3] is None and usage.get(grouped[2], False) is not False:
            return State.AMBIGUOUS
        plain = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    return float(plain) if math.isfinite(float(plain)) else State.TEXT
