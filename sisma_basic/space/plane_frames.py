"""A building's frames as arrays for the stiffness method."""

import numpy as np

from sisma_basic.building.frames import Frame
from sisma_basic.building.model import Building
from sisma_basic.building.phrases import Element
from sisma_basic.rules import LEAST_AREA
from sisma_basic.stiffness import Floats, PlaneFrame

ASSUMED_WIDTH = 30
"""In cm, of the beams of a building that has no IST."""


def plane_frame(building: Building, frame: Frame) -> PlaneFrame:
    values = building.elements.values

    def table(code: str, members: list[list[Element]]) -> Floats:
        return np.array([[values[code].get(member, 0) for member in floor] for floor in members], float)

    codes = ("ASP", ("ITP", "ILP")[frame.axis], "MEP", "MTP")
    walls = np.zeros((len(codes), len(frame.columns), len(frame.walls)))
    for number, wall in enumerate(frame.walls):
        walls[:2, : len(wall.area), number] = wall.area, wall.inertia
        walls[2:, :, number] = [[wall.elastic_modulus], [wall.shear_modulus]]
    area, inertia, elastic, shear = np.dstack([np.array([table(c, frame.columns) for c in codes]), walls])
    exists = area >= LEAST_AREA
    beam_area = table("AST", frame.beams)
    beam_inertia = table("IST", frame.beams) if "IST" in values else beam_area**3 / (12 * ASSUMED_WIDTH**2)
    rigidity = max(values["MEP"].values()) * beam_inertia * (beam_area >= LEAST_AREA)
    lengths = (100 * np.array(building.storey_heights, float), 100 * np.array(frame.spans, float))
    return PlaneFrame(*lengths, area * exists, inertia * exists, elastic, shear, rigidity)
