"""Forks that join again within a few microinstructions, and touch nothing but registers.

Decimal arithmetic corrects every pair of digits in such a *diamond*, and its way cannot be foreseen.
So the whole of it becomes one look-up by the registers that it reads, in a table that fills as it is used.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import chain, groupby
from textwrap import indent
from typing import Any

from p6060.original.registers import Counter
from p6060.original.tables import TABLES
from p6060.original.translation.effects import effect

LONGEST_LEAD = 3  # microinstructions before the first fork
_LONGEST = 12  # microinstructions on any way through
_MOST_INPUTS = 4
_MOST_ROWS = 2000  # of 2 KB each; beyond them a new result is worked out every time

Words = tuple[tuple[int, int], ...]
"""Addresses with what they hold."""


class Diamond:
    """`table`, indexed by each input, has the outputs and the ticks taken; or None, and then `fill` has.

    An output in `sometimes` is None on the ways that leave it alone.
    """

    def __init__(self, counter: Counter, ways: tuple[Words, ...], join: int) -> None:
        self.key = (ways, join)
        self.words, self.join, self.longest = dict(chain(*ways)), join, max(map(len, ways))
        self._counter = counter
        reads: set[str] = set()
        writes_by_way = []
        for way in ways:
            writes = set(counter.names)
            for _, word in way:
                reads |= effect(word, counter).reads - writes
                writes |= effect(word, counter).writes
            writes_by_way.append(writes - set(counter.names))
        self.outputs = sorted(set.union(*writes_by_way))
        self.sometimes = set(self.outputs) - set.intersection(*writes_by_way) - reads
        self.inputs = sorted(reads, reverse=True)
        self._blank_rows: list[list[Any]] = [[None] * 256]
        for _ in self.inputs[1:]:
            self._blank_rows.insert(0, [self._blank_rows[0]] * 256)
        self.table = self._blank_rows.pop(0)
        self._rows = 0
        self._run = self._compiled(ways)
        self._results: dict[tuple[int, ...], tuple[int, ...]] = {}

    def fill(self, *inputs: int) -> tuple[int, ...]:
        result = self._run(*inputs)
        if self._rows < _MOST_ROWS:
            row = self.table
            for index, blank in zip(inputs, self._blank_rows, strict=False):
                if row[index] is blank:
                    row[index] = blank.copy()
                    self._rows += 1
                row = row[index]
            row[inputs[-1]] = self._results.setdefault(result, result)
        return result

    def _compiled(self, ways: tuple[Words, ...]) -> Callable[..., tuple[int, ...]]:
        lines = [f"def run({', '.join(self.inputs)}):", *(f" {name} = None" for name in self.sometimes)]
        self._write(ways, 0, lines, " ")
        names = dict(TABLES)
        exec("\n".join(lines), names)
        return names["run"]  # type: ignore[no-any-return]

    def _write(self, ways: Sequence[Words], ticks: int, lines: list[str], margin: str) -> None:
        """The ways have so many microinstructions in common."""
        if len(ways[0]) == ticks:
            lines.append(f"{margin}return ({''.join(f'{name}, ' for name in self.outputs)}{ticks},)")
            return
        address, word = ways[0][ticks]
        following = self._counter.pointing_at(self._counter.after(address))
        lines += [f"{margin}{name} = {value}" for name, value in following.items()]
        lines.append(indent(effect(word, self._counter).source, margin))
        groups = [
            (target, list(group))
            for target, group in groupby(
                ways, lambda way: way[ticks + 1][0] if len(way) > ticks + 1 else self.join
            )
        ]
        for target, group in groups[:-1]:
            lines.append(f"{margin}if {self._counter.names[0]} == {target & 255}:")
            self._write(group, ticks + 1, lines, margin + " ")
        self._write(groups[-1][1], ticks + 1, lines, margin)


_NAMES = dict(TABLES)
diamond = cache(Diamond)
"""One table serves all translations and machines."""


def find(start: int, counter: Counter, word_at: Callable[[int], int]) -> Diamond | None:
    """The diamond that begins here, with the microinstructions that set the flags for its first fork."""
    ways = list(_ways([start], counter, word_at, forked=False))
    if len(ways) < 2:
        return None
    fork = next(n for n, addresses in enumerate(zip(*ways, strict=False)) if len(set(addresses)) > 1)
    join = next((address for address in ways[0][fork:] if all(address in way[fork:] for way in ways)), None)
    if join is None or any(join in way[:fork] for way in ways):
        return None
    inside = {tuple((address, word_at(address)) for address in way[: way.index(join)]) for way in ways}
    found = diamond(counter, tuple(sorted(inside)), join)
    return found if 0 < len(found.inputs) <= _MOST_INPUTS else None


def _ways(
    way: list[int], counter: Counter, word_at: Callable[[int], int], forked: bool
) -> Iterator[list[int]]:
    """Every way on, as far as the first address that no diamond could include."""
    step, following = effect(word_at(way[-1]), counter), counter.after(way[-1])
    own = set(counter.names)
    jumps = not own.isdisjoint(step.writes)
    if (
        not step.is_pure
        or len(way) > _LONGEST
        or way[-1] in way[:-1]
        or (jumps and not step.writes | step.reads <= own | {step.condition})
        or not (forked or (step.condition if jumps else any(name[0] == "D" for name in step.writes)))
    ):
        yield way
        return
    targets = {following}
    if jumps:
        registers = counter.pointing_at(following)
        exec(step.then if step.condition else step.always, _NAMES, registers)
        targets = {counter.address_in(registers), *[following] * bool(step.condition)}
    for target in sorted(targets):
        yield from _ways([*way, target], counter, word_at, forked or jumps)
