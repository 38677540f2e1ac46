"""A building as far as SISMA knows it. Frames, bays and floors count from 1, as in its phrases."""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from sisma_basic import rules
from sisma_basic.building.phrases import Element
from sisma_basic.rules import Family

FAMILIES = (*rules.BEAMS, *rules.COLUMNS, *rules.SLABS)
FRAME_WORDS = ("TT", "TL")  # by direction
BAY_WORDS = ("CT", "CL", "P")  # by table of lengths
UNTOUCHED, BEGUN, COMPLETE = range(3)


class Wall(NamedTuple):
    direction: int  # 0 transverse, 1 longitudinal
    frame: int
    bay: int
    storeys: int


class Forces(NamedTuple):
    """Of an earthquake in one direction, in kg, by floor from the lowest."""

    weight: float  # of the whole building
    floors: tuple[float, ...]
    frames: tuple[tuple[float, ...], ...]  # by frame


class Structure(NamedTuple):
    title: str = ""
    counts: tuple[int, ...] = ()  # of TT frames, TL frames and floors: those given so far
    lengths: tuple[tuple[float, ...], ...] = ((), (), ())  # those given so far, in the order of BAY_WORDS
    states: tuple[int, ...] = (UNTOUCHED,) * len(rules.PARAMETERS)
    walls: tuple[Wall, ...] = ()
    forces: tuple[Forces, ...] = ()  # by direction, once calculated

    @property
    def sizes(self) -> dict[str, int]:
        """How far each word counts. A count that is not given yet is the least that it can be."""
        return rules.field_sizes(*self.counts, *(2, 2, 1)[len(self.counts) :])

    def length(self, word: str, number: int) -> float | None:
        table = self.lengths[BAY_WORDS.index(word)]
        return table[number - 1] if number <= len(table) else None

    def elements(self, families: Iterable[Family]) -> Iterator[Element]:
        """In the order of the data file."""
        sizes = self.sizes
        for family in families:
            for floor, outer, inner in product(*(range(1, sizes[word] + 1) for word in ("P", *family))):
                yield family, outer, inner, floor
