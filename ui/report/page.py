"""The report as it is being written: numbered sections, tables and figures, from plain text."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.verdict.findings import Kind, Verdict
from . import markup
from .figures.sheet import Sheet, can_draw, png
from .run import Run
from .tables import COMPLETE, SHORT, Column, statistics


class Whole(NamedTuple):
    total: int
    limit: int
    pointer: str
    shown: int  # where that is not the number of rows


class Page:
    def __init__(self, run: Run, verdict: Verdict, monitor: Monitor, small: bool) -> None:
        self.run, self._monitor, self.small = run, monitor, small
        self.verdict = verdict
        self.said: set[str] = set()  # sentences that the log need not repeat
        self.has_figures = can_draw()
        self._parts: list[str | Future[str]] = []
        self._aside = ThreadPoolExecutor(1)  # whose thread ends with the page
        self._titles: list[str] = []
        self._contents_at = self._tables = self._figures = 0

    def masthead(self, subtitle: str) -> None:
        self._parts.append(markup.element("h1", self.run.title))
        self._parts.append(markup.element("p", subtitle, "subtitle"))

    def banner(self, kind: str, word: str, sentence: str) -> None:
        self.said.add(sentence)
        self._parts.append(markup.banner(kind, word, sentence))

    def section(self, title: str) -> None:
        self._monitor.tick()
        self._contents_at = self._contents_at or len(self._parts)
        self._titles.append(title)
        self._parts.append(markup.heading(len(self._titles), title))

    def subheading(self, title: str) -> None:
        self._parts.append(markup.element("h3", title))

    def paragraph(self, *sentences: str) -> None:
        self.said.update(sentences)
        if any(sentences):
            self._parts.append(markup.element("p", _joined(sentences)))

    def command(self, introduction: str, line: str) -> None:
        parts = markup.element("p", introduction), markup.element("p", line, "command")
        self._parts.append(markup.together(*parts))

    def bullets(self, items: Sequence[str], leads: Sequence[str] = ()) -> None:
        self.said.update(items)
        if items:
            self._parts.append(markup.bullets(items, leads))

    def facts(self, caption: str, rows: Iterable[tuple[str, str]]) -> None:
        above = self._table_caption(caption) if caption else ""
        self._parts.append(markup.together(above, markup.facts(rows)))

    def signatures(self) -> None:
        roles, hint = (tr("Surveyed by"), tr("Checked by")), tr("Name, signature and date")
        self._parts.append(markup.signatures(roles, hint))

    def whole(self, total: int, output: str = "", limit: int = COMPLETE, shown: int = 0) -> Whole:
        """For a table that may be cut: its full size, and the output that holds all of it."""
        place = self.run.outputs.get(output)
        if place:
            pointer = tr("All are in {place}.").format(place=place)
        else:
            pointer = "" if place is None else tr("For all, ask for the output {name}.")
            pointer = pointer.format(name=output)
        return Whole(total, limit, pointer, shown)

    def table(
        self,
        caption: str,
        columns: Sequence[Column],
        *,
        note: str = "",
        marked: Flags | bool = False,
        whole: Whole | None = None,
        headings: Sequence[str] = (),
    ) -> None:
        """A table, unless it has no rows."""
        count = len(columns[0].cells)
        if not count:
            return
        self._monitor.tick()
        if whole and whole.total > (shown := whole.shown or count):
            text = tr("Shown: {count} of {total}; this list is complete only up to {limit}.")
            cut = text.format(count=shown, total=whole.total, limit=whole.limit)
            note = _joined([note, cut, whole.pointer])
        body = markup.table(columns, np.broadcast_to(marked, count).tolist(), headings)
        parts = [self._table_caption(caption), body]
        if note:
            parts.append(markup.element("p", note, "note"))
        self._parts.extend(
            [markup.together(*parts)] if count + len(headings) <= SHORT // 2 else parts
        )

    def figure(self, caption: str, draw: Callable[..., None], *data: object) -> None:
        """The figure that ``draw(sheet, *data)`` makes."""
        gc.collect(0)  # the last figure is a cycle, and a run has put the collector off
        self._monitor.tick()
        if not self.has_figures:
            return
        sheet = Sheet(
            self.run.crs, any(each.kind == Kind.OUTLIERS for each in self.verdict.findings)
        )
        draw(sheet, *data)
        self._figures += 1
        label = tr("Figure {number}.").format(number=self._figures)
        below = markup.caption(label, _joined([caption, *sheet.remarks]), "below")
        pixels = sheet.pixels()
        self._parts.append(
            self._aside.submit(lambda: markup.together(markup.image(png(pixels), caption), below))
        )

    def chart(self, caption: str, draw: Callable[..., None], *data: object) -> None:
        """A figure that a small job does without."""
        if not self.small:
            self.figure(caption, draw, *data)

    def statistics(
        self, caption: str, quantities: Sequence[tuple[str, str, Floats]], note: str = ""
    ) -> None:
        """A table that a small job does without."""
        if not self.small:
            self.table(caption, statistics(quantities), note=note)

    def html(self) -> str:
        front = [markup.contents(tr("Contents"), self._titles)]
        if not self.has_figures:
            text = tr(
                "This report has no figures, because the Python package matplotlib is missing. "
                "Install it for the Python of QGIS, and run again."
            )
            front.append(markup.element("p", text, "note"))
        body = [part if isinstance(part, str) else part.result() for part in self._parts]
        body[self._contents_at : self._contents_at] = front
        title = " · ".join(filter(None, [self.run.title, self.run.value("PROJECT")]))
        return markup.document(title, self.run.language, body)

    def _table_caption(self, text: str) -> str:
        self._tables += 1
        return markup.caption(tr("Table {number}.").format(number=self._tables), text, "above")


def _joined(sentences: Iterable[str]) -> str:
    return " ".join(filter(None, sentences))
