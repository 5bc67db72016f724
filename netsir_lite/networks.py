"""Contact networks: who is connected to whom."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array

from . import arguments
from .arguments import MAX_STUBS, Ints, Seed
from .distributions import DegreeDistribution, require_distribution
from .rewiring import pair_keys, swap_partners


@dataclass(frozen=True, init=False, repr=False, eq=False)
class Network:
    """People 0 to n − 1 and the contacts between them.

    Self-contacts and repeats are dropped, and counted. `edges` lists each contact once, lower
    number first, in order. `labels`, if given, names each person.
    """

    n: int
    edges: Ints
    labels: tuple[Hashable, ...] | None
    self_contacts_dropped: int
    repeats_dropped: int

    def __init__(
        self, edges: ArrayLike, n: int | None = None, labels: Sequence[Hashable] | None = None
    ) -> None:
        pairs = _pairs(edges)
        seen = int(pairs.max()) + 1 if len(pairs) else 0
        labels = None if labels is None else _names(labels)
        if n is None:
            n = seen if labels is None else len(labels)
            if n == 0:
                raise ValueError("edges is empty, so n must say how many people there are.")
        n = arguments.whole("n", n, 1, MAX_STUBS)
        if seen > n:
            raise ValueError(f"edges names person {seen - 1}, but n = {n} allows 0 to {n - 1}.")
        if labels is not None and len(labels) != n:
            raise ValueError(f"labels must name each of {n} people, not {len(labels)}.")

        # One integer for each contact makes repeats neighbours after a single sort.
        keys = pair_keys(pairs)[pairs[:, 0] != pairs[:, 1]]
        keys.sort()
        distinct = keys[np.diff(keys, prepend=-1) > 0]
        kept = np.column_stack([distinct >> 32, distinct & 0xFFFFFFFF])
        kept.flags.writeable = False
        vars(self).update(  # the class is frozen
            n=n,
            edges=kept,
            labels=labels,
            self_contacts_dropped=len(pairs) - len(keys),
            repeats_dropped=len(keys) - len(distinct),
        )

    @cached_property
    def degrees(self) -> Ints:
        """How many contacts each person has."""
        degrees = np.bincount(self.edges.ravel(), minlength=self.n)
        degrees.flags.writeable = False
        return degrees

    @cached_property
    def adjacency(self) -> csr_array:
        """A sparse matrix whose row i marks the contacts of person i."""
        low, high = self.edges.T.astype(np.int32)
        ends = np.concatenate([high, low]), np.concatenate([low, high])
        return csr_array((np.ones(2 * len(low), dtype=bool), ends), shape=(self.n, self.n))

    def rewired(self, seed: Seed = None) -> "Network":
        """The same people with the same degrees, and their partners swapped at random."""
        return Network(swap_partners(self.edges, arguments.generator(seed)), self.n, self.labels)

    @classmethod
    def from_networkx(cls, graph: Any) -> "Network":
        """Number the nodes in the graph's own order; directions and weights are ignored."""
        import networkx as nx

        if not isinstance(graph, nx.Graph):
            raise TypeError(f"graph must be a networkx graph, not {arguments.brief(graph)}.")
        if len(graph) == 0:
            raise ValueError("graph has no nodes; it must have at least one.")
        numbers = {label: i for i, label in enumerate(graph)}
        return cls([(numbers[a], numbers[b]) for a, b in graph.edges()], labels=list(graph))

    def to_networkx(self) -> Any:
        """A networkx Graph whose nodes are the labels, or the numbers if there are none."""
        import networkx as nx

        names = self.labels or range(self.n)
        graph = nx.Graph()
        graph.add_nodes_from((name, {}) for name in names)
        graph.add_edges_from((names[a], names[b]) for a, b in self.edges.tolist())
        return graph

    def __repr__(self) -> str:
        return f"Network({self.n} people, {len(self.edges)} contacts)"


def configuration_model(degrees: DegreeDistribution, n: int, seed: Seed = None) -> Network:
    """Give n people degrees drawn from the distribution, and pair their stubs at random.

    An odd stub is left over, and self-contacts and repeats are dropped, so a few people, mostly
    hubs, end with fewer contacts than they drew.
    """
    n = require_buildable(degrees, n)
    rng = arguments.generator(seed)
    stubs = degrees.sample(n, rng)
    _require_room(stubs.sum(), f"n = {n:,} with the degrees drawn")
    owners = np.repeat(np.arange(n), stubs)
    rng.shuffle(owners)
    return Network(owners[: len(owners) // 2 * 2].reshape(-1, 2), n)


def require_buildable(degrees: DegreeDistribution, n: object) -> int:
    require_distribution(degrees)
    people = arguments.whole("n", n, 1, MAX_STUBS)
    _require_room(people * degrees.mean, f"n = {people:,} with mean degree {degrees.mean:.4g}")
    return people


def _require_room(stubs: float, cause: str) -> None:
    if stubs > MAX_STUBS:
        raise ValueError(f"{cause} makes {stubs:,.0f} stubs; the limit is {MAX_STUBS:,}.")


def _names(labels: Any) -> tuple[Hashable, ...]:
    try:
        names = tuple(labels.tolist() if isinstance(labels, np.ndarray) else labels)
        if len(set(names)) == len(names):
            return names
        error: type[Exception] = ValueError
    except TypeError:
        error = TypeError
    raise error(f"labels must be a list of different names, not {arguments.brief(labels)}.")


def _pairs(edges: Any) -> Ints:
    allowed = "edges must be pairs of whole numbers from 0 up"
    try:
        pairs = np.asarray(edges if isinstance(edges, np.ndarray) else list(edges))
    except (TypeError, ValueError):
        raise TypeError(f"{allowed}, not {arguments.brief(edges)}.") from None
    if pairs.size == 0:
        return np.empty((0, 2), dtype=np.int64)
    if pairs.dtype.kind not in "iuf" or hasattr(edges, "nodes"):
        hint = "For named people or a networkx graph, use Network.from_networkx."
        raise TypeError(f"{allowed}, not {arguments.brief(edges)}. {hint}")
    if pairs.ndim != 2 or pairs.shape[1] != 2:
        raise ValueError(f"{allowed}, not an array of shape {pairs.shape}.")
    _require_room(pairs.size, "edges")
    good = (pairs >= 0) & (pairs < MAX_STUBS)
    if pairs.dtype.kind == "f":
        good &= pairs == np.floor(pairs)
    if not good.all():
        raise ValueError(f"{allowed} to {MAX_STUBS - 1:,}, not {pairs[~good][0]}.")
    return pairs.astype(np.int64, copy=False)
