"""Answers and hints for lesson 05."""

import math

import numpy as np

from ...arguments import Floats, Ints
from ...distributions import Empirical, Exponential, Poisson
from .kinds import Exercise, Function, Number, Pick

_THETA = 0.7  # of the mystery town


def _survivors(p: Floats, theta: float) -> Floats:
    weights = p * theta ** np.arange(len(p))
    return weights / weights.sum()


def _uninfected() -> Ints:
    return Poisson(3 * _THETA).sample(5000, seed=5)


EXERCISES: dict[str, Exercise] = {
    "survivor_degrees": Function(
        _survivors,
        cases=[(np.array([0, 0.4, 0.4, 0, 0.2]), 0.5), (np.array([0.1, 0.2, 0.3, 0.4]), 0.9)],
        slips=[
            (
                lambda p, theta: p * theta ** np.arange(len(p)),
                "Those are shares of everybody, and add up to g(θ). Make them add up to 1.",
            ),
            (lambda p, theta: p, "Every stub must be harmless, so the weight is θ to the power k."),
            (
                lambda p, theta: _survivors(p, 1 - theta),
                "θ is the chance that a stub has been harmless, so use θ and not 1 − θ.",
            ),
        ],
        hint="left[k] should be p_k θ^k, and then g(θ) is left.sum().",
        why="Its generating function is g(θx)/g(θ).",
    ),
    "mean_degree_left": Function(
        lambda g, theta: theta * g(theta, order=1) / g(theta),
        cases=[(Poisson(3).g, 0.6), (Exponential(4).g, 0.9), (Empirical([0, 2, 2, 0, 1]).g, 0.3)],
        bug=lambda g, theta: g(theta, order=1) / g(theta),
        slips=[
            (
                lambda g, theta: theta * g(theta, order=1),
                "The factor θ is right, but you still need to divide by g(θ).",
            )
        ],
        why="The chain rule brings out a θ when g(θx) is differentiated in x.",
    ),
    "hidden_epidemic": Number(
        lambda: 1 - math.exp(3 * (_THETA - 1)),
        within=0.035,
        slips=[
            (_THETA, "That is θ. Turn it into a share of people with g."),
            (1 - _THETA, "That is 1 − θ, the share of stubs occupied. Turn θ into people with g."),
            (math.exp(3 * (_THETA - 1)), "That is g(θ), the share still susceptible."),
        ],
        hint="Their mean degree is 3θ. Find θ, then 1 − g(θ), as a share from 0 to 1.",
        why="The mean is near 2.1, so θ is near 0.7, and 1 − g(θ) is about 0.6.",
        share=True,
    ),
    "regular_survivors": Pick(
        "b",
        {
            "a": "Nobody has fewer than 3 contacts, so whom could the epidemic leave behind?",
            "c": "Their degree cannot fall, but a partner can still recover without transmitting.",
        },
        why="With nobody to select, the degree stays 3. The dormant ones fall to 3α/θ.",
    ),
}

MYSTERIES = {"never infected": _uninfected}
