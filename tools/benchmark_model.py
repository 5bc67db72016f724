"""Time and memory of solve, simulate and configuration_model, beside EoN and networkx.

Every time is processor time, the best of several tries, and the tries of the two sides alternate.
It runs on Linux and macOS.
"""

import os

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before numpy loads

import time
from collections.abc import Callable
from functools import partial
from typing import Any

import EoN
import networkx as nx
import numpy as np
from fresh_process import measure

import netsir_lite as ns

R, MU, N = 0.2, 0.1, 10_000
TIMES = np.linspace(0, 100, 401)
LOCKDOWN = ns.Lockdown(10, 40, 0.7)
Pgf = Callable[[Any], Any]


def race(rounds: int, *entrants: tuple[Callable[[], object], int]) -> list[float]:
    """The best seconds of each call. An entrant is a call and its number of tries a round."""
    best = [np.inf] * len(entrants)
    for _ in range(rounds):
        for i, (call, tries) in enumerate(entrants):
            for _ in range(tries):
                start = time.process_time()
                call()
                best[i] = min(best[i], time.process_time() - start)
    return best


def show(name: str, ours: float, peer: float, aim: int) -> None:
    print(
        f"  {name:16} {1e3 * ours:7.2f} ms  peer {1e3 * peer:7.2f} ms  "
        f"{peer / ours:5.1f} times as fast (aim: {aim})",
        flush=True,
    )


def show_cost(name: str, before: float, after: float, aim: int) -> None:
    print(
        f"  {name:16} {1e3 * before:7.2f} ms  then {1e3 * after:7.2f} ms  "
        f"{after / before:5.1f} times as long (aim: at most {aim})",
        flush=True,
    )


def poisson_pgfs() -> tuple[Pgf, Pgf]:
    return lambda x: np.exp(3 * (x - 1)), lambda x: 3 * np.exp(3 * (x - 1))


def power_law_pgfs() -> tuple[Pgf, Pgf]:
    """The series to degree 1000, as long as ours, with no Python loop over the terms."""
    k = np.arange(1.0, 1001)
    p = k**-1.615 * np.exp(-k / 20)
    p /= p.sum()
    slope, lower = k * p, k - 1
    return lambda x: np.power.outer(x, k) @ p, lambda x: np.power.outer(x, lower) @ slope


def report_curve(
    name: str,
    degrees: Callable[[], ns.DegreeDistribution],
    pgfs: Callable[[], tuple[Pgf, Pgf]],
    aim: int,
) -> None:
    def ours() -> Any:
        return ns.solve(degrees(), r=R, mu=MU, n=N, t=TIMES).susceptible

    def peer() -> Any:
        return EoN.EBCM_uniform_introduction(
            N, *pgfs(), R, MU, 1 / N, tmax=TIMES[-1], tcount=len(TIMES)
        )[1]

    np.testing.assert_allclose(ours(), peer(), atol=1e-3 * N)  # the same problem on both sides
    mine, theirs = race(20, (ours, 5), (peer, 5))
    show(name, mine, theirs, aim)


def one_run(network: ns.Network, **rules: Any) -> Callable[[], object]:
    """From 1% infected, so that every run is a full epidemic."""
    cases = network.n // 100
    return lambda: ns.simulate(network, r=R, mu=MU, initial_infected=cases, seed=1, **rules)


def one_build(n: int) -> Callable[[], ns.Network]:
    return lambda: ns.configuration_model(ns.Poisson(3), n, seed=1)


def report_peers(n: int) -> None:
    network = one_build(n)()
    graph, degrees = network.to_networkx(), network.degrees.tolist()
    print(f"Poisson(3), n = {n:,}, beside EoN.fast_SIR and networkx.configuration_model")
    mine, theirs = race(3, (one_run(network), 5), (lambda: EoN.fast_SIR(graph, R, MU, rho=0.01), 1))
    show("a run", mine, theirs, 70)
    mine, theirs = race(3, (one_build(n), 5), (lambda: nx.configuration_model(degrees, seed=1), 1))
    show("a network", mine, theirs, 30)

    weights = np.random.default_rng(1).gamma(2, 0.5, len(network.edges))
    weighted = ns.Network(network.edges, n, weights=weights)
    peer = partial(
        EoN.fast_SIR, weighted.to_networkx(), R, MU, rho=0.01, transmission_weight="weight"
    )
    mine, theirs = race(3, (one_run(weighted), 5), (peer, 1))
    show("a weighted run", mine, theirs, 70)


def report_extras(n: int) -> None:
    print(f"With {LOCKDOWN}, beside the same call without it or latency")
    curve: Callable[..., object] = partial(ns.solve, ns.Poisson(3), r=R, mu=MU, n=N, t=TIMES)
    network = one_build(n)()
    races: list[tuple[str, Callable[[], object], Callable[[], object], int]] = [
        ("curve, latency 4", curve, partial(curve, latency=4, lockdown=LOCKDOWN), 3),
        ("curve, 1", curve, partial(curve, latency=1, lockdown=LOCKDOWN), 3),
        ("curve, 0.1", curve, partial(curve, latency=0.1, lockdown=LOCKDOWN), 3),
        ("curve, 0.01", curve, partial(curve, latency=0.01, lockdown=LOCKDOWN), 3),
        ("a run", one_run(network), one_run(network, lockdown=LOCKDOWN), 4),
    ]
    for name, plain, locked, aim in races:
        without, within = race(10, (plain, 3), (locked, 3))
        show_cost(name, without, within, aim)


def report_growth(n: int) -> None:
    print(f"Poisson(3), from n = {n // 10:,} to {n:,}")
    builds = one_build(n // 10), one_build(n)
    runs = one_run(builds[0]()), one_run(builds[1]())
    for name, (small, large) in {"a run": runs, "a network": builds}.items():
        few, many = race(4, (small, 3), (large, 1))
        show_cost(name, few, many, 25)


def report_memory() -> None:
    print("Peak memory of a network of a million and a run on it")
    plain = "ns.simulate(ns.Poisson(3), r=0.2, mu=0.1, n=10**6, initial_infected=10**4, seed=1)"
    everything = f"""
edges = ns.configuration_model(ns.Poisson(3), 10**6, seed=1).edges
network = ns.Network(edges, 10**6, weights=0.5 + edges[:, 0] % 2)
ns.simulate(
    network, r=0.2, illness=10, latency=4, lockdown=ns.{LOCKDOWN}, initial_infected=10**4,
    immune=range(10**5), vaccination=ns.Vaccination(20, 0.1), seed=1,
)"""
    for name, run in {"plain": plain, "every option": everything}.items():
        _, peak = measure("import netsir_lite as ns", run)
        print(f"  {name:16} {peak:7.0f} MB (aim: under 500)", flush=True)


def report() -> None:
    """Print one line a figure, each with its aim."""
    print(f"A curve at {len(TIMES)} times, beside EoN.EBCM_uniform_introduction")
    report_curve("Poisson", lambda: ns.Poisson(3), poisson_pgfs, 1)
    report_curve("power law", lambda: ns.PowerLaw(1.615, 20), power_law_pgfs, 2)
    report_peers(50_000)
    report_extras(50_000)
    report_growth(10**6)
    report_memory()


if __name__ == "__main__":
    report()
