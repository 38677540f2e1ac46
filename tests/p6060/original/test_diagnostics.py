"""Olivetti's own tests of the hardware, on disk 062, judge ours. docs/hardware.md has the results."""

import os
import re

import pytest

from p6060 import Machine
from p6060.devices.console import Lamp
from p6060.devices.keyboard import FunctionKey, Key, WordKey
from p6060.shipped.disks import blank_user_disk
from p6060.system import Reason

CONTINUE, EOL, SUM = "{CONTINUE}{NOEOL}", "{EOL}{NOEOL}", "{SUM}{NOEOL}"
END = "BREAK GO TO END CONTINUE GO RUN."
slow = pytest.mark.skipif(not os.environ.get("P6060_SLOW"), reason="takes a minute: set P6060_SLOW=1")


@pytest.fixture
def start(published):
    """Starts one of the tests by its name."""
    machines = []

    def start(name):
        machine = Machine(published("062.IMD"), rom=published("carom.bin"), read_only=True, timeout=None)
        machines.append(machine)
        machine.type(CONTINUE, CONTINUE, name)
        assert machine.tear_off().splitlines()[-1].startswith(f"RUN {name}*")
        return machine

    yield start
    for machine in machines:
        machine.close()


def press(machine, *keys):
    for key in keys:
        machine.devices.keyboard.press(key)
        while machine.system.run(1).reason is not Reason.WAITING:
            pass


def test_u02_the_buttons_their_lamps_and_the_wheel(start):
    machine = start("U02")
    machine.type(CONTINUE, EOL, EOL, EOL, "{BREAK}{NOEOL}", EOL)
    machine.tear_off()
    for _ in range(7):
        assert "PREMI IL TASTO ILLUMINATO" in machine.display
        (lit,) = machine.devices.console.lamps - {Lamp.RUNNING}
        press(machine, Key[lit.name])
    press(machine, Key.DOWN)
    for name, position in (("00", 0), ("07", 7), ("Ft", 15)):
        assert f'"{name}"' in machine.display
        machine.devices.console.wheel = position
        machine.type(EOL)
    assert machine.paper == f"{END}\n"  # each wrong button or position would have been printed


_NAMED_KEYS = {
    "DEL": "\x7f", "SPACE": " ", "^A SIN": Key.LEFT, "^A DES": Key.RIGHT, "^ SU`": Key.UP,
    "RESULT": Key.RESULT,
    "DELETE": Key.CHAR_DELETE, "RECALL": Key.RECALL, "SUM": Key.SUM, "EOL DE": Key.END_OF_LINE,
    "LIST": WordKey("LIST "), "AUTO#": WordKey("AUTO# "), "RUN": WordKey("RUN "), "NEW": WordKey("NEW"),
    **{f"F{number}": FunctionKey(number) for number in range(1, 9)},
}  # fmt: skip
# The keypad's signs and the second END OF LINE have codes of their own, which no `Key` sends.
_OTHER_CODES = {"=": 0xE0, "+": 0xE2, "(": 0xE3, "^ NUM.": 0xE4, "*": 0xE6, ")": 0xE7, ". NUM": 0xF8,
                ", NUM.": 0xFA, "EOL": 0xFE}  # fmt: skip
_KEYPAD_TWINS = {("6", "-"): 0xE1, ("-", "/"): 0xE5}  # by the key before, and the key


def test_u02_the_92_keys_without_shift_or_control(start):
    machine = start("U02")
    machine.type(CONTINUE, EOL, EOL, EOL, "{STEP}{NOEOL}", *[EOL] * 5)
    machine.tear_off()
    name = ""
    for _ in range(92):
        before, name = name, machine.display.partition("PREMI IL TASTO")[2].strip()
        code = _KEYPAD_TWINS.get((before, name)) or _OTHER_CODES.get(name)
        press(machine, chr(code) if code else _NAMED_KEYS.get(name, name))
    assert machine.paper == "*CONTROL:ON *SHIFT:OFF*KBmd:OFF*\n"  # the next round, with no complaint


@pytest.fixture
def floppy_test(start):
    machine = start("U03")
    machine.type(CONTINUE, CONTINUE)
    for drive in (machine.devices.system_drive, machine.devices.user_drive):
        drive.insert(blank_user_disk())
    machine.type(CONTINUE, CONTINUE, "C0")
    machine.tear_off()
    return machine


def steps(machine):
    return [" ".join(re.findall(r"[^* ]+", line)) for line in machine.tear_off().splitlines()]


@slow
def test_u03_writes_verifies_reads_and_copies_every_track(floppy_test):
    floppy_test.type("01")
    expected = ["STEP WRITE\\VERIFY FDU", "STEP READ FDU", "DATA TRANSFER FDU1>FDU2", "STEP MANUAL FDU"]
    assert steps(floppy_test) == expected


def test_u03_notices_the_door_at_rest_and_during_a_transfer(floppy_test):
    floppy_test.type("05", CONTINUE, CONTINUE)
    drive = floppy_test.devices.user_drive
    floppy = drive.floppy
    for _ in range(2):
        assert floppy_test.display != END
        drive.eject()
        floppy_test.system.run(0.3)
        drive.insert(floppy)
        floppy_test.system.run(3)
    assert (floppy_test.display, steps(floppy_test)) == (END, ["STEP MANUAL FDU"])


def test_u04_the_printer_keeps_olivettis_rates(start):
    machine = start("U04")
    machine.type(CONTINUE, EOL, SUM, "0301", SUM)
    rates = re.search(
        r"PRINT (\d+)\(TOL. MAX (\d+) MIN (\d+)\) +L.FEED (\d+) \(MAX TOL. (\d+)", machine.paper
    )
    printing, most, least, feeding, most_feeding = map(int, rates.groups())
    assert least <= printing <= most
    assert feeding <= most_feeding
    assert machine.paper.count("Z" * 80 + "\n") == 10


@pytest.mark.parametrize(("track_replaced", "verdict"), [(b" ", "O.K."), (b"1", "NOT O.K.")])
def test_u05_reads_the_map_of_bad_tracks(start, track_replaced, verdict):
    machine = start("U05")
    floppy = blank_user_disk()
    floppy.write(4, (b"ERMAP   " + track_replaced).ljust(128))
    machine.devices.user_drive.insert(floppy)
    machine.type(CONTINUE)
    assert machine.display.split(None, 1) == ["DISKETTE", verdict]


def test_u06_the_ram_test_goes_on_until_a_bit_drops(start):
    machine = start("U06")
    machine.type(CONTINUE, "0")
    machine.devices.keyboard.press(Key.STEP)
    system, memory = machine.system, machine.system.computer.memory
    assert system.run(30).reason is Reason.BUDGET_SPENT  # more than one round of all the banks
    for _ in range(100):
        memory[0x8000] ^= 1
        if system.run(0.3).reason is Reason.WAITING:
            return
    pytest.fail("the test did not notice")


def test_u07_writes_track_72_of_its_own_disk(start):
    machine = start("U07")
    floppy = machine.devices.system_drive.floppy
    floppy.store(floppy.sector(72 * 26), bytes(128))
    before = floppy.to_bytes()
    machine.type(CONTINUE)
    assert machine.display.strip() == "TRACK 72 WRITTEN"
    after = floppy.to_bytes()
    assert {at // (26 * 128) for at in range(len(before)) if before[at] != after[at]} == {72}


@pytest.mark.parametrize(("name", "unit"), [("006", "DCU"), ("007", "HDU")])
def test_the_hard_disks_are_reported_absent(start, name, unit):
    machine = start(name)
    machine.type(CONTINUE, EOL)
    assert machine.display == f"WARNING.NO {unit} CONNECTED"
