"""Trimble Data Exchange Format: ``[Section]`` headings over ``Key=field:field`` lines."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from math import nan

from ....language import tr
from ....tables.dates import moment
from ..contents import Baseline, Contents, Station, rejected, span
from ..lines import Source

_METRES = ("meters", "metres", "meter", "metre", "m")
_SETTINGS = {
    "gpsvectors": ("MarkToMark",),
    "coordinateunits": _METRES,
    "elevationheightunits": _METRES,
    "distanceunits": _METRES,
    "angularunits": ("degrees",),
}


def recognises(head: str) -> bool:
    section = "[" in head and re.search(r"(?im)^[ \t]*\[(General|Stations|GPS)\][ \t]*$", head)
    key = r"(?im)^[ \t]*(GPSVectors *=|ProjCoordinateSystem *=|(Vector|Station) *= *\d+\W)"
    return bool(section and re.search(key, head))


def read(source: Source) -> Contents:
    contents = Contents(source)
    settings = {"separator": ":", "missingvalue": "?"}
    sections, keyed_in, width = [""], [], 0
    widths: dict[str, dict[int, int]] = defaultdict(dict)
    for line, text in source.lines():
        text = text.strip()
        if text.startswith("[") and text.endswith("]"):
            sections.append(text[1:-1].strip().lower())
            continue
        if not sections[-1] or text.startswith(("#", ";", "//")):
            continue
        key, equals, value = (part.strip() for part in text.partition("="))
        if not equals or re.search(r"(Vector|Station|LLCoord)=\d", value):  # or two lines joined
            raise source.malformed(line, key)
        if sections[-1] == "general":
            _check_setting(source, line, key, value)
            settings[key.lower()] = value
            continue
        fields = [field.strip() for field in value.split(settings["separator"] or "\t")]
        fields = ["" if field == settings["missingvalue"] else field for field in fields]
        widths[key][line] = len(fields)
        if key.lower() == "vector":
            if line == source.open_line and len(fields) < width:
                raise source.cut_off()
            width = len(fields)
            contents.baselines.append(_vector(source, line, fields))
        elif key.lower() == "station":
            contents.stations.append(_station(source, line, key, fields, grid=True))
        elif key.lower() == "llcoord" and sections[-1] == "keyed in coordinates":
            keyed_in.append(_station(source, line, key, fields, grid=False))
        elif sections[-1] == "gps" and not key.isalpha():
            raise source.malformed(line, "Vector")
        else:
            contents.skipped[key] += 1
    for key in ("Vector", "Station", "LLCoord"):
        # A lost field or separator shifts the numbers after it.
        counts = Counter(widths[key].values())
        for line, count in widths[key].items():
            if counts[count] == 1 and (counts[count + 1] or counts[count - 1] > 1):
                raise source.malformed(line, key)
    _check_ending(source, sections)
    # A keyed-in position is the published one, where the project's own may be metres off.
    contents.stations[:0] = keyed_in
    return contents


def _check_setting(source: Source, line: int, key: str, value: str) -> None:
    allowed = _SETTINGS.get(key.lower())
    if allowed and value.lower() not in [word.lower() for word in allowed]:
        if line == source.open_line:
            raise source.cut_off()
        raise source.unsupported(line, f"{key}={value}", f"{key}={allowed[0]}")


def _check_ending(source: Source, sections: list[str]) -> None:
    if sections[-1] == "gps" and "observed coordinates" in sections:
        # An export that writes its empty sections has more of them after the vectors.
        if not re.search(r"\n[ \t]*\n\s*\Z", source.text[-200:]):
            raise source.cut_off()
    elif "gps" not in sections and source.open_line:
        raise source.open_ending()
    elif sections[-1] == "gps" or "gps" not in sections:
        source.doubt_ending()


def _vector(source: Source, line: int, fields: list[str]) -> Baseline:
    if len(fields) < 13:
        raise source.malformed(line, "Vector")
    if line == source.open_line and len(fields) == 13:
        source.check_last_number(fields[7:])
    values = source.numbers(fields[4:13], line)
    fields = fields + [""] * 14
    state = fields[23].upper()
    if state not in ("", "E", "D"):
        message = tr("The flag “{flag}” is not known, so the baseline is used. Check it.")
        source.warn(line, message.format(flag=fields[23]))
    return Baseline(
        source.station(fields[2], line),
        source.station(fields[3], line),
        line,
        values[:3],
        values[3:],
        reason=rejected(state) if state == "D" else "",
        observed=span(*(moment(" ".join(fields[at : at + 2]), "dmy") for at in (19, 21))),
        floating=bool(re.search(r"(?i)float|code|dgps", fields[26])),
    )


def _station(source: Source, line: int, key: str, fields: list[str], grid: bool) -> Station:
    if len(fields) < 6:
        raise source.malformed(line, key)
    wanted = [*fields[5:9], "", "", ""][:4] if grid else [fields[5], "", "", ""]
    height, north, east, elevation = (source.number(f, line) if f else nan for f in wanted)
    lat, lon = _angle(source, line, fields[3], "NS", 90), _angle(source, line, fields[4], "EW", 360)
    return Station(
        source.station(fields[2], line),
        line,
        geodetic=(lat, lon, height),
        elevation=elevation,
        grid=(nan, nan) if fields[3] else (east, north),
    )


def _angle(source: Source, line: int, text: str, sides: str, limit: float) -> float:
    if not text:
        return nan
    if text[-1].upper() not in sides:
        return source.angle([text], line, limit)
    return source.angle([text[:-1]], line, limit) * (1 if text[-1].upper() == sides[0] else -1)
