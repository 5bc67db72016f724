"""Answers and hints for lesson 07."""

import numpy as np

from ...arguments import Floats
from .kinds import Exercise, Function, Number, Pick


def _chance_and_size(final_sizes: Floats, n: int) -> tuple[float, float]:
    large = final_sizes > n / 10
    return float(large.mean()), float(final_sizes[large].mean() / n)


EXERCISES: dict[str, Exercise] = {
    "shortest_route": Number(
        lambda: 1 + 5,
        within=0.01,
        slips=[
            (5, "That is the delay from A to C. A is not infected until day 1."),
            (4, "That goes through B, who would need 2 days but is now ill for only 1.5."),
        ],
        hint="Cross out each delay longer than its source's illness, then add along a route.",
        why="B recovers too soon, so C is infected by A, on day 1 + 5.",
        units=["days"],
    ),
    "town_for_half_a_percent": Pick(
        "160 000",
        {
            "40 000": "That would do if the error fell as 1/n. It falls as 1/√n.",
            "20 000": "Twice the people divide the error by √2 only. You need to divide it by 4.",
        },
        why="A quarter of the error takes 4² = 16 times the people.",
    ),
    "chance_and_size": Function(
        _chance_and_size,
        cases=[
            (np.array([1, 790, 2, 810, 1]), 1000),
            (np.array([120, 1, 130, 7, 110, 140, 125, 3]), 200),
        ],
        bug=lambda sizes, n: (_chance_and_size(sizes, n)[0], sizes.mean() / n),
        slips=[
            (
                lambda sizes, n: (_chance_and_size(sizes, n)[0], sizes[sizes > n / 10].mean()),
                "Those are the right runs, but the size should be a share of n.",
            ),
            (
                lambda sizes, n: (_chance_and_size(sizes, n)[0], sizes.max() / n),
                "That is the largest epidemic. Take the mean of all the large ones.",
            ),
        ],
        hint="Keep only the large runs with final_sizes[is_large], and take their mean.",
        parts=["the chance", "the size"],
        why="The mean over all runs is about chance × size, and describes no run at all.",
    ),
    "infects_nobody": Function(
        lambda k, r, mu: mu / (k * r + mu),
        cases=[(2, 0.2, 0.1), (3, 0.2, 0.1), (10, 0.05, 0.4)],
        slips=[
            (
                lambda k, r, mu: (mu / (r + mu)) ** k,
                "That is stub recovery: k separate races. Here one recovery races all k stubs.",
            ),
            (
                lambda k, r, mu: k * r / (k * r + mu),
                "That is the chance that a transmission wins. You want the recovery to win.",
            ),
            (lambda k, r, mu: mu / (r + mu), "That is one stub. With k of them, the rates add."),
        ],
        why="With k = 10 and the paper's rates it is 1 in 21; stub recovery says 1 in 59 049.",
    ),
}
