"""Imports run one way, from publishing down to the maths, and make no circle."""

import ast
import graphlib
import importlib.util
import subprocess
import sys
from pathlib import Path

PACKAGE = Path(__file__).parents[1] / "netsir_lite"
LAYERS = ["files", "charts", "explorers", "exercises", "publishing"]


def imports():
    """Each module of the package with those that it imports, inside functions too."""
    paths = {
        ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts): path
        for path in PACKAGE.rglob("*.py")
    }
    graph = {name: set() for name in paths}
    for name, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                relative = "." * node.level + (node.module or "")
                base = importlib.util.resolve_name(relative, name.rpartition(".")[0])
                for alias in node.names:
                    options = [f"{base}.{alias.name}", base, f"{base}.__init__"]
                    graph[name].update([each for each in options if each in paths][:1])
    return graph


def layer(module):
    """0 for the maths and the paper's parameters; None for a door that only passes names on."""
    parts = module.split(".")
    if named := [LAYERS.index(part) + 1 for part in parts[:-1] if part in LAYERS]:
        return named[0]
    is_door = parts[-1] == "__init__" or ("classroom" in parts and parts[-1] != "course")
    return None if is_door else 0


def test_imports_make_no_circle():
    graph = imports()
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


def test_no_module_imports_from_a_layer_above_it_or_through_a_door():
    upwards = [
        (module, other)
        for module, others in imports().items()
        for other in others
        if layer(module) is not None and (layer(other) is None or layer(other) > layer(module))
    ]
    assert upwards == []


def test_the_model_loads_no_drawing_or_widget_library():
    code = "import sys, netsir_lite; print({'matplotlib', 'ipywidgets', 'pandas'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
