"""`simulate`: many exact random epidemics, counted on one time grid."""

import math
from collections.abc import Generator
from concurrent.futures import Executor, as_completed
from contextlib import closing
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from . import arguments
from .arguments import MAX_STUBS, MAX_VALUES, Floats, Ints, Seed
from .distributions import DegreeDistribution
from .networks import Network, configuration_model, require_buildable
from .progress import progress_bar
from .shortest_paths import Contagion
from .vaccination import Vaccination

CURVES = 5  # arrays in a Simulation with a value for each run and time

Run = tuple[Ints, int]  # rows of infected, recovered and vaccinated so far; the final size


@dataclass(frozen=True, repr=False, eq=False)
class Simulation:
    """Head counts with a row for each run and a column for each time in t.

    final_sizes counts the cases at the true end of each run, even if t stops sooner.
    """

    t: Floats
    susceptible: Ints
    infectious: Ints
    recovered: Ints
    vaccinated: Ints
    ever_infected: Ints
    final_sizes: Ints
    n: int

    def __repr__(self) -> str:
        runs, mean = len(self.final_sizes), self.final_sizes.mean()
        return f"Simulation({runs} runs on {self.n} people, mean final size {mean:.1f})"


def simulate(
    network: Network | DegreeDistribution,
    *,
    r: float,
    mu: ArrayLike,
    n: int | None = None,
    initial_infected: int = 1,
    runs: int = 1,
    t: ArrayLike | None = None,
    recovery: str = "node",
    vaccination: Vaccination | None = None,
    susceptibility: ArrayLike | None = None,
    infectiousness: ArrayLike | None = None,
    seed: Seed = None,
    executor: Executor | None = None,
) -> Simulation:
    """Run random epidemics on a Network, or on a fresh network of n people for each run.

    With a Network, mu, susceptibility and infectiousness may give one value a person; i then
    infects j at rate r · infectiousness[i] · susceptibility[j]. Without t, the times run to the
    last event of any run. A seed gives the same runs with any executor, or none.
    """
    n, stubs = _size(network, n)
    personal = {"mu": mu, "susceptibility": susceptibility, "infectiousness": infectiousness}
    for name, value in personal.items():
        if arguments.as_array(value).ndim and not isinstance(network, Network):
            raise ValueError(
                f"{name} can have one value a person only on a Network, not on {network!r}; "
                "build one with configuration_model."
            )
    contagion = Contagion(
        n, r, mu, initial_infected, recovery, vaccination, susceptibility, infectiousness
    )
    runs = arguments.whole("runs", runs, 1, MAX_VALUES // CURVES)
    if executor is not None and not isinstance(executor, Executor):
        raise TypeError(
            "executor must be None or a concurrent.futures executor (for Dask, "
            f"client.get_executor()), not {arguments.brief(executor)}."
        )
    clock = _Clock.fit(contagion, stubs / n, runs) if t is None else arguments.times(t)
    _require_room(runs, clock.expected_length if isinstance(clock, _Clock) else len(clock))
    entropy = arguments.generator(seed).integers(2**63, size=2).tolist()
    job = _Job(network, n, contagion, clock, entropy)

    # Batches of about a tenth of a second: worth sending to a worker, and quick to interrupt.
    size = max(1, min(int(1e6 / (n + stubs + 3000)), runs // 16))
    batches = [range(i, min(i + size, runs)) for i in range(0, runs, size)]
    results: dict[int, Run] = {}
    with (
        progress_bar(runs, at_once=n + stubs > 1e7) as bar,
        closing(_complete(job, batches, executor)) as finished,
    ):
        for batch in finished:
            results.update(batch)
            _require_room(runs, max(counts.shape[1] for counts, _ in batch.values()))
            bar.update(len(batch))
    return _collect([results[i] for i in range(runs)], clock, n)


@dataclass(frozen=True)
class _Clock:
    """The endless grid unit · sinh(i / density): even steps at first, then growing ones.

    Each run can count on it up to its own end, without knowing how long the others last.
    """

    unit: float
    density: float

    @classmethod
    def fit(cls, contagion: Contagion, z: float, runs: int) -> "_Clock":
        r = contagion.r * np.max(contagion.susceptibility) * np.max(contagion.infectiousness)
        speed = float(r * z + np.max(contagion.mu))
        # A huge ensemble gets a coarser grid, to stay within the limit.
        density = np.clip(MAX_VALUES // (CURVES * runs * 10), 5, 80)
        return cls(1 / speed if speed > 1e-100 else 1.0, density)

    @property
    def expected_length(self) -> int:
        return int(10 * self.density)

    def times(self, length: int) -> Floats:
        return self.unit * np.sinh(np.arange(length) / self.density)

    def until(self, end: float) -> Floats:
        units = min(float(end) / self.unit, 1e200)  # further on, sinh would overflow
        return self.times(int(self.density * math.asinh(units)) + 2)


@dataclass(frozen=True)
class _Job:
    """All that a worker needs. Run i has its own random stream, wherever it is computed."""

    network: Network | DegreeDistribution
    n: int
    contagion: Contagion
    clock: _Clock | Floats
    entropy: list[int]

    def __call__(self, batch: range) -> dict[int, Run]:
        return {i: self._run(np.random.default_rng([*self.entropy, i])) for i in batch}

    def _run(self, rng: np.random.Generator) -> Run:
        network = self.network
        if not isinstance(network, Network):
            network = configuration_model(network, self.n, rng)
        outbreak = self.contagion.spread(network, rng)
        events = [
            np.sort(times[np.flatnonzero(times < np.inf)])
            for times in (outbreak.infected_at, outbreak.recovered_at, outbreak.vaccinated_at)
        ]
        t = self.clock
        if isinstance(t, _Clock):
            t = t.until(max(times[-1] for times in events if len(times)))
        counts = [np.searchsorted(times, t, side="right") for times in events]
        return np.array(counts, dtype=np.int32), len(events[0])


def _complete(
    job: _Job, batches: list[range], executor: Executor | None
) -> Generator[dict[int, Run], None, None]:
    if executor is None:
        yield from map(job, batches)
        return
    futures = []
    try:
        for batch in batches:
            futures.append(executor.submit(job, batch))
        for future in as_completed(futures):
            yield future.result()
    finally:  # after an interrupt or an error, leave the executor free
        for future in futures:
            future.cancel()


def _collect(results: list[Run], clock: _Clock | Floats, n: int) -> Simulation:
    length = max(counts.shape[1] for counts, _ in results)
    table = np.empty((3, len(results), length), dtype=np.int64)
    for i, (counts, _) in enumerate(results):
        table[:, i] = counts[:, -1:]  # a run that is over stays as it ended
        table[:, i, : counts.shape[1]] = counts
    ever_infected, recovered, vaccinated = table
    return Simulation(
        t=clock.times(length) if isinstance(clock, _Clock) else clock,
        susceptible=n - ever_infected - vaccinated,
        infectious=ever_infected - recovered,
        recovered=recovered,
        vaccinated=vaccinated,
        ever_infected=ever_infected,
        final_sizes=np.array([size for _, size in results]),
        n=n,
    )


def _size(network: object, n: int | None) -> tuple[int, float]:
    """The numbers of people and of stubs."""
    if isinstance(network, Network):
        if n is not None and arguments.whole("n", n, 1, MAX_STUBS) != network.n:
            raise ValueError(f"n must be left out or be the network's own {network.n}, not {n!r}.")
        return network.n, 2 * len(network.edges)
    if not isinstance(network, DegreeDistribution):
        raise TypeError(
            f"network must be a Network or a degree distribution, not {arguments.brief(network)}. "
            "For a networkx graph, use Network.from_networkx."
        )
    if n is None:
        raise ValueError(f"n must be given, to say how many people to build {network!r} for.")
    n = require_buildable(network, n)
    return n, n * network.mean


def _require_room(runs: int, times: int) -> None:
    if CURVES * runs * times > MAX_VALUES:
        raise ValueError(
            f"runs = {runs:,} at {times:,} times would store {CURVES * runs * times:,} values; "
            f"the limit is {MAX_VALUES:,}. Ask for fewer runs or a shorter t."
        )
