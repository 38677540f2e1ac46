"""Runs one level's translations of one size, and makes them where the microcode proves hot."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from types import CellType, FunctionType, MethodType, TracebackType
from typing import Any, NamedTuple

from p6060.original.memory import WORDS, Memory
from p6060.original.registers import Counter
from p6060.original.translation import diamonds, routes
from p6060.original.translation.repertoire import Repertoire
from p6060.original.translation.translator import Rescue, Translation, rescue, translate


class Size(NamedTuple):
    reach: int  # the most ticks on any path
    room: int  # microinstructions, over all the paths
    hot: int  # arrivals at an address, after which translating from it is likely to repay its cost
    samples: int


class Workplace(NamedTuple):
    """What one level's microcode runs on."""

    counter: Counter
    memory: Memory
    step: Callable[[int], int]  # of the interpreter
    cells: dict[str, CellType]
    names: dict[str, Any]
    repertoire: Repertoire


class _Installed(NamedTuple):
    start: Callable[[], Iterator[int]]
    route: bytes
    rescues: dict[int, Rescue | None]  # by line


_as_tuple = lru_cache(maxsize=4096)(tuple)  # which Python indexes faster than bytes


def _started(start: Callable[[], Iterator[int]]) -> Iterator[int]:
    generator = start()
    next(generator)
    return generator


def _runner(left: int) -> Callable[["Tier", int], int]:
    """The code of `Tier.run`: `advance`, while there is time. It gets the clock's own cell for `left`."""

    def run(tier: "Tier", address: int) -> int:
        reach, generators = tier.reach, tier.generators
        while left >= reach:
            generator = generators[address]
            if generator is None:
                address = tier.advance_untranslated(address)
                continue
            try:
                address = next(generator)
            except (TypeError, IndexError) as error:
                address = tier.finish_access(address, error)
        return address

    return run


class Tier:
    def __init__(self, size: Size, workplace: Workplace, fall_back: Callable[[int], int]) -> None:
        """Where there is no translation, `fall_back` goes a little way, and gives the address reached."""
        self.reach = size.reach
        self.generators: list[Iterator[int] | None] = [None] * WORDS
        self._size, self._workplace, self.fall_back = size, workplace, fall_back
        self._left = workplace.cells["left"]
        self.run = MethodType(FunctionType(_runner(0).__code__, globals(), closure=(self._left,)), self)
        self._installed: dict[int, _Installed] = {}
        diamond_at = partial(diamonds.find, counter=workplace.counter, word_at=workplace.memory.word)
        self._planner = routes.Planner(diamond_at, self._installed)
        self._entries_using: defaultdict[int, list[int]] = defaultdict(list)
        self._arrivals: dict[int, int] = {}
        self._samples: defaultdict[int, list[list[int]]] = defaultdict(list)

    def advance(self, address: int) -> int:
        """With at least `reach` ticks left, go some way."""
        generator = self.generators[address]
        if generator is None:
            return self.advance_untranslated(address)
        try:
            return next(generator)
        except (TypeError, IndexError) as error:
            return self.finish_access(address, error)

    def advance_untranslated(self, address: int) -> int:
        arrivals = self._arrivals[address] = self._arrivals.get(address, 0) + 1
        if arrivals in (1, self._size.hot) and (
            known := self._workplace.repertoire.find(self._key(address), self._workplace.memory.word)
        ):
            self._install(address, known)
            return address
        return self._sample(address) if arrivals > self._size.hot else self.fall_back(address)

    def _key(self, entry: int) -> tuple[int, int, int]:
        return self._workplace.counter.register, self.reach, entry

    def _sample(self, entry: int) -> int:
        """Interpret, and note the way."""
        address, sample, step = entry, list[int](), self._workplace.step
        while len(sample) < self.reach and self._left.cell_contents > 0:
            sample.append(address)
            address = step(address)
        self._samples[entry].append(sample)
        if len(self._samples[entry]) >= self._size.samples:
            counter, word_at = self._workplace.counter, self._workplace.memory.word
            route = self._planner.plan(self._samples.pop(entry), self._size.room)
            translation = translate(route, counter, self.reach, word_at)
            self._workplace.repertoire.add(self._key(entry), translation)
            self._install(entry, translation)
        return address

    def _install(self, entry: int, translation: Translation) -> None:
        workplace, code = self._workplace, translation.code
        for address in translation.words:
            workplace.memory.watch(address)
            self._entries_using[address].append(entry)
        arguments = [self._table(constant) for constant in translation.constants]
        arguments += [workplace.names[name] for name in code.co_varnames[len(arguments) : code.co_argcount]]
        closure = tuple(workplace.cells[name] for name in code.co_freevars)
        start = FunctionType(code, {}, None, tuple(arguments), closure)
        self.generators[entry], self._installed[entry] = (
            _started(start),
            _Installed(start, translation.route, {}),
        )
        del self._arrivals[entry]

    def _table(self, constant: Any) -> Any:
        if isinstance(constant, bytes):
            return _as_tuple(constant)
        attribute, ways, join = constant
        return getattr(diamonds.diamond(self._workplace.counter, ways, join), attribute)

    def finish_access(self, entry: int, error: Exception) -> int:
        """Interpret the microinstruction at which a translation met memory that is not plain."""
        workplace, (start, route, rescues) = self._workplace, self._installed[entry]
        self.generators[entry] = _started(start)
        assert error.__traceback__
        place: TracebackType = error.__traceback__.tb_next  # type: ignore[assignment]
        line = place.tb_lineno
        if line not in rescues:
            rescues[line] = rescue(route, workplace.counter, self.reach, workplace.memory.word, line)
        if (found := rescues[line]) is None:
            raise error  # a fault of a board
        tables = {name: self._table(constant) for constant, name in found.constants.items()}
        cells = {name: cell.cell_contents for name, cell in workplace.cells.items()}
        variables = {**place.tb_frame.f_locals, **cells, **tables}
        exec(found.code, workplace.names.copy(), variables)
        for name, cell in workplace.cells.items():
            cell.cell_contents = variables[name]
        return workplace.step(found.address)

    def forget(self, address: int) -> None:
        """The word there has changed."""
        for entry in self._entries_using.pop(address, ()):
            self.generators[entry] = None
