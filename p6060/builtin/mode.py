"""What the keyboard means in one state of the system."""

from abc import ABC, abstractmethod

from p6060.builtin.outputs import Outputs
from p6060.devices.console import Lamp
from p6060.devices.keyboard import Key
from p6060.system import State

ARROWS = {Key.UP: -1, Key.DOWN: 1}
LAMPS = {Lamp.CALCULATOR, Lamp.CONTINUE, Lamp.DEGREES, Lamp.RUNNING, Lamp.STEP}


class Mode(ABC):
    """A method refuses the operator by raising `BasicError`. A key that does not apply only beeps."""

    def __init__(self, outputs: Outputs) -> None:
        self.outputs = outputs

    @property
    @abstractmethod
    def state(self) -> State: ...

    @property
    def takes_lines(self) -> bool:
        """If not, END OF LINE beeps and what has been typed stays in the buffer."""
        return True

    @property
    def lamps(self) -> set[Lamp]:
        """Those of `LAMPS` that are lit."""
        return {Lamp.RUNNING}

    def echo(self, line: str) -> None:
        """Copy a typed line under PRINT ALL."""
        self.outputs.echo(line.lstrip(" "))

    @abstractmethod
    def enter(self, line: str, summing: bool) -> None:
        """Take a line that was ended with END OF LINE or, if `summing`, with SUM."""

    def press(self, key: Key) -> None:
        """BREAK, CONTINUE, STEP, CALCULATOR MODE, or an up or down arrow."""
        self.outputs.console.beep()
        if key in ARROWS:
            self.outputs.editor.show_buffer()

    def work(self, budget: float) -> float:
        """For about `budget` seconds of the real machine. Gives those of a DELAY that it has met."""
        return 0

    def close(self) -> None:  # noqa: B027
        """The power is going off."""
