"""Timed vaccination, in the equations and in simulation."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from oracles import NETWORKS, RATES, assert_same_mean, doses_by_degree, edge_based, probabilities

import netsir_lite as ns

pytestmark = pytest.mark.filterwarnings("error")
every_network = pytest.mark.parametrize("degrees", NETWORKS, ids=repr)
every_strategy = pytest.mark.parametrize("strategy", ["random", "hubs"])
COUNTS = ["susceptible", "infectious", "recovered", "vaccinated"]


@pytest.mark.parametrize(
    ("strategy", "shares"),
    [
        ("random", [0.517922, 0.530777, 0.470232, 0.287271]),
        ("hubs", [0.033963, 0.365975, 0.144384, 0.287271]),
    ],
)
def test_final_sizes_meet_the_reference_values(strategy, shares):
    doses = ns.Vaccination(5, 0.2, strategy)
    ends = [ns.solve(d, **RATES, initial_infected=10, vaccination=doses) for d in NETWORKS]
    assert [e.ever_infected[-1] / 10_000 for e in ends] == pytest.approx(shares, abs=1e-6)


@settings(max_examples=60)
@given(
    st.sampled_from([*NETWORKS, ns.Poisson(200), ns.Empirical([1, 0, 0, 2, 0, 0, 1])]),
    st.sampled_from([0, 0.1]),
    st.sampled_from([100, 10**9]),
    st.builds(
        ns.Vaccination,
        st.sampled_from([0, 1e4]) | st.floats(0.01, 60),
        st.floats(0, 1),
        st.sampled_from(["random", "hubs"]),
    ),
)
def test_any_campaign_matches_the_edge_based_model_and_loses_nobody(degrees, mu, n, doses):
    e = ns.solve(degrees, r=0.2, mu=mu, n=n, vaccination=doses)
    truth = edge_based(degrees, 0.2, mu, 1 / n, e.t[::20], doses)
    counts = np.array([getattr(e, name) for name in COUNTS])
    assert_allclose(counts[:, ::20] / n, [truth[name] for name in COUNTS], rtol=0, atol=1e-6)
    assert_allclose(counts.sum(axis=0), n, rtol=1e-12)
    assert counts.min() >= 0
    assert doses.time in e.t


@every_strategy
@pytest.mark.parametrize(("time", "coverage"), [(5, 0), (2000, 0.5), (1e300, 0.5)])
def test_no_doses_or_late_doses_prevent_nothing(strategy, time, coverage):
    setting = {**RATES, "t": [0, 10, 30, 3000]}
    doses = ns.Vaccination(time, coverage, strategy)
    assert_allclose(
        ns.solve(ns.Poisson(3), **setting, vaccination=doses).ever_infected,
        ns.solve(ns.Poisson(3), **setting).ever_infected,
    )


@every_strategy
@pytest.mark.parametrize(("time", "cases"), [(0, 1), (30, 4888.669)])
def test_full_coverage_stops_the_epidemic_on_the_spot(strategy, time, cases):
    doses = ns.Vaccination(time, 1, strategy)
    e = ns.solve(ns.Poisson(3), **RATES, t=[time, 100], vaccination=doses)
    assert e.ever_infected == pytest.approx([cases, cases], abs=1e-3)
    assert e.vaccinated == pytest.approx([10_000 - cases] * 2, abs=1e-3)
    assert_array_equal([e.susceptible, e.incidence], 0)


def test_the_stubs_of_the_vaccinated_stay_in_the_count():
    e = ns.solve(ns.Poisson(3), **RATES, t=[20 - 1e-9, 20], vaccination=ns.Vaccination(20, 0.5))
    assert [e.T[1], e.W[1], e.susceptible[1]] == pytest.approx(
        [e.T[0], e.W[0], e.susceptible[0] / 2]
    )


@every_network
@every_strategy
def test_susceptibles_degrees_leave_out_the_vaccinated(degrees, strategy):
    doses = ns.Vaccination(5, 0.3, strategy)
    e = ns.solve(degrees, **RATES, initial_infected=100, t=[4, 5, 15], vaccination=doses)
    p = probabilities(degrees)
    k = np.arange(len(p))
    spared = 1 - doses_by_degree(p * e.theta[1] ** k, doses)
    for time, theta, weights in zip(e.t, e.theta, [p, p * spared, p * spared]):
        left = weights * theta**k
        assert_allclose(e.susceptible_degrees(time).pmf(k), left / left.sum(), atol=1e-9)


@every_strategy
@pytest.mark.parametrize("degrees", NETWORKS[:3], ids=repr)
def test_simulation_follows_the_equations_through_a_campaign(degrees, strategy):
    setting = {**RATES, "n": 20_000, "initial_infected": 400, "t": [1, 4, 10, 20, 200]}
    doses = ns.Vaccination(2, 0.2, strategy)
    e = ns.solve(degrees, **setting, vaccination=doses)
    s = ns.simulate(degrees, **setting, vaccination=doses, runs=25, seed=1)
    for name in ["ever_infected", "vaccinated"]:
        assert_same_mean(getattr(s, name), getattr(e, name))
    assert_array_equal(sum(getattr(s, name) for name in COUNTS), 20_000)


@every_strategy
@pytest.mark.parametrize("coverage", [0, 0.3, 1])
@pytest.mark.parametrize("time", [0, 8, 1000])
def test_simulated_doses_go_to_susceptibles_and_leave_the_past_alone(strategy, coverage, time):
    network = ns.configuration_model(ns.Poisson(3), 500, seed=1)
    setting = {**RATES, "initial_infected": 10, "seed": 2}
    plain = ns.trace_outbreak(network, **setting)
    run = ns.trace_outbreak(
        network, **setting, vaccination=ns.Vaccination(time, coverage, strategy)
    )
    waiting, dosed = plain.infected_at > time, run.vaccinated_at == time
    assert dosed.sum() == round(coverage * waiting.sum())
    assert np.isinf(run.infected_at[dosed]).all()
    assert_array_equal(run.infected_at[~waiting], plain.infected_at[~waiting])
    assert (run.infected_at >= plain.infected_at).all()
    if strategy == "hubs":
        passed_over = network.degrees[waiting & ~dosed]
        assert (network.degrees[dosed] >= passed_over.max(initial=0)).all()
