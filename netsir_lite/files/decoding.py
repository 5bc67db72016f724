"""Turn bytes into text with plain line ends, and refuse what is not a data file."""

import codecs
import re

from .descriptions import Log, quoted

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_CODE_PAGES = [f"cp{page}" for page in (*range(1250, 1258), 874, 932, 949, 950)] + ["gb18030"]
_OTHER_FORMATS = {
    rb"\xd0\xcf\x11\xe0": "an old or password-protected Excel file; save it as .xlsx or CSV",
    rb"%PDF-": "a PDF, not a data file",
    rb"\{\\rtf": "rich text (RTF); save it as plain text",
    rb"404: Not Found": "a web server's error message, not the data; check the address",
    rb"nodedef>": "a GDF file; export it as GraphML or as a table of edges",
    rb"(?s)(/\*.{0,200}\*/\s*)?(strict )?(di)?graph[\w \"]*\{": "a DOT file; export it as GraphML",
    rb"version https://git-lfs": "a Git LFS pointer, not the data; download the raw file",
}
_WEB_PAGE = re.compile(r"<(!doctype\s+html|html|head|body|meta|table|div|script)[\s>]", re.I)
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x19]")


def decode(data: bytes, log: Log) -> str:
    """The file's text, every line ending in a bare newline."""
    for signature, what in _OTHER_FORMATS.items():
        if re.match(signature, data):
            raise ValueError(f"this is {what}")
    encoding = _marked_encoding(data)
    if encoding in (None, "utf-8"):
        _refuse_binary(data[:4096].decode("latin-1"))
    try:
        text = data.decode(encoding or "utf-8")
        log.format.append((encoding or "utf-8").upper())
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding or "utf-8", "replace")
        if encoding or _is_partly_utf8(data):
            at_end = error.end >= len(data)
            cause = "is truncated in mid-character" if at_end else "mixes encodings"
            line = len((before + ".").splitlines())
            raise ValueError(f"the file {cause} on line {line}; save it again as UTF-8") from None
        text = _decode_code_page(data, log)

    text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    _refuse_binary(text[:4096])
    if not text or text.isspace():
        raise ValueError("the file is empty")
    if text.endswith("\0" * 16):
        raise ValueError("the file ends in zero bytes, as a truncated download does")
    start = text[:4096].lstrip()
    is_graph = "<graphml" in start or "<gexf" in start
    if start.startswith("<") and _WEB_PAGE.search(start) and not is_graph:
        raise ValueError("this is a saved web page (HTML), not the data; download the raw file")
    return text.replace("\0", "")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Unmarked UTF-16 shows as a zero in every other byte.
    even, odd = data[0:2000:2], data[1:2000:2]
    if odd.count(0) > len(odd) / 2 > 4 * even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 > 4 * odd.count(0):
        return "utf-16-be"
    return None


def _refuse_binary(start: str) -> None:
    if len(_CONTROL_CHARACTER.findall(start)) > 1 + len(start) / 25:
        raise ValueError("this is a binary file of an unknown kind; save the data as CSV or .xlsx")


def _unusual_lines(data: bytes) -> list[bytes]:
    """A sample of the lines that are not ASCII: only they say anything about the encoding."""
    first = re.search(rb"[\x80-\xff]", data)
    start = max(data.rfind(end, 0, first.start()) for end in b"\r\n") + 1 if first else 0
    return [line for line in data[start : start + 200_000].splitlines() if not line.isascii()]


def _is_partly_utf8(data: bytes) -> bool:
    text = b"\n".join(_unusual_lines(data)).decode("utf-8", "replace")
    return len(re.findall(r"[^\x00-\x7f\ufffd]", text)) >= text.count("\ufffd")


def _decode_code_page(data: bytes, log: Log) -> str:
    from charset_normalizer import from_bytes

    sample = b"\n".join(_unusual_lines(data)[:500])
    # Scattered accents say too little for detection, and Western European is the likeliest.
    guesses = ["cp1252"]
    detected = [match.encoding for match in from_bytes(sample, cp_isolation=_CODE_PAGES)]
    other_script = re.search(rb"[\x80-\xff]{4}", sample)
    for encoding in detected + guesses if other_script else guesses + detected:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        example = sample.split(b"\n")[0].decode(encoding, "replace")
        log.format.append(encoding)
        log.warnings.append(
            f"The file is not UTF-8 and was read as {encoding}. If {quoted(example)} looks wrong, "
            "save it as UTF-8."
        )
        return text
    raise ValueError("the text encoding is unknown; save the file as UTF-8")
