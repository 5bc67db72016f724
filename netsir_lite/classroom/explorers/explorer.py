"""`explore`: a function that returns a chart, with a control for each of its arguments."""

import html
import inspect
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from ..charts.stills import as_charts
from .controls import Choice, Control, Play, Slider, Steps, as_text
from .detaching import detached
from .picture import Bundle, Picture, column
from .tracebacks import explain


def explore(
    function: Callable[..., Any],
    description: str = "",
    /,
    *,
    caption: str = "",
    slow: bool = False,
    large: bool = False,
    **controls: Any,
) -> "Explorer":
    """Show function(**values), a Chart or a pair of them, and redraw it when a control moves.

    A control is a Slider, Steps, Play or Choice; (low, high) and a list of values are short for
    the first and the last. slow=True redraws only on release and says that it is working;
    large=True is for a projector. The caption names the values that no control sets, and the
    description is for readers who cannot see the picture.
    """
    signature = inspect.signature(function)
    try:
        signature.bind(**controls)
    except TypeError as error:
        raise TypeError(f"the controls must match the arguments {signature}: {error}.") from None
    specs = {name: _control(name, value, signature) for name, value in controls.items()}
    return Explorer(detached(function), specs, description or "An explorer", caption, slow, large)


class Explorer:
    """The live widget in a running notebook, and a still of it everywhere else."""

    def __init__(
        self,
        function: Callable[..., Any],
        specs: dict[str, Control],
        description: str,
        caption: str,
        slow: bool,
        large: bool,
    ) -> None:
        self.function, self.description = function, description
        self.caption, self.slow = caption, slow
        self.error = ""
        self.controls = {name: spec.build() for name, spec in specs.items()}
        self._defaults = {name: control.value for name, control in self.controls.items()}
        self._resetting = False
        self._players: list[widgets.Play] = []

        self.image = Picture(description, large)
        self.status = widgets.HTML()
        self.reset_button = widgets.Button(description="Reset", layout={"width": "6em"})
        self.reset_button.on_click(lambda _: self.reset())
        longest = max((len(spec.label) for spec in specs.values()), default=0)
        for control in self.controls.values():
            control.style.description_width = f"{0.6 * longest + 1:.1f}em"
        rows = [self._row(specs[name], control) for name, control in self.controls.items()]
        side = widgets.VBox([self.reset_button], layout={"flex": "none"})
        sliders = widgets.VBox(rows, layout={"flex": "1"})
        panel = widgets.HBox([sliders, side], layout=self.image.as_wide)
        self.widget = column(panel, self.image, self.status)
        if large:
            self.widget.add_class("netsir-large")
        self.redraw(quick=False)

    def redraw(self, quick: bool = True) -> None:
        values = {name: control.value for name, control in self.controls.items()}
        if self.slow:
            self.reset_button.description = "Working…"
        try:
            self.image.show(as_charts(self.function(**values)), self._caption(), quick)
            self.error = ""
        except Exception as error:  # the learner must see it, and the next frame may well work
            self.error = f"This frame could not be drawn. {explain(error, self.function)}"
            self.image.hide()
        finally:
            self.reset_button.description = "Reset"
        self.status.value = self.error and f'<pre role="alert">{html.escape(self.error)}</pre>'

    def reset(self) -> None:
        self._resetting = True
        for player in self._players:
            player.playing = False
        for name, control in self.controls.items():
            control.value = self._defaults[name]
        self._resetting = False
        self.redraw()

    def _row(self, spec: Control, control: Any) -> widgets.Widget:
        control.description = spec.label
        control.layout.width = "30em" if isinstance(spec, Choice) else "auto"
        if not isinstance(spec, Choice):
            control.layout.flex = "1"
            control.continuous_update = not self.slow
        control.observe(lambda _: None if self._resetting else self.redraw(), "value")
        if not isinstance(spec, Play):
            return widgets.HBox([control])
        player = widgets.Play(control.index, max=len(control.options) - 1, interval=250)
        widgets.jslink((player, "value"), (control, "index"))
        self._players.append(player)
        return widgets.HBox([control, player])

    def _caption(self) -> str:
        settings = [f"{c.description} = {as_text(c.value)}" for c in self.controls.values()]
        settings += self.caption.split(", ") if self.caption else []
        # Hard spaces keep a setting on one line.
        return ",   ".join(setting.replace(" ", "\xa0") for setting in settings)

    def __repr__(self) -> str:
        return self.error or self.description

    def _repr_mimebundle_(self, **_: Any) -> Bundle:
        return self.image.beside(self.widget, repr(self))


def _control(name: str, value: Any, signature: inspect.Signature) -> Control:
    if isinstance(value, Slider | Steps):
        return value
    parameter = signature.parameters.get(name)
    default = None if not parameter or parameter.default is parameter.empty else parameter.default
    if isinstance(value, list):
        return Choice(name, value, default)
    if isinstance(value, tuple) and len(value) in (2, 3):
        low, high, *step = value
        return Slider(name, low, high, low if default is None else default, *step)
    raise TypeError(
        f"{name} must be a control such as Slider(...), a (low, high) pair or a list, "
        f"not {value!r}."
    )
