"""A checked description of a building, and the lines that enter it in SISMA."""

from collections.abc import Iterator
from dataclasses import dataclass

from sisma_basic.building.phrases import ALL, Phrase
from sisma_basic.rules import LONGEST_TITLE


class BuildingError(ValueError):
    """A building that SISMA cannot take. The message has one line for each of `faults`."""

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


Assignment = tuple[float, Phrase | None]
"""A value and the elements that get it; None is all of them."""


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
    parameters: dict[str, tuple[Assignment, ...]]
    walls: tuple[Wall, ...]
    warnings: tuple[str, ...] = ()  # about values that are allowed but look like slips


def dialogue(building: Building, typed_title: str) -> Iterator[str]:
    """Every line from RUN to CALC. `typed_title` is the title in the machine's characters."""
    yes, no = "1", "0"
    yield from ("RUN *SISMA", yes, typed_title[:LONGEST_TITLE])
    counts = (
        len(building.longitudinal_bays) + 1,
        len(building.transverse_bays) + 1,
        len(building.storey_heights),
    )
    general = (*counts, building.seismicity, building.response, building.foundation, building.structure)
    for table in (general, building.transverse_bays, building.longitudinal_bays, building.storey_heights):
        yield from map(_constant, table)
        yield no  # corrections
    for code, assignments in building.parameters.items():
        yield code
        for position, (value, phrase) in enumerate(assignments):
            if position:
                yield "NEXT"
            yield from (_constant(value), str(phrase or ALL))
        yield "END"
    if building.walls:
        yield from ("MURI", str(len(building.walls)))
    for wall in building.walls:
        yield from map(_constant, (wall.unit_weight, wall.elastic_modulus, wall.shear_modulus))
        yield str(wall.where)
        for section in zip(wall.area, wall.inertia, strict=True):
            yield from map(_constant, section)
        yield yes
    yield "CALC"


def _constant(value: float) -> str:
    return f"{abs(value):.13G}"  # abs, because TOML has a -0.0
