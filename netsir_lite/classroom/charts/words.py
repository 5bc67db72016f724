"""How much room words take. Adding up letters is far quicker than having matplotlib set them."""

from functools import cache

from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

SLACK = 1.03  # pixels round letters up a little


def width_of(text: str, size: float, weight: str = "normal") -> float:
    """Inches for the longest line of the text, in type of this many points."""
    lines = str(text).splitlines()
    ems = max((sum(_advance(letter, weight) for letter in line) for line in lines), default=0)
    return SLACK * ems * size / 72


def wrapped(text: str, inches: float, size: float, weight: str = "normal") -> str:
    """The text in lines that fit. A hard space ends one only in a phrase that is too long."""

    def fits(words: str) -> bool:
        return width_of(words, size, weight) <= inches

    lines = []
    for paragraph in str(text).splitlines():
        phrases = paragraph.split(" ")
        words = [
            word for each in phrases for word in ([each] if fits(each) else each.split("\xa0"))
        ]
        lines.append(words[0])
        for word in words[1:]:
            if not word or fits(f"{lines[-1]} {word}"):
                lines[-1] += f" {word}"
            else:
                lines[-1:] = lines[-1].rstrip(), word
    return "\n".join(lines).replace("\xa0", " ")


@cache
def _advance(letter: str, weight: str) -> float:
    """A letter's width as a share of the type's size."""
    font = FontProperties(weight=weight, size=100)
    between, bare = (
        text_to_path.get_text_width_height_descent(text, font, False)[0]
        for text in (f"|{letter}|", "||")
    )
    return (between - bare) / 100
