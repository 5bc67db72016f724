"""Decide which two columns hold the people: from the header, or else from the values."""

import re
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from .cells import DATE_OR_TIME, as_number, is_number, plain, words
from .descriptions import Log
from .tables import Table

# A heading is one of these ends with any of the nouns: 'Source', 'FromNodeId', 'person_b'.
_ENDS = re.findall(
    r"(\w+)/(\w+)",
    "source/target source/destination source/dest src/dst src/dest src/tgt src/trg from/to "
    "sender/receiver sender/recipient ego/alter caller/callee infector/infectee "
    "origin/destination first/second 1/2 a/b i/j u/v",
)
_NOUNS = re.compile(r"id|node|vertex|person|name|user|participant|individual|actor|student|[\W_]")
_MEASURES = re.compile(
    r"t|time|timestamp|date|day|year|start|end|duration|weight|count|frequency|minutes|seconds"
)


def named_pairs(row: list[str], below: list[list[str]]) -> list[tuple[int, int]]:
    """The pairs of columns that this row, taken as a header, names as the ends of a contact."""
    ends: dict[str, list[int]] = {}
    for k, cell in enumerate(row):
        if not is_number(cell):
            ends.setdefault(_NOUNS.sub("", plain(cell)), []).append(k)
    pairs = [(a, b) for one, other in _ENDS for a in ends.get(one, []) for b in ends.get(other, [])]

    def is_heading(k: int) -> bool:
        # 'node1' above 'node7', or 'a' above 'c', is an id like the others.
        others = (other[k] for other in below if len(other) > k and other != row)
        return _shape(row[k]) not in map(_shape, others)

    return [(a, b) for a, b in pairs if is_heading(a) and is_heading(b)]


def _shape(text: str) -> str:
    return re.sub(r"\d+", "0", re.sub(r"(?<![a-z])[a-z]$", "a", plain(text)))


def choose_id_columns(table: Table, log: Log) -> tuple[int, int]:
    """The two columns of people, or a refusal that gives the `columns=` to pass."""
    filled = table.filled_columns
    if len(filled) < 2:
        raise ValueError(
            "a contact list needs two columns of people, and only one is filled (for numbers of "
            f"contacts use read_degrees). {table.preview()}"
        )
    sample = _sample(table.cells)
    kinds = {k: _kind(sample[:, k]) for k in filled}
    if table.header:
        named = named_pairs(table.header, table.cells[:200].tolist())
        if empty := [k for pair in named for k in pair if k not in kinds and len(named) == 1]:
            raise ValueError(f"column {table.title(empty[0])} is empty")
        named = [pair for pair in named if kinds.get(pair[0]) != "date"]
        if len(named) == 1:
            return named[0]
        headings = [plain(heading) for heading in table.header]
        if "source" in headings and "target" in headings:
            return headings.index("source"), headings.index("target")
        if named:
            raise _unsettled(table, named)
        if headings[:2] == ["id", "label"]:
            raise ValueError("this is a table of people (Id, Label); export the table of edges")
        for k in filled:
            unnamed_index = k == 0 and not headings[k] and len(filled) > 2
            if unnamed_index or any(map(_MEASURES.fullmatch, words(table.header[k]))):
                kinds[k] = "measure"

    possible = [k for k in filled if kinds[k] in ("whole", "text")]
    pairs = [(a, b) for a, b in pairwise(filled) if a in possible and b in possible]
    if len(possible) == 2:
        choice: tuple[int, int] | None = (possible[0], possible[1])
    else:
        alike = [(a, b) for a, b in pairs if kinds[a] == kinds[b]]
        choice = _settle(sample, alike, kinds, possible)
    if choice is None:
        raise _unsettled(table, pairs or list(pairwise(filled)))
    if table.header:
        log.warnings.append(
            f"No heading is a known one such as source and target, so {table.title(choice[0])} and "
            f"{table.title(choice[1])} were taken as the people. Pass columns= to settle it."
        )
    elif len(filled) > 2:
        log.notes.append("The columns have no names and were chosen from their values.")
    return choice


@dataclass(frozen=True)
class _Evidence:
    """Two columns of people draw on the same ids, yet seldom agree within a row."""

    ids: set[str]
    overlap: float  # ids in both columns, as a share of the ids in either
    agreements: int

    @classmethod
    def of(cls, first: np.ndarray, second: np.ndarray) -> "_Evidence":
        one, other = set(first.tolist()), set(second.tolist())
        ids = one | other
        return cls(ids, len(one & other) / len(ids), int((first == second).sum()))


def _settle(
    sample: np.ndarray, pairs: list[tuple[int, int]], kinds: dict[int, str], possible: list[int]
) -> tuple[int, int] | None:
    """The neighbouring columns that the values show to be the people, if they do."""
    if len(pairs) == 1 and (pairs[0][0] == possible[0] or kinds[pairs[0][0]] == "text"):
        return pairs[0]
    evidence = {(a, b): _Evidence.of(sample[:, a], sample[:, b]) for a, b in pairs}
    pairs = [
        pair
        for pair in pairs
        if not any(
            other[1] < pair[0]
            and len(evidence[other].ids) > len(evidence[pair].ids)
            and evidence[other].overlap > 0
            and _describes(sample, pair, other)
            for other in pairs
        )
    ]
    if not pairs:
        return None
    choice = max(pairs, key=lambda pair: evidence[pair].overlap)
    best = evidence[choice]

    def beats(rival: _Evidence) -> bool:
        if len(sample) < 20:  # too few rows for proportions to mean much
            return rival.overlap == 0
        return best.overlap > 3 * rival.overlap or best.agreements == 0 < rival.agreements - 1

    if best.overlap < 0.05 or not all(beats(evidence[pair]) for pair in pairs if pair != choice):
        return None
    if best.agreements > len(sample) / 20 + 1:
        return None
    for k in possible[: possible.index(choice[0])]:
        # What comes before the people should be a time: a number that is not just another id.
        if kinds[k] == "text" or set(sample[:, k].tolist()) <= best.ids:
            return None
    return choice


def _describes(sample: np.ndarray, roles: tuple[int, int], people: tuple[int, int]) -> bool:
    """Whether one pair of columns gives a fixed role or class to each person in another."""
    seen = {
        pair
        for person, role in zip(people, roles)
        for pair in zip(sample[:, person].tolist(), sample[:, role].tolist())
    }
    return len(seen) == len(dict(seen))


def _sample(cells: np.ndarray) -> np.ndarray:
    """Stretches from all through the table, as sorted files look different at the top."""
    if len(cells) <= 200_000:
        return cells
    starts = np.linspace(0, len(cells) - 10_000, 20).astype(int)
    return np.concatenate([cells[start : start + 10_000] for start in starts])


def _kind(column: np.ndarray) -> str:
    values = [value for value in column[:: 1 + len(column) // 1000].tolist() if value]
    numbers = [as_number(value) for value in values if is_number(value)]
    if 2 * len(numbers) > len(values):
        return "whole" if all(number.is_integer() for number in numbers) else "measure"
    dates = sum(bool(DATE_OR_TIME.fullmatch(value)) for value in values)
    return "date" if 2 * dates > len(values) else "text"


def _unsettled(table: Table, pairs: list[tuple[int, int]]) -> ValueError:
    options = " or ".join(f"columns=({table.title(a)}, {table.title(b)})" for a, b in pairs[:4])
    return ValueError(
        f"the data do not settle which two columns are the people. {table.preview()}\n"
        f"Pass the two that are, such as {options}; positions count from 0."
    )
