"""A building as its plane frames."""

from typing import NamedTuple

from sisma_basic.building.elements import COLUMN
from sisma_basic.building.model import Building, Wall
from sisma_basic.building.phrases import Element
from sisma_basic.rules import BEAMS

DIRECTIONS = ("transverse", "longitudinal")
"""Of a frame, and of the earthquake that runs along it: y, then x."""


class Frame(NamedTuple):
    """It lists the absent members too."""

    name: str  # as "TT 1"
    axis: int  # its place in `DIRECTIONS`
    number: int  # from 1
    spans: tuple[float, ...]  # m
    columns: list[list[Element]]  # [floor − 1][column − 1]
    beams: list[list[Element]]  # [floor − 1][bay − 1]
    walls: list[Wall]  # in the file's order


def frames_of(building: Building) -> list[Frame]:
    """The TT frames, then the TL frames."""
    sizes, floors = building.sizes, range(1, len(building.storey_heights) + 1)
    frames = []
    for axis, spans in enumerate((building.transverse_bays, building.longitudinal_bays)):
        word, bays, nodes = BEAMS[axis][0], range(1, len(spans) + 1), range(1, len(spans) + 2)
        for n in range(1, sizes[word] + 1):
            columns = [[(COLUMN, j, n, f) if axis else (COLUMN, n, j, f) for j in nodes] for f in floors]
            beams = [[(BEAMS[axis], n, bay, f) for bay in bays] for f in floors]
            walls = [wall for wall in building.walls if wall.where.outer[:2] == (word, n)]
            frames.append(Frame(f"{word} {n}", axis, n, spans, columns, beams, walls))
    return frames
