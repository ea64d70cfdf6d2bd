"""Columns that resemble ours and are not read, which the user should hear of."""

from __future__ import annotations

import re
from difflib import get_close_matches

from ..errors import name_list
from ..language import tr
from .fields import Fields
from .headers import parse_header
from .vocabulary import BASELINES, COLUMNS

_ERROR = "s|sd|sig|sigma|std|stdev|stddev|rms|err|c|cov|covar|covariance|var|q|k|p|r|rho|cor|corr"
# What a header may look like, and the columns of which one would make it needless.
_PATTERNS = (
    (rf"({_ERROR})d?(xy|xz|yz|yx|zx|zy|en|ne|eu|ue|nu|un|12|13|23)", ("cxy", "rxy", "sdxy")),
    (rf"({_ERROR})d?([xyzenuhv]|xx|yy|zz)|d?[xyzenu]({_ERROR})", ("cxx", "sx", "sigma_e")),
)
_PLACES = ("lat", "lon", "easting", "northing", "h", "elevation")  # needless beside x, y and z
_ANTENNA = re.compile(r"(from|to|base|rover)?(antenna|ant|arp)(height|ht|h)\w*|\w*안테나고")


def _is_blank(fields: Fields, name: str) -> bool:
    return name == "session" and not any(fields.texts(name))  # as an import leaves it


def name_look_alikes(fields: Fields) -> None:
    """Warn of the user's own columns that may be meant as one that the table lacks."""
    aliases = {
        alias: name
        for name, column in COLUMNS[fields.kind].items()
        if name != "id" and (name not in fields or _is_blank(fields, name))
        for alias in column.aliases
        if len(alias) > 4
    }
    found = []
    for text in fields.unread():
        key = parse_header(text).key
        # A slip of the keys, or a word more.
        like = get_close_matches(key, aliases, 1, 0.86) or [a for a in aliases if key.startswith(a)]
        if like and not ("x" in fields and aliases[like[0]] in _PLACES):
            found.append(f"{text} ({aliases[like[0]]}?)")
        elif any(
            re.fullmatch(p, key) and not any(n in fields for n in ours) for p, ours in _PATTERNS
        ):
            found.append(text)
        elif fields.kind == BASELINES and _ANTENNA.fullmatch(key):
            message = tr("column {column} is not applied: vectors are taken as mark to mark.")
            fields.note(message.format(column=text))
    if found:
        message = tr(
            "these columns look like ours, but are not read: {columns}. To use one, rename it or "
            "name it in {setting}."
        )
        fields.warn(message.format(columns=name_list(found), setting=fields.setting))
