"""`check` and `mystery`. They look names up in each lesson's EXERCISES and MYSTERIES."""

import difflib
import html
import importlib
from dataclasses import dataclass
from functools import cache
from numbers import Integral
from pathlib import Path
from typing import Any

from IPython.display import display

from ..charts.style import STYLES
from .kinds import Exercise
from .verdicts import HEADINGS, WORDS

COLOURS = {
    "right": STYLES["exponential"].colour,
    "wrong": STYLES["power law"].colour,
    "unclear": STYLES["Poisson"].colour,
    "unfinished": STYLES["recovered"].colour,
    "untried": STYLES["recovered"].colour,
}


@cache
def gathered(table: str) -> dict[str, Any]:
    paths = sorted(Path(__file__).parent.glob("lesson*.py"))
    modules = [importlib.import_module(f".{path.stem}", __package__) for path in paths]
    return {name: item for module in modules for name, item in getattr(module, table, {}).items()}


def look_up(name: str, entries: dict[str, Any], kind: str) -> Any:
    if name not in entries:
        nearest = difflib.get_close_matches(str(name), entries, n=1, cutoff=0)[0]
        raise ValueError(f"name must be that of {kind}, such as {nearest!r}, not {name!r}.")
    return entries[name]


def all_exercises() -> dict[str, Exercise]:
    """The exercises that the lessons set."""
    return gathered("EXERCISES")


def checked_exercises() -> dict[str, Exercise]:
    """Those, and the ones that have left the lessons but are still in learners' notebooks."""
    return gathered("RETIRED") | all_exercises()


def mystery(name: str) -> Any:
    """The data for an exercise, with no word on how they were made."""
    return look_up(name, gathered("MYSTERIES"), "a mystery data set")()


def check(name: str, answer: Any, *more: Any, hint: int = 0, as_solution: bool = False) -> None:
    """Say whether `answer` solves the named exercise, and what may be amiss if it does not.

    hint=1 adds the first hint, hint=2 the first two, and so on. A collapsed cell still shows
    its output, so as_solution=True keeps the explanation back. `more` takes the further
    parts of an answer, or what follows a stray comma, as in check("name", 3,301).
    """
    exercise = look_up(name, checked_exercises(), "an exercise")
    if not isinstance(hint, Integral) or hint < 0:
        raise ValueError(f"hint must be the number of hints to show, such as 1, not {hint!r}.")
    status, message = exercise.judge((answer, *more) if more else answer)
    if as_solution and status == "right":
        display(_Feedback("", "Click the line above to open our solution; it passes the check."))
        return
    lines, steps = [message], exercise.steps
    for number, step in enumerate(steps[:hint], 1):
        lines.append(WORDS["step"].format(number=number, count=len(steps), step=step))
    if hint and not steps:
        lines.append("This exercise has no hints in steps. Make a guess, and read the reply.")
    if status != "right" and hint < len(steps):
        offer = "For the next hint" if hint else "For a hint"
        lines.append(f"{offer}, put hint={hint + 1} after your answer in check( ).")
    display(_Feedback(status, "\n".join(lines)))


@dataclass(repr=False)
class _Feedback:
    status: str
    message: str

    def __repr__(self) -> str:
        return f"{HEADINGS[self.status]} {self.message}" if self.status else self.message

    def _repr_html_(self) -> str:
        # In a code element, dollar signs in a learner's text are not taken for formulas.
        text = html.escape(self.message).replace("$", "<code>$</code>")
        if not self.status:
            return f"<small>{text}</small>"
        heading, colour = HEADINGS[self.status], COLOURS[self.status]
        return (
            f'<div style="border-left: 4px solid {colour}; padding: 4px 10px; '
            f'white-space: pre-wrap"><b>{heading}</b> {text}</div>'
        )
