"""The degree distributions, against their definitions and against mpmath."""

import math

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from oracles import NETWORKS, assert_frequencies, probabilities
from scipy.special import perm

import netsir_lite as ns

pytestmark = pytest.mark.filterwarnings("error")

FAMILIES = [
    *NETWORKS,
    ns.Poisson(0),
    ns.Poisson(200),
    ns.Exponential(0.3),
    ns.Regular(0),
    ns.NegativeBinomial(3, 0.2),
    ns.NegativeBinomial(0, 1),
    ns.PowerLaw(0, 0.5),
    ns.Empirical([2, 0, 1, 5]),
]
every_family = pytest.mark.parametrize("degrees", FAMILIES, ids=repr)


@pytest.mark.parametrize(("degrees", "z"), list(zip(NETWORKS, [3, 3.007049, 2.998948, 3])))
def test_the_papers_networks_have_mean_degree_near_three(degrees, z):
    assert degrees.mean == pytest.approx(z, abs=1e-6)


@every_family
def test_pmf_mean_and_variance_follow_the_definition(degrees):
    p = probabilities(degrees)
    k = np.arange(len(p))
    assert_allclose(degrees.pmf(k), p, rtol=1e-10)
    assert degrees.pmf(degrees.support()).sum() == pytest.approx(1, abs=1e-12)
    assert degrees.mean == pytest.approx(k @ p)
    assert degrees.variance == pytest.approx((k - k @ p) ** 2 @ p)


@every_family
@pytest.mark.parametrize("order", [0, 1, 2, 3])
def test_g_is_the_power_series_of_the_probabilities(degrees, order):
    p = probabilities(degrees)
    k = np.arange(len(p))
    for x in [0, 0.3, 0.99, 1, -0.5, 0.6j]:
        expected = (p * perm(k, order)) @ x ** np.maximum(k - order, 0.0)
        assert degrees.g(x, order) == pytest.approx(expected, rel=1e-10, abs=1e-14)


@pytest.mark.parametrize(("gamma", "kappa"), [(1.615, 20), (1, 5), (2, 10**4), (3.5, 300), (0, 1)])
def test_the_power_law_is_a_ratio_of_polylogarithms(gamma, kappa):
    degrees = ns.PowerLaw(gamma, kappa)
    with mpmath.workdps(40):
        q = mpmath.exp(-mpmath.mpf(1) / kappa)
        total = mpmath.polylog(gamma, q)
        assert degrees.pmf(7) == pytest.approx(float(abs(q**7 / 7**gamma / total)), rel=1e-12)
        for x in [0.2, 0.999, 1.0]:
            # x d/dx lowers the polylogarithm's order by one.
            li = [mpmath.polylog(mpmath.mpf(gamma) - i, x * q) / total for i in range(3)]
            for order, exact in enumerate([li[0], li[1] / x, (li[2] - li[1]) / x**2]):
                assert degrees.g(x, order) == pytest.approx(float(exact.real), rel=1e-12)


@every_family
def test_numbers_give_numbers_and_arrays_keep_their_shape(degrees):
    assert type(degrees.g(1)) is type(degrees.pmf(2)) is float
    x = np.array([[0, 0.25, 0.5], [0.75, 0.9, 1]], dtype=np.float32)
    one_by_one = [[degrees.g(float(value), 1) for value in row] for row in x]
    assert_allclose(degrees.g(x, 1), one_by_one, rtol=1e-12)
    assert degrees.pmf([[0, 1], [2, 3]]).shape == (2, 2)
    assert degrees.g([]).shape == (0,)


def test_a_long_array_is_summed_as_its_parts_are():
    x = np.linspace(0, 1, 15_000).reshape(3, -1)
    assert_allclose(ns.Empirical([1, 2, 1]).g(x), (1 + x) ** 2 / 4)


@every_family
def test_impossible_degrees_have_probability_zero(degrees):
    assert_array_equal(degrees.pmf([-1, 2.5, math.inf, math.nan, 1e18]), 0)


@every_family
def test_samples_follow_the_distribution_and_repeat_with_a_seed(degrees):
    sample = degrees.sample(50_000, seed=1)
    assert_frequencies(sample, probabilities(degrees))
    assert_array_equal(sample, degrees.sample(50_000, seed=1))
    assert degrees.sample(0).shape == (0,)


def test_a_negative_binomial_with_huge_dispersion_is_poisson():
    degrees = ns.NegativeBinomial(3, 1e12)
    assert degrees.g(0.5j) == pytest.approx(np.exp(3 * (0.5j - 1)), rel=1e-9)
    assert degrees.pmf(2) == pytest.approx(4.5 * math.exp(-3), rel=1e-9)


def test_numpy_parameters_become_plain_numbers():
    assert repr(ns.Poisson(np.int64(3))) == "Poisson(z=3)"
    narrow = ns.NegativeBinomial(np.int8(100), np.int8(100))  # their sum overflows an int8
    assert narrow.pmf(100) == pytest.approx(math.comb(199, 100) / 2**200)


@given(st.lists(st.integers(0, 300), min_size=1))
def test_from_degrees_has_the_moments_of_its_list(values):
    degrees = ns.Empirical.from_degrees(values)
    assert degrees.mean == pytest.approx(np.mean(values))
    assert degrees.variance == pytest.approx(np.var(values), abs=1e-9)


def test_weights_are_normalised_and_copied():
    weights = np.array([1e308, 0, 1e308])
    degrees = ns.Empirical(weights)
    weights[0] = 0
    assert_allclose(degrees.pmf([0, 1, 2]), [0.5, 0, 0.5])


def test_a_degree_of_a_million_is_allowed():
    degrees = ns.Empirical.from_degrees([0, 10**6])
    assert degrees.g(1 - 1e-6, order=1) == pytest.approx(5e5 / math.e, rel=1e-5)
