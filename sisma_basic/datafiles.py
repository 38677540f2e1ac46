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
