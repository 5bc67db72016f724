"""Rows of cells, and what a cell means: a number, a date, or the words of a heading."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?")
DATE_OR_TIME = re.compile(
    r"(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d){1,2}|\d\d? \w{3,9} \d{4}|\d\d?:\d\d)"
    r"([T ,:][\d:.+ TZAPMapm-]*)?"
)
THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
VALUE = re.compile(f"{NUMBER.pattern}|{DATE_OR_TIME.pattern}")
MISSING = frozenset(
    {"", "na", "n/a", "#n/a", "n.a.", "nan", "null", "missing", "unknown", "refused", "no answer"}
    | {"don't know", "don’t know", "dk", "prefer not to say", "-", "--", "–", "—", ".", "?"}
)
UNSAVED = "(a formula with no saved value)"
MARKS = {"yes": 1.0, "y": 1, "true": 1, "t": 1, "x": 1, "no": 0, "n": 0, "false": 0, "f": 0}

Row = tuple[int, list[str]]  # the line number and the cells


class Sheet(NamedTuple):
    """Rows as a text file or a spreadsheet gives them. A spreadsheet has no separator."""

    rows: Iterator[Row]
    comments: list[str]
    separator: str | None = None
    ends_mid_line: bool = False


def first_rows(rows: Iterator[Row]) -> list[Row]:
    """Take enough rows to judge the layout by, trimmed, less those of blanks or of dashes."""
    trimmed = ((line, [cell.strip() for cell in cells]) for line, cells in rows)
    return list(islice((row for row in trimmed if row[1] == ["-"] or set(row[1]) - {"", "-"}), 200))


def is_number(text: str) -> bool:
    """Whether the text is a number, with a decimal point or a decimal comma."""
    return NUMBER.fullmatch(text) is not None


def as_number(text: str) -> float:
    """The value of a text that passes `is_number`."""
    return float(text.replace(",", "."))


def words(heading: str) -> str:
    """The lower-case words and numbers of a heading: 'FromNode_1' gives 'from node 1'."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", heading))
    return " ".join(re.findall(r"[^\W\d_]+|\d+|%", spaced.lower()))


def is_sorted(column: list[str]) -> bool:
    """Whether the cells are numbers that never fall, as times are."""
    return all(map(is_number, column)) and column == sorted(column, key=as_number)


def counts_up(column: list[str]) -> bool:
    """Whether the cells number their rows, from 0 or from 1."""
    return any(all(text == str(k) for k, text in enumerate(column, first)) for first in (0, 1))


def plain(text: str) -> str:
    """The text without differences of case, spacing or Unicode form."""
    return " ".join(unicodedata.normalize("NFKC", text).lower().split())
