"""Printed text as HTML, with its aligned columns as real tables."""

import html
import itertools
import re
from collections.abc import Sequence

_CELL = re.compile(r"\S+(?: \S+)*")  # two spaces end a cell
_NUMBER = re.compile(r"[-+−]?\.?\d|(?:nan|inf)\b")

Rows = list[list[str]]


def printed(text: str) -> str:
    parts, plain = [], list[str]()
    lines = [line.rpartition("\r")[2].rstrip() for line in text.replace("\r\n", "\n").split("\n")]
    for has_gaps, group in itertools.groupby(lines, _has_gaps):
        block = list(group)
        if has_gaps and (rows := table_rows(block)):
            parts += [_paragraph(plain), _table(rows)]
            plain = []
        else:
            plain += block
    return "".join(parts) + _paragraph(plain)


def table_rows(lines: Sequence[str]) -> Rows | None:
    """The cells of these lines, if they stand in columns."""
    if len(lines) < 2 or any(line.lstrip().startswith("[") for line in lines):  # an array
        return None
    rows = [_CELL.findall(line) for line in lines]
    widths = {len(row) for row in rows[1:]}
    if len(widths) == 1 and len(rows[0]) == min(widths) - 1 and lines[0].startswith("  "):
        rows[0].insert(0, "")
    if len({len(row) for row in rows}) > 1:
        # Some cells are empty or touch, so cut wherever every line has a gap.
        columns = itertools.zip_longest(*lines, fillvalue=" ")
        shadow = "".join("#" if "".join(column).strip() else " " for column in columns)
        spans = [found.span() for found in _CELL.finditer(shadow)]
        rows = [[line[start:end].strip() for start, end in spans] for line in lines]
    return rows if len(rows[0]) > 1 else None


def _has_gaps(line: str) -> bool:
    return "  " in line


def _paragraph(lines: list[str]) -> str:
    words = "\n".join(lines).strip("\n")
    return words and f'<p class="printed">{html.escape(words)}</p>'


def _table(rows: Rows) -> str:
    columns = list(zip(*rows))
    are_numbers = [all(_NUMBER.match(cell) for cell in column[1:] if cell) for column in columns]
    names_numbers = any(are and not _NUMBER.match(top) for are, top in zip(are_numbers, rows[0]))
    has_heading = names_numbers or not rows[0][0] or not any(map(_NUMBER.match, rows[0]))

    def line(row: list[str], tag: str) -> str:
        cells = (
            f'<{tag} class="{"number" if is_number else "words"}">{html.escape(cell)}</{tag}>'
            if cell
            else "<td></td>"
            for cell, is_number in zip(row, are_numbers)
        )
        return f"<tr>{''.join(cells)}</tr>"

    head = f"<thead>{line(rows[0], 'th')}</thead>" if has_heading else ""
    body = "".join(line(row, "td") for row in rows[has_heading:])
    return f"<table>{head}<tbody>{body}</tbody></table>"
