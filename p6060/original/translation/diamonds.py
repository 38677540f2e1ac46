"""Forks that join again within a few microinstructions.

Decimal arithmetic corrects every pair of digits in such a *diamond*, and its way cannot be foreseen. So all
its ways are translated, and the translation goes on from where they join.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from p6060.original.memory import SCRATCH
from p6060.original.registers import Counter
from p6060.original.translation.effects import effect

_LONGEST = 16  # microinstructions on any way through
_MOST_WAYS = 4


class Diamond(NamedTuple):
    ways: set[tuple[int, ...]]  # the addresses on each
    join: int


def find(start: int, counter: Counter, word_at: Callable[[int], int]) -> Diamond | None:
    """The one that begins with a conditional jump here."""
    if len(effect(word_at(start), counter).targets(start, counter)) < 2:
        return None
    ways = list(_ways([start], counter, word_at))
    join = next((address for address in ways[0][1:] if all(address in way[1:] for way in ways)), start)
    inside = {tuple(way[: way.index(join)]) for way in ways}
    return Diamond(inside, join) if 1 < len(inside) <= _MOST_WAYS else None


def _ways(way: list[int], counter: Counter, word_at: Callable[[int], int]) -> Iterator[list[int]]:
    """Every way on, as far as the first address that no diamond could include."""
    is_end = len(way) > _LONGEST or way[-1] in way[:-1] or way[-1] in SCRATCH
    targets = [] if is_end else effect(word_at(way[-1]), counter).targets(way[-1], counter)
    if not targets:
        yield way
    for target in targets:
        yield from _ways([*way, target], counter, word_at)
