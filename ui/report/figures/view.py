"""One panel of a map: its extent, its layers, and its grid, north arrow and scale bar."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....core.adjustment.ellipses import round_number
from ....core.arrays import Flags, Floats, Ints, Texts
from ....core.language import tr
from ..style import INK, RULE
from .charts import thinned
from .names import NAME_POINTS, place_names
from .plane import Plane
from .sheet import LEFT, POINTS, RIGHT, WIDTH, Sheet

if TYPE_CHECKING:
    from matplotlib.axes import Axes

LINES = 20_000  # of one kind
MARGIN = 0.3  # inches around the stations, for their names and the furniture
BACKING = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 0.5}


def height_for(xy: Floats, tallest: float) -> float:
    """The inches that suit a panel of some points."""
    width = WIDTH - LEFT - RIGHT
    across, up = np.ptp(xy[np.isfinite(xy[:, 0])], axis=0) + 1e-9
    return float(np.clip((width - 2 * MARGIN) * up / across + 2 * MARGIN, 2.4, tallest))


class View:
    """``xy`` are all stations on the plane, in metres or NaN; the view holds the ``shown`` ones."""

    def __init__(self, sheet: Sheet, axes: Axes, plane: Plane, xy: Floats, shown: Flags) -> None:
        self.sheet, self.axes, self.plane, self.xy, self.shown = sheet, axes, plane, xy, shown
        self.size = np.array(axes.get_position().size * sheet.figure.get_size_inches())
        self.bounds = np.array([xy[shown].min(axis=0), xy[shown].max(axis=0)])
        # One station alone gets a view that suits its ellipse at true size.
        self.extent = float(np.ptp(self.bounds, axis=0).max())
        self.extent = self.extent if self.extent > 0.01 else 0.2
        self.fit(self.bounds)
        axes.grid(False)
        for spine in axes.spines.values():
            spine.set_visible(True)

    def fit(self, symbols: Floats) -> None:
        """Fit the view to the stations and their symbols; a huge one is cut rather than fitted."""
        reach = np.array([[-1], [1]]) * self.extent
        near = symbols.reshape(-1, 2).clip(*(self.bounds + 0.35 * reach))
        points = np.vstack([self.bounds + 0.01 * reach, near[np.isfinite(near[:, 0])]])
        low, high = points.min(axis=0), points.max(axis=0)
        self.inch = float(((high - low) / (self.size - 2 * MARGIN)).max())  # metres in one
        self.low, self.high = (low + high) / 2 + np.outer([-0.5, 0.5], self.inch * self.size)

    def on_paper(self, xy: Floats) -> Floats:
        """Inches from the lower left corner."""
        return (xy - self.low) / self.inch

    def lines(self, start: Ints, end: Ints, label: str, **style: object) -> None:
        first, last = self.xy[start], self.xy[end]
        seen = (np.maximum(first, last) > self.low) & (np.minimum(first, last) < self.high)
        ends = np.stack([first, last], axis=1)[seen.all(axis=1)]
        rows = thinned(np.hypot(*(ends[:, 1] - ends[:, 0]).T), LINES)
        if len(rows) < len(ends):
            text = tr("Baselines drawn: {count} of {total}.")
            self.sheet.remarks.append(text.format(count=len(rows), total=len(ends)))
        self.strokes(ends[rows], label, **style)

    def points(self, chosen: Flags, label: str, size: float, **style: object) -> None:
        if chosen.any():
            edge = {"markeredgecolor": "white", "markeredgewidth": 0.5 * (size > 3), "ms": size}
            label = self.sheet.label(label)
            self.axes.plot(*self.xy[chosen].T, ls="none", zorder=5, label=label, **edge, **style)

    def strokes(self, strokes: Floats, label: str = "", **style: object) -> None:
        """Many polylines as one broken line, which draws far faster than a collection."""
        if len(strokes):
            gaps = np.full((len(strokes), 1, 2), np.nan)
            path = np.concatenate([strokes, gaps], axis=1).reshape(-1, 2)
            self.axes.plot(*path.T, label=label and self.sheet.label(label), **style)

    def room_for(self, ids: Texts, rows: Ints) -> dict[int, Floats]:
        """Where on paper the names of some stations fit, tried in that order."""
        paper = self.on_paper(self.xy)
        places = place_names(ids[rows], paper[rows], paper, self.size)
        return {int(rows[k]): place for k, place in places.items()}

    def names(self, ids: Texts, rows: Ints) -> int:
        """Returns how many fitted."""
        places, style = self.room_for(ids, rows), {"size": NAME_POINTS, "bbox": BACKING}
        drawn = [(self.sheet.name(ids[row]), place) for row, place in places.items()]
        for name, place in drawn:
            self.axes.text(*self.low + self.inch * place, name, color=INK, zorder=6, **style)
        return sum(bool(name) for name, _ in drawn)

    def bar(self, right: bool, longest: float, scale: float, colour: str) -> None:
        """A round length in a lower corner, enlarged by ``scale``, of up to ``longest`` inches."""
        size = round_number(longest * self.inch / scale)
        x = self.high[0] - 0.12 * self.inch if right else self.low[0] + 0.12 * self.inch
        ends, y = [x, x + size * scale * (-1 if right else 1)], self.low[1] + 0.09 * self.inch
        self.axes.plot(ends, [y, y], color=colour, linewidth=1.2, marker="|", zorder=6)
        factor, unit = (1e3, "km") if size >= 1e3 else (1.0, "m") if size >= 1 else (1e-3, "mm")
        style = {"size": POINTS - 1, "color": colour, "ha": "center", "zorder": 6}
        self.axes.text(np.mean(ends), y + 0.05 * self.inch, f"{size / factor:g} {unit}", **style)

    def furnish(self) -> None:
        """The last step: the grid, the north arrow and the scale bar."""
        axes, spacing = self.axes, 0.85 * self.inch
        for k, lines in enumerate(self.plane.grid(self.low, self.high, spacing)):
            self.strokes(np.array([line.points for line in lines]), color=RULE, lw=0.5, zorder=0)
            met = [(self._crossing(line.points, k), line.label) for line in lines]
            last = self.high[k] - 0.2 * self.inch  # a label beyond would leave the sheet
            ticks = {at: label for at, label in met if self.low[k] < at < last}
            (axes.xaxis, axes.yaxis)[k].set_ticks(list(ticks))
            (axes.xaxis, axes.yaxis)[k].set_ticklabels(ticks.values(), rotation=90 * k, ha="center")
        axes.tick_params(axis="y", pad=7)
        for label in axes.get_yticklabels():
            label.set_verticalalignment("center")
        self.bar(True, min(1.3, self.size[0] / 3), 1.0, INK)
        north, middle = self.plane.north() * self.inch, self.high - np.array([0.2, 0.3]) * self.inch
        needle = middle + np.array([[0.14, 0], [-0.14, 0.05], [-0.08, 0], [-0.14, -0.05]]) @ [
            north,
            north[::-1] * [1, -1],
        ]
        axes.fill(*needle.T, color=INK, linewidth=0, zorder=6)
        axes.text(*middle + 0.21 * north, "N", size=POINTS, ha="center", va="center", zorder=6)
        axes.set(xlim=(self.low[0], self.high[0]), ylim=(self.low[1], self.high[1]))
        self.sheet.titles(axes, *self.plane.titles)

    def _crossing(self, points: Floats, k: int) -> float:
        """Where a line meets the lower edge (k = 0) or the left one; NaN if it does not."""
        along, beyond = points[:, k], points[:, 1 - k] - self.low[1 - k]
        for i in np.flatnonzero((beyond[:-1] <= 0) & (beyond[1:] > 0)):
            return float(np.interp(0, beyond[i : i + 2], along[i : i + 2]))
        return float("nan")
