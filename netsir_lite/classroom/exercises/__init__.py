"""`check`, and the answers behind it: each lesson has a module here with its EXERCISES."""

import difflib
import html
import importlib
import pkgutil
from dataclasses import dataclass
from functools import cache
from typing import Any

from IPython.display import display

from ..checking import Exercise
from ..style import STYLES

HEADINGS = {
    "right": ("✓ Right.", STYLES["exponential"].colour),
    "wrong": ("✗ Not yet.", STYLES["power law"].colour),
    "untried": ("○ Not tried yet.", STYLES["recovered"].colour),
}


@cache
def all_exercises() -> dict[str, Exercise]:
    names = [module.name for module in pkgutil.iter_modules(__path__)]
    modules = [importlib.import_module(f"{__name__}.{name}") for name in names]
    return {name: task for module in modules for name, task in module.EXERCISES.items()}


def check(name: str, answer: Any, *, as_solution: bool = False) -> None:
    """Say whether `answer` solves the named exercise, with a hint if it does not.

    A collapsed cell still shows its output, so as_solution=True keeps the explanation back.
    """
    exercises = all_exercises()
    if name not in exercises:
        nearest = difflib.get_close_matches(str(name), exercises, n=1, cutoff=0)[0]
        raise ValueError(f"name must be that of an exercise, such as {nearest!r}, not {name!r}.")
    status, message = exercises[name].judge(answer)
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
