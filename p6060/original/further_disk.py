"""Lends Olivetti's system a further disk, for a command that needs a shipped program which neither drive has.

That disk is a copy of the system disk, with the wanted program in place of the others. Since the system's own
code and the place of the library stay the same, it needs no DCHANGE. It comes out before the next command, so
nothing is ever saved on it.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from copy import deepcopy

from basic.errors import BasicError
from disks.floppy import Floppy
from disks.library.files import Library
from disks.library.header import PROGRAM
from p6060.devices import Devices
from p6060.shipped import disks as shipped

_LOADING = re.compile(r" *(RUN|OLD|PRE[A-Z]*) *(?P<name>[*+]?[A-Z][A-Z0-9]*)? *[0-9]* *")
_OUR_MARK = "*SISMA"  # a system disk without it is not one of our working copies, and is left alone


class Attendant:
    """Stands by the system drive."""

    def __init__(self, devices: Devices) -> None:
        self._drive, self._user_drive = devices.system_drive, devices.user_drive
        self._taken_out: Floppy | None = None
        self._lent: Floppy | None = None
        self._loaded = ""  # which a bare RUN starts again, and which may then CHAIN

    def before_command(self, line: str) -> None:
        """Call it with each command, before the system gets its END OF LINE."""
        if self._lent and self._drive.floppy is self._lent:  # or else the user has changed the disk
            self._drive.floppy = self._taken_out
        self._lent = None
        if line.strip().startswith("NEW"):
            self._loaded = ""
        elif loading := _LOADING.fullmatch(line):
            self._loaded = loading["name"] or self._loaded
            if loading["name"] or len(shipped.parts_of(self._loaded)) > 1:
                with suppress(BasicError):  # with a damaged or full disk, the system says what it lacks
                    self._lend(self._loaded)

    def _lend(self, name: str) -> None:
        needed = shipped.parts_of(name)
        own = _libraries((self._drive.floppy, self._user_drive.floppy))
        missing = [each for each in needed if not any(each in library for library in own)]
        if not (missing and self._drive.floppy and _OUR_MARK in Library(self._drive.floppy)):
            return
        source = Library(shipped.system_disk())
        if any(name in library and library.read(name) != source.read(name) for library in own):
            return  # the user's own program, or an earlier release's
        further = deepcopy(self._drive.floppy)
        further.protection = ""
        library = Library(further)
        for file in library.files():
            if file.kind == PROGRAM and file.name not in needed:
                library.purge(file.name)
        for each in missing:
            library.copy(source, each, each)
        self._taken_out, self._lent, self._drive.floppy = self._drive.floppy, further, further


def _libraries(floppies: Iterable[Floppy | None]) -> list[Library]:
    libraries = []
    for floppy in filter(None, floppies):
        with suppress(BasicError):
            libraries.append(Library(floppy))
    return libraries
