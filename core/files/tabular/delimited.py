"""Text tables: cells between commas, semicolons, tabs or spaces."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice, repeat

import numpy as np

from ...arrays import Ints
from ...errors import name_list, raise_problems
from ...language import tr
from ...monitor import Monitor
from ...tables.cells import GAP, Cells, TextColumn
from ...tables.headers import candidates, meaning
from ...tables.numbers import Marks, parse_numbers, spells_number
from ...tables.table import Table
from ...tables.vocabulary import BASELINES, COLUMNS, STATIONS
from .heading import (
    COMMENT_MARKS,
    TOTALS,
    Heading,
    check_size,
    column_names,
    filled_width,
    is_total,
    note_totals,
    total_word,
    units_in,
)
from .separators import BLANKS, FILLER, Layout, Line, split_record

_OUR_STATIONS = {"id", "x", "y", "z", "lat", "lon", "h"}  # release 1.0.0 left such ids unquoted
_BATCH = 10_000  # lines


def parse_text(text: str, source: str, layout: Layout, kind: str, monitor: Monitor) -> Table:
    """The table in decoded text. It is taken for that ``kind`` unless its header tells."""
    separator, heading, number = layout
    check_size(source, text.count("\n"), len(heading.cells))
    lines = text.split("\n")
    clean = None if '"' in text else _read_clean(lines, number, separator, heading, monitor)
    if clean:
        return Table(source, clean, np.arange(number + 1, len(lines)))
    body = _Body(source, separator, heading, heading.kind or kind, text)
    numbered = islice(enumerate(lines, 1), number - 1, None)
    body.read_header(numbered)
    while batch := list(islice(numbered, _BATCH)):
        monitor.tick(batch[0][0] / len(lines))
        body.read(batch, numbered)
    return body.finish(len(lines), monitor)


def _read_clean(
    lines: list[str], header_line: int, separator: str, heading: Heading, monitor: Monitor
) -> dict[str, Cells] | None:
    """The columns of baselines that a program wrote, at twice the speed; ``None`` for all else."""
    names = column_names(heading.cells, (), len(heading.cells))
    ours = candidates(names, BASELINES)
    if separator in BLANKS or "dx" not in ours or lines[-1] or header_line == len(lines) - 1:
        return None
    numeric = {ours[name][0].text for name in ours if COLUMNS[BASELINES][name].quantity}
    layout = [(f"f{i}", float if name in numeric else object) for i, name in enumerate(names)]
    batches = []
    for start in range(header_line, len(lines) - 1, _BATCH):
        monitor.tick(start / len(lines))
        batch = lines[start : min(start + _BATCH, len(lines) - 1)]
        if not _all_rows(batch) or is_total(batch[-1].split(separator)):
            return None
        try:
            batches.append(np.loadtxt(batch, layout, comments=None, delimiter=separator, ndmin=1))
        except ValueError:
            return None
    columns = [np.concatenate([batch[key] for batch in batches]) for key, _ in layout]
    return {n: cells if n in numeric else cells.tolist() for n, cells in zip(names, columns)}


def _all_rows(lines: list[str]) -> bool:
    """Whether no line is empty, ruled or a comment."""
    starts = {line[:1] for line in lines}
    if not starts.isdisjoint(FILLER):
        starts = {line.lstrip(FILLER)[:1] for line in lines}
    return starts.isdisjoint(("", *(mark[0] for mark in COMMENT_MARKS)))


class _Body:
    """Collects the rows beneath a header, column by column."""

    def __init__(self, source: str, separator: str, heading: Heading, kind: str, text: str) -> None:
        self._source, self._separator, self._kind, self._text = source, separator, kind, text
        self._spaced = separator in BLANKS
        self._header, self._written = heading.cells, heading.written
        self._totals: list[int] = []
        self._units: list[str] = []
        self._width = len(heading.cells)
        self._parts: list[list[str]] = []
        self._numbers: list[Ints] = []
        self._problems: list[tuple[int, str]] = []
        self._short: list[tuple[int, int]] = []  # line, and number of cells
        self._commented: list[int] = []
        self._marked_ids: set[str] | None = None

    def read_header(self, lines: Iterator[Line]) -> None:
        # Trailing separators make room for columns that have no name.
        cells = split_record(next(lines)[1], lines, self._separator, header=True)
        self._width = max(len(cells), len(self._header))
        check_size(self._source, 0, self._width)
        self._parts = [[] for _ in range(self._width)]

    def read(self, batch: list[Line], following: Iterator[Line]) -> None:
        if not self._numbers:  # the first rows may hold units
            batch, first = batch[5:], iter(batch[:5])
            rest = iter(batch)
            self._read_each(first, chain(rest, following))
            batch = list(rest)
        if batch and not batch[-1][1]:
            batch.pop()
        if batch and not self._read_plain(batch):
            self._read_each(iter(batch), following)

    def _read_plain(self, batch: list[Line]) -> bool:
        """Split many lines at once, if each is simply a full row."""
        lines, separator = [line for _, line in batch], self._separator
        if self._spaced or set(map(str.count, lines, repeat(separator))) != {self._width - 1}:
            return False
        joined = separator.join(lines)
        if '"' in joined:
            return False
        cells = joined.split(separator)
        columns = [cells[index :: self._width] for index in range(self._width)]
        firsts = set(columns[0])
        repeated = any(row and row[0] in firsts for row in self._written)
        if repeated or not _all_rows(lines) or not TOTALS.isdisjoint(map(total_word, firsts)):
            return False
        self._add(columns, range(batch[0][0], batch[-1][0] + 1))
        return True

    def _read_each(self, batch: Iterator[Line], following: Iterator[Line]) -> None:
        rows: list[list[str]] = []
        numbers = []
        for number, line in batch:
            if not line.strip(FILLER) or self._is_comment(number, line):
                continue
            try:
                cells = split_record(line, chain(batch, following), self._separator)
                # Stray quotes, such as ditto marks, would swallow the rows between them.
                if '"' in line and any(self._holds_rows(cell) for cell in cells):
                    raise csv.Error
            except csv.Error:
                message = tr("a quotation mark is not closed, or the line is too long. Correct it.")
                self._problems.append((number, message))
                continue
            if not rows and not self._numbers and not self._units:
                self._units = self._units_in(cells)
                if self._units:
                    continue
            if self._repeats_header(cells):
                continue
            if is_total(cells):
                self._totals.append(number)
            elif cells := cells if len(cells) == self._width else self._fitted(number, cells):
                rows.append(cells)
                numbers.append(number)
        if rows:
            self._add(list(zip(*rows)), numbers)

    def _units_in(self, cells: list[str]) -> list[str]:
        units = units_in(cells) or []
        # Between spaces, the columns of text leave no trace in a row of units.
        return units if not self._spaced or len(units) == self._width else []

    def _holds_rows(self, cell: str) -> bool:
        return "\n" in cell and cell.count(self._separator) >= max(self._width - 1, 1)

    def _repeats_header(self, cells: list[str]) -> bool:
        if self._units and not any(map(spells_number, cells)) and units_in(cells) == self._units:
            return True
        return any(
            row and cells[0].strip() == row[0] and [c.strip() for c in cells[: len(row)]] == row
            for row in self._written
        )

    def _fitted(self, number: int, cells: list[str]) -> list[str]:
        """A row brought to the header's width; empty if it cannot be."""
        if len(cells) < len(self._header):
            self._short.append((number, len(cells)))
        elif filled_width(cells) > self._width:
            message = tr(
                "the row has {count} cells, but the header has {width}. Put quotation marks "
                "around cells that hold the separator, such as numbers with commas."
            )
            self._problems.append((number, message.format(count=len(cells), width=self._width)))
            return []
        return (cells + [""] * self._width)[: self._width]

    def _is_comment(self, number: int, line: str) -> bool:
        """A comment mark may also begin an id, as in #12."""
        if not line.lstrip().startswith(COMMENT_MARKS):
            return False
        cells = line.split(None if self._spaced else self._separator)
        cells = cells[1:] if self._spaced and cells[0] in COMMENT_MARKS else cells
        if len(cells) < len(self._header) or not any(map(spells_number, cells[1:])):
            return True
        first = line.split(None if self._spaced else self._separator)[0].strip()
        if re.fullmatch(r"(?:[#%!*]|//)\S.*", first) and self._is_id(first):
            return False
        self._commented.append(number)
        return True

    def _is_id(self, cell: str) -> bool:
        # A station that is kept in error is merely unobserved, unless it was control.
        if self._kind == STATIONS:
            return cell[1:].isdigit() or set(self._header) >= _OUR_STATIONS
        if self._marked_ids is None:
            gap = r"[ \t]" if self._spaced else re.escape(self._separator)
            self._marked_ids = set(re.findall(rf"{gap} *([#%!*][^\s,;|]+)", self._text))
        return cell in self._marked_ids

    def _add(self, columns: Sequence[Sequence[str]], numbers: Sequence[int]) -> None:
        for parts, cells in zip(self._parts, columns):
            parts.append(GAP.join(cells))
        self._numbers.append(np.array(numbers))

    def finish(self, last_line: int, monitor: Monitor) -> Table:
        numbers = np.concatenate([np.zeros(0, int), *self._numbers])
        names = column_names(self._header, self._units, self._width)
        columns = {}
        for index, name in enumerate(names):
            joined, self._parts[index] = GAP.join(self._parts[index]), []
            named = index < len(self._header) and self._header[index]
            if named or joined.strip(GAP + " "):
                columns[name] = TextColumn(joined, len(numbers))
        table = Table(self._source, columns, numbers)
        self._judge_short_rows(table, names, last_line, monitor)
        if len(numbers) and numbers[-1] == last_line and names[-1] in columns:
            self._judge_ending(names[-1], columns[names[-1]], last_line, monitor)
        place = tr("{source}, line {line}")
        raise_problems(
            [
                f"{place.format(source=self._source, line=number)}: {text}"
                for number, text in sorted(self._problems)
            ]
        )
        note_totals(self._source, self._totals, monitor)
        if self._commented:
            message = tr(
                "{source}: these lines look like rows, but begin with a comment mark and are "
                "skipped: {lines}. If the mark is part of an id, put the id in quotation marks."
            )
            monitor.warn(message.format(source=self._source, lines=name_list(self._commented)))
        return table

    def _judge_short_rows(
        self, table: Table, names: list[str], last_line: int, monitor: Monitor
    ) -> None:
        """People leave out empty cells at the end of a row; a cell lost earlier shifts the rest."""
        if not self._short:
            return
        fewest = 1 if self._kind == STATIONS else len(self._header)
        while fewest > 1 and not self._holds_numbers(table, names[fewest - 1]):
            fewest -= 1
        message = tr(
            "the row has only {count} of {width} cells. If the file is cut off, export it again; "
            "otherwise complete the row, or delete it."
        )
        padded = []
        for number, count in self._short:
            if count < fewest or number == last_line:
                self._problems.append(
                    (number, message.format(count=count, width=len(self._header)))
                )
            else:
                padded.append(number)
        if padded:
            warning = tr(
                "{source}: the cells missing at the end of these lines are taken as empty: {lines}."
            )
            monitor.warn(warning.format(source=self._source, lines=name_list(padded)))

    def _holds_numbers(self, table: Table, name: str) -> bool:
        cells = filter(str.strip, table.columns.get(name, ()))
        return any(map(spells_number, islice(cells, 1000)))

    def _judge_ending(self, name: str, column: TextColumn, line: int, monitor: Monitor) -> None:
        """A file without a final line end may have lost the last digits of its last number."""
        *others, last = (cell.strip().lower() for cell in column.joined.rsplit(GAP, 200)[-200:])
        others = [cell for cell in others if cell]
        ours = meaning(name, self._kind)
        if not others or not ours or not COLUMNS[self._kind][ours[0]].quantity:
            return
        tails = {_tail(cell) for cell in others}
        if not last or _tail(last) in tails:
            return
        # Trailing zeros show that every number was written to one length.
        padded = len(tails) == 1 and any(re.search(r"[.,]\d+0(e|$)", cell) for cell in others)
        sizes = np.abs(parse_numbers([*others, last], Marks)[0])
        lost_exponent = any("e" in cell for cell in others) and (sizes[-1] > 1e3 * sizes[:-1]).all()
        if lost_exponent or (padded and len(others) > 2 and _tail(last) < min(tails)):
            message = tr(
                "the file ends within a number, and so is cut off. Export it again; if it is "
                "whole, end its last line with a line break."
            )
            self._problems.append((line, message))
        elif _tail(last) < max(tails):
            message = tr("{source}, line {line}: the file may be cut off in “{text}”. Check it.")
            monitor.warn(message.format(source=self._source, line=line, text=last))


def _tail(number: str) -> tuple[int, int]:
    """The lengths of a number's exponent and decimals."""
    mantissa, mark, exponent = number.partition("e")
    return len(mark + exponent), len(re.sub(r"^[^.,]*", "", mantissa))
