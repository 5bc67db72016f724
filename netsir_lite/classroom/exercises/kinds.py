"""The kinds of exercise, and how an answer to each is judged."""

import copy
import dis
import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from numbers import Real
from types import CodeType
from typing import Any, Literal, NamedTuple

import numpy as np

from ..explorers.tracebacks import explain


class Verdict(NamedTuple):
    status: Literal["right", "wrong", "unclear", "untried"]
    message: str


UNTRIED = Verdict("untried", "Replace each ... with your answer, then run the cell again.")


@dataclass(frozen=True)
class Pick:
    """One right option. Each wrong option has its own hint."""

    answer: str
    hints: Mapping[str, str]
    why: str = ""
    _: KW_ONLY
    steps: Sequence[str] = ()

    def judge(self, given: Any) -> Verdict:
        if given is ... or given is None:
            return UNTRIED
        typed = _spelling(given)
        if typed == _spelling(self.answer):
            return Verdict("right", self.why)
        for option, hint in self.hints.items():
            if typed == _spelling(option):
                return Verdict("wrong", hint)
        options = ", ".join(f'"{option}"' for option in sorted([self.answer, *self.hints]))
        return Verdict("wrong", f"Answer with one of {options}, not {_shown(given)}.")


@dataclass(frozen=True)
class Number:
    """A number, right to within an absolute margin. Slips are (wrong number, hint)."""

    answer: Callable[[], float]  # computed when asked for, to keep the import quick
    within: float
    slips: Sequence[tuple[float, str]]
    hint: str
    why: str = ""
    _: KW_ONLY
    steps: Sequence[str] = ()
    units: Sequence[str] = ()
    share: bool = False
    percent: bool = False
    figures: int = 2

    def judge(self, given: Any) -> Verdict:
        if given is ... or given is None:
            return UNTRIED
        if isinstance(given, np.ndarray) and given.size == 1:
            given = given.item()
        if not isinstance(given, Real):
            return Verdict("wrong", f"The answer is a single number, not {_shown(given)}.")
        if abs(float(given) - self.answer()) <= self.within:
            return Verdict("right", self.why)
        for slip, hint in self.slips:
            if abs(float(given) - slip) <= self.within:
                return Verdict("wrong", hint)
        return Verdict("wrong", f"It is not {_shown(given)}. {self.hint}")


@dataclass(frozen=True)
class Function:
    """A function, tried on several inputs. Slips are (wrong function, hint).

    `hint` is for any other mistake, and `parts` names the values of a function that returns
    several. In a find-the-bug exercise, `bug` behaves like the code that the learner is handed.
    """

    answer: Callable[..., Any]
    cases: Sequence[tuple[Any, ...]]
    slips: Sequence[tuple[Callable[..., Any], str]]
    why: str
    _: KW_ONLY
    hint: str = ""
    steps: Sequence[str] = ()
    parts: Sequence[str] = ()
    bug: Callable[..., Any] | None = None
    tolerance: float = 1e-6

    def judge(self, given: Any) -> Verdict:
        if given is ... or _is_empty(given):
            return UNTRIED
        if not callable(given):
            return Verdict("wrong", "Pass the function itself to check, without calling it.")
        verdict = self._try(given)
        # A filled-in function has no ... left among its constants.
        has_blanks = hasattr(given, "__code__") and _has_blanks(given.__code__)
        return UNTRIED if verdict.status == "wrong" and has_blanks else verdict

    def _try(self, given: Callable[..., Any]) -> Verdict:
        results = []
        for case in self.cases:
            try:
                results.append(given(*copy.deepcopy(case)))
            except Exception as error:
                return self._wrong(case, f"your code stops.\n{explain(error, given)}")
        if all(result is None for result in results):
            return Verdict("wrong", "Your function gives nothing back. Is `return` missing?")

        def matches(other: Callable[..., Any]) -> list[bool]:
            return [self._same(got, other(*case)) for got, case in zip(results, self.cases)]

        if all(right := matches(self.answer)):
            return Verdict("right", self.why)
        if self.bug and all(matches(self.bug)):
            return Verdict("untried", "The bug is still there. Mend it, then run the cell again.")
        for slip, hint in self.slips:
            if all(matches(slip)):
                return Verdict("wrong", hint)
        case, got = self.cases[right.index(False)], results[right.index(False)]
        expected, what = self.answer(*case), "the result"
        if self.parts and isinstance(got, list | tuple) and len(got) == len(self.parts):
            parts = zip(self.parts, got, expected)
            what, got, expected = next(part for part in parts if not self._same(*part[1:]))
        values = f"expected  {_shown(expected)}\nreturned  {_shown(got)}"
        return self._wrong(case, f"{what} is off:\n{values}")

    def _wrong(self, case: tuple[Any, ...], problem: str) -> Verdict:
        return Verdict("wrong", f"With {self._call(case)}, {problem}\n{self.hint}".strip())

    def _same(self, got: Any, expected: Any) -> bool:
        try:
            a, b = (np.squeeze(np.asarray(value, dtype=float)) for value in (got, expected))
        except (TypeError, ValueError):
            return False
        return a.shape == b.shape and np.allclose(a, b, self.tolerance, 1e-3 * self.tolerance)

    def _call(self, case: tuple[Any, ...]) -> str:
        names = inspect.signature(self.answer).parameters
        return ", ".join(f"{name} = {_shown(value)}" for name, value in zip(names, case))


@dataclass(frozen=True)
class Parts:
    """Several answers at once, in order. Options are judged only once every number is right."""

    parts: Mapping[str, Pick | Number]
    why: str
    _: KW_ONLY
    steps: Sequence[str] = ()

    def judge(self, given: Any) -> Verdict:
        if given is ... or given is None:
            return UNTRIED
        if not isinstance(given, list | tuple) or len(given) != len(self.parts):
            return Verdict("unclear", f"Give these, in order: {', '.join(self.parts)}.")
        judged = [(*item, item[1].judge(each)) for item, each in zip(self.parts.items(), given)]
        if all(verdict == UNTRIED for *_, verdict in judged):
            return UNTRIED
        if any(verdict == UNTRIED for *_, verdict in judged):
            return Verdict("unclear", f"Give these, in order: {', '.join(self.parts)}.")
        for label, _, verdict in sorted(judged, key=lambda each: isinstance(each[1], Pick)):
            if verdict.status != "right":
                return Verdict(verdict.status, f"{label}: {verdict.message}")
        return Verdict("right", self.why)


Exercise = Pick | Number | Parts | Function


def _is_empty(function: Any) -> bool:
    """Whether the body is only a docstring, `...` or `pass`."""
    idle = {"RESUME", "NOP", "LOAD_CONST", "RETURN_VALUE", "RETURN_CONST"}
    if not inspect.isfunction(function):
        return False
    steps = list(dis.get_instructions(function))
    return all(s.opname in idle and ("CONST" not in s.opname or s.argval is None) for s in steps)


def _has_blanks(constant: Any) -> bool:
    if isinstance(constant, CodeType):
        constant = constant.co_consts
    return constant is ... or (isinstance(constant, tuple) and any(map(_has_blanks, constant)))


def _spelling(value: Any) -> str:
    return "".join(letter for letter in str(value).casefold() if letter not in " -_()")


def _shown(value: Any) -> str:
    if inspect.ismethod(value):
        return f"{value.__self__!r}.{value.__name__}"
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if isinstance(value, list | tuple):
        items = [_shown(item) for item in value[:12]] + ["..."] * (len(value) > 12)
        return f"[{', '.join(items)}]"
    return f"{float(value):.7g}" if isinstance(value, Real) else repr(value)
