"""Runs one level's translations, one after another, and has the scout go where there is none."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from types import CodeType, FunctionType, TracebackType
from typing import NamedTuple

from p6060.original import twins
from p6060.original.bus import MAIN_LEVEL
from p6060.original.interpreter import Interpreter
from p6060.original.memory import WORDS
from p6060.original.registers import COUNTERS, sharing
from p6060.original.tables import INDEXES
from p6060.original.translation.scout import Installer, Policy, Scout
from p6060.original.translation.symbols import Values
from p6060.original.translation.translator import Rescue, Translation, rescue
from p6060.original.twins.twin import Twin

_NO_STOPS = [None] * WORDS


class _Installed(NamedTuple):
    start: Callable[[], Iterator[int]]
    job: bytes
    rescues: dict[int, Rescue | None]  # by line


@lru_cache(maxsize=8192)
def _table(values: Values) -> Values:
    """Python indexes a tuple faster than bytes."""
    return values if type(values[0]) is bool else tuple(map(INDEXES.__getitem__, values))


def _sharing_numbers(code: CodeType) -> CodeType:
    """With one object for each number, more translations fit into the host's caches."""
    constants = (INDEXES[each] if type(each) is int and each > 0 else each for each in code.co_consts)
    return code.replace(co_consts=tuple(constants))


def _started(start: Callable[[], Iterator[int]]) -> Iterator[int]:
    generator = start()
    next(generator)
    return generator


def _running(twin: Twin, begin_without: Callable[[], int]) -> Iterator[int]:
    while True:
        address = twin()
        yield begin_without() if address is None else address


class Dispatcher:
    def __init__(self, interpreter: Interpreter, policy: Policy) -> None:
        self._interpreter = interpreter
        self._counter, registers, self._memory, clock, self._names = interpreter.workplace
        self._cells = {**registers.cells, "left": clock.left, "writer": self._memory.writer}
        self._generators: list[Iterator[int] | None] = [None] * WORDS
        self._installed: dict[int, _Installed] = {}
        self._entries_using: defaultdict[int, list[int]] = defaultdict(list)
        with_twins = set(twins.ROUTINES if self._counter == COUNTERS[MAIN_LEVEL] else ())
        scout = Scout(
            interpreter, policy, self._generators, Installer(self._install, self._install_twin, with_twins)
        )
        low, high = registers.cells_of(self._counter)
        self.run = sharing(
            self._runner(policy.stride, scout.explore), left=clock.left, slack=clock.slack, low=low, high=high
        )

    def _runner(self, stride: int, explore: Callable[[int], int]) -> Callable[[], None]:
        generators, interpret = self._generators, self._interpreter.run
        left = slack = low = high = 0

        def run() -> None:
            """Until the window closes. Unless there is slack, its last ticks are interpreted."""
            nonlocal low, high
            address, least = high * 256 + low, slack or stride
            while left >= least:
                generator = generators[address]
                if generator is None:
                    address = explore(address)
                    continue
                try:
                    address = next(generator)
                except (TypeError, IndexError) as error:
                    address = self._finish_access(address, error)
            if left > 0 and not slack:
                address = interpret(address, 0, _NO_STOPS)
            low, high = address & 255, address >> 8

        return run

    def _install(self, entry: int, translation: Translation) -> None:
        code = _sharing_numbers(translation.code)
        self._depend(entry, translation.words)
        arguments = [_table(constant) for constant in translation.constants]
        arguments += [self._names[name] for name in code.co_varnames[len(arguments) : code.co_argcount]]
        closure = tuple(self._cells[name] for name in code.co_freevars)
        start = FunctionType(code, {}, None, tuple(arguments), closure)
        self._generators[entry] = _started(start)
        self._installed[entry] = _Installed(start, translation.job, {})

    def _install_twin(self, entry: int) -> bool:
        if twin := twins.find(entry, self._memory, self._cells):
            self._depend(entry, twins.addresses(entry))
            self._generators[entry] = _running(twin, partial(self._interpreter.step, entry))
        return twin is not None

    def _depend(self, entry: int, addresses: Iterable[int]) -> None:
        for address in addresses:
            self._memory.watch(address)
            self._entries_using[address].append(entry)

    def _finish_access(self, entry: int, error: Exception) -> int:
        """Interpret the microinstruction at which a translation met memory that is not plain."""
        start, job, rescues = self._installed[entry]
        self._generators[entry] = _started(start)
        assert error.__traceback__
        place: TracebackType = error.__traceback__.tb_next  # type: ignore[assignment]
        line = place.tb_lineno
        if line not in rescues:
            rescues[line] = rescue(job, self._counter, self._memory.word, line)
        if (found := rescues[line]) is None:
            raise error  # a fault of a board
        tables = {name: _table(constant) for constant, name in found.constants.items()}
        cells = {name: cell.cell_contents for name, cell in self._cells.items()}
        variables = {**place.tb_frame.f_locals, **cells, **tables}
        exec(found.code, self._names.copy(), variables)
        for name, cell in self._cells.items():
            cell.cell_contents = variables[name]
        return self._interpreter.step(found.address)

    def forget(self, address: int) -> None:
        """The word there has changed."""
        for entry in self._entries_using.pop(address, ()):
            self._generators[entry] = None
