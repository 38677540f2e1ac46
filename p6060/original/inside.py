"""The `HardwareView` of a running original system."""

import operator
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Protocol

from basic.errors import BasicError
from disks.floppy import SECTORS_PER_TRACK, Floppy
from disks.library import labels
from disks.library.files import Library
from p6060.devices.drive import Drive
from p6060.messages.translation import N_, _
from p6060.original.computer import Computer
from p6060.original.explanations import explain
from p6060.original.floppy_transfer import FORMAT, WRITE
from p6060.original.memory import FIRMWARE_RAM, ROM, SYSTEM_RAM
from p6060.original.microcode import disassemble
from p6060.original.registers import COUNTERS
from p6060.system.hardware_view import PAGE_WORDS, PAGES, Action, DriveView, Level, Microinstruction, Region

_PURPOSES = {
    1: N_("the floppy's bytes"),
    2: N_("the print head"),
    3: N_("keys and other events"),
    4: N_("the main program"),
}
_PAGE_BYTES = 2 * PAGE_WORDS


class Viewed(Protocol):
    computer: Computer
    booting: bool

    def step(self) -> None: ...

    def restart(self) -> None: ...


class Inside:
    def __init__(self, system: Viewed, drives: tuple[Drive, Drive]) -> None:
        self.step, self.power_on = system.step, system.restart
        self._system, self._drives = system, drives
        self._seen: list[list[int]] = []
        self._owners: dict[int, tuple[Floppy, int, dict[int, str]]] = {}  # by drive, as of its activity

    @property
    def booting(self) -> bool:
        return self._system.booting

    @property
    def registers(self) -> Sequence[int]:
        return [self._system.computer.processor.registers[number] for number in range(16)]

    @property
    def flags(self) -> int:
        return self._system.computer.processor.registers.flags

    @property
    def level(self) -> int:
        return self._system.computer.bus.level

    @property
    def levels(self) -> Sequence[Level]:
        bus = self._system.computer.bus
        return [
            Level(
                number, COUNTERS[number].register, _(purpose), bus.is_active(number), bus.is_requested(number)
            )
            for number, purpose in _PURPOSES.items()
        ]

    @property
    def microinstructions(self) -> int:
        return self._system.computer.clock.executed

    def upcoming(self, count: int = 1) -> Sequence[Microinstruction]:
        computer, counter = self._system.computer, COUNTERS[self.level]
        address, found = computer.processor.registers.address(counter), list[Microinstruction]()
        while len(found) < count:
            word = computer.memory.word(address)
            found.append(Microinstruction(address, word, disassemble(word), explain(word)))
            address = counter.after(address)
        return found

    @property
    def regions(self) -> Sequence[Region]:
        return [
            Region(SYSTEM_RAM, _("the system's memory")),
            Region(
                range(SYSTEM_RAM.stop, self._system.computer.memory.main_ram.stop), _("the user's memory")
            ),
            Region(ROM, _("ROM")),
            Region(FIRMWARE_RAM, _("firmware")),
        ]

    def changes(self) -> Mapping[int, int]:
        cells, before = self._system.computer.memory.cells, self._seen
        self._seen = [cells[page * _PAGE_BYTES : (page + 1) * _PAGE_BYTES] for page in range(PAGES)]
        pages = enumerate(zip(before, self._seen, strict=False))
        return {page: sum(map(operator.ne, old, new)) for page, (old, new) in pages if old != new}

    @property
    def system_drive(self) -> DriveView:
        return self._drive(1)

    @property
    def user_drive(self) -> DriveView:
        return self._drive(0)

    def _drive(self, number: int) -> DriveView:
        controller, floppy = self._system.computer.floppy, self._drives[number].floppy
        transfer, track = controller.transfer, controller.carriage.cylinder
        if not controller.busy or controller.carriage.drive != number:
            action = Action.NONE
        elif not transfer.running:
            action = Action.SEEKING
        else:
            action = Action.WRITING if transfer.operation in (WRITE, FORMAT) else Action.READING
        sector = transfer.sector
        owners = self._owners_on(number, floppy, at_rest=not controller.busy) if floppy else {}
        return DriveView(
            bool(floppy), action, track, sector, owners.get(track * SECTORS_PER_TRACK + sector - 1, "")
        )

    def _owners_on(self, number: int, floppy: Floppy, at_rest: bool) -> dict[int, str]:
        known, activity = self._owners.get(number), self._drives[number].activity
        if not known or known[0] is not floppy or (at_rest and known[1] != activity):
            owners = {
                sector: dataset.name for dataset in labels.datasets(floppy) for sector in dataset.sectors
            }
            with suppress(BasicError):  # a library of another release, or one that is half written
                owners |= {sector: file.name for file in Library(floppy).files() for sector in file.sectors}
            known = self._owners[number] = (floppy, activity, owners)
        return known[2]
