"""Sixteen registers of 16 bits, the flags, and which register counts for each level.

Every byte and flag is a closure cell. Executable microcode is made of closures over these cells, so it
reaches a register as fast as a local variable and has nothing to load or save when it starts and stops.
"""

from collections.abc import Callable, Iterable
from textwrap import indent
from types import CellType, CodeType, FunctionType
from typing import Any, NamedTuple, TypeVar, cast

NAMES = [f"{bank}{n}" for bank, size in (("A", 16), ("B", 16), ("D", 8)) for n in range(size)]


class Counter(NamedTuple):
    """A level's program counter: a whole register, or its low byte within a fixed page of the ROM."""

    register: int
    page: int | None = None

    @property
    def names(self) -> tuple[str, ...]:
        """Of its low byte, and of its high byte if that counts."""
        return (NAMES[self.register], NAMES[16 + self.register])[: 1 if self.page else 2]

    def after(self, address: int) -> int:
        return address + 1 & 0xFFFF if self.page is None else self.page << 8 | address + 1 & 255

    def pointing_at(self, address: int) -> dict[str, int]:
        low, high = NAMES[self.register], NAMES[16 + self.register]
        return {low: address & 255} if self.page else {low: address & 255, high: address >> 8}


COUNTERS = {4: Counter(0), 3: Counter(1), 2: Counter(13, 0x82), 1: Counter(12, 0x81)}


def closure_code(body: str, variables: Iterable[str], name: str, parameters: Iterable[str] = ()) -> CodeType:
    """The code of a function with this body, in which `variables` are cells. The body starts on line 4."""
    shared = ", ".join(variables)
    declaration = f"nonlocal {shared}" if shared else ""
    source = f"def outer({shared}):\n def inner({', '.join(parameters)}):\n  {declaration}\n"
    outer = compile(source + indent(body, "  "), name, "exec").co_consts[0]
    return next(constant for constant in outer.co_consts if isinstance(constant, CodeType))


_Closure = TypeVar("_Closure", bound=Callable[..., Any])


def sharing(function: _Closure, **cells: CellType) -> _Closure:
    """The closure, with these cells in place of its own of the same names."""
    code = function.__code__
    own = zip(code.co_freevars, function.__closure__ or (), strict=True)
    closure = tuple(cells.get(name, cell) for name, cell in own)
    return cast(_Closure, FunctionType(code, function.__globals__, closure=closure))


_ALL_VALUES = closure_code(f"return {', '.join(NAMES)}", NAMES, "<registers>")


class Registers:
    """`registers[n]` is Ln, whose low byte is An and whose high byte is Bn."""

    def __init__(self) -> None:
        self.low = [CellType(0) for _ in range(16)]
        self.high = [CellType(0) for _ in range(16)]
        self._flags = [CellType(0) for _ in range(8)]
        self.cells = dict(zip(NAMES, self.low + self.high + self._flags, strict=True))
        closure = tuple(self.cells[name] for name in _ALL_VALUES.co_freevars)
        self.values: Callable[[], tuple[int, ...]] = FunctionType(_ALL_VALUES, {}, closure=closure)

    def __getitem__(self, number: int) -> int:
        return int(self.high[number].cell_contents << 8 | self.low[number].cell_contents)

    def __setitem__(self, number: int, value: int) -> None:
        self.high[number].cell_contents, self.low[number].cell_contents = divmod(value, 256)

    @property
    def flags(self) -> int:
        """The register DI."""
        return sum(cell.cell_contents << n for n, cell in enumerate(self._flags))

    @flags.setter
    def flags(self, value: int) -> None:
        for n, cell in enumerate(self._flags):
            cell.cell_contents = value >> n & 1

    def contents(self) -> bytes:
        return bytes(self.values())

    def restore(self, contents: bytes) -> None:
        for cell, value in zip(self.cells.values(), contents, strict=True):
            cell.cell_contents = value

    def cells_of(self, counter: Counter) -> tuple[CellType, CellType]:
        """Those of the low and the high byte of its address."""
        high = self.high[counter.register] if counter.page is None else CellType(counter.page)
        return self.low[counter.register], high

    def address(self, counter: Counter) -> int:
        """The word that this counter fetches next."""
        page = self.high[counter.register].cell_contents if counter.page is None else counter.page
        return int(page << 8 | self.low[counter.register].cell_contents)

    def point(self, counter: Counter, address: int) -> None:
        self.low[counter.register].cell_contents = address & 255
        if counter.page is None:
            self.high[counter.register].cell_contents = address >> 8
