"""Wording that several sections share."""

from __future__ import annotations

from ...core.adjustment import Adjustment
from ...core.arrays import Ints
from ...core.language import tr
from ...core.network import Role
from .numerals import percent
from .tables import Column, words


def basis(result: Adjustment) -> str:
    """The sentence without which an accuracy means nothing."""
    if result.a_posteriori:
        text = tr("At {confidence} % confidence, a posteriori.")
    else:
        text = tr("At {confidence} % confidence, a priori.")
    return text.format(confidence=percent(result.settings.confidence))


def variance_kind(result: Adjustment) -> str:
    return tr("a posteriori") if result.a_posteriori else tr("a priori")


def outcome(passed: bool | None) -> str:
    return tr("not tested") if passed is None else tr("passed") if passed else tr("failed")


def roles(title: str, role: Ints) -> Column:
    names: dict[int, str] = {
        Role.FREE: "",
        Role.FIXED: tr("fixed"),
        Role.HORIZONTAL: tr("horizontal"),
        Role.VERTICAL: tr("vertical"),
        Role.WEIGHTED: tr("weighted"),
        Role.DATUM: tr("datum"),
    }
    return words(title, (names[each] for each in role.tolist()))


def no_independent_check() -> str:
    return tr(
        "The model was fitted to these residuals, so a chi-square test passed afterwards "
        "is no independent check."
    )
