"""Olivetti's system as a front end sees it."""

import shutil
from hashlib import sha256

import pytest

from p6060 import Machine, MachineError
from p6060.formats import script
from p6060.original import sources
from p6060.system import Fault, Reason, State

THIRD = ("10 PRINT 1/3", "20 END", "RUN")


def test_two_files_of_any_name_are_enough_and_are_left_untouched(original_folder, tmp_path):
    contents = sources.find(original_folder, sources.ROM, sources.RELEASE_2)
    for name, data in zip("ab", contents, strict=True):
        (tmp_path / name).write_bytes(data)
    with Machine(original=tmp_path, blank=True) as machine:
        assert machine.run(*THIRD, "SAVE S,THIRD") == " .33333333\n"
    assert [path.read_bytes() for path in sorted(tmp_path.iterdir())] == contents


def test_the_working_copies_hold_the_first_releases_programs_and_the_plot_option(original):
    with original() as machine:
        drives = machine.devices.system_drive, machine.devices.user_drive
        names = {file.name.lstrip("*+") for drive in drives for file in drive.library().files()}
        assert names >= {"SISMA", "SISMAP", "SISMAM", "SISMAR", "SISM84", "NTC08", "NTC08M", "POR", "CARICH"}
        assert names >= {"HAT", "INVERT", "LANDER", "SPIRO", "WAVES"}
        assert drives[1].library().free_bytes > 50_000
        assert "ROOM=26346" in machine.run("10 END", "PREPARE")


@pytest.mark.parametrize(("memory", "room"), [(8, 3818), (48, 44778)])
def test_memory_sizes(original, memory, room):
    with original(blank=True, memory=memory) as machine:
        assert f"ROOM={room}" in machine.run("10 END", "PREPARE")


@pytest.mark.parametrize(("image", "greeting"), [("067.IMD", "READY"), ("123.IMD", "ERROR  172")])
def test_releases_3_1_and_3_2(published, tmp_path, image, greeting):
    system = shutil.copyfile(published(image), tmp_path / image)
    with Machine(system, rom=published("carom.bin"), blank=True, timeout=None) as machine:
        assert machine.display == greeting
        assert machine.run(*THIRD) == " .33333333\n"


def test_a_new_system_image_is_a_working_copy_that_is_kept_up_to_date(original, tmp_path):
    with original(tmp_path / "mine.imd", blank=True) as machine:
        machine.run(*THIRD[:2], "SAVE S,THIRD")
        shutil.copyfile(tmp_path / "mine.imd", tmp_path / "before power-off.imd")
    with Machine(tmp_path / "before power-off.imd") as machine:
        assert machine.run("RUN THIRD") == " .33333333\n"


def test_a_protected_image_is_never_written_and_the_user_is_told(original, tmp_path):
    Machine(user=tmp_path / "user.img", blank=True).close()
    before = sha256((tmp_path / "user.img").read_bytes()).digest()
    with original(user=tmp_path / "user.img", blank=True, read_only=True) as machine:
        machine.run(*THIRD)
        with pytest.raises(MachineError, match="write-protected"):
            machine.run("SAVE U,THIRD")
    assert sha256((tmp_path / "user.img").read_bytes()).digest() == before


def test_states_faults_and_function_keys(original):
    with original(blank=True) as machine:
        system = machine.system

        def after(*lines):
            machine.type(*lines)
            return system.state, system.locked, system.take_faults()

        assert after("NONSENSE") == (State.COMMAND, True, [Fault(190)])
        assert after("{CLEAR}", "{CALC}") == (State.CALCULATOR, False, [])
        assert after("FKEY#3,ABC", "{CALC}", "1 GOTO 7", "9 END", "RUN")[2] == [Fault(40, 1)]
        assert after("{CLEAR}", "1 INPUT A", "2 A=1/A", "RUN") == (State.INPUT, False, [])
        assert after("0") == (State.STOPPED, False, [Fault(3, 2)])
        assert system.function_keys[2] == "ABC"


def test_the_whole_line_that_was_entered_is_known_and_only_commands_are_announced(original):
    with original(blank=True) as machine:
        commands, line = [], "10 INPUT A$,B$,C$,D$,E$,F$,G$,H$,I$,J$"
        machine.system.before_command = commands.append
        machine.type(line, "20 END", "RUN", "ABC")
        assert (machine.system.entered, commands) == ("ABC", [line, "20 END", "RUN"])


def test_elapsed_is_the_emulated_clock(original):
    with original(blank=True) as machine:
        machine.type("10 END", "RUN{NOEOL}")
        before = machine.system.elapsed
        machine.type("")
        assert machine.system.elapsed - before == pytest.approx(4.8, abs=0.2)


def test_what_a_program_prints_is_no_fault_but_a_halt_of_the_system_is(original):
    with original(blank=True) as machine:
        assert machine.run('1 PRINT "ERROR 5"', "2 STOP", "3 END", "RUN") == "ERROR 5\n"
        machine.type("{CONTINUE}")
        machine.devices.system_drive.eject()
        with pytest.raises(MachineError, match="has halted"):
            machine.run("RUN")


def test_delay_is_reported_and_break_ends_an_endless_loop(original):
    with original(blank=True) as machine:
        machine.type("1 DELAY 10", "2 GOTO 2", "3 END")
        pauses = list(machine.play(script.parse_line("RUN{EOL}{BREAK}{NOEOL}")))
        assert sum(pause.delay for pause in pauses) == pytest.approx(0.885, abs=0.03)
        assert all((pause.reason is Reason.DELAY) == (pause.delay > 0) for pause in pauses)
        assert machine.system.state is State.COMMAND


def test_a_disk_is_changed_with_dchange(original):
    with Machine(blank=True) as other:
        other.run(*THIRD[:2], "SAVE U,THIRD")
    with original(blank=True) as machine:
        machine.type("DCHANGE U")
        machine.devices.user_drive.insert(other.devices.user_drive.floppy)
        machine.type("{CONTINUE}")
        assert machine.run("RUN THIRD") == " .33333333\n"
