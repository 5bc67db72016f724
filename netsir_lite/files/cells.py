"""What the text of one cell means: a number, a date, or the words of a heading."""

import re
import unicodedata

NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?")
DATE_OR_TIME = re.compile(
    r"(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d){1,2}|\d\d? \w{3,9} \d{4}|\d\d?:\d\d)"
    r"([T ,:][\d:.+ TZAPMapm-]*)?"
)
MISSING = frozenset(
    {"", "na", "n/a", "#n/a", "n.a.", "nan", "null", "missing", "unknown", "refused", "no answer"}
    | {"don't know", "don’t know", "dk", "prefer not to say", "-", "--", "–", "—", ".", "?"}
)


def is_number(text: str) -> bool:
    """Whether the text is a number, with a decimal point or a decimal comma."""
    return NUMBER.fullmatch(text) is not None


def as_number(text: str) -> float:
    """The value of a text that passes `is_number`."""
    return float(text.replace(",", "."))


def words(heading: str) -> list[str]:
    """The lower-case words and numbers of a heading: 'FromNode_1' gives from, node, 1."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", heading))
    return re.findall(r"[^\W\d_]+|\d+|%", spaced.lower())


def plain(text: str) -> str:
    """The text without differences of case, spacing or Unicode form."""
    return " ".join(unicodedata.normalize("NFKC", text).lower().split())
