"""Chooses what to translate, from samples of where the interpreter has gone from one address.

A way is a string with a character for each address, since strings are quick to compare, count and rewrite.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, pairwise

from p6060.original.translation.diamonds import Diamond

DIAMOND = 0x10000
"""Added to an address, it stands for the whole diamond that begins there."""

Route = tuple[str, int, tuple["Route", ...]]
"""A way, how many samples took it, and the routes into which it forks, the commonest last."""

_LEAST_SAMPLES = 2  # that take a fork, for it to be translated
_LONGEST_LOOP = 128  # words
_SHORT_TURN = 4  # microinstructions of a loop that costs less to copy than to enter
_FORESEEABLE = 0.75  # a diamond with this share of the samples on one way is cheaper as a plain fork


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


def plan(samples: list[str], diamond_at: Callable[[int], Diamond | None]) -> Route:
    """The samples all begin at one address."""
    weight = len(samples)
    while True:
        way = _common_start(samples)
        groups: defaultdict[str, list[str]] = defaultdict(list)
        for sample in samples:
            if len(sample) > len(way):
                groups[sample[len(way)]].append(sample)
        if len(groups) > 1 and (collapsed := _with_diamond(samples, way, diamond_at)):
            samples = collapsed
            continue
        forks = sorted((group for group in groups.values() if len(group) >= _LEAST_SAMPLES), key=len)
        if len(forks) != 1:
            rests = ([sample[len(way) :] for sample in fork] for fork in forks)
            return way, weight, tuple(plan(rest, diamond_at) for rest in rests)
        (samples,) = forks


def _common_start(samples: list[str]) -> str:
    first, last = min(samples), max(samples)
    return first[: next((n for n, each in enumerate(first) if each != last[n]), None)]


def with_intricate_diamonds(samples: list[str], diamond_at: Callable[[int], Diamond | None]) -> list[str]:
    """Those of more than two ways, even if these samples happen to take only one of them."""
    for start in sorted(map(ord, set("".join(samples)))):
        if (diamond := diamond_at(start)) and len(diamond.ways) > 2:
            samples = _collapsed(samples, start, diamond) or samples
    return samples


def _with_diamond(samples: list[str], way: str, diamond_at: Callable[[int], Diamond | None]) -> list[str]:
    """The samples with a diamond for the fork at the end of `way`, wherever it occurs. Or none."""
    start = ord(way[-1])
    diamond = diamond_at(start) if start < DIAMOND else None
    if not diamond:
        return []
    return [] if _is_foreseeable(samples, diamond) else _collapsed(samples, start, diamond)


def _is_foreseeable(samples: list[str], diamond: Diamond) -> bool:
    """Whether nearly all go one way; or, in a loop, the same way as at the turn before."""
    pattern = re.compile("|".join(map(re.escape, _passages(diamond))))
    taken = [pattern.findall(sample) for sample in samples]
    repeats = [first == second for ways in taken for first, second in pairwise(ways)]
    if len(repeats) > len(samples):
        return sum(repeats) >= _FORESEEABLE * len(repeats)
    counts = Counter(chain(*taken))
    return max(counts.values(), default=0) >= _FORESEEABLE * counts.total()


def _passages(diamond: Diamond) -> list[str]:
    return ["".join(map(chr, (*addresses, diamond.join))) for addresses in sorted(diamond.ways)]


def _collapsed(samples: list[str], start: int, diamond: Diamond) -> list[str]:
    for passage in _passages(diamond):
        samples = [sample.replace(passage, chr(start + DIAMOND) + chr(diamond.join)) for sample in samples]
    return [kept for sample in samples if (kept := sample.partition(chr(start))[0])]  # some end inside it
