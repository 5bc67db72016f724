"""What a picture draws, as a few words and numbers that do not depend on its pixels."""

import hashlib
import itertools
import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import Collection, LineCollection, PathCollection, QuadMesh
from matplotlib.colors import to_hex, to_rgba_array
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch, Patch, PathPatch, Polygon
from matplotlib.text import Annotation, Text

from netsir_lite.classroom import Chart, Explorer, Upload
from netsir_lite.classroom.charts.backdrop import Backdrop, Scale
from netsir_lite.classroom.charts.stills import Still

Record = dict[str, Any]
KINDS = "images", "collections", "patches", "lines", "texts", "artists", "tables"
IN_FULL = 48  # a longer list of numbers is kept as its extremes and the means of some stretches
STRETCHES = 16


def frames(value: object) -> dict[str, tuple[list[Chart], str]]:
    """The charts and caption of each frame to guard. A value that is no picture has none."""
    if isinstance(value, Chart):
        return {"still": ([value], "")}
    if isinstance(value, Still):
        return {"still": (value.charts, value.caption)}
    if isinstance(value, Upload) and value.comparison:
        return frames(value.picture)
    if not isinstance(value, Explorer):
        return {}
    start = value.setting_with({})
    views = {"default": (start, False)}
    if value.question:
        views = {"asking": (start, True), "truth": (value.setting_with(value.question.at), False)}
    if value.controls:  # on day 0, say, the default frame shows next to nothing
        views["moved"] = [_elsewhere(*each) for each in zip(value.controls.values(), start)], False
    return {
        name: (value.charts_at(setting, veiled), value.caption_at(setting))
        for name, (setting, veiled) in views.items()
    }


def _elsewhere(control: Any, default: float) -> float:
    """A stop about a third of the way along a control, but not its default."""
    if hasattr(control, "options"):
        low, step, count = 0, 1, len(control.options) - 1
    else:
        low, step = control.min, control.step
        count = round((control.max - low) / step)
    places = (round(low + step * round(count * share), 10) for share in (1 / 3, 2 / 3, 1, 0))
    return next((place for place in places if place != default), default)


def record(value: object) -> Record | None:
    drawn = {
        name: {"caption": " ".join(caption.split())}
        | {f"chart {i}": chart_record(chart) for i, chart in enumerate(charts, 1)}
        for name, (charts, caption) in frames(value).items()
    }
    return {"description": repr(value)} | drawn if drawn else None


def chart_record(chart: Chart) -> Record:
    """Run the chart's painters on spare axes, and read back what they leave there."""
    backdrop = Backdrop.of(chart)
    ax = Figure().add_axes((0, 0, 1, 1))
    ax.set(xscale="log" if chart.logx else "linear", yscale="log" if chart.logy else "linear")
    ax.set(xlim=backdrop.x.limits, ylim=backdrop.y.limits)
    # Where people stand is up to an optimiser, so keep only which marks share a place.
    has_people = chart.bare and any(len(each.notes) for each in chart.series)
    places: dict[tuple[float, ...], int] = {}
    marks = []
    for look, group in itertools.groupby(_marks(chart, ax), key=lambda mark: mark[0]):
        points = np.concatenate([points for _, points in group])
        mark = look | {"points": len(points)}
        if has_people:
            who = [places.setdefault(tuple(point), len(places)) for point in points.round(9)]
            mark["who"] = digest(str(who))
        else:
            mark |= {"x": _numbers(points[:, 0], backdrop.x)}
            mark |= {"y": _numbers(points[:, 1], backdrop.y)}
            if len(points) > IN_FULL:
                mark["detail"] = " ".join(map(_detail, points.T, (backdrop.x, backdrop.y)))
        marks.append(mark)
    return {
        "title": chart.title,
        "note": chart.note,
        "x axis": _axis(backdrop.x),
        "y axis": _axis(backdrop.y),
        "legend": [f"{key.label}: {key.kind} {key.style.colour}" for key in backdrop.keys],
        "marks": marks,
    }


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:10]


def _axis(scale: Scale) -> Record:
    limits = _numbers(np.array(scale.limits, dtype=float), scale)
    return {"label": scale.label, "limits": limits, "log": scale.log}


def _marks(chart: Chart, ax: Axes) -> Iterator[tuple[Record, Any]]:
    for paint in chart.painters:
        paint(ax)
        for artist in [each for kind in KINDS for each in getattr(ax, kind)]:
            look, points = _read(artist, ax)
            artist.remove()
            if artist.get_visible():
                look = {"name": chart.names.get(paint, "")} | look
                yield {k: v for k, v in look.items() if v}, np.reshape(points, (-1, 2))


def _read(artist: Any, ax: Axes) -> tuple[Record, Any]:
    """An artist's look, and its points in the units of the axes."""

    def as_data(points: Any, transform: Any) -> Any:
        points = np.ma.filled(np.ma.asarray(points, dtype=float), np.nan).reshape(-1, 2)
        return points if transform is ax.transData else (transform - ax.transData).transform(points)

    if isinstance(artist, Text):
        look = {"kind": "text", "words": artist.get_text(), "colour": _colours(artist.get_color())}
        if isinstance(artist, Annotation):
            return look, np.array([artist.xy, artist.xyann], dtype=float)
        return look, as_data(artist.get_position(), artist.get_transform())
    if isinstance(artist, Line2D):
        styles = (artist.get_linestyle(), artist.get_marker())
        kind = " ".join(["line", *(str(style) for style in styles if style != "None")])
        look = {"kind": kind, "colour": _colours(artist.get_color())}
        look |= {"hollow": "yes" if _colours(artist.get_markerfacecolor()) == "" else ""}
        return look, as_data(artist.get_xydata(), artist.get_transform())
    if isinstance(artist, Collection | Patch):
        look = {"colour": _colours(artist.get_facecolor())}
        look |= {"edge": _colours(artist.get_edgecolor())}
    if isinstance(artist, PathCollection):
        look |= {"kind": "scatter", "sizes": f"{np.sum(artist.get_sizes()):.4g}"}
        if (shades := artist.get_array()) is not None:
            look |= {"shades": _shades(shades)}
        return look, as_data(artist.get_offsets(), artist.get_offset_transform())
    if isinstance(artist, QuadMesh):
        look |= {"kind": "mesh", "shades": _shades(artist.get_array())}
        return look, as_data(artist.get_coordinates(), artist.get_transform())
    if isinstance(artist, Collection):
        look |= {"kind": "segments" if isinstance(artist, LineCollection) else "areas"}
        points = [np.empty((0, 2)), *(np.asarray(path.vertices) for path in artist.get_paths())]
        return look, as_data(np.concatenate(points), artist.get_transform())
    if isinstance(artist, FancyArrowPatch):
        artist.set_arrowstyle("-")  # its head and the gaps at its ends are sized in points
        vars(artist).update(shrinkA=0, shrinkB=0)
        return look | {"kind": "arrow"}, np.asarray(artist.get_path().vertices)[[0, -1]]
    if isinstance(artist, Patch):
        outline = artist.get_patch_transform().transform_path(artist.get_path())
        is_free = isinstance(artist, Polygon | PathPatch)
        corners = outline.vertices if is_free else outline.get_extents()
        return look | {"kind": "patch"}, as_data(np.array(corners), artist.get_data_transform())
    if artist in ax.images:
        look = {"kind": "image", "shades": _shades(artist.get_array())}
        return look, np.reshape(artist.get_extent(), (2, 2)).T
    raise TypeError(f"tools/pictures.py cannot record a {type(artist).__name__}: add it to _read.")


def _colours(colours: Any) -> str:
    names = [to_hex(tuple(colour)) for colour in to_rgba_array(colours) if colour[3]]
    return "".join(names[:1]) if len(set(names)) < 2 else f"several ({digest(str(names))})"


def _shades(values: Any) -> str:
    """Numbers that are shown as colours, on a scale from 0 to 1."""
    values = np.ma.filled(np.ma.asarray(values, dtype=float), np.nan).ravel()
    top = np.abs(values[np.isfinite(values)]).max(initial=0) or 1
    return _numbers(values / top, Scale("", (0, 1), False))


def _on_axis(values: Any, scale: Scale) -> tuple[Any, float, float]:
    """Values as the axis spaces them, clipped if far outside it, with its start and length."""
    low, high = sorted(np.log10(scale.limits) if scale.log else scale.limits)
    span = high - low
    if scale.log:
        values = np.log10(np.maximum(values, 1e-300))
    return np.clip(values, low - (0.1 if scale.log else 1) * span, high + span), low, span


def _numbers(values: Any, scale: Scale) -> str:
    """Rounded to a ten-thousandth of the axis or finer."""
    values, low, span = _on_axis(values, scale)
    if len(values) > IN_FULL:
        values = np.nan_to_num(values, nan=low - span)
        means = [part.mean() for part in np.array_split(values, STRETCHES)]
        values = np.array([values.min(), *means, values.max()])
    if scale.log:
        return " ".join(f"{10**value:.6g}" for value in values)
    return " ".join(f"{x + 0:.12g}" for x in values.round(4 - math.floor(math.log10(span))))


def _detail(values: Any, scale: Scale) -> str:
    """Two sums with scrambled weights. They move with any one point, where a mean hardly would."""
    values, low, span = _on_axis(values, scale)
    turns = np.arange(len(values)) ** 2 % 1009 * 2.0
    total = np.nan_to_num((values - low) / span) @ np.exp(1j * turns)
    total /= max(1, len(values) / 400) ** 0.5  # or rounding errors would add up
    return f"{round(total.real, 4) + 0:g} {round(total.imag, 4) + 0:g}"


def load_ipython_extension(shell: Any) -> None:
    """Have a kernel send each picture's record along with it, for refresh.py to collect."""
    for kind in Chart, Still, Explorer, Upload:
        shell.display_formatter.formatters["application/json"].for_type(kind, record)
