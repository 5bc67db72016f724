"""Answers and hints for lesson 03."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.integrate import odeint

from ...arguments import Floats
from ...distributions import Exponential, Poisson, Regular
from ...epidemic import solve
from ...equations import table_1
from ..course import paper
from .kinds import Exercise, Function, Number, Pick

G = Callable[..., float]


def _table_1(t: float, state: Sequence[float], g: G, r: float, mu: float, m: float) -> list[float]:
    return table_1(t, state, g, r, mu, m)


def _one_stub_spent(
    t: float, state: Sequence[float], g: G, r: float, mu: float, m: float
) -> Floats:
    """Table 1 as it would be with X' = (r + μ)W."""
    return np.add(table_1(t, state, g, r, mu, m), [0, 0, 0, (r + mu) * state[3]])


def _with(change: Callable[[G, float, float], float]) -> Callable[..., list[float]]:
    """Table 1 with change(g, α, β) in place of g''(α + β)."""
    return lambda t, state, g, *rest: table_1(
        t, state, lambda *_, **__: change(g, *state[:2]), *rest
    )


def _faulty_run() -> Floats:
    m, z = paper.n - 1, paper.poisson.mean
    arguments = (paper.poisson.g, paper.r, paper.mu, m)
    return odeint(_one_stub_spent, [1, 0, m * z, z], [0, 15], arguments, tfirst=True)[-1]


EXERCISES: dict[str, Exercise] = {
    "hit_rate": Number(
        lambda: 0.2 * 300 / (300 + 1200),
        within=1e-4,
        slips=[
            (0.05, "You divided by T. The partner can be any dormant stub, in T or in W."),
            (0.06, "That counts every firing. Only transmissions occupy a stub."),
            (0.2, "That is p_W, or the rate if the partner were known to be infectious."),
        ],
        hint="Multiply the rate of transmitting by the chance that the partner is in W.",
        why="It is r p_W = 0.2 × 300/1500.",
        units=["per day"],
    ),
    "table_1": Function(
        _table_1,
        cases=[
            (0, [0.8, 0.1, 1200.0, 300.0], Poisson(3).g, 0.2, 0.1, 999),
            (5, [0.5, 0.3, 90.0, 35.0], Exponential(4).g, 0.7, 0.4, 120),
        ],
        slips=[
            (_one_stub_spent, "W' is off: a firing spends two stubs, so its last term has 2W + T."),
            (_with(lambda g, a, b: g(a, order=2)), "g'' is taken at θ = α + β, not at α."),
            (_with(lambda g, a, b: g(a + b, order=1)), "Table 1 has g'', which is order=2."),
            (_with(lambda g, a, b: g(a + b)), "Table 1 has g'', so pass order=2 to g."),
        ],
        parts=["d_alpha", "d_beta", "d_T", "d_W"],
        why="That is the whole model. Pass your function to solve_ivp below, if you like.",
    ),
    "integrate_regular": Number(
        lambda: solve(Regular(3), r=paper.r, mu=paper.mu, n=paper.n, t=[30]).ever_infected[0],
        within=0.6,
        slips=[
            (9885.7, "Those are the susceptibles. The ever infected are n − S."),
            (4888.7, "That is the Poisson network. Use regular_g throughout."),
            (113.3, "You are one short. S is m g(θ), with m = n − 1."),
        ],
        hint="Integrate to day 30 with the new g, then take n − m g(α + β) at the last time.",
        why="About 114, against 4889 on the Poisson network: a case has 2 ways out, not 3.",
        units=["people"],
    ),
    "faulty_run": Pick(
        "W",
        {
            "beta": "A wrong β' would break β = μ(1 − θ)/r. Test it: it holds.",
            "T": "A wrong T' would break T = mα g'(θ). Test it with their_g: it holds.",
        },
        why="Only W + T = nzα² fails. The author forgot that a firing spends two stubs.",
    ),
}

MYSTERIES = {"faulty run": _faulty_run}
