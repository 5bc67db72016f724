"""Turn a column of dates, or of day numbers, into whole numbers of days."""

import re
from datetime import date, datetime

from dateutil import parser

from ..files.descriptions import quoted

DAY_NUMBER = re.compile(r"(?:day )?([+-]?\d{1,6})(?:[.,]0+)?", re.IGNORECASE)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)|(\d{4})(\d\d)(\d\d)(?!\d)")
_YEAR_LAST = re.compile(r"(?<![\d:])(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?!\d)")
_WRITTEN_OUT = re.compile(
    r"\b(\d\d?(st|nd|rd|th)? [A-Za-z]{3,9}\.?|"
    r"[A-Za-z]{3,9}\.? \d\d?(st|nd|rd|th)?,?) \d{4}\b"
)

Cell = tuple[str, str]  # where it stands, such as "line 3", and its text


def as_date(text: str, day_first: bool) -> date | None:
    """The date as written, whatever its time and zone. None if it is no date in this order."""
    try:
        # dateutil would swap a day and a month that do not fit, one row at a time.
        if found := _YEAR_FIRST.match(text):
            return date(*map(int, filter(None, found.groups())))
        if found := _YEAR_LAST.search(text):
            day, month, year = found.groups() if day_first else found.group(2, 1, 3)
            return date(parser.parserinfo().convertyear(int(year)), int(month), int(day))
        if not re.search(r"[A-Za-z]{3}", text):
            return None
        # It also fills in what the text leaves out, so the two defaults must agree.
        one, other = (
            parser.parse(text, default=datetime(year, month, month), ignoretz=True).date()
            for year, month in ((2000, 1), (2004, 3))
        )
    except (ValueError, OverflowError):
        return None
    return one if one == other else None


def is_date(text: str) -> bool:
    """Whether the text is a date in either order."""
    return bool(as_date(text, True) or as_date(text, False))


def with_iso_dates(text: str) -> str:
    """Respell 3 Jan 2020 and January 3, 2020, whose spaces and comma could pass for separators."""
    return _WRITTEN_OUT.sub(lambda found: str(as_date(found[0], True) or found[0]), text)


def read_days(cells: list[Cell], day_first: bool | None) -> tuple[list[int], bool]:
    """Each cell's day, and whether those are the ordinals of dates."""
    numbers = [DAY_NUMBER.fullmatch(text) for _, text in cells]
    numbered = 2 * sum(map(bool, numbers)) > len(cells)
    for (where, text), number in zip(cells, numbers):
        if not (number if numbered else is_date(text)):
            wanted = "a day number" if numbered else "a date with its year, such as 2020-01-03"
            raise ValueError(f"{where} has {quoted(text)} where it needs {wanted}")
    if numbered:
        return [int(number[1]) for number in numbers if number], False

    orders = (True, False) if day_first is None else (day_first,)
    readings = [[as_date(text, order) for _, text in cells] for order in orders]
    whole = [[day for day in reading if day] for reading in readings if all(reading)]
    if not whole:
        faults = []
        for order, reading in zip(orders, readings):
            where, text = cells[reading.index(None)]
            faults.append(
                f"{quoted(text)} on {where} cannot be {'day' if order else 'month'}-first"
            )
        advice = (
            "Write all dates one way" if day_first is None else f"Try day_first={not day_first}"
        )
        raise ValueError(f"{', and '.join(faults)}. {advice}")
    for (where, text), one, other in zip(cells, whole[0], whole[-1]):
        if one != other:
            raise ValueError(
                f"the dates could be day-first or month-first: {quoted(text)} on {where} is "
                f"{one} with day_first=True, and {other} with day_first=False. Pass one of those"
            )
    return [day.toordinal() for day in whole[0]], True
