"""The cached state of a computer that has booted and waits, when no timer runs and no level is active."""

from collections.abc import Iterable
from dataclasses import asdict
from hashlib import sha256

from disks.floppy import Floppy
from p6060.devices.drive import Drive
from p6060.original.bus import CONSOLE_NAME
from p6060.original.computer import Computer
from p6060.original.console_board import Latches
from p6060.original.floppy_controller import Carriage
from p6060.original.readout import Readout
from p6060.shipped import cache

VERSION = 1
"""Raise it when a snapshot's parts change, or when the hardware would boot to another state."""


def name(rom: bytes, memory: int, drives: Iterable[Drive]) -> str:
    """A digest of all that a boot depends on."""
    return cache.key("booted", VERSION, rom, memory, [_digest(drive.floppy) for drive in drives])


def _digest(floppy: Floppy | None) -> str:
    if floppy is None:
        return ""
    digest = sha256()
    for track in floppy.tracks:
        ids = [(s.cylinder, s.head, s.number, s.deleted, s.bad, s.data is None) for s in track.sectors]
        digest.update(repr((track.cylinder, track.head, ids)).encode())
        digest.update(b"".join([sector.data or b"" for sector in track.sectors]))
    return digest.hexdigest()


def store(name: str, computer: Computer, panel: Readout) -> None:
    values = {
        "time": computer.clock.now,
        "console_selected": computer.bus.console_selected,
        "console": asdict(computer.console.latches),
        "carriage": asdict(computer.floppy.carriage),
        "lamps": panel.lamp_word,
    }
    parts = [bytes(computer.memory.cells), computer.processor.registers.contents(), panel.frame]
    cache.store(name, cache.Entry(values, parts))


def restore(name: str, computer: Computer, panel: Readout) -> bool:
    """Into a computer that has not yet run. False, with nothing changed, if there is no sound snapshot."""
    entry = cache.load(name)
    if entry is None:
        return False
    try:
        values, (memory, registers, frame) = entry
        latches, carriage = Latches(**values["console"]), Carriage(**values["carriage"])
        time, lamps, selected = int(values["time"]), int(values["lamps"]), bool(values["console_selected"])
    except (ValueError, KeyError, TypeError):
        return False
    if (len(memory), len(registers)) != (len(computer.memory.cells), len(computer.processor.registers.cells)):
        return False
    computer.memory.cells[:] = memory
    computer.processor.registers.restore(registers)
    computer.console.latches, computer.floppy.carriage = latches, carriage
    if selected:
        computer.bus.select(CONSOLE_NAME)
    computer.bus.end_level()  # the level that a reset leaves active
    computer.clock.wait_until(time)
    panel.show_frame(frame)
    panel.show_lamps(lamps)
    return True
