"""Translation of user-visible text, without a dependency on Qt."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] | None = None


def tr(text: str) -> str:
    """Translate a string literal. Format the result, never the argument."""
    return _translate(text) if _translate else text


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Route ``tr`` through a function; ``None`` restores English."""
    global _translate
    _translate = translate
