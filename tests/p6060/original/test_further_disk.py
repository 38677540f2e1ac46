"""The attendant needs no ROM, so all but the last test stand our own system disk in for Olivetti's."""

import pytest

from disks.library.files import Library
from p6060 import Machine
from p6060.devices import Devices
from p6060.original.further_disk import Attendant
from p6060.shipped import disks as shipped


def names(floppy):
    return {file.name for file in Library(floppy).files()}


@pytest.fixture
def devices():
    """With SISMA and the first part of SISM84 alone on the system disk, and no program on the user disk."""
    devices, floppy = Devices(), shipped.system_disk()
    for name in names(floppy) - {*shipped.parts_of("*SISMA"), "*SISM84"}:
        Library(floppy).purge(name)
    devices.system_drive.insert(floppy)
    devices.user_drive.insert(shipped.user_disk())
    return devices


@pytest.mark.parametrize(
    ("command", "lent"),
    [
        ("RUN +HAT", {"+HAT"}),
        ("OLD*POR", {"*POR", "*PORF", "*PORE"}),
        ("PRE *SISM84 ", {"*SISM84", "*SISMUR"}),
    ],
)
def test_what_is_missing_is_lent_until_the_next_command(devices, command, lent):
    drive, attendant = devices.system_drive, Attendant(devices)
    own = drive.floppy
    before = own.to_bytes()
    attendant.before_command(command)
    assert names(drive.floppy) == lent
    attendant.before_command("SAVE S,MINE")
    assert drive.floppy is own
    assert own.to_bytes() == before


@pytest.mark.parametrize("command", ["RUN *SISMA", "RUN MINE", "RUN", "PURGE +HAT", "10 REM RUN +HAT"])
def test_other_commands_meet_the_user_s_own_disk(devices, command):
    own = devices.system_drive.floppy
    Attendant(devices).before_command(command)
    assert devices.system_drive.floppy is own


def test_a_bare_run_gets_the_parts_of_the_program_in_memory(devices):
    attendant = Attendant(devices)
    for command in ("OLD *POR", "LIST", "RUN"):
        attendant.before_command(command)
    assert "*PORE" in names(devices.system_drive.floppy)
    for command in ("NEW", "RUN"):
        attendant.before_command(command)
    assert "*PORE" not in names(devices.system_drive.floppy)


def test_nothing_is_lent_beside_the_user_s_own_program_or_system_disk(devices):
    own, attendant = devices.system_drive.floppy, Attendant(devices)
    Library(devices.user_drive.floppy).copy(Library(own), "*SISMAR", "*POR")
    attendant.before_command("RUN *POR")
    assert devices.system_drive.floppy is own
    Library(own).purge("*SISMA")
    attendant.before_command("RUN +HAT")
    assert devices.system_drive.floppy is own


def test_a_disk_that_the_user_puts_in_meanwhile_stays_in(devices):
    attendant, other = Attendant(devices), shipped.blank_system_disk()
    attendant.before_command("RUN +HAT")
    devices.system_drive.insert(other)
    attendant.before_command("CATALOG")
    assert devices.system_drive.floppy is other


def test_olivetti_s_system_runs_a_lent_program_and_saves_on_the_named_images(original_folder, tmp_path):
    system, user = tmp_path / "system.imd", tmp_path / "user.imd"
    Machine(user=user, blank=True).close()
    with Machine(system, user, original=original_folder, timeout=None) as machine:
        assert "21.725" in machine.run("RUN *POR", *["5", "12", "3", ".4", "1.8", "2", ".05", "1", "1", "0"])
        machine.run("NEW", "10 END", "SAVE S,MINE")
    with Machine(system, user, original=original_folder, read_only=True) as machine:
        kept = names(machine.devices.system_drive.floppy)
    assert {"MINE", "*SISMA", "*SISM84", "+HAT"} <= kept
    assert "*POR" not in kept
