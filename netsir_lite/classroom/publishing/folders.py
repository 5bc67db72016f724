"""Fill a folder with a site: wholly or not at all, and never over anything else."""

import hashlib
import json
import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path

RECORD = ".netsir-site.json"  # the checksum of each file, by which a later build knows its own
_LITTER = (".DS_Store", "Thumbs.db")  # a file manager leaves these


def require_ours(folder: Path) -> None:
    """Refuse a folder that holds anything but a site as we built it, or that cannot be written."""
    try:
        ours = dict(json.loads((folder / RECORD).read_bytes()))
    except (OSError, ValueError, TypeError):
        ours = {}
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder).as_posix()
        if path.name in _LITTER or (name == RECORD and ours):
            continue
        if path.is_dir():
            is_ours = any(each.startswith(f"{name}/") for each in ours)
        else:
            is_ours = name in ours and ours[name] == _checksum(path.read_bytes())
        if not is_ours:
            fault = "has been changed since the build" if name in ours else "no build put there"
            raise ValueError(
                f"{folder} holds {name}, which {fault}. "
                "Nothing was written. Name a new or empty folder."
            )
    tempfile.TemporaryFile(dir=next(p for p in [folder, *folder.parents] if p.exists())).close()


def replace_site(folder: Path, files: Mapping[str, bytes]) -> None:
    require_ours(folder)
    record = json.dumps({name: _checksum(content) for name, content in files.items()}, indent=0)
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    before = list(folder.iterdir())
    # The folder itself stays, since a shell or a server may be in it.
    new, old = (Path(tempfile.mkdtemp(prefix=".building-", dir=folder)) for _ in range(2))
    moved: list[tuple[Path, Path]] = []
    try:
        for name, content in {**files, RECORD: record.encode()}.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(content)
        moves = [(path, old) for path in before] + [(path, folder) for path in new.iterdir()]
        for path, place in moves:
            moved.append((path, path.rename(place / path.name)))
    except BaseException:
        for was, now in reversed(moved):
            now.rename(was)
        raise
    finally:
        shutil.rmtree(new)
        shutil.rmtree(old)
        if is_new and not any(folder.iterdir()):
            folder.rmdir()


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
