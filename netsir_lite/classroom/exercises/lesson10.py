"""Answers and hints for lesson 10."""

from collections.abc import Callable

import numpy as np

from ...arguments import Floats
from ...distributions import Exponential, Poisson
from .kinds import Exercise, Function, Number, Pick

PGF = Callable[..., Floats]


def _pair_rates(r: float, s: Floats, c: Floats) -> Floats:
    return r * np.outer(s, c)


def _slopes(theta: Floats, Q: Floats, rates: Floats, mu: Floats, g: PGF, rho: float) -> Floats:
    return -rates * (theta - _untouched(theta @ Q, g, rho)) + mu * (1 - theta)


def _untouched(Theta: Floats, g: PGF, rho: float) -> Floats:
    """The chance that a neighbour of each type is still susceptible."""
    return (1 - rho) * g(Theta, order=1) / g(1, order=1)


def _infected(Theta: Floats, Q: Floats, g: PGF, rho: float) -> float:
    return 1 - (1 - rho) * float(Q @ g(Theta))


_Q, _S, _C = np.array([0.7, 0.3]), np.array([1, 0.4]), np.array([0.5, 2])
_Q3, _S3, _C3 = np.array([0.2, 0.5, 0.3]), np.array([2, 1, 0.5]), np.array([1, 3, 0.2])
_THETA = np.array([[0.9, 0.6], [0.95, 0.8]])
_THETA3 = np.array([[0.5, 0.4, 0.9], [0.7, 0.6, 0.95], [0.85, 0.75, 0.99]])

EXERCISES: dict[str, Exercise] = {
    "live_partner": Number(
        lambda: 0.8 - 0.8**2 - 0.1 / 0.2 * (1 - 0.8),
        within=0.001,
        slips=[
            (0.16, "That still includes the neighbours who recovered. Take away β too."),
            (0.188, "That uses g(θ). Your neighbour has only two other stubs: use g'(θ)/z."),
            (-1.22, "g'(θ) = 3θ² must be divided by z = 3."),
            (-0.012, "That is θ' = −rφ. The question asks for φ itself."),
        ],
        hint="Start from θ = 0.8, and take away g'(θ)/z and β = μ(1 − θ)/r.",
        why="0.8 harmless, less 0.64 with a susceptible neighbour, less 0.1 refractory.",
        share=True,
    ),
    "pair_rates": Function(
        _pair_rates,
        cases=[(0.2, _S, _C), (0.1, _S3, _C3)],
        slips=[
            (
                lambda r, s, c: _pair_rates(r, c, s),
                "Rows and columns are swapped. Type a catches it, so s goes with a.",
            ),
            (lambda r, s, c: np.outer(s, c), "s and c only scale the rate. Multiply by r."),
        ],
        why="Each row is a type that catches it, and each column a type that passes it on.",
    ),
    "type_slopes": Function(
        _slopes,
        cases=[
            (_THETA, _Q, _pair_rates(0.2, _S, _C), np.array([0.1, 0.3]), Poisson(3).g, 0.01),
            (
                _THETA3,
                _Q3,
                _pair_rates(0.1, _S3, _C3),
                np.array([0.1, 0.2, 0.4]),
                Exponential(2).g,
                0.1,
            ),
        ],
        slips=[
            (
                lambda theta, Q, rates, mu, g, rho: (
                    _slopes(theta, Q, rates, 0 * mu, g, rho) + mu[:, None] * (1 - theta)
                ),
                "It is your neighbour who recovers, not you: use mu[b].",
            ),
            (
                lambda theta, Q, rates, mu, g, rho: (
                    -rates * (theta - _untouched(theta @ Q, g, rho)[:, None]) + mu * (1 - theta)
                ),
                "Whether your neighbour is susceptible depends on their stubs: use Theta[b].",
            ),
            (
                lambda theta, Q, rates, mu, g, rho: _slopes(theta, Q, rates, mu, g, 0),
                "The factor 1 − ρ is missing. Without first cases, θ would stay at 1 for ever.",
            ),
        ],
        hint="Compare with step 3: the bracket round 1 - rho, the minus sign, and rates[a, b].",
        why="That is the whole model. Pass it to with_types as slopes= to run it.",
    ),
    "share_by_types": Function(
        _infected,
        cases=[(_THETA @ _Q, _Q, Poisson(3).g, 0.01), (_THETA3 @ _Q3, _Q3, Exponential(2).g, 0.1)],
        bug=lambda Theta, Q, g, rho: 1 - (1 - rho) * g(Q @ Theta),
        slips=[
            (
                lambda Theta, Q, g, rho: 1 - (1 - rho) * g(Theta).mean(),
                "The order is right now, but the types are not equally common. Weight them by Q.",
            ),
        ],
        why="All your stubs share your type, so apply g to each type first, and average last.",
    ),
    "two_vaccines": Pick(
        "b",
        {
            "a": "Run it with s=[0.5, 0.5]. Halving r takes τ only from 2/3 to 1/2.",
            "same": "The mean of s is the same, but τ is not proportional to r. Run both.",
        },
        why="Vaccine a takes τ from 2/3 to 1/2. Vaccine b halves it on average, to the threshold.",
    ),
}
