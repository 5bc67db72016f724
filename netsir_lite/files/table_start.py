"""Find where a table starts among the first rows of a file, and whether it has a header."""

from collections import Counter
from collections.abc import Callable

from .cells import DATE_OR_TIME, MISSING, is_number, plain
from .headings import person_headings

MAX_TITLE_ROWS = 30

HeaderTest = Callable[[list[str], list[list[str]]], bool]  # a row, and the rows below it


def find_header(rows: list[list[str]], is_header: HeaderTest) -> int | None:
    """Which of the first rows is a header that the reader knows."""
    found, most = None, 0
    for k, row in enumerate(rows[:MAX_TITLE_ROWS]):
        filled = _filled(row)
        # A title can hold a known word too; the header is as full or fuller, and comes later.
        if filled >= most and row not in rows[:k] and is_header(row, rows[k + 1 :]):
            if not _follows_data(rows, k):
                found, most = k, filled
        elif filled == most and any(map(is_number, row)):
            break  # the data have begun
    return found


def guess_start(rows: list[list[str]], width: int) -> tuple[int, bool]:
    """Where a table with no known heading starts, and whether that row is a header."""
    start, has_header = 0, False
    for k in range(min(MAX_TITLE_ROWS, len(rows) - 1)):
        if _is_title(rows[k], rows[k + 1 :], width):
            start, has_header = k + 1, False
        elif _is_unlike_the_data(rows[k], rows[k + 1 :]):
            start, has_header = k, True
        else:
            break
    return start, has_header or _numbers_the_columns(rows[start], rows[start + 1 :], width)


def _filled(row: list[str]) -> int:
    return sum(map(bool, row))


def _follows_data(rows: list[list[str]], k: int) -> bool:
    """Whether a full row above row k starts with someone who is in another row too."""
    others = rows[:k] + rows[k + 1 :]
    return any(
        row[0] in other
        for row in rows[:k]
        if row[0] and _filled(row) == _filled(rows[k]) > 1
        for other in others
        if other != row
    )


def _is_title(row: list[str], below: list[list[str]], width: int) -> bool:
    filled = [cell for cell in row if cell]
    if all(map(is_number, filled)) or any(filled[0] in other for other in below):
        return False
    usual = Counter(map(_filled, below)).most_common(1)[0][0]
    return len(filled) == 1 < usual or len(row) > width or len(row) < usual


def _is_unlike_the_data(row: list[str], below: list[list[str]]) -> bool:
    """Words above numbers, or 'Name, Friend' above names, and none of them comes again."""

    def is_value(cell: str) -> bool:
        return is_number(cell) or bool(DATE_OR_TIME.fullmatch(cell))

    if len(person_headings(row, below)) > 1:
        return not any(set(filter(None, row)) & set(other) for other in below if other != row)
    below = [other for other in below[len(below) // 3 :] if len(other) >= len(row)]
    above_values = [
        cell
        for k, cell in enumerate(row)
        if cell and 2 * sum(is_value(other[k]) for other in below) > len(below)
    ]
    return (
        any(plain(cell) not in MISSING for cell in above_values)
        and not any(is_value(cell) or cell[0].isdigit() for cell in above_values)
        and not any(set(filter(None, row)) & set(other) for other in below if other != row)
    )


def _numbers_the_columns(row: list[str], below: list[list[str]], width: int) -> bool:
    """pandas heads unnamed columns 0, 1, ..., with a blank over any row numbers."""
    positions = [str(k) for k in range(width)]
    if width > 2 and row == ["", *positions[:-1]]:
        return True
    above_names = len(below) > 1 and not any(is_number(other[0]) for other in below)
    return width > 1 and row == positions and above_names
