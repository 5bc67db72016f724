"""Time and memory of each lesson, and of its explorers' frames."""

import os

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before numpy loads

import time
from pathlib import Path
from statistics import median

import nbformat
from fresh_process import PEAK
from in_process import ALL_NOTEBOOKS, Run
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell

from netsir_lite.classroom import Explorer

ONE_CORE = "import os; os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])"


def run_in_a_kernel(path: Path) -> tuple[float, float]:
    """The seconds from starting a kernel on one core to the last cell, and its peak megabytes."""
    notebook = nbformat.read(path, as_version=4)
    notebook.cells = [new_code_cell(ONE_CORE), *notebook.cells, new_code_cell(PEAK + "print(peak)")]
    start = time.perf_counter()
    NotebookClient(notebook, resources={"metadata": {"path": path.parent}}).execute()
    return time.perf_counter() - start, float(notebook.cells[-1].outputs[0].text)


def frame_time(explorer: Explorer) -> float:
    """Median milliseconds for a frame, over five stops of each control."""
    times = [0.0] * (not explorer.controls)
    for i, control in enumerate(explorer.describe()["controls"]):
        stops = control.get("stops") or [control["min"], control["max"]]
        for quarter in range(5):
            setting = list(explorer.setting)
            setting[i] = stops[0] + (stops[-1] - stops[0]) * quarter / 4
            start = time.process_time()
            explorer.answer({"setting": setting, "shape": explorer.shape})
            times.append(time.process_time() - start)
    return 1e3 * median(times)


def report() -> None:
    print("Lessons (aims: under 30 s and 300 MB)")
    for path in ALL_NOTEBOOKS:
        seconds, peak = run_in_a_kernel(path)
        explorers = [value for _, value in Run(path) if isinstance(value, Explorer)]
        frames = ", ".join(f"{frame_time(e):.0f}{' (on release)' * e.slow}" for e in explorers)
        print(f"  {path.stem:24} {seconds:4.1f} s {peak:4.0f} MB  frames {frames} ms", flush=True)


if __name__ == "__main__":
    report()
