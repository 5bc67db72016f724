"""The stub equations: as the paper gives them, and in the form that is integrated."""

import math
from collections.abc import Callable, Sequence

from .arguments import Floats
from .distributions import DegreeDistribution


def table_1(
    t: float, state: Sequence[float], g: Callable[..., float], r: float, mu: float, n: float
) -> list[float]:
    """The rates of change of α, β, T and W, from Table 1 of Volz (2005).

    To leave the first cases out of the susceptibles, as `solve` does, pass m = n − i₀ for n.
    """
    alpha, beta, T, W = state
    p_W = W / (W + T)
    d_alpha = -alpha * (r + mu) * p_W
    d_beta = alpha * mu * p_W
    d_T = -(r + mu) * p_W * T - p_W * r * n * alpha**2 * g(alpha + beta, order=2)
    d_W = p_W * (r * n * alpha**2 * g(alpha + beta, order=2) - (r + mu) * (2 * W + T))
    return [d_alpha, d_beta, d_T, d_W]


def reduced(
    degrees: DegreeDistribution, weight: float, z: float, r: float, mu: float
) -> Callable[[Floats, float], tuple[float, float, float, float]]:
    """Table 1 in variables that keep their digits when one person in a billion is infected.

    With φ = α p_W and the exposure v = ∫ φ dt, Table 1 says α = 1 − (r + μ)v, β = μv and

        (ln φ)' = r ψ''(θ)/z − r − μ,    θ = α + β = 1 − rv,

    where ψ = weight · g gives the share of people who are susceptible. The state is
    (v, ln φ, I, R), the last two being the shares infectious and recovered.
    """
    g = degrees.formula
    onward = r * weight / z if z > 0 else 0.0

    def rates(state: Floats, t: float) -> tuple[float, float, float, float]:
        v, log_phi, I, _ = state.tolist()
        # The solver's trial steps can overshoot what is possible.
        phi = math.exp(log_phi) if log_phi < 1 else math.e
        theta = 1 - r * v
        if not -1 <= theta <= 1:
            theta = math.copysign(1, theta)
        return (
            phi,
            onward * g(theta, 2) - r - mu,
            r * phi * weight * g(theta, 1) - mu * I,
            mu * I,
        )

    return rates
