"""Any table as a header and rows of text."""

import datetime
import io

import openpyxl
import pytest

from netsir_lite.files import read_table

ROWS = [["2021-03-01", "4"], ["2021-03-02", ""], ["2021-03-03", "9"], ["2021-03-04", "12"]]


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("title", ["", "Cases in our town\n\n"])
def test_text_gives_its_header_and_rows(separator, title):
    text = title + "".join(separator.join(row) + "\n" for row in [["day", "cases"], *ROWS])
    table = read_table("cases.csv", text.encode("utf-16"))
    assert (table.header, table.cells.tolist()) == (["day", "cases"], ROWS)


def test_a_workbook_gives_its_dates_as_iso_text():
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Cases in our town"])
    book.active.append(["day", "cases"])
    for day, cases in ROWS:
        book.active.append([datetime.date.fromisoformat(day), int(cases) if cases else None])
    book.save(data)
    table = read_table("cases.xlsx", data.getvalue())
    assert (table.header, table.cells.tolist()) == (["day", "cases"], ROWS)
    assert table.lines.tolist() == [3, 4, 5, 6]
