"""An outbreak, drawn person by person."""

import numpy as np

import netsir_lite as ns
from netsir_lite.classroom import draw_outbreak

ROW = ns.Network([(0, 1), (1, 2), (2, 3)])
TIMES = {
    "infected_at": np.array([0, 1, 4, np.inf]),
    "recovered_at": np.array([2, 8, 9, np.inf]),
    "vaccinated_at": np.full(4, np.inf),
    "infector": np.array([-1, 0, 1, -1]),
}


def head_counts(outbreak, time):
    return {series.name: len(series.x) for series in draw_outbreak(ROW, outbreak, time).series}


def test_a_case_is_drawn_as_exposed_until_it_turns_infectious():
    outbreak = ns.Outbreak(**TIMES, infectious_at=np.array([0, 3, 6, np.inf]))
    assert head_counts(outbreak, 5) == dict(susceptible=1, exposed=1, infectious=1, recovered=1)
    assert head_counts(outbreak, 6) == dict(susceptible=1, exposed=0, infectious=2, recovered=1)


def test_without_latency_the_key_leaves_out_the_exposed():
    assert head_counts(ns.Outbreak(**TIMES), 5) == dict(susceptible=1, infectious=2, recovered=1)
