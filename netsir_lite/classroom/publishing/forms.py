"""An exercise's cell as a form that checks itself; web/exercise.js is the other end."""

import ast
import json
import re
from dataclasses import dataclass
from html import escape

from nbformat import NotebookNode

from ..exercises.checking import checked_exercises

_BLANK = re.compile(r"(\w+(?:, *\w+)*) *= *\.\.\.(?:, *\.\.\.)* *(?:# *(.*))?")


@dataclass(frozen=True)
class Form:
    name: str
    code: str  # what the cell holds besides its blanks and its check
    labels: list[str]
    is_code: bool

    def html(self) -> str:
        exercise = checked_exercises()[self.name]
        about = {"spec": exercise.spec(), "labels": self.labels, "steps": list(exercise.steps)}
        data = escape(json.dumps(about, ensure_ascii=False))
        return f'<form data-exercise="{escape(self.name)}" data-about="{data}"></form>'


def form_of(cell: NotebookNode) -> Form | None:
    """The form for a cell that ends by checking one of the course's exercises."""
    try:
        *_, last = ast.parse(cell.source).body
    except (SyntaxError, ValueError):  # a magic, or an empty cell
        return None
    match last:
        case ast.Expr(ast.Call(ast.Name("check"), [ast.Constant(str(name)), answer, *_])):
            if name not in checked_exercises():
                return None
        case _:
            return None
    lines = cell.source.splitlines()[: last.lineno - 1]
    if checked_exercises()[name].spec() is None:
        return Form(name, "\n".join(lines).strip(), [], is_code=True)

    comments = {found[1]: found[2] for line in lines if (found := _BLANK.fullmatch(line))}
    parts = answer.elts if isinstance(answer, ast.Tuple | ast.List) else [answer]
    labels = [comments.get(ast.unparse(part)) or "" for part in parts]
    rest = [line for line in lines if not _BLANK.fullmatch(line)]
    return Form(name, "\n".join(rest).strip(), labels, is_code=False)
