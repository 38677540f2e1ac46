"""SISMA's data file, which may be half filled, damaged, or another program's file of that name."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import lru_cache
from itertools import takewhile

from basic.errors import BasicError
from disks.library.files import Library
from p6060.desk.view import Seat
from p6060.desk.views.sisma.structure import BEGUN, COMPLETE, UNTOUCHED, Forces, Structure, Wall
from p6060.system.basic_view import BasicView
from sisma_basic import datafiles, rules
from sisma_basic.building.phrases import Element
from sisma_basic.datafiles import SISMA_FILE, numbers_at

_WEIGHT_WITH_ALL_WALLS, _FORCE = 1, 2  # in a floor's results
_WALL_PLACE = slice(3, 7)  # in a wall's record


class Unreadable(Exception):
    """The data are not such as SISMA stores."""


@contextmanager
def reading() -> Iterator[None]:
    try:
        yield
    except (BasicError, ValueError) as error:
        raise Unreadable from error


def sisma_file(seat: Seat) -> bytes | None:
    """As the running program has it, or else as it is on a disk. No drive's lamp is lit."""
    inside = seat.system.inside()
    if isinstance(inside, BasicView) and (body := inside.open_file(SISMA_FILE.name)) is not None:
        return bytes(body)
    for drive in (seat.devices.system_drive, seat.devices.user_drive):
        with suppress(BasicError):
            if drive.floppy:
                return Library(drive.floppy).read(SISMA_FILE.name)
    return None


def read_structure(body: bytes | None) -> Structure | None:
    """None if none is stored. Raises `Unreadable`."""
    with reading():
        if body is None or numbers_at(body, 0, 1) == [0]:
            return None
        title = datafiles.read_title(body)
        if title is None or len(body) < SISMA_FILE.size:
            raise Unreadable
        tables = [
            numbers_at(body, datafiles.LENGTHS + rules.MOST_FRAMES * table, rules.MOST_FRAMES)
            for table in range(3)
        ]
        structure = outline(title, numbers_at(body, datafiles.COUNTS, 3), tables)
        states = numbers_at(body, datafiles.STATES, len(rules.PARAMETERS))
        wall_count = whole(numbers_at(body, datafiles.WALL_COUNT, 1)[0], 0, rules.MOST_WALLS)
        records = (numbers_at(body, datafiles.WALLS + datafiles.RECORD * n, 7) for n in range(wall_count))
        return structure._replace(
            states=tuple(whole(state, UNTOUCHED, COMPLETE) for state in states),
            walls=tuple(wall_of(record, structure) for record in records),
            forces=_forces(body) if numbers_at(body, datafiles.CURRENT, 1) == [1] else (),
        )


def outline(title: str, counts: Sequence[float], tables: Sequence[Sequence[float]]) -> Structure:
    """From the general data. A table of lengths ends at its first 0."""
    limits = ((2, rules.MOST_FRAMES), (2, rules.MOST_FRAMES), (1, rules.MOST_FLOORS))
    lengths = tuple(tuple(takewhile(bool, table)) for table in tables)
    if any(length < 0 for table in lengths for length in table):
        raise Unreadable
    return Structure(
        title, tuple(whole(n, *limit) for n, limit in zip(counts, limits, strict=False)), lengths
    )


def wall_of(record: Sequence[float], structure: Structure) -> Wall:
    direction, frame, bay, storeys = record[_WALL_PLACE]
    direction = whole(direction, 1, 2) - 1
    most = [structure.sizes[word] for word in (*rules.BEAMS[direction], "P")]
    return Wall(direction, whole(frame, 1, most[0]), whole(bay, 1, most[1]), whole(storeys, 1, most[2]))


@lru_cache(1)
def unset_elements(body: bytes, structure: Structure, codes: tuple[str, ...]) -> frozenset[Element]:
    """Those to which one of these parameters has no value yet."""
    untouched: set[rules.Family] = set()
    unset: list[Element] = []
    for number, (code, parameter) in enumerate(rules.PARAMETERS.items()):
        if code in codes and structure.states[number] == UNTOUCHED:
            untouched.update(parameter.families)
        elif code in codes and structure.states[number] == BEGUN:
            for block, family in enumerate(parameter.families, 2 * number):
                elements = list(structure.elements([family]))
                with reading():
                    values = numbers_at(body, datafiles.VALUES + datafiles.BLOCK * block, len(elements))
                unset += [element for element, value in zip(elements, values, strict=True) if value < 0]
    return frozenset((*unset, *structure.elements(untouched)))


def whole(value: float, least: int, most: int) -> int:
    if value not in range(least, most + 1):
        raise Unreadable
    return int(value)


def _forces(body: bytes) -> tuple[Forces, ...]:
    directions = (list(zip(*records, strict=True)) for records in datafiles.read_results(body))
    return tuple(
        Forces(sum(items[_WEIGHT_WITH_ALL_WALLS]), items[_FORCE], tuple(items[datafiles.DOUBLES :]))
        for items in directions
    )
