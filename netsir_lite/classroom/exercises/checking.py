"""`check` and `mystery`. They look names up in each lesson's EXERCISES and MYSTERIES."""

import difflib
import html
import importlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from IPython.display import display

from ..charts.style import STYLES
from .kinds import Exercise

HEADINGS = {
    "right": ("✓ Right.", STYLES["exponential"].colour),
    "wrong": ("✗ Not yet.", STYLES["power law"].colour),
    "untried": ("○ Not tried yet.", STYLES["recovered"].colour),
}


@cache
def _gathered(table: str) -> dict[str, Any]:
    paths = sorted(Path(__file__).parent.glob("lesson*.py"))
    modules = [importlib.import_module(f".{path.stem}", __package__) for path in paths]
    return {name: item for module in modules for name, item in getattr(module, table, {}).items()}


def _look_up(name: str, table: str, kind: str) -> Any:
    entries = _gathered(table)
    if name not in entries:
        nearest = difflib.get_close_matches(str(name), entries, n=1, cutoff=0)[0]
        raise ValueError(f"name must be that of {kind}, such as {nearest!r}, not {name!r}.")
    return entries[name]


def all_exercises() -> dict[str, Exercise]:
    return _gathered("EXERCISES")


def mystery(name: str) -> Any:
    """The data for an exercise, with no word on how they were made."""
    return _look_up(name, "MYSTERIES", "a mystery data set")()


def check(name: str, answer: Any, *, as_solution: bool = False) -> None:
    """Say whether `answer` solves the named exercise, with a hint if it does not.

    A collapsed cell still shows its output, so as_solution=True keeps the explanation back.
    """
    status, message = _look_up(name, "EXERCISES", "an exercise").judge(answer)
    if as_solution and status == "right":
        display(_Feedback("", "Click the line above to open our solution; it passes the check."))
    else:
        display(_Feedback(status, message))


@dataclass(repr=False)
class _Feedback:
    status: str
    message: str

    def __repr__(self) -> str:
        return f"{HEADINGS[self.status][0]} {self.message}" if self.status else self.message

    def _repr_html_(self) -> str:
        # In a code element, dollar signs in a learner's text are not taken for formulas.
        text = html.escape(self.message).replace("$", "<code>$</code>")
        if not self.status:
            return f"<small>{text}</small>"
        heading, colour = HEADINGS[self.status]
        return (
            f'<div style="border-left: 4px solid {colour}; padding: 4px 10px; '
            f'white-space: pre-wrap"><b>{heading}</b> {text}</div>'
        )
