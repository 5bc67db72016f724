"""What the words at the top of a column say about it."""

import re

from .cells import is_number, plain, words

# A known pair of headings is one of these ends with any of the nouns: 'FromNodeId', 'person_b'.
_ENDS = re.findall(
    r"(\w+)/(\w+)",
    "source/target source/destination source/dest src/dst src/dest src/tgt src/trg from/to "
    "sender/receiver sender/recipient ego/alter caller/callee infector/infectee "
    "origin/destination first/second 1/2 a/b i/j u/v",
)
_NOUNS = "id|node|vertex|person|name|user|participant|individual|actor|student"
_PERSON_WORD = re.compile(
    rf"\b({_NOUNS}|source|target|who|whom|case|contacts?|friends?|partners?|character|employee|"
    r"patient|player|author|member|col|column|[vx](?= \d))\b"
)
_MEASURE_WORD = re.compile(
    r"\b(t|time|timestamp|date|day|year|start|end|duration|weight|count|frequency|minutes|seconds|"
    r"age|sex|gender)\b"
)
# The first role that matches wins, so 'contact id' is an id and 'number of contacts' a degree.
_SURVEY_ROLES = [
    ("other", r"\b(cumulative|cum|cdf|ccdf|age|sex|gender)\b"),
    ("id", r"\b(id|name|respondent|participant|person|node|student|subject)$"),
    ("count", r"\b(freq|frequency|share|prob|probability|proportion|fraction|pmf|respondents)\b"),
    ("count", r"\b(percent|percentage|pct)\b|%|^[pn] ?k$|^(degree|node) count$"),
    ("degree", r"\b(degrees?|contacts|partners|friends|neighbou?rs)\b|^(k|deg|contact count)$"),
    ("count", r"^(n|p|counts?|number)$"),
    ("count", r"^(number of |n |num )?(people|persons|nodes|individuals|participants|responses)$"),
]


def _spelled_out(heading: str) -> str:
    return " ".join(words(heading))


def named_pairs(row: list[str], below: list[list[str]]) -> list[tuple[int, int]]:
    """The pairs of columns that this row, taken as a header, names as the ends of a contact."""
    ends: dict[str, list[int]] = {}
    for k, cell in enumerate(row):
        if not is_number(cell):
            ends.setdefault(re.sub(rf"{_NOUNS}|[\W_]", "", plain(cell)), []).append(k)
    if {"1", "2", "3"} <= ends.keys() or {"a", "b", "c"} <= ends.keys():
        return []  # a series, not two ends
    pairs = [(a, b) for one, other in _ENDS for a in ends.get(one, []) for b in ends.get(other, [])]

    def is_heading(k: int) -> bool:
        # 'node1' above 'node7', or 'a' above 'c', is an id like the others.
        if not below:
            return len(row[k]) > 1  # a last row 'A,B' is a contact
        others = (other[k] for other in below if len(other) > k and other != row)
        return _shape(row[k]) not in map(_shape, others)

    return [(a, b) for a, b in pairs if is_heading(a) and is_heading(b)]


def _shape(text: str) -> str:
    return re.sub(r"\d+", "0", re.sub(r"(?<![a-z])[a-z]$", "a", plain(text)))


def person_headings(row: list[str], below: list[list[str]]) -> list[int]:
    """The columns headed by a word for a person, such as 'Friend', that is not part of the ids."""

    def person_words(cells: list[str]) -> set[str]:
        return {word for cell in cells for word in _PERSON_WORD.findall(_spelled_out(cell))}

    found = [k for k, cell in enumerate(row) if person_words([cell])]
    if not found or not below or any(map(is_number, row)):
        return []
    in_ids = person_words([cell for other in below if other != row for cell in other[:20]])
    return [k for k in found if not person_words([row[k]]) & in_ids]


def names_a_measure(heading: str) -> bool:
    """Whether the heading is that of a time, a weight or a trait, and so not of people."""
    return _MEASURE_WORD.search(_spelled_out(heading)) is not None


def survey_role(heading: str) -> str | None:
    """'id', 'degree', 'count' (or share), 'other', or None for a heading that is not known."""
    text = re.sub(r" per \w+$", "", _spelled_out(heading))
    return next((role for role, pattern in _SURVEY_ROLES if re.search(pattern, text)), None)


def names_degrees(row: list[str], below: list[list[str]]) -> bool:
    """Whether the row is a header that names a column of degrees."""
    if below and len(row) < sum(map(bool, below[-1])):
        return False  # a title
    return any(
        survey_role(cell) == "degree"
        and not any(map(is_number, row[:k]))  # '17, no contacts' is an answer
        and (not below or any(is_number(other[k]) for other in below if len(other) > k))
        for k, cell in enumerate(row)
    )
