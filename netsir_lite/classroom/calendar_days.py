"""Turn a column of dates, or of day numbers, into whole numbers of days."""

import re
from datetime import date, datetime
from itertools import pairwise
from typing import Literal

from dateutil import parser

from ..files.descriptions import Log, quoted

DAY_NUMBER = re.compile(r"(?:day )?([+-]?\d{1,6})(?:[.,]0+)?", re.IGNORECASE)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)|(\d{4})(\d\d)(\d\d)(?!\d)")
_YEAR_LAST = re.compile(r"(?<![\d:])(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?!\d)")
_DAY = r"\d\d?(?:st|nd|rd|th)?"
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_WRITTEN_OUT = re.compile(
    rf"(?<![\w/.-])(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{{0,6}},? )?"
    rf"(?:{_DAY} (?:of )?{_MONTH}\b\.?(?: \d\d(?=[,;\t]))?|{_MONTH}\.? {_DAY}\b)"
    r"(?:,? (?:19|20)\d\d\b)?",
    re.IGNORECASE,
)
LONG_GAP = 28  # days: the least that a mistaken month or year moves a date

Cell = tuple[str, str]  # where it stands, such as "line 3", and its text
Form = Literal["number", "date", "no year"]


def as_date(text: str, day_first: bool) -> date | None:
    """The date as written, whatever its time and zone. None if it is no date in this order."""
    try:
        # dateutil would swap a day and a month that do not fit, one row at a time.
        if found := _YEAR_FIRST.match(text):
            return date(*map(int, filter(None, found.groups())))
        if found := _YEAR_LAST.search(text):
            day, month, year = found.groups() if day_first else found.group(2, 1, 3)
            return date(parser.parserinfo().convertyear(int(year)), int(month), int(day))
    except ValueError:
        return None
    return _in_words(text, other_year=2004)


def _in_words(text: str, other_year: int = 2000) -> date | None:
    """A date with a named month. With no year it falls in 2000, or is None given `other_year`."""
    if not re.search(r"[A-Za-z]{3}", text):
        return None
    try:
        # dateutil fills in what the text leaves out, so two defaults must agree.
        one, other = (
            parser.parse(text, default=datetime(year, month, month), ignoretz=True).date()
            for year, month in ((2000, 1), (other_year, 3))
        )
    except (ValueError, OverflowError):
        return None
    return one if one == other else None


def is_date(text: str) -> bool:
    """Whether the text is a date in either order, or a named month and a day."""
    return _has_year(text) or bool(_in_words(text))


def _has_year(text: str) -> bool:
    return bool(as_date(text, True) or as_date(text, False))


def with_unbroken_dates(text: str) -> str:
    """Respell 3 Jan and January 3, 2020, whose spaces and comma could pass for separators."""

    def respell(found: re.Match[str]) -> str:
        day = _in_words(found[0])
        return str(as_date(found[0], True) or (_day_and_month(day) if day else found[0]))

    return _WRITTEN_OUT.sub(respell, text)


def _day_and_month(day: date) -> str:
    return f"{day.day}-{parser.parserinfo.MONTHS[day.month - 1][0]}"  # English in any locale


def name_day(day: int, form: Form) -> str:
    """One of the days from `read_days`, for a message."""
    if form == "number":
        return f"day {day}"
    return str(date.fromordinal(day)) if form == "date" else _day_and_month(date.fromordinal(day))


def read_days(cells: list[Cell], day_first: bool | None, log: Log) -> tuple[list[int], Form]:
    """Each cell's day, as its number or its date's ordinal, and the form that they all have."""
    numbers = [DAY_NUMBER.fullmatch(text) for _, text in cells]
    numbered = 2 * sum(map(bool, numbers)) > len(cells)
    for (where, text), number in zip(cells, numbers):
        if not (number if numbered else is_date(text)):
            wanted = "a day number" if numbered else "a date, such as 2020-01-03 or 3 Jan"
            raise ValueError(
                f"{where} has {quoted(text)} where it needs {wanted}. "
                "Correct it, or delete it if it is a note or a total"
            )
    if numbered:
        days = [int(number[1]) for number in numbers if number]
        _refuse_days_of_the_month(days, cells)
        return days, "number"
    yearless = [(where, text) for where, text in cells if not _has_year(text)]
    if len(yearless) == len(cells):
        return _without_years(cells, log), "no year"
    if yearless:
        where, text = yearless[0]
        raise ValueError(f"{quoted(text)} on {where} has no year. Give every date one, or none")
    return _with_years(cells, day_first), "date"


def _refuse_days_of_the_month(days: list[int], cells: list[Cell]) -> None:
    for (one, _), (other, (where, _)) in pairwise(zip(days, cells)):
        if abs(one - other) > 21 and max(days) <= 31:
            raise ValueError(
                f"the days jump from {one} to {other} on {where}, like days of the month. "
                "Write whole dates, or number the days in order from the first"
            )


def _without_years(cells: list[Cell], log: Log) -> list[int]:
    """Round the calendar, the series starts after its one long gap. So it may cross New Year."""
    dates = [day for _, text in cells if (day := _in_words(text))]
    ordered, leap_day = sorted(dates), date(2000, 2, 29)
    gaps = {b: (b - a).days % 366 or 366 for a, b in pairwise([ordered[-1], *sorted({*dates})])}
    first = max(gaps, key=gaps.__getitem__)
    if gaps[first] < LONG_GAP:
        raise ValueError("the dates go right round the calendar, so each needs its year")
    year = (2000 if leap_day in dates else 2002) - (first > leap_day)
    days = [day.replace(year=year + (day < first)).toordinal() for day in dates]
    note = f"The dates have no year. Day 1 is {_day_and_month(first)}"
    crosses = min(days) < date(2002, 3, 1).toordinal() <= max(days)
    log.notes.append(note + (", and February is taken to have 28 days." if crosses else "."))
    return days


def _with_years(cells: list[Cell], day_first: bool | None) -> list[int]:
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
    return [day.toordinal() for day in whole[0]]
