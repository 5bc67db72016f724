"""Find the table among a file's rows: its header, its body, and what stands around them."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice
from numbers import Integral

import numpy as np

from .cells import is_number, plain
from .descriptions import Log, counted, listed, quoted
from .table_start import HeaderTest, find_header, guess_start

MAX_CELLS = 60_000_000

Row = tuple[int, list[str]]  # the line number and the cells
Column = int | str

_TOTAL = re.compile(r"(grand )?(totals?|sum|mean|average):?")


@dataclass(frozen=True)
class Sheet:
    """Rows as a text file or a spreadsheet gives them. A spreadsheet has no separator."""

    rows: Iterator[Row]
    comments: list[str] = field(default_factory=list)
    commented_header: list[str] = field(default_factory=list)
    separator: str | None = None
    ends_mid_line: bool = False


@dataclass(frozen=True)
class Table:
    """A rectangle of trimmed text, with each row's line and its length before padding."""

    header: list[str] | None
    cells: np.ndarray
    lines: np.ndarray
    lengths: np.ndarray
    sheet: Sheet

    @cached_property
    def filled_columns(self) -> list[int]:
        """The positions of the columns that hold anything."""
        return np.flatnonzero((self.cells != "").any(axis=0)).tolist()

    @property
    def top_rows(self) -> list[list[str]]:
        """Enough rows to judge a header by."""
        return self.cells[:200].tolist()

    def position(self, column: Column) -> int:
        """Where the column with this name or position is."""
        width = self.cells.shape[1]
        if not isinstance(column, str):
            if not 0 <= column < width:
                raise ValueError(f"there is no column {column}; positions are 0 to {width - 1}")
            return int(column)
        found = [k for k, name in enumerate(self.header or []) if plain(name) == plain(column)]
        if len(found) != 1:
            problem = "several columns are" if found else "no column is"
            raise ValueError(f"{problem} named {quoted(column)}. {self.preview()}")
        return found[0]

    def title(self, k: int) -> str:
        """Column k as it would be passed to a reader: its name, or else its position."""
        return quoted(self.header[k]) if self.header and self.header[k] else str(k)

    def preview(self) -> str:
        """The first rows, for a message."""
        rows = ([self.header] if self.header else []) + self.cells[:3].tolist()
        shown = (listed((quoted(cell, 30)[1:-1] for cell in row), 12) for row in rows)
        return "The first rows are:" + "".join(f"\n    {row}" for row in shown)

    def require_even_rows(self, advice: str = "") -> None:
        """Refuse rows whose cells may have slipped into the wrong columns."""
        if self.sheet.separator is None:
            return
        uneven = self.lengths > self.cells.shape[1]
        if self.header is None or self.sheet.separator == " ":
            uneven |= self.lengths <= max(self.filled_columns)
        if uneven.any():
            row = uneven.argmax()
            raise ValueError(
                f"line {self.lines[row]} has {counted(self.lengths[row], 'cell')} where the table "
                f"has {self.cells.shape[1]}. Is it truncated, or does a name hold the separator "
                f"and need double quotes?{advice}"
            )


def is_column(value: object) -> bool:
    """Whether the value can name a column."""
    return isinstance(value, str | Integral) and not isinstance(value, bool)


def header_test(columns: tuple[Column, ...], otherwise: HeaderTest) -> HeaderTest:
    """If columns were asked for by name, the header is the row that has them all."""
    names = {plain(column) for column in columns if isinstance(column, str)}
    return (lambda row, _: names <= set(map(plain, row))) if names else otherwise


def first_rows(rows: Iterator[Row]) -> list[Row]:
    """Take enough rows to judge the layout by, trimmed and without the empty ones."""
    trimmed = ((line, [cell.strip() for cell in cells]) for line, cells in rows)
    return list(islice((row for row in trimmed if not _is_empty(row[1])), 200))


def _is_empty(cells: list[str]) -> bool:
    """Blank, or a dash in every column. One dash alone is a missing answer."""
    return not any(cells) or (len(cells) > 1 and set(cells) <= {"", "-"})


def read_table(sheet: Sheet, is_header: HeaderTest, log: Log) -> Table:
    """The table in a sheet, less titles, empty rows, repeated headers and a row of totals."""
    top = first_rows(sheet.rows)
    if not top:
        raise ValueError("the file is empty but for comments or separators")
    rows = [cells for _, cells in top]
    width = Counter(map(len, reversed(rows))).most_common(1)[0][0]
    if sheet.separator is None:
        width = max(map(len, rows))

    known = find_header(rows, is_header)
    start, has_header = (known, True) if known is not None else guess_start(rows, width)
    header = rows[start] if has_header else None
    commented = [cell.strip() for cell in sheet.commented_header]
    if not has_header and len(commented) == width and is_header(commented, rows):
        header = commented
    if start:
        skipped = f"Skipped {counted(start, 'line')} above the table, from "
        skipped += f"{quoted(' '.join(rows[0]).strip())}."
        looks_like_data = known is None or any(map(is_number, rows[start - 1][:1]))
        (log.warnings if looks_like_data else log.notes).append(skipped)

    body = top[start + has_header :]
    if not body:
        raise ValueError(f"the file has a header and no rows: {quoted(' '.join(rows[start]))}")
    if header:
        header = _align(header, [cells[0] for _, cells in body], width, sheet.separator, log)
        width = len(header)
    cells, lines, lengths = _stack(chain(body, sheet.rows), width)
    return _without_extra_rows(Table(header, cells, lines, lengths, sheet), log)


def _align(
    header: list[str], first_column: list[str], width: int, separator: str | None, log: Log
) -> list[str]:
    """The header with a blank over any column that it is known to leave unnamed."""
    if len(header) == width - 1:
        if header[: len(first_column)] == first_column[: len(header)]:
            return ["", *header]  # a matrix with no corner cell
        counting = [str(k) for k in range(len(first_column) + 1)]
        if (
            separator == " "
            and len(counting) > 10
            and first_column in (counting[1:], counting[:-1])
        ):
            log.warnings.append("The first column has no heading and was taken as row numbers.")
            return ["", *header]  # as R and pandas print a table
    return header + [""] * (width - len(header)) if separator is None else header


def _without_extra_rows(table: Table, log: Log) -> Table:
    """Drop empty rows, repeats of the header and a last row of totals."""
    header, cells, lines, lengths = table.header, table.cells, table.lines, table.lengths
    width = cells.shape[1]
    keep = (cells != "").any(axis=1) | (lengths > width)
    if header and (repeats := (cells == np.array(header, dtype=cells.dtype)).all(axis=1)).any():
        keep &= ~repeats
        log.notes.append(f"Skipped the header where it comes again (line {lines[repeats][0]}).")
    last = len(keep) - 1 - keep[::-1].argmax()
    label = next(filter(None, cells[last].tolist()), "")
    if _TOTAL.fullmatch(plain(label)) and (cells == label).sum() == 1:
        keep[last] = False
        log.warnings.append(f"Skipped line {lines[last]}, {quoted(label)}, as a row of totals.")
    if not keep.any():
        raise ValueError("the table has no rows")
    if not keep.all():
        cells, lines, lengths = cells[keep], lines[keep], lengths[keep]

    last_is_short = len(lengths) > 1 and lengths[-1] < min(width, lengths[:-1].min())
    if table.sheet.ends_mid_line and last_is_short:
        raise ValueError(f"the file looks truncated: its last line, {lines[-1]}, is cut short")
    return Table(header, cells, lines, lengths, table.sheet)


def _stack(rows: Iterator[Row], width: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Cells, lines and lengths as arrays, built in blocks: Python strings would fill the memory."""
    blocks, lines, lengths, total = [], [], [], 0
    while block := list(islice(rows, 1 + 500 // width)):
        total += len(block) * width
        if total > MAX_CELLS:
            raise ValueError(f"the table is too large: the limit is {MAX_CELLS:,} cells")
        numbers, cells = zip(*block)
        sizes = list(map(len, cells))
        if set(sizes) != {width}:
            spills = ["".join(row[width:]).strip() for row in cells]
            sizes = [size if spill else min(size, width) for size, spill in zip(sizes, spills)]
            cells = tuple((row + [""] * width)[:width] for row in cells)
        flat = list(map(str.strip, chain.from_iterable(cells)))
        blocks.append(np.array(flat, dtype=np.dtypes.StringDType()))
        lines.append(np.array(numbers, dtype=np.int32))
        lengths.append(np.array(sizes, dtype=np.int32))
    return np.concatenate(blocks).reshape(-1, width), np.concatenate(lines), np.concatenate(lengths)
