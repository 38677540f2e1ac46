"""Chooses what to translate, from samples of where the interpreter has gone from one address.

A way is a string with a character for each address, since strings are quick to compare and to cut.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

Route = tuple[str, int, tuple["Route", ...]]
"""A way, how many samples took it, and the routes into which it forks, the commonest last."""

_LEAST_SAMPLES = 2  # that take a fork, for it to be translated
_LONGEST_LOOP = 128  # words
_SHORT_TURN = 4  # microinstructions of a loop that costs less to copy than to enter


def loop_heads(way: Sequence[int]) -> Iterator[int]:
    """A loop is unrolled in the translation from its head, and all others end there. Or else there would be
    so many copies of it that the host's caches could not hold them."""
    visits: dict[int, int] = {}
    for position, address in enumerate(way):
        if address in visits and way[position - 1] >= address:
            turn = way[visits[address] : position]
            if len(turn) > _SHORT_TURN and min(turn) == address and max(turn) - address < _LONGEST_LOOP:
                yield address
        visits[address] = position


def plan(samples: list[str]) -> Route:
    """The samples all begin at one address."""
    weight = len(samples)
    while True:
        way = _common_start(samples)
        groups: defaultdict[str, list[str]] = defaultdict(list)
        for sample in samples:
            if len(sample) > len(way):
                groups[sample[len(way)]].append(sample)
        forks = sorted((group for group in groups.values() if len(group) >= _LEAST_SAMPLES), key=len)
        if len(forks) != 1:
            rests = ([sample[len(way) :] for sample in fork] for fork in forks)
            return way, weight, tuple(plan(rest) for rest in rests)
        (samples,) = forks


def _common_start(samples: list[str]) -> str:
    first, last = min(samples), max(samples)
    return first[: next((n for n, each in enumerate(first) if each != last[n]), None)]
