"""Split text into rows of cells, finding the separator from the text itself."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice, repeat
from typing import Any

from .cells import is_number
from .descriptions import Log, counted, quoted
from .tables import Row, Sheet

_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
_ONE_COLUMN = "\x1f"  # a separator that no line holds
_END = "\0"  # decoding removes this character, so it can mark the end
_COMMENT = re.compile(r"#(?![,;]|N/A|[A-Z/0]+[!?])|%(?![,;])|//")  # but not #N/A or #REF!
_DECORATION = re.compile(r"```\w*|(?=.*[-=]{3})[-=|+: ]*")  # code fences and rules
_NETWORKX_DATA = re.compile(r"[ \t,]\{('[^{\n]*)?\}$", re.MULTILINE)
_BRACKETED = re.compile(r"^ *[(\[]([^()\[\]\n]*)[)\]],? *$", re.MULTILINE)  # (1, 2) or [3, 4, 4]
_DECLARED_SEPARATOR = re.compile(r'\s*"?sep=(.)"?[,;\t ]*$', re.IGNORECASE | re.MULTILINE)


def split_text(text: str, log: Log) -> Sheet:
    """The rows of a text file, made one at a time, and the comments above them."""
    if re.match(r'\s*(\{\s*"|\[\s*[\[{]|<\?xml)', text):
        raise ValueError("this is JSON or XML, not a table; save the data as CSV")
    if "{" in text:
        text = _NETWORKX_DATA.sub("", text)
    if _BRACKETED.match(text):
        text = _BRACKETED.sub(r"\1", text)
    if declared := _DECLARED_SEPARATOR.match(text):
        text = "\n" * declared[0].count("\n") + text[declared.end() :]

    comments: list[str] = []
    sample = list(islice(filter(str.strip, _lines(text, comments, Log())), 200))
    separator = declared[1] if declared else _find_separator(sample)
    if separator in _SEPARATORS:
        log.format.append(f"separated by {_SEPARATORS[separator]}")
    lines = _lines(text, [], log)
    if '"' in text or " # " in text:
        rows = _rows(lines, separator, log)
    else:  # the same, but faster
        rows = enumerate(map(str.split, lines, repeat(None if separator == " " else separator)), 1)
    return Sheet(
        rows=rows,
        comments=comments,
        commented_header=_split([comments[-1].lstrip("#%/ \t")], separator)[0] if comments else [],
        separator=separator,
        ends_mid_line=not text.endswith("\n"),
    )


def _blocks_of_lines(text: str) -> Iterator[list[str]]:
    """A block at a time, as a list of all the lines would double the memory."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + 50_000) + 1 or len(text)
        yield io.StringIO(text[start:end]).readlines()
        start = end


def _lines(text: str, comments: list[str], log: Log) -> Iterator[str]:
    """Every line, with comments blanked so that line numbers stay right."""
    in_table, skipped, first_skipped = False, 0, ""
    for number, line in enumerate(chain.from_iterable(_blocks_of_lines(text)), start=1):
        if in_table and line[0] not in "#%/`-=|+ \t":  # nearly every line
            yield line
            continue
        start = line.lstrip()[:1]
        if start in "#%/" and _COMMENT.match(line.lstrip()):
            if in_table:
                skipped += 1
                first_skipped = first_skipped or f"line {number}, {quoted(line.strip())}"
            else:
                comments.append(line.strip())
            line = ""
        elif start in "`-=|+" and _DECORATION.fullmatch(line.strip()):
            line = ""
        elif start:
            in_table = True
        yield line
    if skipped:
        log.warnings.append(
            f"Skipped {counted(skipped, 'comment line')} among the rows (first: {first_skipped}). "
            "Put an id in double quotes if it starts with # or %."
        )


def _reader(lines: Iterable[str], separator: str) -> Any:
    if separator == " ":
        lines = (" ".join(line.partition(" # ")[0].split()) for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ")


def _split(lines: list[str], separator: str) -> list[list[str]]:
    try:
        return list(_reader(lines, separator))
    except csv.Error:
        return [[line] for line in lines]  # reading the rows reports it, with the line


def _find_separator(sample: list[str]) -> str:
    """The separator that gives most lines the same number of cells."""
    # Titles come first, so the later lines say more.
    lines = sample[len(sample) // 3 :]
    decimals = all(re.fullmatch(r"\s*\d+(,0+)?\s*", line) for line in sample[1:])
    if not lines or (len(sample) > 1 and decimals and "," not in sample[0]):
        return _ONE_COLUMN  # 3,0 below a single heading is one number

    def agreement(separator: str) -> float:
        rows = _split(lines, separator)
        if all(any(cell.count('"') % 2 for cell in row) for row in rows):
            return 0  # it cuts through quoted names
        widths = Counter(map(len, rows))
        if 2 * widths.pop(1, 0) > len(lines) or not widths:
            return 0
        return max(widths.values()) / len(lines)

    best = max("\t;,|", key=agreement)
    if not agreement(best):
        return " " if agreement(" ") else _ONE_COLUMN
    if best == "\t":
        # Tabs and spaces mixed, between lines or between the numbers of one line.
        joined_numbers = all(
            any(" " in cell and all(map(is_number, cell.split())) for cell in line.split("\t"))
            for line in map(str.strip, (sample[0], sample[-1]))
        )
        if agreement(" ") == 1 and (joined_numbers or agreement("\t") < 1):
            return " "
    if best == "," and agreement(" ") == 1 and len(lines[-1].split()) > 2:
        # In 'Ann Bob 0,5' the comma is a decimal one.
        pieces = [piece for line in lines for piece in line.split() if "," in piece]
        if all(re.fullmatch(r"-?\d+,\d+", piece) for piece in pieces):
            return " "
    return best


def _rows(lines: Iterator[str], separator: str, log: Log) -> Iterator[Row]:
    reader = _reader(chain(lines, [_END]), separator)
    line, warned = 1, False
    try:
        for cells in reader:
            if cells and cells[-1].endswith(_END):
                if cells == [_END]:
                    return
                raise ValueError(f"the quote on line {line} never closes; is the file truncated?")
            if reader.line_num > line and not warned:
                warned = True
                log.warnings.append(
                    f"Lines {line} to {reader.line_num} were read as one row, because a double "
                    "quote joins them."
                )
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise ValueError(f"line {line} has a quote that never closes or a huge cell") from None
