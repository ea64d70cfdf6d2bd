"""One figure. Drawn on a worker thread, it leaves pyplot and the global settings alone."""

from __future__ import annotations

import importlib
import io
import math
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ....core.geodesy.crs import Crs
from ..style import GREY, INK, MUTED, PAGE_WIDTH, RULE
from .fonts import font_for

if TYPE_CHECKING:
    from matplotlib.axes import Axes

WIDTH = PAGE_WIDTH / 96  # inches
DPI = 192  # twice the screen's: sharp in print, and halved cleanly by Qt
LEFT, RIGHT, BOTTOM, TOP = 0.68, 0.12, 0.45, 0.3  # inches around each panel
POINTS = 8
FAST_OCTREE = 2  # Pillow has moved its name for this between versions
NAME_LENGTH = 20  # letters of a station's name that a figure has room for


def can_draw() -> bool:
    try:
        importlib.import_module("matplotlib.backends.backend_agg")
    except ImportError:
        return False
    return True


def inches(text: str, points: float = POINTS) -> float:
    """Roughly how wide a text is drawn."""
    ems = sum(1.0 if ord(letter) > 0x1000 else 0.7 if letter.isupper() else 0.64 for letter in text)
    return ems * points / 72


def png(pixels: NDArray[np.uint8]) -> bytes:
    """Nearly all of this leaves Python's lock free, so it can run beside the next figure."""
    from PIL import Image  # comes with matplotlib

    picture = Image.frombuffer("RGBA", pixels.shape[1::-1], pixels, "raw", "RGBA", 0, 1)
    # A palette is written several times faster, and smaller. Its paper must stay white.
    picture, file = picture.convert("RGB").quantize(method=FAST_OCTREE), io.BytesIO()
    palette, paper = picture.getpalette(), 3 * picture.getpixel((0, 0))
    picture.putpalette([*palette[:paper], 255, 255, 255, *palette[paper + 3 :]])
    picture.save(file, "PNG", compress_level=3)
    return file.getvalue()


class Sheet:
    """All text passes through ``label`` or ``name``, which see to it that it can be drawn."""

    def __init__(self, crs: Crs | None = None, outliers: bool = True) -> None:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        self.figure = Figure(dpi=DPI, facecolor="white")
        self.crs = crs  # whose grid the maps get
        self.outliers = outliers  # whether they mark them; control can strain sound baselines
        self.remarks: list[str] = []  # sentences for the caption
        self._canvas = FigureCanvasAgg(self.figure)
        self._fonts: dict[str, str] = {}
        self._keys: dict[str, str] = {}

    def panels(self, count: int = 1, height: float = 2.3, below: float = BOTTOM) -> list[Axes]:
        """Axes side by side; ``height`` is theirs, and ``below`` the room under them, in inches."""
        whole, share = height + below + TOP, WIDTH / count
        self.figure.set_size_inches(WIDTH, whole)
        size = (share - LEFT - RIGHT) / WIDTH, height / whole
        corners = [((k * share + LEFT) / WIDTH, below / whole) for k in range(count)]
        panels = [self.figure.add_axes((*corner, *size), facecolor="white") for corner in corners]
        for axes in panels:
            axes.tick_params(labelsize=POINTS - 0.5, color=GREY, labelcolor=MUTED, length=2.5)
            axes.tick_params(which="minor", length=0)
            axes.ticklabel_format(style="plain", useOffset=False)
            axes.grid(True, color=RULE, linewidth=0.4)
            axes.set_axisbelow(True)
            for side, spine in axes.spines.items():
                spine.set(color=GREY, linewidth=0.6, visible=side in ("left", "bottom"))
        return panels

    def label(self, text: str) -> str:
        """The text, or, if no font can write it, a number that the caption explains."""
        if drawn := self._drawable(text):
            return drawn
        if text not in self._keys:
            self._keys[text] = f"[{len(self._keys) + 1}]"
            self.remarks.append(f"{self._keys[text]} {text}.")
        return self._keys[text]

    def name(self, text: str) -> str:
        """A station's name; nothing if no font can write it."""
        return self._drawable(self.shortened(text))

    @staticmethod
    def shortened(name: str) -> str:
        half = NAME_LENGTH // 2  # long names tend to differ at the end
        return name if len(name) <= NAME_LENGTH else f"{name[:half]}…{name[-half:]}"

    def titles(self, axes: Axes, x: str, y: str) -> None:
        axes.set_xlabel(self.label(x), fontsize=POINTS, color=INK)
        axes.set_ylabel(self.label(y), fontsize=POINTS, color=INK)

    def legend(self, axes: Axes) -> None:
        """Above the panel, where it hides nothing."""
        handles, labels = axes.get_legend_handles_labels()
        if not handles:
            return
        needed = sum(inches(label, POINTS - 0.5) + 0.36 for label in labels)
        rows = math.ceil(needed / (WIDTH - LEFT))
        legend = axes.legend(
            handles,
            labels,
            loc="lower left",
            bbox_to_anchor=(0, 1),
            ncol=math.ceil(len(labels) / rows),
            fontsize=POINTS - 0.5,
            frameon=False,
            borderaxespad=0.1,
            borderpad=0.2,
            handlelength=1.6,
            handletextpad=0.5,
            columnspacing=1.4,
        )
        for text in legend.get_texts():
            text.set_color(INK)
        if rows > 1:  # the top margin has room for one
            (width, height), box = self.figure.get_size_inches(), axes.get_position()
            share = height / (height + 0.16 * (rows - 1))
            self.figure.set_size_inches(width, height / share)
            axes.set_position([box.x0, box.y0 * share, box.width, box.height * share])

    def pixels(self) -> NDArray[np.uint8]:
        """Rows of red, green, blue and alpha."""
        from matplotlib.text import Text

        for text in self.figure.findobj(Text):
            text.set_usetex(False)
            if text.get_text() in self._fonts:
                font = text.get_fontproperties().copy()
                font.set_file(self._fonts[text.get_text()])
                text.set_fontproperties(font)
        self._canvas.draw()
        return np.asarray(self._canvas.buffer_rgba())

    def _drawable(self, text: str) -> str:
        font = font_for(text)
        if font is None:
            return ""
        plain = text.replace("$", r"\$")  # or two of them would start a formula
        self._fonts[plain] = font
        return plain
