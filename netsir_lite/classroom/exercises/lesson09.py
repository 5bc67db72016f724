"""Answers and hints for lesson 09."""

import numpy as np

from ...arguments import Ints
from ...distributions import Poisson
from ...networks import Network, configuration_model
from .kinds import Exercise, Function, Number, Pick


def _threshold(k: Ints) -> float:
    return k.sum() / (k * (k - 1)).sum()


def _island() -> Network:
    """A large ring of near neighbours with a few long connections."""
    ring = np.arange(5000)
    near = [np.column_stack([ring, (ring + step) % 5000]) for step in (1, 2, 3)]
    far = configuration_model(Poisson(0.3), 5000, seed=9).edges
    return Network(np.concatenate([*near, far]))


MYSTERIES = {"island": _island}

EXERCISES: dict[str, Exercise] = {
    "survey_threshold": Function(
        _threshold,
        cases=[(np.array([4, 2, 2, 1, 1]),), (np.array([0, 3, 3, 10]),)],
        slips=[
            (
                lambda k: k.sum() / (k**2).sum(),
                "g''(1) is the mean of k(k − 1), not of k²: the way in is not a way out.",
            ),
            (
                lambda k: 1 / (k.mean() - 1),
                "That gives everyone the mean degree. Work out k(k − 1) first, then average.",
            ),
            (lambda k: 1 / _threshold(k), "That is the mean excess degree. τ* is one over it."),
        ],
        why="The threshold needs no names, only each person's number of contacts.",
    ),
    "hamlet_clustering": Number(
        lambda: 3 / 8,
        within=0.006,
        slips=[
            (1 / 8, "The triangle closes three pairs: one of A's, one of B's and one of C's."),
            (1 / 6, "Those are A's pairs alone. B and C have a pair of contacts each, too."),
            (13 / 30, "That averages over people. Pool all the pairs, then take the share."),
        ],
        hint="Someone of degree k has k(k − 1)/2 pairs of contacts. Count them for A, B and C.",
        why="A has 6 pairs of contacts, B and C have one each, and 3 of the 8 know each other.",
        share=True,
    ),
    "island_cause": Pick(
        "clustering",
        {
            "early die-out": "Look at the smallest final size. Did any run stop near its 50 cases?",
            "small size": "Rewiring keeps the size. Does the rewired island miss the curve too?",
        },
        why="No run dies out, and the rewired island, just as large, follows the equations.",
    ),
}
