"""Keep each notebook's picture records in a file, and say how two sets of them differ."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from nbformat import NotebookNode
from pictures import Record, digest

# A share of the axis: about a fifth of a pixel, and far more than a solver's error.
TOLERANCE = 3e-4


def path_for(notebook: Path) -> Path:
    return notebook.resolve().parent.parent / "tests/lessons/pictures" / f"{notebook.stem}.json"


def read(notebook: Path) -> dict[str, Record]:
    """The record of each picture, by the id of its cell."""
    path = path_for(notebook)
    return json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


def write(notebook: Path, records: dict[str, Record]) -> None:
    path = path_for(notebook)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(f"{_text(records)}\n".encode())


def _text(value: Any, indent: str = "") -> str:
    """JSON with a line for each mark."""
    inner = indent + " "
    if isinstance(value, list) and any(isinstance(each, dict) for each in value):
        return "[\n" + ",\n".join(inner + _text(each) for each in value) + f"\n{indent}]"
    if isinstance(value, dict) and any(isinstance(each, dict) for each in value.values()):
        lines = (f'{inner}"{key}": {_text(each, inner)}' for key, each in value.items())
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    return json.dumps(value, ensure_ascii=False)


def stored_pngs(notebook: NotebookNode) -> dict[str, str]:
    """A digest of the pictures that each cell holds."""
    held = {
        cell.id: "".join(out.get("data", {}).get("image/png", "") for out in cell.outputs)
        for cell in notebook.cells
        if cell.cell_type == "code"
    }
    return {cell: digest("".join(png.split())) for cell, png in held.items() if png}


def changes(old: dict[str, Record], new: dict[str, Record]) -> list[str]:
    """A paragraph for each picture that is new, gone or different."""
    found = []
    for cell in new | old:
        if cell in old and cell in new:
            lines = differences(old[cell], new[cell])
        else:
            lines = ["is new" if cell in new else "is gone"]
        if lines:
            title = (old | new)[cell]["description"].splitlines()[0]
            more = [f"and {len(lines) - 6} more"] * (len(lines) > 6)
            found.append("\n    ".join([f'cell {cell}, "{title}"', *lines[:6], *more]))
    return found


def differences(old: Record, new: Record) -> list[str]:
    return list(_compare(old, new, [], {}))


def _compare(old: Any, new: Any, where: list[str], chart: Record) -> Iterator[str]:
    key, place = where[-1] if where else "", ", ".join(where)
    if isinstance(old, dict) and isinstance(new, dict):
        for part in old | new:
            if part != "png":
                within = old if "marks" in old else chart
                yield from _compare(old.get(part), new.get(part), [*where, part], within)
    elif old == new:
        return
    elif isinstance(old, dict) or isinstance(new, dict):
        yield f"{place}: is {'gone' if old else 'new'}"
    elif key == "marks":
        if len(old) != len(new):
            yield f"{place}: were {[*map(_name, old)]}, are {[*map(_name, new)]}"
        else:
            for i, (was, now) in enumerate(zip(old, new), 1):
                yield from _compare(was, now, [*where[:-1], f"mark {i} ({_name(was)})"], chart)
    elif key == "detail" and old and new:
        if _gap(old, new, {"limits": "0 1"}):
            yield f"{place}: some points have moved"
    elif key in ("x", "y", "limits", "shades") and old and new:
        axis = chart.get(where[-2] if key == "limits" else f"{key} axis", {"limits": "0 1"})
        if gap := _gap(old, new, axis):
            yield f"{place}: {gap}"
    else:
        yield f"{place}: was {old!r}, is {new!r}"


def _name(mark: Record) -> str:
    return mark.get("words") or mark.get("name") or f"{mark['kind']} {mark.get('colour', '')}"


def _gap(old: str, new: str, axis: Record) -> str:
    """Words for the widest gap between two lists of numbers, if it is wide enough to matter."""
    was, now, limits = (np.array(text.split(), dtype=float) for text in (old, new, axis["limits"]))
    if len(was) != len(now):
        return f"had {len(was)} numbers, has {len(now)}"
    with np.errstate(all="ignore"):
        a, b, ends = (np.log10(each) if axis.get("log") else each for each in (was, now, limits))
    gaps = np.where(np.isnan(a) != np.isnan(b), 1, np.nan_to_num(abs(a - b) / np.ptp(ends)))
    i = gaps.argmax()
    if gaps[i] <= TOLERANCE:
        return ""
    return f"was {was[i]:g}, is {now[i]:g}, a move of {gaps[i]:.2%} of the axis"
