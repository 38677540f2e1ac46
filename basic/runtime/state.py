"""Everything that one run of a program owns."""

from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Any

from basic.analysis.checked import CheckedProgram
from basic.analysis.memory import GOSUB_SIZE, OVERDRAFT
from basic.errors import BasicError, Error
from basic.host import Host
from basic.numbers import stored
from basic.numbers.functions import Functions
from basic.numbers.number import EXACT, WHOLE_LIMIT, Number
from basic.runtime.console import Console
from basic.runtime.files import Files
from basic.runtime.matrices import Matrices
from basic.runtime.requests import Finish
from basic.runtime.storage import Table
from basic.runtime.strings import StringFunctions, StringStatements
from basic.runtime.values import Values
from basic.syntax.limits import FILE_NAME

if TYPE_CHECKING:
    from basic.plotting import Plotter
    from basic.runtime.peripherals import Peripherals

MOST_CALLS = 255
RANDOM_SEED = 1591549430919

Loops = dict[int, tuple[Number, Number]]
"""The limit and step of each open FOR, by its depth."""


@dataclass(eq=False, repr=False)
class Activation:
    """The main program, or one call of a function."""

    own: list[Any]  # the values of the function's slots
    lengths: list[int]  # and the capacities of its strings
    loops: Loops
    returns: list[tuple[int, Loops]]  # for each pending GOSUB, where to go on, and the caller's loops
    depth: int = 0  # the calls in progress


class RunState:
    def __init__(self, program: CheckedProgram, host: Host, room: int, options: Collection[str]) -> None:
        self.program = program
        self.host = host
        self.clock = host.clock
        self.room = room
        self.options = options
        self.error = 0  # the recoverable error of the present statement
        self.active = Activation([], [], {}, [])
        self.values = Values(self.report, self._overrule, self.clock)
        self.functions = Functions(self.report)
        self.string_functions = StringFunctions(self.report, self.clock)
        self.strings = StringStatements(self.values)
        self.console = Console(host, self.values, program.data)
        self.files = Files(host, self.values)
        self.matrices = Matrices(self.values)
        self.tables = {
            name: Table(
                bounds,
                program.length_of(name + "()") if "$" in name else None,
                program.holds_single(name + "()"),
            )
            for name, bounds in program.arrays.items()
        }
        self.seed = RANDOM_SEED

    @cached_property
    def plotter(self) -> "Plotter":
        from basic.plotting import Plotter

        return Plotter(self.host, self.report, self.take_room)

    @cached_property
    def peripherals(self) -> "Peripherals":
        from basic.runtime.peripherals import Peripherals

        return Peripherals(self.program, self.host, self.values)

    def close(self) -> None:
        self.console.paper.finish()
        try:
            if "plotter" in vars(self):
                self.plotter.close()
        finally:
            self.files.close_all()

    def report(self, code: int) -> None:
        """A statement shows its first error."""
        self.error = self.error or code

    def _overrule(self, code: int) -> None:
        self.error = code

    def take_room(self, size: int) -> int:
        self.room -= size
        if self.room < -OVERDRAFT:
            raise BasicError(Error.OUT_OF_ROOM)
        return self.room

    def push_return(self, index: int) -> None:
        """A subroutine gets its own loops, since it may enter one that its caller is in."""
        self.take_room(GOSUB_SIZE)
        active = self.active
        active.returns.append((index, active.loops))
        active.loops = active.loops.copy()

    def pop_return(self) -> int:
        active = self.active
        if not active.returns:
            raise BasicError(Error.NO_GOSUB)
        self.room += GOSUB_SIZE
        index, active.loops = active.returns.pop()
        return index

    def chain(self, name: str) -> Finish:
        if not FILE_NAME.fullmatch(name):
            raise BasicError(Error.BAD_CHAIN_NAME)
        return Finish(name)

    def random(self) -> Decimal:
        self.seed = self.seed_after(self.seed)
        return EXACT.scaleb(self.seed, -13)

    def seed_after(self, seed: int) -> int:
        return seed * self.host.switches.random_multiplier % WHOLE_LIMIT

    def randomize(self) -> None:
        switches, steps = self.host.switches, 1
        if switches.seed is not None:
            from random import Random

            steps, switches.seed = steps + int(Random(str(switches.seed)).random() * 10**9), None
        switches.random_multiplier += 200 * steps

    def trace(self, tracing: bool) -> None:
        self.host.switches.tracing = tracing

    def encoded(self, table: Table) -> list[bytes]:
        return [stored.encode(value, table.single) for row in self.values.rows(table) for value in row]
