"""The paper's parameters, read from data/paper.toml."""

import tomllib
from dataclasses import dataclass

from ..distributions import DegreeDistribution, Exponential, Poisson, PowerLaw
from .course import DATA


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
