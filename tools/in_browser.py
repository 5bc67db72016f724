"""Drive a real JupyterLab on this computer, for the browser tests and the benchmark."""

import contextlib
import json
import os
import re
import secrets
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil
from playwright.sync_api import Browser, Locator, Page

from netsir_lite.classroom.publishing.handout import copy_course

LAPTOP: Any = {"width": 1366, "height": 768}
PATIENCE = 180_000  # milliseconds; a busy machine is no failure
IDLE = ".jp-Notebook-ExecutionIndicator[data-status=idle]"
SETTINGS = {
    "notebook-extension:tracker": {"windowingMode": "none"},
    "apputils-extension:notification": {"fetchNews": "false", "checkForUpdates": False},
}
COMMAND = "from netsir_lite.classroom.command import main; main()"


@dataclass(frozen=True)
class Lab:
    """A running server, on a copy of the course in `folder`."""

    folder: Path
    address: str
    token: str
    pid: int
    app: str

    @contextlib.contextmanager
    def open(self, browser: Browser, name: str, **options: Any) -> Iterator[Page]:
        """A page that shows one notebook, with every cell laid out and its kernel ready."""
        page = browser.new_page(**{"viewport": LAPTOP, **options})
        page.set_default_timeout(PATIENCE)
        # Nothing but our own server may be asked for anything.
        page.route(re.compile(f"^(?!{re.escape(self.address)})"), lambda route: route.abort())
        headers = {"Authorization": f"token {self.token}"}
        for plugin, raw in SETTINGS.items():
            url = f"{self.address}/lab/api/settings/@jupyterlab/{plugin}"
            page.request.put(url, data={"raw": json.dumps(raw)}, headers=headers)

        def sessions() -> list[Any]:
            everyone = page.request.get(f"{self.address}/api/sessions", headers=headers).json()
            return [session for session in everyone if session["name"] == name]

        try:
            where = "notebooks" if self.app == "notebook" else "lab/tree"
            page.goto(f"{self.address}/{where}/notebooks/{name}?reset&token={self.token}")
            # The page says "idle" before it has a kernel too, and then Run All does nothing.
            deadline = time.monotonic() + PATIENCE / 1000
            while not any(each["kernel"]["connections"] for each in sessions()):
                if time.monotonic() > deadline:
                    raise TimeoutError(f"{name} got no kernel.")
                page.wait_for_timeout(200)
            page.locator(IDLE).wait_for(state="attached")
            page.locator("#jupyterlab-splash").wait_for(state="detached")
            yield page
        finally:
            page.goto("about:blank")
            for session in sessions():
                page.request.delete(f"{self.address}/api/sessions/{session['id']}", headers=headers)
            page.close()


@contextlib.contextmanager
def serve(scratch: Path, app: str = "lab") -> Iterator[Lab]:
    """Serve a copy of the course, with settings of its own under `scratch`.

    `app` is "launcher" for our command, or "lab" or "notebook" for a plain Jupyter, as on Binder.
    """
    folder, runtime = scratch / "course", scratch / "JUPYTER_RUNTIME_DIR"
    own = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]
    copy_course(folder)
    plain = ["-m", {"lab": "jupyterlab"}.get(app, app), "--allow-root", "--ip=127.0.0.1"]
    plain += [f"--IdentityProvider.token={secrets.token_hex()}", "--log-level=CRITICAL"]
    plain += [f"--{name}.expose_app_in_browser=True" for name in ("LabApp", "JupyterNotebookApp")]
    # JupyterLab would spend seconds in npm to check its build.
    config = scratch / "JUPYTER_CONFIG_DIR"
    (config / "labconfig").mkdir(parents=True)
    (config / "labconfig/page_config.json").write_text('{"buildCheck": false}')
    server = subprocess.Popen(
        [sys.executable, *(["-c", COMMAND, "."] if app == "launcher" else plain), "--no-browser"],
        env=os.environ | {name: str(scratch / name) for name in own},
        cwd=folder,
        stdout=subprocess.DEVNULL,
    )
    try:
        while not (found := _announced(runtime)):
            if server.poll() is not None:
                raise RuntimeError("Jupyter stopped before it gave its address.")
            time.sleep(0.1)
        yield Lab(folder, f"http://127.0.0.1:{found['port']}", found["token"], server.pid, app)
    finally:
        with contextlib.suppress(psutil.NoSuchProcess):
            for kernel in psutil.Process(server.pid).children(recursive=True):
                kernel.kill()
        server.kill()
        server.wait()


def _announced(runtime: Path) -> dict[str, Any] | None:
    """What a server says of itself, once it listens."""
    for path in runtime.glob("jpserver-*.json"):
        with contextlib.suppress(ValueError, OSError):
            about = json.loads(path.read_bytes())
            socket.create_connection(("127.0.0.1", about["port"])).close()
            return about
    return None


def choose(page: Page, menu: str, command: str) -> None:
    page.locator(".lm-MenuBar-itemLabel", has_text=menu).click()
    page.locator(f".lm-Menu [data-command='{command}']").click()


def set_theme(page: Page, theme: str) -> None:
    """Switch to "Dark" or "Light"."""
    page.locator(".lm-MenuBar-itemLabel", has_text="Settings").click()
    for label in "Theme", f"JupyterLab {theme}":
        page.locator(".lm-Menu").get_by_text(label, exact=True).click()
    page.locator(f"body[data-jp-theme-name='JupyterLab {theme}']").wait_for(state="attached")
    page.locator("#jupyterlab-splash").wait_for(state="detached")


def run_all(page: Page) -> None:
    """Run All Cells, and wait for the last one. A folded cell shows no sign that it has run."""
    page.evaluate(
        """() => {
            const notebook = jupyterapp.shell.currentWidget;
            notebook.sessionContext.ready
                .then(() => jupyterapp.commands.execute("notebook:run-all-cells"))
                .finally(() => (window.netsirRan = true));
        }"""
    )
    page.wait_for_function("() => window.netsirRan")


def wait_for_picture(output: Locator, action: Callable[[], None]) -> float:
    """Act, and wait for a new picture: a player's marks or an image.

    Return the milliseconds from any key that was pressed until the picture was laid out.
    """
    output.evaluate(
        """(output) => {
            const times = (window.netsirTimes = {});
            const stamp = (name) => () => {
                output.getBoundingClientRect();
                times[name] ??= performance.now();
            };
            document.addEventListener("keydown", stamp("key"), {capture: true, once: true});
            output.addEventListener("load", stamp("picture"), {capture: true, once: true});
            const marks = output.querySelector(".netsir-marks");
            const watcher = new MutationObserver(() => (stamp("picture")(), watcher.disconnect()));
            if (marks) watcher.observe(marks, {childList: true});
        }"""
    )
    action()
    output.page.wait_for_function("() => netsirTimes.picture")
    return output.page.evaluate("() => netsirTimes.picture - netsirTimes.key")


def sketch(
    explorer: Locator, heights: Sequence[float], left: float = 0.1, right: float = 0.98
) -> None:
    """Drag the mouse across the picture. Heights and ends are shares of the whole picture."""
    picture = explorer.get_by_role("img")
    picture.scroll_into_view_if_needed()
    box: Any = picture.bounding_box()
    mouse = explorer.page.mouse
    for i, height in enumerate(heights):
        across = left + (right - left) * i / (len(heights) - 1)
        mouse.move(box["x"] + box["width"] * across, box["y"] + box["height"] * (1 - height))
        if i == 0:
            mouse.down()
    mouse.up()
