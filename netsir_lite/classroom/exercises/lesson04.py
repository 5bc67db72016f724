"""Answers and hints for lesson 04."""

import math
from collections.abc import Callable

import numpy as np

from ...arguments import Ints
from ...distributions import Empirical, Exponential, Poisson
from ...epidemic import solve
from ...threshold import growth_rate
from ..course import paper
from .kinds import Exercise, Function, Number, Pick


def _excess(g: Callable[..., float]) -> float:
    return g(1, order=2) / g(1, order=1)


def _case_counts() -> Ints:
    days = np.arange(9)
    epidemic = solve(paper.exponential, r=paper.r, mu=paper.mu, n=10**6, t=days)
    return epidemic.ever_infected.round().astype(int)


EXERCISES: dict[str, Exercise] = {
    "doubling_time": Function(
        lambda g, r, mu: math.log(2) / (r * _excess(g) - r - mu),
        cases=[
            (Poisson(3).g, 0.2, 0.1),
            (Exponential(4).g, 0.5, 0.3),
            (Empirical([1] * 9).g, 1, 2),
        ],
        slips=[
            (
                lambda g, r, mu: math.log(2) / (r * _excess(g) - mu),
                "A stub that transmits is spent too, so Λ has −r as well as −μ.",
            ),
            (
                lambda g, r, mu: math.log(2) / (r * g(1, order=1) - r - mu),
                "That uses the mean degree. A new case brings the mean excess degree.",
            ),
            (lambda g, r, mu: r * _excess(g) - r - mu, "That is Λ. When is e^(Λt) equal to 2?"),
            (
                lambda g, r, mu: math.log10(2) / (r * _excess(g) - r - mu),
                "Use the natural logarithm, np.log.",
            ),
        ],
        hint="Work out Λ from g(1, order=1) and g(1, order=2), then solve e^(Λt) = 2 for t.",
        tolerance=1e-3,
        why="e^(Λt) = 2 when t = ln(2)/Λ: 2.3 days on the Poisson network, 0.4 on the power law.",
    ),
    "mystery_curve": Pick(
        "exponential",
        {
            "Poisson": "With Λ = 0.3 cases would grow by a factor e^0.3 = 1.35 a day. Do they?",
            "power law": "With Λ = 1.63 cases would grow fivefold a day. Do they?",
        },
        why="The counts grow about 2.45-fold a day, and ln 2.45 = 0.90.",
    ),
    "city_delay": Number(
        lambda: math.log(800) / growth_rate(paper.poisson, r=paper.r, mu=paper.mu),
        within=0.8,
        slips=[
            (9.7, "Use the natural logarithm: e^(Λt) must reach 800."),
            (52.5, "That is the day itself. How much later is it than in the town?"),
            (7.7, "That is the delay for ten times the people. The city has 800 times as many."),
        ],
        hint="Cases must grow by a further factor of 800, at the rate Λ = 0.3.",
        why="ln(800)/0.3 is about 22 days. A city 800 times as large gains only three weeks.",
        units=["days"],
    ),
}

MYSTERIES = {"case counts": _case_counts}
