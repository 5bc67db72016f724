"""Where the lessons, their data and the manual are kept, and the paper's parameters."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

from ..distributions import DegreeDistribution, Exponential, Poisson, PowerLaw

_PACKAGE = Path(__file__).resolve().parent.parent

# A wheel carries the course inside the package; a checkout keeps it beside the package.
COURSE = _PACKAGE / "course" if (_PACKAGE / "course").is_dir() else _PACKAGE.parent
DATA = COURSE / "data"


@dataclass(frozen=True)
class Paper:
    r: float
    mu: float
    n: int
    poisson: Poisson
    power_law: PowerLaw
    exponential: Exponential
    figure_3_times: tuple[float, ...]
    figure_4_mu: float
    figure_4_r: tuple[float, ...]

    @property
    def networks(self) -> dict[str, DegreeDistribution]:
        """The three degree distributions of mean 3, by name."""
        return {
            "Poisson": self.poisson,
            "exponential": self.exponential,
            "power law": self.power_law,
        }


def _load() -> Paper:
    values = tomllib.loads((DATA / "paper.toml").read_text(encoding="utf-8"))
    return Paper(
        r=values["r"],
        mu=values["mu"],
        n=values["n"],
        poisson=Poisson(**values["poisson"]),
        power_law=PowerLaw(**values["power_law"]),
        exponential=Exponential(**values["exponential"]),
        figure_3_times=tuple(values["figure_3"]["times"]),
        figure_4_mu=values["figure_4"]["mu"],
        figure_4_r=tuple(values["figure_4"]["r"]),
    )


paper = _load()
