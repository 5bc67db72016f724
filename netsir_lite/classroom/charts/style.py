"""One colour for each network and each state, backed by a line style and a marker."""

import re
from typing import NamedTuple


class Style(NamedTuple):
    colour: str
    dash: str = "-"
    marker: str = "o"


INK = "#222222"
FAINT = "#666666"

# The colours are from the palettes of Okabe and Ito and of Paul Tol, made for colour-blind readers.
STYLES = {
    "Poisson": Style("#0072B2", "-", "o"),
    "exponential": Style("#009E73", "-.", "^"),
    "power law": Style("#D55E00", "--", "s"),
    "regular": Style("#CC79A7", "-", "D"),
    "well mixed": Style(FAINT, ":", "x"),
    "susceptible": Style("#56B4E9", "--", "o"),
    "exposed": Style("#EE6677", ":", "v"),
    "infectious": Style("#B2182B", "-", "D"),
    "recovered": Style("#888888", "-.", "s"),
    "vaccinated": Style("#E69F00", ":", "^"),
    "ever infected": Style(INK, "-", "o"),
    "α": Style("#332288", "-", "o"),
    "β": Style("#999933", "--", "s"),
    "θ": Style("#44AA99", ":", "^"),
    "theory": Style(INK, "-", "o"),
    "guide": Style(FAINT, ":", "x"),
}
# A stub takes the colour of its owner's state, and a spent one that of the recovered.
STYLES |= {"T": STYLES["susceptible"], "W": STYLES["infectious"], "X": STYLES["recovered"]}

SPARE = (
    Style("#AA4499", "-", "o"),
    Style("#8C6D31", "--", "s"),
    Style("#332288", "-.", "^"),
    Style("#44AA99", ":", "D"),
    Style("#882255", "--", "v"),
    Style("#999933", "-", "P"),
)


def named_style(label: str) -> Style | None:
    """The style of the network or state that the label starts with, if any."""
    for name, style in STYLES.items():
        if re.match(rf"{name}\b", label, re.IGNORECASE if len(name) > 1 else 0):
            return style
    return None
