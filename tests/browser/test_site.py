"""The web edition in a browser, with other hosts blocked.

NETSIR_SCREENSHOTS=FOLDER saves a picture of each page, and -k 03_ chooses a lesson.
"""

import functools
import itertools
import json
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup
from in_browser import sketch, wait_for_picture
from in_process import LESSONS, Run
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect
from published_pages import FORMULA_FAULTS, axe_faults, move, open_page, photograph, work

from netsir_lite.classroom import Explorer
from netsir_lite.classroom.exercises.checking import all_exercises
from netsir_lite.classroom.exercises.kinds import Number, Parts
from netsir_lite.classroom.publishing.pages import is_on_page
from netsir_lite.classroom.publishing.site import build_site

pytestmark = pytest.mark.browser

KEY = "netsir-lite-progress"
PHONE = {"width": 390, "height": 800}
UNFOLD = "document.querySelectorAll('details').forEach((fold) => { fold.open = true; })"
SIDEWAYS = """async () => {
    for (let i = 0; i < 4; i += 1) await new Promise(requestAnimationFrame);
    return document.documentElement.scrollWidth - document.documentElement.clientWidth;
}"""
BROKEN_PICTURES = """async () => {
    for (const image of document.images) image.loading = "eager";
    await Promise.allSettled([...document.images].map((image) => image.decode()));
    return [...document.images].filter((image) => !image.naturalWidth).map((image) => image.src);
}"""


def inspect_page(tab, path):
    """What is wrong with a page: wide and light, then on a phone and dark."""
    open_page(tab, path)
    faults = tab.locator("article").evaluate(FORMULA_FAULTS) + tab.evaluate(BROKEN_PICTURES)
    photograph(tab, f"{path.stem}-page", full_page=True)
    for explorer in tab.locator(".explorer").all():
        work(explorer)
    tab.evaluate(UNFOLD)
    faults += axe_faults(tab)
    tab.set_viewport_size(PHONE)
    tab.emulate_media(color_scheme="dark")
    open_page(tab, path)
    faults += tab.evaluate(BROKEN_PICTURES)
    photograph(tab, f"{path.stem}-phone", full_page=True)
    tab.evaluate(UNFOLD)
    if beyond := tab.evaluate(SIDEWAYS):
        faults.append(f"scrolls sideways by {beyond} px")
    return [f"{path.name}: {fault}" for fault in faults + tab.faults]


@pytest.mark.parametrize("lesson", [path.stem for path in LESSONS])
def test_a_lessons_page_is_sound_with_every_explorer_and_exercise_live(tab, published, lesson):
    assert inspect_page(tab, published / "site" / f"{lesson}.html") == []
    cells = nbformat.read(LESSONS[0].with_stem(lesson), 4).cells
    code = [cell for cell in cells if cell.cell_type == "code" and is_on_page(cell)]
    outputs = [output for cell in code if "upload(" not in cell.source for output in cell.outputs]
    explorers = [output for output in outputs if "netsir_lite" in output.get("metadata", {})]
    exercises = [cell for cell in code if "exercise" in cell.metadata.get("tags", [])]
    assert tab.locator(".netsir-explorer").count() == len(explorers)
    assert tab.locator(".exercise .buttons").count() == len(exercises)


def test_the_other_pages_are_sound(tab, published):
    others = {*(published / "site").glob("*.html")}
    others -= {published / "site" / f"{lesson.stem}.html" for lesson in LESSONS}
    assert {"index.html", "notation.html", "search.html"} <= {path.name for path in others}
    faults = []
    for path in sorted(others):
        tab.set_viewport_size({"width": 1280, "height": 720})
        tab.emulate_media(color_scheme="light")
        faults += inspect_page(tab, path)
    assert faults == []


def test_every_link_leads_to_a_file_and_an_anchor_of_the_site(published):
    site = published / "site"
    pages = {path: BeautifulSoup(path.read_bytes(), "html.parser") for path in site.glob("*.html")}
    broken = []
    for path, page in pages.items():
        for tag in page.select("a[href], link[href], [src], [srcset]"):
            link = urlsplit(tag.get("href") or tag.get("src") or tag["srcset"])
            target = site / unquote(link.path) if link.path else path
            if link.scheme:
                continue
            if not target.is_file() or (
                link.fragment and not pages[target].find(id=unquote(link.fragment))
            ):
                broken.append(f"{path.name}: {link.geturl()}")
    assert broken == []


# A small course of our own, for all that need not be tried on every lesson.
def first_exercise(is_wanted):
    return next((name, each) for name, each in all_exercises().items() if is_wanted(each))


NUMBER, number = first_exercise(lambda each: isinstance(each, Number) and each.slips and each.steps)
PARTS, parts = first_exercise(lambda each: isinstance(each, Parts))
CODE, _ = first_exercise(lambda each: each.spec() is None)
SAMPLE = [
    "from netsir_lite.classroom import *\n"
    "def power(a, b):\n"
    "    x = [i / 200 for i in range(201)]\n"
    "    return Chart('x', 'y', xlim=(0, 1), ylim=(0, 1)).line(x, [a * v**b for v in x], 'y')",
    "explore(power, 'Two controls', a=Slider('a', 0.1, 1.0, 0.35, 0.1), b=Choice('b', [1, 2, 3]))",
    "guess = Sketch('Square it.', curve='y', at={'b': 2}, why='It sags.')\n"
    "predict(guess, explore(lambda b: power(1, b), 'A guess', b=Slider('b', 1, 3, 1)))",
    f"answer = ...  # <b>your</b> number\ncheck({NUMBER!r}, answer)",
    f"check({PARTS!r}, ...)",
    f"check({CODE!r}, ...)",
    "check('spared_town', ...)",
]


@pytest.fixture(scope="module")
def sample(chromium, tmp_path_factory):
    course = tmp_path_factory.mktemp("course")
    (course / "notebooks").mkdir()
    words = new_markdown_cell("# Élan\n\n## Powers of $x$\n\nA zeugma.")
    notebook = new_notebook(cells=[words, *map(new_code_cell, SAMPLE)])
    nbformat.write(notebook, course / "notebooks" / "my élan.ipynb")
    build_site(course / "a" / "site", course=course)
    return course / "a" / "site" / "my élan.html"


def shows(explorer, kernels, setting, shape):
    """Whether the page shows the very frame that a kernel draws."""
    answer = kernels.answer({"setting": setting, "shape": shape})
    return explorer.evaluate(
        r"""(explorer, layers) => Object.entries(layers).every(([name, svg]) => {
            const shown = explorer.querySelector(`.netsir-${name}`), drawn = shown.cloneNode();
            drawn.innerHTML = svg;
            return shown.innerHTML.replace(/netsir-\w+-/g, "\ue000") === drawn.innerHTML;
        })""",
        {"marks": answer["frame"]["marks"], "backdrop": answer["backdrop"]["svg"]},
    )


@pytest.mark.parametrize("shape", ["wide", "narrow"])
def test_every_position_of_the_controls_shows_the_kernels_frame(tab, sample, shape):
    run = Run(sample.parents[2] / "notebooks" / "my élan.ipynb")
    kernels = next(value for _, value in run if isinstance(value, Explorer))
    if shape == "narrow":
        tab.set_viewport_size(PHONE)
    open_page(tab, sample)
    explorer = tab.locator(".explorer").first
    assert shows(explorer, kernels, [0.35, 0], shape)
    stops = [0.1, 0.2, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    for (i, a), b in itertools.product(enumerate(stops), range(3)):
        move(explorer.get_by_role("slider"), i)
        move(explorer.get_by_role("combobox"), b)
        explorer.get_by_text(f"a = {a:g}, b = {b + 1}").wait_for()
        assert shows(explorer, kernels, [a, b], shape)


@pytest.mark.parametrize("lesson", [LESSONS[0].stem])
def test_the_first_lessons_frames_are_the_kernels(tab, published, lesson):
    kernels = [value for _, value in Run(LESSONS[0]) if isinstance(value, Explorer)]
    open_page(tab, published / "site" / f"{lesson}.html")
    for explorer, kernel in zip(tab.locator(".explorer").all(), kernels, strict=True):
        work(explorer)
        controls = json.loads(explorer.get_attribute("data-recording"))["spec"]["controls"]
        inputs = explorer.locator(".netsir-control :is(input, select)").all()
        setting = [c["stops"][int(each.input_value())] for c, each in zip(controls, inputs)]
        assert shows(explorer, kernel, setting, "wide")


def test_a_sketch_gets_its_reply_and_curves_can_be_pinned_and_read(tab, sample):
    open_page(tab, sample)
    explorer = tab.locator(".explorer").last
    sketch(explorer, [0.85] * 8)
    explorer.get_by_role("button", name="Check my sketch").click()
    expect(explorer.locator(".netsir-reply")).to_contain_text("It sags.")
    explorer.get_by_role("button", name="Pin", exact=True).click()
    explorer.get_by_role("img").hover()
    expect(explorer.locator(".netsir-readout")).to_contain_text("y, pinned")


def answer(tab, name, *typed):
    form = tab.locator(f"form[data-exercise={name}]")
    for field, text in zip(form.locator("input, select").all(), typed, strict=True):
        is_menu = field.evaluate("field => field.matches('select')")
        field.select_option(text) if is_menu else field.fill(text)
    form.get_by_role("button", name="Check").click()
    verdict = form.get_by_role("status")
    return verdict.get_attribute("data-status"), verdict.evaluate("v => v.lastChild.data.slice(1)")


def right(part):
    return str(part.answer() if isinstance(part, Number) else part.answer)


def test_the_forms_give_the_notebooks_verdicts_and_hints(tab, sample):
    open_page(tab, sample)
    for typed in "", "<i>x</i>", "1 or 2", str(number.slips[0][0]), "-98765", right(number):
        assert answer(tab, NUMBER, typed) == number.judge(typed)
    for typed in "power law", "Poisson":
        assert answer(tab, "spared_town", typed) == all_exercises()["spared_town"].judge(typed)
    assert answer(tab, PARTS, *map(right, parts.parts.values())) == ("right", parts.why)
    expect(tab.get_by_label("<b>your</b> number")).to_be_visible()
    form = tab.locator(f"form[data-exercise={NUMBER}]")
    for given, step in enumerate(number.steps, 1):
        form.get_by_role("button", name="hint").click()
        assert form.locator(".hints p").all_inner_texts()[given - 1 :] == [
            f"Hint {given} of {len(number.steps)}. {step}"
        ]
    tab.emulate_media(color_scheme="dark")
    tab.set_viewport_size(PHONE)
    tab.evaluate(UNFOLD)
    tab.evaluate("Promise.all(document.getAnimations().map((each) => each.finished))")
    assert tab.faults + axe_faults(tab) == []


def test_progress_is_kept_shown_in_the_contents_and_cleared(tab, sample):
    open_page(tab, sample)
    answer(tab, "spared_town", "power law")
    answer(tab, NUMBER, right(number))
    tab.get_by_label("I have done it in the notebook").check()
    assert json.loads(tab.evaluate(f"localStorage['{KEY}']")) == {
        "version": 1,
        "done": [NUMBER, CODE],
    }
    open_page(tab, sample.with_name("index.html"))
    expect(tab.locator(".lessons")).to_contain_text("2 of 4 done")
    tab.once("dialog", lambda dialog: dialog.accept())
    tab.get_by_role("button", name="Clear my progress").click()
    expect(tab.locator(".tally")).to_have_count(0)
    assert tab.evaluate(f"localStorage['{KEY}']") is None


@pytest.mark.parametrize(
    "before, after",
    [
        (f"localStorage['{KEY}'] = '{{damaged'", '{"version":1,"done":["spared_town"]}'),
        (f"localStorage['{KEY}'] = '{{\"version\":2}}'", '{"version":2}'),
        ("Storage.prototype.setItem = () => { throw new Error('full'); }", None),
        ("Object.defineProperty(window, 'localStorage', {get() { throw new Error(); }})", None),
    ],
    ids=["damaged", "later", "full", "refused"],
)
def test_exercises_work_whatever_the_state_of_storage(tab, sample, before, after):
    tab.add_init_script(before)
    open_page(tab, sample)
    assert answer(tab, "spared_town", "Poisson")[0] == "right"
    expect(tab.locator(".sidebar-tree")).to_contain_text("1 of 4 done")
    assert (tab.evaluate(f"localStorage.getItem('{KEY}')"), tab.faults) == (after, [])


def test_search_works_from_disk(tab, sample):
    open_page(tab, sample.with_name("index.html"))
    tab.get_by_placeholder("Search").fill("zeugma")
    tab.keyboard.press("Enter")
    tab.locator("#search-results").get_by_role("link", name="Élan").click()
    expect(tab.get_by_role("heading", level=1)).to_contain_text("Élan")
    assert tab.faults == []


def test_under_a_sub_path_frames_load_when_wanted_and_a_lost_one_is_told(tab, sample):
    handler = functools.partial(SimpleHTTPRequestHandler, directory=sample.parents[2])
    asked = []
    tab.on("request", lambda request: asked.append(request.url))
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            open_page(tab, f"http://127.0.0.1:{server.server_port}/a/site/{sample.name}")
            assert sum("/pictures/" in address for address in asked) == 2  # the first frames
            assert tab.faults == []
            explorer = tab.locator(".explorer").first
            tab.route("**/pictures/*", lambda route: route.abort())
            move(explorer.get_by_role("slider"), 10)
            expect(explorer).to_contain_text("could not be loaded")
            tab.unroute("**/pictures/*")
            wait_for_picture(explorer, lambda: move(explorer.get_by_role("slider"), 9))
            expect(explorer).not_to_contain_text("could not be loaded")
        finally:
            server.shutdown()
