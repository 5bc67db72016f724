"""What a reader understood of a file, in words a learner can check."""

import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import Self

from ..distributions import Empirical
from ..networks import Network


@dataclass
class Log:
    """What each step has to say: a note is a plain fact, a warning needs the learner's eye."""

    format: list[str] = field(default_factory=list)
    columns: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def warn(self, text: str) -> None:
        self.warnings.append(text)

    def parts(self) -> tuple[str, tuple[str, ...], tuple[str, ...], tuple[str, ...]]:
        return ", ".join(self.format), tuple(self.columns), tuple(self.notes), tuple(self.warnings)


@dataclass(frozen=True)
class Description:
    """The part of a description that all files share. Its text is plain: escape it for HTML."""

    name: str
    format: str
    columns: tuple[str, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    def _warn(self) -> Self:
        for warning in self.warnings:
            warnings.warn(f"{self.name}: {warning}", stacklevel=3)
        return self

    def _text(self, findings: list[str]) -> str:
        columns = [f"Columns: {' and '.join(self.columns)}"] if self.columns else []
        warnings = [f"Warning: {warning}" for warning in self.warnings]
        heading = f"File: {self.name} ({self.format})"
        return "\n".join([heading, *columns, *findings, *self.notes, *warnings])


@dataclass(frozen=True)
class NetworkDescription(Description):
    """A network, and how it was read from its file."""

    network: Network

    def __str__(self) -> str:
        repeats = counted(self.network.repeats_dropped, "repeated contact")
        selves = counted(self.network.self_contacts_dropped, "self-contact")
        sizes = [f"People: {self.network.n:,}", f"Contacts: {len(self.network.edges):,}"]
        return self._text([*sizes, f"Dropped: {repeats}, {selves}"])


@dataclass(frozen=True)
class DegreesDescription(Description):
    """A degree distribution, and how it was read. `people` is None for a table of shares."""

    degrees: Empirical
    people: int | None

    def __str__(self) -> str:
        people = "not given" if self.people is None else f"{self.people:,}"
        return self._text([f"People: {people}", f"Mean degree: {self.degrees.mean:.2f}"])


def counted(number: int, thing: str) -> str:
    """'1 row', '2,000 rows'."""
    return f"{number:,} {thing}{'' if number == 1 else 's'}"


def quoted(text: str, limit: int = 60) -> str:
    """Text from a file, made short and free of control characters for a message."""
    return repr(text if len(text) <= limit else text[:limit] + "...")


def listed(items: Iterable[str], limit: int = 8) -> str:
    """The first few items, joined by commas."""
    first = list(islice(items, limit + 1))
    return ", ".join(first[:limit] + ["..."] * (len(first) > limit))
