"""Page through the slide decks in a browser, with no network but npm's one install.

NETSIR_SCREENSHOTS=FOLDER saves a picture of each slide, and -k 03 chooses a deck.
"""

import base64
import io
import os
import re
import subprocess
from pathlib import Path

import nbformat
import pytest
from nbconvert import SlidesExporter
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from PIL import Image

from netsir_lite.classroom.course import COURSE
from netsir_lite.classroom.publishing.slides import export_slides

pytestmark = pytest.mark.browser

LESSONS = sorted(path.stem for path in COURSE.glob("notebooks/[0-9][0-9]_*.ipynb"))

# The package, version and file in an address from which a deck loads a script.
SCRIPT = re.compile(r"/(reveal\.js|mathjax)[@/]([\d.]+)/([^?#]*)")

SETTLE = """async () => {
    await new Promise((done) => MathJax.Hub.Queue(done));
    await document.fonts.ready;
}"""

FAULTS = r"""() => {
    const slide = Reveal.getCurrentSlide(), frame = slide.getBoundingClientRect();
    const faults = [], all = (selector) => [...slide.querySelectorAll(selector)];
    let beyond = 0;
    const blocks = "h1, h2, h3, h4, p, li, pre, table, blockquote, details, img, .mjx-math";
    for (const element of all(blocks)) {
        const box = element.getBoundingClientRect();
        if (!box.height) continue;
        const sideways = element.clientWidth ? element.scrollWidth - element.clientWidth : 0;
        beyond = Math.max(beyond, box.bottom - frame.bottom, frame.top - box.top,
                          box.right - frame.right, frame.left - box.left, sideways);
    }
    if (beyond > 2) faults.push(`overflows by ${Math.round(beyond)} px`);
    const bare = slide.innerText.trim() == (all("header")[0]?.innerText.trim() ?? "");
    if (bare && !all("img").some((img) => img.height)) faults.push("is blank");
    if (all("img").some((img) => !img.naturalWidth)) faults.push("has a broken picture");

    const words = slide.cloneNode(true);
    words.querySelectorAll("script, pre, code, .mjx-chtml").forEach((part) => part.remove());
    const raw = /\$|\\[a-zA-Z(\[]/.test(words.textContent);
    const unknown = all(".mjx-mtext").some((text) => text.textContent.startsWith("\\"));
    const set = all(".mjx-math").length >= all("script[type^='math/tex']").length;
    if (raw || unknown || !set || all(".mjx-merror, .mjx-noError, .MathJax_Error").length)
        faults.push("has a formula that is not typeset");
    return faults;
}"""


@pytest.fixture(scope="module")
def scripts(chromium, npm, tmp_path_factory):
    """Local copies of the very versions that the decks ask for."""
    exporter = SlidesExporter()
    found = map(SCRIPT.search, [exporter.reveal_url_prefix + "/", exporter.mathjax_url])
    packages = [f"{match[1]}@{match[2]}" for match in found]
    folder = tmp_path_factory.mktemp("npm")
    options = ["--prefix", folder, "--ignore-scripts", "--no-audit", "--prefer-offline"]
    subprocess.run([npm, "install", *options, *packages], cwd=folder, check=True)
    return folder / "node_modules"


@pytest.fixture
def page(browser, scripts):
    def serve(route):
        match = SCRIPT.search(route.request.url)
        if match and (file := scripts / match[1] / match[3]).is_file():
            route.fulfill(path=file, headers={"Access-Control-Allow-Origin": "*"})
        else:
            route.abort()

    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        context.route(re.compile("^https?:"), serve)
        yield context.new_page()


@pytest.fixture(scope="module")
def decks(scripts, tmp_path_factory):
    folder = tmp_path_factory.mktemp("decks")
    export_slides(folder)
    return folder


def open_deck(page, deck):
    page.goto(deck.as_uri())
    page.wait_for_function("Reveal.isReady() && window.MathJax?.isReady")
    page.evaluate("() => new Promise((done) => MathJax.Hub.Register.StartupHook('End', done))")


def page_through(page, deck):
    """Press the right arrow to the end of a deck, and list what is wrong on the way."""
    faults = []
    page.on("pageerror", lambda error: faults.append(f"script error: {error}"))
    open_deck(page, deck)
    for number in range(1, page.locator("section section").count() + 1):
        assert page.evaluate("Reveal.getSlidePastCount()") == number - 1
        for _ in range(page.locator("section section.present .fragment").count()):
            page.keyboard.press("ArrowRight")
        page.evaluate(SETTLE)
        opening = " ".join(page.evaluate("Reveal.getCurrentSlide().innerText").split())[:60]
        faults += [f"slide {number} ({opening}) {fault}" for fault in page.evaluate(FAULTS)]
        if pictures := os.environ.get("NETSIR_SCREENSHOTS"):
            name = f"{deck.name.split('.')[0]}-slide-{number:02}.png"
            page.screenshot(path=Path(pictures, name), animations="disabled")
        page.keyboard.press("ArrowRight")
    return faults


@pytest.mark.parametrize("lesson", LESSONS)
def test_every_slide_fits_with_its_formulas_typeset(page, decks, lesson):
    faults = page_through(page, decks / f"{lesson}.slides.html")
    assert not faults, "\n".join(faults)


def make_deck(folder, *cells):
    for kind, cell in cells:
        cell.metadata.slideshow = {"slide_type": kind}
    (folder / "notebooks").mkdir()
    notebook = new_notebook(cells=[cell for _, cell in cells])
    nbformat.write(notebook, folder / "notebooks" / "99_sample.ipynb")
    export_slides(folder, course=folder)
    return folder / "99_sample.slides.html"


def test_crowded_wide_misspelt_and_blank_slides_are_caught(page, tmp_path):
    deck = make_deck(
        tmp_path,
        ("slide", new_markdown_cell(r"Fine: $\alpha + \beta$")),
        ("fragment", new_markdown_cell(r"$$\tau = \frac{r}{r + \mu}$$")),
        ("subslide", new_markdown_cell("Crowded\n\n" * 30)),
        ("slide", new_markdown_cell(r"Wide $$\frac{" + "a" * 150 + "}{2}$$")),
        ("slide", new_markdown_cell(r"Misspelt $\alfa$")),
        ("slide", new_markdown_cell(r"Unbalanced $\frac{1$")),
        ("slide", new_code_cell("silent = True")),
    )
    faults = [re.sub(r" \(.*\)| by \d+ px", "", fault) for fault in page_through(page, deck)]
    assert faults == [
        "slide 2 overflows",
        "slide 3 overflows",
        "slide 4 has a formula that is not typeset",
        "slide 5 has a formula that is not typeset",
        "slide 6 is blank",
    ]


def test_a_figure_fills_the_room_that_the_words_leave(page, tmp_path):
    png = io.BytesIO()
    Image.new("RGB", (860, 480), "grey").save(png, "png")
    data = {"image/png": base64.b64encode(png.getvalue()).decode()}
    figure = new_output("display_data", data, metadata={"image/png": {"width": 860}})
    deck = make_deck(
        tmp_path,
        ("slide", new_markdown_cell("## A heading\n\nAnd a line")),
        ("-", new_code_cell(outputs=[figure])),
        ("fragment", new_markdown_cell("What to see")),
    )
    assert page_through(page, deck) == []
    assert page.locator("img").evaluate("img => img.offsetHeight") > 480
