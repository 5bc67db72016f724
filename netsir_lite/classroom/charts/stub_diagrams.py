"""The two diagrams behind the derivation of the stub equations."""

from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

from .chart import Chart
from .style import FAINT, INK, STYLES

Point = tuple[float, float]


def stub_fates() -> Chart:
    """What can happen to one stub of a person who cannot otherwise be infected."""
    chart = Chart(title="The fate of a bystander's stub", bare=True, xlim=(0, 10), ylim=(0, 5))
    _box(chart, (1.7, 2.5), "α", "dormant", "nothing yet", like="α")
    _box(chart, (8.2, 3.9), "1 − α − β", "occupied", "infection has arrived", like="infectious")
    _box(chart, (8.2, 1.1), "β", "refractory", "closed for good", like="β")
    _arrow(chart, (3.3, 2.9), (6.6, 3.9))
    _arrow(chart, (3.3, 2.1), (6.6, 1.1))
    chart.text(4.6, 4.05, "partner transmits\nat rate r", size=11)
    chart.text(4.6, 0.95, "partner recovers\nat rate μ", size=11)
    chart.text(5.6, 2.5, "only while the partner\nis in W", color=FAINT, size=11)
    return chart


def stub_flows() -> Chart:
    """The three pools of stubs and the flows between them."""
    chart = Chart(title="Three pools of stubs", bare=True, xlim=(0, 10), ylim=(0, 5))
    _box(chart, (1.7, 4), "T", "dormant", "owner susceptible", like="T")
    _box(chart, (8.3, 4), "W", "dormant", "owner infected", like="W")
    _box(chart, (5, 1), "X", "spent", "occupied or refractory", like="X")
    _arrow(chart, (3.3, 4), (6.7, 4))
    _arrow(chart, (1.9, 3.05), (3.5, 1.6))
    _arrow(chart, (8.1, 3.05), (6.5, 1.6))
    chart.text(5, 4.45, "the owner is infected\nthrough another stub", size=11)
    chart.text(1.4, 1.9, "its partner\nfires", size=11)
    chart.text(8.7, 1.9, "it fires, or its\npartner does", size=11)
    return chart


def _box(chart: Chart, centre: Point, symbol: str, name: str, detail: str, like: str) -> None:
    (x, y), colour = centre, STYLES[like].colour
    corner = (x - 1.35, y - 0.7)
    chart.add(
        lambda ax: ax.add_patch(
            FancyBboxPatch(corner, 2.7, 1.4, "round,pad=0.15", ec=colour, fc=colour + "22", lw=2.5)
        )
    )
    chart.text(x, y + 0.45, symbol, size=17, weight="bold")
    chart.text(x, y, name, size=12, weight="bold")
    chart.text(x, y - 0.45, detail, size=10.5)


def _arrow(chart: Chart, start: Point, end: Point) -> None:
    chart.add(
        lambda ax: ax.add_patch(
            FancyArrowPatch(start, end, arrowstyle="-|>", mutation_scale=20, color=INK, lw=1.8)
        )
    )
