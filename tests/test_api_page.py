"""docs/api.md keeps up with the package."""

import re
from pathlib import Path

import networkx as nx
import pytest

import netsir_lite as ns

PAGE = (Path(__file__).parents[1] / "docs/api.md").read_text(encoding="utf-8")


def test_the_later_examples_run():
    first, *later = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
    names = {"__name__": "example"}
    exec("\n".join([first, *later]), names)
    assert names["runs"].vaccinated.max() == 1
    assert names["e"].exposed.max() > 0


def test_as_printed_overtakes_the_default_form_by_as_much_as_the_page_says():
    printed, default = (
        ns.solve(ns.Poisson(3), r=0.2, mu=0.1, t=[30], as_printed=form).ever_infected[0]
        for form in (True, False)
    )
    assert f"it is {printed - default:.1f} cases higher" in PAGE


def test_the_two_kinds_of_recovery_differ_in_the_karate_club_as_the_page_says():
    stated = re.search(r"mean outbreak is about (\d+) people, against (\d+)", PAGE).groups()
    for recovery, size in zip(["stub", "node"], stated, strict=True):
        rules = {"r": 0.1, "mu": 0.1, "recovery": recovery}
        s = ns.simulate(nx.karate_club_graph(), **rules, runs=1500, t=[0], seed=1)
        assert s.final_sizes.mean() == pytest.approx(int(size), abs=1)


def test_every_public_name_is_on_the_page():
    assert [name for name in ns.__all__ if not re.search(rf"`{name}\b", PAGE)] == []


@pytest.mark.parametrize("name", ["docs/api.md", "README.md"])
def test_the_first_example_prints_what_its_comments_say(name, capsys):
    page = (Path(__file__).parents[1] / name).read_text(encoding="utf-8")
    example = re.search(r"```python\n(.*?)```", page, re.DOTALL)[1]
    exec(example, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"  # (.*)", example)
