"""The player in a plain JupyterLab and in Notebook 7, on explorers of a learner's own."""

import contextlib
import csv
import re
import xml.etree.ElementTree as ET
from functools import partial

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from in_browser import PATIENCE, choose, run_all, serve, set_theme, sketch, wait_for_picture
from nbformat.v4 import new_code_cell, new_notebook
from PIL import Image
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
expect.set_options(timeout=PATIENCE)

KERNEL = {"name": "python3", "display_name": "Python 3"}
WORDS = "<script>window.ran = 1</script><b>$x$"
START = f"""
import ipywidgets
import numpy as np
from netsir_lite.classroom import *

x = np.arange(101)

def ramp(slope):
    print(slope, file=open("drawn.txt", "a"), flush=True)
    return Chart("day", "people", xlim=(0, 100), ylim=(0, 1000)).line(x, slope * x, "ramp")

def hump(peak):
    y = np.exp(-(((x - peak) / 12) ** 2))
    return Chart("day", "share", xlim=(0, 100), ylim=(0, 1.6)).line(x, y, "hump")

slope, peak, words = Slider("slope", 1, 9, 2), Slider("peak", 25, 75, 25, 25), {WORDS!r}
"""
CELLS = {
    "ramp": 'explore(ramp, "ramp", slope=slope)',
    "play": 'explore(ramp, "play", slope=Play("slope", range(1, 6)))',
    "vote": """
replies = {"up": "Quite so.", "down": "Think again."}
vote = Vote("Which way?", answer="up", replies=replies, at={"slope": 5}, why="It is steeper.")
predict(vote, explore(ramp, "vote", slope=slope))""",
    "sketch": """
question = Sketch("Draw it.", curve="hump", at={"peak": 50}, replies={"hump": "A copy."}, why="")
predict(question, explore(hump, "sketch", peak=peak))""",
    "fragile": 'explore(lambda a: ramp(4 // (a - 3)), "fragile", a=Slider("a", 3, 5, 4))',
    "words": """
def wordy(kind):
    return Chart(words, title=words, note=words).line([0, 1], [0, len(kind)], words)
explore(wordy, "words", kind=Choice(words, [words, "b"]))""",
    "heavy": """
def cloud(seed):
    return Chart("x", "y").dots(*np.random.default_rng(seed).random((2, 200_000)))
explore(cloud, "heavy", slow=True, seed=(1, 3))""",
    "program": 'mine = explore(ramp, "program", slope=slope)\nmine',
    "set": 'mine.controls["slope"].value = 7',
    "theirs": 'ipywidgets.IntSlider(description="theirs")',
}


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    with serve(tmp_path_factory.mktemp("player")) as running:
        yield running


@contextlib.contextmanager
def running(browser, lab, *names, **options):
    cells = [new_code_cell(source.strip()) for source in [START, *(CELLS[n] for n in names)]]
    notebook = new_notebook(cells=cells, metadata={"kernelspec": KERNEL})
    name = f"{'-'.join(names)}.ipynb"
    nbformat.write(notebook, lab.folder / "notebooks" / name)
    with lab.open(browser, name, **options) as page:
        run_all(page)
        yield page


@pytest.fixture(scope="module")
def page(browser, lab):
    """One page for the tests that leave its kernel and its size alone."""
    with running(browser, lab, *CELLS, has_touch=True) as opened:
        yield opened


def named(page, description):
    picture = page.locator(f"svg[role=img][aria-label={description}]")
    return page.locator(".netsir-explorer").filter(has=picture)


def press(explorer, name):
    explorer.get_by_role("button", name=name, exact=True).click()


def slide(explorer, key):
    wait_for_picture(explorer, partial(explorer.get_by_role("slider").press, key))


def saved(explorer, kind):
    with explorer.page.expect_download() as download:
        press(explorer, f"Save {kind}")
    return download.value.path()


def axe_faults(page):
    found = Axe().run(page, context=".netsir-explorer").response["violations"]
    return [(fault["id"], fault["nodes"][0]["html"]) for fault in found]


def test_values_are_read_pinned_and_saved(page):
    explorer = named(page, "ramp")
    press(explorer, "Pin")
    slide(explorer, "End")
    picture = explorer.get_by_role("img", name="ramp")
    picture.hover()
    readout = explorer.locator(".netsir-readout")
    day, now, pinned = map(int, re.findall(r"\d+", readout.inner_text()))
    assert 30 < day < 60 and (now, pinned) == (9 * day, 2 * day)
    picture.press("ArrowRight")
    assert int(re.findall(r"\d+", readout.inner_text())[0]) > day

    with open(saved(explorer, "CSV"), encoding="utf-8-sig") as file:
        rows = [(row["x"], row["y"], row["note"]) for row in csv.DictReader(file)]
    assert rows[:101] == [(str(x), str(9 * x), "") for x in range(101)]
    assert rows[-1] == ("100", "200", "pinned: slope = 2")
    assert "pinned: slope = 2" in ET.parse(saved(explorer, "SVG")).getroot().itertext()
    image = Image.open(saved(explorer, "PNG"))
    assert image.width > 1500 and image.convert("L").getextrema()[0] < 80

    press(explorer, "Unpin")
    press(explorer, "Reset")
    expect(explorer.get_by_role("slider", name="slope")).to_have_value("2")
    assert explorer.locator(".netsir-ghosts *").count() == 0


def test_play_runs_to_the_end_and_back_steps_back(page):
    explorer = named(page, "play")
    press(explorer, "Play")
    expect(explorer.locator(".netsir-marks")).to_contain_text("slope = 5")
    press(explorer, "Back")
    expect(explorer.locator(".netsir-marks")).to_contain_text("slope = 4")


def test_a_vote_gets_its_own_reply_and_then_the_controls(page):
    explorer = named(page, "vote")
    assert not explorer.get_by_role("slider").is_visible()
    assert "steeper" not in explorer.inner_html()
    for choice, reply in [
        ("down", "You said: down. It is: up. Think again. It is steeper."),
        ("up", "✓ up. Quite so. It is steeper."),
        ("Show me", "It is: up. It is steeper."),
    ]:
        press(explorer, choice)
        expect(explorer.locator(".netsir-reply")).to_have_text(reply)
        expect(explorer.locator(".netsir-marks")).to_contain_text("slope = 5")
        slide(explorer, "ArrowRight")
        press(explorer, "Ask again")
        expect(explorer.locator(".netsir-marks")).to_contain_text("slope = 2")


@pytest.mark.parametrize(
    ("peak", "top", "reply"),
    [
        (50, 1, "is close"),
        (25, 1, "A copy"),
        (70, 1, "to the right"),
        (37, 1, "to the left"),
        (50, 1.5, "too high"),
        (50, 0.4, "too low"),
    ],
)
def test_a_sketch_gets_the_reply_that_fits_it(page, peak, top, reply):
    explorer = named(page, "sketch")
    # The axes fill about this part of the picture.
    heights = [0.225 + 0.41 * top * 2.72 ** -(((x - peak) / 12) ** 2) for x in range(0, 101, 4)]
    sketch(explorer, heights, 0.116, 0.967)
    press(explorer, "Check my sketch")
    said = explorer.locator(".netsir-reply").inner_text()
    assert explorer.locator(".netsir-sketch path").count() == 1
    press(explorer, "Ask again")
    assert reply in said


def test_a_sketch_can_be_made_by_keyboard_or_by_finger_but_not_left_out(page):
    explorer = named(page, "sketch")
    press(explorer, "Check my sketch")
    expect(explorer).to_contain_text("Draw your curve right across")

    explorer.get_by_text("Sketch by keyboard").press("Enter")
    for name in "height there", "place":
        explorer.get_by_role("slider", name=name).press("End")
    explorer.get_by_role("button", name="Check my sketch").press("Enter")
    expect(explorer.locator(".netsir-reply")).to_contain_text("too high")
    expect(explorer.locator(".netsir-reply")).to_be_focused()
    press(explorer, "Ask again")

    explorer.get_by_role("img").scroll_into_view_if_needed()
    box, screen = explorer.get_by_role("img").bounding_box(), page.context.new_cdp_session(page)
    for kind, places in ("touchStart", [0.12]), ("touchMove", [0.95]), ("touchEnd", []):
        y = box["y"] + 0.77 * box["height"]
        points = [{"x": box["x"] + place * box["width"], "y": y} for place in places]
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    press(explorer, "Check my sketch")
    expect(explorer.locator(".netsir-reply")).to_contain_text("too low")
    press(explorer, "Ask again")


def test_an_error_shows_its_line_and_the_next_frame_works(page):
    explorer = named(page, "fragile")
    explorer.get_by_role("slider").press("Home")
    expect(explorer.get_by_role("alert")).to_contain_text(re.compile(r"Zero.*\n.*line 1:.*a - 3"))
    assert not explorer.locator(".netsir-marks").is_visible()
    slide(explorer, "End")
    assert explorer.get_by_role("alert").count() == 0


def test_labels_stay_text(page):
    explorer = named(page, "words")
    press(explorer, "Pin")
    explorer.get_by_role("img").hover(position={"x": 120, "y": 150})
    for part in "backdrop", "marks", "ghosts", "control", "readout":
        assert WORDS in explorer.locator(f".netsir-{part}").text_content(), part
    assert explorer.locator("script, mjx-container").count() == 0
    assert page.evaluate("window.ran") is None


def test_a_heavy_chart_comes_as_pixels(page):
    explorer = named(page, "heavy")
    slide(explorer, "End")
    assert explorer.locator(".netsir-marks image").count() == 1
    assert explorer.locator("*").count() < 500


def test_a_program_can_set_a_control(page):
    explorer = named(page, "program")
    expect(explorer.get_by_role("slider")).to_have_value("7")
    expect(explorer.locator(".netsir-marks")).to_contain_text("slope = 7")


def test_axe_finds_no_fault_in_either_theme(page):
    for theme in "Dark", "Light":
        set_theme(page, theme)
        assert axe_faults(page) == []


def test_on_a_phone_the_words_stay_legible_and_nothing_spills(browser, lab):
    with running(browser, lab, "sketch") as page:
        page.locator(".lm-TabBar-tab[data-id=filebrowser]").click()
        page.set_viewport_size({"width": 390, "height": 844})
        explorer = named(page, "sketch")
        expect(explorer.get_by_role("img")).to_have_attribute("viewBox", re.compile("^0 0 280"))
        press(explorer, "Show me")
        assert explorer.evaluate("(e) => e.scrollWidth <= e.clientWidth + 1")


def test_frames_drawn_ahead_outlive_the_kernel_and_others_say_why_not(browser, lab):
    drawn = lab.folder / "notebooks/drawn.txt"
    drawn.unlink(missing_ok=True)
    with running(browser, lab, "ramp", "play") as page:
        held, other = named(page, "ramp"), named(page, "play")
        page.mouse.move(0, 0)
        expect(held.get_by_role("slider")).to_be_visible()
        page.wait_for_timeout(1000)
        assert drawn.read_text().split() == ["2", "1"]

        held.get_by_role("slider").focus()
        while len(drawn.read_text().split()) < 10:
            page.wait_for_timeout(100)
        assert drawn.read_text().split()[2:] == ["3", "1", "4", "5", "6", "7", "8", "9"]

        choose(page, "Kernel", "kernelmenu:shutdown")
        other.get_by_role("slider").press("End")
        expect(other.get_by_role("status")).to_contain_text(
            "run the notebook's cells", ignore_case=True
        )
        slide(held, "ArrowRight")
        expect(held.locator(".netsir-marks")).to_contain_text("slope = 3")


@pytest.mark.parametrize("app", ["lab", "notebook"])
def test_a_saved_explorer_reopens_as_its_still(browser, tmp_path, app):
    name = "ramp-theirs.ipynb"
    with serve(tmp_path, app) as server:
        with running(browser, server, "ramp", "theirs") as page:
            slide(named(page, "ramp"), "End")
            with page.expect_response(lambda r: name in r.url and r.request.method == "PUT"):
                page.keyboard.press("ControlOrMeta+s")
        theirs = nbformat.read(server.folder / "notebooks" / name, 4).cells[-1].outputs[0]
        assert "application/vnd.jupyter.widget-view+json" in theirs.data
        with server.open(browser, name) as page:
            output = page.locator(".jp-CodeCell").nth(1).locator(".jp-OutputArea")
            expect(output.locator("img")).to_be_visible()
            expect(output).to_contain_text("To bring it to life")
            assert "model not found" not in output.inner_text()
