"""Answers and hints for lesson 00."""

from .kinds import Exercise, Pick

EXERCISES: dict[str, Exercise] = {
    "spared_town": Pick(
        "Poisson",
        {
            "exponential": "At r = 0.04 its curve is late, but does rise. Which one stays flat?",
            "power law": "That town is the first to be hit. Set r to 0.04 and look for a flat one.",
        },
        why="The town with the largest epidemic at r = 0.2 has none at r = 0.04. "
        "Lesson 06 finds the exact point where each town tips.",
    ),
}
