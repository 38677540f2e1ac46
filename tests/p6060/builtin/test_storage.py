"""What reaches the image, and when; and that a refusal or a damaged disk loses nothing."""

import pytest

from basic.numbers import stored
from disks import images
from disks.check import problems
from disks.floppy import Floppy
from disks.library.blank import new_user_disk
from disks.library.files import Library
from p6060 import Machine, MachineError
from p6060.devices.keyboard import Key

WRITER = ("CREATE U,F", "10 FILES F", "20 SCRATCH :1", "30 WRITE :1,7")


def on_image(path):
    return Library(images.load(path))


def refusal(machine, *lines):
    with pytest.raises(MachineError) as raised:
        machine.run(*lines)
    return raised.value.faults[0].code


@pytest.mark.parametrize(
    "command",
    [
        "SAVE U,B",
        "REPLACE",
        "PURGE A",
        "CREATE U,B",
        "MODIFY D,E",
        "MODIFY D,9000",
        "TRUNCATE D",
        "SECURE A",
        "DECOMPILE{EOL}TRANSCODE D,U,B",
        "EXEC FLCOPY,IN=USLIB,A,OUT=,B",
        "EXEC LBPROTECT,USLIB",
        "EXEC LBCREATE,U",
        "EXEC FDCOPY{EOL}{CONTINUE}{NOEOL}",
    ],
)
def test_a_command_s_change_is_in_the_image_at_once(image, command):
    with Machine(blank=True, user=image) as machine:
        machine.run("10 END", "SAVE U,A", "CREATE U,D", "OLD A", "5 REM")
        before = images.load(image).to_bytes()
        machine.run(command)
        assert before != images.load(image).to_bytes() == machine.devices.user_drive.floppy.to_bytes()


@pytest.mark.parametrize("statement", ["INPUT A", "RKB A$", "STOP", "A=1/0", "RETURN", "FILE :1,*"])
def test_written_data_is_in_the_image_when_the_program_waits_or_closes_the_file(image, statement):
    with Machine(blank=True, user=image) as machine:
        machine.run(*WRITER, f"40 {statement}", "50 GOTO 50", "60 END", "RUN{NOEOL}")
        machine.devices.keyboard.press(Key.END_OF_LINE)
        machine.system.run(5)
        library = on_image(image)
        assert (library.file("F").used, stored.decode(library.read("F"), 0)[0]) == (8, 7)
        assert not problems(library.floppy)


def test_switching_off_closes_the_files(image):
    with Machine(blank=True, user=image) as machine:
        machine.run(*WRITER, "40 GOTO 40", "50 END", "RUN{NOEOL}")
        machine.devices.keyboard.press(Key.END_OF_LINE)
        machine.system.run(5)
    assert on_image(image).file("F").used == 8


@pytest.mark.parametrize(
    ("command", "code"),
    [
        ("SAVE U,A", 186),
        ("SAVE U,B", 188),
        ("REPLACE", 188),
        ("CREATE U,B,Z,1000", 188),
        ("MODIFY FULL,300000", 188),
        ("DECOMPILE{EOL}TRANSCODE D,U,B", 188),
        ("EXEC FLCOPY,IN=USLIB,A,OUT=,B", 188),
        ("EXEC LBCREATE,U,NP=15", 232),
    ],
)
def test_a_refused_command_leaves_a_full_disk_untouched(image, command, code):
    with Machine(blank=True, user=image) as machine:
        machine.run("10 END", "SAVE U,A", "CREATE U,FULL,S,239900", "OLD A")
        machine.run(*(f"{number} REM {'x' * 70}" for number in range(1, 9)))
        before = image.read_bytes(), image.stat().st_ino
        assert refusal(machine, command) == code
    assert (image.read_bytes(), image.stat().st_ino) == before


def test_reading_does_not_rewrite_the_image(image):
    with Machine(blank=True, user=image) as machine:
        machine.run("CREATE U,F,Z", "10 FILES F", "20 READ :1,A", "30 END", "SAVE U,A")
        before = image.stat()
        machine.run("RUN A", "CAT U,:,,F", "SPACE", "VALIDATE F", "EXEC FLPRINT,F")
    assert (image.stat().st_ino, image.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


@pytest.mark.parametrize("command", ["SAVE U,B", "REPLACE", "PURGE A", "EXEC LBCREATE,U", "RUN"])
def test_a_write_protected_disk_is_read_but_not_changed(image, command):
    with Machine(blank=True, user=image) as machine:
        machine.run(*WRITER, "40 END", "SAVE U,A")
    before = image.read_bytes()
    with Machine(blank=True, user=image, read_only=True) as machine:
        machine.run("OLD A")
        assert refusal(machine, command) == 199
    assert image.read_bytes() == before


def test_a_file_left_open_is_marked_and_refused_until_validate(machine):
    machine.run(*WRITER, "40 END")
    machine.devices.user_drive.library().set_open("F", True)
    assert machine.run("CAT U,F").index("OPEN") == 68
    assert refusal(machine, "RUN") == 76
    assert "OPEN" not in machine.run("VALIDATE F", "RUN", "CAT U,F")


def test_a_missing_file_gets_the_line_that_makes_it(machine):
    with pytest.raises(MachineError, match="CREATE U,F"):
        machine.run("10 FILES F", "20 END", "RUN")


def test_without_a_user_disk(machine):
    machine.devices.user_drive.eject()
    machine.run("10 END", "SAVE S,A", "OLD A", "SPACE")
    assert machine.display == "SYSDIS  69620"
    assert [refusal(machine, line) for line in ("SAVE U,B", "CAT U", "CREATE U,B", "OLD B")] == [
        201,
        201,
        201,
        187,
    ]


def test_a_new_floppy_needs_lbcreate(machine):
    machine.devices.user_drive.insert(Floppy.from_bytes())
    machine.run("SPACE")
    assert machine.display == "SYSDIS  70000 ,USDIS NOT INITLZD"
    assert refusal(machine, "CREATE U,A") == 184
    machine.run("EXEC LBCREATE,U", "SPACE")
    assert machine.display == "SYSDIS  70000 ,USDIS  240590"


@pytest.mark.parametrize(("sign", "places"), [("*", 65), ("+", 52), ("", 65)])
def test_a_standard_library_s_places(machine, sign, places):
    library = machine.devices.user_drive.library()
    for number in range(places - 1):
        library.create(f"{sign}F{number}", size=0)
    machine.run(f"CREATE U,{sign}LAST")
    assert refusal(machine, f"CREATE U,{sign}MORE") == 183


def test_a_bad_sector_fails_only_its_file_and_keeps_the_workspace(machine):
    machine.run("10 END", "SAVE U,A", "SAVE U,B", "5 REM KEPT")
    drive = machine.devices.user_drive
    drive.floppy.sector(drive.library().file("A").sectors[1]).bad = True
    assert refusal(machine, "OLD A") == 151
    assert "KEPT" in machine.run("LIST")
    machine.run("RUN B", "PURGE A")


def test_data_is_not_written_to_a_disk_that_was_changed_under_the_program(machine):
    machine.run(*WRITER, "25 STOP", "40 END", "RUN")
    other = new_user_disk()
    Library(other).create("F")
    machine.devices.user_drive.insert(other)
    assert refusal(machine, "{CONTINUE}") == 156
    assert Library(other).file("F").used == 0
