"""Running the core on a Python thread of its own, while the caller relays log and progress.

pyproj 3.7 crashes on threads that Python did not start, such as the toolbox's.
"""

from __future__ import annotations

import gc
import queue
import threading
import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import TypeVar

from qgis.core import QgsProcessingFeedback

from ...core.errors import Cancelled, GnssAdjustError, NumericalError
from ...core.language import tr
from ...core.monitor import Monitor
from .naming import with_labels

Result = TypeVar("Result")


class Log(Monitor):
    """Collects messages on any thread, and hands them to QGIS only on the one that made it."""

    def __init__(self, feedback: QgsProcessingFeedback, labels: Mapping[str, str]) -> None:
        self.labelled = partial(with_labels, labels)
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.files: dict[Path, None] = {}  # that hold input
        self._feedback, self._owner = feedback, threading.get_ident()
        self._waiting: queue.SimpleQueue[tuple[bool, str]] = queue.SimpleQueue()
        self._fraction, self._cancelled = 0.0, False

    def note(self, text: str) -> None:
        self._add(self.notes, text)

    def warn(self, text: str) -> None:
        self._add(self.warnings, text)

    def uses(self, path: Path) -> None:
        self.files[path] = None

    def tick(self, fraction: float | None = None) -> None:
        self._fraction = max(self._fraction, fraction or 0.0)
        self.relay()
        if self._cancelled:
            raise Cancelled

    def relay(self) -> None:
        if threading.get_ident() != self._owner:
            return
        while not self._waiting.empty():
            warning, text = self._waiting.get()
            (self._feedback.pushWarning if warning else self._feedback.pushInfo)(text)
        self._feedback.setProgress(100 * self._fraction)
        self._cancelled = self._feedback.isCanceled()

    def _add(self, record: list[str], text: str) -> None:
        if (text := self.labelled(text)) not in record:
            record.append(text)
            self._waiting.put((record is self.warnings, text))
            self.relay()


@contextmanager
def without_collector() -> Iterator[None]:
    """Put off Python's search for cycles, which would go through QGIS's objects and every cell of
    a layer time and again. The core's arrays are in no cycle, and are freed without it."""
    with ExitStack() as after:
        if gc.isenabled():  # or else another run has seen to it, and will undo it
            gc.disable()
            after.callback(gc.enable)
        yield


def run_apart(work: Callable[[], Result], log: Log) -> Result:
    results: list[Result] = []
    errors: list[GnssAdjustError] = []

    def guarded() -> None:
        # Only an error's text may leave this thread: its traceback can hold pyproj objects.
        try:
            results.append(work())
        except GnssAdjustError as error:
            errors.append(type(error)(str(error)))
        except MemoryError:
            text = tr(
                "The computer ran out of memory. Close other programs, or adjust the network in "
                "parts."
            )
            errors.append(NumericalError(text))
        except Exception:
            text = tr(
                "This is a fault of the plugin, not of your data. Please report it with this text:"
            )
            errors.append(GnssAdjustError(f"{text}\n{traceback.format_exc()}"))

    log.tick()
    thread = threading.Thread(target=guarded, name="gnssadjust")
    thread.start()
    while thread.is_alive():
        thread.join(0.1)
        log.relay()
    if errors:
        raise errors[0]
    return results[0]
