"""Working copies of the disks: Olivetti's Release 2.0 with the options set, and with our programs."""

from functools import cached_property
from pathlib import Path

from basic.errors import BasicError
from disks.containers import Container, pack, unpack
from disks.floppy import Floppy
from disks.library.files import Library
from p6060.devices import Devices
from p6060.devices.keyboard import Key
from p6060.original import sources
from p6060.original.sources import RELEASE_2, ROM, OriginalError
from p6060.original.system import OriginalSystem
from p6060.shipped import cache
from p6060.shipped import disks as shipped
from p6060.system import Reason

_RESTART_TIME = 60  # seconds of the machine's time, of which it needs 15
_NO_ROOM = (183, 188, 202)  # in the directory, on the disk, in four extents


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

    @cached_property
    def _working_copies(self) -> list[bytes]:
        if self._folder is None:
            raise OriginalError(
                "the original system needs one of Olivetti's system disks: name an image that exists "
                f"(--system), or the folder that holds Release 2.0 (--original); {RELEASE_2.whereabouts}"
            )
        # One search for both, so that one message names all that is missing.
        release_2 = sources.find(self._folder, *([] if self._rom else [ROM]), RELEASE_2)[-1]
        contents = "blank" if self._blank else shipped.fingerprint()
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
        user = shipped.user_disk()
        _copy_programs(Library(shipped.system_disk()), Library(system), Library(user))
        return [system, user]


def _set_options(rom: bytes, floppy: Floppy, options: str) -> None:
    """Only the system itself knows how it records its options, so it is asked to."""
    devices = Devices()
    devices.system_drive.insert(floppy, "Release 2.0")
    system = OriginalSystem(devices, rom)
    devices.keyboard.pending.extend([*f"OPT {options}", Key.END_OF_LINE])
    if system.run(_RESTART_TIME).reason is not Reason.WAITING or devices.display.text != "READY":
        raise OriginalError("Release 2.0 did not restart after setting its options: is this the P6060's ROM?")


def _copy_programs(source: Library, system: Library, user: Library) -> None:
    """Olivetti's system disk has 70,000 bytes free. The rest goes on the user disk, where RUN looks too."""
    for file in source.files():
        try:
            system.copy(source, file.name, file.name)
        except BasicError as error:
            if error.code not in _NO_ROOM:
                raise
            user.copy(source, file.name, file.name)
