"""The stages that all tables share, from a file to its header and rows."""

from .decoding import decode
from .delimited import split_text
from .descriptions import Log, errors_naming
from .tables import Table
from .tables import read_table as find_table
from .unpacking import FilePath, file_name, is_workbook, unpack
from .workbooks import open_workbook


def read_table(path: FilePath, content: bytes | None = None, log: Log | None = None) -> Table:
    """Any table: its `header` or None, its `cells` as trimmed text, and each row's line in `lines`.

    With `content`, `path` is only the file's name. Doubts are added to `log.warnings`.
    """
    log = log or Log()
    with errors_naming(file_name(path)):
        _, data = unpack(path, content, log)
        if is_workbook(data):
            sheet = open_workbook(data, lambda *_: False, log)
        else:
            sheet = split_text(decode(data, log), log)
        table = find_table(sheet, lambda *_: False, log)
        table.require_even_rows()
    return table
