"""Rows of cells from an .xlsx workbook."""

import io
import warnings
from collections.abc import Iterator
from datetime import datetime
from itertools import islice
from typing import Any

from .descriptions import Log, listed, quoted
from .table_start import HeaderTest, find_header
from .tables import MAX_CELLS, Row, Sheet, first_rows

_MAX_ROWS = 1 << 20  # a spreadsheet's own limit


def open_workbook(data: bytes, is_header: HeaderTest, log: Log) -> Sheet:
    """The one sheet with anything on it, or else the one with a header that we know."""
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise ValueError(f"the workbook is damaged ({error})") from None

    tops = {sheet.title: [row for _, row in first_rows(_rows(sheet))] for sheet in book.worksheets}
    filled = [title for title, top in tops.items() if top]
    if not filled:
        raise ValueError("the workbook is empty")
    chosen = filled
    if len(filled) > 1:
        chosen = [title for title in filled if find_header(tops[title], is_header) is not None]
        if len(chosen) != 1:
            raise ValueError(
                f"the workbook has several sheets ({listed(map(quoted, filled))}); "
                "save the one you want as a file of its own"
            )
        others = listed(quoted(title) for title in filled if title not in chosen)
        log.warnings.append(f"Read the sheet {quoted(chosen[0])} and left out {others}.")
    log.format.append(f"Excel sheet {quoted(chosen[0])}")
    return Sheet(rows=_rows(book[chosen[0]]))


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs declare a wrong size, which would cut rows off
    cells, line = 0, 0
    try:
        for line, values in enumerate(islice(sheet.values, _MAX_ROWS + 1), start=1):
            cells += len(values)
            if cells > MAX_CELLS:
                break
            yield line, list(map(_text, values))
    except Exception as error:
        raise ValueError(f"the workbook is damaged after row {line} ({error})") from None
    if cells > MAX_CELLS or line > _MAX_ROWS:
        raise ValueError(f"the sheet is too large: over {MAX_CELLS:,} cells or {_MAX_ROWS:,} rows")


def _text(value: object) -> str:
    """A cell as text. A date is written the ISO way, with its time only if it has one."""
    if isinstance(value, datetime):
        return str(value).removesuffix(" 00:00:00")
    return "" if value is None else str(value)
