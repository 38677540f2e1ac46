"""How the desk is to start."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from p6060.desk.view import ViewName
    from p6060.machine import Machine

PowerOn = Callable[[Path | None, Path | None], "Machine"]
"""Makes the machine from a system and a user image; None stands for a throw-away shipped disk."""


@dataclass(frozen=True)
class DeskOptions:
    system: Path | None = None
    user: Path | None = None
    own_disks: bool = False  # a disk that is not named is the user's own copy, kept between runs
    original: bool = False  # the system disk is Olivetti's
    read_only: bool = False
    # These four go before the kept preferences, if they are given.
    speed: str | None = None
    mute: bool = False
    language: str | None = None
    view: "ViewName | None" = None
    usual_language: str = "en"  # the host's, for want of any other
    paper: Path | None = None  # gets all that is printed
    demo: bool = False
    loop: bool = False
    kiosk: bool = False
    idle: float = 90  # seconds before a kiosk asks whether its visitor is still there
