"""Get at a file's bytes, through any compression, without ever holding more than the limit."""

import bz2
import gzip
import io
import lzma
import os
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from typing import Any

from .descriptions import Log, listed, quoted

MAX_BYTES = 200_000_000
MAX_LAYERS = 3

_COMPRESSORS: dict[str, tuple[bytes, Callable[..., Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bzip2": (rb"BZh\d1AY", bz2.open),
    "xz": (rb"\xfd7zXZ", lzma.open),
}
_DAMAGE = (EOFError, OSError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError)
# Files that travel with data: notes, what operating systems add, and KONECT's side tables.
_NOT_DATA = re.compile(
    r"(^|/)(__macosx/|\.[^./]|~\$|read[ _-]?me|licen[cs]e|citation|(meta|ent)\.[^/]*$)"
    r"|(thumbs\.db|desktop\.ini|\.(md|pdf|html?|png|jpe?g|docx?|bib))$",
    re.IGNORECASE,
)
# karate.txt describes karate.gml, and a table of people or labels often comes with the edges.
_COMPANIONS = [(".gml", ".txt"), (".edges", ".nodes"), (".edges", ".node_labels")]

FilePath = str | os.PathLike[str]


def file_name(path: FilePath) -> str:
    """The name without its folder, whichever way the slashes lean."""
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be a file's name or a Path, not {type(path).__name__}")
    return PureWindowsPath(path).name or str(path)


def unpack(path: FilePath, content: bytes | None, log: Log) -> tuple[str, bytes]:
    """The innermost file's name and bytes. Packing is told from the bytes, not from the name."""
    name = file_name(path)
    if content is None:
        location = Path(path).expanduser()
        if location.is_dir():
            raise ValueError("this is a folder; name one file in it")
        with location.open("rb") as stream:
            data = _read_within_limit(stream)
    elif isinstance(content, bytes | bytearray | memoryview):
        _check_size(len(content))
        data = bytes(content)
    else:
        raise TypeError(f"content must be bytes, not {type(content).__name__}")

    for _ in range(MAX_LAYERS + 1):
        try:
            inner = _open_layer(name, data, log)
        except _DAMAGE as error:
            raise ValueError(f"the archive is truncated or damaged ({error})") from None
        except RuntimeError:  # how zipfile reports a password or a method it lacks
            raise ValueError("the zip has a password or an unusual method; unpack it") from None
        if inner is None:
            return name, data
        name, data = inner
    raise ValueError(f"the file is packed more than {MAX_LAYERS} times over; unpack it")


def is_workbook(data: bytes) -> bool:
    """Whether unpacked bytes are an .xlsx workbook, the one kind of zip that `unpack` leaves."""
    return data.startswith(b"PK\x03\x04")


def _open_layer(name: str, data: bytes, log: Log) -> tuple[str, bytes] | None:
    for method, (signature, opener) in _COMPRESSORS.items():
        if re.match(signature, data):
            log.format.append(method)
            with opener(io.BytesIO(data)) as stream:
                return re.sub(r"(?i)\.(gz|bz2|xz)$", "", name), _read_within_limit(stream)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = [member.filename for member in archive.infolist() if not member.is_dir()]
            if "xl/workbook.xml" in names:
                # zipfile never gives more than a member's declared size, so the sum is a bound.
                _check_size(sum(member.file_size for member in archive.infolist()))
                return None
            if "[Content_Types].xml" in names or "mimetype" in names:
                raise ValueError("this kind of office document is not read; save as .xlsx or CSV")
            chosen = _only_data_file(names, "zip", log)
            with archive.open(chosen) as stream:
                return file_name(chosen), _read_within_limit(stream)
    if data[257:263] in (b"ustar\0", b"ustar "):
        with tarfile.open(fileobj=io.BytesIO(data)) as tar:
            chosen = _only_data_file([member.name for member in tar if member.isfile()], "tar", log)
            return file_name(chosen), _read_within_limit(tar.extractfile(chosen))
    return None


def _only_data_file(names: list[str], kind: str, log: Log) -> str:
    candidates = [name for name in names if not _NOT_DATA.search(name)]
    for data, companion in _COMPANIONS:
        beside = {name.removesuffix(data) + companion for name in names if name.endswith(data)}
        log.notes += [f"Left out {quoted(name)}." for name in candidates if name in beside]
        candidates = [name for name in candidates if name not in beside]
    if not candidates:
        raise ValueError(f"the {kind} holds no data file ({listed(map(quoted, names)) or 'empty'})")
    if len(candidates) > 1:
        raise ValueError(
            f"the {kind} holds several files that could be the data "
            f"({listed(map(quoted, candidates))}); unpack it and choose one"
        )
    log.format.append(f"{quoted(file_name(candidates[0]))} in a {kind}")
    return candidates[0]


def _read_within_limit(stream: Any) -> bytes:
    data = io.BytesIO()
    while block := stream.read(1 << 20):
        _check_size(data.tell() + len(block))
        data.write(block)
    return data.getvalue()


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise ValueError(
            f"the file is too large: the size limit is {MAX_BYTES / 1e6:g} MB, also once unpacked"
        )
