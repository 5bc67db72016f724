"""The pins, the conda environment, and real installs outside the checkout."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from importlib import metadata
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

from netsir_lite.classroom.publishing.handout import course_files

ROOT = Path(__file__).resolve().parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]
PINS = (ROOT / "pins.txt").read_text().splitlines()
INSIDE = "netsir_lite/course/"

needs_git = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")


def run(*command, cwd):
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHONPATH", "GIT_"))}
    environment |= {"PYTHONUTF8": "1", "JUPYTER_PATH": str(Path(sys.prefix, "share", "jupyter"))}
    result = subprocess.run(
        list(map(str, command)), cwd=cwd, env=environment, capture_output=True, encoding="utf-8"
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def test_the_pins_are_names_and_exact_versions():
    assert PINS
    assert [pin for pin in PINS if not re.fullmatch(r"[a-z0-9-]+==[\w.]+( ; [^@/]+)?", pin)] == []


def test_the_pins_cover_every_dependency_and_what_those_need_in_turn():
    pins = [Requirement(pin) for pin in PINS]
    here = (pin for pin in pins if not pin.marker or pin.marker.evaluate())
    versions = {pin.name: next(iter(pin.specifier)).version for pin in here}
    declared = PROJECT["dependencies"] + PROJECT["optional-dependencies"]["test"]
    needs = [Requirement(line) for line in declared]
    # An installed package speaks for its pin only if it is the pinned version.
    for package in metadata.distributions():
        if versions.get(canonicalize_name(package.name)) == package.version:
            needs += map(Requirement, package.requires or [])
    for need in needs:
        if not need.marker or need.marker.evaluate({"extra": ""}):
            assert canonicalize_name(need.name) in versions, f"{need} is not pinned"
            assert need.specifier.contains(versions[canonicalize_name(need.name)]), need


def test_the_conda_environment_lists_the_same_dependencies_and_installs_the_package():
    environment = yaml.safe_load((ROOT / "environment.yml").read_text())
    python, *packages, pip, through_pip = environment["dependencies"]
    assert python.removeprefix("python=") in SpecifierSet(PROJECT["requires-python"])
    checkers = [need for need in EXTRAS["test"] if Requirement(need).name in ("nbval", "pytest")]
    listed = [package.replace("matplotlib-base", "matplotlib") for package in packages]
    assert sorted(listed) == sorted(PROJECT["dependencies"] + checkers)
    assert (pip, through_pip) == ("pip", {"pip": ["-e ."]})


@needs_git
@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a git checkout")
def test_no_committed_lesson_page_or_data_file_is_left_out_of_the_course():
    committed = run("git", "ls-files", "-z", "notebooks", "data", "docs", cwd=ROOT)
    assert set(committed.split("\0")) - {""} <= set(course_files(ROOT))


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A copy of the project, untidy as a learner's would be."""
    source = tmp_path_factory.mktemp("source") / "project"
    for name in ("netsir_lite", "notebooks", "data", "docs"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    for stray in (
        "notebooks/.ipynb_checkpoints/00_start_here-checkpoint.ipynb",
        "notebooks/00_start_here-Copy1.ipynb",
        "notebooks/Untitled.ipynb",
        "notebooks/my contacts.csv",
        "docs/.ipynb_checkpoints/install-checkpoint.md",
        "data/.DS_Store",
    ):
        (source / stray).parent.mkdir(exist_ok=True)
        (source / stray).write_text("stray")
    return source


@pytest.fixture(scope="module")
def wheel(source):
    # With no option, build makes the sdist and then the wheel from it.
    run(sys.executable, "-m", "build", "--no-isolation", "-o", "../dist", cwd=source)
    return next((source.parent / "dist").glob("*.whl"))


@pytest.fixture
def git_url(source):
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
    run("git", "init", cwd=source)
    run("git", "add", ".", cwd=source)
    run("git", *author, "-c", "commit.gpgsign=false", "commit", "-m", "Test", cwd=source)
    return f"git+{source.as_uri()}"


def install(home, *what):
    """Install into a new environment, which borrows the dependencies to spare the network."""
    folder = home / "environnement à moi"
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": folder, "platbase": folder})
    Path(paths["purelib"], "zz_borrowed.pth").write_text(sysconfig.get_path("purelib"), "utf-8")
    scripts = Path(paths["scripts"])
    options = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed"]
    run(scripts / "python", "-m", "pip", "install", *options, *what, cwd=home)
    code = "from netsir_lite.classroom.course import COURSE; print(COURSE)"
    return scripts, Path(run(scripts / "python", "-c", code, cwd=home).strip())


def test_the_wheel_carries_the_course_and_no_stray_file(wheel, source):
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
        assert [name for name in names if archive.read(name) == b"stray"] == []
    carried = sorted(name.removeprefix(INSIDE) for name in names if name.startswith(INSIDE))
    assert carried == course_files(source)
    assert {"notebooks/00_start_here.ipynb", "docs/install.md", "LICENSE"} <= set(carried)
    assert "netsir_lite/classroom/publishing/slides.html.j2" in names


@pytest.mark.parametrize("route", ["wheel", pytest.param("git_url", marks=needs_git)])
def test_an_installed_command_hands_out_the_course(route, request, source, tmp_path):
    scripts, course = install(tmp_path, request.getfixturevalue(route))
    assert course.is_relative_to(scripts.parent)
    run(scripts / "netsir-lite", "mes leçons", "--no-launch", cwd=tmp_path)
    for name in course_files(source):
        assert (tmp_path / "mes leçons" / name).read_bytes() == (source / name).read_bytes()


def test_an_editable_install_uses_the_checkouts_course(source, tmp_path):
    assert install(tmp_path, "-e", source)[1] == source
