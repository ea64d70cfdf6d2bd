"""The tables of several files → one survey, in our own columns and units."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Flags, Ints, Texts
from ..errors import name_list
from ..language import tr
from ..monitor import Monitor
from ..network.observations import ANGULAR, Kind, among
from ..tables.baselines import read_baseline_ids, read_enabled, read_ends, require_vectors
from ..tables.cells import Cells, cells_of, factorise, text_of
from ..tables.coordinates import doubt_height_header, refuse_split_angles
from ..tables.correlations import check_distinct, find_baselines
from ..tables.covariances import check_cofactors
from ..tables.epochs import TimeColumns
from ..tables.fields import Fields, raise_all
from ..tables.headers import meaning
from ..tables.ids import IdColumn, IdIndex, fold_id
from ..tables.observations import read_sights, read_values
from ..tables.options import TableOptions
from ..tables.sessions import label_sessions, read_times
from ..tables.stations import read_roles, read_station_ids
from ..tables.table import Survey, Table
from ..tables.vocabulary import BASELINES, COLUMNS, CORRELATIONS, OBSERVATIONS, STATIONS
from .repeats import choose_rows, gather_marks

_GRID = ("x", "y", "z", "easting", "northing")  # without a unit, these are in that of the CRS
_COUNTER = re.compile(r"\D+|\D*\d{1,2}\D?")
_Ids = Mapping[Fields, Texts]


def merge_surveys(surveys: Sequence[Survey], options: TableOptions, monitor: Monitor) -> Survey:
    """One survey, in which each station is listed once and each baseline has its own id."""

    def opened(kind: str, chosen: Mapping[str, str]) -> dict[Survey, Fields]:
        tables: dict[Survey, Table] = {survey: getattr(survey, kind) for survey in surveys}
        return {
            s: Fields(t, kind, chosen, monitor) for s, t in tables.items() if len(t) or t.mapped
        }

    stations = list(opened(STATIONS, options.station_columns).values())
    baselines = opened(BASELINES, options.baseline_columns)
    correlations = opened(CORRELATIONS, {})
    files = list(baselines.values())
    ends = [column for each in map(read_ends, files) for column in (each.start, each.end)]
    sighted = [f for f in opened(OBSERVATIONS, options.observation_columns).values() if len(f)]
    named = [column for fields in sighted for column in read_sights(fields).columns]
    station_table, spellings = _merge_stations(stations, ends + named, monitor)
    old_ids = {fields: read_baseline_ids(fields) for fields in files}
    new_ids = _distinct_ids(old_ids, monitor)
    baseline_table = _stacked([_baseline_table(f, old_ids[f], new_ids[f]) for f in files])
    if files:
        columns = {**baseline_table.columns, **_ends_and_sessions(files, ends, spellings, monitor)}
        baseline_table = replace(baseline_table, columns=columns)
    # Correlations in a file of their own belong to the plain baseline tables.
    plain = [fields for fields in files if not fields.table.mapped] or files
    correlation_tables = [
        _correlation_table(fields, [baselines[s]] if s in baselines else plain, old_ids, new_ids)
        for number, (s, fields) in enumerate(correlations.items())
        if len(fields) or not number  # most are empty, and one of those gives the columns
    ]
    numbered = _distinct_ids({f: read_baseline_ids(f) for f in sighted}, monitor.quiet())
    observation_table = replace(
        _stacked([_observation_table(f, numbered) for f in sighted]),
        faults=tuple(text for survey in surveys for text in survey.observations.faults),
        cautions=tuple(text for survey in surveys for text in survey.observations.cautions),
    )
    raise_all([*stations, *files, *correlations.values(), *sighted])

    def marked(table: Table, parts: list[Fields], chosen: Mapping[str, str]) -> Table:
        return replace(table, mapped=bool(chosen) and not all(f.table.mapped for f in parts))

    return Survey(
        marked(station_table, stations, options.station_columns),
        marked(baseline_table, files, options.baseline_columns),
        _stacked(correlation_tables),
        marked(observation_table, sighted, options.observation_columns),
    )


def _standard_columns(
    fields: Fields, strict: Flags | bool = True, **read: Cells
) -> dict[str, Cells]:
    """Numbers are read before merging, since each file has its own units and decimal mark."""
    if "cxx" in fields:
        check_cofactors(fields)
    columns = {
        name: fields.numbers(name, strict) if column.quantity else fields.column(name)
        for name, column in COLUMNS[fields.kind].items()
        if name in fields and name not in read
    } | read
    for header, cells in fields.extras().items():
        # A spare alias, or a column that the user set aside, must not be taken up afterwards.
        ours = meaning(header, fields.kind)
        rival = ours is not None and (ours[0] != "id" or ours[2].key == "id")
        columns[f"other_{header}" if rival else header] = cells
    return columns


def _files(table: Table) -> Texts:
    return np.full(len(table), table.title, dtype=object) if table.files is None else table.files


def _lines(table: Table) -> Ints:
    return np.zeros(len(table), int) if table.lines is None else table.lines


def _filled(columns: dict[str, Cells], name: str, defaults: Cells) -> None:
    """Give a column its defaults wherever it is empty or absent."""
    given = cells_of(columns.get(name, defaults))
    columns[name] = [cell if text_of(cell) else other for cell, other in zip(given, defaults)]


def _merge_stations(
    tables: list[Fields], ends: list[IdColumn], monitor: Monitor
) -> tuple[Table, dict[str, str]]:
    """The stations; and the spelling of each folded id, unless a file tells such ids apart."""
    ids, roles, parts, distinct = [], [], [], set()
    for fields in tables:
        # An exchange file may list a station again with each of its vectors.
        read = (
            IdColumn.read(fields, "id") if fields.table.mapped else read_station_ids(fields, ends)
        )
        ids += read.texts().tolist()
        roles += read_roles(fields, read.texts().tolist(), ()).tolist()
        distinct |= {key for key, n in Counter(map(fold_id, set(read.names))).items() if n > 1}
        columns = _standard_columns(fields)
        refuse_split_angles(fields)
        doubt_height_header(fields)
        _filled(columns, "source", _files(fields.table))
        parts.append(replace(fields.table, columns=columns))
    table = _stacked(parts)
    keys = [name if fold_id(name) in distinct else fold_id(name) for name in ids]
    origins = [(fields, row) for fields in tables for row in range(len(fields))]
    rows = choose_rows(table, keys, roles, origins, monitor)
    columns = {}
    for name, column in gather_marks(table, keys, rows, monitor).items():
        cells = column[rows] if isinstance(column, np.ndarray) else [column[i] for i in rows]
        holders = [f for f in tables if name in _GRID and name in f]
        holders = [f for f in holders if np.isfinite(f.numbers(name)).any()] or holders
        units = {fields.header(name).unit for fields in holders}
        if len(units) == 1 and "" not in units:
            name, cells = f"{name} ({units.pop()})", np.divide(cells, holders[0].unit_size(name))
        columns[name] = cells
    merged = replace(table, columns=columns, lines=_lines(table)[rows], files=_files(table)[rows])
    return merged, {keys[row]: ids[row] for row in rows if fold_id(ids[row]) not in distinct}


def _distinct_ids(old_ids: _Ids, monitor: Monitor) -> _Ids:
    """The baselines' own ids if all have one and no two are alike; else they are numbered."""
    every = [name for ids in old_ids.values() for name in ids]
    named = ["id" in fields for fields in old_ids if len(fields)]
    if len(set(every)) == len(every) and len(set(named)) < 2:
        return old_ids
    if any(named):
        monitor.note(tr("Baseline ids were repeated, so the baselines are numbered afresh."))
    numbers = np.array(list(map(str, range(1, len(every) + 1))), dtype=object)
    bounds = np.cumsum([len(ids) for ids in old_ids.values()])
    return dict(zip(old_ids, np.split(numbers, bounds[:-1])))


def _baseline_table(fields: Fields, old_ids: Texts, new_ids: Texts) -> Table:
    table = fields.table
    require_vectors(fields)
    columns = {**_standard_columns(fields, read_enabled(fields)), "id": new_ids.tolist()}
    if "id" in fields and len(fields) and new_ids is not old_ids:
        _filled(columns, "source_id", old_ids)
    _filled(columns, "group_id", [table.source] * len(table))
    _filled(columns, "source", _files(table))
    _filled(columns, "line", _lines(table).tolist())
    return replace(table, columns=columns)


def _observation_table(fields: Fields, ids: _Ids) -> Table:
    table, sights = fields.table, read_sights(fields)
    if table.mapped:  # an exchange file's are checked only in a run that uses them
        value, sigma = fields.numbers("value"), fields.numbers("sigma")
    else:
        value, sigma = read_values(fields, sights)
    # Stated, so that no later step doubts the unit again.
    unit = np.where(among(sights.kind, ANGULAR), "deg", "m").tolist()
    columns = _standard_columns(fields, sights.enabled, value=value, sigma=sigma, unit=unit)
    columns["id"] = ids[fields].tolist()
    if len(ids) > 1:  # each file's sets are its own
        number = list(ids).index(fields) + 1
        labels = zip(fields.texts("set_id"), sights.kind == Kind.DIRECTION)
        runs = np.cumsum(np.diff(sights.start.codes, prepend=-1) != 0)
        columns["set_id"] = [
            f"{number}/{label or f'#{run}'}" if label or direction else ""
            for (label, direction), run in zip(labels, runs)
        ]
    _filled(columns, "source", _files(table))
    _filled(columns, "line", _lines(table).tolist())
    return replace(table, columns=columns)


def _ends_and_sessions(
    files: list[Fields], ends: list[IdColumn], spellings: dict[str, str], monitor: Monitor
) -> dict[str, Cells]:
    """The columns that depend on all the files."""
    given = [name for side in (0, 1) for column in ends[side::2] for name in column.texts()]
    names, codes = factorise(given)
    spelt = [spellings.get(fold_id(name), name) for name in names]
    if changed := [f"{name} = {usual}" for name, usual in zip(names, spelt) if name != usual]:
        message = tr("Names that differ only by letter case are taken as one station: {names}.")
        monitor.note(message.format(names=name_list(changed)))
    from_id, to_id = np.array(spelt, dtype=object)[codes].reshape(2, -1).tolist()
    # Sessions by time run across files, but counters such as 1, A or S02 begin again in each.
    named = [fields.texts("session") for fields in files]
    uses = Counter(label for labels in named for label in set(labels))
    if reused := {label for label, n in uses.items() if n > 1 and _COUNTER.fullmatch(label)}:
        message = tr("Several files have a session {names}. Each file's is taken as its own.")
        monitor.note(message.format(names=name_list(sorted(reused))))
        for fields, labels in zip(files, named):
            labels[:] = [f"{fields.table.title} {x}" if x in reused else x for x in labels]
    start, end = factorise(list(map(fold_id, names)))[1][codes].reshape(2, -1)
    spans, days = map(np.concatenate, zip(*map(read_times, files)))
    sessions = label_sessions(np.concatenate(named), start, end, spans, days)
    return {"from_id": from_id, "to_id": to_id, "session": sessions.tolist()}


def _correlation_table(fields: Fields, owners: list[Fields], old_ids: _Ids, new_ids: _Ids) -> Table:
    old, new = (np.array([n for o in owners for n in ids[o]], object) for ids in (old_ids, new_ids))
    columns, index = _standard_columns(fields), IdIndex(old)
    for name in ("row_id", "col_id"):
        rows = find_baselines(fields, name, index, partial=False)
        columns[name] = np.append(new, "")[rows].tolist()
        check_distinct(fields, old, rows)
    return replace(fields.table, columns=columns)


def _stacked(tables: Sequence[Table]) -> Table:
    """Tables one beneath another; each lacks values in the columns of the others."""
    columns: dict[str, Cells] = {}
    for name in dict.fromkeys(name for table in tables for name in table.columns):
        parts = [table.columns.get(name) for table in tables]
        if all(part is None or getattr(part, "dtype", None) == np.float64 for part in parts):
            gaps = [np.full(len(table), np.nan) for table in tables]
            columns[name] = np.concatenate([g if p is None else p for p, g in zip(parts, gaps)])
        else:
            lists = ([None] * len(t) if p is None else cells_of(p) for p, t in zip(parts, tables))
            columns[name] = [cell for cells in lists for cell in cells]
    timed = TimeColumns(columns, sum(map(len, tables)))
    if len(tables) > 1:
        timed.unite()
    return Table(
        name_list(dict.fromkeys(table.source for table in tables), 3) or tr("The input"),
        timed.extras,
        np.concatenate([np.zeros(0, int), *map(_lines, tables)]),
        files=np.concatenate([np.zeros(0, object), *map(_files, tables)]),
    )
