"""One exact random outbreak on a network, found as a shortest-path problem.

Every contact gets, in each direction, the delay after which it would pass the infection on.
Delays that outlast the source's illness are dropped, and the source's latent period is added to
the rest. A person is then infected at their distance from the first cases, which Dijkstra's
algorithm finds with no time step. The search stops at each vaccination, and at each change of r,
and goes on from the cases so far with the same delays.
"""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from . import arguments
from .arguments import Floats, Ints, Seed
from .data_frames import data_frame
from .lockdown import Lockdown
from .networks import Network, from_graph
from .rules import People, Rules, exponential_waits
from .vaccination import Vaccination


@dataclass(frozen=True, repr=False, eq=False)
class Outbreak:
    """What happened to each person. A time is inf if it never came, an infector −1 if none."""

    infected_at: Floats
    recovered_at: Floats
    vaccinated_at: Floats
    infector: Ints
    infectious_at: Floats = None  # type: ignore[assignment]
    labels: tuple[Hashable, ...] | None = None

    def __post_init__(self) -> None:
        if self.infectious_at is None:  # no latency
            vars(self).update(infectious_at=self.infected_at.copy())

    @property
    def size(self) -> int:
        return int(np.isfinite(self.infected_at).sum())

    def to_pandas(self) -> Any:
        """A table with a row for each person. People go by their labels; no infector is None."""
        people = self.labels or range(len(self.infector))
        infectors = (people[i] if i >= 0 else None for i in self.infector.tolist())
        times = "infected_at", "infectious_at", "recovered_at", "vaccinated_at"
        return data_frame(
            {"person": list(people)}
            | {name: getattr(self, name) for name in times}
            | {"infector": np.fromiter(infectors, dtype=object)}
        )

    def __repr__(self) -> str:
        return f"Outbreak({self.size} of {len(self.infected_at)} infected)"


def trace_outbreak(
    network: Network | Any,
    *,
    r: float,
    mu: ArrayLike | None = None,
    initial_infected: int = 1,
    recovery: str = "node",
    vaccination: Vaccination | None = None,
    susceptibility: ArrayLike | None = None,
    infectiousness: ArrayLike | None = None,
    latency: float = 0,
    lockdown: Lockdown | None = None,
    illness: Any = None,
    first_cases: People = None,
    immune: People = None,
    seed: Seed = None,
) -> Outbreak:
    """One random outbreak, person by person: who was infected, when, and by whom.

    network is a Network or a networkx graph. The other arguments are those of `simulate`.
    """
    network = from_graph(network)
    if not isinstance(network, Network):
        raise TypeError(
            f"network must be a Network or a networkx graph, not {arguments.brief(network)}."
        )
    rules = Rules(
        network,
        network.n,
        r=r,
        mu=mu,
        initial_infected=initial_infected,
        recovery=recovery,
        vaccination=vaccination,
        susceptibility=susceptibility,
        infectiousness=infectiousness,
        latency=latency,
        lockdown=lockdown,
        illness=illness,
        first_cases=first_cases,
        immune=immune,
    )
    return spread(network, rules, arguments.generator(seed))


def spread(network: Network, rules: Rules, rng: np.random.Generator) -> Outbreak:
    n, degrees, targets = network.n, network.degrees, network.adjacency.indices
    lockdown, vaccination = rules.lockdown, rules.vaccination

    # What a seed gives depends on the order of these draws.
    first_cases = rules.draw_first_cases(n, rng)
    illness = rules.draw_illnesses(rules.mu, n, rng)
    delays = exponential_waits(_rates(network, rules), len(targets), rng)
    if rules.recovery == "node":
        deadlines = np.repeat(illness, degrees)
    else:
        deadlines = rules.draw_illnesses(_by_source(network, rules.mu), len(targets), rng)
    latent = rng.exponential(rules.latency, n) if rules.latency else np.zeros(n)
    latent[first_cases] = 0

    infected_at, vaccinated_at, infector = np.full(n, np.inf), np.full(n, np.inf), np.full(n, -1)
    infected_at[first_cases] = vaccinated_at[rules.immune] = 0
    changes = {0, *lockdown.changes, *([float(vaccination.time)] if vaccination else []), np.inf}
    for start, end in pairwise(sorted(changes)):
        cases = infected_at < np.inf
        if vaccination and start == float(vaccination.time):
            waiting = np.flatnonzero(~cases & (vaccinated_at == np.inf))
            vaccinated_at[vaccination.choose(waiting, degrees, rng)] = start
        susceptible = ~cases & (vaccinated_at == np.inf)

        factor = lockdown.factor(start)
        with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
            waits = delays if factor == 1 and start == 0 else delays / factor
        if start > 0:  # the stubs of earlier cases have done some of their waiting
            begun = np.flatnonzero(np.repeat(cases, degrees) & (delays < deadlines))
            owners = np.searchsorted(network.adjacency.indptr, begun, side="right") - 1
            waits[begun] = lockdown.stretch(infected_at[owners] + latent[owners], delays[begun])
        usable = waits < deadlines
        if start > 0 or vaccinated_at.min() == 0:
            usable &= susceptible[targets]
        if rules.latency:
            waits = waits + np.repeat(latent, degrees)
        if start > 0:  # the search puts every earlier case at distance 0
            waits[begun] += infected_at[owners]

        distance, previous = _search(network, waits, usable, np.flatnonzero(cases), end)
        infected_at = np.where(susceptible, distance, infected_at)
        infector = np.maximum(previous, infector, dtype=previous.dtype)

    infectious_at = infected_at + latent
    recovered_at = infectious_at + illness
    return Outbreak(
        infected_at, recovered_at, vaccinated_at, infector, infectious_at, network.labels
    )


def _search(
    network: Network, lengths: Floats, usable: NDArray[np.bool_], cases: Ints, end: float
) -> tuple[Floats, Ints]:
    """Everybody's distance from the cases along usable stubs, up to `end`, and the last step."""
    starts, targets = network.adjacency.indptr, network.adjacency.indices
    kept = np.flatnonzero(usable)
    kept_before = np.zeros(len(targets) + 1, dtype=starts.dtype)
    np.cumsum(usable, out=kept_before[1:])
    graph = csr_array((lengths[kept], targets[kept], kept_before[starts]), network.adjacency.shape)
    return dijkstra(graph, indices=cases, min_only=True, return_predecessors=True, limit=end)[:2]


def _rates(network: Network, rules: Rules) -> Floats | float:
    """The rate at which each stub transmits, outside any lockdown."""
    susceptibility = rules.susceptibility
    if isinstance(susceptibility, np.ndarray):
        susceptibility = susceptibility[network.adjacency.indices]
    rates = rules.r * _by_source(network, rules.infectiousness) * susceptibility
    return rates if network.stub_weights is None else rates * network.stub_weights


def _by_source(network: Network, values: Floats | float) -> Floats | float:
    return np.repeat(values, network.degrees) if np.ndim(values) else values
