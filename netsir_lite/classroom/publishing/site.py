"""The web edition: the notebooks as static pages that need no Python and no other host."""

import json
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

import nbformat
from bs4 import BeautifulSoup, Tag
from nbformat import NotebookNode

from ..course import COURSE
from .assets import MATHJAX, classic_script, filled, packaged, styles
from .book import bind, plain
from .folders import replace_site, require_ours
from .links import Links
from .outputs import Outputs
from .pages import is_on_page, page_body
from .prose import parsed, prose
from .running import Notebooks, read_notebook, run_notebooks, tags

SHAPES = ("wide", "narrow")
REFERENCE = ("docs/glossary.md", "docs/notation.md")
_NO_LESSONS = (".*", "*-Copy[0-9]*", "[Uu]ntitled*", "projector.ipynb")
_MATHJAX_PARTS = (
    *("startup.js", "core.js", "a11y/assistive-mml.js"),
    *("input/tex.js", "input/tex/extensions/*.js", "output/chtml.js", "output/chtml/**/*.*"),
)


def build_site(folder: Path, *, course: Path = COURSE, solutions: bool = True) -> None:
    require_ours(folder)
    lessons = read_lessons(course, solutions)
    run_notebooks(lessons, SHAPES, is_on_page)
    write_site(folder, lessons, course, solutions)


def read_lessons(course: Path, solutions: bool = True) -> Notebooks:
    paths = sorted((course.resolve() / "notebooks").glob("*.ipynb"))
    lessons = {p: _read(p, solutions) for p in paths if not any(map(p.match, _NO_LESSONS))}
    if not lessons:
        raise ValueError(f"{course / 'notebooks'} holds no notebook.")
    return lessons


def write_site(folder: Path, lessons: Notebooks, course: Path, solutions: bool = True) -> None:
    links = Links(course.resolve())
    names = [links.page(path) for path in lessons]
    reference = [links.page(p) for name in REFERENCE if (p := links.course / name).is_file()]
    files = dict(_static_files())
    bodies = _bodies(lessons, links, files)
    manual = [name for name in bodies if name not in names + reference]

    files |= {name: _download(path, solutions) for path, name in links.files.items()}
    forms = {name: bodies[name].select("form[data-exercise]") for name in names}
    exercises = {name: [form["data-exercise"] for form in forms[name]] for name in names}
    files["_static/exercises.js"] = f"window.netsirExercises = {json.dumps(exercises)};\n".encode()
    entries = [_entry(name, bodies[name]) for name in names + reference]
    pages = {name: str(body) for name, body in bodies.items()}
    pages["index"] = filled("index.html.j2", entries=entries)
    files |= bind(pages, {"Lessons": names, "Reference": reference, "Manual": manual})
    replace_site(folder, files)

    for link in dict.fromkeys(links.broken):
        print(f"Left as words: {link}, which is no file of the course")
    size = sum(map(len, files.values())) / 1e6
    print(f"Wrote {len(pages)} pages, {size:.0f} MB in all. Open {folder / 'index.html'}")


def _bodies(lessons: Notebooks, links: Links, files: dict[str, bytes]) -> dict[str, BeautifulSoup]:
    """Every page, until none links to one that is missing. Their pictures go into `files`."""

    def store(name: str, content: bytes) -> str:
        files[f"pictures/{name}"] = content
        return f"pictures/{name}"

    bodies: dict[str, BeautifulSoup] = {}
    while path := next((path for path, name in links.pages.items() if name not in bodies), None):
        if path in lessons:
            link = f'<a href="{links.file(path)}" download>'
            body = page_body(lessons[path], Outputs(store, f"{link}the notebook</a>"))
            body += f'<p class="download">{link}Download this lesson as a notebook</a></p>'
        else:
            try:
                body = prose(path.read_text(encoding="utf-8-sig"))
            except UnicodeDecodeError:
                raise ValueError(f"{path} cannot be read. Save it as UTF-8.") from None
        bodies[links.page(path)] = _page(body, path, links)
    return bodies


def _download(path: Path, solutions: bool) -> bytes:
    if solutions or path.suffix != ".ipynb":
        return path.read_bytes()
    return nbformat.writes(_read(path, solutions)).encode()


def _read(path: Path, solutions: bool) -> NotebookNode:
    notebook = read_notebook(path)
    notebook.cells = [cell for cell in notebook.cells if solutions or "solution" not in tags(cell)]
    return notebook


def _page(markup: str, source: Path, links: Links) -> BeautifulSoup:
    body = parsed(markup)
    title = body.find("h1", recursive=False) or parsed(f"<h1>{escape(source.stem)}</h1>")
    body.insert(0, title.extract())
    links.mend(body, source)
    for table in body.select("table"):
        table.wrap(body.new_tag("div", attrs={"class": "scrolls"}))
    return body


def _entry(name: str, body: BeautifulSoup) -> dict[str, Any]:
    """A line of the contents. A lesson opens with its question, which ends in bold."""
    assert body.h1
    number, _, title = plain(body.h1).rpartition(" · ")
    bold = body.select_one("h1 + p > strong")
    question = [*reversed([*bold.previous_siblings]), *bold.contents] if bold else []
    return {
        "address": f"{quote(name)}.html",
        "number": number,
        "title": title,
        "question": "".join(
            part.decode() if isinstance(part, Tag) else escape(str(part)) for part in question
        ),
    }


def _static_files() -> Iterator[tuple[str, bytes]]:
    yield ".nojekyll", b""  # or GitHub Pages would leave out _static
    yield "_static/site.js", classic_script("site.js").encode()
    yield "_static/site.css", styles("site.css").encode()
    mathjax = packaged(*MATHJAX)
    for path in (path for pattern in _MATHJAX_PARTS for path in mathjax.glob(pattern)):
        yield f"_static/mathjax/{path.relative_to(mathjax).as_posix()}", path.read_bytes()
