"""Latitudes and longitudes in degrees, minutes and seconds."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Floats

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_PARTS = re.compile(
    rf"{_NUMBER}(?:\s*[°˚d도:-]|\s|$)\s*"
    rf"(?:{_NUMBER}(?:\s*['′m분:-]|\s|$)\s*(?:{_NUMBER}\s*(?:\"|”|''|′′|초)?)?)?"
)
_WORDS = {"북위": "N", "남위": "S", "동경": "E", "서경": "W"}


def parse_angle(text: str, hemispheres: str) -> float | None:
    """Degrees from text such as ``37°16'31.8"N``; ``hemispheres`` is ``NS`` or ``EW``."""
    for word, letter in _WORDS.items():
        text = text.replace(word, letter)
    # In 37d16m31.8s the letter means seconds, not south.
    text = re.sub(r"(m\s*[\d.,]+)s", r'\1"', text)
    sign = ""
    if text[:1].upper() in ("+", "-", *hemispheres):
        sign, text = text[0].upper(), text[1:]
    elif text[-1:].upper() in tuple(hemispheres):
        sign, text = text[-1].upper(), text[:-1]
    match = _PARTS.fullmatch(text.strip())
    if not match:
        return None
    parts = [part.replace(",", ".") for part in match.groups() if part]
    if any("." in part for part in parts[:-1]) or any(float(part) > 60 for part in parts[1:]):
        return None
    degrees = sum(float(part) / 60**place for place, part in enumerate(parts))
    return -degrees if sign in ("-", hemispheres[1]) else degrees


def unpack_angles(packed: Floats) -> Floats:
    """Degrees from the calculator's notation DD.MMSSsss; NaN where minutes or seconds pass 59."""
    with np.errstate(invalid="ignore", over="ignore"):
        degrees, rest = np.divmod(np.round(np.abs(packed) * 1e4, 8), 1e4)
        minutes, seconds = np.divmod(rest, 100)
    angle = np.copysign(degrees + minutes / 60 + seconds / 3600, packed)
    return np.where((minutes < 60) & (seconds < 60), angle, np.nan)
