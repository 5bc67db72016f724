"""Surveys and tables of numbers of contacts."""

import csv
from pathlib import Path

import numpy as np
import pytest

import netsir_lite as ns

SHARES = [0.25, 0, 0.5, 0, 0, 0.25]  # of the degrees 0, 2, 2, 5


def describe(text, column=None):
    return ns.describe_degrees("survey.csv", column, content=text.encode())


@pytest.mark.parametrize(
    ("text", "column", "people"),
    [
        ("0\n2\n2\n5", None, 4),
        ("0, 2, 2, 5\n", None, 4),
        ("Contacts survey\n\nNumber of contacts\n0\n2.0\n\n 2\n5\n", None, 4),
        ("degree\n0,0\n2,0\n2,0\n5,0\n", None, 4),
        ("[0, 2, 2, 5]", None, 4),
        ("Id,Degree,Weighted Degree\n1,0,0\n2,2,3\n3,2,7\n4,5,9\n", None, 4),
        ("contacts,responses\n2,20\n0,10\n5,10\n", None, 40),
        ("Ann,0\nBob,2\nCy,2\nDi,5\n", None, 4),
        ("respondent,degree\n1,0\n2,2\n3,2\n4,5\n", None, 4),
        ("ID;Age;Contacts\n1;30;0\n2;41;2\n3;19;2\n4;30;5\n", None, 4),
        ("age,Q7\n30,0\n41,2\n19,2\n30,5\n", "q7", 4),
        ("1 0\n2 2\n3 2\n4 5\n", 1, 4),
        ("degree,count\n0,10\n2,20\n5,10\n", None, 40),
        ("degree,count\n0,10\n2,20\n5,10\n", "degree", 40),
        ("People\tNumber of contacts\n1 000\t0\n2 000\t2\n1 000\t5\n", None, 4000),
        ("0 10\n2 20\n5 10\n", (0, 1), 40),
        ("k;P(k)\n0;0,25\n2;0,5\n5;0,25\n", None, None),
        ("0 0.25\n2 0.5\n5 0.25\n", None, None),
        ("degree,share\n0,25%\n2,50%\n5,25%\n", None, None),
    ],
)
def test_every_layout_gives_the_same_distribution(text, column, people):
    description = describe(text, column)
    assert description.degrees.pmf(np.arange(6)) == pytest.approx(SHARES)
    assert (description.people, description.warnings) == (people, ())


@pytest.mark.parametrize(
    ("text", "mean", "warning"),
    [
        ("id,contacts\n1,2\n2,\n3,NA\n4,4\n", 3, "2 rows with no answer (first: line 3)"),
        ("NA\n2\n4\n", 3, "no answer"),
        ("id,Q7\n1,2\n2,4\n", 3, "'Q7' was taken"),
        ("id,degree,count\n1,2,50\n2,4,30\n", 3, "column=('degree', 'count')"),
        ("contacts\n1\n2\n99\n", 34, "code for no answer"),
        ("degree,share\n1,0.25\n3,0.25\n", 2, "add up to 0.5"),
        ("degree,count\n1,5\n3,5\nTotal,10\n", 2, "row of totals"),
    ],
)
def test_a_doubtful_reading_comes_with_a_warning(text, mean, warning):
    description = describe(text)
    assert description.degrees.mean == pytest.approx(mean)
    assert warning in " ".join(description.warnings)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("degree\n1\n-2\n", "line 3.*negative"),
        ("1\n20000000\n", "line 2.*absurd"),
        ("1\n1e999\n", "line 2.*absurd"),
        ("1\n2.5\n", "line 2.*whole number"),
        ("10+\n2\n3\n", "line 1.*not a number"),
        ("contacts\n3\nno contacts\n4\n", "line 3.*not a number"),
        ("degree;count\n1;1.200\n2;800\n", "line 2.*thousands"),
        ("degree,count\n1,5\n2,\n3,1\n", "line 3.*not a count"),
        ("degree,count\n1,\n2,\n", "'count' is empty"),
        ("degree,share\n1,1/4\n2,3/4\n", "line 2.*not a number"),
        ("contacts,pupils\n2,50\n1,40\n3,10\n", "could be one person"),
        ("0\n0\n", "nobody"),
        ("1 4\n2 7\n3 2\n", r"column=1.*column=\(0, 1\)"),
        ("degree,Anzahl\n1,4\n2,7\n3,2\n", r"column=\('degree', 'Anzahl'\)"),
        ("place,degree,people\nA,1,4\nA,2,7\nB,1,2\n", "could be one person"),
        ("home contacts,work contacts\n1,4\n2,7\n", "column='work contacts'"),
        ("source,target\n1,2\n2,3\n", "read_network"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(text, cause):
    with pytest.raises(ValueError, match=f"(?s)^survey.csv: .*{cause}"):
        describe(text)


def test_read_degrees_warns_of_missing_answers(tmp_path):
    path = tmp_path / "survey.txt"
    path.write_text("2\n?\n4\n")
    with pytest.warns(UserWarning, match="no answer"):
        assert ns.read_degrees(path).mean == pytest.approx(3)


@pytest.mark.parametrize(
    ("setting", "people", "contacts"),
    [("workplace 2013", 92, 755), ("workplace 2015", 217, 4274), ("conference 2009", 403, 9565)],
)
def test_the_measured_histograms_add_up_to_their_networks(setting, people, contacts):
    lines = (Path(__file__).parents[2] / "data" / "measured_degrees.csv").read_text().splitlines()
    rows = [line for line, row in zip(lines, csv.reader(lines)) if row[0] in ("setting", setting)]
    description = describe("\n".join(rows))
    assert description.people == people
    assert description.degrees.mean == pytest.approx(2 * contacts / people)
