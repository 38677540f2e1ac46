"""Getting a listing into the workspace by keys alone, so that it works on either system."""

from collections.abc import Iterator
from copy import deepcopy
from itertools import count

from basic.analysis.program import Program
from basic.errors import BasicError
from basic.syntax.limits import LINE_LENGTH
from basic.syntax.lister import printed_line
from disks.library.files import Library
from disks.library.header import PROGRAM
from disks.programs import encode_program
from p6060.devices import Devices
from p6060.formats.script import ScriptError, ScriptLine, literal_line
from p6060.formats.textfiles import ListingError


def entry_lines(program: Program, devices: Devices, source: str) -> Iterator[ScriptLine]:
    """Lines that make `program` the workspace. Each must be typed before the next is asked for.

    A program with a line that the keyboard cannot give, too long or with a code that has no key, is loaded
    by OLD. For that one command a copy of a disk, with the program on it, takes the place of the real one.
    """
    texts = [printed_line(*line) for line in program.lines.items()]
    if all(len(text) <= LINE_LENGTH and text.isascii() and text.isprintable() for text in texts):
        return (literal_line(text, source) for text in ["NEW", *texts])
    try:
        return _from_disk(encode_program(program), devices, source)
    except BasicError as error:
        raise ListingError(f"{source}: {error}") from None


def _from_disk(body: bytes, devices: Devices, source: str) -> Iterator[ScriptLine]:
    drives = [drive for drive in (devices.system_drive, devices.user_drive) if drive.floppy]
    taken: set[str] = set()
    for drive in drives:
        try:
            taken.update(file.name for file in drive.library().files())
            name = next(name for number in count() if (name := f"BAS{number or ''}") not in taken)
            real, copy = drive.floppy, deepcopy(drive.floppy)
            assert copy
            copy.protection = ""
            Library(copy).save(name, PROGRAM, body)
        except BasicError:
            continue
        drive.floppy = copy
        try:
            yield literal_line(f"OLD {name}", source)
        finally:
            drive.floppy = real
        return
    raise ScriptError(f"{source} has a line that cannot be typed, and neither disk has room to load it from")
