"""Integration of the reduced stub equations, before and after any vaccination."""

import warnings
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.integrate import ODEintWarning, odeint

from .arguments import Floats
from .distributions import DegreeDistribution, Empirical
from .equations import reduced
from .vaccination import Vaccination


@dataclass(frozen=True)
class Stage:
    """From time `start` on, the share of people susceptible is weight · g(θ)."""

    start: float
    state: Floats
    degrees: DegreeDistribution
    weight: float
    vaccinated: float = 0.0

    def survivors(self, theta: float) -> Floats:
        """The degree distribution of the susceptibles, p_k θ^k / g(θ)."""
        k = self.degrees.support()
        log_p = self.degrees.log_pmf(k) + k * np.log(max(theta, 1e-300))
        p = np.exp(log_p - log_p.max())
        return p / p.sum()


@dataclass(frozen=True)
class Trajectory:
    """One epidemic, in shares of the population, ready to be read at any times."""

    degrees: DegreeDistribution
    r: float
    mu: float
    rho: float
    as_printed: bool
    vaccination: Vaccination | None

    @cached_property
    def stages(self) -> list[Stage]:
        cases = 0.0 if self.as_printed else self.rho
        before = Stage(0.0, np.array([0, np.log(self.rho), cases, 0]), self.degrees, 1 - cases)
        if self.vaccination is None:
            return [before]

        # The vaccinated leave ψ but not z: their stubs still absorb transmissions.
        time, coverage = self.vaccination.time, self.vaccination.coverage
        state = self.advance(before, np.array([time], dtype=float))[:, 0]
        theta = float(self.theta(state[0]))
        vaccinated = coverage * before.weight * self.degrees.formula(theta, 0)
        degrees, kept = self.degrees, 1 - coverage
        if self.vaccination.strategy == "hubs" and 0 < coverage < 1:
            v = self.vaccination.share_by_degree(before.survivors(theta))
            p = self.degrees.pmf(self.degrees.support()) * (1 - v)
            degrees, kept = Empirical(p) if p.any() else degrees, p.sum()
        return [before, Stage(time, state, degrees, before.weight * kept, vaccinated)]

    def split(self, t: Floats) -> list[tuple[Stage, Floats]]:
        """The times that fall in each stage. The moment of vaccination counts as after it."""
        cuts = np.searchsorted(t, [stage.start for stage in self.stages] + [np.inf])
        return [(s, t[a:b]) for s, a, b in zip(self.stages, cuts, cuts[1:]) if a < b]

    def theta(self, v: Floats) -> Floats:
        theta = 1 - self.r * v
        if self.as_printed and theta.min() < -1 - 1e-6:
            raise ValueError(
                "as_printed=True has no meaningful solution here: α + β falls below −1. "
                "Use the default form, or stop at an earlier time."
            )
        return np.minimum(theta if self.as_printed else np.maximum(theta, 0), 1)

    def advance(self, stage: Stage, t: Floats) -> Floats:
        """The rows v, ln φ, I and R at the times t."""
        # The clock is set by the fastest process, so that the units of time do not matter.
        speed = self.speed
        rates = reduced(stage.degrees, stage.weight, self.degrees.mean, self.r, self.mu)
        small = 1e-9 * self.rho
        with warnings.catch_warnings(action="error", category=ODEintWarning):
            states = odeint(
                rates,
                stage.state,
                np.append(0, np.minimum(t - stage.start, self.horizon)),
                rtol=1e-10,
                atol=[small / speed, 1e-10, small, small],
                h0=1e-5 / speed,
                mxstep=100_000,
            )
        return states[1:].T

    @cached_property
    def speed(self) -> float:
        """The fastest rate at which anything changes."""
        z = self.degrees.mean
        contacts = max(z, self.degrees.formula(1.0, 2) / z) if z > 0 else 0
        return self.r * (1 + contacts) + self.mu or 1.0

    @property
    def horizon(self) -> float:
        """A time by which all is over. Nothing is slower than one case creeping round a ring."""
        return 100 / ((self.mu or self.r or 1.0) * self.rho)
