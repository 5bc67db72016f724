"""The guards fail on each kind of fault, and pass what a library's release may change."""

import json
from types import SimpleNamespace

import numpy as np
import pytest
import records
from matplotlib.patches import Circle, FancyArrowPatch
from pictures import record
from quoting import quote

import netsir_lite as ns
from netsir_lite.classroom import Chart, Play, Sketch, draw_outbreak, explore, predict
from netsir_lite.classroom.charts import network_charts

T, K = np.linspace(0, 80, 321), np.arange(30)
RISE = 8000 / (1 + np.exp(8 - T / 4))
HEIGHTS = 100.0 * K
PARTS = {
    "curve": RISE,
    "labels": ("Poisson", "power law"),
    "heights": HEIGHTS,
    "runs": np.outer(np.linspace(0.5, 1, 10), RISE),
    "top": 1.1 * RISE,
    "dot": 500,
    "hollow": False,
    "guide": 30,
    "words": (40, 9000, "peak"),
    "like": "infectious",
    "dash": "",
    "painter": lambda ax: ax.bar([1, 2], [300, 400]),
    "axes": {},
}


def picture(**faults):
    p = SimpleNamespace(**PARTS | faults)
    chart = Chart(**{"xlabel": "days", "xlim": (0, 80), "ylim": (0, 10_000)} | p.axes)
    chart.line(T, p.curve, p.labels[0], dash=p.dash).line(T, RISE / 2, p.labels[1])
    chart.bars(K, p.heights, "bars", like=p.like).runs(T, p.runs, "runs")
    chart.band(T, RISE, p.top, "band").dots(5, p.dot, "dot", hollow=p.hollow)
    return chart.guide("guide", x=p.guide).text(*p.words).add(p.painter)


def differences(old, new):
    """As the tests find them, with the old record read back from its text."""
    return "\n".join(records.differences(json.loads(records._text(record(old))), record(new)))


@pytest.mark.parametrize(
    ("fault", "said"),
    [
        ({"curve": 1.002 * RISE}, "mark 1 (Poisson), y"),
        ({"curve": np.interp(T - 0.1, T, RISE)}, "mark 1 (Poisson), y"),
        ({"curve": np.where(T == 40, np.nan, RISE)}, "mark 1 (Poisson), y"),
        ({"labels": ("power law", "Poisson")}, "name: was 'Poisson', is 'power law'"),
        ({"heights": HEIGHTS + 50 * (K == 17)}, "(bars), y"),
        ({"heights": HEIGHTS[[1, 0, *K[2:]]]}, "(bars), detail"),
        ({"curve": RISE + 10 * (T == 20)}, "(Poisson), detail"),
        ({"runs": PARTS["runs"][1:]}, "(runs), points: was 3210, is 2889"),
        ({"top": 1.11 * RISE}, "(band), y"),
        ({"dot": 510}, "(dot), y: was 500, is 510"),
        ({"hollow": True}, "(dot), hollow"),
        ({"guide": 30.1}, "(guide), x: was 30, is 30.1"),
        ({"words": (40, 9000, "trough")}, "words: was 'peak', is 'trough'"),
        ({"words": (45, 9000, "peak")}, "(peak), x: was 40, is 45"),
        ({"like": "recovered"}, "(bars), colour"),
        ({"dash": ":"}, "(Poisson), kind"),
        ({"painter": lambda ax: ax.bar([1, 2], [300, 450])}, "y: was 400, is 450"),
        ({"painter": None}, "marks: were"),
        ({"axes": {"xlabel": "weeks"}}, "x axis, label: was 'days', is 'weeks'"),
        ({"axes": {"xlim": (0, 60)}}, "x axis, limits: was 80, is 60"),
        ({"axes": {"logy": True, "ylim": (1, 10_000)}}, "y axis, log"),
        ({"axes": {"title": "Towns"}}, "title"),
        ({"axes": {"note": "80% in the end"}}, "note"),
    ],
)
def test_a_fault_in_a_chart_is_found_and_named(fault, said):
    assert said in differences(picture(), picture(**fault))


@pytest.mark.parametrize(
    "paint",
    [
        lambda ax, x: ax.plot([0, 1], [0, x]),
        lambda ax, x: ax.scatter([0], [x]),
        lambda ax, x: ax.scatter([0, 1], [0, 1], c=[x, 1]),
        lambda ax, x: ax.stairs([x, 1], [0, 0.5, 1]),
        lambda ax, x: ax.stairs([x, 0.1, 1], [0, 0.2, 0.5, 1], fill=True),
        lambda ax, x: ax.axvspan(0, x),
        lambda ax, x: ax.errorbar([0.5], [0.5], [x / 2]),
        lambda ax, x: ax.annotate("here", (x, 0), (1, 1), arrowprops={}),
        lambda ax, x: ax.text(x, 0.5, "here", transform=ax.transAxes),
        lambda ax, x: ax.add_patch(Circle((0, 0), x)),
        lambda ax, x: ax.add_patch(FancyArrowPatch((0, 0), (x, 1))),
        lambda ax, x: ax.imshow([[0, x], [1, 0]]),
        lambda ax, x: ax.pcolormesh([0, 0.5, 1], [0, 0.5, 1], [[0, x], [1, 0]]),
        lambda ax, x: ax.contourf([0, 1], [0, 1], [[0, x], [1, 0]], levels=[0, 0.3, 1]),
    ],
)
def test_a_fault_in_what_a_painter_draws_is_found(paint):
    right, wrong = (Chart().add(lambda ax, x=x: paint(ax, x)) for x in (0.5, 0.51))
    assert differences(right, right) == ""
    assert differences(right, wrong)


def test_rounding_errors_pass():
    noise = np.random.default_rng(0).normal(size=len(T))
    assert differences(picture(), picture(curve=RISE * (1 + 1e-5 * noise))) == ""


def test_a_logarithmic_axis_guards_small_values_but_not_noise_below_its_floor():
    def tail(*values):
        return Chart(logy=True, ylim=(1e-6, 1)).dots([1, 2, 3], values)

    assert differences(tail(1, 1e-5, 1e-17), tail(1, 1e-5, -1e-16)) == ""
    assert "was 1e-05, is 1.1e-05" in differences(tail(1, 1e-5, 0), tail(1, 1.1e-5, 0))


def test_a_network_drawing_is_guarded_whatever_its_layout(monkeypatch):
    def village(day, order=slice(None)):
        return draw_outbreak(ns.Network(network.edges[order], network.n), outbreak, day)

    network = ns.configuration_model(ns.Poisson(3), 40, seed=1)
    outbreak = ns.trace_outbreak(network, r=1, mu=0.1, seed=1)
    right = village(3)
    places = np.random.default_rng(0).uniform(-1, 1, (network.n, 2))
    monkeypatch.setattr(network_charts, "_layout", lambda _: places)
    assert differences(right, village(3)) == ""
    assert "who" in differences(right, village(4))
    assert "who" in differences(right, village(3, slice(1, None)))


def test_an_explorer_is_guarded_beyond_its_first_frame():
    def played(speed):
        return explore(lambda day: Chart().dots(0, speed * day), day=Play("day", range(7)))

    assert differences(played(1), played(2)).startswith("moved, chart 1")


def test_a_prediction_is_guarded_both_while_it_asks_and_in_its_truth():
    def asked(end, after):
        explorer = explore(lambda: Chart(ylim=(0, 9)).line([0, 1, 2], [0, 1, end], "up"))
        return predict(Sketch("Go on.", curve="up", hide=["up"], after=after, why=""), explorer)

    assert differences(asked(2, 1), asked(3, 1)).startswith("truth, chart 1")
    assert differences(asked(2, 1), asked(2, 2)).startswith("asking, chart 1")


def test_pictures_that_come_and_go_are_named():
    old, new = {"a": record(Chart(title="One"))}, {"b": record(Chart(title="Two"))}
    assert records.changes(old, new) == ['cell b, "Two"\n    is new', 'cell a, "One"\n    is gone']


@pytest.mark.parametrize(
    ("written", "fits", "misses"),
    [
        ("58%", 0.5849, 0.5851),
        ("0.310", 0.3096, 0.3094),
        ("10 000", 10_000.4, 10_001),
        ("3,301", 3301, 3.301),
        (r"10\,000", 10_000, 10),
        ("−2.2", -2.24, 2.2),
        ("2/3", 2 / 3, 0.67),
        ("twenty-two", 22.4, 22.6),
        ("a hundred", 100, 101),
        ("a quarter", 0.27, 0.28),
        ("two thirds", 0.65, 0.6),
    ],
)
def test_a_quoted_number_fits_what_rounds_to_it(written, fits, misses):
    stated = quote(f"it is «{written}» here", [f"So it is\n{written} here."], "the page")
    assert np.float64(fits) == stated.rounded != misses


@pytest.mark.parametrize(
    "text",
    ["5 rises to 60", "5 rises to 6.5", "5 rises to 6 000", "15 rises to 6", "0.5 rises to 6"]
    + ["−5 rises to 6", "5 falls to 6", "5 rises to 6, and 5 rises to 6"],
)
def test_a_quotation_fails_unless_it_stands_once_as_written(text):
    assert quote("«5» rises to «6»", ["Then 5 rises to 6."], "the page") == [5, 6]
    with pytest.raises(pytest.fail.Exception, match="the page"):
        quote("«5» rises to «6»", [text], "the page")
