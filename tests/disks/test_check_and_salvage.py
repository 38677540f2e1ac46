from pathlib import Path

import pytest

from disks import check
from disks.images import save_as
from disks.library.blank import create_library
from disks.library.files import Library
from disks.library.header import TEXT
from disks.library.texts import encode_text
from tests.support.disks.samples import HELLO_LISTING, patch, rename_anyhow, stocked

HELLO, DIRECTORY, FREE_LIST = 1377, 1369, 1374  # their first sectors

DAMAGE = {
    "bad sector 1379 in HELLO": lambda floppy: setattr(floppy.sector(HELLO + 2), "bad", True),
    "missing sector 99 in the free space": lambda floppy: setattr(floppy.sector(99), "data", None),
    "RAN: it was left open": lambda floppy: Library(floppy).set_open("RAN", True),
    "lost sectors 1377-1379": lambda floppy: patch(floppy, DIRECTORY, 8, b"\xd0"),
    "cross-linked sectors 1377-1379: claimed by HELLO and the free": lambda floppy: patch(
        floppy, FREE_LIST, 8, b"\5\x61"
    ),
    "the free list counts 1 sectors": lambda floppy: patch(floppy, FREE_LIST, 0, b"\0\1"),
    "the free space is unknown": lambda floppy: patch(floppy, FREE_LIST, 2, b"\xff"),
    "outside the library": lambda floppy: patch(floppy, FREE_LIST, 4, b"\0\5"),
    "HELLO: its header is overwritten": lambda floppy: floppy.write(HELLO, b""),
    "HELLO: line 10 is overwritten": lambda floppy: patch(floppy, HELLO + 2, 0, b"\0"),
    "HELLO: 2 files have this name": lambda floppy: rename_anyhow(floppy, "RAN", b"HELLO"),
    "ZERO: the directory does not count it": lambda floppy: patch(floppy, DIRECTORY, 2, b"\0\2"),
    "the library cannot be read": lambda floppy: floppy.write(26, b"\xff" * 128),
}


@pytest.mark.parametrize("report", DAMAGE)
def test_check_reports(disk, report):
    floppy = stocked()
    assert check.problems(floppy) == []
    DAMAGE[report](floppy)
    save_as(Path("bad.imd"), floppy)
    assert report in disk("check", "bad.imd", status=1).stdout


def salvaged(disk, floppy):
    save_as(Path("old.imd"), floppy)
    report = disk("salvage", "old.imd").stdout
    return report, {
        path.name: path.read_bytes().decode("latin-1") for path in Path("old-salvaged").glob("*.*")
    }


def test_a_sound_disk_has_nothing_to_salvage(disk):
    assert salvaged(disk, stocked()) == ("old.imd: nothing to salvage\n", {})


def test_a_purged_program_comes_back(disk):
    floppy = stocked()
    Library(floppy).purge("HELLO")
    assert salvaged(disk, floppy)[1] == {"HELLO.1377.bas": HELLO_LISTING}
    disk("put", "old.imd", "old-salvaged/HELLO.1377.bas")
    assert disk("get", "old.imd", "HELLO").stdout == HELLO_LISTING


@pytest.mark.parametrize("loss", [create_library, lambda floppy: floppy.write(11, b"")])
def test_all_files_come_back_from_a_disk_that_has_lost_its_library(disk, loss):
    floppy = stocked()
    loss(floppy)
    files = salvaged(disk, floppy)[1]
    assert sorted(name.partition(".")[0] for name in files) == ["HELLO", "NOTES", "RAN", "SEQ", "ZERO"]


def test_the_other_lines_of_a_damaged_program_come_back(disk):
    floppy = stocked()
    patch(floppy, HELLO + 2, 0, b"\0")
    report, files = salvaged(disk, floppy)
    assert "lost lines: 10" in report
    assert files == {"HELLO.1377.bas": HELLO_LISTING.partition("\n")[2]}


def test_a_text_without_its_end_gives_the_lines_before(disk):
    library = Library(stocked())
    library.save("LONG", TEXT, encode_text(dict.fromkeys(range(1, 7), " " + "x" * 58)))
    for number in library.file("LONG").sectors[4:]:
        library.floppy.sector(number).data = None
    report, files = salvaged(disk, library.floppy)
    assert "unreadable" in report
    assert list(files.values()) == ["".join(f"000{number} {'x' * 58}\n" for number in (1, 2, 3, 4))]


def test_headers_that_claim_the_disk_many_times_over_are_refused(disk):
    floppy = stocked()
    for number in range(30, 60):
        floppy.write(number, b"\xc6\x80\7\0\7\0GREEDY\0R")
    save_as(Path("old.img"), floppy)
    assert "16 times its size" in disk("salvage", "old.img", status=2).stderr
