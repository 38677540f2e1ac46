"""SISMA's data file as the twin sees it: the structure as arrays, and the results back into words."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from basic.numbers.stored import WORD, encode_double, encode_single
from sisma_basic import rules
from sisma_basic.datafiles import (
    BLOCK,
    COUNTS,
    LENGTHS,
    RECORD,
    SEISMICITY,
    VALUES,
    WALL_COUNT,
    WALLS,
    results_word,
)
from sisma_basic.rules import PARAMETERS, Range
from sisma_basic.stiffness import Floats


class StoredWall(NamedTuple):
    direction: int  # 0 transverse, 1 longitudinal
    frame: int  # from 0
    unit_weight: float
    elastic_modulus: float
    shear_modulus: float
    area: Floats
    inertia: Floats


class Structure(NamedTuple):
    seismicity: float
    coefficients: Floats  # response, foundation, structure
    transverse_bays: Floats
    longitudinal_bays: Floats
    heights: Floats
    values: dict[str, list[Floats]]  # by code and family: [floor, first field, second field]
    walls: list[StoredWall]


@dataclass(frozen=True)
class DirectionResults:
    """The results for an earthquake in one direction, by floor from the lowest. Units are kg and m.

    A centre is the coordinate across that direction: x for the transverse frames, y for the longitudinal.
    """

    weight: Floats  # as used: with only the walls of this direction
    weight_all_walls: Floats
    force: Floats
    shear: Floats
    stiffness: Floats  # kg/cm
    centre_of_mass: Floats
    centre_of_stiffness: Floats
    frame_forces: Floats  # [floor, frame]


def read_structure(body: bytes | bytearray) -> Structure:
    """Raises ValueError for anything that the dialogue would not have stored."""
    words = _singles(body)
    frames = [_whole(count, 2, rules.MOST_FRAMES) for count in words[COUNTS : COUNTS + 2]]
    floors = _whole(words[COUNTS + 2], 1, rules.MOST_FLOORS)
    sizes = rules.field_sizes(frames[0], frames[1], floors)
    lengths = _within(words[LENGTHS : LENGTHS + 30], rules.LENGTH._replace(admits_zero=True)).reshape(3, 10)
    across, along, heights = (
        _within(row[: sizes[word]], rules.LENGTH)
        for row, word in zip(lengths, ("CT", "CL", "P"), strict=True)
    )
    values: dict[str, list[Floats]] = {code: [] for code in PARAMETERS}
    for number, (code, parameter) in enumerate(PARAMETERS.items()):
        for block, (outer, inner) in enumerate(parameter.families, 2 * number):
            stored = words[VALUES + BLOCK * block :][: floors * sizes[outer] * sizes[inner]]
            values[code].append(_within(stored, parameter.allowed).reshape(floors, sizes[outer], -1))
    walls = [
        _wall(words[WALLS + RECORD * number :], frames, floors)
        for number in range(_whole(words[WALL_COUNT], 0, rules.MOST_WALLS))
    ]
    seismicity = _value(words[SEISMICITY], rules.SEISMICITY)
    coefficients = _within(words[SEISMICITY + 1 : SEISMICITY + 4], rules.COEFFICIENT)
    return Structure(seismicity, coefficients, across, along, heights, values, walls)


def write_results(body: bytearray, directions: list[DirectionResults]) -> None:
    for direction, results in enumerate(directions):
        *storeys, frame_forces = (array.tolist() for array in vars(results).values())
        for floor, (*doubles, forces) in enumerate(zip(*storeys, frame_forces, strict=True)):
            record = b"".join(
                [encode_double(Decimal(f"{value:.12e}")) for value in doubles]
                + [encode_single(Decimal(f"{value:.12e}")) for value in forces]
            )
            start = WORD * results_word(direction, floor)
            body[start : start + len(record)] = record


def _wall(record: Floats, frames: list[int], floors: int) -> StoredWall:
    weight, elastic, shear, direction, frame, bay, storeys = record[:7].tolist()
    direction = _whole(direction, 1, 2) - 1
    _whole(bay, 1, frames[1 - direction] - 1)
    sections = _within(record[7 : 7 + 2 * _whole(storeys, 1, floors)], rules.POSITIVE)
    return StoredWall(
        direction,
        _whole(frame, 1, frames[direction]) - 1,
        _value(weight, rules.ANY_AMOUNT),
        _value(elastic, rules.POSITIVE),
        _value(shear, rules.ANY_AMOUNT),
        sections[0::2],
        sections[1::2],
    )


_BYTE = np.arange(256)
_TWO_DIGITS = np.where((_BYTE >> 4 < 10) & (_BYTE & 15 < 10), 10.0 * (_BYTE >> 4) + (_BYTE & 15), np.nan)
# The last byte gives a factor and a divisor, because 10**-n is inexact and 3 must come out as 3.
_POWER = (_BYTE & 127) - 64 - 5
_FACTOR = np.where(_BYTE & 127 == 0, np.nan, np.where(_BYTE < 128, -1, 1) * 10.0 ** np.maximum(_POWER, 0))
_DIVISOR = 10.0 ** np.maximum(-_POWER, 0)


def _singles(body: bytes | bytearray) -> Floats:
    """Every word as a single, in one step; NaN where it is none."""
    first, second, third, last = np.frombuffer(bytes(body), np.uint8).reshape(-1, WORD).T.astype(np.intp)
    digits = 10_000 * _TWO_DIGITS[first] + 100 * _TWO_DIGITS[second] + _TWO_DIGITS[third]
    singles: Floats = digits * _FACTOR[last] / _DIVISOR[last]
    return singles


def _within(values: Floats, allowed: Range) -> Floats:
    # 1E-30 may be decoded a last bit too low.
    inside = (values >= allowed.least * (1 - 1e-12)) & (values <= allowed.most)
    if not (inside | (values == 0) if allowed.admits_zero else inside).all():
        raise ValueError(f"a value is not {allowed}")
    return values


def _value(value: float, allowed: Range) -> float:
    return value if value in allowed else float(_within(np.array(value), allowed))


def _whole(value: float, least: int, most: int) -> int:
    if value not in range(least, most + 1):
        raise ValueError(f"a count is not from {least} to {most}")
    return int(value)
