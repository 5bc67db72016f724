"""The notebooks as stored, and the manual: their form and their links."""

import ast
import re
import shutil
from urllib.parse import unquote

import nbformat
import pytest
import refresh
from in_process import ALL_NOTEBOOKS, LESSONS, NOTEBOOKS

from netsir_lite.classroom.exercises.checking import all_exercises

ROOT = NOTEBOOKS.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), ROOT / "data/README.md"]


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: str(path.relative_to(ROOT)))


def cells(path, kind=None, tag=None):
    return [
        cell
        for cell in nbformat.read(path, as_version=4).cells
        if kind in (None, cell.cell_type) and tag in (None, *cell.metadata.get("tags", []))
    ]


def outputs(path):
    return [output for cell in cells(path, "code") for output in cell.outputs]


def prose(path):
    if path.suffix == ".md":
        return path.read_text(encoding="utf-8")
    return "\n\n".join(cell.source for cell in cells(path, "markdown"))


def test_the_course_has_lessons_00_to_10():
    assert [int(path.name[:2]) for path in LESSONS] == list(range(11))


@each(ALL_NOTEBOOKS)
def test_a_notebook_is_stored_run_and_small_with_stills_for_widgets(path):
    nbformat.validate(nbformat.read(path, as_version=4))
    assert path.stat().st_size < 1_000_000
    counts = [cell.execution_count for cell in cells(path, "code")]
    assert counts == list(range(1, len(counts) + 1))
    assert "jupyter.widget" not in path.read_text(encoding="utf-8")
    assert not [out for out in outputs(path) if "ename" in out or out.get("name") == "stderr"]
    pictures = [out for out in outputs(path) if "image/png" in out.get("data", {})]
    assert len(pictures) >= 2
    assert all(len(picture.metadata["image/png"]["alt"].split()) >= 4 for picture in pictures)


@each(ALL_NOTEBOOKS)
def test_no_cell_is_hidden_from_nbval(path):
    assert "nbval" not in path.read_text(encoding="utf-8").lower()


@each(LESSONS)
def test_a_lesson_prints_numbers_for_nbval_to_guard(path):
    assert any(re.search(r"\d", out.get("text", "")) for out in outputs(path))


@each(LESSONS)
def test_every_cell_has_its_place_in_the_slides(path):
    kinds = [cell.metadata.slideshow.slide_type for cell in cells(path)]
    assert kinds[0] == "slide"
    assert set(kinds) <= {"slide", "subslide", "fragment", "-", "notes", "skip"}
    assert "notes" in kinds


@each(LESSONS)
def test_a_lesson_has_its_exercises_with_collapsed_solutions(path):
    solutions = cells(path, tag="solution")
    assert len(solutions) == len(cells(path, tag="exercise")) >= (1 if path == LESSONS[0] else 3)
    for cell in solutions:
        assert cell.source.startswith("# Solution\n")
        assert cell.metadata.jupyter.source_hidden


@each(LESSONS)
def test_no_cell_needs_a_name_that_an_exercise_or_solution_binds(path):
    def names(cell, context):
        nodes = list(ast.walk(ast.parse(cell.source)))
        found = {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, context)}
        if context is ast.Store:
            found |= {n.name for n in nodes if isinstance(n, ast.FunctionDef)}
            found |= {n.arg for n in nodes if isinstance(n, ast.arg)}
        return found

    def top_level(cell):
        body = ast.parse(cell.source).body
        assigned = [t for line in body if isinstance(line, ast.Assign) for t in line.targets]
        found = {n.id for target in assigned for n in ast.walk(target) if isinstance(n, ast.Name)}
        return found | {line.name for line in body if isinstance(line, ast.FunctionDef)}

    learners = set()
    for cell in cells(path, "code"):
        if {"exercise", "solution"} & set(cell.metadata.get("tags", [])):
            learners |= top_level(cell)
        else:
            assert not learners & (names(cell, ast.Load) - names(cell, ast.Store)), cell.source
            learners -= top_level(cell)


def test_every_exercise_is_set_exactly_once():
    sources = [cell.source for path in LESSONS for cell in cells(path, tag="exercise")]
    names = [re.search(r'check\(\s*"([^"]+)"', source)[1] for source in sources]
    assert sorted(names) == sorted(all_exercises())


@each(LESSONS)
def test_a_lesson_ends_with_links_to_its_neighbours(path):
    i = LESSONS.index(path)
    for neighbour in LESSONS[max(i - 1, 0) : i] + LESSONS[i + 1 : i + 2]:
        assert f"({neighbour.name})" in cells(path)[-1].source


@each([*ALL_NOTEBOOKS, *PAGES])
def test_every_local_link_leads_somewhere(path):
    text = re.sub(r"```.*?```|`[^`]*`|\$[^$]*\$", "", prose(path), flags=re.DOTALL)
    for link in re.findall(r'(?:\]\(|\]: |src=")(?!https?:)([^)"\s]+)', text):
        name, _, anchor = unquote(link).partition("#")
        target = path.parent / name if name else path
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", prose(target), re.MULTILINE)
            slugs = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
            assert anchor.lower() in slugs, link


def test_a_second_refresh_changes_nothing(tmp_path, capsys):
    copy = tmp_path / LESSONS[0].name
    shutil.copy(LESSONS[0], copy)
    notebook = nbformat.read(copy, as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = []
    nbformat.write(notebook, copy)

    refresh.main([copy, copy])
    assert re.findall(r": (\w+)", capsys.readouterr().out) == ["refreshed", "unchanged"]
    assert [list(out.get("data", [])) for out in outputs(copy)] == [
        list(out.get("data", [])) for out in outputs(LESSONS[0])
    ]
