"""The programs on the visitor's own disks, each tried out on another machine to see what it prints."""

from collections.abc import Generator, Iterator
from contextlib import suppress
from typing import NamedTuple

from basic.errors import BasicError
from disks.floppy import Floppy
from disks.library.files import Library
from disks.library.header import PROGRAM, File
from p6060.desk.views.shelf.thumbnails import Thumbnail, sample
from p6060.devices import Devices
from p6060.formats.script import literal_line, parse_line
from p6060.machine import Machine
from p6060.system import State
from p6060.system.basic_view import BasicView

_MOST_STEPS = 50  # of a trial, its keys included


class OwnProgram(NamedTuple):
    name: str
    body: bytes


class Trial(NamedTuple):
    thumbnail: Thumbnail
    remark: str  # its first REM
    lines: int
    ended: bool  # by itself, so that the thumbnail's seconds are its whole run


class OwnPrograms:
    def __init__(self, devices: Devices) -> None:
        self.programs: tuple[OwnProgram, ...] = ()
        self.trials: dict[OwnProgram, Trial] = {}
        self.steps: Iterator[None] = iter(())
        self._drives = devices.system_drive, devices.user_drive
        self._seen: object = None

    @property
    def complete(self) -> bool:
        return len(self.trials) == len(self.programs)

    def refresh(self) -> None:
        """Costs nothing unless a drive has worked, or has another disk."""
        seen = [(drive.floppy, drive.activity) for drive in self._drives]
        if seen == self._seen:
            return
        self._seen = seen
        found: dict[str, OwnProgram] = {}
        for floppy in filter(None, (drive.floppy for drive in self._drives)):
            for program in _programs_on(floppy):
                found.setdefault(program.name, program)
        if (programs := tuple(sorted(found.values()))) != self.programs:
            self.programs = programs
            self.trials = {program: self.trials[program] for program in programs if program in self.trials}
            self.steps = self._try_all()

    def _try_all(self) -> Iterator[None]:
        for program in self.programs:
            if program not in self.trials:
                self.trials[program] = yield from _trial(program)


def _programs_on(floppy: Floppy) -> Iterator[OwnProgram]:
    """What a damaged or foreign disk does not yield is left out. `Drive.library` would light the lamp."""
    with suppress(BasicError):
        library = Library(floppy)
        for file in library.files(""):
            if file.kind == PROGRAM:
                with suppress(BasicError):
                    yield OwnProgram(file.name, library.body(file) if file.secured_from is None else b"")


def _trial(program: OwnProgram) -> Generator[None, None, Trial]:
    """A program that prints nothing before its first question shows its listing."""
    with Machine(intrinsics=False) as machine:
        with suppress(BasicError):
            file = File(program.name, PROGRAM).holding(len(program.body))
            machine.devices.user_drive.library().overwrite(file, program.body)
        yield from sample(machine, [literal_line(f"OLD {program.name}")], most_steps=_MOST_STEPS)
        inside = machine.system.inside()
        assert isinstance(inside, BasicView)
        listing = [text for _number, text in inside.listing]
        thumbnail = yield from sample(machine, [literal_line("RUN")], most_steps=_MOST_STEPS)
        ended = machine.system.state is State.COMMAND and not machine.system.take_faults()
        if not thumbnail.opacities:
            listed = yield from sample(
                machine, map(parse_line, ("{CLEAR}{BREAK}", "LIST")), most_steps=_MOST_STEPS
            )
            thumbnail = listed._replace(seconds=thumbnail.seconds)
    remarks = (
        text.partition("REM")[2].strip() for text in listing if text.lstrip("0123456789 ")[:3] == "REM"
    )
    return Trial(thumbnail, next(filter(None, remarks), ""), len(listing), ended)
