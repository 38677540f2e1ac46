"""Captures as they really come: with filler, with sectors out of place, with a header or a second side."""

import json
import re
from pathlib import Path

import pytest

from basic.numbers.stored import encode
from disks.containers import Container, pack, raw, unpack
from disks.floppy import Floppy, Track
from disks.images import load
from disks.library.blank import new_system_disk
from disks.library.files import Library
from disks.library.header import SEQUENTIAL
from p6060.devices.drive import Drive
from tests.support.disks import samples
from tests.support.disks.contents import names_on

SECTOR, TRACK = 128, 26 * 128
VALUES = list(range(1, 65))


def with_tables(floppy):
    for name in ("TAB", "LAST"):
        Library(floppy).save(name, SEQUENTIAL, b"".join(map(encode, VALUES)))
    return floppy


FLOPPY = with_tables(samples.stocked())
SOUND = FLOPPY.to_bytes()
IN_TAB, IN_LAST = (SECTOR * Library(FLOPPY).file(name).sectors[2] for name in ("TAB", "LAST"))
TRACKS = [SOUND[start : start + TRACK] for start in range(0, len(SOUND), TRACK)]


def saved(data, name="x.img"):
    Path(name).write_bytes(data)
    return name


def items(disk, image, name):
    return json.loads(disk("get", image, name).stdout)["items"]


def said_by_all(disk, image):
    """What each command, and a drive, say of the image."""
    commands = (["ls"], ["get", "HELLO"], ["salvage", "--list"], ["convert", "out.imd"])
    said = [disk(command, image, *rest).stderr for command, *rest in commands]
    drive = Drive()
    drive.insert_image(Path(image))
    drive.eject()
    return [*said, "\n".join(drive.take_notes())]


@pytest.mark.parametrize("word", [b"-=[BAD SECTOR]=-", b"!! BAD SECTOR !!", b"_UNREAD_"])
@pytest.mark.parametrize("container", [Container.RAW, Container.IMAGEDISK])
def test_a_capture_tools_filler_is_a_bad_sector(disk, word, container):
    filled = SOUND[:IN_TAB] + word * (SECTOR // len(word)) + SOUND[IN_TAB + SECTOR :]
    image = saved(pack(Floppy.from_bytes(filled), container))
    assert f"bad sector {IN_TAB // SECTOR} in TAB" in disk("check", image, status=1).stdout
    assert "ERROR 151" in disk("get", image, "TAB", status=1).stderr
    assert all(
        re.search(r"1 bad sector \(.*\), which touches TAB$", each, re.M) for each in said_by_all(disk, image)
    )


@pytest.mark.parametrize(
    ("data", "excess", "touched", "whole"),
    [
        (SOUND[:IN_TAB] + SOUND[IN_TAB + SECTOR :], "1 sector too few", "TAB", "LAST"),
        (SOUND[: IN_TAB + SECTOR] + SOUND[IN_TAB:], "1 sector too many", "TAB", "LAST"),
        (SOUND[:IN_LAST] + SOUND[IN_LAST + SECTOR :], "1 sector too few", "LAST", "TAB"),
        (bytes(256) + SOUND[:IN_TAB] + SOUND[IN_TAB + SECTOR :], "1 sector too few", "TAB", "LAST"),
        (b"".join(TRACKS[:10] + TRACKS[11:]), "1 track too few", "", "TAB"),
        (SOUND[SECTOR:], "1 sector too few", "", "TAB"),
    ],
    ids=["dropped", "doubled", "dropped at the end", "dropped after a header", "track", "first"],
)
def test_sectors_out_of_place_are_said_with_the_files_that_they_may_touch(disk, data, excess, touched, whole):
    image = saved(data)
    for said in [disk("check", image, status=1).stdout, *said_by_all(disk, image)]:
        assert "the size is wrong, and sectors may be out of place" in said and excess in said
        assert re.findall("may touch ([A-Z]+)$", said, re.M) == [touched] * bool(touched)
    assert items(disk, image, whole) == VALUES
    assert "write-protected" in disk("rm", image, "HELLO", status=1).stderr


def test_wherever_a_sector_is_dropped_or_doubled_all_that_is_not_in_doubt_is_right():
    for number in [*range(7, 30), *range(1355, 1405), 2001]:
        at = number * SECTOR
        for data in (SOUND[:at] + SOUND[at + SECTOR :], SOUND[: at + SECTOR] + SOUND[at:]):
            floppy = unpack(data)
            sure = [each for each in range(2002) if each not in floppy.doubtful]
            assert floppy.flaws and floppy.read_anyhow(sure) == FLOPPY.read_all(sure), number


@pytest.mark.parametrize("length", [1, 16, 128, 256, 4096])
@pytest.mark.parametrize(
    "sectors", [SOUND, with_tables(new_system_disk()).to_bytes()], ids=["user", "system"]
)
def test_a_plain_header_is_skipped_with_a_note(disk, length, sectors):
    image = saved(b"\1" * length + sectors)
    assert load(Path(image)).to_bytes() == sectors
    assert f"first {length:,} are taken for a header" in disk("check", image).stderr


@pytest.mark.parametrize("by_turns", [True, False])
def test_side_0_of_two_is_read_and_imagedisk_keeps_the_other(disk, by_turns):
    back = b"\x55" * TRACK
    image = saved(b"".join(track + back for track in TRACKS) if by_turns else SOUND + back * 77)
    assert all("two sides" in said for said in said_by_all(disk, image))
    assert items(disk, image, "TAB") == VALUES and "no problems" in disk("check", image).stdout
    assert sum(len(track.sectors) for track in load(Path("out.imd")).tracks if track.head) == 2002
    assert "0 of side 1" in disk("convert", image, "out.img").stderr


def test_a_lost_track_takes_no_other_with_it(disk):
    floppy = Floppy([Track(2) if track.cylinder == 2 else track for track in FLOPPY.tracks])
    empty, as_dumpfloppy = bytes([0, 2, 0, 0, 0, 0, 3]), bytes([0, 2, 0, 0, 0xFF, 0, 3])
    image = saved(pack(floppy, Container.IMAGEDISK).replace(empty, as_dumpfloppy), "x.imd")
    assert as_dumpfloppy in Path(image).read_bytes()
    assert list(load(Path(image)).faults()) == list(range(52, 78)) and items(disk, image, "TAB") == VALUES
    assert all("26 missing sectors, which touch no file" in said for said in said_by_all(disk, image))


@pytest.mark.parametrize(
    ("ending", "cause"),
    [(b"\0\x3c\0\x1a", "the file is cut short"), (b"\x09" * 9, "there is an impossible heading of a track")],
)
def test_where_reading_stops_every_command_says_where_and_why(disk, ending, cause):
    image = saved(pack(Floppy(FLOPPY.tracks[:60]), Container.IMAGEDISK) + ending, "x.imd")
    for said in [disk("check", image, status=1).stdout, *said_by_all(disk, image)]:
        assert f"reading stopped after track 59, since {cause}" in said


def test_padding_after_the_last_track_is_no_damage(disk):
    image = saved(pack(FLOPPY, Container.IMAGEDISK) + b"\x1a" * 50, "x.imd")
    assert "stopped after track 76" in disk("check", image).stderr and len(names_on(image)) == 7


@pytest.mark.parametrize(
    ("start", "name", "command"),
    [
        (b"SCP\0", "SCP", "gw convert --format dec.rx01 x.img x.imd"),
        (b"MAMEFLOPPYIMAGE\0", "MFI", "floptool flopconvert"),
        (b"EXTENDED CPC DSK File\r\n", "EDSK", "dskdump -otype imd x.img x.imd"),
    ],
)
@pytest.mark.parametrize("size", [raw.SIZE, 9 * 2**20])
def test_a_foreign_format_is_named_with_the_command_that_converts_it(disk, start, name, command, size):
    said = disk("ls", saved(start + SOUND[len(start) :].ljust(size - len(start))), status=2).stderr
    assert name in said and command in said


@pytest.mark.parametrize("suffix", [".scp", ".MFI", ".edsk", ".dmk", ".td0", ".zip", ".img.gz", ".xz"])
def test_a_known_format_that_we_do_not_write_is_refused(disk, image, suffix):
    assert ".imd" in disk("convert", image, f"out{suffix}", status=2).stderr
    assert not Path(f"out{suffix}").exists()
