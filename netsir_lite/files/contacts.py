"""Read a file of contacts as a network."""

import re
import warnings
from collections.abc import Sequence

import numpy as np

from ..networks import Network
from . import matrices
from .cells import is_number, plain
from .decoding import decode
from .delimited import split_text
from .descriptions import Log, NetworkDescription, counted, errors_naming, quoted
from .graph_formats import from_graph_format, graph_format
from .headings import named_pairs
from .id_columns import choose_id_columns
from .people import NOBODY, number_people
from .tables import Column, Table, header_test, is_column, read_table
from .unpacking import FilePath, file_name, is_workbook, unpack
from .workbooks import open_workbook


def read_network(path: FilePath, columns: Sequence[Column] | None = None) -> Network:
    """The network in a contact file, with its ids as the labels.

    `columns` says where the people are, as two positions from 0 or two header names. It is needed
    only when the file does not settle this, and then the error says so.
    """
    description = describe_network(path, columns)
    for warning in description.warnings:
        warnings.warn(f"{description.name}: {warning}", stacklevel=2)
    return description.network


def describe_network(
    path: FilePath, columns: Sequence[Column] | None = None, *, content: bytes | None = None
) -> NetworkDescription:
    """Like `read_network`, with an account of what was understood; print it.

    With `content`, the bytes of an upload, `path` is only the file's name.
    """
    chosen = _checked(columns)
    name, log = file_name(path), Log()
    with errors_naming(name):
        network = _read(path, content, chosen, log)
    return NetworkDescription(
        name, ", ".join(log.format), (*log.columns,), (*log.notes,), (*log.warnings,), network
    )


def _checked(columns: Sequence[Column] | None) -> tuple[Column, ...]:
    if columns is None:
        return ()
    message = f"columns must be two positions from 0 or two header names, not {columns!r}"
    if not isinstance(columns, tuple | list | range) or not all(map(is_column, columns)):
        raise TypeError(message)
    if len(columns) != 2:
        raise ValueError(message)
    return tuple(columns)


def _is_known_header(row: list[str], below: list[list[str]]) -> bool:
    return bool(named_pairs(row, below)) or matrices.heads_a_matrix(row, below)


def _read(path: FilePath, content: bytes | None, columns: tuple[Column, ...], log: Log) -> Network:
    is_header = header_test(columns, _is_known_header)
    name, data = unpack(path, content, log)
    if is_workbook(data):
        sheet = open_workbook(data, is_header, log)
    else:
        text = decode(data, log)
        if kind := graph_format(text):
            if columns:
                raise ValueError(f"a {kind} file has no columns; leave out columns=")
            return from_graph_format(text, kind, log)
        sheet = split_text(text, log)
        del text
    del data  # large files would otherwise stay in memory beside their table

    if matrices.is_matrix_market(name, sheet.comments):
        if columns not in ((), (0, 1)):
            raise ValueError("a Matrix Market file fixes its columns; leave out columns=")
        size = matrices.read_size_line(sheet.rows)
        return matrices.from_matrix_market(read_table(sheet, is_header, log), size, log)

    table = read_table(sheet, is_header, log)
    _check_declared_rows(table)
    konect = re.match(r"%\s*(sym|asym|bip)\b", "".join(sheet.comments[:1]))
    if columns:
        first, second = map(table.position, columns)
        if first == second:
            raise ValueError(f"columns must be two different columns, not {columns!r}")
        if table.header:
            table.require_even_rows()
    elif (konect or name.lower().endswith(".edges")) and not table.header:
        first, second = 0, 1
        log.format.append("KONECT" if konect else "Network Repository")
        if not konect:  # KONECT leaves out weights and times that it lacks
            table.require_even_rows(" Pass columns=(0, 1) to read the first two of each row.")
    else:
        is_list = table.header and named_pairs(table.header, table.top_rows)
        if not is_list and (network := matrices.from_adjacency_table(table, log)) is not None:
            return network
        table.require_even_rows(" If each row is one contact, pass columns=.")
        first, second = choose_id_columns(table, log)
        _doubt_first_row(table, first, second, log)
    return _from_pairs(table, first, second, bool(konect and konect[1] == "bip"), log)


def _check_declared_rows(table: Table) -> None:
    """SNAP and KONECT files say how many rows they have."""
    comments = "\n".join(table.sheet.comments)
    snap = re.search(r"(?im)^#\s*Nodes:\s*\d+\s+Edges:\s*(\d{1,18})", comments)
    konect = re.match(r"%\s*(?:sym|asym|bip)\b.*\n%\s*(\d{1,18})\s+\d+\s+\d+", comments)
    if (declared := snap or konect) and len(table.cells) < int(declared[1]):
        raise ValueError(
            f"the file is truncated: it declares {int(declared[1]):,} rows and has "
            f"{len(table.cells):,}. If you shortened it, delete the comment that gives the number."
        )


def _doubt_first_row(table: Table, first: int, second: int, log: Log) -> None:
    """A header in unknown words, or a line of sizes, looks just like a contact."""
    if table.header:
        return
    row, rest = table.cells[0].tolist(), table.cells[1:]
    names = row[first], row[second]
    read = f"Line {table.lines[0]} was read as a contact"

    def is_new(name: str) -> bool:
        return not any((rest[:, k] == name).any() for k in (first, second))

    if not any(map(is_number, row)) and all(map(is_new, names)):
        log.warnings.append(
            f"{read}, but neither name comes again. If it is a header, pass "
            f"columns=({quoted(names[0])}, {quoted(names[1])})."
        )
    elif len(rest) >= 10 and names == ("0", "1") and all(map(is_new, names)):
        log.warnings.append(f"{read}. If its 0 and 1 only number the columns, delete it.")
    elif len(rest) >= 10 and str(len(rest)) in row and any(map(is_new, names)):
        log.warnings.append(f"{read}. If it gives the numbers of people and contacts, delete it.")


def _from_pairs(table: Table, first: int, second: int, bipartite: bool, log: Log) -> Network:
    log.columns += [table.title(first), table.title(second)]
    short = table.lengths <= max(first, second)
    if table.cells.shape[1] < 2 or (table.sheet.separator and short.any()):
        raise ValueError(
            f"line {table.lines[short.argmax()]} is cut short: a contact needs two people. For "
            "someone with no contacts, leave the second cell empty."
        )
    ids = np.stack([table.cells[:, first], table.cells[:, second]], axis=1)
    if bipartite:
        ids = np.strings.add(np.array(["left ", "right "], dtype=ids.dtype), ids)
        log.warnings.append("The file is bipartite: each column numbers its own people from 1.")
    pairs, labels = number_people(ids, table.lines, log)
    del ids

    complete = (pairs != NOBODY).all(axis=1)
    if not complete.any():
        raise ValueError(f"no row names two people. {table.preview()}")
    if table.sheet.ends_mid_line:
        _doubt_last_id(table, pairs, labels, 1 if second > first else 0, max(first, second), log)
    if not complete.all():
        log.warnings.append(
            f"No contact in {counted((~complete).sum(), 'row')} with a blank id (first: line "
            f"{table.lines[complete.argmin()]}); anyone named there still counts as a person."
        )
    pairs = pairs[complete]
    unlike = is_number(labels[pairs[0, 0]]) != is_number(labels[pairs[0, 1]])
    worth_checking = not bipartite and (len(pairs) >= 10 or unlike)
    if worth_checking and not np.isin(pairs[:, 0], pairs[:, 1]).any():
        log.warnings.append("Nobody is in both columns. Check that both of them hold people.")
    _doubt_zero_weights(table, first, second, log)
    return Network(pairs, n=len(labels), labels=labels)


def _doubt_zero_weights(table: Table, first: int, second: int, log: Log) -> None:
    """Some files list every pair that was asked about, and mark with 0 those who did not meet."""
    if table.header:
        known = ("weight", "count", "duration", "contact", "met")
        weights = [k for k, heading in enumerate(table.header) if plain(heading) in known]
    else:
        last = table.cells.shape[1] - 1
        weights = [last] if {row[last] for row in table.top_rows} <= {"0", "1"} else []
    for k in set(weights) - {first, second}:
        column = table.cells[:, k]
        if none := sum((column == no).sum() for no in ("0", "0.0", "0,0", "no", "No", "FALSE")):
            log.warnings.append(
                f"Every row counts as a contact, even the {none:,} where column {table.title(k)} "
                "is 0 or no. Delete them if they are not contacts."
            )


def _doubt_last_id(
    table: Table, pairs: np.ndarray, labels: list[str], side: int, column: int, log: Log
) -> None:
    """A file that stops in its last id leaves a blank, or a stranger with half a name."""
    if table.lengths[-1] != column + 1:
        return
    person, line = pairs[-1, side], table.lines[-1]
    if person == NOBODY:
        if (pairs[:-1] != NOBODY).all():
            raise ValueError(f"the file looks truncated: its last line, {line}, lacks an id")
    elif (pairs == person).sum() == 1:
        half = labels[person]
        if any(label.startswith(half) and label != half for label in labels):
            log.warnings.append(
                f"The file may be truncated: it stops on line {line} at {quoted(half)}, which is "
                "new and the start of another id."
            )
