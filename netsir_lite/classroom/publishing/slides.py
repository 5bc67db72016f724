"""Turn the lessons, with their stored outputs, into reveal.js slide decks."""

from collections.abc import Collection
from copy import copy
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
from bs4 import BeautifulSoup
from nbconvert import SlidesExporter

from ..course import COURSE
from .handout import LESSONS, Report, course_files, write_files

_TEMPLATE = Path(__file__).with_name("slides.html.j2")


def export_slides(folder: Path, *, course: Path = COURSE) -> Report:
    """Write one deck for each lesson. A deck that somebody has changed is kept."""
    lessons = [course / name for name in course_files(course) if Path(name).match(LESSONS)]
    names = {lesson.name for lesson in lessons}
    exporter = SlidesExporter(
        template_file=_TEMPLATE.name,
        extra_template_paths=[str(_TEMPLATE.parent)],
        exclude_input=True,
        exclude_input_prompt=True,
        exclude_output_prompt=True,
        exclude_anchor_links=True,
        embed_images=True,
        reveal_theme="white",
    )
    decks = {_deck_name(lesson.name): _deck(lesson, exporter, names) for lesson in lessons}
    return write_files(folder, decks)


def _deck_name(lesson: str) -> str:
    return lesson.removesuffix(".ipynb") + ".slides.html"


def _deck(lesson: Path, exporter: SlidesExporter, lessons: Collection[str]) -> bytes:
    notebook = nbformat.read(lesson, as_version=4)
    notebook.metadata.pop("widgets", None)  # a deck has no kernel: show the stills
    resources = {"metadata": {"name": lesson.stem, "path": str(lesson.parent)}}
    page = BeautifulSoup(exporter.from_notebook_node(notebook, resources)[0], "html.parser")
    if page.title and page.h1:
        page.title.string = page.h1.get_text()
    _repeat_headings(page)
    _relink(page, lessons)
    return str(page).encode()


def _repeat_headings(page: BeautifulSoup) -> None:
    """Put the latest heading above each slide that has none, such as a figure on its own."""
    latest = None
    for slide in page.select("section section"):
        if headings := slide.select(":is(h1, h2, h3):not(aside *)"):
            latest = headings[-1]
        elif latest:
            header = page.new_tag("header")
            header.extend([copy(part) for part in latest.contents])
            slide.insert(0, header)


def _relink(page: BeautifulSoup, lessons: Collection[str]) -> None:
    for link in page.select("a[href]"):
        target = urlsplit(str(link["href"]))
        if target.scheme or target.netloc:
            continue
        name = unquote(target.path).removeprefix("./")
        if name in lessons:
            link["href"] = _deck_name(name)
        else:
            link.unwrap()  # the manual and the data do not travel with the decks
