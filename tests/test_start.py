"""start.py, and what its test command says about browsers."""

import ast
import importlib.util
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).resolve().parent.parent


def run(*args, cwd, **variables):
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("NETSIR", "PYTEST"))}
    return subprocess.run(
        [sys.executable, *map(str, args)],
        cwd=cwd,
        env=environment | {"PYTHONUTF8": "1"} | variables,
        capture_output=True,
        encoding="utf-8",
    )


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path / "mes leçons"
    folder.mkdir()
    shutil.copy(ROOT / "start.py", folder)
    (folder / "pins.txt").write_text("")
    (folder / "pyproject.toml").write_text("")
    return folder


@pytest.fixture
def start(checkout, monkeypatch):
    """start.py in a scratch checkout, noting the slow steps instead of taking them."""
    spec = importlib.util.spec_from_file_location("start", checkout / "start.py")
    start = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(start)
    steps = []

    def create(folder, **_):
        steps.append("venv")
        python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
        python.parent.mkdir()
        python.touch()

    def prepare(testing=False):
        steps.clear()
        start.install(start.find_environment(), testing)
        return steps

    monkeypatch.setattr(start, "venv", SimpleNamespace(create=create))
    start.subprocess = SimpleNamespace(
        call=lambda command, **_: steps.append(command[-1]),
        CalledProcessError=subprocess.CalledProcessError,
    )
    start.prepare = prepare
    return start


def test_the_test_tools_are_installed_only_when_asked_for_and_nothing_twice(start):
    assert start.prepare() == ["venv", "."]
    assert start.prepare() == []
    assert start.prepare(testing=True) == [".[test]"]
    assert start.prepare(testing=True) == []
    assert start.prepare() == []


@pytest.mark.parametrize("name", ["pins.txt", "pyproject.toml"])
def test_new_requirements_are_installed(start, checkout, name):
    start.prepare()
    (checkout / name).write_text("# changed")
    assert start.prepare() == ["."]


def fail_to_add_the_test_tools(start, failing_pip):
    start.prepare()
    pip, start.subprocess.call = start.subprocess.call, failing_pip
    with pytest.raises(SystemExit, match="again"):
        start.main(["test"])
    start.subprocess.call = pip


@pytest.mark.parametrize("mishap", ["Ctrl-C", "pip was killed"])
def test_an_unfinished_install_is_made_afresh(start, checkout, mishap):
    def stop_half_way(*_, **__):
        (checkout / ".venv" / "half a package").mkdir()
        if mishap == "Ctrl-C":
            raise KeyboardInterrupt
        return -9

    fail_to_add_the_test_tools(start, stop_half_way)
    assert start.prepare() == ["venv", "."]
    assert not (checkout / ".venv" / "half a package").exists()


def test_trying_the_tests_offline_leaves_the_course_working(start):
    fail_to_add_the_test_tools(start, lambda *_, **__: 1)
    assert start.prepare() == []
    assert start.prepare(testing=True) == [".[test]"]


def test_a_moved_folder_gets_a_new_environment(start, checkout):
    start.prepare()
    start.ROOT = checkout.rename(checkout.with_name("elsewhere"))
    assert start.prepare() == ["venv", "."]


def test_somebody_elses_venv_is_left_alone(start, checkout):
    theirs = checkout / ".venv" / "pyvenv.cfg"
    theirs.parent.mkdir()
    theirs.write_text("mine")
    assert start.prepare() == ["venv", "."]
    assert start.prepare() == []
    assert list(theirs.parent.iterdir()) == [theirs]
    assert theirs.read_text() == "mine"


def test_a_mistyped_command_installs_nothing(checkout):
    result = run("start.py", "tests", cwd=checkout)
    assert "does not know 'tests'" in result.stderr
    assert not (checkout / ".venv").exists()


def test_an_old_python_is_told_what_is_needed(checkout):
    code = "import sys, runpy; sys.version_info = (3, 10); runpy.run_path('start.py')"
    assert "needs Python 3.11 or later" in run("-c", code, cwd=checkout).stderr


def test_the_script_needs_only_the_standard_library_and_old_syntax():
    tree = ast.parse((ROOT / "start.py").read_text(encoding="utf-8"), feature_version=(3, 7))
    names = {a.name for n in ast.walk(tree) if isinstance(n, ast.Import) for a in n.names}
    names |= {n.module for n in ast.walk(tree) if isinstance(n, ast.ImportFrom)}
    assert names <= sys.stdlib_module_names


def test_a_real_first_start_installs_and_hands_over_to_the_command(checkout, tmp_path):
    # A miniature project with a ready-made wheel, so that the real pip needs no network.
    wheel = "mini-1-py3-none-any.whl"
    with zipfile.ZipFile(checkout / wheel, "w") as archive:
        for name, text in {
            "netsir_lite/classroom/course.py": "COURSE = 'here'",
            "netsir_lite/classroom/command.py": "import sys\n"
            "def main(default): print(default, sys.prefix, sys.argv[1:]); sys.exit(7)",
            "mini-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: mini\nVersion: 1\n",
            "mini-1.dist-info/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n",
            "mini-1.dist-info/RECORD": "",
        }.items():
            archive.writestr(name, text)
    (checkout / "backend.py").write_text(
        "import shutil\n"
        "def build_editable(folder, *_, **__):\n"
        f"    shutil.copy({wheel!r}, folder)\n"
        f"    return {wheel!r}\n"
    )
    (checkout / "pyproject.toml").write_text(
        '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
    )
    handed_over = f"here {checkout / '.venv'} ['--no-browser']\n"

    first = run(checkout / "start.py", "--no-browser", cwd=tmp_path)
    assert "Installing" in first.stdout and first.stdout.endswith(handed_over), first.stderr
    second = run(checkout / "start.py", "--no-browser", cwd=tmp_path)
    assert (second.stdout, second.returncode) == (handed_over, 7)


@pytest.mark.parametrize(
    ("required", "status", "line"),
    [("", 0, "\nBrowser tests were left out: "), ("1", 1, "NETSIR_REQUIRE_BROWSER is set")],
    ids=["optional", "required"],
)
def test_a_missing_browser_is_announced_or_fails_the_run(tmp_path, required, status, line):
    shutil.copy(ROOT / "tests" / "conftest.py", tmp_path)
    (tmp_path / "test_page.py").write_text("def test_page(chromium): assert not chromium")
    variables = {"NETSIR_BROWSER": str(tmp_path / "absent"), "NETSIR_REQUIRE_BROWSER": required}
    variables["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    result = run("-m", "pytest", "-p", "xdist.plugin", "-n", "1", cwd=tmp_path, **variables)
    assert result.returncode == status
    assert line in result.stdout
