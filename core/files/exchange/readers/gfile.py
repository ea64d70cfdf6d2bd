"""NGS Blue Book G-file: sessions of correlated vectors between serial numbers."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from datetime import datetime

import numpy as np

from ....tables.dates import day_of, moment
from ..contents import Baseline, Contents, rejected, span
from ..lines import Source

_PER_METRE = 1e4
_COMPONENT_WIDTH = {"C": 11, "F": 13}
_ENTRY = {"D": (9, 1e7, 5), "E": (12, 1e8, 4)}  # width, divisor and entries on a full line
_LEAST = -(10**15)


@dataclass
class _Session:
    line: int
    header: str
    first: int  # row of its first vector
    sigmas: list[float] = field(default_factory=list)
    covariances: dict[tuple[int, int], float] = field(default_factory=dict)
    finished: bool = False  # its last line of correlations is not full, so no more were due


def recognises(head: str) -> bool:
    vector = r"C[ \d]{8}([-+ \d]{10}\d[ \d]{4}\d){3}|F[ \d]{8}([-+ \d]{12}\d[ \d]{4}\d){3}"
    session = r"[12]\d{3}[ \d]{8}[12]\d{3}[ \d]{10}"
    # A search for letters skips ahead, and one for the start of a line does not.
    return bool(re.search(rf"\nB({session}|.*\n(.*\n){{0,9}}({vector}))", "\n" + head))


def read(source: Source) -> Contents:
    contents = Contents(source)
    sessions: list[_Session] = []
    for line, text in source.lines():
        kind = text[0]
        if kind == "B":
            sessions.append(_Session(line, text.ljust(80), len(contents.baselines)))
        elif kind in "CFDE" and sessions:
            if kind in _ENTRY:
                _add_entries(source, line, text, sessions[-1])
            else:
                baseline = _vector(source, line, text, sessions[-1])
                baseline.session = f"{source.name} {len(sessions)}"
                contents.baselines.append(baseline)
        elif re.match(r"[CFDE][ \d]{6}", text) or (sessions and kind not in "AGHI#*"):
            raise source.malformed(line, kind)
    entries = []
    for session in sessions:
        _check_whole(contents, session, session is sessions[-1])
        if len(session.sigmas) == 3:  # vectors that were processed singly may still share set-ups
            alone, header = contents.baselines[session.first], session.header
            alone.session, alone.observed = "", span(_time(header[1:13]), _time(header[13:25]))
        variances = {(at, at): sigma**2 for at, sigma in enumerate(session.sigmas)}
        for (row, column), value in {**variances, **session.covariances}.items():
            entries.append((3 * session.first + row, 3 * session.first + column, value))
    if not entries or (source.open_line and not re.search(r"\n[DE].*\Z", source.text[-200:])):
        raise source.cut_off()
    # The project record gives the last day of observation.
    project = re.match(r"\s*A.{10}(\d{4}[ \d]{4})", source.text)
    if project and max(_day(each.header[13:21]) for each in sessions) < _day(project[1]):
        source.doubt_ending()
    contents.set_covariances(*map(np.array, zip(*entries)))
    return contents


def _time(digits: str) -> datetime | None:
    return moment(" ".join([digits[:4], *re.findall("..", digits[4:])]))


def _day(digits: str) -> str:
    return day_of(_time(digits))


def serial(source: Source, text: str, line: int) -> str:
    """A station's serial number, in four digits."""
    return f"{source.integer(text, line):04d}"


def _whole(source: Source, line: int, text: str, at: int, width: int, least: int = 0) -> int:
    """A right-aligned integer; one that stops short has been shifted or cut."""
    digits = text[at : at + width]
    if len(digits) < width or digits.endswith(" "):
        raise source.malformed(line, text[0])
    return source.integer(digits, line, least)


def _vector(source: Source, line: int, text: str, session: _Session) -> Baseline:
    width = _COMPONENT_WIDTH[text[0]]
    *places, flag_at = range(9, 9 + 4 * (width + 5), width + 5)
    vector = [_whole(source, line, text, at, width, _LEAST) / _PER_METRE for at in places]
    session.sigmas += [_whole(source, line, text, at + width, 5) / _PER_METRE for at in places]
    flag, header = text[flag_at : flag_at + 1], session.header
    return Baseline(
        serial(source, text[1:5], line),
        serial(source, text[5:9], line),
        line,
        vector,
        reason=rejected(flag) if flag.upper() in ("R", "O", "F") else "",
        frame=f"NGS {header[51:53].replace(' ', '0')}" if header[51:53].strip() else "",
        epoch=_day(header[1:9]),
        floating=header[74:80].endswith("DDFL"),
    )


def _add_entries(source: Source, line: int, text: str, session: _Session) -> None:
    width, divisor, full = _ENTRY[text[0]]
    text = text[: 1 + full * (width + 6)].rstrip()
    places = range(1, len(text), width + 6)
    for at in places:
        row, column = sorted(_whole(source, line, text, at + step, 3) - 1 for step in (0, 3))
        value = _whole(source, line, text, at + 6, width, _LEAST) / divisor
        if (row, column, value) == (-1, -1, 0):
            continue  # padding
        if row < 0 or column >= len(session.sigmas):
            raise source.malformed(line, text[0])
        if text[0] == "D":
            value *= session.sigmas[row] * session.sigmas[column]
        if session.covariances.setdefault((row, column), value) != value:
            raise source.malformed(line, text[0])
    session.finished = len(places) < full and line != source.open_line


def _check_whole(contents: Contents, session: _Session, is_last: bool) -> None:
    source, size = contents.source, len(session.sigmas)
    declared = session.header[25:27].strip()
    if declared and (count := source.integer(declared, session.line)) != size // 3:
        raise source.miscounted(source.last_line if is_last else session.line, count, size // 3)
    if is_last and (size - 2, size - 1) not in session.covariances and not session.finished:
        raise source.cut_off()
    given = sum(row != column for row, column in session.covariances)
    if missing := size * (size - 1) // 2 - given:
        contents.warn_of_gaps(session.line, missing)
