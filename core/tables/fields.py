"""A table seen through our column names, and the problems found in it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ..arrays import Flags, Floats, Ints, Texts
from ..errors import LISTED, name_list, raise_problems
from ..language import tr
from ..monitor import Monitor
from .angles import parse_angle, unpack_angles
from .cells import Cells, as_given, cells_of, factorise, text_of, texts_of
from .headers import Header, candidates, key_of, parse_header
from .numbers import Marks, State, parse_numbers
from .spellings import join_angle, split_pairs
from .table import Table
from .units import FOOT, PACKED, SEXAGESIMAL, unit_size
from .vocabulary import ADJUSTED, BASELINES, COLUMNS, OBSERVATIONS, STATIONS

Describe = Callable[[int], str]  # a row → what is wrong with it, and the remedy

_ENDS = ("from_id", "to_id")
_SUBJECTS = {STATIONS: ("id",), BASELINES: _ENDS, OBSERVATIONS: _ENDS}
_SETTINGS = {STATIONS: "STATION_COLUMNS", OBSERVATIONS: "OBSERVATION_COLUMNS"}
_RINGS = frozenset("o○◯〇")
_HEMISPHERES = {"lat": "NS", "lon": "EW"}


class Fields:
    """Finds our columns in a table, converts their cells and collects what is wrong.

    A row is reported once, for its first fault, so that one slip is not counted many times.
    """

    def __init__(
        self, table: Table, kind: str, chosen: Mapping[str, str], monitor: Monitor
    ) -> None:
        self.table, self.kind, self.monitor = table, kind, monitor
        chosen = {} if table.mapped else chosen
        if not table.mapped:
            self.table = replace(table, columns=self._respelt(chosen))
        self.flawed: Flags = np.zeros(len(table), bool)
        self.readable = True  # False once a whole column is missing or in doubt
        self._problems: list[tuple[int, str]] = []
        self._unlisted = 0
        self._used: set[str] = set()
        spoken_for = self._chosen(chosen).values()
        self.candidates = candidates((t for t in self.table.columns if t not in spoken_for), kind)
        self._choose(chosen)

    def __len__(self) -> int:
        return len(self.flawed)

    def __contains__(self, name: str) -> bool:
        return name in self.candidates

    @property
    def setting(self) -> str:
        """The parameter in which a user names this table's columns."""
        return _SETTINGS.get(self.kind, "BASELINE_COLUMNS")

    def header(self, name: str) -> Header:
        return self.candidates[name][0]

    def column(self, name: str) -> Cells:
        """The cells of one of our columns, which from now on is not among the extras."""
        first, *others = self.candidates[name]
        cells = self.table.columns[first.text]
        if first.text not in self._used:
            self._used.add(first.text)
            twins = [o for o in others if (o.key, o.is_plain) == (first.key, first.is_plain)]
            if any(cells_of(self.table.columns[o.text]) != cells_of(cells) for o in twins):
                message = tr(
                    "the columns {headers} could each be {name}. Remove all but one, or name it "
                    "in {setting}."
                )
                headers = name_list(each.text for each in (first, *twins))
                self.refuse(message.format(headers=headers, name=name, setting=self.setting))
        self.monitor.tick()
        return cells

    def release(self, *names: str) -> None:
        """Return columns to the extras."""
        self._used -= {self.header(name).text for name in names if name in self}

    def unread(self) -> list[str]:
        """The headers of the user's own columns."""
        return [text for text in self.table.columns if text not in self._used]

    def extras(self) -> dict[str, Cells]:
        """The user's own columns."""
        return {text: as_given(self.table.columns[text]) for text in self.unread()}

    def require(self, names: Sequence[str]) -> bool:
        """Whether all these columns are there; if not, that is reported."""
        missing = [name for name in names if name not in self]
        if missing:
            self.refuse(no_column(missing, self.setting, self.table.columns))
        return not missing

    def has_set(self, names: Sequence[str]) -> bool:
        """Whether columns that belong together are there; a part of them is reported."""
        return any(name in self for name in names) and self.require(names)

    def texts(self, name: str) -> Texts:
        """A column as text; empty where the table lacks it."""
        if name not in self:
            return np.full(len(self), "", dtype=object)
        return texts_of(self.column(name))

    def words(self, name: str, meanings: Mapping[str, int], choices: str) -> Ints:
        """What each cell's word stands for; ``choices`` lists the words in a message."""
        if name not in self:
            return np.full(len(self), meanings[""], int)
        cells, codes = factorise(self.column(name))
        words = [word_of(cell) for cell in cells]
        # Beside a ring, a cross means no. Alone, it may as well be a tick.
        if "1" in meanings and not _RINGS.isdisjoint(words):
            words = ["1" if w in _RINGS else "0" if w in ("x", "×") else w for w in words]
        values = np.array([meanings.get(word, -1) for word in words], int)[codes]
        message = tr(
            "“{text}” in column {column} is not understood. Write one of: {choices}. To ignore "
            "the column, set {setting} to “{name}=”."
        )
        self.flag_cells(name, values < 0, message, choices=choices, setting=self.setting, name=name)
        return np.where(values < 0, meanings[""], values)

    def numbers(self, name: str, strict: Flags | bool = True) -> Floats:
        """A column in metres or degrees, NaN where empty. Text is a fault in ``strict`` rows."""
        if name not in self:
            return np.full(len(self), np.nan)
        header, hemispheres = self.header(name), _HEMISPHERES.get(name)
        angle = partial(parse_angle, hemispheres=hemispheres) if hemispheres else None
        column = self.column(name)
        values, state = parse_numbers(column, lambda: self.marks, angle)
        if header.unit in (PACKED, SEXAGESIMAL):
            plain = parse_numbers(column, lambda: self.marks)[1] == State.NUMBER
            # Under “dms”, 37.3015 could be packed or decimal degrees.
            values[plain] = unpack_angles(values[plain]) if header.unit == PACKED else np.nan
            state[plain & np.isnan(values)] = State.TEXT
        if (state > State.EMPTY.value).any():
            if hemispheres:
                message = tr(
                    "“{text}” in column {column} is not a valid angle. Write decimal degrees, or "
                    "degrees, minutes and seconds as in 37 16 31.85 N or 127 03 15.26 E."
                )
            else:
                message = tr("“{text}” in column {column} is not a number. Correct it.")
            self.flag_cells(name, strict & (state == State.TEXT), message)
            self.flag_cells(name, strict & (state == State.AMBIGUOUS), ambiguous())
        with np.errstate(over="ignore"):  # clip would take longer than all else on a few rows
            return np.minimum(np.maximum(values * self.unit_size(name), -1e100), 1e100)

    def block(
        self, names: Sequence[str], strict: Flags | bool = True, needed: Flags | bool = False
    ) -> Floats:
        """Columns side by side. Rows that are ``needed``, or strict and begun, must be whole."""
        values = np.column_stack([self.numbers(name, strict) for name in names])
        self.demand(names, values, np.asarray(strict & (needed | np.isfinite(values).any(axis=1))))
        return values

    def demand(self, names: Sequence[str], values: Floats, rows: Flags) -> None:
        """Report the gaps that some rows have in a block of columns."""
        gaps = np.isnan(values)

        def describe(row: int) -> str:
            lacking = [name for name, gap in zip(names, gaps[row]) if gap]
            headers = [self.header(name).text if name in self else name for name in lacking]
            if self.kind in (BASELINES, OBSERVATIONS):
                message = tr("there is no number in {columns}. Fill it in, or set enabled to 0.")
            else:
                message = tr("there is no number in {columns}. Fill it in.")
            return message.format(columns=", ".join(headers))

        self.flag(rows & gaps.any(axis=1), describe)

    def cell(self, name: str, row: int) -> dict[str, str]:
        """The ``column`` and ``text`` of a cell, for a message."""
        header = self.header(name).text
        return {"column": header, "text": text_of(self.table.columns[header][row])[:60]}

    def place(self, row: int) -> str:
        """A row as messages name it, with its station or its two ends."""
        names = [name for name in _SUBJECTS.get(self.kind, ()) if name in self]
        subject = " → ".join(filter(None, (self.cell(name, row)["text"] for name in names)))
        return self.table.place(row) + (f" ({subject})" if subject else "")

    def places(self, rows: Flags, limit: int = LISTED) -> str:
        """The first of some rows as messages name them, and a count of the rest."""
        chosen = np.flatnonzero(rows).tolist()
        return name_list([*map(self.place, chosen[:limit]), *chosen[limit:]], limit)

    def flag(self, rows: Flags, describe: Describe | str) -> None:
        """Report a fault in some rows."""
        fresh = (rows & ~self.flawed).nonzero()[0]
        self.flawed[fresh] = True
        self._unlisted += len(fresh[LISTED:])
        for row in fresh[:LISTED].tolist():
            text = describe if isinstance(describe, str) else describe(row)
            self._problems.append((row, f"{self.place(row)}: {text}"))

    def flag_cells(self, name: str, /, rows: Flags, message: str, **more: str) -> None:
        """The same for a fault in one column, whose message may use {column} and {text}."""
        self.flag(rows, lambda row: message.format(**self.cell(name, row), **more))

    def refuse(self, text: str) -> None:
        """Report a fault of the whole table, beside which those of its rows mean little."""
        self.readable = False
        self.flawed[:] = True
        self.report(text)

    def report(self, text: str) -> None:
        problem = (-1, f"{self.table.title}: {text}")
        if problem not in self._problems:
            self._problems.append(problem)

    def warn(self, text: str) -> None:
        self.monitor.warn(f"{self.table.title}: {text}")

    def note(self, text: str) -> None:
        self.monitor.note(f"{self.table.title}: {text}")

    @cached_property
    def marks(self) -> Marks:
        """What the table's numbers show of its decimal mark."""
        numeric = [name for name in self.candidates if COLUMNS[self.kind][name].quantity]
        return Marks.of(self.table.columns[self.header(name).text] for name in numeric)

    def unit_size(self, name: str) -> float:
        header, quantity = self.header(name), COLUMNS[self.kind][name].quantity
        size = unit_size(header.unit, quantity) if header.unit and quantity else 1.0
        if size is None or not header.is_plain:
            message = tr(
                "the unit or remark in the header “{header}” is not one that {name} can have. "
                "State a unit such as m, mm, ft or m² there, or none."
            )
            self.refuse(message.format(header=header.text, name=name))
        elif size == FOOT and name in ("dx", "x"):
            self.warn(tr("feet are read as 0.3048 m. For US survey feet, write (usft)."))
        return size or 1.0

    def _respelt(self, chosen: Mapping[str, str]) -> Mapping[str, Cells]:
        columns = self.table.columns
        ours = {text: "_".join(text.lower().split()) for text in columns}
        if set(ADJUSTED) <= set(ours.values()) and len(set(ours.values())) == len(ours):
            # Our adjusted stations must be known as such even where “pub_lat” became “Pub Lat”.
            spaced = not set(ADJUSTED) <= {text.lower() for text in columns}
            columns = {ours[text]: x for text, x in columns.items()} if spaced else columns
        found = {
            name: header.text
            for name, headers in candidates(columns, self.kind).items()
            for header in headers[::-1]
            if header.unit != "m"  # lat_m holds minutes
        }
        meant = {**found, **self._chosen(chosen)}
        if self.kind == BASELINES and not meant.get("from_id") and not meant.get("to_id"):
            return split_pairs(columns)
        for name in _HEMISPHERES:
            if (header := meant.get(name)) and header in columns:
                columns = join_angle(columns, name, header)
        return columns

    def _chosen(self, chosen: Mapping[str, str]) -> dict[str, str | None]:
        """The header meant by each of the user's choices: as typed, or else spelt more freely."""

        def find(typed: str) -> str | None:
            for form in (str, key_of, lambda text: parse_header(text).key):
                matches = [text for text in self.table.columns if form(text) == form(typed)]
                if typed and len(matches) == 1:
                    return matches[0]
            return None

        return {name: find(typed) for name, typed in chosen.items()}

    def _choose(self, chosen: Mapping[str, str]) -> None:
        known = COLUMNS[self.kind]
        taken: dict[str, str] = {}
        for typed, text in self._chosen(chosen).items():
            name = typed if typed in known else next(iter(candidates([typed], self.kind)), "")
            self.candidates.pop(name, None)
            if not name:
                message = tr("{setting} names “{name}”, which is not one of: {names}.")
                self.refuse(
                    message.format(setting=self.setting, name=typed, names=", ".join(known))
                )
            elif text in taken:
                message = tr("{setting} names the column “{header}” twice. Name it once.")
                self.refuse(message.format(setting=self.setting, header=text))
            elif text is not None:
                taken[text] = name
                self.candidates[name] = [replace(parse_header(text), remark="", chosen=True)]
            elif chosen[typed]:
                message = tr(
                    "{setting} names the column “{header}”, but the columns are: {headers}."
                )
                headers = name_list(self.table.columns, 40)
                self.refuse(
                    message.format(setting=self.setting, header=chosen[typed], headers=headers)
                )


def no_column(names: Iterable[str], setting: str, headers: Iterable[str]) -> str:
    message = tr(
        "no column was found for {names}. Add or rename it, or name it in {setting}. The "
        "columns are: {headers}."
    )
    listed = name_list((text[:40] for text in headers), 40)
    return message.format(names=", ".join(names), setting=setting, headers=listed)


def ambiguous() -> str:
    return tr(
        "“{text}” in column {column} is ambiguous: the table does not show whether that mark "
        "is for decimals or thousands. Save it with decimal points and no thousands separators."
    )


def word_of(cell: object) -> str:
    """A cell as a key word, in which 1.0 and 1,00 are ``1``."""
    word = text_of(cell).casefold()
    return word[0] if word[:2] in ("0.", "0,", "1.", "1,") and not word[2:].strip("0") else word


def raise_all(tables: Sequence[Fields]) -> None:
    """Raise one error for the problems of all tables, if there are any."""
    listed = [text for each in tables for _, text in sorted(each._problems, key=lambda p: p[0])]
    raise_problems(listed, len(listed) + sum(each._unlisted for each in tables))
