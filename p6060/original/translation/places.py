"""Where in memory a byte is, as far as a translation can know, and whether two bytes can be the same."""

import operator
from functools import lru_cache
from typing import NamedTuple

from p6060.original.memory import WORDS
from p6060.original.translation.symbols import Byte, Values, Word, bounds

_ANYWHERE = (0, 2 * WORDS)


class Place(NamedTuple):
    """An index into memory: `scale` times an unknown `start`, plus a `distance`."""

    start: Byte | Word | None
    scale: int
    distance: int

    @property
    def bounds(self) -> tuple[int, int]:
        if self.start is None:
            return self.distance, self.distance
        least, most = (self.scale * end + self.distance for end in bounds(self.start))
        return (least, most) if least >= 0 and most < self.scale * WORDS else _ANYWHERE  # it may wrap round

    @property
    def tabulated(self) -> Byte | None:
        """The index itself, if it depends on only one unknown byte."""
        high, low = self.start.formula.operands if isinstance(self.start, Word) else (0, self.start)
        if not (isinstance(high, int) and isinstance(low, Byte)) or self.bounds == _ANYWHERE:
            return None
        return Byte(low.formula, _indexes(low.values, self.scale, 256 * self.scale * high + self.distance))

    def is_apart_from(self, other: "Place") -> bool:
        if (self.start, self.scale) == (other.start, other.scale):
            return self.distance != other.distance
        first, second = self.tabulated, other.tabulated
        if first and second and first.formula is second.formula:
            return _never_meet(first.values, second.values)
        return self.bounds[1] < other.bounds[0] or other.bounds[1] < self.bounds[0]


@lru_cache(maxsize=1024)
def _indexes(values: bytes, scale: int, distance: int) -> Values:
    indexes = tuple(scale * value + distance for value in values)
    return bytes(indexes) if max(indexes) < 256 else indexes


@lru_cache(maxsize=1024)
def _never_meet(first: Values, second: Values) -> bool:
    return not any(map(operator.eq, first, second))
