"""A text table or a workbook → its tables of stations, baselines and correlations."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from ...errors import InputError
from ...language import tr
from ...monitor import Monitor
from ...tables.fields import no_column
from ...tables.headers import candidates, key_of, parse_header
from ...tables.options import TableOptions
from ...tables.table import Survey, Table
from ...tables.vocabulary import BASELINES, CORRELATIONS, OBSERVATIONS, STATIONS
from ..decoding import decode
from .delimited import parse_text
from .heading import KINDS, kind_of
from .separators import find_layout
from .sheets import read_workbook
from .workbook import is_workbook

_FORMS = (
    (BASELINES, ("from_id", "to_id", "dx", "dy", "dz")),
    (STATIONS, ("id", "x", "y", "z")),
    (STATIONS, ("id", "lat", "lon")),
    (STATIONS, ("id", "easting", "northing")),
)


class NearlyATable(InputError):
    """A table has some of our columns, but not enough to tell what it holds."""


def _kind(headers: Iterable[str], options: TableOptions) -> str:
    """The kind of a table, allowing for the columns that the user has named."""
    headers = list(headers)
    keys = {key for text in headers for key in (key_of(text), parse_header(text).key)}

    def named(chosen: Mapping[str, str]) -> list[str]:
        return [name for name, header in chosen.items() if key_of(header) in keys]

    if kind_of(headers + named(options.observation_columns)) == OBSERVATIONS:
        return OBSERVATIONS
    if kind_of(headers + named(options.baseline_columns)) == BASELINES:
        return BASELINES
    return kind_of(headers + named(options.station_columns))


def recognise(
    data: bytes, source: str, encoding: str, options: TableOptions, monitor: Monitor
) -> Callable[[], list[Table]]:
    """What gives a file's tables. Faults in their rows are left for that call."""
    if is_workbook(data):
        tables = read_workbook(data, source, KINDS, monitor)
        if any(_kind(table.columns, options) for table in tables):
            return lambda: tables
        headers = [list(table.columns) for table in tables]
    else:
        text = decode(data, source, encoding)
        _, heading, _ = layout = find_layout(text, source, KINDS)
        if _kind(heading.cells, options) and not heading.is_prose:
            if not text.isascii():
                decode(data, source, encoding, monitor)  # aloud
            return lambda: [parse_text(text, source, layout, KINDS[0], monitor)]
        headers = [] if heading.is_prose else [heading.cells]
    _refuse_near_miss(headers, source)
    message = tr(
        "{source} is neither a known exchange format nor a table of stations (id and a position) "
        "or baselines (from_id, to_id, dx, dy, dz). Check its header, or name its columns in "
        "STATION_COLUMNS or BASELINE_COLUMNS."
    )
    raise InputError(message.format(source=source))


def _refuse_near_miss(tables: list[list[str]], source: str) -> None:
    forms = [
        (sum(name in ours for name in form) - 0.1 * len(form), ours, form, kind, headers)
        for headers in tables
        for kind, form in _FORMS
        for ours in [candidates(headers, kind)]
    ]
    if forms and (best := max(forms, key=lambda form: form[0]))[0] > 1:
        _, ours, form, kind, headers = best
        missing = [name for name in form if name not in ours]
        setting = "STATION_COLUMNS" if kind == STATIONS else "BASELINE_COLUMNS"
        raise NearlyATable(f"{source}: {no_column(missing, setting, headers)}")


def surveys_in(
    tables: list[Table], source: str, options: TableOptions, monitor: Monitor
) -> list[Survey]:
    """A file's tables. A workbook's correlations stay with its baselines."""
    by_kind: dict[str, list[Table]] = {kind: [] for kind in KINDS}
    for table in tables:
        kind = _kind(table.columns, options)
        if kind:
            by_kind[kind].append(table)
            monitor.note(tr("{source}: {count} rows.").format(source=table.title, count=len(table)))
        else:
            message = tr("These files hold no stations or baselines, and are skipped: {names}.")
            monitor.note(message.format(names=table.title))
    empty = Table(source)
    surveys = [
        replace(Survey(empty, empty, empty), **{kind: table})
        for kind in KINDS
        for table in by_kind[kind]
    ]
    if len(by_kind[BASELINES]) == len(by_kind[CORRELATIONS]) == 1:
        surveys[0] = replace(surveys[0], correlations=by_kind[CORRELATIONS][0])
        surveys.pop(1 + len(by_kind[STATIONS]))
    return surveys
