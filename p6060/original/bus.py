"""The input-output bus and its interrupts.

The processor has four levels, each with its own program counter: 4 is the main program, 3 serves events,
2 feeds the print head and 1 moves the floppy's bytes. Nothing is saved and there are no vectors: a grant only
changes the counter in use, and COM0 changes it back. Every bus operation but `select` goes to the port that
owns the current level.
"""

from collections.abc import Callable
from operator import attrgetter
from typing import NamedTuple

from p6060.original.clock import Clock

MAIN_LEVEL = 4
CONSOLE_NAME = 0x00
COM1_NAME = 0x02
_ABSENT_MEMORY_NAME = 0x03


class Port:
    """What a board shows to one level. This base is also the empty bus."""

    name = 0
    level = 3
    type = 0  # why it interrupted
    requesting = False
    is_board = True

    def grant(self, alone: bool) -> None:
        """Begin a service; `alone` if it is at level 1, and only the main program waits for it to end."""

    def finish(self) -> bool:
        """End the service. True begins another at once, which only a port that was `alone` may ask for."""
        return False

    def output(self, word: int) -> None:
        self.strobe()

    def command(self, word: int) -> None:
        self.output(word)

    def strobe(self) -> None: ...

    def signal(self, number: int) -> None: ...

    def data(self) -> int:
        return 0


class InternalRequest(Port):
    """An interrupt by the processor itself, whose level has no owner."""

    is_board = False

    def __init__(self, name: int, level: int = 3) -> None:
        self.name, self.level = name, level

    def grant(self, alone: bool) -> None:
        self.requesting = False


class Controller(NamedTuple):
    """A board that answers a selection by interrupting, and obeys the controller-reset line."""

    select: Callable[[int], None]
    reset: Callable[[], None]


_EMPTY = Port()
_MAIN_PROGRAM = InternalRequest(0, MAIN_LEVEL)
_is_requesting = attrgetter("requesting")


class Bus:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._absent_memory = InternalRequest(_ABSENT_MEMORY_NAME)
        self._com1 = InternalRequest(COM1_NAME)
        self._by_priority: list[Port] = [self._absent_memory, self._com1]
        self._heard = self._by_priority
        self._console = Port()
        self._controllers: list[Controller] = []
        self._services: list[Port] = [InternalRequest(0)]  # the active levels above the main one
        self._selected = _EMPTY  # which a level without a board reaches
        self.resetting = True
        self.level, self.name, self.port = 3, 0, _EMPTY

    def attach(self, console: Port, others: list[Port], controllers: list[Controller]) -> None:
        """Plug in the boards. Within a level the console comes first, then `others` in their order."""
        self._console, self._controllers = console, controllers
        ports = [self._absent_memory, console, *others, self._com1]
        self._heard = self._by_priority = sorted(ports, key=lambda port: port.level)

    def is_active(self, level: int) -> bool:
        return level == MAIN_LEVEL or any(port.level == level for port in self._services)

    def is_requested(self, level: int) -> bool:
        return any(port.requesting and port.level == level for port in self._by_priority)

    def arbitrate(self) -> Port | None:
        """Grant the most urgent request, if it outranks the current level."""
        for port in self._heard:
            if port.requesting:
                break
        else:
            return None
        if port.level >= self.level:
            return None
        services = self._services
        port.grant(port.level == 1 and not services and sum(map(_is_requesting, self._heard)) == 1)
        services.append(port)
        self._connect(port)
        return port

    def _connect(self, owner: Port) -> None:
        self.level, self.name = owner.level, owner.name
        self.port = owner if owner.is_board else self._selected

    @property
    def console_selected(self) -> bool:
        return self._selected is self._console

    def hold_back(self, held: int) -> None:
        """Or let through again, the boards' requests for level 3."""
        self._heard = [port for port in self._by_priority if not (held and port.is_board and port.level == 3)]
        self._clock.close_window()

    def select(self, name: int) -> None:
        self._selected = self._console if name == CONSOLE_NAME else _EMPTY
        self._connect(self._services[-1] if self._services else _MAIN_PROGRAM)
        if name != CONSOLE_NAME and not self.resetting:
            for controller in self._controllers:
                controller.select(name)
            self._clock.close_window()

    def end_level(self) -> None:
        if services := self._services:
            self.resetting = False
            if not services[-1].finish():
                services.pop()
                self._connect(services[-1] if services else _MAIN_PROGRAM)
                self._clock.close_window()

    def call_level_3(self) -> None:
        if self.level == MAIN_LEVEL:
            self._com1.requesting = True
            self._clock.close_window()

    def report_absent_memory(self) -> None:
        self._absent_memory.requesting = True
        self._clock.close_window()

    def reset_controllers(self) -> None:
        self.resetting = True
        for controller in self._controllers:
            controller.reset()
