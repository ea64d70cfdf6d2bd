"""The verdict with its three questions, and the findings with their remedies."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent, QMouseEvent
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QScrollArea, QWidget

from ...core.errors import name_list
from ...core.language import tr
from ...core.verdict.findings import Outcome
from ...core.verdict.phrases import outcome_text
from ..job.overview import MARKED, SIDES, Data
from .records import Baseline, Observation, Offer, Records
from .widgets import COLOURS, STRETCH, boxed, button, column, label, row, scrolled, tip

_SIGNS = {"passed": "✓", "reserved": "!", "failed": "✗", "untested": "–"}


class Verdict(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._banner, self._figures, self._changes = label(bold=True), label(), label()
        self._banner.setObjectName("verdict")
        font = self._banner.font()
        font.setPointSizeF(1.3 * font.pointSizeF())
        self._banner.setFont(font)
        self._changes.setObjectName("changes")
        self._changes.setStyleSheet(
            "#changes { background: rgba(0, 150, 255, 35); border-radius: 4px; padding: 6px }"
        )
        grid = QGridLayout()
        grid.setColumnStretch(1, 1)
        grid.setVerticalSpacing(2)
        self._lines = [(label(bold=True, wrap=False), label(), label(wrap=False)) for _ in range(3)]
        for number, line in enumerate(self._lines):
            line[0].setAlignment(Qt.AlignmentFlag.AlignCenter)
            line[2].setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            for place, part in enumerate(line):
                grid.addWidget(part, number, place)
        self.setLayout(column(self._banner, grid, self._figures, self._changes))

    def fill(self, overview: Data, changes: list[str]) -> None:
        outcome = overview["outcome"]
        self._banner.setText(outcome_text(Outcome(outcome)))
        self._banner.setToolTip(tip(overview["headline"]))
        self._banner.setStyleSheet(
            f"#verdict {{ background: {COLOURS[outcome]}; color: white; border-radius: 4px; "
            "padding: 8px }"
        )
        short = {
            "passed": tr("Yes"),
            "reserved": tr("With reservations"),
            "failed": tr("No"),
            "untested": tr("Not tested"),
        }
        for (sign, asked, said), (question, answer) in zip(self._lines, overview["questions"]):
            sign.setText(_SIGNS[answer])
            sign.setStyleSheet(f"color: {COLOURS[answer]}")
            asked.setText(question)
            said.setText(short[answer])
        counts = tr("Stations: {stations}. Baselines: {used} in use, {off} off.").format(**overview)
        used, off = overview.get("observations", (0, 0))
        if used or off:
            counts += " " + tr("Observations: {used} in use, {off} off.").format(used=used, off=off)
        worst = tr("Worst at {confidence:g} %: {across:.1f} mm horizontal, {up:.1f} mm vertical.")
        across, up = (1e3 * metres for metres in overview["worst"])
        worst = worst.format(confidence=overview["confidence"], across=across, up=up)
        self._figures.setText(f"{counts}\n{worst}" if across or up else counts)
        self._changes.setText(" ".join([tr("Since the last run:"), *changes]))
        self._changes.setVisible(bool(changes))


class Card(QFrame):
    """One finding. Opened by a click, it also says what to do."""

    chosen = pyqtSignal()

    def __init__(self, title: str, text: str, outcome: str, more: QWidget | None = None) -> None:
        super().__init__()
        self._colour, self._more = COLOURS[outcome], more
        self.setObjectName("card")
        self._arrow = label(wrap=False)
        layout = column(
            row(label(title, bold=True), self._arrow), label(text), *filter(None, [more])
        )
        layout.setContentsMargins(10, 6, 6, 6)
        layout.setSpacing(3)
        self.setLayout(layout)
        if more is not None:
            self.setCursor(Qt.CursorShape.PointingHandCursor)
            self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.open(False)

    def open(self, wide: bool) -> None:
        edge = "palette(highlight)" if wide else "palette(midlight)"
        self.setStyleSheet(
            f"#card {{ background: palette(base); border: 1px solid {edge}; "
            f"border-left: 4px solid {self._colour} }}"
        )
        if self._more is not None:
            self._more.setVisible(wide)
            self._arrow.setText("▾" if wide else "▸")

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.chosen.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return):
            self.chosen.emit()
        else:
            super().keyPressEvent(event)


class Findings(QWidget):
    looked_at = pyqtSignal(list, list, list)  # rows of stations, baselines and observations
    decided = pyqtSignal(dict)

    def __init__(self) -> None:
        super().__init__()
        self._area: QScrollArea = scrolled(QWidget())
        self._cards: list[Card] = []
        self.setLayout(column(self._area))

    def fill(self, records: Records) -> None:
        overview, self._cards = records.overview, []
        for finding in (*overview["findings"], *_switched_off(records)):
            self._cards.append(self._card(finding))
        others: list[QWidget] = [
            Card(tr("Warning"), text, "untested") for text in overview["warnings"]
        ]
        self._area.setWidget(
            boxed(column(label(overview["headline"]), *self._cards, *others, STRETCH), 6)
        )

    def _card(self, finding: Data) -> Card:
        more = column(label(finding["next_step"]))
        for side in finding["sides"]:
            remedies = [
                button(text, partial(self.decided.emit, decision), "remedy")
                for text, decision in side["remedies"]
            ]
            name = Side(f"{side['name']}: {side['state']}")
            name.chosen.connect(partial(self._look_at, side))
            more.addLayout(row(name, *remedies))
        outcome = {True: "failed", False: "reserved", None: "untested"}[finding["failure"]]
        card = Card(finding["brief"], finding["found"], outcome, boxed(more))
        card.chosen.connect(partial(self._open, len(self._cards), finding))
        return card

    def _open(self, number: int, finding: Data) -> None:
        for place, card in enumerate(self._cards):
            card.open(place == number)
        self._look_at(finding)

    def _look_at(self, subject: Data) -> None:
        self.looked_at.emit(
            subject["stations"], subject["baselines"], subject.get("observations", [])
        )


def _switched_off(records: Records) -> list[Data]:
    """No finding, as removing outliers is the procedure's work; but the surveyor should see it."""
    cards = []
    if rows := [k for k, each in enumerate(records.baselines) if not each.enabled or each.off_mark]:
        card = _off_card("baselines", rows, records.baselines, records.on_baselines)
        card["brief"] = tr("Baselines and occupations that are off")
        card["next_step"] = tr("The list of baselines begins with these, each with its reason.")
        cards.append(card)
    if rows := [k for k, each in enumerate(records.observations) if not each.enabled]:
        card = _off_card("observations", rows, records.observations, records.on_observations)
        card["brief"] = tr("Observations that are off")
        card["next_step"] = tr("The list of observations begins with these, each with its reason.")
        cards.append(card)
    return cards


def _off_card(
    table: str,
    rows: list[int],
    listed: Sequence[Baseline | Observation],
    offers: Callable[[list[int]], list[Offer]],
) -> Data:
    nothing: Data = {"stations": [], "baselines": []}
    sides = [
        {
            **nothing,
            table: [number],
            "name": listed[number].name,
            "state": listed[number].reason or tr("off"),
            "remedies": offers([number])[1:],
        }
        for number in rows[:SIDES]
    ]
    found = name_list((listed[number].name for number in rows), 3)
    return {**nothing, table: rows[:MARKED], "found": found, "failure": None, "sides": sides}


class Side(QWidget):
    """The name of something to decide on, which a click shows on the map."""

    chosen = pyqtSignal()

    def __init__(self, text: str) -> None:
        super().__init__()
        name = label(text)
        name.setStyleSheet("color: palette(link)")
        self.setLayout(column(name))
        self.setSizePolicy(name.sizePolicy().Policy.Expanding, name.sizePolicy().Policy.Preferred)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.chosen.emit()
