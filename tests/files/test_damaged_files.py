"""Whatever a file holds, a reader gives a result or a ValueError, in bounded time and memory."""

import gzip
import io
import random
import zipfile

import networkx as nx
import pytest
from reading import describe, workbook, zipped

import netsir_lite as ns

GRAPH = nx.Graph([("a", "b", {"weight": 2}), ("b", "c", {"weight": 1}), ("a", "d", {"weight": 3})])


def written(write):
    data = io.BytesIO()
    write(GRAPH, data)
    return data.getvalue()


VALID = {
    "list.txt": b"# Nodes: 4 Edges: 3\n20 1 2\n40 2 3\n60 1 4\n",
    "r.csv": b'"","from","to","tie"\n"1","a","b",1\n"2","b","c",0\n"3",NA,"c",1\n"4","a","c",1\n',
    "tags.csv": b"sep=;\nfrom;to\n#a;#b\n#b;c\n",
    "cases.csv": b"case_id,age,infector\n1,30,NA\n2,41,1\n3,8,1\n",
    "diary.csv": b"part_id,cont_id,cnt_age\n1,1,30\n1,2,8\n2,3,41\n",
    "degrees.csv": b"degree,share\n1,25%\n2,75%\n",
    "matrix.csv": b",a,b,c\na,0,1,2\nb,1,0,0\nc,2,0,0\n",
    "a.mtx": b"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1.5\n2 3 2\n",
    "two.net": b'*Vertices 4 2\n1 "a"\n*Matrix\n1 0\n1 1\n',
    "a.net": written(nx.write_pajek),
    "a.gml": written(nx.write_gml),
    "a.graphml": written(nx.write_graphml),
    "a.gexf": "\n".join(line for line in nx.generate_gexf(GRAPH) if "meta" not in line).encode(),
    "a.adjlist": b"a b c\nb d\nc\n",
    "a.edgelist": written(nx.write_edgelist),
}
PIECES = [
    b"",
    b"\n",
    b",",
    b" ",
    b'"',
    b"#",
    b"-1",
    b"0",
    b"NA",
    b"1e999",
    b"9" * 30,
    b"\xff",
    b"\0",
]


def damage(content, rng):
    """Cut it short, or replace a few stretches with awkward pieces or with parts of itself."""
    if rng.random() < 0.15:
        return content[: rng.randrange(len(content))]
    for _ in range(rng.randint(1, 3)):
        at, start = rng.randrange(len(content) + 1), rng.randrange(len(content) + 1)
        piece = rng.choice([*PIECES, content[start : start + 20], rng.randbytes(1)])
        content = content[:at] + piece + content[at + rng.choice([0, 1, 1, 2, 9]) :]
    return content


def is_refused(name, content, rng):
    try:
        if name.startswith("d"):
            ns.describe_degrees(name, content=content)
        else:
            describe(content, name, weights=rng.choice([None, True]))
    except ValueError as error:
        assert str(error).startswith(f"{name}: ")
        return True
    return False


@pytest.mark.parametrize("name", VALID)
def test_a_damaged_file_is_read_or_refused(name):
    rng = random.Random(name)
    assert not is_refused(name, VALID[name], rng)
    assert 0 < sum(is_refused(name, damage(VALID[name], rng), rng) for _ in range(60)) < 60


@pytest.mark.filterwarnings("ignore:::openpyxl")
def test_a_workbook_damaged_inside_is_read_or_refused():
    rng, refused = random.Random(1), 0
    archive = zipfile.ZipFile(io.BytesIO(workbook(a=[["from", "to"], [1, 2], [2, "=A2"]])))
    parts = {name: archive.read(name) for name in archive.namelist()}
    for name in [name for name in parts if "sheet" in name or "workbook" in name] * 8:
        refused += is_refused("a.xlsx", zipped(parts | {name: damage(parts[name], rng)}), rng)
    assert refused > 10


LARGE = {
    "gzip": lambda: gzip.compress(b"1 2\n" * 250_000, 9) * 15,
    "bzip2 in a zip": lambda: zipped(
        {"a.csv": b"1 2\n" * 4, "__MACOSX/x": ""}, zipfile.ZIP_BZIP2
    ).replace(b"\x10\0\0\0\x05\0", b"\0\0\0\x30\x05\0"),
    "one line": lambda: b"12," * 400_000,
    "columns": lambda: (b"1," * 30_000 + b"\n") * 2,
    "blank lines": lambda: b"1 2\n" + b"\n" * 3_000_000 + b"2 3\n",
    "square matrix": lambda: b"%%MatrixMarket matrix coordinate\n4000000 4000000 1\n1 2\n",
    "oblong matrix": lambda: b"%%MatrixMarket matrix coordinate\n900000 800000 1\n1 2\n",
    "Pajek": lambda: b"*Vertices 2000000000\n*Edges\n1 2\n",
}


@pytest.mark.parametrize("kind", LARGE)
def test_a_small_file_that_would_fill_the_memory_is_refused_with_the_limit(kind):
    with pytest.raises(ValueError, match="limit"):
        describe(LARGE[kind]())


def test_a_declared_number_of_entries_is_not_allocated():
    with pytest.raises(ValueError, match="truncated"):
        describe("%%MatrixMarket matrix coordinate\n4 4 900000000000\n1 2\n")


def test_short_rows_under_a_wide_header_are_limited(monkeypatch):
    monkeypatch.setattr("netsir_lite.files.tables.MAX_PADDING", 1000)
    with pytest.raises(ValueError, match="limit"):
        describe("from,to" + ",q" * 50 + "\n" + "1,2\n" * 30)


def test_empty_rows_in_a_workbook_take_no_room(monkeypatch):
    monkeypatch.setattr("netsir_lite.files.tables.MAX_CELLS", 100)
    assert describe(workbook(a=[["from", "to"], [1, 2], *[[]] * 500, [2, 3]])).network.n == 3


def test_a_list_that_packs_well_for_its_long_notes_is_read():
    note = "met in the hall " * 60
    text = "from,to,note\n" + "".join(f"{k % 50},{k % 50 + 1},{note}\n" for k in range(20_000))
    packed = gzip.compress(text.encode())
    assert len(text) > 10**7 + 50 * len(packed)
    assert describe(packed).network.n == 51


def test_a_zip_is_not_trusted_about_its_size(monkeypatch):
    monkeypatch.setattr("netsir_lite.files.unpacking.MAX_BYTES", 10_000)
    packed = zipped({"a.csv": b"1 2\n" * 5000}, zipfile.ZIP_BZIP2)
    assert describe(zipped({"a.csv": b"1 2\n"}, zipfile.ZIP_BZIP2)).network.n == 2
    with pytest.raises(ValueError, match="limit"):
        describe(packed.replace((20_000).to_bytes(4, "little"), (8).to_bytes(4, "little")))
