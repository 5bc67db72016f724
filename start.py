"""Run the course from this folder, installing what it needs on first use.

python start.py              open JupyterLab on the first lesson
python start.py --OPTION     the same with options of netsir-lite, such as --no-browser,
                             --port 9000 or --slides FOLDER (see docs/install.md)
python start.py test [ARGS]  run the tests, passing ARGS to pytest
"""

import hashlib
import os
import shutil
import signal
import subprocess
import sys
import venv
from pathlib import Path

# Old Pythons must get this far, so the file keeps to syntax that 3.6 can read.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(f"netsir-lite needs Python 3.11 or later, and this is {sys.version.split()[0]}.")

ROOT = Path(__file__).resolve().parent
STAMP = "made-by-start.txt"  # marks an environment as ours; empty until an install has finished
SERVE = "from netsir_lite.classroom import command, course; command.main(default=course.COURSE)"


def find_environment() -> Path:
    """Choose .venv, or a folder beside it when .venv is somebody else's."""
    for folder in (ROOT / ".venv", ROOT / ".venv-netsir-lite"):
        if not folder.exists() or (folder / STAMP).exists() or not any(folder.iterdir()):
            return folder
    sys.exit(f"{folder} was not made by start.py. Move it away and start again.")


def make_environment(folder: Path) -> None:
    """Start afresh. The stamp stays throughout, so a half-made folder is still known as ours."""
    for entry in folder.iterdir():
        if entry.is_dir() and not entry.is_symlink():
            shutil.rmtree(entry)
        elif entry.name != STAMP:
            entry.unlink()
    (folder / ".gitignore").write_text("*\n")
    venv.create(folder, with_pip=True, symlinks=os.name != "nt")


def install(folder: Path, testing: bool) -> Path:
    """Bring the environment up to date, and return its Python."""
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    # An environment holds absolute paths, so it survives neither a move nor another Python.
    place = ascii((str(ROOT), sys.base_prefix, sys.version_info[:2]))
    recipe = (ROOT / "pins.txt").read_bytes() + (ROOT / "pyproject.toml").read_bytes()
    wanted = [place, hashlib.sha256(recipe).hexdigest(), *(["test"] if testing else [])]
    stamp = folder / STAMP
    done = stamp.read_text().splitlines() if stamp.exists() and python.exists() else []
    if set(wanted) <= set(done):
        return python

    folder.mkdir(exist_ok=True)
    stamp.write_text("")
    if place not in done:
        print(f"Making a Python environment in {folder.name} ...", flush=True)
        make_environment(folder)
    print("Installing the tested packages. The first time takes a few minutes ...", flush=True)
    pip = [str(python), "-m", "pip", "install", "--disable-pip-version-check", "-c", "pins.txt"]
    status = subprocess.call([*pip, "-e", ".[test]" if testing else "."], cwd=ROOT)
    if status == 1 and place in done:
        # pip gave up by itself, as when offline: keep the environment that worked before.
        stamp.write_text("\n".join(done))
    if status:
        raise subprocess.CalledProcessError(status, pip)
    stamp.write_text("\n".join(wanted))
    return python


def main(args: list[str]) -> None:
    testing = args[:1] == ["test"]
    if args[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return
    if args and not testing and not args[0].startswith("-"):
        sys.exit(f"start.py does not know {args[0]!r}.\n\n{__doc__}")
    try:
        folder = find_environment()
        python = str(install(folder, testing))
    except KeyboardInterrupt:
        sys.exit("\nThe install was interrupted. Run the same command again to finish it.")
    except subprocess.CalledProcessError:
        sys.exit("The install failed (see above). Check your connection, then run it again.")
    except OSError as error:
        sys.exit(f"Cannot set up the course in {ROOT}: {error}")

    # On Windows an editable install loses a folder with accents before Python 3.12.4.
    os.environ["PYTHONPATH"] = str(ROOT)
    command = [python, "-P", "-c", SERVE, *args]
    if testing:
        os.chdir(ROOT)
        os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
        os.environ["HYPOTHESIS_STORAGE_DIRECTORY"] = str(folder / "hypothesis")
        options = ["-n", "2", "--nbval-current-env", "-o", f"cache_dir={folder.name}/pytest"]
        command = [python, "-m", "pytest", *options, *args[1:]]
    if os.name != "nt":
        os.execv(python, command)
    # Windows cannot replace a process: wait instead, and leave Ctrl-C to the child.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main(sys.argv[1:])
