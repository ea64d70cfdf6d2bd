"""Leica SKI-ASCII: lines tagged ``@`` and one more character."""

from __future__ import annotations

import re

from ....language import tr
from ....tables.dates import moment
from ..contents import Baseline, Contents, Station, span
from ..lines import Source
from ..placing import on_earth

_SETTINGS = {"unit": ("m", "meter", "meters", "metre", "metres"), "coordinate type": ("Cartesian",)}
_DECIMAL = re.compile(r"[-+\u2212]?\d*\.\d+(?:[eE][-+]?\d+)?")
_NAME_WIDTH = 16


def recognises(head: str) -> bool:
    header = r"@%[ \t]*(Unit|Coordinate type|Reference ellipsoid)[ \t]*:"
    return "@" in head and bool(re.search(rf"(?im)^[ \t]*({header}|@\+.*\d\n\s*@-)", head))


def read(source: Source) -> Contents:
    contents = Contents(source)
    base: Station | None = None
    tags: list[set[str]] = []  # those that each baseline has
    awaited = ""
    baseless = []  # lines of vectors that have no base of their own
    lengths: dict[str, int] = {}
    for line, text in source.lines():
        tag, body = text.lstrip()[:2], text.lstrip()[2:]
        if line == source.open_line and tag != "@=":
            if len(text) < lengths.get(tag, 3) and tag in ("@", "@:", "@;", "@*", "@&"):
                raise source.open_ending()
            source.doubt_ending()
        lengths[tag] = len(text)
        if not tag.startswith("@"):
            contents.skipped[tr("text without a tag")] += 1
        elif tag in ("@#", "@+", "@-", "@=") and awaited not in ("", tag):
            raise source.malformed(line, awaited)
        elif tag == "@%":
            _check_setting(source, line, body)
        elif tag in ("@#", "@+"):
            name, xyz = _point(source, line, tag, body)
            if not on_earth(xyz):
                raise source.unsupported(line, text, "Coordinate type: Cartesian")
            contents.stations.append(Station(name, line, xyz))
            base, awaited = (contents.stations[-1], "@-") if tag == "@+" else (None, "")
        elif tag == "@-" and base:
            baseless += [line] * (not awaited)
            name, vector = _point(source, line, tag, body)
            contents.baselines.append(Baseline(base.id, name, line, vector))
            tags.append(set())
            awaited = "@="
        elif tag == "@=" and awaited:
            contents.baselines[-1].covariance = _covariance(source, line, body)
            awaited = ""
        elif tag in ("@-", "@="):
            raise source.malformed(line, tag)
        elif tag in ("@:", "@;", "@*") and base and tags:
            tags[-1].add(tag)
            if tag == "@*":
                contents.baselines[-1].observed = span(
                    moment(body, "mdy" if "/" in body else "dmy")
                )
    if awaited or (len(tags) > 1 and tags[-1] < set.intersection(*tags[:-1])):
        raise source.cut_off()
    if len(baseless) == 1 and len(tags) > 2:  # the others have, so its base was lost
        raise source.malformed(baseless[0], "@+")
    if "@:" in lengths or "@;" in lengths:
        message = tr("The vectors are taken as mark to mark: antenna heights are not applied.")
        source.note(1, message)
    return contents


def _check_setting(source: Source, line: int, body: str) -> None:
    key, _, value = (part.strip() for part in body.partition(":"))
    allowed = _SETTINGS.get(key.lower())
    if allowed and value.lower() not in [word.lower() for word in allowed]:
        raise source.unsupported(line, f"{key}: {value}", f"{key}: {allowed[0]}")


def _point(source: Source, line: int, tag: str, body: str) -> tuple[str, list[float]]:
    """A name, which may hold spaces or look like a number, and three numbers."""
    words = list(re.finditer(r"\S+", body))
    decimal = [bool(_DECIMAL.fullmatch(word[0])) for word in words]
    firsts = [at for at in range(1, len(words) - 2) if all(decimal[at : at + 3])]
    if not firsts:
        raise source.malformed(line, tag)
    first = next((at for at in firsts if words[at].end() > _NAME_WIDTH), firsts[0])
    if tag != "@#" and len(firsts) > 1 and first != firsts[-1]:
        raise source.malformed(line, tag)
    numbers = source.numbers([word[0] for word in words[first : first + 3]], line)
    return source.station(body[: words[first].start()], line), numbers


def _covariance(source: Source, line: int, body: str) -> list[float]:
    words = re.sub(r"(?<=\d)-", " -", body).split()  # a negative number may touch its neighbour
    if len(words) != 7:
        raise source.malformed(line, "@=")
    if line == source.open_line:
        source.check_last_number(words[1:])
    unit_sigma, *cofactors = source.numbers(words, line)
    return [unit_sigma**2 * cofactor for cofactor in cofactors]
