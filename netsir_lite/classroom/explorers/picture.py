"""The picture in a live widget, which doubles as its still where there is no kernel."""

import base64
from collections.abc import Sequence
from typing import Any

import ipywidgets as widgets
from traitlets import Unicode

from ..charts.chart import Chart
from ..charts.rendering import Canvas

Bundle = tuple[dict[str, Any], dict[str, Any]]  # what a notebook shows, and its metadata

_CSS = """<style>
.netsir-explorer img { height: auto; margin: 0; }
.netsir-explorer .widget-readout { min-width: 6.5em; max-width: none; text-align: left; }
.netsir-explorer .widget-html-content { line-height: 1.4; align-self: center; }
.netsir-large {
  --jp-widgets-font-size: 22px; --jp-widgets-inline-height: 38px; font-size: 22px;
  --jp-widgets-slider-handle-size: 22px;
}
.netsir-large img { max-height: calc(100vh - 300px); object-fit: contain; }
</style>"""


class Picture(widgets.Image):
    """Charts as an image widget. `as_wide` is a layout for other widgets to match its width."""

    # The browser fails to draw an image that has a tooltip but no description.
    description = Unicode("").tag(sync=True)

    def __init__(self, tooltip: str, large: bool = False) -> None:
        self._canvas = Canvas(large)
        self.as_wide = {"width": f"{self._canvas.pixels}px", "max_width": "100%"}
        super().__init__(format="png", tooltip=tooltip, layout=self.as_wide)

    def show(self, charts: Sequence[Chart], caption: str, quick: bool = False) -> None:
        self.value = self._canvas.png(charts, caption, quick=quick)
        self.layout.display = None

    def hide(self) -> None:
        self.layout.display = "none"

    def beside(self, widget: widgets.Widget, text: str) -> Bundle:
        """The live widget, with the text and, unless it is hidden, this picture to fall back on."""
        bundle = widget._repr_mimebundle_() | {"text/plain": text}
        if self.layout.display == "none":
            return bundle, {}
        bundle["image/png"] = base64.b64encode(self.value).decode()
        return bundle, {"image/png": self._canvas.metadata(self.tooltip)}


def column(*rows: widgets.Widget) -> widgets.VBox:
    """Widgets one above another, in the course's style."""
    box = widgets.VBox([widgets.HTML(_CSS, layout={"display": "none"}), *rows])
    return box.add_class("netsir-explorer")
