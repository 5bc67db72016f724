"""Charts to PNG, fast enough for a slider: the axes are drawn once and only the curves again."""

import io
import math
import textwrap
from collections.abc import Sequence
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from .backdrop import FONT, Backdrop, legend_symbol, new_axes_look
from .panel import Panel
from .style import FAINT, INK

LINE = 0.22  # inches for a line of text


class Canvas:
    """One figure, reused for frame after frame of charts set side by side."""

    def __init__(self, large: bool = False) -> None:
        self.width, self.height, dpi = (7.2, 3.7, 160) if large else (7.6, 4.3, 115)
        self.pixels = 1152 if large else 760
        self.figure = Figure((self.width, self.height), dpi=dpi, facecolor="white")
        self.figure.set_layout_engine("none")  # whatever the user's matplotlib settings say
        self._agg = FigureCanvasAgg(self.figure)
        self._layout: tuple[list[Backdrop], int] | None = None
        self._background: Any = None
        self._moving: list[Artist] = []

    def png(self, charts: Sequence[Panel], caption: str = "", *, quick: bool = False) -> bytes:
        self._clear()
        caption = textwrap.fill(caption, int(14.5 * self.width)).replace("\xa0", " ")
        layout = [Backdrop.of(chart) for chart in charts], len(caption.splitlines())
        if layout != self._layout:
            self._layout = None  # in case drawing fails half way
            self._draw_background(*layout)
            self._layout = layout
        self._agg.restore_region(self._background)

        for i, (ax, chart) in enumerate(zip(self.figure.axes, charts)):
            for paint in chart.painters:
                paint(ax)
            if chart.note:
                panel = self.width / len(charts)
                centre = (i + 0.5) * panel + _nudge(layout[0][i], panel - 0.085 * len(chart.note))
                self._moving.append(self._write(centre, 0.1 + LINE * layout[1], chart.note))
        if caption:
            self._moving.append(self._write(self.width / 2, 0.06, caption, color=FAINT, size=9))
        for artist in sorted(self.marks(), key=Artist.get_zorder) + self._moving:
            self.figure.draw_artist(artist)

        image = Image.frombuffer("RGBA", self._agg.get_width_height(), self._agg.buffer_rgba())
        file = io.BytesIO()
        image.convert("RGB").save(file, "PNG", compress_level=1 if quick else 6)
        return file.getvalue()

    def metadata(self, description: str) -> dict[str, Any]:
        return {"width": self.pixels, "alt": description}

    def marks(self) -> list[Artist]:
        """What the painters have added to the axes."""
        groups = [(ax.collections, ax.patches, ax.lines, ax.texts) for ax in self.figure.axes]
        return [artist for group in groups for artists in group for artist in artists]

    def _clear(self) -> None:
        for artist in self.marks() + self._moving:
            artist.remove()
        self._moving = []

    def _draw_background(self, backdrops: list[Backdrop], caption_lines: int) -> None:
        if len(self.figure.axes) != len(backdrops):
            self.figure.clear()
            for _ in backdrops:
                new_axes_look(self.figure.add_axes((0, 0, 1, 1)))
        for artist in [*self.figure.texts, *self.figure.legends]:
            artist.remove()

        panel = self.width / len(backdrops)
        columns, widths = zip(*(backdrop.legend_shape(panel - 0.2) for backdrop in backdrops))
        legend_rows = max(math.ceil(len(b.keys) / n) for b, n in zip(backdrops, columns))
        under_title = self.height - (0.36 if any(b.title for b in backdrops) else 0.06)
        top = under_title - LINE * legend_rows - 0.1
        floor = 0.08 + LINE * (caption_lines + any(b.has_note for b in backdrops))
        for i, (ax, backdrop) in enumerate(zip(self.figure.axes, backdrops)):
            left, right, below = (0.05, 0.05, 0.05) if backdrop.bare else (0.88, 0.25, 0.52)
            self._place(ax, i * panel + left, floor + below, (i + 1) * panel - right, top)
            backdrop.dress(ax, panel - left - right)
            centre = (i + 0.5) * panel
            title = centre + _nudge(backdrop, panel - 0.105 * len(backdrop.title))
            self._write(title, under_title + 0.05, backdrop.title, size=11.5, weight="bold")
            if backdrop.keys:
                legend = centre + _nudge(backdrop, panel - widths[i])
                self._legend(backdrop, legend, under_title, columns[i])
        self._agg.draw()
        self._background = self._agg.copy_from_bbox(self.figure.bbox)

    def _place(self, ax: Axes, left: float, bottom: float, right: float, top: float) -> None:
        w, h = self.width, self.height
        ax.set_position((left / w, bottom / h, (right - left) / w, (top - bottom) / h))
        # Fixed places for the labels save matplotlib from measuring every tick.
        ax.xaxis.set_label_coords(0.5, -0.3 / (top - bottom))
        ax.yaxis.set_label_coords(-0.65 / (right - left), 0.5)

    def _legend(self, backdrop: Backdrop, x: float, y: float, columns: int) -> None:
        legend = self.figure.legend(
            [legend_symbol(key) for key in backdrop.keys],
            [f" {key.label}" for key in backdrop.keys],  # matplotlib hides labels that start with _
            loc="upper center",
            bbox_to_anchor=(x / self.width, y / self.height),
            ncols=columns,
            frameon=False,
            fontsize=FONT - 0.5,
            labelcolor=INK,
            borderaxespad=0,
            borderpad=0.2,
            columnspacing=1.1,
            handlelength=backdrop.symbol_length,
            handletextpad=0.2,
        )
        for text in legend.get_texts():
            text.set_parse_math(False)

    def _write(self, x: float, y: float, words: str, **look: Any) -> Artist:
        look = {"ha": "center", "va": "bottom", "size": FONT, "color": INK, **look}
        return self.figure.text(x / self.width, y / self.height, words, parse_math=False, **look)


def _nudge(backdrop: Backdrop, spare: float) -> float:
    """Inches from the middle of a panel towards the middle of its axes, as far as there is room."""
    return 0 if backdrop.bare else max(0, min(0.32, spare / 2 - 0.15))
