"""A file's name on the floppy and on the host. A name from an image may hold any bytes at all."""

import re
from pathlib import Path, PurePath

from disks.library.header import split_name

LIBRARIES = {"*": "package", "+": "common", "": "user"}

_UNSAFE = re.compile(r"[^A-Z0-9]")  # small letters too, which most hosts take for capitals
_WINDOWS_DEVICE = re.compile(r"CON|PRN|AUX|NUL|(COM|LPT)[0-9]")


def host_name(name: str) -> PurePath:
    """A path without a suffix, valid on every host: `package/SISMA` for `*SISMA`, `%2E%2E` for `..`."""
    sign, bare_name = split_name(name)
    stem = _UNSAFE.sub(lambda found: f"%{ord(found[0]):02X}", bare_name)
    if not stem or _WINDOWS_DEVICE.fullmatch(stem):
        stem += "_"
    return PurePath(LIBRARIES[sign] if sign else "", stem)


def machine_name(path: Path) -> str:
    """What a host's file would be called in the user library. It may not be a valid name."""
    return path.name.partition(".")[0].removesuffix("_").upper()
