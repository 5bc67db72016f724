"""Answers and hints for lesson 01."""

import numpy as np

from ...arguments import Floats, Ints
from .kinds import Exercise, Function, Number, Pick


def _degrees(connections: Ints, n: int) -> Ints:
    return np.bincount(connections.ravel(), minlength=n)


def _neighbour_shares(p: Floats) -> Floats:
    stubs = np.arange(len(p)) * p
    return stubs / stubs.sum()


EXERCISES: dict[str, Exercise] = {
    "count_connections": Number(
        lambda: 10_000 * 3 / 2,
        within=0.5,
        slips=[(30_000, "That is the number of stubs. How many stubs make one connection?")],
        hint="Count the stubs first: n people with z each on average.",
        why="There are nz = 30 000 stubs, and each connection uses two.",
        units=["connections"],
    ),
    "count_degrees": Function(
        _degrees,
        cases=[
            (np.array([[0, 1], [0, 2], [0, 3], [0, 4], [1, 2]]), 5),
            (np.array([[2, 0], [2, 1]]), 4),
        ],
        bug=lambda connections, n: _degrees(connections[:, 0], n),
        slips=[
            (
                lambda connections, n: _degrees(connections[:, 1], n),
                "Now only the second person is counted. A connection belongs to both.",
            ),
            (
                lambda connections, n: 2 * _degrees(connections[:, 0], n),
                "The total is right, but the second stub belongs to the other person.",
            ),
        ],
        why="A connection has two stubs, one for each of its people.",
    ),
    "neighbour_shares": Function(
        _neighbour_shares,
        cases=[(np.array([0, 0.4, 0.4, 0, 0.2]),), (np.array([0.5, 0.25, 0, 0.25]),)],
        slips=[
            (lambda p: p, "That is a random person's degree. Weight each degree by its stubs."),
            (lambda p: np.arange(len(p)) * p, "Those add up to z, not to 1. Divide by z."),
        ],
        hint="z is the sum of k p_k, and q_k is k p_k divided by z.",
        why="People with k stubs are k times as easy to reach as people with one.",
    ),
    "no_paradox": Pick(
        "a",
        {
            "b": "Poisson degrees still vary: above, a neighbour had 4 contacts against 3.",
            "c": "The people with no contacts are never anyone's neighbour. Who is left?",
        },
        why="A neighbour's mean degree is z + variance/z, which is z only if nobody differs.",
    ),
}
