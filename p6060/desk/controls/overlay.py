"""Which sheet, if any, lies over the machine."""

from enum import Enum, auto

from p6060.desk.controls.chooser import Chooser


class Sheet(Enum):
    HELP = auto()


class Overlay:
    def __init__(self) -> None:
        self.shown: Sheet | Chooser | None = None

    def toggle(self, sheet: Sheet) -> None:
        self.shown = None if self.shown is sheet else sheet

    def close(self) -> None:
        self.shown = None
