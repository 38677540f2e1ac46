"""Chooses what to translate, from samples of the addresses that the interpreter has gone through."""

from collections import Counter as Tally
from collections import defaultdict
from collections.abc import Callable, Container, Iterator
from itertools import pairwise

from p6060.original.translation.diamonds import LONGEST_LEAD, Diamond

DIAMOND = 0x10000
"""Added to an address, it stands for the whole diamond that begins there."""
END = 0x20000
"""Added to an address, it ends the route before that microinstruction."""

Route = tuple[tuple[int, ...], tuple["Route", ...]]
"""Addresses in a row, and then the routes into which they fork, the commonest last."""

_LEAST_SAMPLES = 2  # that take a fork, for it to be translated
_FORESEEABLE = 0.9  # a diamond with this share of the samples on one way is cheaper as a plain fork
_LONGEST_LOOP = 128  # words
_SHORT_TURN = 4  # microinstructions of a loop that costs less to copy than to enter


class Planner:
    """A loop is unrolled in the translation from its head, and all others end there. Or else there would be
    so many copies of it that the host's caches could not hold them."""

    def __init__(self, diamond_at: Callable[[int], Diamond | None], entries: Container[int]) -> None:
        """`entries` are the addresses from which there are translations."""
        self._diamond_at, self._entries = diamond_at, entries
        self._loop_heads: set[int] = set()

    def plan(self, samples: list[list[int]], room: int) -> Route:
        """A route of about `room` addresses."""
        for sample in samples:
            self._loop_heads.update(_loop_heads(sample))
        stops = self._loop_heads - {samples[0][0]}
        return self._route(self._with_diamonds([_cut(sample, stops) for sample in samples]), 0, room)

    def _with_diamonds(self, samples: list[list[int]]) -> list[list[int]]:
        turns = {pair for sample in samples for pair in pairwise(sample)}
        forks = {address for address, count in Tally(address for address, _ in turns).items() if count > 1}
        starts = {fork - lead for fork in forks for lead in range(LONGEST_LEAD + 1)} & dict(turns).keys()
        diamonds = {address: diamond for address in starts if (diamond := self._diamond_at(address))}
        ways: defaultdict[int, Tally[tuple[int, ...]]] = defaultdict(Tally)
        for sample in samples:
            for start, address in enumerate(sample):
                if diamond := diamonds.get(address):
                    way = sample[start : start + diamond.longest + 1]
                    if diamond.join in way:
                        ways[address][tuple(way[: way.index(diamond.join)])] += 1
        joins = {
            address: diamonds[address].join
            for address, tally in ways.items()
            if max(tally.values()) < _FORESEEABLE * tally.total()
        }
        return [list(_collapsed(sample, joins)) for sample in samples]

    def _route(self, samples: list[list[int]], start: int, room: int) -> Route:
        """All the samples agree as far as `start`."""
        addresses: list[int] = []
        while True:
            addresses.append(samples[0][start + len(addresses)])
            depth = start + len(addresses)
            groups: defaultdict[int, list[list[int]]] = defaultdict(list)
            for sample in samples:
                if len(sample) > depth:
                    groups[sample[depth]].append(sample)
            forks = sorted((group for group in groups.values() if len(group) >= _LEAST_SAMPLES), key=len)
            if addresses[-1] >= END or (groups and not forks):
                return tuple(addresses), ()
            if len(addresses) >= room or not forks:
                return self._to_a_good_end(addresses), ()
            if len(forks) > 1:
                share = (room - len(addresses)) / sum(map(len, forks))
                return tuple(addresses), tuple(
                    self._route(fork, depth, int(share * len(fork))) for fork in forks
                )
            samples = forks[0]

    def _to_a_good_end(self, addresses: list[int]) -> tuple[int, ...]:
        """Ending just anywhere would call for a further translation from there."""
        ends = range(len(addresses) - 1, len(addresses) // 2, -1)
        known = (end for end in ends if addresses[end] % DIAMOND in self._entries)
        after_jumps = (end for end in ends if addresses[end] % DIAMOND != addresses[end - 1] + 1)
        return tuple(addresses[: next(known, None) or next(after_jumps, None)])


def _loop_heads(sample: list[int]) -> Iterator[int]:
    visits: dict[int, int] = {}
    for position, address in enumerate(sample):
        if address in visits and sample[position - 1] >= address:
            turn = sample[visits[address] : position]
            if min(turn) == address and max(turn) - address < _LONGEST_LOOP and len(turn) > _SHORT_TURN:
                yield address
        visits[address] = position


def _cut(sample: list[int], stops: Container[int]) -> list[int]:
    end = next((position for position, address in enumerate(sample) if address in stops), None)
    return sample if end is None else [*sample[:end], sample[end] + END]


def _collapsed(sample: list[int], joins: dict[int, int]) -> Iterator[int]:
    join = None
    for address in sample:
        if join in (None, address % END):
            join = joins.get(address)
            yield address if join is None else address + DIAMOND
