"""The kinds of exercise. Those with a typed answer are judged by their spec, as on a web page."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from decimal import ROUND_HALF_DOWN, ROUND_HALF_UP, Context
from functools import cached_property
from numbers import Integral, Real
from typing import Any

import numpy as np

from .functions import Function
from .grammar import GRAMMAR, number_pattern, option_pattern
from .reading import read_number, tidy
from .verdicts import HEADINGS, WORDS, Spec, Verdict, judge, untried

__all__ = ["Exercise", "Function", "Number", "Parts", "Pick"]


class _Typed:
    steps: Sequence[str]

    @cached_property
    def rules(self) -> Spec:
        """The part of the spec that depends on the kind."""
        raise NotImplementedError

    def spec(self) -> Spec:
        """All that verdicts.js needs to judge this exercise, as data for JSON."""
        shared = {"headings": HEADINGS, "words": WORDS, "grammar": GRAMMAR}
        return self.rules | {"steps": list(self.steps)} | shared

    def judge(self, given: Any) -> Verdict:
        texts = self._texts(given)
        return untried(texts) or judge(self.rules, texts)  # a blank need not wait for the answer

    def _texts(self, given: Any) -> list[str]:
        return [_as_typed(given)]


@dataclass(frozen=True)
class Pick(_Typed):
    """One right option. Each wrong option has its own hint."""

    answer: str
    hints: Mapping[str, str]
    why: str = ""
    _: KW_ONLY
    steps: Sequence[str] = ()

    @cached_property
    def rules(self) -> Spec:
        options, pattern = sorted([self.answer, *self.hints]), number_pattern(["people"])

        def choice(option: str) -> Spec:
            others = [tidy(other) for other in options if other != option]
            number = read_number(pattern, tidy(option))
            return {
                "option": option,
                "pattern": option_pattern(tidy(option), others),
                "value": number and number.value / (100 if number.per_cent else 1),
                "status": "right" if option == self.answer else "wrong",
                "message": self.hints.get(option, self.why),
            }

        choices = list(map(choice, options))
        return {"kind": "pick", "options": options, "choices": choices, "pattern": pattern}


@dataclass(frozen=True)
class Number(_Typed):
    """A number, right to within an absolute margin, or rounded. Slips are (wrong number, hint)."""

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

    @cached_property
    def rules(self) -> Spec:
        answer = float(self.answer())
        scale = "percent" if self.percent else "share" if self.share else "plain"
        units = self.units or (["times", "fold", "x"] if scale == "plain" else [])
        return {
            "kind": "number",
            "units": list(self.units),
            "scale": scale,
            "hint": self.hint,
            "pattern": number_pattern([tidy(unit) for unit in units]),
            "size": abs(answer),
            "bands": self._bands(answer),
        }

    def _bands(self, answer: float) -> list[Spec]:
        """Stretches of the number line, each with its verdict. The first that fits is taken."""

        def band(at: float, status: str, message: str = "", **changes: float) -> Spec:
            place = {"at": at, "within": 1e-12 * abs(at), "figures": 0}
            return place | {"status": status, "message": message} | changes

        def rounded(number: float, fewest: int) -> list[float]:
            return [at for at in _roundings(number, fewest) if abs(at - number) > self.within]

        within, slips = float(self.within), [(float(at), hint) for at, hint in self.slips]
        bands = [band(answer, "right", self.why, within=within)]
        bands += [band(slip, "wrong", hint) for slip, hint in slips]
        for at in rounded(answer, self.figures):
            # Where a slip could have led to the same digits, only more of them can tell.
            if not any(abs(at - slip) <= within or at in _roundings(slip, 1) for slip, _ in slips):
                bands.append(band(at, "right", self.why, figures=self.figures))
            bands.append(band(at, "unclear"))
        bands += [band(slip, "wrong", hint, within=within) for slip, hint in slips]
        for slip, hint in slips:
            bands += [band(at, "wrong", hint) for at in rounded(slip, self.figures)]
        too_round = set(rounded(answer, 1)) - set(rounded(answer, self.figures))
        near = [at for at in sorted(too_round) if abs(at - answer) <= abs(answer) / 10]
        return bands + [band(at, "unclear") for at in near]


@dataclass(frozen=True)
class Parts(_Typed):
    """Several answers at once, in order. Options are judged only once every number is right."""

    parts: Mapping[str, Pick | Number]
    why: str
    _: KW_ONLY
    steps: Sequence[str] = ()

    @cached_property
    def rules(self) -> Spec:
        parts = [part.rules | {"label": label} for label, part in self.parts.items()]
        return {"kind": "parts", "parts": parts, "why": self.why}

    def _texts(self, given: Any) -> list[str]:
        given = _unwrapped(given)
        return list(map(_as_typed, given if isinstance(given, list | tuple) else [given]))


Exercise = Pick | Number | Parts | Function


def _roundings(number: float, fewest: int) -> list[float]:
    """The number to `fewest` significant figures and to more. A half may go either way."""
    ways = [(n, way) for n in range(fewest, 13) for way in (ROUND_HALF_UP, ROUND_HALF_DOWN)]
    return sorted({float(Context(*way).create_decimal(f"{number:.13g}")) for way in ways})


def _unwrapped(value: Any) -> Any:
    """Arrays as lists, and a list of one as its item."""
    if hasattr(value, "__array__") and not isinstance(value, type):
        value = np.asarray(value).tolist()
    return _unwrapped(value[0]) if isinstance(value, list | tuple) and len(value) == 1 else value


def _as_typed(value: Any) -> str:
    """A Python value as someone would type it on a web page."""
    value = _unwrapped(value)
    if value is ...:
        return "..."
    if isinstance(value, list | tuple):
        return f"({', '.join(map(_as_typed, value[:12]))})"
    try:
        is_float = isinstance(value, Real) and not isinstance(value, Integral)
        return repr(float(value)) if is_float else str(value)
    except (OverflowError, ValueError):  # a number with too many digits
        return "inf"
