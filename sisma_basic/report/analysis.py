"""A building member by member: by SISMA and PFRAME, by the space model, and by the spectrum."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sisma_basic.building.frames import DIRECTIONS, Frame, frames_of
from sisma_basic.building.model import Building, BuildingError
from sisma_basic.building.notes import N_, Note
from sisma_basic.building.phrases import name_of
from sisma_basic.datafiles import MEMBER
from sisma_basic.report.results import SismaResult, remarks_on
from sisma_basic.rules import LEAST_AREA
from sisma_basic.space.model import Modes, SpaceModel
from sisma_basic.space.spectrum import LONGEST_PERIOD, Peaks, Spectrum, base_shear, shaken, spectrum_of
from sisma_basic.stiffness import Floats, Response

TOO_WEAK = "its stiffnesses are too far apart to be solved: look for a tiny or a huge inertia or modulus"


class Member(NamedTuple):
    kind: str  # column, wall or beam
    floor: int  # from 1
    number: int  # among those of its kind in the frame, from 1
    phrase: str
    place: tuple[int, int]  # in `as_table`


@dataclass(frozen=True, eq=False)
class FrameAnalysis:
    """`static` and `peaks` are by the earthquake's direction. `peaks` is empty if there is no spectrum."""

    building: Building
    frame: Frame
    forces: Floats  # SISMA's
    gravity: Response
    earthquake: Response
    static: list[Response]
    peaks: list[Peaks]

    @property
    def name(self) -> str:
        return self.frame.name

    @cached_property
    def members(self) -> list[Member]:
        """Those that exist, by kind and then from the ground up."""
        frame, exists = self.frame, self.building.elements.exists
        columns, walls = len(frame.spans) + 1, len(frame.walls)
        standing = [
            Member("wall", f + 1, n + 1, f"{wall.where.outer},{wall.where.inner},P {f + 1}", (f, columns + n))
            for f in range(len(frame.columns))
            for n, wall in enumerate(frame.walls)
            if f < len(wall.area) and wall.area[f] >= LEAST_AREA
        ]
        posts, beams = (
            [
                Member(kind, f + 1, n + 1, name_of(element), (f, first + n))
                for f, floor in enumerate(floors)
                for n, element in enumerate(floor)
                if exists(element)
            ]
            for kind, floors, first in (("column", frame.columns, 0), ("beam", frame.beams, columns + walls))
        )
        return [*posts, *standing, *beams]


class Analysis(NamedTuple):
    sisma: SismaResult
    frames: list[FrameAnalysis]
    modes: Modes
    spectrum: Spectrum | None

    @property
    def base_shears(self) -> list[float]:
        """The spectrum's, by direction; empty if there is none."""
        return [base_shear(self.modes, self.spectrum, axis) for axis in (0, 1)] if self.spectrum else []

    @property
    def remarks(self) -> list[Note]:
        remarks = remarks_on(self.sisma.building, self.sisma.printout)
        if self.spectrum and self.modes.periods[0] > LONGEST_PERIOD:
            text = N_("the longest period is over {limit} s, where the spectrum of NTC 2008 ends")
            remarks.append(Note(text, limit=LONGEST_PERIOD))
        return remarks


def analysed(sisma: SismaResult, records: Mapping[str, list[list[float]]]) -> Analysis:
    """`records` has `datafiles.read_frame_results` for each frame. Raises `BuildingError`."""
    building = sisma.building
    spectrum = spectrum_of(building.spectrum) if building.spectrum else None
    try:
        with np.errstate(all="raise", under="ignore"):
            model = SpaceModel(building, sisma.centres_of_mass)
            static = [model.pushed(axis, sisma.floor_forces[each]) for axis, each in enumerate(DIRECTIONS)]
            modes = model.modes(sisma.floor_weights_all_walls)
            peaks = [shaken(model, modes, spectrum, axis) for axis in (0, 1)] if spectrum else []
    except ArithmeticError:
        raise BuildingError(f"the building is as good as a mechanism, for {TOO_WEAK}") from None
    frames = [
        FrameAnalysis(
            building,
            frame,
            (sisma.transverse, sisma.longitudinal)[frame.axis][:, frame.number - 1],
            *_cases(np.array(records[frame.name]), len(frame.spans)),
            [each[frame.name] for each in static],
            [each[frame.name] for each in peaks],
        )
        for frame in frames_of(building)
    ]
    return Analysis(sisma, frames, modes, spectrum)


def as_table(response: Response) -> Floats:
    """[floor, member, 5]: N, V at both ends, M at both ends, of the columns, the walls and then the beams."""
    beams = np.insert(response.beams, 0, 0, axis=-1)
    return np.concatenate([response.uprights[..., [0, 1, 1, 2, 3]], beams], axis=1)


def _cases(records: Floats, bays: int) -> tuple[Response, Response]:
    """PFRAME's gravity and earthquake."""
    members = records[:, 2:].reshape(len(records), -1, MEMBER)
    gravity, earthquake = (
        Response(records[:, case], forces[:, :-bays], forces[:, -bays:])
        for case, forces in enumerate(np.split(members[..., 1:], 2, axis=-1))
    )
    return gravity, earthquake
