"""Decide which two columns hold the people: from the header, or else from the values."""

from itertools import pairwise

import numpy as np

from .cells import DATE_OR_TIME, as_number, is_number, plain
from .descriptions import Log
from .evidence import Pair, best_pair
from .headings import named_pairs, names_a_measure, person_headings, survey_role
from .tables import Table

_ID_KINDS = ("whole", "text")


def choose_id_columns(table: Table, log: Log) -> Pair:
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
        if choice := _by_headings(table, table.header, kinds):
            return choice
        for k in filled:
            heading = table.header[k]
            row_numbers = k == 0 and not heading and len(filled) > 2
            degrees = kinds[k] == "whole" and survey_role(heading) == "degree"
            if row_numbers or degrees or names_a_measure(heading):
                kinds[k] = "measure"
    for k in _plain_measures(sample, [k for k in filled if kinds[k] == "whole"]):
        kinds[k] = "measure"

    possible = [k for k in filled if kinds[k] in _ID_KINDS]
    neighbours = [pair for pair in pairwise(filled) if all(kinds[k] in _ID_KINDS for k in pair)]
    choice = _by_values(sample, possible, neighbours, kinds)
    if choice is None:
        raise _unsettled(table, neighbours or list(pairwise(filled)))
    if not table.header:
        if len(filled) > 2:
            log.notes.append("The columns have no names and were chosen from their values.")
    elif person_headings(table.header, table.top_rows) != list(choice):
        log.warnings.append(
            f"No heading is a known one such as source and target, so {table.title(choice[0])} and "
            f"{table.title(choice[1])} were taken as the people. Pass columns= to settle it."
        )
    return choice


def _by_headings(table: Table, header: list[str], kinds: dict[int, str]) -> Pair | None:
    named = named_pairs(header, table.top_rows)
    if len(named) == 1 and (empty := [k for k in named[0] if k not in kinds]):
        raise ValueError(f"column {table.title(empty[0])} is empty")
    named = [pair for pair in named if kinds.get(pair[0]) != "date"]  # from and to can be times
    if len(named) == 1:
        return named[0]
    headings = [plain(heading) for heading in header]
    if "source" in headings and "target" in headings:
        return headings.index("source"), headings.index("target")
    if named:
        raise _unsettled(table, named)
    if headings[:2] == ["id", "label"]:
        raise ValueError("this is a table of people (Id, Label); export the table of edges")
    return None


def _by_values(
    sample: np.ndarray, possible: list[int], neighbours: list[Pair], kinds: dict[int, str]
) -> Pair | None:
    if len(possible) == 2:
        return possible[0], possible[1]
    if len(possible) > 20:  # among so many columns, some pair would look right by chance
        return None
    if len(possible) == 3:
        left, middle, right = (set(sample[:, k].tolist()) for k in possible)
        if kinds[possible[1]] == "text" and len(middle) == 1 and left & right:
            return possible[0], possible[2]  # 'Ann -> Bob'
    pairs = [(a, b) for a, b in neighbours if kinds[a] == kinds[b]]
    if len(pairs) == 1 and pairs[0][0] == possible[0]:
        return pairs[0]
    choice = best_pair(sample, pairs, possible)
    # In 'Ann, 12, 15' the numbers are more likely facts about Ann than two people.
    if choice and any(kinds[k] == "text" for k in possible if k < choice[0]):
        return None
    return choice


def _plain_measures(sample: np.ndarray, numbers: list[int]) -> list[int]:
    """Among three or more columns of whole numbers, a lone Unix time and a constant weight."""
    if len(numbers) < 3:
        return []
    large = [k for k in numbers if np.strings.str_len(sample[:, k]).max() >= 9]
    if large in (numbers[:1], numbers[-1:]) and np.strings.str_len(sample[:, large]).min() >= 9:
        return large
    last = sample[:, numbers[-1]]
    return numbers[-1:] if len(last) > 2 and (last == "1").all() else []


def _sample(cells: np.ndarray) -> np.ndarray:
    """Stretches from all through the table, as sorted files look different at the top."""
    if len(cells) <= 200_000:
        return cells
    starts = np.linspace(0, len(cells) - 10_000, 20).astype(int)
    return np.concatenate([cells[start : start + 10_000] for start in starts])


def _kind(column: np.ndarray) -> str:
    """What most of a column is: 'whole' numbers, a 'measure' with decimals, a 'date' or 'text'."""
    values = [value for value in column[:: 1 + len(column) // 1000].tolist() if value]
    numbers = [as_number(value) for value in values if is_number(value)]
    if 2 * len(numbers) > len(values):
        return "whole" if all(number.is_integer() for number in numbers) else "measure"
    dates = sum(bool(DATE_OR_TIME.fullmatch(value)) for value in values)
    return "date" if 2 * dates > len(values) else "text"


def _unsettled(table: Table, pairs: list[Pair]) -> ValueError:
    options = " or ".join(f"columns=({table.title(a)}, {table.title(b)})" for a, b in pairs[:4])
    return ValueError(
        f"the data do not settle which two columns are the people. {table.preview()}\n"
        f"Pass the two that are, such as {options}; positions count from 0."
    )
