"""Find the table among a file's rows: its header, its body, and what stands around them."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from numbers import Integral

import numpy as np

from .cells import MISSING, Row, Sheet, as_number, counts_up, first_rows, is_number, plain
from .delimited import split_text
from .descriptions import Log, counted, listed, quoted
from .headings import HeaderTest, find_header, find_start
from .workbooks import open_workbook

MAX_CELLS = 60_000_000
MAX_COLUMNS = 20_000
MAX_PADDING = 15_000_000  # blanks that fill out short rows

Column = int | str
Pair = tuple[int, int]
Weights = Column | bool | None
_TOTAL = re.compile(r"(grand )?(totals?|sum|mean|average):?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([ '’]\d{3})+|[1-9]\d{0,2}((,\d{3}){2,}|(\.\d{3}){2,})")


@dataclass
class Table:
    """A rectangle of trimmed text, with each row's line and its length before padding."""

    header: list[str] | None
    cells: np.ndarray
    lines: np.ndarray
    lengths: np.ndarray
    sheet: Sheet

    def __post_init__(self) -> None:
        self.headings = self.header or [""] * self.cells.shape[1]
        self.filled_columns: list[int] = np.flatnonzero((self.cells != "").any(axis=0)).tolist()
        self.top_rows: list[list[str]] = self.cells[:200].tolist()  # enough to judge a header by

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
        """Column k as it would be passed to a reader: its name if that will do, or its position."""
        name = self.headings[k]
        is_own = list(map(plain, self.headings)).count(plain(name)) == 1
        return repr(name) if 0 < len(name) <= 60 and is_own else str(k)

    def repeats(self, k: int) -> bool:
        """Whether column k holds anything twice."""
        return len(set(self.cells[:, k].tolist())) < len(self.cells)

    def preview(self) -> str:
        """The first rows, for a message."""
        rows = ([self.header] if self.header else []) + self.cells[:3].tolist()
        shown = (listed((quoted(cell, 30)[1:-1] for cell in row), 12) for row in rows)
        return "The first rows are:" + "".join(f"\n    {row}" for row in shown)

    def numbers(self, k: int, suffix: str = "", marks: dict | None = None) -> np.ndarray:
        """Column k as numbers from 0, with nan for a gap. `marks` gives words a value."""
        known = dict.fromkeys(MISSING, np.nan) | (marks or {})
        texts, values = self.cells[:, k].tolist(), {}
        for text in dict.fromkeys(texts):
            bare = plain(text).removesuffix(suffix).strip().replace("−", "-")
            bare = re.sub(r"\D", "", bare) if _GROUPED.fullmatch(bare) else bare
            if bare not in known and not is_number(bare):
                self.refuse(k, self.cells[:, k] == text, "is not a number")
            values[text] = known[bare] if bare in known else min(as_number(bare), 1e300)
        numbers = np.array([values[text] for text in texts])
        self.refuse(k, numbers < 0, "is negative; leave a missing answer blank")
        return numbers

    def refuse(self, k: int, wrong: np.ndarray, problem: str) -> None:
        """Name the first cell of column k that is wrong, if any is."""
        if wrong.any():
            row = wrong.argmax()
            raise ValueError(f"line {self.lines[row]}: {quoted(self.cells[row, k])} {problem}")

    def require_even_rows(self, advice: str = "") -> None:
        """Refuse rows whose cells may have slipped into the wrong columns."""
        uneven = self.lengths > (width := self.cells.shape[1])
        if self.header is None or self.sheet.separator == " ":
            uneven |= self.lengths <= max(self.filled_columns, default=0)
        if self.sheet.separator and uneven.any():
            row = uneven.argmax()
            sizes = f"{counted(self.lengths[row], 'cell')} where the table has {width}"
            causes = "Is it truncated, or does a name hold the separator and need double quotes?"
            raise ValueError(f"line {self.lines[row]} has {sizes}. {causes}{advice}")


def is_column(value: object) -> bool:
    """Whether the value can name a column."""
    return isinstance(value, str | Integral) and not isinstance(value, bool)


def header_test(columns: Sequence[Column], otherwise: HeaderTest) -> HeaderTest:
    """If columns were asked for by name, the header is the row that has them all."""
    names = {plain(column) for column in columns if isinstance(column, str)}
    return (lambda row, _: names <= set(map(plain, row))) if names else otherwise


def find_table(source: str | bytes, is_header: HeaderTest, log: Log) -> Table:
    """The table in a file, less titles, empty rows, repeated headers and a row of totals."""
    opener: Callable = split_text if isinstance(source, str) else open_workbook
    sheet = opener(source, is_header, log)
    if not (top := first_rows(sheet.rows)):
        raise ValueError("the file is empty but for comments or separators")
    rows = [cells for _, cells in top]
    if len(rows) > 1 and max(map(len, rows)) > MAX_COLUMNS:
        raise ValueError(f"the table is too wide: the limit is {MAX_COLUMNS:,} columns")
    usual = Counter(map(len, reversed(rows))).most_common(1)[0][0]
    width = usual if sheet.separator else max(map(len, rows))

    start, has_header = find_start(rows, is_header, width)
    if start:
        doubtful = find_header(rows, is_header) is None or is_number(rows[start - 1][0])
        title = quoted(" ".join(rows[0]).strip())
        skipped = f"Skipped {counted(start, 'line')} above the table, from {title}."
        (log.warnings if doubtful else log.notes).append(skipped)
    if not (body := top[start + has_header :]):
        raise ValueError(f"the file has a header and no rows: {quoted(' '.join(rows[start]))}")

    comment = "".join(sheet.comments[-1:]).lstrip("#%/ \t")  # the last one may be the header
    cut = [part.strip(' "') for part in comment.split((sheet.separator or "").strip(" ") or None)]
    header = cut if len(cut) == width and is_header(cut, rows) else None
    if has_header:
        header = _align(rows[start], [cells[0] for _, cells in body], width, sheet, log)
    stacked = _stack(chain(body, sheet.rows), len(header) if header else width)
    return _without_extra_rows(Table(header, *stacked, sheet), log)


def _align(header: list[str], names: list[str], width: int, sheet: Sheet, log: Log) -> list[str]:
    """The header, with a blank over a first column of `names` that it leaves out."""
    if len(header) == width - 1 and header[: len(names)] == names[: len(header)]:
        return ["", *header]  # a matrix with no corner cell
    if len(header) == width - 1 and sheet.separator and len(names) > 1 and counts_up(names):
        log.warn("The first column has no heading and was taken as row numbers.")
        return ["", *header]  # as R and pandas print a table
    return header if sheet.separator else header + [""] * (width - len(header))


def _without_extra_rows(table: Table, log: Log) -> Table:
    """Drop empty rows, repeats of the header and a last row of totals."""
    header, cells, lines, lengths = table.header, table.cells, table.lines, table.lengths
    keep = (cells != "").any(axis=1) | (lengths > cells.shape[1])
    if header and (repeats := (cells == np.array(header, dtype=cells.dtype)).all(axis=1)).any():
        keep &= ~repeats
        log.notes.append(f"Skipped the header where it comes again (line {lines[repeats][0]}).")
    last = len(keep) - 1 - keep[::-1].argmax()
    label = next(filter(None, cells[last].tolist()), "")
    if _TOTAL.fullmatch(plain(label)) and (cells == label).sum() == 1:
        keep[last] = False
        log.warn(f"Skipped line {lines[last]}, {quoted(label)}, as a row of totals.")
    if not keep.any():
        raise ValueError("the table has no rows")
    lines, lengths = lines[keep], lengths[keep]
    last_is_short = len(lengths) > 1 and lengths[-1] < min(cells.shape[1], lengths[:-1].min())
    if table.sheet.ends_mid_line and last_is_short:
        raise ValueError(f"the file looks truncated: its last line, {lines[-1]}, is cut short")
    return table if keep.all() else Table(header, cells[keep], lines, lengths, table.sheet)


def _stack(rows: Iterator[Row], width: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Cells, lines and lengths as arrays, built in blocks: Python strings would fill the memory."""
    blocks, places, total, padding = [], [], 0, 0
    while block := list(islice(rows, 1 + 500 // width)):
        numbers, cells = zip(*block)
        sizes = list(map(len, cells))
        total += len(block) * width
        padding += len(block) * width - sum(sizes)
        if total > MAX_CELLS or padding > MAX_PADDING:
            limit = f"{MAX_CELLS:,} cells, or {MAX_PADDING:,} beyond the ends of short rows"
            raise ValueError(f"the table is too large: the limit is {limit}")
        if set(sizes) != {width}:
            spills = ["".join(row[width:]).strip() for row in cells]
            sizes = [size if spill else min(size, width) for size, spill in zip(sizes, spills)]
            cells = tuple((row + [""] * width)[:width] for row in cells)
        blocks.append(np.array(list(map(str.strip, chain(*cells))), np.dtypes.StringDType()))
        places.append(np.array([numbers, sizes], dtype=np.int32))
    lines, lengths = np.hstack(places)
    return np.concatenate(blocks).reshape(-1, width), lines, lengths
