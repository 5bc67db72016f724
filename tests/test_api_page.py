"""docs/api.md keeps up with the package."""

import re
from pathlib import Path

import pytest

import netsir_lite as ns

PAGE = (Path(__file__).parents[1] / "docs/api.md").read_text(encoding="utf-8")


def test_every_public_name_is_on_the_page():
    assert [name for name in ns.__all__ if not re.search(rf"`{name}\b", PAGE)] == []


@pytest.mark.parametrize("name", ["docs/api.md", "README.md"])
def test_the_first_example_prints_what_its_comments_say(name, capsys):
    page = (Path(__file__).parents[1] / name).read_text(encoding="utf-8")
    example = re.search(r"```python\n(.*?)```", page, re.DOTALL)[1]
    exec(example, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"  # (.*)", example)
