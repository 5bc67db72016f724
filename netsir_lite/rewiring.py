"""Shuffle who is connected to whom, while everybody keeps their degree."""

import numpy as np

from .arguments import Ints

OFFERS = 2_000_000  # swaps to offer in all; a small network needs more rounds, as more are refused


def swap_partners(edges: Ints, rng: np.random.Generator) -> Ints:
    """Turn A–B and C–D into A–D and C–B, many times over, unless that makes a repeat or a loop.

    networkx's double_edge_swap makes one swap at a time, and needs minutes for a large network.
    Here each round offers a swap to every connection at once.
    """
    half = len(edges) // 2
    for _ in range(np.clip(OFFERS // (2 * half + 1), 8, 100)):
        edges = edges[rng.permutation(len(edges))]
        edges = np.where(rng.random((len(edges), 1)) < 0.5, edges, edges[:, ::-1])
        old = edges[: 2 * half]
        new = np.column_stack([old[:, 0], np.roll(old[:, 1], half)])
        _, which, counts = np.unique(
            pair_keys(np.concatenate([new, edges])), return_inverse=True, return_counts=True
        )
        fresh = (counts[which[: 2 * half]] == 1) & (new[:, 0] != new[:, 1])
        allowed = fresh & np.roll(fresh, half)  # both halves of a swap, or neither
        old[allowed] = new[allowed]
    return edges


def pair_keys(pairs: Ints) -> Ints:
    """One integer for each pair, whichever way round it is."""
    return np.minimum(*pairs.T) << 32 | np.maximum(*pairs.T)
