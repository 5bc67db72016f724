"""The controls, under the short name that notebooks import."""

from .explorers.controls import Choice, Control, Play, Slider, Steps, as_text, mu, n, network, r

__all__ = ["Choice", "Control", "Play", "Slider", "Steps", "as_text", "mu", "n", "network", "r"]
