"""What SISMA found for a building."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from sisma_basic.building.frames import DIRECTIONS
from sisma_basic.building.model import Building
from sisma_basic.building.notes import N_, Note
from sisma_basic.datafiles import DOUBLES
from sisma_basic.report.tables import aligned, plain
from sisma_basic.space.sharing import doubts_about_sharing
from sisma_basic.stiffness import Floats

METHOD = "Static method of D.M. 3/3/1975, no longer in force: for study and assessment, not for design."
_UNITS = {"force": "kg", "weight": "kg", "length": "m", "stiffness": "kg/cm"}

_NOTES = {  # by the way each begins, before the result tables
    "NOTA: il peso dei muri": N_("a wall's weight counts only for an earthquake in its own plane"),
    "NOTA: D/B": N_("D/B is over 2.5, so the decree asks for a minimum torque, which SISMA does not apply"),
    "NOTA: periodo": N_("the estimated period is over 1.4 s, so the decree asks for a dynamic analysis"),
}

_SUMMARY_HEADER: tuple[str, ...] = (
    "frames",
    "floor",
    "weight, kg",
    "force, kg",
    "shear, kg",
    "stiffness, kg/cm",
    "mass at, m",
    "stiffness at, m",
)

_FINEST_LENGTH = 9  # decimals of a metre


@dataclass(frozen=True, eq=False)
class SismaResult:
    """Arrays are indexed by floor − 1, then by frame − 1. Units are kg and m; stiffness is in kg/cm.

    A floor's weight, force, shear and stiffness depend on the earthquake's direction, so each of those is a
    dict with the keys "transverse" and "longitudinal".
    """

    title: str
    transverse: Floats  # the force on each TT frame
    longitudinal: Floats  # the force on each TL frame
    floor_weights: dict[str, Floats]  # as used: with only the walls of that direction
    floor_weights_all_walls: Floats
    floor_forces: dict[str, Floats]
    storey_shears: dict[str, Floats]
    storey_stiffnesses: dict[str, Floats]
    centres_of_mass: Floats  # x and y for each floor
    centres_of_stiffness: Floats
    x: Floats  # of each TT frame
    y: Floats  # of each TL frame
    z: Floats  # of each floor
    notes: tuple[str, ...]  # in English: SISMA's own, and doubts about the data
    printout: str = field(repr=False)
    building: Building = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """Plain lists and numbers, ready for JSON; without the printout and the building."""
        fields = {key: value for key, value in vars(self).items() if key not in ("printout", "building")}
        return {**plain(fields), "units": dict(_UNITS), "method": METHOD}

    def summary(self) -> str:
        """A table in English of what the printout leaves out, top floor first."""
        rows = [_SUMMARY_HEADER]
        for axis, direction in enumerate(DIRECTIONS):
            for floor, storey in reversed(list(enumerate(storeys(self, axis), 1))):
                weight, _, force, shear, stiffness, mass_at, stiffness_at = storey
                amounts = (f"{amount:.1f}" for amount in (weight, force, shear, stiffness))
                centres = (f"{'xy'[axis]} = {centre:.3f}" for centre in (mass_at, stiffness_at))
                rows.append((direction, str(floor), *amounts, *centres))
        return "\n".join(aligned(rows))


def storeys(result: SismaResult, axis: int) -> Floats:
    """A row for each floor, in the order of the data file's results."""
    direction = DIRECTIONS[axis]
    return np.column_stack(
        [
            result.floor_weights[direction],
            result.floor_weights_all_walls,
            result.floor_forces[direction],
            result.storey_shears[direction],
            result.storey_stiffnesses[direction],
            result.centres_of_mass[:, axis],
            result.centres_of_stiffness[:, axis],
        ]
    )


def result_of(building: Building, records: list[list[list[float]]], printout: str) -> SismaResult:
    """`records` is from `datafiles.read_results`."""
    tables = [np.array(floors) for floors in records]
    weight, all_walls, force, shear, stiffness, mass_at, stiffness_at = np.stack(
        [table[:, :DOUBLES].T for table in tables], axis=1
    )

    def by_direction(rows: Floats) -> dict[str, Floats]:
        return dict(zip(DIRECTIONS, rows, strict=True))

    def running(lengths: tuple[float, ...]) -> Floats:
        return np.cumsum(lengths, dtype=float).round(_FINEST_LENGTH)

    forces = [table[:, DOUBLES:] for table in tables]
    sharing = doubts_about_sharing(building, mass_at.T, list(force), forces)
    return SismaResult(
        title=building.title,
        transverse=forces[0],
        longitudinal=forces[1],
        floor_weights=by_direction(weight),
        floor_weights_all_walls=all_walls[0],
        floor_forces=by_direction(force),
        storey_shears=by_direction(shear),
        storey_stiffnesses=by_direction(stiffness),
        centres_of_mass=mass_at.T,
        centres_of_stiffness=stiffness_at.T,
        x=running((0, *building.longitudinal_bays)),
        y=running((0, *building.transverse_bays)),
        z=running(building.storey_heights),
        notes=tuple(map(str, (*remarks_on(building, printout), *sharing))),
        printout=printout,
        building=building,
    )


def remarks_on(building: Building, printout: str) -> list[Note]:
    """The doubts about the data, and SISMA's own notes."""
    return [*building.warnings, *(Note(text) for start, text in _NOTES.items() if f"\n{start}" in printout)]
