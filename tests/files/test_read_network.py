"""Contact lists in the layouts that people publish, save and type."""

import csv
import io
import random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from reading import contacts, describe, pairs

import netsir_lite as ns

NUMBERS = pairs([(1, 2), (2, 3), (1, 3), (3, 4)])
NAMES = pairs([("Zoë", "Mary Ann"), ("NA", "Zoë"), ("NA", "Bob")])
CLEAN = "source,target\nZoë,Mary Ann\nNA,Zoë\nNA,Bob\n"
NUMBER_LAYOUTS = {
    "plain": "1 2\n2 3\n1 3\n3 4",
    "SNAP": "# A graph\n# Nodes: 4 Edges: 4\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n1\t3\n3\t4\n",
    "SNAP temporal": "1 2 1082040961\n2 3 1082155839\n1 3 1082414391\n3 4 1082439619\n",
    "KONECT": "% sym positive\n% 4 4 4\n1 2\t3 1\n2 3\t1 2\n1 3\t2 3\n3 4\t1 4\n",
    "SocioPatterns": "20 1 2\n40 2 3\n40 1 3\n60 3 4\n",
    "classes": "20\t1\t2\t1A\t1A\n40\t2\t3\t1A\t2B\n40\t1\t3\t1A\t2B\n60\t3\t4\t2B\t2B\n",
    "Gephi": "Id,Source,Target,Type\n0,1,2,U\n1,2,3,U\n2,1,3,U\n3,3,4,U\n",
    "Unix time last": "1,2,1600000000\n2,3,1600000000\n1,3,1600000020\n3,4,1600000040\n",
    "a self-contact": "20 1 2\n40 2 3\n40 3 3\n40 1 3\n60 3 4\n",
    "every weight 1": "1 2 1\n2 3 1\n1 3 1\n3 4 1\n",
    "arrows": "1 -> 2\n2 -> 3\n1 -> 3\n3 -> 4\n",
    "tuples": "(1, 2)\n(2, 3)\n(1, 3)\n(3, 4)\n",
    "row of dashes": "time,id1,id2\n-,-,-\n20,1,2\n20,2,3\n40,1,3\n60,3,4\n",
    "t i j": "t i j\n1 1 2\n2 2 3\n3 1 3\n4 3 4\n",
    "pandas": ",0,1\n0,1,2\n1,2,3\n2,1,3\n3,3,4\n",
    "networkx data": "1 2 {}\n2 3 {'weight': 2, 'a': 1}\n1 3 {}\n3 4 {}\n",
    "decimal commas": "1 2 0,5\n2 3 1,5\n1 3 2,5\n3 4 0,1\n",
    "dates first": "2024-01-02 10:00,1,2\n2024-01-02 10:05,2,3\n2024-01-03,1,3\n2024-01-03,3,4\n",
    "spreadsheet floats": "from;to\n1.0;2\n2,0;3\n1;3.00\n3;4.000000e+00\n",
    "tabs and spaces": "1\t2\n2 3\n 1   3 \n3\t4 # met twice\n",
    "markdown": "| from | to |\n|---|---|\n| 1 | 2 |\n| 2 | 3 |\n| 1 | 3 |\n| 3 | 4 |\n",
    "joined files": "id1,id2\n1,2\n2,3\nid1,id2\n1,3\n3,4\n",
    "Matrix Market": "%%MatrixMarket matrix coordinate real general\n4 4 4\n"
    "1 2 1\n2 3 1\n1 3 1\n3 4 1\n",
    "one per cent": "%MatrixMarket matrix coordinate pattern\n%\n4 4 4\n2 1\n3 2\n3 1\n4 3\n",
    "labelled matrix": ",1,2,3,4\n1,0,1,1,0\n2,1,0,1,0\n3,1,1,0,1\n4,0,0,1,0\n",
    "no corner": "1 2 3 4\n1 0 1 1 0\n2 1 0 1 0\n3 1 1 0 1\n4 0 0 1 0\n",
}


@pytest.mark.parametrize("layout", NUMBER_LAYOUTS)
def test_every_layout_gives_the_same_contacts(layout):
    description = describe(NUMBER_LAYOUTS[layout])
    assert contacts(description) == NUMBERS
    assert description.network.n == 4


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")),
        *(CLEAN.replace("\n", end) for end in ("\r", "\r\n", "\n\n", ",\n,,\n")),
        *(CLEAN.replace(",", separator) for separator in ("\t", ";", " , ", "|")),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Our class, week 3\nExported by,me\n\n" + CLEAN,
        CLEAN.replace("source,target", " SOURCE ,Target"),
        CLEAN.replace("NA,Zoë", "NA,Zoe\u0308").replace("Mary Ann", "Mary\xa0Ann"),
        "```csv\n" + CLEAN + "```\n",
        *(CLEAN.replace("source,target", top) for top in ("Name,Friend", "V1,V2", "who,whom")),
        CLEAN.removeprefix("source,target\n"),
        'Zoë "Mary Ann"\nNA Zoë\n"NA" Bob\n',
    ],
)
def test_a_file_as_people_save_it_reads_like_a_clean_one(content):
    description = describe(content, "CLASS.CSV")
    assert contacts(description) == NAMES
    assert description.warnings == ()


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", ["José", "Zoë", "Müller"]),
        ("cp1251", ["Александр", "Наталья", "Владимир"]),
        ("cp932", ["さくら", "たなか", "やまもと"]),
    ],
)
def test_windows_code_pages_are_read_with_a_warning(encoding, names):
    edges = [names[:2], names[1:]]
    description = describe("".join(f"{a},{b}\n" for a, b in edges).encode(encoding))
    assert contacts(description) == pairs(edges)
    assert encoding in description.warnings[0]


@pytest.mark.parametrize(
    ("text", "edges", "warning"),
    [
        ("Ann,Bob\nBOB,Cy\nCy,ann\n", ["Ann Bob", "Bob Cy", "Cy Ann"], "'Bob' = 'BOB'"),
        ("007,1\n7,1\n1,2\n", ["007 1", "7 1", "1 2"], "'7' and '007'"),
        ("Kind,Freund\n1,2\n2,3\n", ["1 2", "2 3"], "'Kind' and 'Freund' were taken"),
        ("Kind,Freund\nAnn,Bob\n", ["Kind Freund", "Ann Bob"], "columns=('Kind', 'Freund')"),
        ("My contacts today\n1 2\n2 3\n", ["1 2", "2 3"], "above the table"),
        ("from,to,n\nAnn,Bob,1\nTotal,,1\n", ["Ann Bob"], "row of totals"),
        ("from,to\nAnn,Bob\n# Cy,Bob\n", ["Ann Bob"], "1 comment"),
        ("from,to,weight\nAnn,Bob,0\n", ["Ann Bob"], "'weight' is 0"),
        ("11 12 1\n12 13 0\n", ["11 12", "12 13"], "column 2 is 0"),
        ("1,2\n2,3\n3,-1\n", ["1 2", "2 3", "3 -1"], "unlike the rest: '-1'"),
        ('from,to\nAl,Bo\nBo,Cy\nCy,"Al;Bo"\n', ["Al Bo", "Bo Cy", "Cy Al;Bo"], "one pair a row"),
        ("0,1\nAnn,Bob\nBob,Cy\n", ["Ann Bob", "Bob Cy"], "'0' and '1' were taken"),
        ("1,2\n2,3\n3,NA\n", ["1 2", "2 3", "3 NA"], "unlike the rest: 'NA'"),
        ("10 20\n20 30\n30 2", ["10 20", "20 30", "30 2"], "may be truncated"),
        ("Ann,3\nBob,4\n", ["Ann 3", "Bob 4"], "Nobody is in both columns"),
    ],
)
def test_a_doubtful_reading_comes_with_a_warning(text, edges, warning):
    description = describe(text)
    assert contacts(description) == pairs(edge.split() for edge in edges)
    assert warning in " ".join(description.warnings)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("# only a comment\n", "empty"),
        ("source,target\n", "no rows"),
        ("<!DOCTYPE html>\n<html><body>1 2</body></html>", "web page"),
        ('{"nodes": [], "links": []}', "JSON"),
        (bytes(range(256)), "binary"),
        ("Zoë,Bob\n".encode() + "Zoë,Cy\n".encode("cp1252"), "mixes encodings on line 2"),
        ("20 1 2\n40 2 3\n60 1", "truncated.*3"),
        ("20 1 2\n40 2\n60 1 3\n", "line 2"),
        ("from,to\nAnn,Bob\nCy,", "truncated"),
        ("from,to\nAnn,Bob\nCy\n", "line 3"),
        ('from,to\nAnn,"Bob\nCy,Di\n', "quote on line 2"),
        ("from,to\nAnn,Bob\nSmith, Cy,Di\n", "line 3"),
        ("Ann Bob\nMary Ann Bob\nBob Cy\n", "line 2"),
        ("Ann Lee Bob Roy\nBob Roy Cy Fox\nCy Fox Ann Lee\n", "do not settle"),
        ("1 2 3 4\n2 3\n3 4 5\n4 5\n", "line 1"),
        ("1\n2\n3\n", "two columns"),
        ("# Nodes: 4 Edges: 4\n1 2\n2 3\n", "truncated"),
        ("% sym unweighted\n% 4 4 4\n1 2\n2 3\n", "truncated"),
        ("%%MatrixMarket matrix coordinate\n4 4 3\n1 2\n2 3\n", "truncated"),
        ("%%MatrixMarket matrix coordinate\n4 4 2\n1 2\n2 5\n", "line 4"),
        ("%%MatrixMarket matrix coordinate\n9999999999 9999999999 1\n1 2\n", "more than"),
        ("0 1 1 0\n1 0 1 0\n1 1 0 1\n", "not square"),
        (",a,b,c,d\na,0,1,1,0\nb,1,0,1,0\nc,1,1,0,1\n", "truncated"),
        ("from,to\n1,2\n1.23457E+15,2\n", "line 3.*rounded"),
        ("from,to\n1,2\n#N/A,2\n", "line 3.*error"),
        ("Id,Label\n1,Ann\n2,Bob\n", "table of people"),
        ("id,age,contacts\n1,20,2\n2,21,1\n", "do not settle"),
        ("1 2A F\n2 2B M\n3 2A M\n", "do not settle"),
        ("1,2," * 2000 + "3\n", "do not settle"),
        ("404: Not Found", "error message"),
        ("graph G {\n1 -- 2;\n}\n", "DOT"),
        ("nodedef>name VARCHAR,label VARCHAR\n1,Ann\n", "GDF"),
        ("degree,count\n1,5\n2,7\n", "do not settle"),
        ("from,to,person1,person2\n1,2,3,4\n", "columns= must name"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(text, cause):
    with pytest.raises(ValueError, match=f"(?s)^contacts.txt: .*{cause}"):
        describe(text)


def test_three_unsettled_columns_are_refused_until_columns_are_given():
    text = "1 2 3\n2 3 1\n3 4 2\n"
    with pytest.raises(ValueError, match=r"(?s)1, 2, 3.*columns= must name"):
        describe(text)
    assert contacts(describe(text, columns=(1, 2))) == pairs([(2, 3), (3, 1), (4, 2)])
    assert contacts(describe(text, "a.edges")) == pairs([(1, 2), (2, 3), (3, 4)])


def test_unnamed_columns_are_chosen_rightly_or_refused_but_never_wrongly():
    rng, read = random.Random(1), 0
    for trial in range(400):
        n = rng.choice([6, 12, 40, 150])
        graph = nx.barabasi_albert_graph(n, rng.choice([1, 2, 4]), seed=trial)
        edges = [(a + 1, b + 1) for a, b in graph.edges]
        scale = rng.choice([1, 3, 10, n, 1000])
        extra = [rng.randint(1, scale) for _ in edges]
        if trial % 2:
            rows = [(*edge, weight) for edge, weight in zip(edges, extra)]
        else:
            rng.shuffle(edges)
            rows = [(time, *edge) for edge, time in zip(edges, sorted(extra))]
        try:
            description = describe("".join(f"{a} {b} {c}\n" for a, b, c in rows))
        except ValueError as error:
            assert "columns=" in str(error)
        else:
            assert contacts(description) == pairs(edges), rows
            read += 1
    assert read > 200


@pytest.mark.parametrize("row", ["{a} {b} {weight}", "{day} {a} {b}", "{day},{a},{b},{weight}"])
def test_small_weights_and_times_are_told_from_small_ids(row):
    graph = nx.karate_club_graph()
    edges = enumerate(graph.edges(data="weight"))
    rows = [row.format(day=k % 5, a=a, b=b, weight=weight) for k, (a, b, weight) in edges]
    assert contacts(describe("\n".join(sorted(rows)))) == pairs(graph.edges)


def test_respondents_who_name_outsiders_are_not_confused_with_the_day():
    rng = random.Random(1)
    text = "".join(
        f"{1 + k // 12} {rng.randint(1, 10)} {rng.randint(11, 40)}\n" for k in range(120)
    )
    with pytest.raises(ValueError, match="do not settle"):
        describe(text)


RING = [(k, 20 + (k + 1) % 12) for k in range(20, 32)]


@pytest.mark.parametrize(
    ("top", "warning"), [("0 1", "number the columns"), ("12 12", "numbers of")]
)
def test_a_first_line_that_may_not_be_a_contact_is_pointed_out(top, warning):
    text = "".join(f"{a} {b}\n" for a, b in RING)
    assert warning in describe(f"{top}\n{text}").warnings[0]
    assert describe(text).warnings == ()


def test_row_numbers_as_r_writes_them_are_not_people():
    text = '"from" "to"\n' + "".join(f'"{k}" {a} {b}\n' for k, (a, b) in enumerate(RING, start=1))
    assert contacts(describe(text)) == pairs(RING)


@pytest.mark.parametrize(
    "text",
    ["user_al,user_bo\nuser_cy,user_di\n", "a b\nb c\ni j\nj a\n", "node1,node2\nnode3,node4\n"],
)
def test_ids_that_look_like_headings_are_contacts(text):
    assert len(contacts(describe(text))) == text.count("\n")


@pytest.mark.parametrize(
    "text",
    [
        "c,d\nb,c\na,b\n",
        "Ann,Bob\nBob,Ann\nA,B\nCy,Di\n",
        "source,target,role,kind\nAnn,Bob,patient,friend\nBob,Cy,nurse,work\n",
        "source,target\nAnn,Bob\nJustin Case,Bo Friend\nCy,Di\n",
    ],
)
def test_a_contact_further_down_is_never_taken_for_the_header(text):
    rows = [line.split(",")[:2] for line in text.splitlines() if not line.startswith("source")]
    assert contacts(describe(text)) == pairs(rows)


def test_every_id_seen_or_declared_is_a_person():
    network = describe("from,to\nAnn,Bob\nBob,Ann\nCy,Cy\nDi,\n").network
    assert dict(zip(network.labels, network.degrees)) == {"Ann": 1, "Bob": 1, "Cy": 0, "Di": 0}
    assert describe("5 5 1\n1 2\n", "a.mtx").network.degrees.tolist() == [1, 1, 0, 0, 0]


@pytest.mark.parametrize(
    "top", ["% bip unweighted\n", "%%MatrixMarket matrix coordinate pattern general\n2 3 3\n"]
)
def test_the_two_sides_of_a_bipartite_file_are_different_people(top):
    description = describe(top + "1 1\n1 2\n2 3\n")
    assert (description.network.n, len(description.network.edges)) == (5, 3)
    assert description.warnings


def test_an_unlabelled_adjacency_matrix_agrees_with_networkx():
    graph = nx.karate_club_graph()
    text = "\n".join(" ".join(map(str, row)) for row in nx.to_numpy_array(graph))
    assert contacts(describe(text)) == pairs(graph.edges)


def test_columns_may_be_named_in_any_case():
    text = "A title\nwho,where,whom\nAnn,bus,Bob\n"
    assert contacts(describe(text, columns=("WHO", "whom"))) == pairs([("Ann", "Bob")])


@pytest.mark.parametrize("columns", ["ab", (0,), (0, 0), (0, 5), (-1, 0), (0.0, 1), ("x", "y")])
def test_wrong_columns_are_refused(columns):
    with pytest.raises((ValueError, TypeError), match="column"):
        describe(CLEAN, columns=columns)


def test_read_network_warns_and_the_description_leaves_out_the_folder(tmp_path):
    path = tmp_path / "class.csv"
    path.write_text("from,to\nAnn,Bob\nbob,Ann\nAnn,Ann\n")
    with pytest.warns(UserWarning, match="'Bob' = 'bob'"):
        assert ns.read_network(path).labels == ("Ann", "Bob")
    assert str(ns.describe_network(path)).splitlines()[:5] == [
        "File: class.csv (UTF-8, separated by commas)",
        "Columns: 'from' and 'to'",
        "People: 2",
        "Contacts: 1",
        "Dropped: 1 repeated contact, 1 self-contact",
    ]


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(
    seed=st.integers(0, 10**6),
    names=st.sampled_from(["{}", "0{}", "Zoë {}", "O'Neil, {}", '"Al" {}', "李{}", "a;{}"]),
    separator=st.sampled_from(",;\t "),
    end=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    header=st.booleans(),
    timed=st.booleans(),
)
def test_a_written_network_reads_back_the_same(
    seed, names, separator, end, encoding, header, timed
):
    graph = nx.gnm_random_graph(12, 30, seed=seed)
    edges = [(names.format(a), names.format(b)) for a, b in graph.edges]
    rows = [("time", "Source", "Target")] * header
    rows += [(1000 + 20 * k, *edge) for k, edge in enumerate(edges)]
    text = io.StringIO()
    # Unquoted, a semicolon in every name would be a separator like any other.
    quoting = csv.QUOTE_ALL if ";" in names else csv.QUOTE_MINIMAL
    writer = csv.writer(text, delimiter=separator, lineterminator=end, quoting=quoting)
    writer.writerows(row if timed else row[1:] for row in rows)
    assert contacts(describe(text.getvalue().encode(encoding))) == pairs(edges)


def test_a_last_row_of_single_letters_is_a_contact_and_not_a_header():
    found = ns.describe_network("pair.csv", content=b"source,target\nA,B")
    assert found.network.labels == ("A", "B")
