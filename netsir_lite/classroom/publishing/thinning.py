"""Choose the stops at which an explorer is drawn ahead. docs/publishing.md states the rule."""

import itertools
import math
from collections.abc import Collection, Sequence
from typing import Any

FEW = 6  # stops; a slider with no more than these is left alone while anything else will do
OVERRUN = 4  # times the budget that is spent before a menu or a Play control loses a stop
HOPELESS = 5000  # settings

Control = dict[str, Any]  # see Control in player/types.js


def thin(
    controls: Sequence[Control], keep: Collection[Sequence[float]], budget: int
) -> tuple[list[Control], list[str]]:
    """The controls as lists of stops, and a phrase about each that has lost some.

    The stops multiply to `budget` settings at most, if they can, and include those in `keep`.
    """
    scales = [_Scale(each, {setting[i] for setting in keep}) for i, each in enumerate(controls)]
    while (settings := math.prod(scale.count for scale in scales)) > budget:
        able = [scale for scale in scales if len(scale.indices) > 1]
        sliders = [s for s in able if s.control["kind"] == "slider" and s.count > FEW]
        if not sliders and (settings <= OVERRUN * budget or not able):
            break
        max(sliders or able, key=lambda scale: scale.count).coarsen()
    if settings > HOPELESS:
        raise ValueError(f"even the ends of its controls make {settings} settings. Drop a control.")
    return [scale.listed() for scale in scales], [s.loss() for s in scales if s.loss()]


class _Scale:
    """One control, of whose stops every 2nd, then 5th, 10th, 20th and so on is kept."""

    def __init__(self, control: Control, keep: set[float]) -> None:
        self.control = control
        self.low, self.step = control.get("min", 0), control.get("step", 1)
        high = control["max"] if "max" in control else len(control["stops"]) - 1
        self.indices = self.all = range(math.floor((high - self.low) / self.step + 1e-9) + 1)
        self.keep = keep | {self.low, high}
        self.strides = (digit * 10**power for power in itertools.count() for digit in (2, 5, 10))
        self.full = self.count

    @property
    def count(self) -> int:
        # A range can be too long to list, and a few stops more or less do not matter then.
        return len(self.indices) if len(self.indices) > HOPELESS else len(self.stops())

    def coarsen(self) -> None:
        stride = next(self.strides)
        first = -round(self.low / self.step) % stride  # so that the values are round
        self.indices = self.all[first::stride]

    def stops(self) -> list[float]:
        values = (round(self.low + i * self.step, 12) for i in self.indices)
        return sorted({round(value, 12): value for value in [*values, *self.keep]}.values())

    def listed(self) -> Control:
        stops = self.stops()
        about = {"label": self.control["label"], "kind": self.control["kind"]}
        return about | {"stops": stops, "labels": [self._label(stop) for stop in stops]}

    def loss(self) -> str:
        words = f"{self.control['label']} keeps {self.count} of its {self.full} stops"
        return words if self.count < self.full else ""

    def _label(self, stop: float) -> str:
        if "labels" in self.control:
            return self.control["labels"][int(stop)]
        fixed = f"{stop:.{self.control['decimals']}f}"
        return fixed if abs(float(fixed) - stop) < 1e-12 else f"{stop:.6g}"
