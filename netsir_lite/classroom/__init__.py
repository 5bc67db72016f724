"""What the lessons use to draw, to explore and to check answers."""

from . import controls
from .canvas import still
from .chart import Chart
from .controls import Choice, Play, Slider, Steps
from .course import DATA
from .drawings import draw_network, draw_outbreak, draw_stubs
from .exercises import check, mystery
from .explorer import Explorer, explore
from .scenarios import paper
from .upload import Upload, upload

__all__ = [
    "DATA",
    "Chart",
    "Choice",
    "Explorer",
    "Play",
    "Slider",
    "Steps",
    "Upload",
    "check",
    "controls",
    "draw_network",
    "draw_outbreak",
    "draw_stubs",
    "explore",
    "mystery",
    "paper",
    "still",
    "upload",
]
