"""DCHANGE, copying to a second disk of the same kind, and the settings that a system disk carries."""

import pytest

from disks.library.blank import SETTINGS, new_user_disk
from disks.library.files import Library
from disks.library.labels import write_dataset
from p6060 import Machine
from p6060.formats.settings import Settings, read_settings
from p6060.shipped import disks as shipped

SET_ALL = ("DATE 150377", "{CALC}", "FKEY #1,OLD A", "STKEYS", "OPTIONS STR", "CONFIGURE MK=16")


def pages(machine):
    first = machine.display
    machine.type("{SHIFTRIGHT}")
    return first.removesuffix(">").rstrip(), machine.display


def test_dchange_carries_the_workspace_to_another_disk(machine):
    machine.run("10 END", "DCHANGE U")
    machine.devices.user_drive.insert(other := new_user_disk())
    machine.run("{CONTINUE}", "SAVE U,A")
    assert "A" in Library(other)


@pytest.mark.parametrize(
    ("command", "answers"),
    [("EXEC FLCOPY,IN=USLIB,A,OUT=USLIB", 1), ("EXEC LIBCOPY,IN=USLIB,:,OUT=USLIB", 1), ("EXEC FDCOPY,U", 2)],
)
def test_a_second_user_disk_goes_in_the_system_drive(machine, command, answers):
    drive, other = machine.devices.system_drive, new_user_disk()
    system_disk = drive.floppy
    machine.run("CREATE U,A", command)
    assert pages(machine)[1].endswith("ON DRIVE **")
    drive.insert(other)
    machine.type(*["{CONTINUE}"] * answers)
    assert pages(machine) == ("END - ILLEGAL STATUS", "REARRANGE DISKS")
    machine.type("{CONTINUE}")
    assert pages(machine) == ("ERROR 156 - ILLEGAL STATUS", "REARRANGE DISKS")
    drive.insert(system_disk)
    machine.type("{CONTINUE}")
    assert machine.display == "READY"
    assert "A" in Library(other)
    assert "A" not in Library(system_disk)


def test_fdcopy_asks_again_about_a_disk_that_it_has_not_seen(machine):
    machine.run("EXEC FDCOPY")
    machine.devices.user_drive.insert(other := new_user_disk("OTHER"))
    machine.run("{CONTINUE}")
    assert (machine.display, Library(other).volume) == ("CONTINUE?", "OTHER")
    machine.run("{CONTINUE}")
    assert other.to_bytes() == machine.devices.system_drive.floppy.to_bytes()


def test_settings_outlast_power_off(tmp_path):
    path = tmp_path / "system.imd"
    with Machine(path, blank=True) as machine:
        machine.run(*SET_ALL)
    with Machine(path, blank=True) as machine:
        assert "150377" in machine.run("CREATE U,A", "CAT U,A")
        assert "ROOM=13546" in machine.run("10 END", "PREPARE", "{BREAK}")
        assert machine.system.function_keys[0] == "OLD A"
    with Machine(path, blank=True, memory=12) as machine:
        assert (machine.display, machine.system.locked) == ("ERROR  175", False)
        assert "ROOM=9450" in machine.run("10 END", "PREPARE")


def test_another_system_disk_keeps_its_own_settings_and_waits_for_a_restart(machine):
    machine.run(*SET_ALL, "DCHANGE")
    machine.devices.system_drive.insert(other := shipped.blank_system_disk())
    assert "ROOM=13546" in machine.run("{CONTINUE}", "DATE 010180", "10 END", "PREPARE")
    assert read_settings(other) == Settings(date="010180")


def test_settings_hold_until_power_off_on_a_disk_that_cannot_keep_them(machine):
    machine.devices.system_drive.insert(disk := new_user_disk())
    before = disk.to_bytes()
    assert "150377" in machine.run(*SET_ALL, "CREATE U,A", "CAT U,A")
    assert machine.system.function_keys[0] == "OLD A"
    assert disk.to_bytes() == before


@pytest.mark.parametrize(
    "stored",
    [
        b"",
        b"\xff\xfe",
        b"[" * 3000,
        b"[]",
        b'{"version": 2}',
        b'{"version": 1, "options": [], "memory_limit": 1e99, "date": "123456", "keys": []}',
        b'{"version": 1, "options": 1, "memory_limit": null, "date": 5, "keys": "0123456789abcdef"}',
    ],
    ids=range(7),
)
def test_unreadable_settings_give_the_defaults(stored):
    disk = shipped.blank_system_disk()
    write_dataset(disk, SETTINGS, stored)
    assert read_settings(disk) == Settings()
