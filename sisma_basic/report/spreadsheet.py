"""Results as the rows of a CSV file."""

from collections.abc import Iterator

import numpy as np

from sisma_basic.building.frames import DIRECTIONS
from sisma_basic.report.analysis import Analysis, as_table
from sisma_basic.report.envelopes import MODELS, envelopes_of
from sisma_basic.report.results import SismaResult, storeys
from sisma_basic.report.tables import plain

FORCES_HEADER = (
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

_FORCES = ("N_kg", "V_start_kg", "V_end_kg", "M_start_kgm", "M_end_kgm")
_CASES = ("gravity", "earthquake", *(f"{model}_{each}" for model in MODELS[1:] for each in DIRECTIONS))
_EXTREMES = ("N_max_kg", "N_min_kg", "V_kg", "M_max_kgm", "M_min_kgm")

MEMBERS_HEADER = (
    *("title", "frame", "member", "floor", "number", "phrase"),
    *(f"envelope_{model}_{extreme}" for model in MODELS for extreme in _EXTREMES),
    *(f"{case}_{force}" for case in _CASES for force in _FORCES),
)


def as_text(text: str) -> str:
    """A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe leads."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def force_rows(result: SismaResult) -> Iterator[tuple[object, ...]]:
    """One for each frame and floor."""
    for axis, direction in enumerate(DIRECTIONS):
        forces = (result.transverse, result.longitudinal)[axis]
        for floor, storey in enumerate(storeys(result, axis)):
            for frame, position in enumerate((result.x, result.y)[axis]):
                numbers = np.array([position, result.z[floor], forces[floor, frame], *storey])
                yield (as_text(result.title), direction, floor + 1, frame + 1, *plain(numbers))


def member_rows(analysis: Analysis) -> Iterator[tuple[object, ...]]:
    """One for each member of each frame. With no spectrum, its cells are empty."""
    for frame in analysis.frames:
        cases = [frame.gravity, frame.earthquake, *frame.static, *(peaks.members for peaks in frame.peaks)]
        extremes = np.dstack([envelope.extremes for envelope in envelopes_of(frame)]).round(2) + 0
        forces = np.dstack([as_table(case) for case in cases]).round(2) + 0
        for member in frame.members:
            row = [
                as_text(analysis.sisma.title),
                frame.name,
                member.kind,
                member.floor,
                member.number,
                member.phrase,
            ]
            for table, width in (
                (extremes, len(MODELS) * len(_EXTREMES)),
                (forces, len(_CASES) * len(_FORCES)),
            ):
                cells = table[member.place].tolist()
                row += cells + [""] * (width - len(cells))
            yield tuple(row)
