"""The design spectrum of NTC 2008 (3.2.3), and the complete quadratic combination of the modes (7.3.3.1)."""

from typing import NamedTuple

import numpy as np

from sisma_basic.building.model import Site
from sisma_basic.space.model import GRAVITY, MOVEMENT_OF, Modes, SpaceModel
from sisma_basic.stiffness import Floats, Response

DAMPING = 0.05
LONGEST_PERIOD = 4
"""In s. The decree's spectrum goes no further."""

_SOILS = {  # table 3.2.V: Ss = a − b·F0·ag, its bounds, and Cc = c / Tc*^d
    "A": (1.0, 0.0, 1.0, 1.0, 1.0, 0.0),
    "B": (1.4, 0.4, 1.0, 1.2, 1.1, 0.2),
    "C": (1.7, 0.6, 1.0, 1.5, 1.05, 0.33),
    "D": (2.4, 1.5, 0.9, 1.8, 1.25, 0.5),
    "E": (2.0, 1.1, 1.0, 1.6, 1.15, 0.4),
}
_TOPOGRAPHY = {"T1": 1.0, "T2": 1.2, "T3": 1.2, "T4": 1.4}  # table 3.2.VI


class Spectrum(NamedTuple):
    site: Site
    amplification: float  # S
    corners: tuple[float, float, float]  # TB, TC, TD

    def at(self, periods: Floats) -> Floats:
        """The design acceleration, in g."""
        site, (tb, tc, td) = self.site, self.corners
        rising = 1 + (site.F0 / site.q - 1) * periods / tb
        falling = site.F0 / site.q * tc / np.maximum(periods, tc) * td / np.maximum(periods, td)
        accelerations: Floats = site.ag * np.maximum(
            self.amplification * np.where(periods < tb, rising, falling), 0.2
        )
        return accelerations


class Peaks(NamedTuple):
    """A frame's greatest effects. They are positive, and do not all come at one moment."""

    members: Response
    shears: Floats


def spectrum_of(site: Site) -> Spectrum:
    a, b, least, most, c, d = _SOILS[site.soil]
    soil = min(max(a - b * site.F0 * site.ag, least), most)
    tc = c * site.Tc_star ** (1 - d)
    return Spectrum(site, soil * _TOPOGRAPHY[site.topography], (tc / 3, tc, 4 * site.ag + 1.6))


def shaken(model: SpaceModel, modes: Modes, spectrum: Spectrum, axis: int) -> dict[str, Peaks]:
    """Each frame's peaks under the spectrum in one direction."""
    periods = modes.periods
    displacement = GRAVITY * spectrum.at(periods) * (periods / (2 * np.pi)) ** 2
    amplitude = modes.participation[:, MOVEMENT_OF[axis]] * displacement
    responses = model.moved(amplitude[:, None] * modes.shapes.reshape(len(periods), -1))
    return {
        name: Peaks(Response(*(_cqc(periods, part) for part in each)), _cqc(periods, each.shears))
        for name, each in responses.items()
    }


def base_shear(modes: Modes, spectrum: Spectrum, axis: int) -> float:
    """The whole building's, in kg."""
    masses = modes.participation[:, MOVEMENT_OF[axis]] ** 2
    return float(_cqc(modes.periods, masses * GRAVITY * spectrum.at(modes.periods)))


def _cqc(periods: Floats, effects: Floats) -> Floats:
    """`effects` is [mode, ...]."""
    ratio = periods / periods[:, None]
    correlation = 8 * DAMPING**2 * ratio**1.5 / ((1 + ratio) * ((1 - ratio) ** 2 + 4 * DAMPING**2 * ratio))
    peaks: Floats = np.sqrt(np.maximum((effects * np.tensordot(correlation, effects, 1)).sum(axis=0), 0))
    return peaks
