"""Judge typed text by an exercise's spec. verdicts.js is the twin, and describes a spec."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from .grammar import GRAMMAR
from .reading import found, read_number, spelling, tidy

Spec = dict[str, Any]
MIDWAY = 31.6  # by ratio, between a number and a thousand times that number

HEADINGS = {
    "right": "✓ Right.",
    "wrong": "✗ Not yet.",
    "unclear": "? One thing first.",
    "unfinished": "○ Not finished yet.",
    "untried": "○ Not tried yet.",
}
WORDS = {
    "empty": "Type an answer first.",
    "dots": "Replace each ... with your answer, then run the cell again.",
    "step": "Hint {number} of {count}. {step}",
    "option": "Answer with just one of {options}, not “{typed}”.",
    "unread": "“{typed}” could not be read. Give just the number{units}, as in 12.5 or 3/7.",
    "hedged": "Commit to a single number{units}. “{typed}” leaves it open.",
    "several": "The comma makes “{typed}” more than one number. Give one, with no comma: "
    "write 1234 for thousands, and 0.25 for decimals.",
    "point": "Does the point in {number} mark thousands? If so, leave it out. "
    "If it marks decimals, check the size of your answer.",
    "comma": "Does the comma in {number} mark thousands or decimals? "
    "Leave it out for thousands, or use a point for decimals.",
    "share": 'A share lies between 0 and 1. If you mean per cent, write "{number}%", '
    "or divide by 100.",
    "percent": "The question asks for per cent. If {number} is a share, multiply it by 100. "
    'If it is in per cent already, write "{number}%".',
    "rounded": "{number} is too round to judge. Give more significant figures.",
    "wrong": "It is not {number}. {hint}",
    "order": "Give these, in order: {labels}.",
    "missing": "Still to fill in: {labels}.",
    "part": "{label}: {message}",
}


class Verdict(NamedTuple):
    status: Literal["right", "wrong", "unclear", "unfinished", "untried"]
    message: str


def judge(spec: Spec, typed: str | Sequence[str]) -> Verdict:
    texts = [typed] if isinstance(typed, str) else typed
    if verdict := untried(texts):
        return verdict
    if spec["kind"] == "parts":
        return _parts(spec, texts)
    return _single(spec, ", ".join(texts))


def untried(texts: Sequence[str]) -> Verdict | None:
    tidied = {tidy(text) for text in texts}
    if tidied <= {"", "..."}:
        return Verdict("untried", WORDS["dots" if "..." in tidied else "empty"])
    return None


def _parts(spec: Spec, texts: Sequence[str]) -> Verdict:
    parts = spec["parts"]
    if len(texts) != len(parts):
        return _ask("order", labels=", ".join(part["label"] for part in parts))
    if missing := [part["label"] for part, text in zip(parts, texts) if untried([text])]:
        return _ask("missing", labels=", ".join(missing))
    for part, text in sorted(zip(parts, texts), key=lambda pair: pair[0]["kind"] == "pick"):
        status, message = _single(part, text)
        if status != "right":
            return Verdict(status, WORDS["part"].format(label=part["label"], message=message))
    return Verdict("right", spec["why"])


def _single(spec: Spec, typed: str) -> Verdict:
    return _pick(spec, typed) if spec["kind"] == "pick" else _number(spec, typed)


def _pick(spec: Spec, typed: str) -> Verdict:
    text = tidy(typed)
    reading = read_number(spec["pattern"], text)
    value = reading and reading.value / (100 if reading.per_cent else 1)
    tests = [
        lambda choice: choice["option"] == typed,
        lambda choice: spelling(tidy(choice["option"])) == spelling(text),
        lambda choice: value is not None and choice["value"] == value,
        lambda choice: len(text) <= GRAMMAR["longest"] and found(choice["pattern"], text),
    ]
    for test in tests:
        if len(named := list(filter(test, spec["choices"]))) == 1:
            return Verdict(named[0]["status"], named[0]["message"])
    options = ", ".join(f'"{option}"' for option in spec["options"])
    return _ask("option", options=options, typed=_cut(typed))


def _number(spec: Spec, typed: str) -> Verdict:
    text = tidy(typed)
    reading = read_number(spec["pattern"], text)
    if not reading:
        hedged = "hedged" if found(GRAMMAR["hedge"], text) else "unread"
        problem = "several" if found(GRAMMAR["several"], text) else hedged
        units = f" ({spec['units'][0]})" if spec["units"] else ""
        return _ask(problem, typed=_cut(typed), units=units)
    value = reading.value / (100 if reading.per_cent and spec["scale"] != "percent" else 1)

    def band_of(value: float) -> Spec | None:
        bands = (band for band in spec["bands"] if reading.figures >= band["figures"])
        return next((band for band in bands if abs(value - band["at"]) <= band["within"]), None)

    if reading.mark == "," and (abs(value) > MIDWAY * spec["size"] or band_of(value / 1000)):
        return _ask("comma", number=reading.text)
    if band := band_of(value):
        if band["status"] == "unclear":
            return _ask("rounded", number=reading.text)
        return Verdict(band["status"], band["message"])
    # These questions follow from the form and the rough size, so they confirm no guess.
    if reading.mark == "." and MIDWAY * abs(value) < spec["size"]:
        return _ask("point", number=reading.text)
    doubtful = {"share": 1 < value <= 100, "percent": 0 < value < 1, "plain": False}
    if doubtful[spec["scale"]] and not reading.per_cent:
        return _ask(spec["scale"], number=reading.text)
    return Verdict("wrong", WORDS["wrong"].format(number=reading.text, hint=spec["hint"]))


def _ask(problem: str, **blanks: str) -> Verdict:
    return Verdict("unclear", WORDS[problem].format(**blanks))


def _cut(typed: str) -> str:
    return typed if len(typed) <= 60 else f"{typed[:60]}…"
