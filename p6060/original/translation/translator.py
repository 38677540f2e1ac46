"""Translates a route into a generator, which goes along it at each `next`, and yields the address reached.

Unlike a function, a generator has no frame to set up at each call. It is started only with a stride of ticks
left in the window, and looks at the clock after each stride, and after a bus operation, which may close the
window. Where the run leaves the route, it ends.

An access to memory that is not plain raises an error, with the registers not yet written back. That is rare,
so the code for it is made only then, by `rescue`.
"""

import marshal
import re
from collections.abc import Callable
from functools import partial
from types import CodeType
from typing import Any, NamedTuple

from p6060.original.memory import MAPS, SCRATCH
from p6060.original.registers import NAMES, Counter, closure_code
from p6060.original.tables import TABLES
from p6060.original.translation.effects import NUMBERS, Effect, effect
from p6060.original.translation.path import Listing, Path
from p6060.original.translation.routes import Route
from p6060.original.translation.stand_ins import stand_ins
from p6060.original.translation.symbolic_tables import SYMBOLIC_TABLES
from p6060.original.translation.symbols import Byte, Value, Values, choice

_FIRST_LINE = 4
_GRACE = 12  # lines for which a path that has had its room goes on, in search of a translation to end at
_PARAMETERS = (*TABLES, *MAPS, "memory", "bus")
_CELLS = (*NAMES, "writer")


class Job(NamedTuple):
    route: Route
    room: int  # in lines; a path that has had its share ends at the next return or turn of a loop
    stride: int
    entries: set[int]  # from which there are translations
    stops: set[int]  # the heads of other loops


class Translation(NamedTuple):
    """Plain data, which `marshal` can store."""

    code: CodeType
    constants: tuple[Values, ...]  # for its first parameters; the others are named for what they get
    words: dict[int, int]  # by address: it is valid as long as memory holds these
    job: bytes  # marshalled, since it is seldom needed


class Rescue(NamedTuple):
    """From a generator's variables, `code` writes back the state before the microinstruction at `address`."""

    code: CodeType
    constants: dict[Values, str]
    address: int


def translate(job: Job, counter: Counter, word_at: Callable[[int], int]) -> Translation:
    translator = _Translator(job, counter, word_at)
    body = "\n".join(translator.listing.lines)
    used, constants = set(re.findall(r"[A-Za-z_]\w*", body)), translator.listing.constants
    cells = ["left", *filter(used.__contains__, _CELLS)]
    parameters = [*constants.values(), *filter(used.__contains__, _PARAMETERS)]
    code = closure_code(body, cells, f"<microcode at {ord(job.route[0][0]):04X}>", parameters)
    return Translation(code, tuple(constants), translator.words, marshal.dumps(tuple(job)))


def rescue(job: bytes, counter: Counter, word_at: Callable[[int], int], line: int) -> Rescue | None:
    """For an error in this line of the job's translation. None if that is no access to memory."""
    return _Translator(Job(*marshal.loads(job)), counter, word_at, line - _FIRST_LINE).rescue


class _Translator:
    def __init__(
        self, job: Job, counter: Counter, word_at: Callable[[int], int], failed_line: int = -1
    ) -> None:
        self._job, self._counter, self._word_at, self._failed_line = job, counter, word_at, failed_line
        self.listing = Listing(["address = 0", "while True:", " yield address"])
        self.words: dict[int, int] = {}
        self.rescue: Rescue | None = None
        self.path = Path(counter, self.listing)
        self._address = self.following = ord(job.route[0][0])
        self._before: dict[str, Any] = {}  # the registers, as the present microinstruction found them
        self._bus_condition = ""
        self._names = SYMBOLIC_TABLES | stand_ins(self)
        self.path.registers.update(counter.pointing_at(self._address))
        self.path.assured, self.path.room = job.stride, job.room
        self._follow(job.route)

    def _follow(self, route: Route) -> None:
        while True:
            way, _, forks = route
            if not (all(self._take(ord(each)) for each in way) and forks):
                self._leave()
                return
            *rarer, route = forks
            share = self.path.room / sum(fork[1] for fork in forks)
            for fork in rarer:
                self._fork(fork, share * fork[1])
            self.path.room = share * route[1]

    def _take(self, address: int) -> bool:
        """Translate the microinstruction there. False if the path is to end first."""
        path = self.path
        if not self._insist_on(address) or address in SCRATCH or address in self._job.stops:
            return False
        if path.room <= 0 and (self._is_good_end(address) or (path.room < -_GRACE and path.has_jumped)):
            return False
        if not path.assured:
            self._inside(f"left < {self._job.stride + path.ticks}", self._leave)
            path.assured = self._job.stride
        path.assured -= 1
        step = effect(self.fetch(address), self._counter)
        path.has_jumped = step.is_indirect or (bool(step.condition) and path.room < -2 * _GRACE)
        self._execute(step, address)
        return True

    def _is_good_end(self, address: int) -> bool:
        """Not if the translation from there would end at once, in a return or a dispatch."""
        if address not in self._job.entries:
            return False
        step = effect(self.fetch(address), self._counter)
        if step.writes.isdisjoint(self._counter.names):
            step = effect(self.fetch(self._counter.after(address)), self._counter)
        return not step.is_indirect

    def fetch(self, address: int) -> int:
        word = self.words[address] = self._word_at(address)
        return word

    def _conditions(self, address: int) -> list[Byte] | None:
        """Those under which the counter points there. None if it cannot."""
        conditions = []
        for name, wanted in self._counter.pointing_at(address).items():
            value = self.path.registers[name]
            condition = value.equals(wanted) if isinstance(value, Byte) else value == wanted
            if isinstance(condition, Byte):
                condition = self.path.decided(condition)
            if isinstance(condition, Byte):
                conditions.append(condition)
            elif not condition:
                return None
        return conditions

    def _inside(self, test: str, action: Callable[[], None], *assumed: Byte) -> None:
        outer = self.path
        outer.write(f"if {test}:")
        self.path = outer.branch()
        for condition in assumed:
            self.path.assume(condition)
        action()
        self.path = outer

    def _insist_on(self, address: int) -> bool:
        """End the path wherever the counter points elsewhere. False if that is always."""
        conditions = self._conditions(address)
        if conditions:
            opposites = [condition.opposite() for condition in conditions]
            test = " or ".join(map(self.path.test, opposites))
            self._inside(test, self._leave, *opposites if len(opposites) == 1 else ())
            for condition in conditions:
                self.path.assume(condition)
        return conditions is not None

    def _fork(self, route: Route, room: float) -> None:
        if conditions := self._conditions(ord(route[0][0])):
            self.path.room = room
            self._inside(
                " and ".join(map(self.path.test, conditions)), partial(self._follow, route), *conditions
            )
            if len(conditions) == 1:
                self.path.assume(conditions[0].opposite())

    def _leave(self) -> None:
        path, names = self.path, self._counter.names
        high = path.registers[names[1]] if self._counter.page is None else self._counter.page
        address = path.wrapped(SYMBOLIC_TABLES["WORD"][high][path.registers[names[0]]])
        path.write(f"address = {address}")
        path.write_back()
        path.write("continue")

    def _execute(self, step: Effect, address: int) -> None:
        registers = self.path.registers
        if not step.is_pure:
            self._address, self._before = address, registers.copy()
        self.following = self._counter.after(address)
        registers.update(self._counter.pointing_at(self.following))
        self.path.ticks += 1
        is_known = step.is_pure and all(type(registers[name]) is int for name in step.reads)
        exec(step.always, NUMBERS if is_known else self._names, registers)
        if not step.condition:
            return
        flag = registers[step.condition]
        if isinstance(flag, Byte):
            holds, changed = flag if step.wanted else flag.opposite(), registers.copy()
            if not step.is_pure:
                self._bus_condition = f"if {self.path.test(holds)}: "
            exec(step.then, self._names, changed)
            self._bus_condition = ""
            for name in sorted(step.writes):
                if changed[name] is not registers[name]:
                    registers[name] = choice(holds, changed[name], registers[name])
        elif flag == step.wanted:
            exec(step.then, self._names, registers)

    def call_bus(self, operation: str, *operands: Value) -> None:
        texts = ", ".join(map(self.path.wrapped, operands))
        self.path.count_ticks()  # the boards read the clock
        self.path.write(f"{self._bus_condition}{operation}({texts})")
        self.path.assured = 0

    def note_access(self) -> None:
        if len(self.listing.lines) - 1 == self._failed_line and not self.rescue:
            path = self.path.branch()
            path.listing, path.depth = Listing([], self.listing.constants.copy()), 0
            path.registers, path.ticks = self._before, path.ticks - 1
            path.write_back()
            code = compile("\n".join(path.listing.lines), "<rescue>", "exec")
            self.rescue = Rescue(code, path.listing.constants, self._address)
