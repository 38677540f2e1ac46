"""The floppy controller, driven by a microprogram that follows its protocol byte by byte."""

import random

import pytest

from disks.floppy import FILLER, SECTOR_SIZE, SECTORS, Floppy
from p6060.original.floppy_transfer import FORMAT, READ, SCAN, SLOT, TURN, VERIFY, WRITE
from tests.support.hardware.rig import Rig

ID, BUFFER = 0x0300, 0x0400  # byte addresses
NOISE = random.Random(8).randbytes(SECTORS * SECTOR_SIZE)
DATA = bytes(range(SECTOR_SIZE))


def select(name=0x60):
    return f"SET L9,0100; CRTA A10,{name:02X}; AMI M9,A10; ESE M9"


IDLE = "idle: CRTA A10,00; COM1; SAI idle"


def services(*commands):
    """For each interrupt by the floppy in turn, log its type and status and write the commands given."""
    return "".join(
        "COM0;" * bool(n) + f"next{n}: ENUA A3; SHSA A3; SHSA A3; SAD1 D0,serve{n}; COM0; SAI next{n};"
        f"serve{n}: ESIP M8;" + "".join(f"CRTA A2,{byte:02X}; CAE L2;" for byte in written)
        for n, written in enumerate(commands)
    )


def slots(operation, mark=0xFB):
    """Level 1: look for the sector whose ID is at `ID`, then transfer it through `BUFFER`."""
    count = SECTOR_SIZE + (operation != READ) + (operation >= SCAN)
    return f"""
        seek: SET L4,{ID:04X}; {"MEIP M4; COM0;" * 4} MEI M4; COM7; COM0; COM0; COM8; COM0
        CRTA A5,{mark:02X}; DAE L5; ETIB B5; COM0; VRB B5; SAD0 D1,seek
        SET L6,{count:04X}; SET L7,{BUFFER:04X}
        byte: {"EMIP" if operation == READ else "MEIP"} M7; EDC L6; COM0; VRA A6; SAD0 D1,byte
        COM0; COM8; COM0"""


def transfer(floppy, operation, *, sector=20, data=DATA, mask=0, mark=0xFB, name=0x60, ticks=TURN - 100):
    """One sector of cylinder 2. The log's last word is the report of the end."""
    go = (0x80 | operation, mask)
    dialogue = services((0x48, 0x58), (), (), (0x80,), (), go, go, (0x00,))
    floppies = (floppy, None) if name == 0x60 else (None, floppy)
    rig = Rig(f"{select(name)}; {IDLE}", floppies=floppies, level3=dialogue, level1=slots(operation, mark))
    rig.poke(ID, [0xFE, 2, 0, sector, 0])
    rig.poke(BUFFER, data)
    return rig.ran(ticks)


@pytest.fixture
def floppy():
    return Floppy.from_bytes(NOISE)


SECTOR = 2 * 26 + 19


@pytest.mark.parametrize("name", [0x60, 0xE0])
def test_seek_and_read(floppy, name):
    rig = transfer(floppy, READ, name=name)
    assert rig.log == [0x0140, 0x0346, 0x0806, 0x0806, 0x0802, 0x0802, 0x0800, 0x0400]
    assert rig.peek(BUFFER, SECTOR_SIZE) == floppy.read(SECTOR)
    assert not rig.floppy.busy
    assert not floppy.changed


def test_a_sector_passes_at_its_time(floppy):
    last_slot = (79 + 188 * 19 + 24 + 131) * SLOT
    rig = transfer(floppy, WRITE, ticks=last_slot - SLOT)
    assert not floppy.changed
    rig.run(2 * SLOT)
    assert floppy.changed


@pytest.mark.parametrize(("mark", "deleted"), [(0xFB, False), (0xF8, True)])
def test_write(floppy, mark, deleted):
    floppy.sector(SECTOR).bad = True
    assert transfer(floppy, WRITE, mark=mark).log[-1] == 0x0400
    at = SECTOR * SECTOR_SIZE
    assert floppy.to_bytes() == NOISE[:at] + DATA + NOISE[at + SECTOR_SIZE :]
    assert (floppy.sector(SECTOR).deleted, floppy.sector(SECTOR).bad) == (deleted, False)


@pytest.mark.parametrize("operation", [READ, VERIFY])
@pytest.mark.parametrize(("flaw", "status"), [("bad", 0x40), ("deleted", 0x80)])
def test_a_bad_or_deleted_sector_is_reported(floppy, operation, flaw, status):
    setattr(floppy.sector(SECTOR), flaw, True)
    assert transfer(floppy, operation).log[-1] == 0x0400 | status
    assert not floppy.changed


def test_a_sector_that_is_not_there_is_sought_until_the_index_passes(floppy):
    rig = transfer(floppy, READ, sector=27)
    assert len(rig.log) == 6
    assert rig.ran(1000).log[6:] == [0x0801]


@pytest.mark.parametrize(
    ("operation", "key", "status", "passed"),
    [
        (SCAN, [0xFF, 33], 0x08, 2),  # equal
        (SCAN, [0xFF, 34], 0x00, 8),
        (SCAN + 2, [40, 0xFF], 0x0C, 3),  # greater
        (SCAN + 1, [1, 0xFF], 0x0C, 0),  # smaller
    ],
)
def test_scan_records_of_16_bytes(floppy, operation, key, status, passed):
    floppy.write(SECTOR, DATA)
    rig = transfer(floppy, operation, data=bytes(key).ljust(16, b"\xff") * 8, mask=256 - 16)
    assert (rig.log[-1], rig.floppy.transfer.latches.records_passed) == (0x0400 | status, passed)


def test_format_writes_the_fields_that_follow_the_index(floppy):
    def field(mark, count):
        return f"""CRTA A5,FF; DAE L5; COM0; CRTA A5,C7; DAE L5; COM0; CRTA A5,{mark}; DAE L5; COM0
            CRTA A6,{count:02X}; in{mark}: MEIP M7; COM0; DCA A6; SAD0 D1,in{mark}
            COM7; COM0; COM0; COM8; COM0; COM0;"""

    go = (0x80 | FORMAT, 0)
    dialogue = services((0x80,), (), go, (), (), go, (0x00,))
    stream = f"SET L7,{BUFFER:04X}; COM0; {field('FE', 4)} {field('FB', SECTOR_SIZE)}"
    rig = Rig(f"{select()}; {IDLE}", floppies=(floppy, None), level3=dialogue, level1=stream)
    rig.poke(BUFFER, bytes([0, 0, 5, 0]) + FILLER)
    rig.run(3 * TURN)
    assert floppy.to_bytes() == NOISE[: 4 * SECTOR_SIZE] + FILLER + NOISE[5 * SECTOR_SIZE :]
    assert rig.log[-1] & 0x0400  # END
    assert not rig.floppy.busy


def test_the_carriage_stops_at_either_end(floppy):
    for command, cylinder in ((0x58, 76), (0x50, 0)):
        handler = f"CRTA A2,{command:02X}; CAE L2; COM0; step: COM4; COM0; SAI step"
        rig = Rig(f"{select()}; {IDLE}", floppies=(floppy, None), level3=handler)
        rig.floppy.carriage.cylinder = 74 if cylinder else 2
        assert rig.ran(TURN).floppy.carriage.cylinder == cylinder


def test_a_call_tells_of_an_empty_drive_and_of_one_handed_over(floppy):
    main = f"{select(0xE0)}; {select()}; {select(0x61)}"
    rig = Rig(main, floppies=(floppy, None), level3=services((), (0x00,), ()))
    assert rig.ran().log == [0x01C0, 0x0140, 0x0350]


def test_an_opened_door_is_reported_until_a_reply_is_acknowledged(floppy):
    rig = Rig(f"{select()}; {select()}", floppies=(floppy, None), level3=services((0x40,), (), ()))
    rig.floppy.open_door(0)
    assert rig.ran().log == [0x0148, 0x0348, 0x0140]


def test_the_reset_line_stops_the_controller_and_deafens_it(floppy):
    rig = Rig(f"{select()}; COM3; {select()}", floppies=(floppy, None), level3=services((0x58,), (), ()))
    assert rig.ran(5000).log == [0x0140, 0x0346]
    assert (rig.floppy.busy, rig.floppy.carriage.cylinder) == (False, 0)


def test_a_door_that_opens_during_a_transfer_ends_it_with_a_report(floppy):
    rig = transfer(floppy, READ, sector=27)
    rig.floppy.open_door(0)
    assert rig.ran(500).log[6] == 0x0426
