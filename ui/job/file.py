"""The job's own tables. Their format is a promise: it may grow, and must never change."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.procedure.choices import ACTIONS, SUBJECTS, Choice
from ..layers.content import Column
from ..metadata import version
from ..storage.drafts import Drafts
from ..storage.geopackage import PATIENCE
from ..storage.places import Place
from ..storage.rtree import quoted

FORMAT = 1
OVERVIEW = "overview"  # rename it whenever the panel can no longer show those that are stored
UNDO = "undo"  # an action, whose name is the number of the decision that it takes back
FILE, COMPANION, TABLE, GRID = "file", "companion", "table", "grid"
_NUMBERS = {"float": float, "int": int}


@dataclass(frozen=True)
class Held:
    """An input that the job holds."""

    parameter: str
    kind: str
    folder: int  # equal for files that lay together
    path: str  # the name of that folder, a slash, and the file's name
    sheet: str = ""
    added: str = ""
    data: bytes = field(default=b"", repr=False)

    @property
    def name(self) -> str:
        return self.path.partition("/")[2]


@dataclass(frozen=True)
class Setting:
    value: object
    is_default: bool  # so that a release which lacks the parameter knows whether it matters


@dataclass
class Job:
    path: Path
    run: int = 0  # counts the runs
    settings: dict[str, Setting] = field(default_factory=dict)
    inputs: list[Held] = field(default_factory=list)
    record: list[Choice] = field(default_factory=list)  # every decision and every undoing
    overview: dict[str, Any] = field(default_factory=dict)  # of the latest run; not of the format

    @property
    def choices(self) -> list[Choice]:
        """The decisions that stand."""
        undone = {each.name for each in self.record if each.action == UNDO}
        return [x for x in self.record if x.action != UNDO and str(x.number) not in undone]

    def place(self, table: str) -> Place:
        return Place("OUTPUT_JOB", self.path, table)


def is_job(path: Path) -> bool:
    return any("format" in row for row in read_rows(path, "job", "name"))


def read_job(path: Path, data: bool = True) -> Job:
    """Without ``data``, the inputs are only listed."""
    try:
        with _opened(path) as database:
            return _read(database, path, data)
    except (sqlite3.Error, ValueError, TypeError, KeyError) as error:
        if is_job(path):
            text = tr("The job {path} is damaged ({reason}). Use a copy of it, or start a new job.")
        else:
            text = tr("{path} is not a job. Choose one that the panel or OUTPUT_JOB has written.")
        raise InputError(text.format(path=path, reason=error)) from None


def read_rows(path: Path, table: str, *columns: str) -> list[tuple[Any, ...]]:
    """Some columns of a table: none if there is no such table, and None for a missing column."""
    with suppress(sqlite3.Error), _opened(path) as database:
        known = {row[1] for row in database.execute(f"PRAGMA table_info({quoted(table)})")}
        listed = ", ".join(quoted(name) if name in known else "NULL" for name in columns)
        return database.execute(f"SELECT {listed} FROM {quoted(table)} ORDER BY fid").fetchall()  # nosec B608
    return []


def too_new(path: Path, what: str) -> InputError:
    text = tr("The job {path} needs a newer release of the plugin ({what}). Update the plugin.")
    return InputError(text.format(path=path.name, what=what))


def draft_job(drafts: Drafts, job: Job, before: Job | None = None) -> None:
    """Draft the job's own tables, or what has changed in them since ``before``."""
    facts = {"format": FORMAT, "release": version(), "run": job.run}
    facts[OVERVIEW] = json.dumps(job.overview, ensure_ascii=False)
    columns = {"name": list(facts), "value": [str(value) for value in facts.values()]}
    drafts.add_rows(job.place("job"), columns)
    if before is None or job.settings != before.settings:
        settings = job.settings.values()
        drafts.add_rows(
            job.place("job_settings"),
            {
                "parameter": list(job.settings),
                "value": [json.dumps(each.value, ensure_ascii=False) for each in settings],
                "is_default": np.array([each.is_default for each in settings], int),
            },
        )
    if before is None or job.inputs != before.inputs:
        drafts.add_rows(job.place("job_inputs"), _columns(Held, job.inputs))
    fresh = job.record[len(before.record) if before else 0 :]
    if before is None or fresh:
        drafts.add_rows(job.place("job_decisions"), _columns(Choice, fresh), append=bool(before))


def start_job(path: Path) -> None:
    """An empty job, to which ``runjob`` can add files."""
    with Drafts() as drafts:
        draft_job(drafts, Job(path))
        drafts.publish()


def make_whole(path: Path) -> None:
    """While QGIS has a GeoPackage open, changes may lie in a file beside it, never mailed."""
    with suppress(sqlite3.Error), closing(sqlite3.connect(path, timeout=2)) as database:
        database.execute("PRAGMA wal_checkpoint(TRUNCATE)")


@contextmanager
def _opened(path: Path) -> Iterator[sqlite3.Connection]:
    if not path.is_file():  # which SQLite would create
        raise sqlite3.Error(path)
    with closing(sqlite3.connect(path, timeout=PATIENCE)) as database:
        database.execute("BEGIN")  # so that all tables are of one run
        yield database


def _read(database: sqlite3.Connection, path: Path, data: bool) -> Job:
    facts = dict(database.execute("SELECT name, value FROM job"))
    if int(facts["format"]) > FORMAT:
        what = tr("its format is {format}, written by release {release}")
        raise too_new(path, what.format(format=facts["format"], release=facts.get("release", "?")))
    job = Job(path, int(facts.get("run", 0)))
    job.overview = json.loads(facts.get(OVERVIEW, "{}"))
    query = "SELECT parameter, value, is_default FROM job_settings ORDER BY fid"
    for name, value, is_default in database.execute(query):
        job.settings[name] = Setting(json.loads(value), bool(is_default))
    job.inputs = [
        Held(**row) for row in _rows(database, "job_inputs", Held, "" if data else "data")
    ]
    job.record = [Choice(**row) for row in _rows(database, "job_decisions", Choice)]
    strange = {each.kind for each in job.inputs} - {FILE, COMPANION, TABLE, GRID}
    strange |= {each.action for each in job.choices} - set(ACTIONS)
    strange |= {each.subject for each in job.choices} - set(SUBJECTS)
    if strange:
        raise too_new(path, ", ".join(sorted(strange)))
    return job


def _rows(
    database: sqlite3.Connection, table: str, kind: type, leave: str = ""
) -> Iterator[dict[str, Any]]:
    """A column that is absent or empty takes its default."""
    stored = {row[1] for row in database.execute(f"PRAGMA table_info({table})")}
    names = [each.name for each in fields(kind) if each.name in stored - {leave}]
    query = f"SELECT {', '.join(map(quoted, names))} FROM {table} ORDER BY fid"  # nosec B608
    for row in database.execute(query):
        yield {name: cell for name, cell in zip(names, row) if cell is not None}


def _columns(kind: type, rows: Sequence[object]) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for each in fields(kind):
        cells, number = [getattr(row, each.name) for row in rows], _NUMBERS.get(str(each.type))
        columns[each.name] = np.array(cells, number) if number else cells
    return columns
