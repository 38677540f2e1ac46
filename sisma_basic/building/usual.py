"""The values that real buildings have, and the slips that lead outside them."""

from math import log
from typing import NamedTuple

from sisma_basic.building.notes import N_, Note

SMALLEST_IN_M2 = 0.005
"""A smaller area is no section in m2, but the manual's way to leave a member out."""


class Usual(NamedTuple):
    expected: Note  # its unit or its meaning
    least: float
    typical: float
    most: float
    slips: dict[float, Note]  # the factor that mends each
    negligible: float = 0  # anything less stands for nothing at all

    def admits(self, value: float) -> bool:
        return self.least <= value <= self.most or value < self.negligible

    def mending(self, value: float) -> float:
        """The factor of the likeliest slip; 1 if the value is usual, or no slip explains it."""
        fitting = [f for f in self.slips if self.least <= value * f <= self.most and not self.admits(value)]
        return min(fitting, key=lambda factor: abs(log(value * factor / self.typical)), default=1)

    def times(self, scale: float, expected: Note) -> "Usual":
        """For a range that is a share of another value."""
        least, typical, most = (scale * bound for bound in (self.least, self.typical, self.most))
        return self._replace(expected=expected, least=least, typical=typical, most=most)

    def doubt(self, key: str, value: float) -> list[Note]:
        if self.admits(value):
            return []
        if (factor := self.mending(value)) == 1:
            guess = Note(N_("A likely value is {likely}"), likely=figure(self.typical, 4))
        else:
            text = N_("If it is {slip}, write about {likely}")
            guess = Note(text, slip=self.slips[factor], likely=figure(value * factor))
        small = N_("{key} = {value} is very small: expected {expected}, {least} to {most}. {guess}")
        large = N_("{key} = {value} is unusual: expected {expected}, {least} to {most}. {guess}")
        bounds = {"least": figure(self.least, 3), "most": figure(self.most, 3)}
        text = small if value < self.least else large
        return [Note(text, key=key, value=figure(value), expected=self.expected, guess=guess, **bounds)]


def figure(value: float, digits: int = 6) -> str:
    """As it would be written in the file."""
    rounded = float(f"{value:.{digits}g}")
    return f"{rounded:.0f}" if 1e5 <= rounded < 1e7 else f"{rounded:g}".replace("e+0", "e").replace("e+", "e")


def _in(unit: str) -> Note:
    return Note(N_("in {unit}"), unit=unit)


def _in_or_pointed(unit: str) -> Note:
    return Note(N_("in {unit} or written with a thousands point"), unit=unit)


_POINTED = Note(N_("written with a thousands point"))
_PERCENT = Note(N_("a percentage"))
_NO_POINT = Note(N_("missing its decimal point"))
_NOTHING = 1e-4

_LENGTH_SLIPS = {0.1: _NO_POINT, 0.01: _in("cm"), 0.001: _in("mm")}
BAY = Usual(_in("m"), 0.5, 5, 30, _LENGTH_SLIPS)
HEIGHT = Usual(_in("m"), 1, 3.2, 15, _LENGTH_SLIPS)
SIDE = Usual(_in("cm"), 8, 40, 240, {100: _in("m"), 10: _in("dm"), 0.1: _in("mm")})

_AREA_SLIPS = {1e4: _in("m2"), 1000: _POINTED, 100: _in("dm2"), 0.01: _in("mm2")}
AREA = Usual(_in("cm2"), 15, 1500, 20_000, _AREA_SLIPS, SMALLEST_IN_M2)
WALL_AREA = AREA._replace(least=600, typical=10_000, most=200_000)

# Over the square of the area: 1/12 for a square, 3 for a deep steel beam, length/12·thickness for a wall.
_INERTIA_SLIPS = {1e8: _in("m4"), 1e4: _in("dm4"), 1000: _POINTED, 1e-4: _in("mm4")}
SHAPE = Usual(_in("cm4"), 0.004, 1 / 12, 8, _INERTIA_SLIPS)
WALL_SHAPE = SHAPE._replace(least=0.05, typical=2, most=12)
SOLID_SHAPES = (0.03, 0.25)
"""The same for the mean of a solid section's two inertias, which is 1/12 for any rectangle."""

_WEIGHT_SLIPS = {1e6: _in("kg/cm3"), 1000: _in_or_pointed("t/m3"), 100: _in("kN/m3"), 0.1: _in("N/m3")}
UNIT_WEIGHT = Usual(_in("kg/m3"), 350, 2500, 9000, _WEIGHT_SLIPS, _NOTHING)
BEAM_WEIGHT = UNIT_WEIGHT._replace(most=20_000)  # the manual adds what a beam carries to its own weight

_MODULUS_SLIPS = {
    1e4: _in("GPa"),
    1000: _POINTED,
    10: _in("MPa"),
    0.1: _in("t/m2"),
    0.01: _in("kN/m2"),
    1e-4: _in("kg/m2"),
    1e-5: _in("Pa"),
}
MODULUS = Usual(_in("kg/cm2"), 70_000, 300_000, 2_200_000, _MODULUS_SLIPS)  # from timber to steel
MASONRY_MODULUS = MODULUS._replace(least=2000)
CONCRETE_WEIGHT = 2300  # kg/m3: a lighter wall may be of masonry
STEEL_MODULUS = 1_000_000  # a stiffer column is no solid section
_SHEAR_SLIPS = {factor: slip for factor, slip in _MODULUS_SLIPS.items() if factor != 0.1}  # G = E is no t/m2
SHEAR_SHARE = Usual(_in("kg/cm2"), 0.055, 0.4, 0.6, _SHEAR_SLIPS, negligible=1e-30)  # of E; 0 is allowed

_LOAD_SLIPS = {1e4: _in("kg/cm2"), 1000: _in_or_pointed("t/m2"), 100: _in("kN/m2"), 0.1: _in("N/m2")}
_LOAD = Usual(_in("kg/m2"), 12, 250, 1500, _LOAD_SLIPS, negligible=0.001)
LINE_LOAD = Usual(
    _in("kg/m"), 30, 600, 5000, {1000: _in_or_pointed("t/m"), 100: _in("kN/m"), 0.1: _in("N/m")}, _NOTHING
)

PARAMETERS = {
    "PST": BEAM_WEIGHT,
    "AST": AREA,
    "PSP": UNIT_WEIGHT,
    "ASP": AREA,
    "MEP": MODULUS,
    "PPS": _LOAD,
    "CRS": Usual(Note(N_("as a share of the live load")), 0, 0.33, 1, {0.01: _PERCENT}),
    "SPS": _LOAD,
    "SAS": _LOAD._replace(least=20),
}
"""The others are judged against these: an inertia against its area, and G against E."""

_FACTOR_SLIPS = {0.1: _NO_POINT, 0.01: _PERCENT}
COEFFICIENTS = {
    "seismicity": Usual(Note(N_("as the decree's degree of seismicity S")), 6, 9, 12, {}),
    "response": Usual(Note(N_("as the decree's coefficient R")), 0.4, 1, 1, _FACTOR_SLIPS),
    "foundation": Usual(Note(N_("as the decree's coefficient epsilon")), 1, 1, 1.3, _FACTOR_SLIPS),
    "structure": Usual(Note(N_("as the decree's coefficient beta")), 1, 1, 1.4, _FACTOR_SLIPS),
}
SEISMICITY_OF_ZONE = {2.0: 9, 3.0: 6, 4.0: 6}

SITE = {
    "ag": Usual(_in("g"), 0.01, 0.15, 0.5, {1 / 9.81: _in("m/s2")}),
    "F0": Usual(Note(N_("as the spectrum's amplification")), 2.2, 2.5, 3.3, {}),
    "Tc_star": Usual(_in("s"), 0.1, 0.3, 0.7, {}),
    "q": Usual(Note(N_("as the behaviour factor")), 1, 1.5, 6, {}),
}
