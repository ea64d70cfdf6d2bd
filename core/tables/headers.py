"""Which of our columns a header stands for, and in what unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

from .units import unit_word
from .vocabulary import COLUMNS

_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_SUFFIX = re.compile(r"(.+?)(?:\s+in\s+|[\s_/,]+)([^\s_/,]+)")
_GREEK = str.maketrans(
    {"σ": "sigma", "δ": "d", "∆": "d", "△": "d", "ρ": "rho", "φ": "phi", "λ": "lambda"}
)
# Remarks that leave the meaning of a number as it is; a number is that of a repeated header.
_HARMLESS = re.compile(
    r"|ecef|geocentric|지심|(wgs|grs|itrf|igs|etrs|etrf|nad|gda|kgd|epsg)\d*|1sigma|decimal|\d{1,2}"
)
_LONGEST = 120  # characters; what is longer is a sentence


@dataclass(frozen=True)
class Header:
    """A header taken apart: ``σx [mm]`` has the key ``sigmax`` and the unit ``mm``."""

    text: str
    key: str
    unit: str = ""
    remark: str = ""  # what else stands in brackets
    chosen: bool = False  # named by the user, not guessed

    @cached_property
    def is_plain(self) -> bool:
        """False if a remark may change what the numbers mean, as ``(95%)`` or ``(yards)`` do."""
        return "%" not in self.remark and bool(_HARMLESS.fullmatch(key_of(self.remark)))


@lru_cache(maxsize=4096)
def key_of(text: str) -> str:
    """Text without its case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", _folded(text).translate(_GREEK))


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().strip()


@lru_cache(maxsize=4096)
def parse_header(text: str) -> Header:
    """The name, unit and remark in a header."""
    folded = _folded(text[:_LONGEST])
    name, unit, remarks = _BRACKETS.sub(" ", folded).strip(), "", []
    for inside in _BRACKETS.findall(folded):
        for part in [inside] if unit_word(inside) else re.split("[,;]", inside):
            word = unit_word(re.sub(r"^\s*(in |단위\s*:|units?\s*:)", "", part))
            if word and not unit:
                unit = word
            else:
                remarks.append(part.strip())
    suffix = _SUFFIX.fullmatch(name)
    if suffix and not unit and unit_word(suffix[2]):
        name, unit = suffix[1], unit_word(suffix[2])
    return Header(text, key_of(name), unit, " ".join(remarks))


@cache
def _aliases(kind: str) -> dict[str, tuple[str, int]]:
    table: dict[str, tuple[str, int]] = {}
    for name, column in COLUMNS[kind].items():
        for rank, alias in enumerate(column.aliases):
            table.setdefault(alias, (name, rank))
    return table


@lru_cache(maxsize=4096)
def meaning(text: str, kind: str) -> tuple[str, int, Header] | None:
    """Our name for a header, the rank of the alias that it uses, and its parts."""
    header, aliases = parse_header(text), _aliases(kind)
    remark = key_of(header.remark)
    # The remark may be the telling part, as in “X (north)” and “Height (orthometric)”.
    if not header.is_plain and header.key + remark in aliases:
        header = Header(text, header.key + remark, header.unit)
    if header.key not in aliases:
        return None
    name, rank = aliases[header.key]
    if aliases.get(remark, ("",))[0] == name or (name, remark) in (("lat", "n"), ("lon", "e")):
        header = Header(text, header.key, header.unit)
    return name, rank, header


def candidates(headers: Iterable[str], kind: str) -> dict[str, list[Header]]:
    """For each of our columns, the headers that may stand for it, the likeliest first."""
    headers = list(headers)
    found: dict[str, list[tuple[int, Header]]] = {}
    meanings = [each for each in (meaning(text, kind) for text in headers) if each]
    heights = {header.text.strip()[0] for _, _, header in meanings if header.key == "h"}
    for name, rank, header in meanings:
        # Side by side, h and H are the geodesist's ellipsoidal and orthometric heights.
        if header.key == "h" and {"h", "H"} <= heights and header.text.strip()[0] == "H":
            name, rank = "elevation", len(COLUMNS[kind]["elevation"].aliases)
        found.setdefault(name, []).append((rank, header))
    return {
        name: [header for _, header in sorted(ranked, key=lambda r: (r[0], not r[1].is_plain))]
        for name, ranked in found.items()
    }
