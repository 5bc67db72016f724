"""The netsir-lite command."""

import argparse
import importlib.util
import io
import sys
from collections.abc import Sequence
from pathlib import Path

from ..course import COURSE
from . import handout
from .launch import launch


def main(argv: Sequence[str] | None = None, default: Path = Path("netsir-course")) -> None:
    """Copy the course and open it, or publish it. `default` stands in for FOLDER."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A console's code page may lack the letters of a folder's name.
        sys.stdout.reconfigure(errors="backslashreplace")
    args = _parse(argv)
    folder = (args.site or args.slides or args.folder or default).expanduser().resolve()
    try:
        if folder.exists() and not folder.is_dir():
            raise ValueError(f"{folder} is a file. Name a folder instead.")
        if args.slides:
            from .slides import export_slides  # nbconvert is slow to import

            _tell(export_slides(folder, course=_source(args.folder)), folder)
            return
        if args.site:
            _build_site(folder, _source(args.folder), solutions=not args.without_solutions)
            return
        _copy(folder, solutions=not args.without_solutions)
    except OSError as error:
        where = f" ({error.filename})" if error.filename not in (None, str(folder)) else ""
        sys.exit(f"Cannot write to {folder}: {error.strerror}{where}. Name another folder.")
    except ValueError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit("Stopped.")
    if not args.no_launch:
        launch(folder, port=args.port, browser=not args.no_browser)


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="netsir-lite",
        description="Copy the course into a folder and open it in JupyterLab. "
        "A file that you have changed is never overwritten.",
    )
    add = parser.add_argument
    about = "default: netsir-course; with --site or --slides, your copy of the course to publish"
    add("folder", nargs="?", type=Path, metavar="FOLDER", help=about)
    add("--no-launch", action="store_true", help="only copy")
    add("--without-solutions", action="store_true", help="make the students' copy")
    add("--slides", type=Path, metavar="FOLDER", help="only write a slide deck for each lesson")
    add("--site", type=Path, metavar="FOLDER", help="only write the course as web pages")
    add("--no-browser", action="store_true", help="print the address without opening it")
    add("--port", type=int, default=8888, help="the first port to try (default: 8888)")
    args = parser.parse_args(argv)
    if args.slides and (args.site or args.without_solutions):
        parser.error("--slides cannot be used with --site or --without-solutions")
    flag = "--site" if args.site else "--slides" if args.slides else ""
    if flag and args.folder and not (args.folder.expanduser() / "notebooks").is_dir():
        parser.error(f"{flag} cannot publish {args.folder}: it holds no folder named notebooks")
    if not 1 <= args.port <= 65535:
        parser.error(f"--port must be from 1 to 65535, not {args.port}")
    return args


def _source(folder: Path | None) -> Path:
    """The course to publish."""
    if folder:
        return folder.expanduser().resolve()
    if Path(handout.RECORD).is_file() and Path("notebooks").is_dir():
        print("Publishing the installed course. For the copy in this folder, add . to the command.")
    return COURSE


def _build_site(folder: Path, course: Path, *, solutions: bool) -> None:
    if not importlib.util.find_spec("furo"):
        raise ValueError(
            '--site needs the extra named "site". In a clone, run: python start.py site FOLDER\n'
            'With pip, install as you did before but ask for the extra: pip install ".[site]"'
        )
    from .site import build_site

    build_site(folder, course=course, solutions=solutions)


def _copy(folder: Path, *, solutions: bool) -> None:
    if folder.exists() and folder.samefile(COURSE):
        if not solutions:
            raise ValueError(f"{folder} is the course itself. Name a folder for the students.")
        return
    _tell(handout.copy_course(folder, solutions=solutions, course=COURSE), folder)
    if handout.is_students_copy(folder):
        print("This is a students' copy: the solutions were left out.")


def _tell(report: handout.Report, folder: Path) -> None:
    count = len(report.written)
    print(f"Wrote {count or 'no'} file{'' if count == 1 else 's'} to {folder}")
    for name in report.kept:
        newer = " (the course has a newer version)" if name in report.outdated else ""
        print(f"Kept your {name}{newer}")
    if report.kept:
        print("For a fresh copy of a file, rename yours and run this command again.")
