"""Which sheet, if any, lies over the machine."""

from enum import Enum, auto


class Sheet(Enum):
    HELP = auto()
    MENU = auto()
    DISKS = auto()
    STILL_THERE = auto()


class Overlay:
    def __init__(self) -> None:
        self.shown: Sheet | None = None

    def toggle(self, sheet: Sheet) -> None:
        self.shown = None if self.shown is sheet else sheet

    def close(self) -> None:
        self.shown = None
