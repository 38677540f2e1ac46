"""The programs' data files, and where SISMA keeps what in its own. Importing this does not load numpy.

docs/sisma.md has the layout. Here words count from 0, and so do directions, floors and walls.
"""

from typing import NamedTuple

from basic.numbers.stored import WORD, decode
from sisma_basic import rules


class DataFile(NamedTuple):
    """A file that a program expects on the user disk."""

    name: str
    kind: str  # the type letter of CREATE
    size: int  # bytes

    @property
    def create_command(self) -> str:
        return f"CREATE U,{self.name},{self.kind},{self.size}"


SISMA_FILE = DataFile("SISMA", "Z", 100_000)

VERSION = 1
"""In word 0, once a structure is stored."""

CURRENT, COUNTS, SEISMICITY, WALL_COUNT, STATES = 1, 2, 5, 9, 10
TITLE, LENGTHS, WALLS, RESULTS, VALUES = 22, 40, 100, 400, 1000
RECORD = 30  # words to a wall, and to a floor's results
BLOCK = 1000  # words to a family of elements; a parameter has two blocks
DOUBLES = 7  # of a floor's results; the frames' forces follow as singles


def numbers_at(body: bytes | bytearray, word: int, count: int) -> list[float]:
    """Singles and doubles alike; an unassigned word is 0."""
    numbers, offset = [], WORD * word
    for _ in range(count):
        item, offset = decode(body, offset)
        numbers.append(float(item or 0))
    return numbers


def results_word(direction: int, floor: int) -> int:
    return RESULTS + RECORD * (rules.MOST_FLOORS * direction + floor)


def read_results(body: bytes) -> list[list[list[float]]]:
    """Each floor's record, by direction. Raises ValueError unless CALC has stored them for these data."""
    version, current, *frames, floors = map(int, numbers_at(body, 0, COUNTS + 3))
    if version != VERSION or current != 1:
        raise ValueError(f"the file {SISMA_FILE.name} holds no current results")
    return [
        [numbers_at(body, results_word(direction, floor), DOUBLES + count) for floor in range(floors)]
        for direction, count in enumerate(frames)
    ]


def read_title(body: bytes) -> str | None:
    """None if no structure is stored."""
    title = decode(body, WORD * TITLE)[0] if decode(body, 0)[0] == VERSION else None
    return title if isinstance(title, str) else None


# PFRAME works in words of SISMA's file that no structure reaches. docs/pframe.md has the layout.
FRAME_VERSION = 1
FRAME_HEADER = 17_810
FRAME_STATE = FRAME_HEADER + 2
SOLVED = 2
MEMBER = 9  # doubles: 1 if it exists, then four forces for gravity and four for the earthquake


class FrameHeader(NamedTuple):
    state: int  # 0 unless a whole frame is there
    columns: int
    uprights: int  # the columns and the walls
    floors: int
    beam_modulus: float
    spans: list[float]  # m
    heights: list[float]
    forces: list[float]  # kg


def frame_block(floor: int) -> int:
    """The first of a floor's thousand words. Until the frame is solved, the first two hold its tables."""
    return 6000 + 2 * BLOCK * floor


def read_frame_header(body: bytes | bytearray) -> FrameHeader:
    version, state, _, _, *counts, modulus = numbers_at(body, FRAME_HEADER, 8)
    columns, uprights, floors = map(int, counts)
    rows = numbers_at(body, FRAME_HEADER + 16, 3 * rules.MOST_FLOORS)
    lists = (rows[0::3][: columns - 1], rows[1::3][:floors], rows[2::3][:floors])
    return FrameHeader(
        int(state) if version == FRAME_VERSION else 0, columns, uprights, floors, modulus, *lists
    )


def read_frame_results(body: bytes) -> list[list[float]]:
    """For each floor: its two sways, then its uprights and beams. Raises ValueError unless it is solved."""
    header = read_frame_header(body)
    if header.state != SOLVED:
        raise ValueError(f"the file {SISMA_FILE.name} holds no solved frame")
    count = 2 + MEMBER * (header.uprights + header.columns - 1)
    return [numbers_at(body, frame_block(f), count) for f in range(header.floors)]
