"""What a view is, and what it is handed. The three views share one panel beside the machine."""

from collections.abc import Callable, Iterable
from typing import Literal, Protocol

from p6060.desk.drawing.painter import Panel
from p6060.devices import Devices
from p6060.formats.script import ScriptLine
from p6060.system import Pause, System

ViewName = Literal["programs", "building", "inside"]

Governor = Callable[[float], Pause | None]
"""Given the time, works the system in place of `System.run`. None holds the machine until the next frame."""


class View(Panel, Protocol):
    """It paints on a dark ground, below a heading of the desk's. A closed view is not called at all."""

    @property
    def animating(self) -> bool:
        """Whether it needs frames although the machine and the operator are at rest."""

    def tick(self, now: float) -> None:
        """Called each frame, after the machine has worked."""


class Seat(Protocol):
    """A view's place at the machine. A fresh machine comes with fresh views."""

    @property
    def system(self) -> System: ...

    @property
    def devices(self) -> Devices: ...

    @property
    def is_original(self) -> bool: ...

    @property
    def keeps_time(self) -> bool:
        """Whether the machine is as slow as the real one."""

    @property
    def unsaved(self) -> bool:
        """Whether the program in memory has changed since it was loaded or saved."""

    @property
    def typing(self) -> bool:
        """Whether keys are still to be typed for the operator."""

    def type(self, lines: Iterable[ScriptLine], key_rest: float = 0.05, line_rest: float = 0.3) -> None:
        """Type visibly, with rests in seconds. Each line is drawn from `lines` when the machine waits."""

    def abandon(self) -> None:
        """Drop what is being typed, clear an error and end a run, to make way for a command."""

    def ask(self, question: str, detail: str, yes: str, then: Callable[[], None]) -> None:
        """Put a question on the card, with the buttons `yes` and Cancel."""

    def open_view(self, name: ViewName) -> None: ...

    def govern(self, governor: Governor | None) -> None:
        """It is called once a frame while the machine has work or a key, until BREAK or the view's closing.

        This call also wakes a machine that was waiting: make it after stepping or restarting the system.
        """

    @property
    def governed(self) -> bool: ...
