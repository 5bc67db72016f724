"""Networks written as matrices: Matrix Market files and adjacency tables."""

from collections.abc import Iterator

import numpy as np

from ..networks import Network
from .cells import as_number, is_number, plain
from .descriptions import Log, quoted
from .people import NOBODY, number_people
from .tables import Row, Table

MAX_DECLARED_PEOPLE = 5_000_000


def is_matrix_market(name: str, comments: list[str]) -> bool:
    """Whether the banner, or else the extension, says Matrix Market."""
    banner = any(line.lstrip("% ").lower().startswith("matrixmarket") for line in comments)
    return banner or name.lower().endswith(".mtx")


def read_size_line(lines: Iterator[Row]) -> tuple[int, int, int]:
    """The rows, columns and entries that a Matrix Market file declares."""
    line, cells = next((row for row in lines if "".join(row[1]).strip()), (1, []))
    sizes = " ".join(cells).split()
    if len(sizes) != 3 or not all(size.isdecimal() and len(size) < 19 for size in sizes):
        raise ValueError(
            f"line {line} should give the rows, columns and entries of a Matrix Market file in "
            f"coordinate form, not {quoted(' '.join(sizes))}"
        )
    rows, columns, entries = map(int, sizes)
    if max(rows, columns) > MAX_DECLARED_PEOPLE:
        raise ValueError(f"line {line} declares more than {MAX_DECLARED_PEOPLE:,} people")
    return rows, columns, entries


def from_matrix_market(table: Table, size: tuple[int, int, int], log: Log) -> Network:
    """Everyone that the size line declares is a person, with or without contacts."""
    rows, columns, entries = size
    if len(table.cells) != entries:
        cause = "is truncated" if len(table.cells) < entries else "has too many rows"
        raise ValueError(f"the file {cause}: it declares {entries:,} and has {len(table.cells):,}")
    table.require_even_rows()
    if table.cells.shape[1] < 2:
        raise ValueError(f"line {table.lines[0]} should hold a row and a column number")
    ids = table.cells[:, :2]
    valid = np.strings.isdecimal(ids) & (np.strings.str_len(ids) < 10)
    if valid.all():
        pairs = ids.astype(np.int64) - 1
        valid = (pairs >= 0) & (pairs < (rows, columns))
    if not valid.all():
        line = table.lines[valid.all(axis=1).argmin()]
        raise ValueError(f"line {line} is not a position in the {rows} by {columns} matrix")

    log.format.append("Matrix Market")
    labels = [str(k + 1) for k in range(rows)]
    if rows != columns:
        pairs[:, 1] += rows
        labels = [f"left {k}" for k in labels] + [f"right {k + 1}" for k in range(columns)]
        log.warnings.append("The matrix is not square: its rows and columns are different people.")
    return Network(pairs, n=len(labels), labels=labels)


def heads_a_matrix(row: list[str], below: list[list[str]]) -> bool:
    """Whether the row lists the same people as the first column below it."""
    first_column = [plain(other[0]) for other in below]
    names = [plain(cell) for cell in row]
    while names and not names[-1]:
        names.pop()
    if len(below) < 2 or len(names) < 3 or len(set(names)) < len(names):
        return False
    if is_number(row[0]):  # a corner cell is never a number, but it may be left out
        return names == first_column and len(below[0]) == len(names) + 1
    if names == first_column or sorted(names[1:]) == sorted(first_column):
        return True
    return len(below) > 2 and names[1 : len(below) + 1] == first_column  # its top only


def from_adjacency_table(table: Table, log: Log) -> Network | None:
    """The network, if the table has a row and a column for each person; otherwise None."""
    filled = table.filled_columns
    header, values = table.header, table.cells
    if header and heads_a_matrix(header, values[:199].tolist()):
        names = [name for name in header[1:] if name]
        if sorted(map(plain, names)) != sorted(map(plain, values[:, 0].tolist())):
            raise ValueError(
                f"the rows and columns of this adjacency matrix name different people "
                f"({len(values)} and {len(names)}); is it truncated?"
            )
        place = {plain(name): k for k, name in enumerate(header) if k}
        names = values[:, 0].tolist()
        values = np.stack([values[:, place[plain(name)]] for name in names], axis=1)
    elif len(filled) > 2:
        values = values[:, filled[0] : filled[-1] + 1]
        marks = set(values[:200].ravel().tolist())
        if not all(is_number(mark) for mark in marks - {""}):
            return None
        binary = {as_number(mark or "0") for mark in marks} <= {0, 1}
        if len(values) != values.shape[1]:
            if binary and len(values) > 1:
                raise ValueError("this looks like an adjacency matrix, but it is not square")
            return None
        no_diagonal = all(is_number(x) and not as_number(x) for x in values.diagonal().tolist())
        if not (binary or no_diagonal or (len(values) > 3 and (values == values.T).all())):
            return None
        names = header[filled[0] : filled[-1] + 1] if header else list(map(str, range(len(values))))
    else:
        return None

    table.require_even_rows()
    linked = np.zeros(values.shape, dtype=bool)
    for row, line in enumerate(table.lines):
        for k, text in enumerate(values[row].tolist()):
            if text not in ("", "0", "-") and k != row:
                if text.lower() != "x" and not is_number(text):
                    raise ValueError(f"line {line}: {quoted(text)} in the matrix is not a number")
                linked[row, k] = text.lower() == "x" or as_number(text) != 0
    people, labels = number_people(np.array(names, dtype=values.dtype)[:, None], table.lines, log)
    if (people == NOBODY).any():
        raise ValueError("a column of the adjacency matrix has no name")
    log.format.append("adjacency matrix")
    log.notes.append("Every entry off the diagonal that is not 0 or blank is a contact.")
    edges = people[:, 0][np.argwhere(np.triu(linked | linked.T))]
    return Network(edges, n=len(labels), labels=labels)
