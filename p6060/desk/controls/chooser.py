"""The list from which another disk is chosen: those taken out, then a folder of the host's."""

import os
from pathlib import Path
from typing import NamedTuple

from disks.containers import SUFFIXES
from p6060.desk.controls.drives import Disk, DriveControls
from p6060.messages.translation import _


def is_image(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


class Entry(NamedTuple):
    name: str
    remark: str
    target: Disk | Path  # a path is a folder to open


class Chooser:
    def __init__(self, drive: DriveControls, taken_out: list[Disk], folder: Path, browses: bool) -> None:
        """Unless it `browses`, it offers no way out of the folder."""
        self.drive = drive
        self.browses = browses
        self._taken_out = taken_out
        self.open(folder)

    def open(self, folder: Path) -> None:
        self.folder = folder
        self.first = 0  # the entry at the top of the list
        self.entries = [Entry(disk.name, _("taken out"), disk) for disk in self._taken_out]
        if self.browses and folder.parent != folder:
            self.entries.append(Entry("..", _("the folder above"), folder.parent))
        self.trouble = ""
        try:
            paths = sorted(folder.iterdir(), key=lambda path: path.name.casefold())
        except OSError as error:
            self.trouble, paths = error.strerror or str(error), []
        paths = [path for path in paths if not path.name.startswith(".")]
        images = [path for path in paths if is_image(path)]
        self.entries += [Entry(path.name, _("disk image"), Disk(path.name, path)) for path in images]
        # Unlike Path.is_dir, this takes a folder that may not be entered for no folder.
        folders = filter(os.path.isdir, paths) if self.browses else ()
        self.entries += [Entry(path.name, _("folder"), path) for path in folders]

    def scroll(self, rows: int, visible: int) -> None:
        self.first = max(0, min(self.first + rows, len(self.entries) - visible))

    def scroll_by_notches(self, notches: int, visible: int) -> None:
        self.scroll(-3 * notches, visible)
