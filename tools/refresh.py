"""Run notebooks and store their outputs, with a still in place of every widget.

python tools/refresh.py                      all of them
python tools/refresh.py notebooks/04_*.ipynb   only these
"""

import sys
from pathlib import Path

import nbformat
from in_process import NOTEBOOKS
from nbclient import NotebookClient
from nbformat import NotebookNode

WIDGET = "application/vnd.jupyter.widget-view+json"
KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}


def refreshed(path: Path) -> str:
    """The text of the notebook after a run, free of all that differs from run to run."""
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(
        notebook,
        kernel_name="python3",
        record_timing=False,
        coalesce_streams=True,
        resources={"metadata": {"path": path.parent}},
    ).execute()
    notebook.metadata = {"kernelspec": KERNEL, "language_info": {"name": "python"}}
    for cell in notebook.cells:
        if cell.cell_type == "code":
            _tidy(cell)
    return nbformat.writes(notebook) + "\n"


def _tidy(cell: NotebookNode) -> None:
    for output in cell.outputs:
        output.get("data", {}).pop(WIDGET, None)
    # A finished progress bar leaves an empty output.
    cell.outputs = [output for output in cell.outputs if output.get("data") != {}]
    if {"solution", "draws"} & set(cell.metadata.get("tags", [])):
        cell.metadata["jupyter"] = {"source_hidden": True}


def main(paths: list[Path]) -> None:
    for path in paths or sorted(NOTEBOOKS.glob("*.ipynb")):
        content = refreshed(path).encode()
        changed = content != path.read_bytes()
        if changed:
            path.write_bytes(content)
        print(f"{path.name}: {'refreshed' if changed else 'unchanged'}")


if __name__ == "__main__":
    main([Path(argument) for argument in sys.argv[1:]])
