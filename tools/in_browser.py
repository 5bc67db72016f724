"""Drive a real JupyterLab on this computer, for the browser tests and the benchmark."""

import contextlib
import os
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil
from playwright.sync_api import Browser, Locator, Page

LAPTOP: Any = {"width": 1366, "height": 768}
PATIENCE = 180_000  # milliseconds; a busy machine is no failure
COMMAND = "from netsir_lite.classroom.command import main; main()"


@dataclass(frozen=True)
class Lab:
    """A running server, on a copy of the course in `folder`."""

    folder: Path
    address: str
    token: str

    @contextlib.contextmanager
    def open(self, browser: Browser, name: str) -> Iterator[Page]:
        """A page that shows one notebook, with every cell laid out and its kernel ready."""
        page = browser.new_page(viewport=LAPTOP)
        page.set_default_timeout(PATIENCE)
        # Nothing but our own server may be asked for anything.
        page.route(re.compile(f"^(?!{re.escape(self.address)})"), lambda route: route.abort())
        headers = {"Authorization": f"token {self.token}"}
        page.request.put(
            f"{self.address}/lab/api/settings/@jupyterlab/notebook-extension:tracker",
            data={"raw": '{"windowingMode": "none"}'},
            headers=headers,
        )
        try:
            page.goto(f"{self.address}/lab/tree/notebooks/{name}?reset&token={self.token}")
            page.locator("#jp-main-statusbar", has_text="| Idle").wait_for()
            page.locator("#jupyterlab-splash").wait_for(state="detached")
            yield page
        finally:
            page.goto("about:blank")
            for session in page.request.get(f"{self.address}/api/sessions", headers=headers).json():
                page.request.delete(f"{self.address}/api/sessions/{session['id']}", headers=headers)
            page.close()


@contextlib.contextmanager
def serve(scratch: Path) -> Iterator[Lab]:
    """Start the course as a user would, with settings of its own under `scratch`."""
    folder = scratch / "course"
    own = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]
    server = subprocess.Popen(
        [sys.executable, "-c", COMMAND, str(folder), "--no-browser"],
        env=os.environ | {name: str(scratch / name) for name in own},
        stdout=subprocess.PIPE,
        text=True,
    )
    try:
        for line in server.stdout or []:
            if found := re.search(r"(http://[\d.:]+)/\S*token=(\w+)", line):
                yield Lab(folder, *found.groups())
                return
        raise RuntimeError("JupyterLab stopped before it gave its address.")
    finally:
        with contextlib.suppress(psutil.NoSuchProcess):
            for kernel in psutil.Process(server.pid).children(recursive=True):
                kernel.kill()
        server.kill()
        server.communicate()


def run_all(page: Page) -> None:
    """Choose Run All Cells from the menu, and wait for the last one."""
    # Stored outputs carry the same numbers as new ones, so clear them to see the run finish.
    for menu, item in ("Edit", "editmenu:clear-all"), ("Run", "runmenu:run-all"):
        page.locator(".lm-MenuBar-itemLabel", has_text=menu).click()
        page.locator(f".lm-Menu [data-command='{item}']").click()
    page.wait_for_function(
        r"""() => document.querySelector("[data-mime-type='application/vnd.jupyter.stderr']") ||
            [...document.querySelectorAll(".jp-CodeCell")].every((cell) => {
                const prompt = cell.querySelector(".jp-InputArea-prompt");
                return !prompt || /\d/.test(prompt.textContent);
            })"""
    )
    page.locator(".jp-Notebook-ExecutionIndicator[data-status=idle]").wait_for()


def wait_for_picture(output: Locator, action: Callable[[], None]) -> float:
    """Act, and wait for a new picture. Return the milliseconds since any key that was pressed."""
    output.evaluate(
        """(output) => {
            const times = (window.netsirTimes = {});
            const stamp = (name) => () => (times[name] = performance.now());
            document.addEventListener("keydown", stamp("key"), {capture: true, once: true});
            output.addEventListener("load", stamp("picture"), {capture: true, once: true});
        }"""
    )
    action()
    output.page.wait_for_function("() => netsirTimes.picture")
    return output.page.evaluate("() => netsirTimes.picture - netsirTimes.key")
