"""The lists of a job's baselines, stations and decisions, each with its buttons."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial
from operator import attrgetter
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QShowEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QMenu, QPushButton, QWidget

from ...core.language import tr
from .records import Baseline, Observation, Offer, Records, Station, ends
from .widgets import COLOURS, STRETCH, button, column, label, row, search_box, table_view, tip

_TOP = QModelIndex()
_ROLES = Qt.ItemDataRole
_PLACES = {"easting": 3, "northing": 3, "lat": 8, "lon": 8, "h": 3, "elevation": 3}  # decimals


class Heading(NamedTuple):
    title: str
    value: Callable[[Any], object]
    decimals: int | None = None  # None for text
    tip: str = ""


class Rows(QAbstractTableModel):
    """Sorts and filters by itself, which a proxy model would do slowly on a large job."""

    def __init__(self, headings: list[Heading], standing_out: Callable[[Any], bool]) -> None:
        super().__init__()
        self._headings, self._standing_out = headings, standing_out
        self._records: Sequence[Any] = ()
        self._usual: list[int] = []
        self._order, self._sought = (-1, False), ""
        self.shown: list[int] = []

    def fill(self, records: Sequence[Any], order: list[int]) -> None:
        self._records, self._usual = records, order
        self._arrange()

    def seek(self, text: str) -> None:
        self._sought = text.casefold()
        self._arrange()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = column, order == Qt.SortOrder.DescendingOrder
        self._arrange()

    def rowCount(self, parent: QModelIndex = _TOP) -> int:
        return 0 if parent.isValid() else len(self.shown)

    def columnCount(self, parent: QModelIndex = _TOP) -> int:
        return len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        heading = self._headings[section]
        return {_ROLES.DisplayRole: heading.title, _ROLES.ToolTipRole: heading.tip}.get(role)

    def data(self, index: QModelIndex, role: int = 0) -> object:
        record, heading = self._records[self.shown[index.row()]], self._headings[index.column()]
        if role == _ROLES.DisplayRole:
            value = heading.value(record)
            plain = value is None or heading.decimals is None
            return value if plain else f"{value:.{heading.decimals}f}"
        if role == _ROLES.TextAlignmentRole and heading.decimals is not None:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == _ROLES.ForegroundRole and self._standing_out(record):
            return QColor(COLOURS["failed"])
        return None

    def _arrange(self) -> None:
        self.beginResetModel()
        rows, (number, reverse) = self._usual, self._order
        texts = [each.value for each in self._headings if each.decimals is None]
        for word in self._sought.split():
            rows = [
                k for k in rows if any(word in str(x(self._records[k])).casefold() for x in texts)
            ]
        if number >= 0:
            values = {k: self._headings[number].value(self._records[k]) for k in rows}
            rows = sorted(rows, key=lambda k: _rank(values[k]), reverse=reverse)
        self.shown = rows
        self.endResetModel()


def _rank(value: Any) -> tuple[int, float, str]:
    """Empty cells, numbers (also ids such as 9 and 10), and then words."""
    if isinstance(value, str) and not value.isdecimal():
        return 2, 0, value.casefold()
    return (0, 0, "") if value is None else (1, float(value), "")


class Listing(QWidget):
    """A table, what is known of its chosen row, and a button for each thing to decide."""

    looked_at = pyqtSignal(list, bool)  # rows, and whether to zoom to them
    decided = pyqtSignal(dict)

    def __init__(self, name: str, model: Rows, verbs: list[str]) -> None:
        super().__init__()
        self.model, self.view, self._about = model, table_view(name), label()
        self.records: Records | None = None
        self._fitted = True
        self.view.setModel(model)
        self.view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.view.setSortingEnabled(True)
        self.view.selectionModel().selectionChanged.connect(self._chosen)
        self.view.doubleClicked.connect(lambda: self.looked_at.emit(self.rows(), True))
        model.modelReset.connect(self._offer)
        self._search = search_box(model.seek)
        self._buttons = [
            button(verb, partial(self._decide, number), f"{name}-{number}")
            for number, verb in enumerate(verbs)
        ]
        self._more = QPushButton(tr("Occupations"))
        self._more.setObjectName(f"{name}-occupations")
        self._more.setMenu(QMenu(self._more))
        self._more.menu().aboutToShow.connect(self._list_occupations)
        layout = column(
            self._search, self.view, self._about, row(*self._buttons, self._more, STRETCH)
        )
        layout.setContentsMargins(6, 6, 6, 6)
        self.setLayout(layout)

    def fill(self, records: Records) -> None:
        place, self.records = self.view.verticalScrollBar().value(), records
        self.model.fill(*self.listed(records))
        self._fitted = False
        self._fit_columns()
        self.view.verticalScrollBar().setValue(place)

    def showEvent(self, event: QShowEvent) -> None:
        self._fit_columns()

    def rows(self) -> list[int]:
        spans = self.view.selectionModel().selection()
        return [self.model.shown[k] for each in spans for k in range(each.top(), each.bottom() + 1)]

    def select(self, number: int) -> None:
        if number not in self.model.shown:
            self._search.clear()
        self.view.selectRow(place := self.model.shown.index(number))
        self.view.scrollTo(self.model.index(place, 0))

    def listed(self, records: Records) -> tuple[Sequence[Any], list[int]]:
        """The records, and their order until the user sorts them."""
        raise NotImplementedError

    def offers(self, records: Records, rows: list[int]) -> list[Offer]:
        raise NotImplementedError

    def about(self, records: Records, number: int) -> str:
        return ""

    def occupations(self, records: Records, number: int) -> list[Offer]:
        return []

    def _fit_columns(self) -> None:
        """Only once the list is seen, as it asks for hundreds of cells."""
        if self.isVisible() and not self._fitted:
            self._fitted = True
            self.view.resizeColumnsToContents()

    def _chosen(self) -> None:
        self._offer()
        self.looked_at.emit(self.rows(), False)

    def _offer(self) -> None:
        if self.records is None:
            return
        rows = self.rows()
        for each, (_, decision) in zip(self._buttons, self.offers(self.records, rows)):
            each.setEnabled(bool(decision))
        self._more.setEnabled(len(rows) == 1 and bool(self.occupations(self.records, rows[0])))
        self._about.setText(self.about(self.records, rows[0]) if len(rows) == 1 else "")
        self._about.setVisible(bool(self._about.text()))

    def _decide(self, number: int) -> None:
        if self.records is not None:
            self.decided.emit(self.offers(self.records, self.rows())[number][1])

    def _list_occupations(self) -> None:
        self._more.menu().clear()
        if self.records is not None:
            offers = self.occupations(self.records, self.rows()[0])
            add_offers(self._more.menu(), offers, self.decided.emit)


def add_offers(menu: QMenu, offers: list[Offer], decide: Callable[[dict], object]) -> None:
    for text, decision in offers:
        if decision:
            menu.addAction(text.replace("&", "&&"), partial(decide, decision))


class Baselines(Listing):
    def __init__(self) -> None:
        def state(each: Baseline) -> str:
            return tr("off") if not each.enabled else tr("occupation off") if each.off_mark else ""

        def residual(each: Baseline) -> float | None:
            parts = [part for part in (each.ve, each.vn, each.vu) if part is not None]
            return 1e3 * math.hypot(*parts) if parts else None

        headings = [
            Heading(tr("Id"), lambda x: x.id),
            Heading(tr("Stations"), ends),
            Heading("mm", residual, 1, tr("Length of the residual")),
            Heading(
                tr("Test"), lambda x: x.tau_ratio, 2, tr("Largest tau over its critical value")
            ),
            Heading(tr("State"), state),
            Heading(tr("Session"), lambda x: x.session),
        ]
        model = Rows(headings, lambda x: bool(state(x)))
        super().__init__("baselines", model, [tr("Switch off"), tr("Keep")])

    def listed(self, records: Records) -> tuple[Sequence[Baseline], list[int]]:
        every = records.baselines
        return every, sorted(
            range(len(every)),
            key=lambda k: (every[k].enabled and not every[k].off_mark, -(every[k].tau_ratio or 0)),
        )

    def offers(self, records: Records, rows: list[int]) -> list[Offer]:
        return records.on_baselines(rows)

    def about(self, records: Records, number: int) -> str:
        each, text = records.baselines[number], ""
        if None not in (parts := (each.ve, each.vn, each.vu)):
            east, north, up = (1e3 * (part or 0) for part in parts)
            text = tr("Residual: {east:+.1f} east, {north:+.1f} north, {up:+.1f} up (mm).")
            text = text.format(east=east, north=north, up=up)
        return f"{text} {each.reason or ''}".strip()

    def occupations(self, records: Records, number: int) -> list[Offer]:
        each = records.baselines[number]
        marks = filter(None, (each.from_id, each.to_id) if each.session else ())
        return [offer for end in marks for offer in records.on_occupations(end, each.session)]


class Observations(Listing):
    def __init__(self) -> None:
        def residual(each: Observation) -> float | None:
            return each.residual and each.residual * (1e3 if each.unit == "m" else 1)

        headings = [
            Heading(tr("Id"), lambda x: x.id),
            Heading(tr("Kind"), lambda x: x.kind),
            Heading(tr("Stations"), ends),
            Heading("mm, ″", residual, 1, tr("Residual")),
            Heading(
                tr("Test"), lambda x: x.tau_ratio, 2, tr("Largest tau over its critical value")
            ),
            Heading(tr("State"), lambda x: "" if x.enabled else tr("off")),
        ]
        model = Rows(headings, lambda x: not x.enabled)
        super().__init__("observations", model, [tr("Switch off"), tr("Keep")])

    def listed(self, records: Records) -> tuple[Sequence[Observation], list[int]]:
        every = records.observations
        return every, sorted(
            range(len(every)), key=lambda k: (every[k].enabled, -(every[k].tau_ratio or 0))
        )

    def offers(self, records: Records, rows: list[int]) -> list[Offer]:
        return records.on_observations(rows)

    def about(self, records: Records, number: int) -> str:
        return records.observations[number].reason or ""


class Stations(Listing):
    def __init__(self) -> None:
        def millimetres(metres: float | None) -> float | None:
            return None if metres is None else 1e3 * metres

        titles = coordinate_titles()
        headings = [
            Heading(tr("Station"), lambda x: x.id),
            Heading(tr("H (mm)"), lambda x: millimetres(x.radius), 1, tr("Horizontal accuracy")),
            Heading(tr("V (mm)"), lambda x: millimetres(x.vertical), 1, tr("Vertical accuracy")),
            Heading(tr("State"), self._state),
            *(Heading(titles[name], attrgetter(name), places) for name, places in _PLACES.items()),
        ]
        super().__init__("stations", Rows(headings, self._released), [tr("Hold"), tr("Release")])

    def fill(self, records: Records) -> None:
        known = {x for x in _PLACES if any(getattr(s, x) is not None for s in records.stations)}
        shown = known - {"lat", "lon"} if "easting" in known else known
        for number, name in enumerate(_PLACES, self.model.columnCount() - len(_PLACES)):
            self.view.setColumnHidden(number, name not in shown)
        super().fill(records)

    def listed(self, records: Records) -> tuple[Sequence[Station], list[int]]:
        every = records.stations

        def rank(k: int) -> tuple[bool, bool, float]:
            return not self._released(every[k]), not every[k].held, -(every[k].radius or 0)

        return every, sorted(range(len(every)), key=rank)

    def offers(self, records: Records, rows: list[int]) -> list[Offer]:
        return records.on_stations(rows)

    def about(self, records: Records, number: int) -> str:
        return records.stations[number].reason or ""

    def occupations(self, records: Records, number: int) -> list[Offer]:
        return records.on_occupations(records.stations[number].id)

    def _released(self, each: Station) -> bool:
        return self.records is not None and each.fid - 1 in self.records.control and not each.held

    def _state(self, each: Station) -> str:
        if not each.observed:
            return tr("not adjusted")
        return tr("released") if self._released(each) else role_words().get(each.fixed, "")


def coordinate_titles() -> dict[str, str]:
    return {
        "easting": tr("Easting"),
        "northing": tr("Northing"),
        "lat": tr("Latitude"),
        "lon": tr("Longitude"),
        "h": tr("Height (m)"),
        "elevation": tr("Elevation (m)"),
        **{axis: f"{axis.upper()} (m)" for axis in "xyz"},
    }


def role_words() -> dict[str, str]:
    return {
        "fixed": tr("held"),
        "horizontal": tr("held in position"),
        "vertical": tr("held in height"),
        "weighted": tr("weighted"),
    }


class Decisions(Listing):
    def __init__(self) -> None:
        def when(each: list[Any]) -> str:
            return f"{datetime.fromisoformat(each[1]).astimezone():%Y-%m-%d %H:%M}"

        headings = [
            Heading(tr("No."), lambda x: x[0], 0),
            Heading(tr("Decision"), lambda x: x[2]),
            Heading(tr("Reason"), lambda x: x[3]),
            Heading(tr("Time"), when),
        ]
        super().__init__("decisions", Rows(headings, lambda x: False), [tr("Undo")])
        self._more.hide()
        self._buttons[0].setToolTip(tip(tr("Takes back all that has the same number.")))

    def listed(self, records: Records) -> tuple[Sequence[Any], list[int]]:
        every = records.overview["decisions"]
        return every, list(reversed(range(len(every))))

    def offers(self, records: Records, rows: list[int]) -> list[Offer]:
        numbers = sorted({str(records.overview["decisions"][row][0]) for row in rows})
        return [(tr("Undo"), {"UNDO": numbers} if numbers else {})]

    def about(self, records: Records, number: int) -> str:
        return " ".join("{2}. {3}".format(*records.overview["decisions"][number]).split())
