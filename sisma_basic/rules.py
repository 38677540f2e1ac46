"""What SISMA and PFRAME accept: the same rules as the listings', for the Python that serves them."""

from typing import NamedTuple

MOST_FRAMES = 10  # each way
MOST_FLOORS = 10
MOST_WALLS = 10
LONGEST_TITLE = 32


class Range(NamedTuple):
    """The bounds keep every step of the calculation inside the machine's range of numbers."""

    least: float
    most: float
    admits_zero: bool = False

    def __contains__(self, value: object) -> bool:
        if not isinstance(value, int | float):
            return False
        return self.least <= value <= self.most or (self.admits_zero and value == 0)

    def __str__(self) -> str:
        return f"{'0, or ' if self.admits_zero else ''}a number from {self.least:G} to {self.most:G}"


SEISMICITY = Range(2, 100)
COEFFICIENT = Range(0.001, 100)
LENGTH = Range(1e-9, 1000)
POSITIVE = Range(1e-30, 1e15)
ANY_AMOUNT = POSITIVE._replace(admits_zero=True)

LEAST_AREA = 1  # cm2: a member with less counts as absent
LEAST_LOAD = 0.001  # kg/m2: a panel with less counts as unloaded
TRACE = 1e-9  # the area and the inertia that the manual gives to an absent member

Family = tuple[str, str]
"""The words of the first two fields of a phrase."""

BEAMS = (("TT", "CT"), ("TL", "CL"))
COLUMNS = (("TT", "TL"),)
SLABS = (("CT", "CL"),)


class Parameter(NamedTuple):
    meaning: str
    families: tuple[Family, ...]
    allowed: Range


PARAMETERS = {
    "PST": Parameter("unit weight of the beams, kg/m3", BEAMS, ANY_AMOUNT),
    "AST": Parameter("section area of the beams, cm2", BEAMS, POSITIVE),
    "PSP": Parameter("unit weight of the columns, kg/m3", COLUMNS, ANY_AMOUNT),
    "ASP": Parameter("section area of the columns, cm2", COLUMNS, POSITIVE),
    "ILP": Parameter("longitudinal inertia of the columns, cm4", COLUMNS, POSITIVE),
    "ITP": Parameter("transverse inertia of the columns, cm4", COLUMNS, POSITIVE),
    "MEP": Parameter("elastic modulus of the columns, kg/cm2", COLUMNS, POSITIVE),
    "MTP": Parameter("shear modulus of the columns, kg/cm2", COLUMNS, ANY_AMOUNT),
    "PPS": Parameter("own weight of the slabs, kg/m2", SLABS, ANY_AMOUNT),
    "CRS": Parameter("share of the live load that counts", SLABS, ANY_AMOUNT),
    "SPS": Parameter("permanent load on the slabs, kg/m2", SLABS, ANY_AMOUNT),
    "SAS": Parameter("live load on the slabs, kg/m2", SLABS, ANY_AMOUNT),
}
"""In the order of HELP, which is also that of the data file."""

FILE_PARAMETERS = PARAMETERS | {"IST": Parameter("inertia of the beams, cm4", BEAMS, POSITIVE)}
"""A building file has one more, which only PFRAME asks for."""


def field_sizes(transverse_frames: int, longitudinal_frames: int, floors: int) -> dict[str, int]:
    """How far each word of a phrase can count."""
    return {
        "TT": transverse_frames,
        "TL": longitudinal_frames,
        "CT": longitudinal_frames - 1,
        "CL": transverse_frames - 1,
        "P": floors,
    }
