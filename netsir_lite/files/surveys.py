"""Read numbers of contacts as a degree distribution."""

import re
import warnings

import numpy as np

from ..arguments import MAX_DEGREE
from ..distributions import Empirical
from .cells import MISSING, as_number, is_number, plain
from .decoding import decode
from .degree_columns import choose_degree_columns, is_whole_population
from .delimited import split_text
from .descriptions import DegreesDescription, Log, counted, errors_naming, quoted
from .graph_formats import graph_format
from .headings import names_degrees
from .tables import Column, Table, header_test, is_column, read_table
from .unpacking import FilePath, file_name, is_workbook, unpack
from .workbooks import open_workbook

_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}([ '’]\d{3})+|[1-9]\d{0,2}((,\d{3}){2,}|(\.\d{3}){2,})")


def read_degrees(path: FilePath, column: Column | tuple[Column, Column] | None = None) -> Empirical:
    """The degree distribution in a survey, or in a table of degree and count or share.

    `column` is the name, or the position from 0, of the numbers of contacts. For a table it may be
    a pair: the degrees, then the counts or shares.
    """
    description = describe_degrees(path, column)
    for warning in description.warnings:
        warnings.warn(f"{description.name}: {warning}", stacklevel=2)
    return description.degrees


def describe_degrees(
    path: FilePath,
    column: Column | tuple[Column, Column] | None = None,
    *,
    content: bytes | None = None,
) -> DegreesDescription:
    """Like `read_degrees`, with an account of what was understood; print it.

    With `content`, the bytes of an upload, `path` is only the file's name.
    """
    given = () if column is None else (column,)
    asked: tuple = tuple(column) if isinstance(column, tuple | list) else given
    if len(asked) > 2 or not all(map(is_column, asked)):
        raise TypeError(
            f"column must be a header name, a position from 0, or a pair of them, not {column!r}"
        )
    name, log = file_name(path), Log()
    with errors_naming(name):
        table = _table(path, content, asked, log)
        weights, people = _weights(table, asked, log)
        if not weights[1:].any():
            raise ValueError("nobody in the file has a contact")
        degrees = Empirical(weights)
    return DegreesDescription(
        name,
        ", ".join(log.format),
        (*log.columns,),
        (*log.notes,),
        (*log.warnings,),
        degrees,
        people,
    )


def _table(path: FilePath, content: bytes | None, asked: tuple[Column, ...], log: Log) -> Table:
    is_header = header_test(asked, names_degrees)
    _, data = unpack(path, content, log)
    if is_workbook(data):
        sheet = open_workbook(data, is_header, log)
    else:
        text = decode(data, log)
        if kind := graph_format(text):
            raise ValueError(f"this is a network in {kind} format; use read_network")
        sheet = split_text(text, log)
    table = read_table(sheet, is_header, log)
    table.require_even_rows()
    if not asked and not table.header and len(table.cells) == 1:  # typed along one line
        cells = table.cells.reshape(-1, 1)
        ones = np.ones(len(cells), dtype=int)
        return Table(None, cells, table.lines[0] * ones, ones, sheet)
    return table


def _weights(table: Table, asked: tuple[Column, ...], log: Log) -> tuple[np.ndarray, int | None]:
    """How much of the population has each degree, and how many people that is, if known."""
    column, count_column = choose_degree_columns(table, asked, log)
    degrees = _numbers(table, column)
    _refuse(table, column, degrees > MAX_DEGREE, f"is absurd as a degree (limit {MAX_DEGREE:,})")
    _refuse(table, column, degrees % 1 > 0, "is not a whole number of contacts")
    _refuse_unclear_thousands(table, column)
    answered = ~np.isnan(degrees)
    if not answered.any():
        raise ValueError(f"column {table.title(column)} holds no numbers")
    if not answered.all():
        log.warnings.append(
            f"Left out {counted((~answered).sum(), 'row')} with no answer (first: line "
            f"{table.lines[answered.argmin()]})."
        )
    whole = degrees[answered].astype(int)
    _doubt_largest(whole, log)
    if count_column is None:
        log.columns.append(f"{table.title(column)} (one degree a person)")
        return np.bincount(whole), len(whole)

    counts, people = _counts(table, count_column, answered, log)
    log.columns.append(f"{table.title(column)} (degree)")
    log.columns.append(f"{table.title(count_column)} ({'share' if people is None else 'count'})")
    return np.bincount(whole, counts), people


def _counts(table: Table, column: int, rows: np.ndarray, log: Log) -> tuple[np.ndarray, int | None]:
    """A table's counts or shares in the given rows, and their total if they count people."""
    counts = _numbers(table, column, suffix="%")
    _refuse(table, column, np.isnan(counts) & rows, "is not a count or a share")
    _refuse(table, column, counts > 1e15, "is absurd as a count")
    counts = counts[rows]
    total = counts.sum()
    heading = plain(table.header[column]) if table.header else ""
    percent = re.search(r"%|percent|pct|share", heading + table.cells[0, column])
    are_shares = bool(percent) or (counts % 1 > 0).any()
    if not (are_shares and is_whole_population(total)):
        _refuse_unclear_thousands(table, column)
        if are_shares:
            log.warnings.append(f"The shares add up to {total:g}, not 1 or 100, and were rescaled.")
    return counts, None if are_shares else int(total)


def _numbers(table: Table, column: int, suffix: str = "") -> np.ndarray:
    """The column as numbers from 0 up, with nan for a missing answer."""
    texts = table.cells[:, column].tolist()
    values = {}
    for text in dict.fromkeys(texts):
        cleaned = plain(text).removesuffix(suffix).strip().replace("−", "-")
        if _GROUPED.fullmatch(cleaned):
            cleaned = re.sub(r"\D", "", cleaned)
        if cleaned not in MISSING and not is_number(cleaned):
            _refuse(table, column, table.cells[:, column] == text, "is not a number")
        values[text] = np.nan if cleaned in MISSING else min(as_number(cleaned), 1e300)
    numbers = np.array([values[text] for text in texts])
    _refuse(table, column, numbers < 0, "is negative; leave a missing answer blank")
    return numbers


def _refuse_unclear_thousands(table: Table, column: int) -> None:
    texts = table.cells[:, column].tolist()
    unclear = np.array([bool(_THOUSANDS_OR_DECIMALS.fullmatch(text)) for text in texts])
    _refuse(table, column, unclear, "could be thousands or decimals; write it without the mark")


def _refuse(table: Table, column: int, wrong: np.ndarray, problem: str) -> None:
    if wrong.any():
        row = wrong.argmax()
        raise ValueError(f"line {table.lines[row]}: {quoted(table.cells[row, column])} {problem}")


def _doubt_largest(degrees: np.ndarray, log: Log) -> None:
    """Surveys often code 'no answer' as 99, 998 or the like."""
    seen = np.unique(degrees).tolist()
    codes = [degree for degree in seen if re.fullmatch(r"9+[789]", str(degree))]
    others = [degree for degree in seen if degree not in codes]
    if others and codes and codes[-1] > 2 * others[-1]:
        log.warnings.append(
            f"The degree {codes[-1]} was kept. If it is a code for no answer, leave it blank."
        )
