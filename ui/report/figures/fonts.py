"""Finding an installed font that can write a text, so that no label shows as empty boxes."""

from __future__ import annotations

from functools import lru_cache

# matplotlib's own font, then the usual Korean ones of Windows, macOS and Linux.
PREFERRED = ("DejaVu Sans", "Malgun Gothic", "Apple SD Gothic", "Noto Sans CJK", "NanumGothic")


def font_for(text: str) -> str | None:
    """The file of a font with every letter of the text, if there is one."""
    return _font_with(frozenset(map(ord, text)))


@lru_cache(maxsize=1024)
def _font_with(letters: frozenset[int]) -> str | None:
    return next((path for path in _installed() if _covers(path, letters)), None)


def _covers(path: str, letters: frozenset[int]) -> bool:
    from matplotlib.ft2font import FT2Font

    try:
        font = FT2Font(path)  # not matplotlib's cached one, which another thread may be using
    except (OSError, RuntimeError):  # its list of fonts outlives the files
        return False
    return all(font.get_char_index(letter) for letter in letters)


def _installed() -> list[str]:
    from matplotlib.font_manager import fontManager

    def rank(name: str) -> tuple[int, int]:
        places = (k for k, family in enumerate(PREFERRED) if name.startswith(family))
        return next(places, len(PREFERRED)), len(name)

    # The "last resort" fonts claim every letter, and draw a box for each.
    fonts = [
        font
        for font in fontManager.ttflist
        if font.style == "normal" and "lastresort" not in font.name.lower().replace(" ", "")
    ]
    fonts.sort(key=lambda font: (font.weight not in (400, "normal", "regular"), rank(font.name)))
    return list(dict.fromkeys(font.fname for font in fonts))
