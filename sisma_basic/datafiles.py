"""SISMA's data file, as arrays. docs/sisma.md has the layout; here words count from 0."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from basic.numbers.stored import WORD, decode, encode_double, encode_single
from sisma_basic import rules
from sisma_basic.programs.catalogue import SISMA_FILE
from sisma_basic.rules import PARAMETERS, Range

Floats = NDArray[np.float64]

VERSION = 1

_CURRENT, _COUNTS, _SEISMICITY, _WALL_COUNT = 1, 2, 5, 9
_TITLE, _LENGTHS, _WALLS, _RESULTS, _VALUES = 22, 40, 100, 400, 1000
_RECORD = 30  # words to a wall, and to a floor's results
_BLOCK = 1000  # words to a family of elements; a parameter has two blocks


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


_DOUBLES = 7  # of a floor's results; the frames' forces follow as singles


def read_structure(body: bytes | bytearray) -> Structure:
    """Raises ValueError for anything that the dialogue would not have stored."""
    if len(body) < SISMA_FILE.size:
        raise ValueError("the file is too short")
    words = _singles(body)
    frames = [_whole(count, 2, rules.MOST_FRAMES) for count in words[_COUNTS : _COUNTS + 2]]
    floors = _whole(words[_COUNTS + 2], 1, rules.MOST_FLOORS)
    sizes = rules.field_sizes(frames[0], frames[1], floors)
    lengths = _within(words[_LENGTHS : _LENGTHS + 30], rules.LENGTH._replace(admits_zero=True)).reshape(3, 10)
    across, along, heights = (
        _within(row[: sizes[word]], rules.LENGTH)
        for row, word in zip(lengths, ("CT", "CL", "P"), strict=True)
    )
    values: dict[str, list[Floats]] = {code: [] for code in PARAMETERS}
    for number, (code, parameter) in enumerate(PARAMETERS.items()):
        for block, (outer, inner) in enumerate(parameter.families, 2 * number):
            stored = words[_VALUES + _BLOCK * block :][: floors * sizes[outer] * sizes[inner]]
            values[code].append(_within(stored, parameter.allowed).reshape(floors, sizes[outer], -1))
    walls = [
        _wall(words[_WALLS + _RECORD * number :], frames, floors)
        for number in range(_whole(words[_WALL_COUNT], 0, rules.MOST_WALLS))
    ]
    seismicity = _value(words[_SEISMICITY], rules.SEISMICITY)
    coefficients = _within(words[_SEISMICITY + 1 : _SEISMICITY + 4], rules.COEFFICIENT)
    return Structure(seismicity, coefficients, across, along, heights, values, walls)


def write_results(body: bytearray, directions: list[DirectionResults]) -> None:
    for direction, results in enumerate(directions):
        *storeys, frame_forces = (array.tolist() for array in vars(results).values())
        for floor, (*doubles, forces) in enumerate(zip(*storeys, frame_forces, strict=True)):
            record = b"".join(
                [encode_double(Decimal(f"{value:.12e}")) for value in doubles]
                + [encode_single(Decimal(f"{value:.12e}")) for value in forces]
            )
            start = _results_offset(direction, floor)
            body[start : start + len(record)] = record


def read_results(body: bytes) -> list[DirectionResults]:
    """Transverse, then longitudinal. Raises ValueError unless CALC has stored them for the present data."""
    header = _singles(body[: WORD * _LENGTHS])
    if header[0] != VERSION or header[_CURRENT] != 1:
        raise ValueError(f"the file {SISMA_FILE.name} holds no current results")
    directions = []
    for direction in (0, 1):
        count = _DOUBLES + int(header[_COUNTS + direction])
        floors = range(int(header[_COUNTS + 2]))
        table = np.array([_items(body, _results_offset(direction, floor), count) for floor in floors])
        directions.append(DirectionResults(*[*table.T[:_DOUBLES], table[:, _DOUBLES:]]))
    return directions


def read_title(body: bytes) -> str | None:
    """None if no structure is stored."""
    title = decode(body, WORD * _TITLE)[0] if decode(body, 0)[0] == VERSION else None
    return title if isinstance(title, str) else None


def _results_offset(direction: int, floor: int) -> int:
    return WORD * (_RESULTS + _RECORD * (rules.MOST_FLOORS * direction + floor))


def _items(body: bytes, offset: int, count: int) -> list[float]:
    items = []
    for _ in range(count):
        item, offset = decode(body, offset)
        items.append(float(item or 0))
    return items


def _wall(record: Floats, frames: list[int], floors: int) -> StoredWall:
    weight, elastic, shear, direction, frame, bay, storeys = record[:7].tolist()
    direction = _whole(direction, 1, 2) - 1
    _whole(bay, 1, frames[1 - direction] - 1)
    sections = _within(record[7 : 7 + 2 * _whole(storeys, 1, floors)], rules.POSITIVE)
    return StoredWall(
        direction,
        _whole(frame, 1, frames[direction]) - 1,
        _value(weight, rules.UNIT_WEIGHT),
        _value(elastic, rules.ELASTIC_MODULUS),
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
