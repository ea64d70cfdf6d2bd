"""The errors that the core raises. Each message names the place and the remedy."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from .language import tr

LISTED = 20  # names or bad rows spelt out in one message


class GnssAdjustError(Exception):
    """Base of all our errors; its text is fit to show to a user."""


class InputError(GnssAdjustError):
    """A file, table or setting cannot be used as it is."""


class DatumError(InputError):
    """The control does not place the whole network."""


class NumericalError(GnssAdjustError):
    """The computation would give unreliable numbers, or would not fit in memory."""


class Cancelled(GnssAdjustError):
    """The user stopped the run."""


def write_error(place: object, error: OSError) -> InputError:
    text = tr(
        "{path} cannot be written ({reason}). Check the folder and its free space, and close the "
        "file in other programs."
    )
    return InputError(text.format(path=place, reason=error.strerror or error))


def name_list(names: Iterable[object], limit: int = LISTED) -> str:
    """Join the first names and count the rest."""
    texts = [str(name) for name in names]
    shown = ", ".join(texts[:limit])
    if len(texts) <= limit:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(texts) - limit)


def raise_problems(problems: Sequence[str], total: int | None = None) -> None:
    """Raise one ``InputError`` for all problems, if any. ``total`` counts those not passed."""
    count = len(problems) if total is None else total
    if count == 1:
        raise InputError(problems[0])
    if count:
        lines = [tr("The input has {count} problems:").format(count=count), *problems[:LISTED]]
        if count > LISTED:
            lines.append(tr("… and {count} more.").format(count=count - LISTED))
        raise InputError("\n".join(lines))
