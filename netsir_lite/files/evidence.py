"""Tell from the values alone which columns of a table could be the two ends of a contact."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.special import pdtr

from .cells import as_number, is_number

Pair = tuple[int, int]

FEW_ROWS = 20  # below this, proportions mean little


@dataclass(frozen=True)
class Evidence:
    """Two columns of people draw on the same ids, yet seldom agree within a row."""

    ids: set[str]
    overlap: float  # ids in both columns, as a share of the ids in either
    agreements: int  # rows with the same id twice
    chance: float  # that unrelated columns would agree so seldom, or keep so strictly in order

    @property
    def is_striking(self) -> bool:
        """Whether the columns are plainly related."""
        return self.chance < 0.001


def weigh(first: np.ndarray, second: np.ndarray) -> Evidence:
    """How much two columns look like people."""
    one, other = first.tolist(), second.tolist()
    ids = {*one, *other}
    rank = {text: k for k, text in enumerate(sorted(ids, key=lambda text: (len(text), text)))}
    a, b = (np.array([rank[text] for text in column]) for column in (one, other))
    p, q = (np.bincount(column, minlength=len(ids)) / len(a) for column in (a, b))
    agreements = int((a == b).sum())
    chance = pdtr(agreements, len(a) * (p @ q))
    distinct = len(np.unique(a * len(ids) + b))
    if (a <= b).all():  # many files give the smaller id first
        chance = min(chance, (p.cumsum() @ q) ** distinct)
    if (a >= b).all():
        chance = min(chance, (q.cumsum() @ p) ** distinct)
    return Evidence(ids, float(np.mean(p * q > 0)), agreements, float(chance))


def best_pair(sample: np.ndarray, pairs: list[Pair], possible: list[int]) -> Pair | None:
    """The pair that is clearly better than all the others, if there is one."""
    evidence = {(a, b): weigh(sample[:, a], sample[:, b]) for a, b in pairs}
    for people, classes in combinations(pairs, 2):
        if people[1] < classes[0] and people in evidence and classes in evidence:
            fewer = len(evidence[classes].ids) < len(evidence[people].ids)
            if fewer and evidence[people].overlap and _gives_classes(sample, people, classes):
                del evidence[classes]
    if not evidence:
        return None
    choice = max(evidence, key=lambda pair: (evidence[pair].is_striking, evidence[pair].overlap))
    best = evidence.pop(choice)
    if best.overlap < 0.05 or not all(_beats(best, rival) for rival in evidence.values()):
        return None

    for k in set(possible) - set(choice):
        shared = len(best.ids & set(sample[:, k].tolist()))
        if shared and len(sample) < FEW_ROWS:
            return None
        if k < choice[0] and shared > len(best.ids) / 10 and not _is_sorted(sample[:, k]):
            return None  # before the people should come a time, not more ids
    could_be_days = choice[0] == possible[0] and _is_sorted(sample[:, choice[0]])
    if could_be_days and best.agreements and not best.is_striking and len(best.ids) < 100:
        return None  # days 1 to 10 beside respondents 1 to 10 also overlap
    return choice


def _beats(best: Evidence, rival: Evidence) -> bool:
    if best.is_striking and rival.chance > 0.05:
        return best.overlap > rival.overlap / 2
    return best.overlap > 3 * rival.overlap


def _is_sorted(column: np.ndarray) -> bool:
    values = column.tolist()
    return all(map(is_number, values)) and values == sorted(values, key=as_number)


def _gives_classes(sample: np.ndarray, people: Pair, classes: Pair) -> bool:
    """Whether one pair of columns gives each person in another the same class on every row."""
    seen = {
        pair
        for person, group in zip(people, classes)
        for pair in zip(sample[:, person].tolist(), sample[:, group].tolist())
    }
    return len(seen) == len(dict(seen))
