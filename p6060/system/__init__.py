"""What a front end may ask of the system, built-in or original, that drives the devices.

`basic_view` and `hardware_view` are what it may see inside each. It may import `messages`.
"""

from collections.abc import Callable, Sequence
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple, Protocol

from disks.errors import ImageError
from p6060.messages.faults import Fault

if TYPE_CHECKING:
    from p6060.system.basic_view import BasicView
    from p6060.system.hardware_view import HardwareView

__all__ = ["Fault", "Pause", "Reason", "State", "System", "work"]


class Reason(Enum):
    WAITING = auto()  # for a key: nothing will happen until one is pressed
    BUDGET_SPENT = auto()
    DELAY = auto()  # the program asked for a pause, which the front end may keep or skip


class Pause(NamedTuple):
    reason: Reason
    elapsed: float  # seconds that the real machine would have computed for
    delay: float = 0  # seconds asked for by DELAY


class State(Enum):
    COMMAND = auto()
    CALCULATOR = auto()
    RUNNING = auto()
    INPUT = auto()  # a program waits for a reply
    STOPPED = auto()  # the debugging state, or a utility that waits for CONTINUE


class System(Protocol):
    """Never blocks or sleeps: it works only inside `run`."""

    @property
    def brief_budget(self) -> float:
        """A budget that takes this system about a hundredth of a second of the host's time."""

    @property
    def state(self) -> State: ...

    @property
    def locked(self) -> bool:
        """Whether an error has locked the keyboard until CLEAR or RECALL."""

    @property
    def function_keys(self) -> Sequence[str]:
        """The texts of F1 to F16."""

    @property
    def entered(self) -> str:
        """The line that END OF LINE or SUM last entered."""

    @property
    def elapsed(self) -> float:
        """The real machine's seconds since power-on, without those that it has waited for a key."""

    def run(self, budget: float) -> Pause:
        """Take the pending keys, and work for about `budget` seconds of the real machine's time."""

    def inside(self) -> "BasicView | HardwareView":
        """A view that changes nothing, and costs nothing until it is read."""

    def take_faults(self) -> list[Fault]:
        """The errors since the last call; only the latest hundred are kept."""

    def power_off(self) -> None:
        """Leave the disks in order: a program's open files are closed, as by BREAK."""


def work(system: System, budget: float, on_unsaved: Callable[[ImageError], object] | None) -> Pause:
    """`System.run`. Given `on_unsaved`, a failure to save an image goes there, and the work stands."""
    try:
        return system.run(budget)
    except ImageError as error:
        if on_unsaved is None:
            raise
        on_unsaved(error)
        return Pause(Reason.BUDGET_SPENT if system.state is State.RUNNING else Reason.WAITING, 0)
