"""What the desk needs of the window or the web page that shows it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Protocol

from p6060.desk.drawing.canvas import Canvas


class HostError(Exception):
    """The host could not do what was asked; the text says why."""


class Screen(Protocol):
    @property
    def size(self) -> tuple[int, int]:
        """In pixels. The desk follows a change at its next drawing."""

    @property
    def density(self) -> float:
        """Pixels to one of the points in which the pointer is reported."""

    @property
    def fullscreen(self) -> bool: ...

    def toggle_fullscreen(self) -> None: ...

    def new_canvas(self, scale: float) -> Canvas:
        """A picture of the present size, in place of the last. All of it will be drawn."""


class Clipboard(Protocol):
    """Both may raise `HostError`."""

    def read(self) -> str: ...

    def write(self, text: str) -> None: ...


class Folders(NamedTuple):
    data: Path  # for the user's own disks and the kept work
    documents: Path  # for saved paper


class Transfers(Protocol):
    """Of a host whose folders the user cannot see."""

    def download(self, name: str, content: bytes) -> None: ...

    def upload(self) -> None:
        """Let the user pick a file, which then arrives by `Desk.drop`."""


@dataclass(frozen=True)
class Host:
    screen: Screen
    clipboard: Clipboard
    beep: Callable[[], None]
    folders: Folders
    transfers: Transfers | None = None  # with them, no folder is listed or named
    quit: Callable[[], None] | None = None
    control_key: str | None = "Ctrl"  # its name in the help; None where the host keeps such shortcuts
    commands: tuple[tuple[str, Callable[[], None]], ...] = ()  # more for the menu, with labels to translate
