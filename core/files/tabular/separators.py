"""The lines of a text table: which separator they use, and their cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import chain

from .heading import HEAD_ROWS, Heading, find_heading, no_header

_ALIGNED, _SPACES = "  ", " "  # runs of two or more spaces, and runs of any length
BLANKS = (_SPACES, _ALIGNED)
_SEPARATORS = ("\t", ";", ",", "|", _SPACES, _ALIGNED)
_WORD = re.compile(r'"((?:[^"]|"")*)"(?!\S)|(\S+)')
_DECLARED = re.compile(r'\s*"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_LONGEST_LINE = 1_000_000  # characters
FILLER = ' \t,;|"\xa0-=+_`'  # what empty rows and ruled lines consist of

Line = tuple[int, str]
Layout = tuple[str, Heading, int]  # the separator, the header and the header's line


def find_layout(text: str, source: str, kinds: Sequence[str]) -> Layout:
    """``kinds`` are those that the table may be."""
    declared = _DECLARED.match(text[:100])
    head = enumerate(text[: 2 * _LONGEST_LINE].split("\n", 20 * HEAD_ROWS)[: 20 * HEAD_ROWS], 1)
    lines = [line for line in head if line[1].strip(FILLER)][bool(declared) : HEAD_ROWS]
    best: Layout | None = None
    used = [each for each in _SEPARATORS if any(each in line for _, line in lines)]
    for separator in [declared[1]] if declared else used or _SEPARATORS[:1]:
        if (
            best
            and best[1].kind
            and separator == _SPACES
            and best[1].score > 2 * len(best[1].cells)
        ):
            break  # every column is known already
        numbers, rows = _head_rows(lines, separator)
        heading = find_heading(rows, kinds, separator not in BLANKS)
        if heading and (best is None or heading.score > best[1].score + 0.5):
            best = (separator, heading, numbers[heading.row])
    if best is None:
        raise no_header(source)
    return best


def _head_rows(lines: list[Line], separator: str) -> tuple[list[int], list[list[str]]]:
    numbers, rows = [], []
    for index, (number, line) in enumerate(lines):
        try:
            # A header cell may be wrapped onto further lines.
            rows.append(
                split_record(line, iter(lines[index + 1 : index + 40]), separator, header=True)
            )
            numbers.append(number)
        except csv.Error:
            continue
    return numbers, rows


def split_record(
    line: str, following: Iterator[Line], separator: str, header: bool = False
) -> list[str]:
    """A record's cells. It takes further lines while a quoted cell is open."""
    if len(line) > _LONGEST_LINE:
        raise csv.Error
    if separator not in BLANKS:
        if '"' not in line:
            return line.split(separator)
        record = chain([line], (text for _, text in following))
        # Spaces may pad a cell after its closing quote.
        padding = f'" +(?={re.escape(separator)}|$)'
        trimmed = ((re.sub(padding, '"', text) if '" ' in text else text) + "\n" for text in record)
        return next(csv.reader(trimmed, delimiter=separator, skipinitialspace=True, strict=True))
    if header:
        # “dX (m)” is one header, and a comment mark before the first is none.
        line = re.sub(r"\s+(?=[(\[])", "\x01", re.sub(r"^\s*([#%!*]+|//)\s+", r"\1", line))
    if separator == _ALIGNED:
        cells = [cell.strip('"') for cell in re.split(r"\s{2,}|\t", line.strip())]
    elif '"' in line:
        cells = [word or quoted.replace('""', '"') for quoted, word in _WORD.findall(line)]
    else:
        cells = line.split()
    return [cell.replace("\x01", " ") for cell in cells] if header else cells
