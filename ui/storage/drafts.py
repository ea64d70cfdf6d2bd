"""Files are drafted beside their place, and all put there together once all are whole."""

from __future__ import annotations

import os
import shutil
import time
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ...core.errors import write_error
from ...core.geodesy.crs import Crs
from ...core.language import tr
from ...core.monitor import LOG, Monitor
from ..layers.content import Column, Content
from . import geopackage
from .places import Place, check_places
from .sinks import write_file

PREFIX = ".gnssadjust-"
_DAY = 86_400  # seconds
_STALE_BESIDE = {".shp": (".qix", ".sbn", ".sbx", ".qpj", ".prj", ".cpg"), ".tab": (".ind",)}


@dataclass
class _Draft:
    """One file to be. Its folder holds it under ``new``, and what it replaces under ``old``."""

    final: Path
    folder: Path
    lock: QLockFile
    places: list[Place] = field(default_factory=list)
    appended: dict[str, bool] = field(default_factory=dict)  # for each table of a GeoPackage
    layers: list[str] = field(default_factory=list)  # that the GeoPackage holds in the end

    @property
    def path(self) -> Path:
        return self.folder / "new" / self.final.name

    def table(self, place: Place) -> str:
        return place.table or geopackage.table_name(self.final.stem)

    def address(self, place: Place) -> str:
        named = place.table or len(self.layers) > 1
        return f"{self.final}|layername={self.table(place)}" if named else str(self.final)

    def files(self) -> list[Path]:
        """All that it replaces or removes."""
        names = [file.name for file in sorted(self.path.parent.iterdir())]
        stale = _STALE_BESIDE.get(self.final.suffix.lower(), ())
        names += [self.final.with_suffix(suffix).name for suffix in stale]
        return [self.final.with_name(name) for name in dict.fromkeys(names)]


class Drafts:
    """Until ``publish``, nothing that the user has is touched."""

    def __init__(self) -> None:
        self._drafts: dict[str, _Draft] = {}

    def __enter__(self) -> Drafts:
        return self

    def __exit__(self, *error: object) -> None:
        for draft in self._drafts.values():
            _discard(draft.folder, draft.lock)

    def add_file(self, place: Place, write: Callable[[Path], object]) -> None:
        with reported(place):
            write(self._start(place).path)

    def add_layer(
        self,
        place: Place,
        shape: str,
        content: Content,
        crs: Crs,
        style: str = "",
        monitor: Monitor = LOG,
    ) -> None:
        """Replaces the file, or in a GeoPackage the one table. Only that keeps ``style`` (QML)."""
        with reported(place):
            draft = self._start(place)
            if place.is_geopackage:
                draft.appended[table := draft.table(place)] = False
                geopackage.add_table(draft.path, table, shape, content, crs, style, monitor)
            else:
                write_file(
                    draft.path, place.table or draft.final.stem, shape, content, crs, monitor
                )

    def add_rows(self, place: Place, columns: Mapping[str, Column], append: bool = False) -> None:
        """A GeoPackage's table without geometry. One that is appended to gains any new columns."""
        with reported(place):
            draft, content = self._start(place), Content("rows", {}, extras=columns)
            draft.appended[table := draft.table(place)] = append
            geopackage.add_table(draft.path, table, "none", content, None, "", LOG)

    def drop(self, place: Place) -> None:
        """Remove a table, if it is there, from a GeoPackage that gets other tables."""
        self._start(place).appended[place.table] = False

    def check(self, inputs: Iterable[Place]) -> None:
        """Refuse if any file that was really made would overwrite an input or another output."""
        written = []
        for draft in self._drafts.values():
            files = [draft.final] if draft.appended else draft.files()
            written += [replace(place, path=file) for place in draft.places for file in files]
        check_places(inputs, written)

    def publish(self, monitor: Monitor = LOG) -> dict[str, str]:
        """Put all in place, or none. Gives each output's path or layer address."""
        # In one order for every run, so that two cannot each wait for the other's file.
        drafts = [draft for _, draft in sorted(self._drafts.items())]
        packages = [draft for draft in drafts if draft.appended]
        with ExitStack() as undo:
            merges = [(draft, _begin(draft, undo, monitor)) for draft in packages]
            for draft in drafts:
                if not draft.appended:
                    _move(draft, undo)
            for draft, merge in sorted(merges, key=lambda pair: pair[1] is None):
                with reported(draft.places[0]):
                    if merge := merge or (None if _claimed(draft) else _begin(draft, undo, LOG)):
                        with closing(merge):
                            merge.commit()
            undo.pop_all()
        return {place.parameter: draft.address(place) for draft in drafts for place in draft.places}

    def _start(self, place: Place) -> _Draft:
        final = Path(os.path.realpath(str(place.path)))  # so that a link stays a link
        if final.exists() and not (final.is_file() and os.access(final, os.W_OK)):
            raise OSError(tr("it is read-only, or not an ordinary file"))
        if (key := os.path.normcase(final)) not in self._drafts:
            _sweep(final.parent)
            # Not mkdtemp: on Windows it hangs in a protected folder, and makes the files private.
            folder = final.with_name(PREFIX + uuid.uuid4().hex[:8])
            folder.mkdir()
            self._drafts[key] = _Draft(final, folder, _lock(folder))
            self._drafts[key].lock.tryLock(0)
            for name in ("new", "old"):
                (folder / name).mkdir()
        self._drafts[key].places.append(place)
        return self._drafts[key]


def _begin(draft: _Draft, undo: ExitStack, monitor: Monitor) -> geopackage.Merge | None:
    """None if there is no GeoPackage to merge into. The draft is then flushed, to become it."""
    with reported(draft.places[0]):
        if not geopackage.is_database(draft.final):
            with draft.path.open("r+b") as file:  # as a plain file, since nothing has it open
                os.fsync(file.fileno())
            return None
        merge = undo.enter_context(closing(geopackage.Merge(draft.final)))
        draft.layers = merge.take(draft.path, draft.appended, monitor)
    return merge


def _claimed(draft: _Draft) -> bool:
    """Make the draft the GeoPackage, unless another run has made one a moment ago."""
    try:
        os.link(draft.path, draft.final)
    except OSError:
        if geopackage.is_database(draft.final):
            return False
        os.replace(draft.path, draft.final)
    return True


def _move(draft: _Draft, undo: ExitStack) -> None:
    """The old files are kept until all is done: Windows may refuse any one of the moves."""
    with reported(draft.places[0]):
        for final in draft.files():
            new, old = (draft.folder / state / final.name for state in ("new", "old"))
            if final.is_file():
                with suppress(OSError):
                    shutil.copymode(final, new)
                    if hasattr(os, "chown"):
                        os.chown(new, -1, final.stat().st_gid)
                os.replace(final, old)
                undo.callback(os.replace, old, final)
            if new.exists():
                os.replace(new, final)
                undo.callback(final.unlink)


def _lock(folder: Path) -> QLockFile:
    lock = QLockFile(str(folder / "lock"))
    lock.setStaleLockTime(0)  # stale only once its process is gone
    return lock


def _sweep(parent: Path) -> None:
    """Remove the drafts of runs that were killed, putting back any file that was moved aside."""
    for folder in parent.glob(f"{PREFIX}*"):
        with suppress(OSError):
            lock, aged = _lock(folder), time.time() - folder.stat().st_mtime > _DAY
            if (aged or (folder / "lock").exists()) and lock.tryLock(0):
                _discard(folder, lock, killed=True)


def _discard(folder: Path, lock: QLockFile, killed: bool = False) -> None:
    with suppress(OSError):
        for old in (folder / "old").iterdir() if killed else ():
            if (folder / "new" / old.name).exists() and not (folder.parent / old.name).exists():
                os.replace(old, folder.parent / old.name)
    lock.unlock()
    shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def reported(place: Place) -> Iterator[None]:
    """Turn a failure to write into a message for the user."""
    try:
        yield
    except OSError as error:
        raise write_error(place.path or place.parameter, error) from None
