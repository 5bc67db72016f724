"""Decide where a file's degrees are, and whether a row is one person or a count of people."""

import re

from .cells import MISSING, as_number, is_number, plain, words
from .descriptions import Log
from .id_columns import named_pairs
from .tables import Column, Table

# The first role that matches wins, so 'contact id' is an id and 'number of contacts' a degree.
_ROLES = {
    "id": r"\b(id|name|respondent|participant|person|node|student|subject)$",
    "count": r"\b(freq|frequency|share|prob|probability|proportion|percent|percentage|pct|"
    r"fraction|pmf|respondents)\b|%|^(p|n) ?k$|^degree count$",
    "degree": r"\b(degrees?|contacts|partners|friends|neighbou?rs)\b|^(k|deg|contact count)$",
    "number": r"^(n|p|counts?|number|(number of |n |num )?(people|persons|nodes|individuals))$",
}


def _role(heading: str) -> str | None:
    text = " ".join(words(heading))
    if re.search(r"\b(cumulative|cum|cdf|ccdf)\b", text):
        return None
    text = re.sub(r" per \w+$", "", text)
    role = next((role for role, pattern in _ROLES.items() if re.search(pattern, text)), None)
    return "count" if role == "number" else role


def names_degrees(row: list[str], below: list[list[str]]) -> bool:
    """Whether the row is a header that names a column of degrees."""
    if any(map(is_number, row[:1])) or not below:
        return any(_role(cell) == "degree" for cell in row) and not below
    return any(
        _role(cell) == "degree"
        and len(row) >= len([cell for cell in below[-1] if cell])
        and any(is_number(other[k]) for other in below if len(other) > k)
        # An answer such as 'no contacts' has numbers beside it, or blanks and words below it.
        and not any(map(is_number, row[:k]))
        for k, cell in enumerate(row)
    )


def choose_degree_columns(
    table: Table, asked: tuple[Column, ...], log: Log
) -> tuple[int, int | None]:
    """The column of degrees, and that of counts or shares if the file is a table of them."""
    if len(asked) == 2:
        degree, count = map(table.position, asked)
        if degree == count:
            raise ValueError(f"column must be two different columns, not {asked!r}")
        return degree, count

    header = table.header or [""] * table.cells.shape[1]
    roles = {k: _role(heading) for k, heading in enumerate(header)}
    filled = table.filled_columns
    has_ids = "id" in roles.values()
    numeric = [k for k in filled if roles[k] != "id" and _is_numeric(table, k)]
    named = [k for k in roles if roles[k] == "degree"]

    if asked:
        degree = table.position(asked[0])
    elif table.header and named_pairs(header, table.cells[:200].tolist()):
        raise ValueError("this is a list of contacts, not of their numbers; use read_network")
    elif len(named) == 1:
        degree = named[0]
    elif not named and (len(numeric) == 1 or len(filled) == 1):
        degree = (numeric or filled)[0]
        if table.header:
            log.warnings.append(
                f"No heading is a known one such as degree or contacts, so {table.title(degree)} "
                "was taken as the number of contacts. Pass column= to settle it."
            )
    elif not named and len(numeric) == 2 and _are_shares(table, numeric[1]):
        return numeric[0], numeric[1]
    else:
        raise _unsettled(table, named or numeric or filled)

    others = [k for k in numeric if k != degree]
    counts = [k for k in others if roles[k] == "count"]
    if has_ids or not others:
        return degree, None
    values = table.cells[:, degree].tolist()
    once_each = len(set(values)) == len(values)
    if once_each and counts and roles[degree] != "count":
        return degree, counts[0]
    if asked:
        if counts:
            log.warnings.append(
                f"Each row was read as one person. If {table.title(counts[0])} counts people, pass "
                f"column=({table.title(degree)}, {table.title(counts[0])})."
            )
        return degree, None
    numbers = [as_number(value) for value in values if is_number(value)]
    if counts or (once_each and numbers in (sorted(numbers), sorted(numbers, reverse=True))):
        if len(others) == 1 and once_each and _are_shares(table, others[0]):
            return degree, others[0]
        other = (counts or others)[0]
        raise ValueError(
            f"a row could be one person, or a degree and how many have it. {table.preview()}\n"
            f"Pass column={table.title(degree)} for the first, or "
            f"column=({table.title(degree)}, {table.title(other)}) for the second."
        )
    return degree, None


def _is_numeric(table: Table, k: int) -> bool:
    values = [plain(text) for text in table.cells[:1000, k].tolist()]
    values = [value for value in values if value not in MISSING]
    return 2 * sum(is_number(value.rstrip("% ")) for value in values) > len(values)


def _are_shares(table: Table, k: int) -> bool:
    """Fractions that add up to 1 or 100 cannot be anyone's number of contacts."""
    texts = [text.rstrip("% ") for text in table.cells[:, k].tolist()]
    if not all(map(is_number, texts)):
        return False
    values = list(map(as_number, texts))
    total = sum(values)
    fractional = any(value % 1 for value in values) or table.cells[0, k].endswith("%")
    return fractional and (abs(total - 1) < 0.02 or abs(total - 100) < 2)


def _unsettled(table: Table, candidates: list[int]) -> ValueError:
    options = " or ".join(f"column={table.title(k)}" for k in candidates[:6])
    advice = f"Pass {options} if each row is one person"
    if len(candidates) == 2:
        first, second = map(table.title, candidates)
        advice += f", or column=({first}, {second}) for a table of degree and count"
    return ValueError(
        f"the data do not settle which column holds the degrees. {table.preview()}\n{advice}."
    )
