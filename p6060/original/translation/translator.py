"""Translates a route into a generator, which goes along it at each `next`, and yields the address reached.

Unlike a function, a generator has no frame to set up at each call. It is started only with `reach` ticks left
in the window, and so looks at the clock only after a bus operation, which may close the window. Where the run
leaves the route, it ends.

An access to memory that is not plain raises an error, with the registers not yet written back. That is rare,
so the code for it is made only then, by `rescue`.
"""

import marshal
import re
from collections.abc import Callable
from functools import partial
from types import CodeType
from typing import Any, NamedTuple

from p6060.original.memory import MAPS
from p6060.original.registers import NAMES, Counter, closure_code
from p6060.original.tables import TABLES
from p6060.original.translation import diamonds
from p6060.original.translation.effects import effect
from p6060.original.translation.path import Listing, Path
from p6060.original.translation.routes import DIAMOND, END, Route
from p6060.original.translation.stand_ins import stand_ins
from p6060.original.translation.symbols import BYTE, FLAG, SYMBOLIC_TABLES, Byte, Formula, Value, choice

_FIRST_LINE = 4
_NOT = bytes([1] + [0] * 255)
_PARAMETERS = (*TABLES, *MAPS, "memory", "bus")
_CELLS = (*NAMES, "writer")


class Translation(NamedTuple):
    """Plain data, which `marshal` can store."""

    code: CodeType
    constants: tuple[Any, ...]  # for its first parameters; the others are named for what they get
    words: dict[int, int]  # by address: it is valid as long as memory holds these
    route: bytes  # marshalled, since it is seldom needed


class Rescue(NamedTuple):
    """From a generator's variables, `code` writes back the state before the microinstruction at `address`."""

    code: CodeType
    constants: dict[Any, str]
    address: int


def translate(route: Route, counter: Counter, reach: int, word_at: Callable[[int], int]) -> Translation:
    translator = _Translator(route, counter, reach, word_at)
    body = "\n".join(translator.listing.lines)
    used, constants = set(re.findall(r"[A-Za-z_]\w*", body)), translator.listing.constants
    cells = ["left", *filter(used.__contains__, _CELLS)]
    parameters = [*constants.values(), *filter(used.__contains__, _PARAMETERS)]
    code = closure_code(body, cells, f"<microcode at {route[0][0] % DIAMOND:04X}>", parameters)
    return Translation(code, tuple(constants), translator.words, marshal.dumps(route))


def rescue(
    route: bytes, counter: Counter, reach: int, word_at: Callable[[int], int], line: int
) -> Rescue | None:
    """For an error in this line of the route's translation. None if that is no access to memory."""
    return _Translator(marshal.loads(route), counter, reach, word_at, line - _FIRST_LINE).rescue


class _Translator:
    def __init__(
        self, route: Route, counter: Counter, reach: int, word_at: Callable[[int], int], failed_line: int = -1
    ) -> None:
        self._counter, self._reach, self._word_at, self._failed_line = counter, reach, word_at, failed_line
        self.listing = Listing(["address = None", "while True:", " yield address"], {})
        self.words: dict[int, int] = {}
        self.rescue: Rescue | None = None
        self.path = Path(counter, self.listing)
        self._address = self.following = route[0][0] % DIAMOND
        self._before: dict[str, Any] = {}  # the registers, as the present microinstruction found them
        self._bus_condition = ""
        self._has_called_bus = False
        self._names = SYMBOLIC_TABLES | stand_ins(self)
        self.path.registers.update(counter.pointing_at(self._address))
        self._follow(route)

    def _follow(self, route: Route) -> None:
        while True:
            addresses, forks = route
            for address in addresses:
                if address >= END:
                    self._insist_on(address - END)
                    self._leave()
                    return
                diamond = self._diamond(address - DIAMOND) if address >= DIAMOND else None
                address %= DIAMOND
                ticks = diamond.longest if diamond else 1
                if self.path.spent + ticks > self._reach or not self._insist_on(address):
                    self._leave()
                    return
                if self._has_called_bus:
                    self._has_called_bus = False
                    self._inside(f"left < {self._reach - self.path.spent}", self._leave)
                self.path.spent += ticks
                if diamond:
                    self._pass_through(diamond)
                else:
                    self._execute(address)
            if not forks:
                self._leave()
                return
            *rarer, route = forks
            for fork in rarer:
                self._fork(fork)

    def fetch(self, address: int) -> int:
        word = self.words[address] = self._word_at(address)
        return word

    def _diamond(self, start: int) -> diamonds.Diamond | None:
        found = diamonds.find(start, self._counter, self.fetch)
        return found if found and found.longest <= self._reach else None

    def _conditions(self, address: int) -> list[Byte] | None:
        """Those under which the counter points there. None if it cannot."""
        conditions = []
        for name, wanted in self._counter.pointing_at(address).items():
            value = self.path.registers[name]
            condition = value.equals(wanted) if isinstance(value, Byte) else value == wanted
            if isinstance(condition, Byte):
                conditions.append(condition)
            elif not condition:
                return None
        return conditions

    def _inside(self, test: str, action: Callable[[], None], *assumed: Byte) -> None:
        outer, has_called_bus = self.path, self._has_called_bus
        outer.write(f"if {test}:")
        self.path = outer.branch()
        for condition in assumed:
            self.path.assume(condition)
        action()
        self.path, self._has_called_bus = outer, has_called_bus

    def _insist_on(self, address: int) -> bool:
        """End the path wherever the counter points elsewhere. False if that is always."""
        conditions = self._conditions(address)
        if conditions:
            opposites = [_opposite(condition) for condition in conditions]
            test = " or ".join(map(self.path.test, opposites))
            self._inside(test, self._leave, *opposites if len(opposites) == 1 else ())
            for condition in conditions:
                self.path.assume(condition)
        return conditions is not None

    def _fork(self, route: Route) -> None:
        if conditions := self._conditions(route[0][0] % DIAMOND):
            self._inside(
                " and ".join(map(self.path.test, conditions)), partial(self._follow, route), *conditions
            )
            if len(conditions) == 1:
                self.path.assume(_opposite(*conditions))

    def _leave(self) -> None:
        path, names = self.path, self._counter.names
        high = path.registers[names[1]] if self._counter.page is None else self._counter.page
        address = path.wrapped(SYMBOLIC_TABLES["WORD"][high][path.registers[names[0]]])
        path.write(f"address = {address}")
        path.write_back()
        path.write("continue")

    def _pass_through(self, diamond: diamonds.Diamond) -> None:
        path = self.path
        inputs = [path.registers[name] for name in diamond.inputs]
        results: list[Any]
        if any(isinstance(value, Byte) for value in inputs):
            indexes = [f"{{{n}}}" for n in range(len(inputs))]
            table, fill = (
                self.listing.name(("table", *diamond.key)),
                self.listing.name(("fill", *diamond.key)),
            )
            template = f"{table}[{']['.join(indexes)}] or {fill}({', '.join(indexes)})"
            if not diamond.outputs:
                template = f"({template})[0]"
            formula = Formula(template, inputs, len(diamond.outputs) + 1)
            kinds = [FLAG if name[0] == "D" else BYTE for name in diamond.outputs] + [BYTE]
            *results, ticks = (Byte(formula, kind, n) for n, kind in enumerate(kinds))
            path.unknown_ticks.append(ticks)
        else:
            *results, count = diamond.fill(*inputs)
            path.ticks += count
        for name, result in zip(diamond.outputs, results, strict=True):
            if isinstance(result, Byte) and name in diamond.sometimes:
                formula = Formula("{1} if {0} is None else {0}", (result, path.registers[name]))
                path.registers[name] = Byte(formula, result.values)
            elif result is not None:
                path.registers[name] = result
        path.registers.update(self._counter.pointing_at(diamond.join))

    def _execute(self, address: int) -> None:
        step, registers = effect(self.fetch(address), self._counter), self.path.registers
        if not step.is_pure:
            self._address, self._before = address, registers.copy()
        self.following = self._counter.after(address)
        registers.update(self._counter.pointing_at(self.following))
        self.path.ticks += 1
        exec(step.always, self._names, registers)
        if not step.condition:
            return
        flag = registers[step.condition]
        if isinstance(flag, Byte):
            holds, changed = flag if step.wanted else _opposite(flag), registers.copy()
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
        self._has_called_bus = True

    def note_access(self) -> None:
        if len(self.listing.lines) - 1 == self._failed_line and not self.rescue:
            path = self.path.branch()
            path.listing, path.depth = Listing([], self.listing.constants.copy()), 0
            path.registers, path.ticks = self._before, path.ticks - 1
            path.write_back()
            code = compile("\n".join(path.listing.lines), "<rescue>", "exec")
            self.rescue = Rescue(code, path.listing.constants, self._address)


def _opposite(condition: Byte) -> Byte:
    return Byte(condition.formula, condition.values.translate(_NOT), condition.result)
