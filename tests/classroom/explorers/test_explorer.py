"""Explorers and charts, as a learner uses them on a function of their own."""

import io
import re

import numpy as np
import pytest
from PIL import Image

import netsir_lite as ns
from netsir_lite.classroom import Chart, Slider, Steps, controls, draw_network, explore, still
from netsir_lite.classroom.charts.rendering import Canvas


def ramp(slope=1.0):
    return Chart("x", "y", ylim=(0, 3)).line([0, 1], [0, slope], "a line")


def pixels(png):
    return np.asarray(Image.open(io.BytesIO(png)))


def test_a_pair_or_a_list_is_enough_for_a_control():
    explorer = explore(lambda slope=2.0, kind="b": ramp(slope), slope=(0.0, 3.0), kind=["a", "b"])
    slope, kind = explorer.controls.values()
    assert (slope.min, slope.max, slope.value, kind.value) == (0, 3, 2, "b")


def test_a_slider_shows_as_many_decimals_as_its_step_or_its_default():
    assert Slider("γ", 1.215, 3.615, 1.615, 0.1).build().readout_format == ".3f"
    assert Slider("r", 0.1, 0.3, 0.2, 0.005).build().readout_format == ".3f"


def test_a_blitted_frame_equals_one_drawn_afresh():
    used = Canvas()
    used.png([ramp(3.0)], "first")
    assert (pixels(used.png([ramp()], "next")) == pixels(Canvas().png([ramp()], "next"))).all()


def test_reset_brings_back_the_defaults_and_the_picture():
    explorer = explore(ramp, slope=(0.0, 3.0))
    first = pixels(explorer.image.value)
    explorer.controls["slope"].value = 3
    assert (pixels(explorer.image.value) != first).any()
    explorer.reset_button.click()
    assert explorer.controls["slope"].value == 1
    assert (pixels(explorer.image.value) == first).all()


def test_explorers_built_from_one_control_do_not_share_it():
    one, other = (explore(ramp, slope=controls.r) for _ in range(2))
    one.controls["slope"].value = 0.5
    assert other.controls["slope"].value == 0.2


def test_later_cells_cannot_change_an_explorer():
    notebook = {"Chart": Chart, "top": 1.0, "x": [0, 1]}
    exec("def y(a): return [0, a * top]", notebook)
    exec("def picture(a): return Chart(ylim=(0, 9)).line(x, y(a))", notebook)
    explorer = explore(notebook["picture"], a=(1, 3))
    first = pixels(explorer.image.value)
    exec("top = 5.0; x.append(2); y = None", notebook)
    explorer.reset()
    assert explorer.error == ""
    assert (pixels(explorer.image.value) == first).all()


def test_a_failing_frame_shows_its_reason_as_text_and_the_explorer_lives_on():
    def fragile(slope=1):
        if slope == 0:
            raise ValueError("<b>too flat</b>")
        return ramp(slope)

    explorer = explore(fragile, slope=(0, 3))
    explorer.controls["slope"].value = 0
    assert "ValueError: &lt;b&gt;too flat&lt;/b&gt;" in explorer.status.value
    assert explorer.image.layout.display == "none"
    explorer.controls["slope"].value = 2
    assert (explorer.status.value, explorer.image.layout.display) == ("", None)


def test_a_function_that_returns_no_chart_is_told_so():
    assert "expected a Chart" in repr(explore(lambda a: None, a=(0, 1)))


def test_a_slow_explorer_waits_for_release_and_says_that_it_is_working():
    explorer = explore(ramp, slow=True, slope=(0.0, 3.0))
    labels = []
    explorer.reset_button.observe(lambda change: labels.append(change.new), "description")
    explorer.controls["slope"].value = 2
    assert not explorer.controls["slope"].continuous_update
    assert labels == ["Working…", "Reset"]


def test_an_explorer_offers_a_widget_a_still_and_its_description():
    data, _ = explore(ramp, "A ramp.", slope=(0.0, 3.0))._repr_mimebundle_()
    assert set(data) == {"application/vnd.jupyter.widget-view+json", "image/png", "text/plain"}
    assert data["text/plain"] == "A ramp."


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda: explore(ramp, slop=(0, 1)), "unexpected keyword argument 'slop'"),
        (lambda: explore(ramp, slope=2), "slope must be a control"),
        (lambda: explore(ramp, slope=(2, 3)), "default of 'slope' must lie from low = 2"),
        (lambda: Steps("n", [1, 2], 3).build(), "default of 'n' must be one of [1, 2]"),
        (lambda: Chart().line([1, 2], [1, 2, 3]), "x and y must have the same length"),
        (lambda: draw_network(ns.Network([], 501)), "at most 500 can be drawn"),
    ],
)
def test_a_mistake_is_named(mistake, words):
    with pytest.raises((TypeError, ValueError), match=re.escape(words)):
        mistake()


def test_the_axes_grow_to_hold_a_curve():
    canvas = Canvas()
    canvas.png([ramp(50.0)])
    assert canvas.figure.axes[0].get_ylim()[1] >= 50


def test_labels_are_never_read_as_formulas():
    words = r"$\nonsense{$ _x"
    chart = Chart(words, words, title=words, note=words)
    chart.line([0, 1], [0, 1], "_hidden " + words).text(0.5, 0.5, words)
    assert Image.open(io.BytesIO(still(chart, description="d", caption=words).png)).width > 700


def test_a_network_or_state_keeps_its_colour_and_dashes_in_every_chart():
    one = Chart().line([0], [0], "other").line([0], [0], "power law, simulated")
    another = Chart().line([0], [0], "Power law").line([0], [0], "Poisson")
    assert one.keys[1].style == another.keys[0].style
    assert another.keys[0].style.dash != another.keys[1].style.dash
