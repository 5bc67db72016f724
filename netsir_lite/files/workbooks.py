"""Rows of cells from an .xlsx workbook."""

import io
import re
import warnings
from collections.abc import Iterator
from typing import Any

from .cells import UNSAVED, Row, Sheet, first_rows
from .descriptions import Log, listed, quoted
from .headings import HeaderTest, find_header

MAX_CELLS = 30_000_000
_MAX_ROWS = 1 << 20  # a spreadsheet's own limit
# A formula with no value, as a program writes it. An empty value of the type "str" is a real one.
_UNSAVED = rb'<c r="(\w+)"[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>'


def open_workbook(data: bytes, is_header: HeaderTest, log: Log) -> Sheet:
    """The one sheet with anything on it, or else the one with a header that we know."""
    import openpyxl

    warnings.filterwarnings("ignore", "Workbook contains no (default )?style", module="openpyxl")
    try:
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise ValueError(f"the workbook is damaged ({error})") from None

    tops = {sheet.title: [row for _, row in first_rows(_rows(sheet))] for sheet in book.worksheets}
    chosen = filled = [title for title, top in tops.items() if top]
    if not filled:
        raise ValueError("the workbook is empty")
    if len(filled) > 1:
        chosen = [title for title in filled if find_header(tops[title], is_header) is not None]
        others = listed(quoted(title) for title in filled if [title] != chosen)
        if len(chosen) != 1:
            raise ValueError(f"the workbook has several sheets ({others}); save one by itself")
        log.warn(f"Read the sheet {quoted(chosen[0])} and left out {others}.")
    log.format.append(f"Excel sheet {quoted(chosen[0])}")
    return Sheet(_rows(book[chosen[0]]), [])


def _rows(sheet: Any) -> Iterator[Row]:
    """The rows that hold anything, as text. A date is ISO, with its time only if it has one."""
    from openpyxl.utils import coordinate_to_tuple

    sheet.reset_dimensions()  # some programs declare a wrong size, which would cut rows off
    cells, line = 0, 0
    try:
        found = re.finditer(_UNSAVED, sheet._get_source().read())
        bare = (cell[1] for cell in found if b'"str"' not in cell[0] or b"<v" not in cell[0])
        unsaved = {coordinate_to_tuple(place.decode()) for place in bare}
        for line, values in enumerate(sheet.values, start=1):
            cells += len(values)
            if cells > MAX_CELLS or line > _MAX_ROWS:
                break
            if unsaved:
                values = [UNSAVED if (line, k) in unsaved else x for k, x in enumerate(values, 1)]
            if values.count(None) < len(values):
                yield line, ["" if x is None else str(x).removesuffix(" 00:00:00") for x in values]
    except Exception as error:
        raise ValueError(f"the workbook is damaged after row {line} ({error})") from None
    if cells > MAX_CELLS or line > _MAX_ROWS:
        raise ValueError(f"the sheet is too large: the limit is {MAX_CELLS:,} cells")
