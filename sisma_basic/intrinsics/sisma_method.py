"""SISMA's method.bas in numpy, vectorised over the elements. Equation numbers are the manual's.

Direction 0 loads the transverse frames, which stand along x; direction 1 the longitudinal ones, along y.
"""

from typing import NamedTuple

import numpy as np

from sisma_basic.intrinsics.sisma_arrays import DirectionResults, StoredWall, Structure
from sisma_basic.stiffness import SHEAR_FACTOR, Floats

_TRACE = 1e-20  # keeps a weightless floor, or a frame of next to no stiffness, in the range of numbers
_NOISE = 1e-9  # of the storey shear: a smaller force is a rounding error
_NUDGE = 1.00000001  # the file cuts to six digits, and 999.99999999 is meant as 1000


class _Frames(NamedTuple):
    """The frames of one direction, and the weights that load them."""

    position: Floats  # [frame]
    stiffness: Floats  # [floor, frame]
    weight: Floats  # [floor]
    moment: Floats  # [floor]: of the weight, about the first frame


def solve(structure: Structure) -> list[DirectionResults]:
    bays = (structure.longitudinal_bays, structure.transverse_bays)
    x, y = (np.concatenate(([0.0], np.cumsum(lengths))) for lengths in bays)
    weight, moments = _floor_weights(structure, x, y)
    both = [
        _Frames(position, stiffness, weight.copy(), moment)
        for position, stiffness, moment in zip((x, y), _frame_stiffnesses(structure), moments, strict=True)
    ]
    for wall in structure.walls:
        frames, storeys = both[wall.direction], len(wall.area)
        height = 100 * structure.heights[:storeys]
        frames.stiffness[:storeys, wall.frame] += _wall_stiffness(wall, height)
        wall_weight = wall.unit_weight * wall.area * height / 1e6
        frames.weight[:storeys] += wall_weight
        frames.moment[:storeys] += wall_weight * frames.position[wall.frame]
        weight[:storeys] += wall_weight
    coefficient = (structure.seismicity - 2) / 100 * structure.coefficients.prod()
    return [_distributed(frames, coefficient, np.cumsum(structure.heights), weight) for frames in both]


def _floor_weights(structure: Structure, x: Floats, y: Floats) -> tuple[Floats, list[Floats]]:
    """Each floor's weight without the walls, and its moments along x and y."""
    values, across, along = structure.values, structure.transverse_bays, structure.longitudinal_bays
    mid_x, mid_y = x[:-1] + along / 2, y[:-1] + across / 2
    tt_beams, tl_beams = (
        unit_weight * area * span / 1e4
        for unit_weight, area, span in zip(values["PST"], values["AST"], (across, along), strict=True)
    )
    columns = values["PSP"][0] * values["ASP"][0] * structure.heights[:, None, None] / 1e4
    load = values["PPS"][0] + values["SPS"][0] + values["CRS"][0] * values["SAS"][0]
    slabs = load * np.outer(across, along)
    weight = np.full(len(structure.heights), _TRACE)
    moments = [weight * x[-1] / 2, weight * y[-1] / 2]
    for weights, at_x, at_y in (  # each [floor, along x, along y]
        (tt_beams, x, mid_y),
        (tl_beams.swapaxes(1, 2), mid_x, y),
        (columns, x, y),
        (slabs.swapaxes(1, 2), mid_x, mid_y),
    ):
        weight += weights.sum(axis=(1, 2))
        moments[0] += (weights.sum(axis=2) * at_x).sum(axis=1)
        moments[1] += (weights.sum(axis=1) * at_y).sum(axis=1)
    return weight, moments


def _frame_stiffnesses(structure: Structure) -> tuple[Floats, Floats]:
    """Equations (1) and (2), in kg/cm."""
    area, elastic, shear = (structure.values[code][0] for code in ("ASP", "MEP", "MTP"))
    height = 100 * structure.heights[:, None, None]
    shearing = _shear_flexibility(height, shear * area)
    transverse, longitudinal = (
        1 / (height**3 / (12 * elastic * structure.values[code][0]) + shearing) for code in ("ITP", "ILP")
    )
    return transverse.sum(axis=2), longitudinal.sum(axis=1)


def _wall_stiffness(wall: StoredWall, height: Floats) -> Floats:
    """Equations (3) to (6): a cantilever with a unit force at each floor."""
    shear = np.arange(len(height), 0, -1)
    moment = np.append(_from_the_top(shear * height)[1:], 0)
    rigidity = wall.elastic_modulus * wall.inertia
    turn = height * (moment + height * shear / 2) / rigidity
    rotation_below = np.append(0, turn[:-1].cumsum())
    drift = rotation_below * height + height**2 * (moment / 2 + height * shear / 3) / rigidity
    stiffness: Floats = shear / (drift + shear * _shear_flexibility(height, wall.shear_modulus * wall.area))
    return stiffness


def _shear_flexibility(height: Floats, rigidity: Floats) -> Floats:
    """A rigidity G·A of 0 leaves shear out."""
    return SHEAR_FACTOR * height / np.where(rigidity > 0, rigidity, np.inf)


def _distributed(frames: _Frames, coefficient: float, level: Floats, all_weight: Floats) -> DirectionResults:
    """Equations (7) to (15)."""
    position, stiffness, weight, moment = frames
    scale = coefficient * weight.sum() / (weight * level).sum()
    unit_shear = _from_the_top(weight * level)
    shear = scale * unit_shear
    total = stiffness.sum(axis=1)
    share = stiffness / total[:, None] + _TRACE
    # Measuring from the stiffest frame keeps the digits of its own small distance from the centre.
    origin = position[stiffness.argmax(axis=1)]
    offset = position - origin[:, None]
    centre = (share * offset).sum(axis=1)
    distance = offset - centre[:, None]
    eccentricity = _from_the_top(moment * level) / unit_shear - origin - centre
    twist = eccentricity / (share * distance**2).sum(axis=1)
    frame_shears = shear[:, None] * share * (1 + distance * twist[:, None])
    forces = -np.diff(frame_shears, axis=0, append=0)
    forces = np.where(abs(forces) < _NOISE * (shear[:, None] + 1), 0, forces * _NUDGE)
    return DirectionResults(
        weight, all_weight, scale * weight * level, shear, total, moment / weight, origin + centre, forces
    )


def _from_the_top(values: Floats) -> Floats:
    """Each floor's value plus those of the floors above."""
    return values[::-1].cumsum()[::-1]
