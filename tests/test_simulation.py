"""Simulation, against exact probabilities, the equations, branching theory and EoN."""

import EoN
import networkx as nx
import numpy as np
import pytest
from numpy.testing import assert_array_equal
from oracles import NETWORKS, RATES, assert_frequencies, assert_same_mean, exact_final_sizes
from scipy import stats

import netsir_lite as ns

pytestmark = pytest.mark.filterwarnings("error")

KITE = [(0, 1), (0, 2), (1, 2), (2, 3)]  # with n = 5, the last person is isolated
STAR = [(0, 1), (0, 2), (0, 3)]


@pytest.mark.parametrize(
    "people",
    [
        {"mu": 1},
        {
            "mu": [0, 3, 1, 0.2, 1],
            "susceptibility": [0.2, 3, 1, 0, 1],
            "infectiousness": [0.1, 0, 5, 1, 1],
        },
    ],
    ids=["alike", "each their own"],
)
def test_final_sizes_on_a_tiny_graph_have_the_exact_probabilities(people):
    s = ns.simulate(ns.Network(KITE, n=5), r=1.5, **people, runs=4000, t=[0], seed=1)
    assert_frequencies(s.final_sizes, exact_final_sizes(KITE, 5, 1.5, **people))


def test_under_stub_recovery_each_contact_is_a_coin_of_its_own():
    s = ns.simulate(ns.Network(STAR), r=1, mu=1, recovery="stub", runs=4000, t=[0], seed=1)
    from_centre = np.array([0, 1, 3, 3, 1]) / 8
    from_leaf = np.array([0, 4, 1, 2, 1]) / 8
    assert_frequencies(s.final_sizes, (from_centre + 3 * from_leaf) / 4)


def test_in_a_pair_infection_and_recovery_come_at_the_exact_times():
    r, mu, t = 0.7, 0.4, np.array([0.2, 1, 3])
    s = ns.simulate(ns.Network([(0, 1)]), r=r, mu=mu, runs=3000, t=t, seed=1)
    assert_same_mean(s.ever_infected, 1 + r / (r + mu) * -np.expm1(-(r + mu) * t))
    assert_same_mean(s.infectious, np.exp(-mu * t) * (2 - np.exp(-r * t)))


@pytest.mark.parametrize("recovery", ["node", "stub"])
@pytest.mark.parametrize("degrees", NETWORKS, ids=repr)
def test_the_mean_of_many_runs_follows_the_equations(degrees, recovery):
    setting = {**RATES, "n": 20_000, "initial_infected": 400, "t": [0, 2, 5, 10, 20, 40, 80]}
    s = ns.simulate(degrees, **setting, recovery=recovery, runs=25, seed=1)
    e = ns.solve(degrees, **setting)
    for name in ["susceptible", "infectious", "recovered"]:
        assert_same_mean(getattr(s, name), getattr(e, name))


@pytest.mark.parametrize("recovery", ["node", "stub"])
def test_runs_from_one_case_follow_the_branching_theory(recovery):
    rules = {**RATES, "recovery": recovery}
    s = ns.simulate(ns.Poisson(3), **rules, n=1000, runs=1500, t=[0], seed=1)
    small = ns.outbreak_size_distribution(ns.Poisson(3), **rules, largest=8)
    chance = ns.epidemic_probability(ns.Poisson(3), **rules)
    assert_frequencies(s.final_sizes, small)
    assert_frequencies(s.final_sizes > 100, [1 - chance, chance])


def test_final_sizes_on_a_clustered_graph_are_distributed_as_eons():
    graph = nx.connected_watts_strogatz_graph(40, 4, 0.1, seed=1)
    rng = np.random.default_rng(1)
    theirs = [
        EoN.fast_SIR(graph, 0.15, 0.1, initial_infecteds=[i % 40], rng=rng)[3][-1]
        for i in range(2000)
    ]
    ours = ns.simulate(ns.Network.from_networkx(graph), r=0.15, mu=0.1, runs=2000, t=[0], seed=1)
    assert stats.ks_2samp(ours.final_sizes, theirs, method="asymp").pvalue > 1e-3


def test_two_types_of_people_meet_the_reference_values():
    n, rng, shares = 40_000, np.random.default_rng(1), []
    for _ in range(30):
        kind = (rng.random(n) < 0.3).astype(int)
        s = ns.simulate(
            ns.configuration_model(ns.Poisson(3), n, rng),
            r=0.2,
            mu=np.array([0.1, 0.3])[kind],
            susceptibility=np.array([1, 0.4])[kind],
            infectiousness=np.array([0.5, 2])[kind],
            initial_infected=n // 100,
            t=[20],
            seed=rng,
        )
        shares.append([s.ever_infected[0, 0] / n, s.final_sizes[0] / n])
    assert_same_mean(np.array(shares), [0.132113, 0.471811])


def test_without_recovery_an_outbreak_fills_its_component():
    s = ns.simulate(ns.Network(KITE, n=5), r=0.2, mu=0, runs=50, seed=1)
    assert set(s.final_sizes) == {1, 4}
    assert_array_equal(s.recovered, 0)


@pytest.mark.parametrize(
    "options",
    [{"r": 0}, {"r": 0, "mu": 0}, {"r": -0.0}, {"susceptibility": -np.zeros(4)}],
    ids=str,
)
def test_without_transmission_only_the_first_cases_fall_ill(options):
    s = ns.simulate(ns.Network(KITE), **RATES | options, initial_infected=2, runs=5, seed=1)
    assert_array_equal(s.ever_infected, 2)


@pytest.mark.parametrize(
    ("r", "mu", "cases"), [(0.2, 0.1, 1), (1e6, 1e-6, 1), (1e-9, 1e-9, 5), (0.2, 0.1, 301)]
)
def test_the_default_times_run_to_the_end_of_every_run(r, mu, cases):
    s = ns.simulate(ns.Regular(3), r=r, mu=mu, n=301, initial_infected=cases, runs=20, seed=1)
    assert s.t[0] == 0 and (np.diff(s.t) > 0).all()
    assert s.infectious.shape == (20, len(s.t))
    assert_array_equal(s.infectious[:, 0], cases)
    assert_array_equal(s.recovered[:, -1], s.final_sizes)
    assert s.infectious[:, -2].any()
    assert min(s.infectious.min(), s.susceptible.min(), np.diff(s.recovered).min()) >= 0


def test_the_times_and_number_of_runs_asked_for_do_not_change_a_run():
    setting = {**RATES, "n": 200, "seed": 1}
    whole = ns.simulate(ns.Poisson(3), **setting, runs=40)
    start = ns.simulate(ns.Poisson(3), **setting, runs=10, t=whole.t[:50])
    assert_array_equal(start.infectious, whole.infectious[:10, :50])
    assert_array_equal(start.final_sizes, whole.final_sizes[:10])


def test_each_traced_case_comes_from_a_contact_who_was_infectious_at_the_time():
    network = ns.configuration_model(ns.Poisson(3), 500, seed=1)
    run = ns.trace_outbreak(network, **RATES, initial_infected=5, seed=1)
    [cases] = np.nonzero(run.infector >= 0)
    sources = run.infector[cases]
    assert len(cases) == run.size - 5 > 100
    assert network.adjacency[sources, cases].all()
    assert (run.infected_at[sources] < run.infected_at[cases]).all()
    assert (run.infected_at[cases] < run.recovered_at[sources]).all()
