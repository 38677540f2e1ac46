"""The list from which another disk is chosen: those taken out, then a folder of the host's."""

import os
from pathlib import Path
from typing import NamedTuple

from p6060.desk.controls.drives import Bay, Disk

IMAGE_SUFFIXES = (".img", ".imd", ".td0", ".dsk", ".raw")


class Entry(NamedTuple):
    name: str
    remark: str
    target: Disk | Path  # a path is a folder to open


class Chooser:
    def __init__(self, bay: Bay, shelf: list[Disk], folder: Path) -> None:
        self.bay = bay
        self._shelf = shelf
        self.open(folder)

    def open(self, folder: Path) -> None:
        self.folder = folder
        self.first = 0  # the entry at the top of the list
        self.entries = [Entry(disk.name, "taken out", disk) for disk in self._shelf]
        if folder.parent != folder:
            self.entries.append(Entry("..", "the folder above", folder.parent))
        self.trouble = ""
        try:
            paths = sorted(folder.iterdir(), key=lambda path: path.name.casefold())
        except OSError as error:
            self.trouble, paths = error.strerror or str(error), []
        paths = [path for path in paths if not path.name.startswith(".")]
        images = [path for path in paths if path.suffix.lower() in IMAGE_SUFFIXES]
        self.entries += [Entry(path.name, "disk image", Disk(path.name, path)) for path in images]
        # Unlike Path.is_dir, this takes a folder that may not be entered for no folder.
        self.entries += [Entry(path.name, "folder", path) for path in paths if os.path.isdir(path)]  # noqa: PTH112

    def scroll(self, rows: int, visible: int) -> None:
        self.first = max(0, min(self.first + rows, len(self.entries) - visible))
