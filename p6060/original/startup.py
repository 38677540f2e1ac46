"""Switching on, with the disks that are in the drives."""

from collections.abc import Callable
from typing import TextIO

from disks.floppy import Floppy
from disks.library import labels
from p6060.devices import Devices
from p6060.devices.drive import Drive
from p6060.original.sources import RELEASE_2, OriginalError
from p6060.original.system import MOST_MEMORY, OriginalSystem

_USUAL_MEMORY = 32
_FIRMWARE_DATASETS = ("P6FW", "K0E")  # how their names begin on the P6060, and on the later P6066


def power_on(
    devices: Devices,
    rom: bytes,
    memory: int | None = None,
    trace: TextIO | None = None,
    before_command: Callable[[str], None] | None = None,
) -> OriginalSystem:
    """`memory` is the user's, in K, or None for as much as the disk needs. `trace` gets a line for each
    microinstruction from READY on."""
    _require_firmware(devices.system_drive)
    try:
        size = memory or _USUAL_MEMORY
        system = OriginalSystem(devices, rom, size - size % 2)  # the ROM measures the RAM in steps of 2K
    except OriginalError:
        if memory is not None:
            raise
        system = OriginalSystem(devices, rom, MOST_MEMORY)
    system.before_command = before_command
    if trace:
        system.trace_to(trace)
    return system


def holds_firmware(floppy: Floppy) -> bool:
    """Whether the ROM would find something to boot on it."""
    return any(dataset.name.startswith(_FIRMWARE_DATASETS) for dataset in labels.datasets(floppy))


def _require_firmware(drive: Drive) -> None:
    if not (drive.floppy and holds_firmware(drive.floppy)):
        raise OriginalError(
            f"{drive.name or 'the system disk'} is not one of Olivetti's system disks, since it holds no "
            f"firmware. The original system boots from one that does, such as Release 2.0: "
            f"{RELEASE_2.whereabouts}. Any other disk can be the user disk (--user)"
        )
