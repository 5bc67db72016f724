"""Answers and hints for lesson 06."""

from collections.abc import Callable

from ...distributions import Empirical, Exponential, Poisson
from .kinds import Exercise, Function, Number, Pick

G = Callable[..., float]


def _tau_star(g: G) -> float:
    return g(1, order=1) / g(1, order=2)


def _theta(g: G, tau: float) -> float:
    theta = 0.0
    for _ in range(1000):
        theta = 1 - tau + tau * g(theta, order=1) / g(1, order=1)
    return theta


EXERCISES: dict[str, Exercise] = {
    "hamlet_threshold": Number(
        lambda: _tau_star(Empirical([0, 2, 2, 0, 1]).g),
        within=0.006,
        slips=[
            (1.6, "That is g''(1)/g'(1), the mean excess degree. τ* is its inverse."),
            (2 / 5.2, "g''(1) is the mean of k(k − 1), not of k²."),
            (0.5, "That is 1/z, which is right only for Poisson degrees."),
        ],
        hint="Differentiate g twice, and put x = 1 in both derivatives.",
        why="g'(1) = 2 and g''(1) = 3.2.",
        share=True,
    ),
    "critical_r": Function(
        lambda g, mu: mu * _tau_star(g) / (1 - _tau_star(g)),
        cases=[(Poisson(3).g, 0.4), (Exponential(4).g, 0.1), (Empirical([1] * 9).g, 2.0)],
        slips=[
            (lambda g, mu: _tau_star(g), "That is τ*. Solve r/(r + μ) = τ* for r."),
            (lambda g, mu: mu * _tau_star(g), "That takes τ to be r/μ, but it is r/(r + μ)."),
        ],
        why="For Figure 4 it gives 0.4 × (1/3)/(2/3) = 0.2.",
    ),
    "final_share": Function(
        lambda g, tau: 1 - g(_theta(g, tau)),
        cases=[(Poisson(3).g, 2 / 3), (Exponential(4).g, 0.4), (Poisson(2).g, 1.0)],
        bug=lambda g, tau: 0,
        slips=[
            (lambda g, tau: g(_theta(g, tau)), "g(θ) is the share who escape."),
            (lambda g, tau: 1 - _theta(g, tau), "1 − θ is about stubs. Keep g, to get people."),
        ],
        why="θ = 1 always solves the equation, so start anywhere below it.",
        tolerance=1e-4,
    ),
    "same_tau": Pick(
        "b",
        {
            "a": "Work out τ = r/(r + μ) for both. The final size depends on nothing else.",
            "c": "The size is the same, but Λ = r g''(1)/g'(1) − r − μ has doubled.",
        },
        why="Doubling both rates only runs the clock twice as fast.",
    ),
}
