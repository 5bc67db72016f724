"""GML, GraphML, GEXF and Pajek, read by networkx."""

import io
import re
from typing import Any

import numpy as np

from ..networks import Network
from .descriptions import Log, listed, quoted
from .matrices import MAX_DECLARED_PEOPLE

_GML_START = r'(^|")[ \t]*graph\s*\['
_SIGNATURES = {
    "GraphML": r"\A\s*(<[\s\S]*)?<graphml\b",
    "GEXF": r"\A\s*(<[\s\S]*)?<gexf\b",
    "GML": _GML_START,
    "Pajek": r"^[ \t]*\*vertices[ \t]+\d",
}
_PAJEK_SECTION = re.compile(r"^[ \t]*\*(\w+)(.*)", re.MULTILINE)


def graph_format(text: str) -> str | None:
    """The name of the graph format that the text starts like, if any."""
    for name, signature in _SIGNATURES.items():
        if re.search(signature, text[:20_000], re.IGNORECASE | re.MULTILINE):
            return name
    return None


def from_graph_format(text: str, kind: str, log: Log) -> Network:
    """The format declares its people one by one, so they stay apart whatever their names."""
    parse = {"GML": _gml, "Pajek": _pajek, "GraphML": _xml, "GEXF": _xml}[kind]
    try:
        graph = parse(text)
    except Exception as error:  # networkx lets through whatever its parsers raise
        cause = str(error)[:200] or type(error).__name__
        raise ValueError(f"the {kind} file is truncated or malformed: {cause}") from None
    log.format.append(kind)
    if graph.is_directed():
        log.notes.append("The direction of contacts is ignored.")

    nodes = graph.nodes(data=True)
    labels = [str(data.get("label") or data.get("name") or node) for node, data in nodes]
    if len(set(labels)) < len(labels):
        labels = [str(node) for node in graph]
        log.notes.append("Some people share a name, so the labels are the file's own ids.")
    spellings: dict[str, str] = {}
    twins = [label for label in labels if spellings.setdefault(label.lower(), label) != label]
    if twins:
        pairs = (f"{quoted(spellings[twin.lower()])} and {quoted(twin)}" for twin in twins)
        log.warnings.append(f"The file declares these as different people: {listed(pairs)}.")
    number = {node: k for k, node in enumerate(graph)}
    edges = np.array([(number[u], number[v]) for u, v in graph.edges()], dtype=int).reshape(-1, 2)
    if not len(edges):
        raise ValueError(f"the {kind} file has no contacts; is it truncated?")
    return Network(edges, n=len(labels), labels=labels)


def _gml(text: str) -> Any:
    import networkx as nx

    # Published files often repeat an edge, which networkx allows only in a multigraph.
    if not re.search(r"\bmultigraph\s+1", text):
        text = re.sub(r"\bmultigraph\s+0", "", text)
        text = re.sub(_GML_START, r"\g<0> multigraph 1 ", text, count=1, flags=re.MULTILINE)
    return nx.parse_gml(text, label=None)


def _xml(text: str) -> Any:
    import networkx as nx

    if "<!ENTITY" in text:
        raise ValueError("it defines XML entities, which can unpack without limit")
    if len(re.findall(r"<graph[\s>]", text)) > 1:
        raise ValueError("it holds several graphs; save the one you want by itself")
    # The text is decoded already, so a declared encoding no longer applies.
    text = re.sub(r"\A\s*<\?xml.*?\?>", "", text)
    if "<gexf" in text[:20_000]:
        return nx.read_gexf(io.BytesIO(text.encode()))

    # Only names are used, so an attribute of an unknown or undeclared type should do no harm.
    text = re.sub(r'\battr\.type="[^"]*"', 'attr.type="string"', text)
    declared = re.findall(r'<key\b[^>]*\bid="([^"]*)"', text)
    undeclared = set(re.findall(r'<data key="([^"]*)"', text)) - set(declared)
    keys = "".join(f'<key id="{key}" attr.name="{key}" attr.type="string"/>' for key in undeclared)
    text = re.sub(r"<graph[\s>]", lambda start: keys + start[0], text)
    return nx.read_graphml(io.BytesIO(text.encode()))


def _pajek(text: str) -> Any:
    """Give networkx the one layout it reads rightly: every vertex by number, then one *Edges.

    Left to itself it merges people who share a name, stops at the first empty line and misreads
    whatever follows a second section.
    """
    import networkx as nx

    _, *parts = _PAJEK_SECTION.split(text)
    people, names, edges, previous = 0, {}, [], ""
    for section, rest, body in zip(parts[0::3], parts[1::3], parts[2::3]):
        section = section.lower()
        lines = [line for line in map(str.strip, body.split("\n")) if line and line[0] != "%"]
        rows = [line.split() for line in lines]
        if section == "vertices" and not people:
            people = int(rest.split()[0])
            if people > MAX_DECLARED_PEOPLE // 10:
                raise ValueError(f"it declares more than {MAX_DECLARED_PEOPLE // 10:,} people")
            found = (re.match(r'(\d+)\s+(?:"([^"]*)"|(\S+))', line) for line in lines)
            names = {match[1]: match[2] or match[3] for match in found if match}
        elif section in ("edges", "arcs"):
            edges += [row[:2] for row in rows]
        elif section in ("edgeslist", "arcslist"):
            edges += [[row[0], other] for row in rows for other in row[1:]]
        elif section == "matrix":
            if [len(row) for row in rows] != [people] * people:
                raise ValueError(f"its matrix is not {people} by {people}")
            edges += (np.argwhere(np.array(rows, dtype=float)) + 1).astype(str).tolist()
        elif section == "vertices" and previous not in ("partition", "vector"):
            raise ValueError("it holds several networks; save the one you want by itself")
        elif section not in ("network", "partition", "vector", "vertices"):
            raise ValueError(f"its section *{section} is not part of a single network")
        previous = section

    ids = [str(k + 1) for k in range(people)]
    declared = set(ids)
    for edge in edges:
        if len(edge) < 2 or not declared.issuperset(edge):
            raise ValueError(f"{quoted(' '.join(edge))} is not a pair of its {people} vertices")
    vertices = [f"{k} {k}" for k in ids]
    graph = nx.parse_pajek([f"*vertices {people}", *vertices, "*edges", *map(" ".join, edges)])
    nx.set_node_attributes(graph, names, "label")
    return graph
