"""The notebooks as stored, and the manual: their form and their links."""

import ast
import re
from urllib.parse import unquote

import nbformat
import pytest
import records
import refresh
from in_process import ALL_NOTEBOOKS, LESSONS, NOTEBOOKS, Run
from lesson import texts_module
from pictures import record

from netsir_lite.classroom.exercises.checking import all_exercises, gathered
from netsir_lite.classroom.exercises.predictions import Sketch, all_predictions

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


def named_in(path, function, tag=None):
    """The name that each call of this function is given."""
    code = "\n".join(cell.source for cell in cells(path, "code", tag))
    return re.findall(rf'\b{function}\(\s*"([^"]+)"', code)


def test_the_lessons_are_numbered_from_00_without_a_gap():
    assert [int(path.name[:2]) for path in LESSONS] == list(range(max(len(LESSONS), 1)))


def test_every_notebook_has_a_record_of_its_pictures_and_no_record_is_left_over():
    kept = records.path_for(LESSONS[0]).parent.glob("*.json")
    assert {path.stem for path in kept} == {path.stem for path in ALL_NOTEBOOKS}


@each(ALL_NOTEBOOKS)
def test_the_stored_pictures_are_those_that_were_recorded(path):
    recorded = {cell: picture["png"] for cell, picture in records.read(path).items()}
    stored = records.stored_pngs(nbformat.read(path, as_version=4))
    assert stored == recorded, f"run tools/refresh.py notebooks/{path.name}"


@each(LESSONS)
def test_a_lesson_has_tests_of_its_claims(path):
    assert (ROOT / f"tests/lessons/test_{path.name[:2]}_claims.py").exists()


@each(ALL_NOTEBOOKS)
def test_a_cell_that_only_draws_is_folded_and_starts_with_a_comment(path):
    for cell in cells(path, tag="draws"):
        assert cell.source.startswith("# "), cell.source
        assert cell.metadata.get("jupyter", {}).get("source_hidden"), cell.source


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


def test_every_exercise_is_set_exactly_once_and_no_retired_one_is():
    names = [name for path in LESSONS for name in named_in(path, "check", "exercise")]
    assert sorted(names) == sorted(all_exercises())
    assert not set(names) & set(gathered("RETIRED"))


@each(LESSONS[1:])
def test_every_exercise_has_hints_in_steps(path):
    names = named_in(path, "check", "exercise")
    assert [name for name in names if len(all_exercises()[name].steps) < 2] == []


def test_every_prediction_is_asked_in_exactly_one_lesson():
    names = [name for path in LESSONS for name in named_in(path, "predict")]
    assert sorted(names) == sorted(all_predictions())


def test_no_two_lessons_use_one_name():
    modules = [texts_module(path) for path in LESSONS]
    for tables in ["EXERCISES", "RETIRED"], ["PREDICTIONS"], ["MYSTERIES"]:
        names = [name for m in modules for table in tables for name in getattr(m, table, {})]
        assert [name for name in names if names.count(name) > 1] == []


@each(LESSONS)
def test_a_lesson_asks_for_a_sketch_and_has_no_prompt_that_takes_no_answer(path):
    assert any(isinstance(all_predictions()[name], Sketch) for name in named_in(path, "predict"))
    # Lesson 00 lists "Predict first" among the ways of the course.
    assert re.findall(r"(?m)(?:^[#> ]*|\*\*)Predict\b(?! first\.\*\* Many).*", prose(path)) == []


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


def test_refresh_names_a_changed_picture_and_a_second_one_changes_nothing(tmp_path, capsys):
    path = tmp_path / "notebooks/00_tiny.ipynb"
    path.parent.mkdir()
    source = """from netsir_lite.classroom import Chart, explore
explore(lambda a: Chart(ylim=(0, 9)).line([0, 1], [0, a + 1], "up"), "A ramp.", a=(0, 3))"""
    cell = nbformat.v4.new_code_cell(source, id="ramp")
    nbformat.write(nbformat.v4.new_notebook(cells=[cell]), path)
    [(_, explorer)] = Run(path)
    records.write(path, {"ramp": record(explorer)})

    path.write_text(path.read_text().replace("a + 1", "a + 2"))
    refresh.main([path])
    said = capsys.readouterr().out
    assert said.startswith('00_tiny.ipynb: refreshed\n  cell ramp, "A ramp."\n')
    assert "default, chart 1, mark 1 (up), y: was 1, is 2" in said
    assert [sorted(out.data) for out in outputs(path)] == [["image/png", "text/plain"]]

    accepted = records.path_for(path).read_bytes()
    refresh.main([path])
    assert capsys.readouterr().out == "00_tiny.ipynb: unchanged\n"
    assert records.path_for(path).read_bytes() == accepted
