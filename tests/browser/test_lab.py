"""Every notebook in a real JupyterLab, as a learner meets it.

NETSIR_SCREENSHOTS=FOLDER saves each one, run, in the light and the dark theme.
"""

import os
import re
import shutil
from functools import partial
from pathlib import Path

import nbformat
import pytest
from in_browser import LAPTOP, PATIENCE, run_all, serve, wait_for_picture
from in_process import ALL_NOTEBOOKS
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
expect.set_options(timeout=PATIENCE)

ERRORS = "[data-mime-type='application/vnd.jupyter.stderr'], .jp-OutputArea [role=alert]"
PICTURES = "() => [...document.querySelectorAll('.jp-OutputArea img')].filter(i => i.naturalWidth)"

FORMULA_FAULTS = r"""() => [...document.querySelectorAll(".jp-MarkdownCell .jp-RenderedMarkdown")]
    .flatMap((cell) => {
        const words = cell.cloneNode(true);
        words.querySelectorAll("mjx-container, code").forEach((part) => part.remove());
        const broken = cell.querySelector("mjx-merror, mjx-mtext[style*=red]");
        const wide = [...cell.querySelectorAll("mjx-math")].some(
            (formula) => formula.getBoundingClientRect().width > cell.clientWidth);
        return broken || wide || /\$|\\[a-z]/.test(words.textContent) ? [cell.textContent] : [];
    })"""


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    with serve(tmp_path_factory.mktemp("lab")) as running:
        yield running


def save_screenshots(page, name):
    panel = page.locator(".jp-WindowedPanel-outer")
    page.set_viewport_size(LAPTOP | {"height": panel.evaluate("(p) => p.scrollHeight")})
    for theme in "Dark", "Light":
        page.locator(".lm-MenuBar-itemLabel", has_text="Settings").click()
        for label in "Theme", f"JupyterLab {theme}":
            page.locator(".lm-Menu").get_by_text(label, exact=True).click()
        page.locator(f"body[data-jp-theme-name='JupyterLab {theme}']").wait_for(state="attached")
        page.locator("#jupyterlab-splash").wait_for(state="detached")
        panel.evaluate("(p) => p.scrollTo(0, 0)")
        page.wait_for_timeout(1000)
        page.screenshot(path=Path(os.environ["NETSIR_SCREENSHOTS"], f"{name}-{theme.lower()}.png"))


@pytest.mark.parametrize("path", ALL_NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_reads_well_unrun_and_comes_alive_when_run(browser, lab, path):
    code = [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
    pictures = sum("image/png" in out.get("data", {}) for cell in code for out in cell.outputs)
    solutions = sum("solution" in cell.metadata.get("tags", []) for cell in code)
    explorers = sum(bool(re.search(r"^explore\(", cell.source, re.MULTILINE)) for cell in code)

    with lab.open(browser, path.name) as page:
        page.wait_for_function(f"({PICTURES})().length == {pictures}")
        assert page.locator(".jupyter-widgets").count() == 0
        assert not re.search("model not found|Loading widget", page.inner_text(".jp-Notebook"))

        run_all(page)
        assert page.locator(ERRORS).all_inner_texts() == []
        page.wait_for_function(f"({PICTURES})().length == {pictures}")
        assert page.evaluate(FORMULA_FAULTS) == []
        expect(page.locator(".jp-InputPlaceholder", has_text="# Solution")).to_have_count(solutions)
        assert page.locator(".cm-content:visible", has_text="# Solution").count() == 0

        live = page.locator(".netsir-explorer:not(:has(.widget-upload))")
        expect(live).to_have_count(explorers)
        for explorer in live.all():
            for control in explorer.locator(".noUi-handle, select").all():
                before = explorer.locator("img").screenshot()
                wait_for_picture(explorer, partial(move, control))
                assert explorer.locator("img").screenshot() != before
            explorer.get_by_role("button", name="Reset").click()
        assert page.locator(ERRORS).all_inner_texts() == []
        if "NETSIR_SCREENSHOTS" in os.environ:
            save_screenshots(page, path.stem)


def move(control):
    if control.get_attribute("role") == "slider":
        now, end = (float(control.get_attribute(f"aria-value{key}")) for key in ("now", "max"))
        control.press("ArrowRight" if now < end else "ArrowLeft")
    else:  # JupyterLab keeps the up and down keys for itself
        control.select_option(index=0 if control.evaluate("(c) => c.selectedIndex") else 1)


def test_an_exercise_is_answered_wrongly_and_then_rightly(browser, lab):
    with lab.open(browser, "00_start_here.ipynb") as page:
        run_all(page)
        cell = page.locator(".jp-CodeCell", has_text='check("spared_town", spared_town)')
        expect(cell.locator(".jp-OutputArea")).to_contain_text("Not tried yet")
        for answer, verdict in ("power law", "first to be hit"), ("Poisson", "✓ Right"):
            cell.locator(".cm-line").first.click()
            page.keyboard.press("End")
            page.keyboard.press("Shift+Home")
            page.keyboard.insert_text(f'spared_town = "{answer}"')
            page.keyboard.press("Shift+Enter")
            expect(cell.locator(".jp-OutputArea")).to_contain_text(verdict)


def test_a_file_is_uploaded_in_lesson_09(browser, lab, tmp_path):
    ring = tmp_path / "Zoë's contacts.csv"
    rows = [f"<i>{i}</i>;<i>{(i + step) % 30}</i>" for i in range(30) for step in (1, 2)]
    ring.write_text("\n".join(["Source;Target", *rows]), encoding="utf-16")
    page_saved = tmp_path / "page.csv"
    page_saved.write_text("<!DOCTYPE html><html><body>Please log in</body></html>")
    # Past the 10 MB that Jupyter allows unless it is told otherwise.
    large = tmp_path / "large.csv"
    large.write_text("Source,Target,Note\n" + f"Ann,Bo,{'x' * 1000}\nBo,Cy,y\n" * 12_000)

    with lab.open(browser, "09_your_own_network.ipynb") as page:
        run_all(page)
        widget = page.locator(".netsir-explorer:has(.widget-upload)")

        def send(file):
            with page.expect_file_chooser() as chooser:
                widget.locator(".widget-upload").click()
            chooser.value.set_files(file)

        before = widget.locator("img").screenshot()
        send(page_saved)
        expect(widget.get_by_role("alert")).to_contain_text("web page")
        send(ring)
        # Everybody has 4 contacts, so τ* = 1/3.
        expect(widget).to_contain_text(re.compile("People: 30.*Contacts: 60.*0.333", re.DOTALL))
        assert widget.locator("img").screenshot() != before
        assert page.locator(ERRORS).all_inner_texts() == []
        send(large)
        expect(widget).to_contain_text(re.compile("large.csv.*People: 3.Contacts: 2", re.DOTALL))


def test_the_play_button_plays(browser, lab):
    with lab.open(browser, "00_start_here.ipynb") as page:
        run_all(page)
        explorer = page.locator(".netsir-explorer:has(.widget-play)")
        first = explorer.locator("img").screenshot()
        explorer.locator(".widget-play button").first.click()
        expect(explorer.locator(".widget-readout")).to_have_text(re.compile(r"[2-6]\d"))
        assert explorer.locator("img").screenshot() != first


def test_a_notebook_that_was_run_and_saved_reopens_with_its_pictures(browser, lab):
    name = "saved.ipynb"
    shutil.copy(ALL_NOTEBOOKS[0], lab.folder / "notebooks" / name)
    with lab.open(browser, name) as page:
        run_all(page)
        with page.expect_response(lambda r: name in r.url and r.request.method == "PUT"):
            page.keyboard.press("ControlOrMeta+s")
    with lab.open(browser, name) as page:
        page.wait_for_function(f"({PICTURES})().length == 2")
        assert "model not found" not in page.inner_text(".jp-Notebook")
