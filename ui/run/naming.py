"""Messages name a parameter as scripts do. The dialog shows only its label, so that is added."""

from __future__ import annotations

import re
from collections.abc import Mapping

# A word of its own, so not a part of a path, a quotation or a command line.
_NAME = re.compile(r"(?<![^\s(])[A-Z][A-Z_]+(?=[,.:;)]{0,2}(?:\s|$)|[가-힣])(?! \()")
_ORDINARY = ("CRS", "TEST", "POWER", "SCALE")  # in a sentence, these are words or stations


def with_labels(labels: Mapping[str, str], text: str) -> str:
    """Each parameter's label, after the first mention of its name.

    >>> with_labels({"FIXED": "Stations to hold"}, "Name one in FIXED. FIXED=A would do.")
    'Name one in FIXED (Stations to hold). FIXED=A would do.'
    >>> with_labels({"FIXED": "Stations to hold"}, "Hold one (by FIXED).")
    'Hold one (by FIXED (Stations to hold)).'
    """
    done = {*_ORDINARY, *(name for name, label in labels.items() if f"{name} ({label})" in text)}

    def labelled(match: re.Match[str]) -> str:
        name = match[0]
        if name in done or name not in labels:
            return name
        done.add(name)
        return f"{name} ({labels[name]})"

    return _NAME.sub(labelled, text)
