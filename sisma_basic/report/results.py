"""What SISMA found for a building, as arrays, as JSON and as CSV."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from sisma_basic.building.model import Building
from sisma_basic.datafiles import DOUBLES
from sisma_basic.programs.glossary import NOTES
from sisma_basic.stiffness import Floats

DIRECTIONS = ("transverse", "longitudinal")

METHOD = "Static method of D.M. 3/3/1975, no longer in force: for study and assessment, not for design."
_UNITS = {"force": "kg", "weight": "kg", "length": "m", "stiffness": "kg/cm"}

CSV_HEADER = (
    "title",
    "direction",
    "floor",
    "frame",
    "position_m",
    "level_m",
    "force_kg",
    "floor_weight_kg",
    "floor_weight_all_walls_kg",
    "floor_force_kg",
    "storey_shear_kg",
    "storey_stiffness_kg_per_cm",
    "centre_of_mass_m",
    "centre_of_stiffness_m",
)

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

_DIGITS = 10  # of the stored 13; the last three are rounding errors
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
        return {**_plain(fields), "units": dict(_UNITS), "method": METHOD}

    def summary(self) -> str:
        """A table in English of what the printout leaves out, top floor first."""
        rows = [_SUMMARY_HEADER]
        for axis, direction in enumerate(DIRECTIONS):
            for floor, storey in reversed(list(enumerate(self._storeys(axis), 1))):
                weight, _, force, shear, stiffness, mass_at, stiffness_at = storey
                amounts = (f"{amount:.1f}" for amount in (weight, force, shear, stiffness))
                centres = (f"{'xy'[axis]} = {centre:.3f}" for centre in (mass_at, stiffness_at))
                rows.append((direction, str(floor), *amounts, *centres))
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join("  ".join(map(str.rjust, row, widths)) for row in rows)

    def csv_rows(self) -> Iterator[tuple[object, ...]]:
        """One for each frame and floor, under `CSV_HEADER`."""
        for axis, direction in enumerate(DIRECTIONS):
            forces = (self.transverse, self.longitudinal)[axis]
            for floor, storey in enumerate(self._storeys(axis)):
                for frame, position in enumerate((self.x, self.y)[axis]):
                    numbers = np.array([position, self.z[floor], forces[floor, frame], *storey])
                    yield (self.title, direction, floor + 1, frame + 1, *_plain(numbers))

    def _storeys(self, axis: int) -> Floats:
        """A row for each floor, with the last seven columns of `CSV_HEADER`."""
        direction = DIRECTIONS[axis]
        return np.column_stack(
            [
                self.floor_weights[direction],
                self.floor_weights_all_walls,
                self.floor_forces[direction],
                self.storey_shears[direction],
                self.storey_stiffnesses[direction],
                self.centres_of_mass[:, axis],
                self.centres_of_stiffness[:, axis],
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

    return SismaResult(
        title=building.title,
        transverse=tables[0][:, DOUBLES:],
        longitudinal=tables[1][:, DOUBLES:],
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
        notes=(*building.warnings, *_notes(printout)),
        printout=printout,
        building=building,
    )


def _notes(printout: str) -> list[str]:
    return [english for start, english in NOTES.items() if f"\n{start}" in printout]


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, np.ndarray | tuple):
        return [_plain(each) for each in value]
    return float(f"{value:.{_DIGITS}g}") if isinstance(value, float) else value
