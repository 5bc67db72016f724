"""Read a file of contacts as a network."""

import re
from collections.abc import Sequence

import numpy as np

from ..networks import Network
from .cells import is_number
from .decoding import opened
from .descriptions import Log, NetworkDescription, counted, quoted
from .graph_formats import from_graph_format, graph_format
from .headings import heads_a_matrix, means, named_pairs
from .id_columns import choose_id_columns
from .matrices import from_adjacency_table
from .people import NOBODY, blank_the_missing, number_people
from .tables import Column, Pair, Table, Weights, find_table, header_test, is_column
from .unpacking import Content, FilePath, file_name
from .weights import row_weights, rows_with_ties
from .workbooks import open_workbook

Columns = Sequence[Column] | None


def read_network(path: FilePath, columns: Columns = None, weights: Weights = None) -> Network:
    """The network in a contact file, with its ids as the labels.

    `columns` says where the people are: two positions from 0, two header names, or "all" for an
    adjacency list. It is needed only when the file does not settle this, and the error says so.
    `weights` is a column, or True for the file's weights or else each pair's number of rows.
    """
    return describe_network(path, columns, weights=weights)._warn().network


def describe_network(
    path: FilePath, columns: Columns = None, weights: Weights = None, *, content: Content = None
) -> NetworkDescription:
    """Like `read_network`, with an account of what was understood; print it.

    With `content`, the bytes of an upload, `path` is only the file's name.
    """
    if not (columns is None or isinstance(columns, str) and columns == "all"):
        message = f"columns must be two positions from 0, two names or 'all', not {columns!r}"
        if not isinstance(columns, tuple | list | range) or not all(map(is_column, columns)):
            raise TypeError(message)
        if len(columns) != 2:
            raise ValueError(message)
    if not (isinstance(weights, bool | None) or is_column(weights)):
        raise TypeError(f"weights must be a header name, a position or True, not {weights!r}")
    with opened(path, content, log := Log()) as (name, source):
        network = _read(name, source, columns, None if weights is False else weights, log)
    return NetworkDescription(file_name(path), *log.parts(), network)


def _is_known_header(row: list[str], below: list[list[str]]) -> bool:
    is_line_list = all(any(means(cell, role) for cell in row) for role in ("infector", "case"))
    return is_line_list or bool(named_pairs(row, below)) or heads_a_matrix(row, below)


def _read(name: str, source: str | bytes, columns: Columns, weights: Weights, log: Log) -> Network:
    if columns == "all":
        if isinstance(source, bytes):
            rows = open_workbook(source, _is_known_header, log).rows
            source = "\n".join("\t".join(cells) for _, cells in rows)
        return from_graph_format(source, "adjacency list", weights, log)
    if isinstance(source, str) and (kind := graph_format(name, source, weights is not None)):
        if columns and tuple(columns) != (0, 1):
            raise ValueError(f"a {kind} file has no columns to choose; leave out columns=")
        return from_graph_format(source, kind, weights, log)

    table = find_table(source, header_test(columns or (), _is_known_header), log)
    comments = "\n".join(table.sheet.comments)
    konect = re.match(r"%\s*(sym|asym|bip)\b(?:.*\n%\s*(\d{1,18})\s+\d+\s+\d+)?", comments)
    declared = re.search(r"(?im)^#\s*(Nodes):\s*\d+\s+Edges:\s*(\d{1,18})", comments) or konect
    if declared and len(table.cells) < int(declared[2] or 0):
        sizes = f"it declares {int(declared[2]):,} rows and has {len(table.cells):,}"
        raise ValueError(f"the file is truncated: {sizes}. If you cut it, delete that comment.")
    if columns:
        people = table.position(columns[0]), table.position(columns[1])
        if people[0] == people[1]:
            raise ValueError(f"columns must be two different columns, not {columns!r}")
        if table.header:
            table.require_even_rows()
    elif (konect or name.endswith(".edges")) and not table.header:
        people = 0, 1
        log.format.append("KONECT" if konect else "Network Repository")
        if not konect:  # KONECT leaves out weights and times that it lacks
            table.require_even_rows(" Pass columns=(0, 1) to read the first two of each row.")
    elif (network := from_adjacency_table(table, weights, log)) is not None:
        return network
    else:
        people = choose_id_columns(table, log)
    return _from_pairs(table, people, bool(konect and konect[1] == "bip"), weights, log)


def _doubt_first_row(table: Table, people: Pair, log: Log) -> None:
    """A header in unknown words, or a line of sizes, looks just like a contact."""
    row, rest, n = table.cells[0].tolist(), table.cells[1:], len(table.cells) - 1
    names = [row[k] for k in people]
    new = [not any((rest[:, k] == name).any() for k in people) for name in names]
    read = f"Line {table.lines[0]} was read as a contact"
    if not any(map(is_number, row)) and all(new):
        advice = f"If it is a header, pass columns=({names[0]!r}, {names[1]!r})."
        log.warn(f"{read}, but neither name comes again. {advice}")
    elif n >= 10 and (all(new) if names == ["0", "1"] else any(new) and str(n) in row):
        log.warn(f"{read}. If its cells number the columns or give the numbers of rows, delete it.")


def _from_pairs(table: Table, people: Pair, bipartite: bool, asked: Weights, log: Log) -> Network:
    short = table.lengths <= max(people)
    if table.cells.shape[1] < 2 or (table.sheet.separator and short.any()):
        problem = f"line {table.lines[short.argmax()]} is cut short: a contact needs two people"
        raise ValueError(f"{problem}. For someone with no contacts, leave the second cell empty.")
    log.columns += map(table.title, people)
    ids = np.stack([table.cells[:, k] for k in people], axis=1)
    if bipartite:
        ids = np.strings.add(np.array(["left ", "right "], dtype=ids.dtype), ids)
        log.warn("The file is bipartite: each column numbers its own people from 1.")
    headings = [table.headings[k] for k in people]
    traced = any(means(heading, "infector", "case") for heading in headings)
    if table.header:
        blank_the_missing(ids, headings, traced, log)
    elif "KONECT" not in log.format:
        _doubt_first_row(table, people, log)
    pairs, labels = number_people(ids, table.lines, log)
    del ids

    keep = (pairs != NOBODY).all(axis=1)
    if not keep.any():
        raise ValueError(f"no row names two people. {table.preview()}")
    if table.sheet.ends_mid_line and table.lengths[-1] == max(people) + 1 and not traced:
        _doubt_last_id(pairs, labels, pairs[-1, np.argmax(people)], table.lines[-1], log)
    if (blanks := table.lines[~keep]).size:
        rows = f"{counted(len(blanks), 'row')} with a blank id (first: line {blanks[0]})"
        said = log.notes if traced else log.warnings
        said.append(f"No contact in {rows}; anyone named there still counts as a person.")
    first, second = pairs[keep].T
    unlike = is_number(labels[first[0]]) != is_number(labels[second[0]])
    if not bipartite and (len(first) >= 10 or unlike) and not np.isin(first, second).any():
        log.warn("Nobody is in both columns. Check that both of them hold people.")

    weights = None if asked is None else row_weights(table, people, asked, log)
    keep &= rows_with_ties(table, people, pairs, log) if weights is None else weights > 0
    weights = np.ones(len(pairs)) if weights is None and asked else weights
    return Network(pairs[keep], labels=labels, weights=None if weights is None else weights[keep])


def _doubt_last_id(pairs: np.ndarray, labels: list[str], last: int, line: int, log: Log) -> None:
    """A file that stops in its last id leaves a blank, or a stranger with half a name."""
    if last == NOBODY and (pairs[:-1] != NOBODY).all():
        raise ValueError(f"the file looks truncated: its last line, {line}, lacks an id")
    half, is_new = labels[last], last != NOBODY and (pairs == last).sum() == 1
    if is_new and any(label.startswith(half) and label != half for label in labels):
        log.warn(f"The file may be truncated: {quoted(half)} on line {line} starts another id.")
