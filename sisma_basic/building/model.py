"""A checked description of a building."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from sisma_basic.building.elements import Assignment, Elements
from sisma_basic.building.notes import Note
from sisma_basic.building.phrases import Phrase
from sisma_basic.rules import field_sizes

SLAB_SPANS = ("longitudinal", "transverse", "both")
"""The way the joists run, in the order of PFRAME's answers."""


class BuildingError(ValueError):
    """A building that cannot be calculated. The message has one line for each of `faults`."""

    def __init__(self, *faults: str) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(self.faults)


@dataclass(frozen=True)
class Wall:
    where: Phrase
    unit_weight: float
    elastic_modulus: float
    shear_modulus: float
    area: tuple[float, ...]  # by storey, from the foundations
    inertia: tuple[float, ...]


class Section(NamedTuple):
    """A rectangle, in cm: a beam's width and depth, or a column's sides along x and y."""

    first: float
    second: float

    def __str__(self) -> str:
        return f"{self.first:g}x{self.second:g}" if self.first else "none"


class Site(NamedTuple):
    """The keys of `[spectrum]`."""

    ag: float
    F0: float
    Tc_star: float
    soil: str
    topography: str
    q: float


@dataclass(frozen=True)
class Building:
    """The fields are the keys of a building file."""

    title: str
    seismicity: float
    response: float
    foundation: float
    structure: float
    transverse_bays: tuple[float, ...]
    longitudinal_bays: tuple[float, ...]
    storey_heights: tuple[float, ...]
    parameters: dict[str, tuple[Assignment[float], ...]]  # those that `sections` gives too; IST only if known
    walls: tuple[Wall, ...]
    warnings: tuple[Note, ...] = ()  # about what is allowed but looks like a slip
    sections: dict[str, tuple[Assignment[Section], ...]] = field(default_factory=dict)
    absent: tuple[Phrase, ...] = ()
    slab_span: tuple[Assignment[str], ...] = ()
    line_loads: tuple[Assignment[float], ...] = ()
    spectrum: Site | None = None

    @property
    def sizes(self) -> dict[str, int]:
        frames = (len(self.longitudinal_bays) + 1, len(self.transverse_bays) + 1)
        return field_sizes(*frames, len(self.storey_heights))

    @cached_property
    def elements(self) -> Elements:
        return Elements(self.sizes, self.parameters, self.absent, self.line_loads, self.slab_span)
