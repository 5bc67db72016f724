"""Threshold, growth and final size, against closed forms and the curves themselves."""

import math

import mpmath
import numpy as np
import pytest
from oracles import NETWORKS, RATES

import netsir_lite as ns

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("degrees", "critical", "growth", "final", "giant"),
    [
        (NETWORKS[0], 0.333333, 0.3, 0.796812, 0.940480),
        (NETWORKS[1], 0.103895, 1.625029, 0.656752, 0.879068),
        (NETWORKS[2], 0.166725, 0.899579, 0.633873, 0.736161),
        (NETWORKS[3], 0.5, 0.1, 0.875, 1),
    ],
)
def test_the_formulas_meet_the_reference_values(degrees, critical, growth, final, giant):
    assert ns.critical_transmissibility(degrees) == pytest.approx(critical, abs=1e-6)
    assert ns.basic_reproduction_number(degrees, **RATES) == pytest.approx(2 / 3 / critical, 1e-5)
    assert ns.growth_rate(degrees, **RATES) == pytest.approx(growth, abs=1e-6)
    assert ns.final_size(degrees, **RATES) == pytest.approx(final, abs=1e-6)
    assert ns.giant_component(degrees) == pytest.approx(giant, abs=1e-6)


@pytest.mark.parametrize(("r", "mu", "tau"), [(0.3, 0.1, 0.75), (1, 0, 1), (0, 1, 0), (0, 0, 0)])
def test_transmissibility_is_the_chance_that_transmission_comes_first(r, mu, tau):
    assert ns.transmissibility(r=r, mu=mu) == pytest.approx(tau)


@pytest.mark.parametrize("degrees", NETWORKS, ids=repr)
def test_the_curve_starts_at_the_growth_rate_and_ends_at_the_final_size(degrees):
    growth = ns.growth_rate(degrees, **RATES)
    e = ns.solve(degrees, **RATES, n=10**9, t=[1, 2, 2000])
    assert math.log(e.incidence[1] / e.incidence[0]) == pytest.approx(growth, rel=1e-4)
    assert e.ever_infected[2] / 10**9 == pytest.approx(ns.final_size(degrees, **RATES), abs=1e-7)


@pytest.mark.parametrize("z", [2.5, 200])
@pytest.mark.parametrize("excess", [1e-9, 1e-7, 1e-5, 1e-4, 1e-2, 1])
def test_the_poisson_final_size_is_lamberts_function_even_next_to_the_threshold(z, excess):
    tau = (1 + excess) / z
    with mpmath.workdps(50):
        R0 = mpmath.mpf(tau) * z
        exact = float(1 + mpmath.lambertw(-R0 * mpmath.exp(-R0)) / R0)
    assert ns.final_size(ns.Poisson(z), r=tau, mu=1 - tau) == pytest.approx(exact, abs=1e-8)


@pytest.mark.parametrize(("r", "size"), [(0, 1), (0.15, 5.5), (0.17, 9.5), (0.18, 14.5)])
def test_below_the_threshold_outbreaks_are_finite(r, size):
    assert ns.mean_outbreak_size(ns.Poisson(3), r=r, mu=0.4) == pytest.approx(size)
    assert ns.final_size(ns.Poisson(3), r=r, mu=0.4) == 0


@pytest.mark.parametrize("degrees", NETWORKS, ids=repr)
def test_on_the_threshold_there_is_no_epidemic_but_no_finite_mean(degrees):
    tau = ns.critical_transmissibility(degrees)
    for scale in np.linspace(0.1, 2, 20):  # each rounds τ differently
        rates = {"r": scale * tau, "mu": scale * (1 - tau)}
        assert ns.final_size(degrees, **rates) == ns.epidemic_probability(degrees, **rates) == 0
        assert ns.mean_outbreak_size(degrees, **rates) == math.inf
    assert ns.mean_outbreak_size(degrees, **RATES) == math.inf


@pytest.mark.parametrize(("k", "size"), [(0, 1), (1, 2)])
def test_without_second_contacts_there_is_no_threshold_to_cross(k, size):
    assert ns.critical_transmissibility(ns.Regular(k)) == math.inf
    assert ns.giant_component(ns.Regular(k)) == 0
    assert ns.mean_outbreak_size(ns.Regular(k), r=1, mu=0) == size


def test_without_dead_ends_everyone_with_a_contact_is_in_the_giant_component():
    assert ns.giant_component(ns.Empirical([1, 0, 1, 2])) == pytest.approx(0.75)
