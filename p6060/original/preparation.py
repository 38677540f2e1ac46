"""Working copies of the disks: Olivetti's Release 2.0 with the options set, and with our programs.

Its library has only 70,000 bytes, so some programs go on the user disk, where RUN looks too. The rest come on
`further_disk` when they are asked for.
"""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from disks.containers import Container, pack, unpack
from disks.floppy import Floppy
from disks.library.files import Library
from p6060.devices import Devices
from p6060.devices.keyboard import Key
from p6060.original import sources
from p6060.original.further_disk import Attendant
from p6060.original.sources import RELEASE_2, ROM, OriginalError
from p6060.original.system import OriginalSystem
from p6060.shipped import cache
from p6060.shipped import disks as shipped
from p6060.system import Reason
from sisma_basic.programs import sisma

_RESTART_TIME = 60  # seconds of the machine's time, of which it needs 15

# Scripts count on these places, also beside a user disk of their own.
_ON_SYSTEM_DISK = (*sisma.PACKAGE.parts, "*SISM84", "+HAT", "+INVERT", "+LANDER", "+SPIRO", "+WAVES")
_ON_USER_DISK = ("*NTC08", "*NTC08M", "*POR", "*CARICH")  # and no more: they also count on its 50 KB of room


class Originals:
    """The user's ROM, and new disks to go with it. `folder` is searched only for what is asked for."""

    def __init__(self, folder: Path | None, rom: Path | None = None, *, blank: bool = False) -> None:
        self._folder, self._rom, self._blank = folder, rom, blank

    @cached_property
    def rom(self) -> bytes:
        if self._rom:
            return sources.read_rom(self._rom)
        if self._folder:
            return sources.find(self._folder, ROM)[0]
        raise OriginalError(f"the original system needs {ROM.title} (--rom); {ROM.whereabouts}")

    def system_disk(self) -> Floppy:
        return unpack(self._working_copies[0])

    def user_disk(self) -> Floppy:
        """Beside Release 2.0 it also takes the programs for which the system disk has no room."""
        if self._blank:
            return shipped.blank_user_disk()
        try:
            return unpack(self._working_copies[1])
        except OriginalError:  # no fault, if the user has brought another system disk
            return shipped.user_disk()

    def attendant(self, devices: Devices) -> Callable[[str], None] | None:
        """To be told each command before the system gets it. Blank disks have no use for one."""
        return None if self._blank else Attendant(devices).before_command

    @cached_property
    def _working_copies(self) -> list[bytes]:
        if self._folder is None:
            raise OriginalError(
                "the original system needs one of Olivetti's system disks: name an image that exists "
                f"(--system), or the folder that holds Release 2.0 (--original); {RELEASE_2.whereabouts}"
            )
        # One search for both, so that one message names all that is missing.
        release_2 = sources.find(self._folder, *([] if self._rom else [ROM]), RELEASE_2)[-1]
        contents = "blank" if self._blank else (shipped.fingerprint(), _ON_SYSTEM_DISK, _ON_USER_DISK)
        name = cache.key("working copies", self.rom, RELEASE_2.digest, contents)
        entry = cache.load(name)
        if entry is None:
            entry = cache.Entry({}, [pack(disk, Container.IMAGEDISK) for disk in self._prepare(release_2)])
            cache.store(name, entry)
        return entry.parts

    def _prepare(self, release_2: bytes) -> list[Floppy]:
        system = unpack(release_2)
        _set_options(self.rom, system, "STR,MAT" if self._blank else "STR,MAT,PLO")
        if self._blank:
            return [system]
        user, source = shipped.user_disk(), Library(shipped.system_disk())
        for floppy, names in ((system, _ON_SYSTEM_DISK), (user, _ON_USER_DISK)):
            for name in names:
                Library(floppy).copy(source, name, name)
        return [system, user]


def _set_options(rom: bytes, floppy: Floppy, options: str) -> None:
    """Only the system itself knows how it records its options, so it is asked to."""
    devices = Devices()
    devices.system_drive.insert(floppy, "Release 2.0")
    system = OriginalSystem(devices, rom)
    devices.keyboard.pending.extend([*f"OPT {options}", Key.END_OF_LINE])
    if system.run(_RESTART_TIME).reason is not Reason.WAITING or devices.display.text != "READY":
        raise OriginalError("Release 2.0 did not restart after setting its options: is this the P6060's ROM?")
