"""Time and memory of each lesson, of its explorers' frames, and of a slider in the browser."""

import os

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before numpy loads

import shutil
import tempfile
import time
from functools import partial
from pathlib import Path
from statistics import median

import nbformat
from fresh_process import PEAK
from in_browser import run_all, serve, wait_for_picture
from in_process import ALL_NOTEBOOKS, NOTEBOOKS, Run, stops
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell
from playwright.sync_api import sync_playwright

from netsir_lite.classroom import Explorer

PRESSES = 40
ONE_CORE = "import os; os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])"
PEER = """
import matplotlib.pyplot as plt
from ipywidgets import interact

@interact(r=(0.0, 0.6, 0.01))
def plain(r=paper.r):
    plt.figure(figsize=(7.6, 4.3))
    for name, degrees in paper.networks.items():
        plt.plot(t, ns.solve(degrees, r=r, mu=mu, n=n, t=t).ever_infected, label=name)
    plt.gca().set(xlabel="time (days)", ylabel="people ever infected", ylim=(0, n))
    plt.legend(loc="upper left")
    plt.show()
"""


def run_in_a_kernel(path: Path) -> tuple[float, float]:
    """The seconds from starting a kernel on one core to the last cell, and its peak megabytes."""
    notebook = nbformat.read(path, as_version=4)
    notebook.cells = [new_code_cell(ONE_CORE), *notebook.cells, new_code_cell(PEAK + "print(peak)")]
    start = time.perf_counter()
    NotebookClient(notebook, resources={"metadata": {"path": path.parent}}).execute()
    return time.perf_counter() - start, float(notebook.cells[-1].outputs[0].text)


def slowest_frame(explorer: Explorer) -> float:
    """Milliseconds for the slowest move of a control to an end or back, each the best of three."""
    slowest = 0.0
    for control in explorer.controls.values():
        default = control.value
        moves = [value for stop in stops(control) for value in (stop, default)]
        times = [[0.0] * 3 for _ in moves]
        for attempt in range(3):
            for i, value in enumerate(moves):
                start = time.perf_counter()
                control.value = value
                times[i][attempt] = time.perf_counter() - start
        slowest = max(slowest, *map(min, times))
    return 1e3 * slowest


def key_to_picture(chromium: str) -> tuple[float, float]:
    """Median milliseconds for lesson 04's first explorer and for `interact`, pressed in turn."""
    notebook = nbformat.read(NOTEBOOKS / "04_three_networks.ipynb", as_version=4)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    notebook.cells = [*code[:2], new_code_cell(PEER)]
    with (
        tempfile.TemporaryDirectory() as scratch,
        serve(Path(scratch)) as lab,
        sync_playwright() as playwright,
    ):
        nbformat.write(notebook, lab.folder / "notebooks/race.ipynb")
        with lab.open(playwright.chromium.launch(executable_path=chromium), "race.ipynb") as page:
            run_all(page)
            entrants = [page.locator(".netsir-explorer"), page.locator(".widget-interact")]
            times: list[list[float]] = [[], []]
            for press in range(PRESSES):
                key = "ArrowRight" if press < PRESSES / 2 else "ArrowLeft"
                for output, record in zip(entrants, times):
                    handle = output.locator(".noUi-handle").first
                    output.scroll_into_view_if_needed()
                    handle.focus()
                    page.wait_for_timeout(400)  # so that neither pays for the other's last frame
                    record.append(wait_for_picture(output, partial(handle.press, key)))
    return median(times[0]), median(times[1])


def report() -> None:
    print("Lessons (aims: under 30 s, 500 MB, and 150 ms a frame)")
    for path in ALL_NOTEBOOKS:
        seconds, peak = run_in_a_kernel(path)
        explorers = [value for _, value in Run(path) if isinstance(value, Explorer)]
        frames = ", ".join(f"{slowest_frame(e):.0f}{' (on release)' * e.slow}" for e in explorers)
        print(f"  {path.stem:24} {seconds:4.1f} s {peak:4.0f} MB  frames {frames} ms", flush=True)

    if chromium := shutil.which(os.environ.get("NETSIR_BROWSER", "chromium")):
        ours, peer = key_to_picture(chromium)
        print(f"Key press to picture: {ours:.0f} ms, interact {peer:.0f} ms, ", end="")
        print(f"{peer / ours:.1f} times as fast (aim: 2)")
    else:
        print("Key press to picture was left out: no chromium. Name a browser in NETSIR_BROWSER.")


if __name__ == "__main__":
    report()
