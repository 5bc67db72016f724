"""Answers and hints for lesson 08."""

from collections.abc import Callable

import numpy as np
from scipy.optimize import brentq

from ...arguments import Floats
from ...epidemic import solve
from ...vaccination import Vaccination
from ..course import paper
from .kinds import Exercise, Function, Number


def _g_v(p: Floats, v: Floats, x: float) -> float:
    return float(np.sum(p * (1 - v) * x ** np.arange(len(p))))


def _reproduction(g: Callable[..., float], theta: float, tau: float, rho: float) -> float:
    return tau * (1 - rho) * g(theta, order=2) / g(1, order=1)


def _critical_coverage(g: Callable[..., float], theta: float, tau: float, rho: float) -> float:
    return max(0, 1 - 1 / _reproduction(g, theta, tau, rho))


def _half_value_day(first_cases: int) -> float:
    def cases(vaccination: Vaccination | None) -> float:
        return solve(
            paper.poisson,
            r=paper.r,
            mu=paper.mu,
            n=paper.n,
            initial_infected=first_cases,
            t=[1000],
            vaccination=vaccination,
        ).ever_infected[0]

    halfway = (cases(None) + cases(Vaccination(0, 0.2))) / 2
    return brentq(lambda day: cases(Vaccination(day, 0.2)) - halfway, 0, 60, xtol=0.01)


EXERCISES: dict[str, Exercise] = {
    "partner_after_doses": Number(
        lambda: 20 / (20 + 80),
        within=0.005,
        slips=[
            (
                20 / (20 + 40),
                "You took the vaccinated people's stubs out of T. But a vaccine cuts no "
                "connection: a case can still waste a stub on them.",
            ),
            (0.1, "Only susceptibles get doses, so W still holds 20 stubs. How many are dormant?"),
            (10 / (10 + 80), "Only susceptibles get doses, so W still holds 20 stubs."),
        ],
        hint="p_W is W divided by all the dormant stubs. Has the vaccine spent any?",
        why="No stub has fired and no partner has changed, so p_W is still 20/100.",
        share=True,
    ),
    "unvaccinated_pgf": Function(
        _g_v,
        cases=[
            (np.array([0, 0.4, 0.4, 0, 0.2]), np.array([0, 0, 0, 0, 1.0]), 0.5),
            (np.array([0.1, 0.2, 0.3, 0.4]), np.array([0, 0.25, 0.5, 1]), 0.9),
        ],
        bug=lambda p, v, x: _g_v(p, v, x) / _g_v(p, v, 1),
        slips=[
            (
                lambda p, v, x: _g_v(p, 1 - v, x),
                "That counts the vaccinated. g_v keeps the share 1 − v_k who get no dose.",
            ),
            (
                lambda p, v, x: _g_v(p, 0 * v, x),
                "That is g itself. Each degree must lose its vaccinated share.",
            ),
        ],
        why="g_v(1) is less than 1, because the vaccinated have left S.",
    ),
    "critical_coverage": Function(
        _critical_coverage,
        cases=[
            (paper.poisson.g, 0.9, 2 / 3, 0.01),
            (paper.exponential.g, 0.95, 0.5, 0.1),
            (paper.poisson.g, 0.6, 2 / 3, 0.01),
        ],
        slips=[
            (
                lambda g, theta, tau, rho: 1 - 1 / _reproduction(g, theta, tau, rho),
                "Right while R_t is above 1. Below that no dose is needed, so return 0.",
            ),
            (
                lambda g, theta, tau, rho: _critical_coverage(g, 1, tau, rho),
                "That is the coverage needed on day 0. Take g'' at θ, not at 1.",
            ),
            (
                lambda g, theta, tau, rho: _critical_coverage(g, theta, tau, 0),
                "Nearly. The first cases are not susceptible: R_t has a factor 1 − ρ.",
            ),
            (
                lambda g, theta, tau, rho: _critical_coverage(
                    g, theta, tau * g(1, order=1) / g(theta, order=1), rho
                ),
                "Divide by z = g'(1), not by g'(θ): a partner is drawn from everyone's stubs.",
            ),
        ],
        why="Coverage c turns R_t into (1 − c) R_t, and c* makes that 1.",
    ),
    "found_late": Number(
        lambda: _half_value_day(100),
        within=0.7,
        slips=[
            (19.7, "That is the day for 10 first cases. With 100 the epidemic has a head start."),
            (27.4, "More first cases bring the deadline forward, not back."),
            (2, "Growth is exponential, so ten times the cases take off a fixed number of days."),
        ],
        hint="How long does e^(Λt) take to grow tenfold? Take that off the day in the table.",
        why="Tenfold growth takes ln(10)/0.3 = 7.7 days, so the deadline moves to about day 12.",
        units=["days"],
    ),
}
