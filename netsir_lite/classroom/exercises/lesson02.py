"""Answers and hints for lesson 02."""

import math

from ...distributions import Empirical, Exponential, Poisson
from .kinds import Exercise, Function, Number, Pick

_HAMLET, _POISSON, _WIDE = Empirical([0, 2, 2, 0, 1]).g, Poisson(3).g, Exponential(5).g

EXERCISES: dict[str, Exercise] = {
    "variance_from_g": Function(
        lambda g: g(1, order=2) + g(1, order=1) - g(1, order=1) ** 2,
        cases=[(_HAMLET,), (_POISSON,), (_WIDE,)],
        slips=[
            (
                lambda g: g(1, order=2) - g(1, order=1) ** 2,
                "g''(1) is the mean of k(k − 1), not of k². What must you add to it?",
            ),
            (
                lambda g: g(1, order=2) + g(1, order=1),
                "That is the mean of k². Now take away the square of the mean.",
            ),
        ],
        why="The mean of k² is g''(1) + g'(1), because k² = k(k − 1) + k.",
    ),
    "thinning": Function(
        lambda g, alpha: g(1 - alpha),
        cases=[(_HAMLET, 0.3), (_POISSON, 0.1), (_WIDE, 0.8)],
        slips=[
            (lambda g, alpha: g(alpha), "That is g(α): the chance that every stub is selected."),
            (lambda g, alpha: 1 - g(alpha), "That is the chance that not every stub is selected."),
            (lambda g, alpha: 1 - g(1 - alpha), "That is the share with a stub selected."),
            (
                lambda g, alpha: (1 - alpha) ** g(1, order=1),
                "That treats everyone as having the mean degree. Average (1 − α)^k over p_k.",
            ),
        ],
        why="Each of k stubs is missed with chance 1 − α, and g averages (1 − α)^k over people.",
    ),
    "tune_exponential": Number(
        lambda: 1 / math.log(6 / 5),
        within=0.01,
        slips=[
            (5, "λ is close to the mean, but not equal to it: λ = 3.476 gave a mean of 3."),
            (5 / 6, "That is e^(−1/λ). One more step gives λ."),
        ],
        hint="Copy the first brentq line above, and make the mean 5. Give two decimals.",
        why="By hand, the mean is 1/(e^(1/λ) − 1), so λ = 1/ln(1 + 1/5).",
        figures=3,
    ),
    "mystery_degrees": Pick(
        "exponential",
        {
            "Poisson": "A Poisson variance equals its mean. Compare survey.var() with that.",
            "power law": "Our power law starts at k = 1. Does anyone here have no contacts?",
        },
        why="The variance is near z + z², and about 1/(1 + z) of the people have no contacts.",
    ),
}

MYSTERIES = {"survey": lambda: Exponential(6.5).sample(2000, seed=2)}
