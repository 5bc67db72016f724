"""Decide where a file's degrees are, and whether a row is one person or a count of people."""

import re

from .cells import DATE_OR_TIME, MISSING, as_number, is_number, plain
from .descriptions import Log
from .headings import named_pairs, survey_role
from .tables import Column, Table

# Loose on purpose: a column of '1 000' or '1/2' must be read or refused, never overlooked.
_LIKE_A_NUMBER = re.compile(r"[<>+-]? ?[.,]?\d[\d .,:'’/%e+-]*")


def choose_degree_columns(
    table: Table, asked: tuple[Column, ...], log: Log
) -> tuple[int, int | None]:
    """The column of degrees, and that of counts or shares if the file is a table of them."""
    if len(asked) == 2:
        degree, count = map(table.position, asked)
        if degree == count:
            raise ValueError(f"column must be two different columns, not {asked!r}")
        return degree, count

    roles = [survey_role(heading) for heading in table.header or [""] * table.cells.shape[1]]
    numeric = [
        k for k in table.filled_columns if roles[k] not in ("id", "other") and _is_numeric(table, k)
    ]
    if asked:
        degree = table.position(asked[0])
    elif (
        {"degree", "id"}.isdisjoint(roles) and len(numeric) == 2 and _are_shares(table, numeric[1])
    ):
        return numeric[0], numeric[1]
    else:
        degree = _degree_column(table, roles, numeric, log)
    others = [k for k in numeric if k != degree]
    counts = [k for k in others if roles[k] == "count"]
    if not others and "count" in roles and roles.index("count") not in table.filled_columns:
        raise ValueError(f"column {table.title(roles.index('count'))} is empty")

    # A table lists each degree once, and has no column of ids.
    values = table.cells[:, degree].tolist()
    could_be_table = "id" not in roles and len(set(values)) == len(values)
    if could_be_table and counts and roles[degree] != "count":
        return degree, counts[0]
    if could_be_table and not asked and len(others) == 1 and _are_shares(table, others[0]):
        return degree, others[0]
    if not counts and (asked or not others or not could_be_table):
        return degree, None

    as_table = f"column=({table.title(degree)}, {table.title((counts or others)[0])})"
    if asked or "id" in roles:
        log.warnings.append(f"Each row was read as one person. If it is a count, pass {as_table}.")
        return degree, None
    raise ValueError(
        f"a row could be one person, or a degree and how many have it. {table.preview()}\n"
        f"Pass column={table.title(degree)} for the first, or {as_table} for the second."
    )


def _degree_column(table: Table, roles: list[str | None], numeric: list[int], log: Log) -> int:
    """The one column named as degrees, or else the only one that could hold them."""
    header = table.header or []
    if named_pairs(header, table.top_rows):
        raise ValueError("this is a list of contacts, not of their numbers; use read_network")
    named = [k for k, heading in enumerate(header) if plain(heading) == "degree"]
    named = named or [k for k, role in enumerate(roles) if role == "degree"]
    candidates = named or numeric or table.filled_columns
    if len(candidates) > 1:
        raise _unsettled(table, candidates)
    if header and not named:
        log.warnings.append(
            f"No heading is a known one such as degree or contacts, so {table.title(candidates[0])}"
            " was taken as the number of contacts. Pass column= to settle it."
        )
    return candidates[0]


def _is_numeric(table: Table, k: int) -> bool:
    values = [plain(text) for text in table.cells[:1000, k].tolist()]
    values = [value for value in values if value not in MISSING]
    numbers = [value for value in values if _LIKE_A_NUMBER.fullmatch(value)]
    return 2 * sum(not DATE_OR_TIME.fullmatch(value) for value in numbers) > len(values)


def _are_shares(table: Table, k: int) -> bool:
    """Fractions that add up to 1 or 100 cannot be anyone's number of contacts."""
    texts = [text.rstrip("% ") for text in table.cells[:, k].tolist()]
    if not all(map(is_number, texts)):
        return False
    values = list(map(as_number, texts))
    fractional = any(value % 1 for value in values) or table.cells[0, k].endswith("%")
    return fractional and is_whole_population(sum(values))


def is_whole_population(total: float) -> bool:
    """Whether shares add up to 1 or to 100, but for rounding."""
    return abs(total - 1) < 0.02 or abs(total - 100) < 2


def _unsettled(table: Table, candidates: list[int]) -> ValueError:
    options = " or ".join(f"column={table.title(k)}" for k in candidates[:6])
    advice = f"Pass {options} if each row is one person"
    if len(candidates) == 2:
        first, second = map(table.title, candidates)
        advice += f", or column=({first}, {second}) for a table of degree and count"
    return ValueError(
        f"the data do not settle which column holds the degrees. {table.preview()}\n{advice}."
    )
