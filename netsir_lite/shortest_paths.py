"""One exact random outbreak on a network, found as a shortest-path problem.

Every contact gets, in each direction, the delay after which it would pass the infection on.
Delays that outlast the source's illness are dropped. A person is then infected at their
distance from the first cases, which Dijkstra's algorithm finds with no time step.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from . import arguments
from .arguments import Floats, Ints, Seed
from .networks import Network
from .vaccination import Vaccination, require_vaccination


@dataclass(frozen=True, repr=False, eq=False)
class Outbreak:
    """What happened to each person. A time is inf if it never came, an infector −1 if none."""

    infected_at: Floats
    recovered_at: Floats
    vaccinated_at: Floats
    infector: Ints

    @property
    def size(self) -> int:
        return int(np.isfinite(self.infected_at).sum())

    def __repr__(self) -> str:
        return f"Outbreak({self.size} of {len(self.infected_at)} infected)"


class Contagion:
    """The checked rules of an outbreak among n people."""

    def __init__(
        self,
        n: int,
        r: float,
        mu: ArrayLike,
        initial_infected: int,
        recovery: str,
        vaccination: Vaccination | None,
        susceptibility: ArrayLike | None = None,
        infectiousness: ArrayLike | None = None,
    ) -> None:
        arguments.choice("recovery", recovery, "node", "stub")
        require_vaccination(vaccination)
        self.r = arguments.rate("r", r)
        self.mu = _personal("mu", mu, n)
        self.cases = arguments.whole("initial_infected", initial_infected, 1, n)
        self.recovery, self.vaccination = recovery, vaccination
        self.susceptibility, self.infectiousness = (
            _personal(name, 1 if value is None else value, n)
            for name, value in [
                ("susceptibility", susceptibility),
                ("infectiousness", infectiousness),
            ]
        )

    def spread(self, network: Network, rng: np.random.Generator) -> Outbreak:
        n, degrees = network.n, network.degrees
        starts, targets = network.adjacency.indptr, network.adjacency.indices

        def by_source(values: Floats | float) -> Floats | float:
            return np.repeat(values, degrees) if np.ndim(values) else values

        first_cases = rng.choice(n, self.cases, replace=False)
        illness = _waits(self.mu, n, rng)
        rate = self.r * by_source(self.infectiousness)
        rate = rate * (
            self.susceptibility[targets]
            if isinstance(self.susceptibility, np.ndarray)
            else self.susceptibility
        )
        delays = _waits(rate, len(targets), rng)
        if self.recovery == "node":
            in_time = delays < by_source(illness)
        else:
            in_time = delays < _waits(by_source(self.mu), len(targets), rng)

        def infect() -> tuple[Floats, Ints]:
            kept = np.flatnonzero(in_time)
            kept_before = np.zeros(len(targets) + 1, dtype=starts.dtype)
            np.cumsum(in_time, out=kept_before[1:])
            graph = csr_array((delays[kept], targets[kept], kept_before[starts]), shape=(n, n))
            return dijkstra(graph, indices=first_cases, min_only=True, return_predecessors=True)[:2]

        infected_at, infector = infect()
        vaccinated_at = np.full(n, np.inf)
        if self.vaccination is not None:
            # The same delays again, so that nothing before the doses changes.
            waiting = np.flatnonzero(infected_at > self.vaccination.time)
            vaccinated_at[self.vaccination.choose(waiting, degrees, rng)] = self.vaccination.time
            in_time &= np.isinf(vaccinated_at)[targets]
            infected_at, infector = infect()
        return Outbreak(infected_at, infected_at + illness, vaccinated_at, np.maximum(infector, -1))


def trace_outbreak(
    network: Network,
    *,
    r: float,
    mu: ArrayLike,
    initial_infected: int = 1,
    recovery: str = "node",
    vaccination: Vaccination | None = None,
    seed: Seed = None,
) -> Outbreak:
    """One random outbreak, person by person: who was infected, when, and by whom."""
    if not isinstance(network, Network):
        raise TypeError(f"network must be a Network, not {arguments.brief(network)}.")
    contagion = Contagion(network.n, r, mu, initial_infected, recovery, vaccination)
    return contagion.spread(network, arguments.generator(seed))


def _waits(rate: Floats | float, size: int, rng: np.random.Generator) -> Floats:
    """Exponential waiting times, infinite where the rate is zero."""
    waits = rng.standard_exponential(size)
    with np.errstate(divide="ignore", over="ignore"):
        waits /= rate
    return waits


def _personal(name: str, value: ArrayLike, n: int) -> Floats | float:
    """One number for everybody, or one for each person."""
    if arguments.as_array(value).ndim == 0:
        return arguments.rate(name, value)
    values = arguments.numbers(name, value)
    if len(values) != n:
        raise ValueError(f"{name} must have one value for each of {n} people, not {len(values)}.")
    arguments.number(name, values.max(), 0, arguments.MAX_RATE)
    return values
