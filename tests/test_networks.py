"""Networks and the configuration model, against networkx and counting."""

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_array_equal
from oracles import NETWORKS, assert_frequencies, assert_same_mean, probabilities

import netsir_lite as ns

pytestmark = pytest.mark.filterwarnings("error")


@given(st.lists(st.tuples(st.integers(0, 7), st.integers(0, 7))))
def test_a_network_is_the_simple_graph_that_networkx_builds(pairs):
    graph = nx.empty_graph(10)
    graph.add_edges_from((a, b) for a, b in pairs if a != b)
    loops = sum(a == b for a, b in pairs)
    network = ns.Network(pairs, n=10)
    assert network.edges.tolist() == sorted(map(sorted, graph.edges))
    assert network.degrees.tolist() == [degree for _, degree in graph.degree]
    assert_array_equal(network.adjacency.toarray(), nx.to_numpy_array(graph))
    assert network.self_contacts_dropped == loops
    assert network.repeats_dropped == len(pairs) - loops - len(graph.edges)


@pytest.mark.parametrize(
    "edges",
    [
        {(0, 1), (2, 1)},
        zip([0, 1], [1, 2]),
        nx.path_graph(3).edges,
        np.array([[0, 1], [1, 2]], dtype=np.uint8),
        [[0.0, 1.0], [1.0, 2.0]],
    ],
)
def test_edges_may_be_any_collection_of_pairs(edges):
    network = ns.Network(edges)
    assert network.edges.tolist() == [[0, 1], [1, 2]]
    assert repr(network) == "Network(3 people, 2 contacts)"


def test_a_network_cannot_be_changed_afterwards():
    pairs = np.array([[0, 1]])
    network = ns.Network(pairs)
    pairs[0, 1] = 0
    assert network.edges.tolist() == [[0, 1]]
    for array in (network.edges, network.degrees):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 5


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_networkx_graphs_go_in_and_out_whatever_their_labels(kind):
    pairs = [("Ann", 7), (7, (0, 1)), ((0, 1), frozenset("x")), ("7", 7), (0, -2.5)]
    graph = kind()
    graph.add_edges_from([*pairs, (7, "Ann"), ("Ann", "Ann")])
    graph.add_node("alone")
    back = ns.Network.from_networkx(graph).to_networkx()
    assert list(back) == list(graph)
    assert set(map(frozenset, back.edges)) == set(map(frozenset, pairs))


@pytest.mark.parametrize("degrees", NETWORKS[:3], ids=repr)
def test_a_large_configuration_model_has_the_degrees_and_giant_component_of_theory(degrees):
    network = ns.configuration_model(degrees, 100_000, seed=1)
    assert_frequencies(network.degrees, probabilities(degrees))
    small = [ns.configuration_model(degrees, 2000, seed).to_networkx() for seed in range(15)]
    giants = np.array([max(map(len, nx.connected_components(graph))) for graph in small])
    assert_same_mean(giants / 2000, ns.giant_component(degrees))


def test_every_pairing_of_stubs_is_equally_likely():
    rng = np.random.default_rng(1)
    partners = [ns.configuration_model(ns.Regular(1), 4, rng).edges[0, 1] for _ in range(1500)]
    assert_frequencies(partners, [0, 1 / 3, 1 / 3, 1 / 3])


@pytest.mark.parametrize("n", [1000, 10_000])
def test_the_contacts_dropped_do_not_grow_with_n(n):
    built = [ns.configuration_model(ns.Poisson(3), n, seed) for seed in range(200)]
    dropped = np.array([[net.self_contacts_dropped, net.repeats_dropped] for net in built])
    assert_same_mean(dropped, [3 / 2, (3 / 2) ** 2])  # 3 is the mean excess degree


def test_an_odd_stub_is_left_over():
    assert sorted(ns.configuration_model(ns.Regular(1), 5, seed=1).degrees) == [0, 1, 1, 1, 1]


@pytest.mark.parametrize(("degrees", "n"), [(ns.Poisson(0), 5), (ns.Regular(3), 1)])
def test_people_with_nobody_to_meet_are_still_people(degrees, n):
    assert ns.configuration_model(degrees, n).degrees.tolist() == [0] * n


def test_a_seed_gives_the_same_network_and_another_seed_does_not():
    a, b, c = (ns.configuration_model(ns.Poisson(3), 100, seed).edges for seed in (1, 1, 2))
    assert np.array_equal(a, b) and not np.array_equal(a, c)


def test_rewiring_keeps_people_and_stubs_but_not_triangles():
    graph = nx.relabel_nodes(nx.caveman_graph(500, 4), str)
    network = ns.Network.from_networkx(graph)
    rewired = network.rewired(seed=1)
    assert rewired.labels == network.labels
    assert np.array_equal(rewired.degrees, network.degrees)
    assert nx.transitivity(rewired.to_networkx()) < 0.01


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5), st.integers(0, 9))))
def test_the_weights_of_a_repeated_pair_add_up_as_in_networkx(rows):
    graph = nx.empty_graph(6, nx.MultiGraph)
    graph.add_weighted_edges_from(rows)
    expected = nx.to_numpy_array(graph) * (1 - np.eye(6))
    listed = ns.Network([row[:2] for row in rows], n=6, weights=[row[2] for row in rows])
    for network in (listed, ns.Network.from_networkx(graph, weight="weight")):
        assert_array_equal(network.weights, expected[tuple(network.edges.T)])
        assert_array_equal(network.stub_weights, expected[network.adjacency.nonzero()])
        assert_array_equal(nx.to_numpy_array(network.to_networkx()), expected)


def test_a_graph_gives_its_weights_only_when_asked():
    assert ns.Network.from_networkx(nx.karate_club_graph()).weights is None


def test_rewiring_deals_out_the_same_weights():
    network = ns.Network.from_networkx(nx.karate_club_graph(), weight="weight")
    assert sorted(network.rewired(seed=1).weights) == sorted(network.weights)


@given(st.lists(st.integers(0, 7), min_size=1, max_size=8))
@settings(deadline=None, max_examples=60, derandomize=True)
def test_from_degrees_gives_exactly_those_degrees_if_any_network_does(degrees):
    if nx.is_graphical(degrees, method="hh"):
        assert ns.Network.from_degrees(degrees, seed=1).degrees.tolist() == degrees
    else:
        with pytest.raises(ValueError, match="No network has the degrees"):
            ns.Network.from_degrees(degrees)


@pytest.mark.parametrize(
    "degrees",
    [
        [0, *[29] * 30],
        [0, 200, *[1] * 200],
        [d for _, d in nx.barabasi_albert_graph(999, 3, 1).degree],
    ],
    ids=["everybody meets", "a star", "hubs"],
)
def test_from_degrees_copes_with_crowds_and_hubs(degrees):
    assert ns.Network.from_degrees(degrees, seed=1).degrees.tolist() == degrees
