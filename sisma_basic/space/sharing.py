"""Whether SISMA's sharing of the forces among the frames is to be trusted."""

import numpy as np

from sisma_basic.building.frames import frames_of
from sisma_basic.building.model import Building
from sisma_basic.building.supports import is_in_metres
from sisma_basic.space.model import SpaceModel
from sisma_basic.space.plane_frames import ASSUMED_WIDTH
from sisma_basic.stiffness import Floats

_OF_THE_FRAME, _OF_THE_STOREY = 0.2, 0.05  # a difference in shear must pass both


def doubts_about_sharing(
    building: Building, centres: Floats, floor_forces: list[Floats], frame_forces: list[Floats]
) -> list[str]:
    """The forces are SISMA's, by direction: [floor], and [floor, frame]."""
    if is_in_metres(building.elements, "ASP", "AST"):
        return []
    try:
        with np.errstate(all="raise", under="ignore"):
            model = SpaceModel(building, centres)
            responses = [model.pushed(axis, forces) for axis, forces in enumerate(floor_forces)]
    except ArithmeticError:
        return [
            "the space model, a modern calculation, finds a mechanism and cannot check SISMA's sharing "
            "among the frames: p6060 assess names the member"
        ]
    differences = []
    for frame in frames_of(building):
        given = frame_forces[frame.axis][:, frame.number - 1].sum()
        found = responses[frame.axis][frame.name].shears[0]
        bound = max(_OF_THE_FRAME * abs(given), _OF_THE_STOREY * floor_forces[frame.axis].sum(), 1)
        if abs(found - given) > bound:
            differences.append((-abs(found - given), f"{frame.name}: {given:z.0f} / {found:z.0f}"))
    if not differences:
        return []
    note = (
        "SISMA's sharing is not to be trusted here. Ground-storey shears in kg, by SISMA / by the space "
        f"model, a modern calculation: {'; '.join(entry for _, entry in sorted(differences))}. "
    )
    if "IST" not in building.parameters:
        note += f"With no IST, each beam is taken as a rectangle {ASSUMED_WIDTH} cm wide of area AST. "
    return [f"{note}Run p6060 assess for the whole picture"]
