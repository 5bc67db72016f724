"""Each notebook is run once, and then its explorers, figures and exercises are put to the test."""

import io
import itertools
from types import SimpleNamespace

import numpy as np
import pytest
from in_process import ALL_NOTEBOOKS, Run, stops
from matplotlib.text import Text
from PIL import Image

from netsir_lite import classroom
from netsir_lite.classroom import Explorer
from netsir_lite.classroom.charts.rendering import Canvas
from netsir_lite.classroom.exercises.checking import all_exercises


def pixels(png):
    return Image.open(io.BytesIO(png)).tobytes()


def faults(canvas, charts):
    """Words that are cut off or that collide, and curves that leave their axes."""
    figure, found = canvas.figure, []
    texts = [*figure.texts, *figure.legends]
    for ax, chart in zip(figure.axes, charts):
        if chart.bare:
            continue
        texts += [ax.xaxis.label, ax.yaxis.label]
        (left, right), (low, high) = ax.get_xlim(), ax.get_ylim()
        for x, y in chart.points:
            shown = y[(x >= left) & (x <= right) & np.isfinite(y)]
            # Zero lies infinitely far down a logarithmic axis, so only its top can be kept.
            if (shown > high).any() or (not chart.logy and (shown < low).any()):
                found.append(f"a curve leaves the axes of {chart!r}")
    texts = [text for text in texts if not isinstance(text, Text) or text.get_text()]
    boxes = [(text, text.get_window_extent()) for text in texts]
    for text, box in boxes:
        if not (figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max)):
            found.append(f"{text} is cut off")
    for (one, a), (other, b) in itertools.combinations(boxes, 2):
        if a.padded(-2).overlaps(b.padded(-2)):
            found.append(f"{one} collides with {other}")
    return found


@pytest.fixture(scope="module", params=ALL_NOTEBOOKS, ids=lambda path: path.stem)
def notebook(request):
    """The notebook after Run All, with a record of every check and every frame's faults."""
    seen = SimpleNamespace(path=request.param, explorers=[], cells=[], faults=[])
    verdicts, draw = [], Canvas.png

    def check(name, answer, **_):
        verdicts.append((name, all_exercises()[name].judge(answer).status))

    def png(canvas, charts, *args, **kwargs):
        picture = draw(canvas, charts, *args, **kwargs)
        seen.faults += faults(canvas, charts)
        return picture

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(classroom, "check", check)
        patch.setattr(Canvas, "png", png)
        run, before = Run(request.param), {}
        for cell, value in run:
            if isinstance(value, Explorer):
                seen.explorers.append((value, pixels(value.image.value)))
            bound = {k for k, v in run.names.items() if k not in before or before[k] is not v}
            seen.cells.append((cell.metadata.get("tags", []), verdicts[:], bound))
            before = dict(run.names)
            verdicts.clear()
        seen.faults_as_stored = seen.faults[:]
        yield seen


def test_no_stored_figure_is_clipped(notebook):
    assert notebook.faults_as_stored == []


def test_every_explorer_is_still_right_after_run_all(notebook):
    assert notebook.explorers
    for explorer, first_picture in notebook.explorers:
        explorer.reset()
        assert explorer.error == ""
        assert pixels(explorer.image.value) == first_picture, explorer.description


def test_every_control_changes_the_chart_and_works_at_both_ends(notebook):
    notebook.faults.clear()
    for explorer, _ in notebook.explorers:
        for name, control in explorer.controls.items():
            explorer.reset()
            pictures = set()
            for value in [control.value, *stops(control)]:
                control.value = value
                assert explorer.error == "", f"{explorer.description} at {name} = {value}"
                # The caption always changes, so look only above it.
                picture = Image.open(io.BytesIO(explorer.image.value))
                pictures.add(picture.crop((0, 0, picture.width, 0.8 * picture.height)).tobytes())
            assert len(pictures) > 1, f"{name} does nothing in {explorer.description}"
    assert notebook.faults == []


def test_every_explorer_works_with_its_controls_at_their_ends_together(notebook):
    notebook.faults.clear()
    for explorer, _ in notebook.explorers:
        controls = explorer.controls.values()
        ends = [[stops(control)[0], stops(control)[-1]] for control in controls]
        for corner in itertools.product(*ends):
            for control, value in zip(controls, corner):
                control.value = value
            assert explorer.error == "", f"{explorer.description} at {corner}"
    assert notebook.faults == []


def test_each_exercise_starts_untried_and_its_solution_passes(notebook):
    for (tags, verdicts, _), (next_tags, next_verdicts, bound) in itertools.pairwise(
        notebook.cells
    ):
        assert ("exercise" in tags) == ("solution" in next_tags)
        if "exercise" in tags:
            [(name, status)] = verdicts
            assert status == "untried", name
            assert next_verdicts == [(name, "right")]
            assert all(each.startswith("solution") for each in bound), bound
