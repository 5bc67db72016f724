"""Find a quotation in a text, and read the numbers that it marks «so»."""

import difflib
import re
from decimal import Decimal

import pytest

UNITS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen"
UNITS += " fifteen sixteen seventeen eighteen nineteen"
TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
PARTS = "half third quarter fifth sixth seventh eighth ninth tenth"
COUNTS = dict(zip(f"{UNITS} {TENS}".split(), [*range(20), *range(20, 100, 10)]))
FACTORS = {part: 1 / n for n, part in enumerate(PARTS.split(), 2)}
FACTORS |= {"a": 1, "twice": 2, "double": 2, "dozen": 12, "hundred": 100, "thousand": 1000}
FACTORS |= {"million": 1e6, "billion": 1e9}


class Stated(float):
    """A number from the text. `rounded` equals whatever would be written the same way."""

    def __new__(cls, value, unit):
        self = super().__new__(cls, value)
        self.rounded = pytest.approx(value, abs=unit / 2 * (1 + 1e-9))
        return self


class Several(list):
    @property
    def rounded(self):
        return [each.rounded for each in self]


def quote(words, texts, source):
    """One number if one is marked, and otherwise a list of them."""
    __tracebackhide__ = True
    plain = " ".join(re.sub("[«»]", "", words).split())
    text = " ¶ ".join(" ".join(each.split()) for each in texts)
    # "is 5" must not be found in "is 50", "is 5.5" or "is 5 000".
    start = r"(?<!\w)(?<!\d[.,])(?<![−-])" if plain[0].isalnum() else ""
    end = r"(?!\w|[.,]\d| \d{3}\b)" if plain[-1].isalnum() else ""
    count = len(re.findall(start + re.escape(plain) + end, text))
    if count > 1:
        pytest.fail(f"{source} says {plain!r} {count} times. Quote more, to pick out one.")
    if not count:
        at, offset, _ = difflib.SequenceMatcher(None, text, plain, False).find_longest_match()
        near = text[max(at - offset - 20, 0) : at - offset + len(plain) + 20]
        pytest.fail(f"{source} does not say {plain!r}. The nearest is {near!r}.")
    numbers = Several(number(each) for each in re.findall("«(.*?)»", words, re.DOTALL))
    return numbers[0] if len(numbers) == 1 else numbers


def number(text):
    digits = re.sub(r"\\[,; ]|\{,\}|[\s,$\\]", "", text).replace("−", "-")
    if found := re.fullmatch(r"([-+]?\d*\.?\d+(?:e-?\d+)?)(%?)", digits):
        value = Decimal(found[1]).scaleb(-2 if found[2] else 0)
        return Stated(float(value), 10.0 ** value.as_tuple().exponent)
    if found := re.fullmatch(r"(\d+)/(\d+)", digits):
        return Stated(int(found[1]) / int(found[2]), 1e-9)
    value = 0
    for word in re.split(r"[\s-]+", text.lower()):
        if word in COUNTS or word.isdecimal():
            value += COUNTS[word] if word in COUNTS else int(word)
        elif factor := FACTORS.get(word.removesuffix("s")):
            value = (value or 1) * factor
        else:
            raise ValueError(f"«{text}» is no number that tests/lessons/quoting.py can read.")
    return Stated(value, 1 if value == int(value) else 0.05)
