import random
import shutil
import subprocess

import pytest

from disks.containers import Container, pack, unpack
from disks.errors import ImageError
from disks.floppy import Floppy, Sector, Track
from disks.images import ImageFile, load, save_as
from disks.library.files import Library
from tests.support.disks import samples

LIBDSK_FORMAT = """[ibm3740]
sides = alt
cylinders = 77
heads = 1
sectors = 26
secbase = 1
secsize = 128
datarate = HD
fm = Y
"""


def worn():
    floppy = samples.stocked()
    floppy.comment = b"IMD 1.17: 01/02/2003 04:05:06\r\nFound in an attic\r\n"
    for track in floppy.tracks:
        random.Random(track.cylinder).shuffle(track.sectors)
    floppy.sector(9).deleted, floppy.sector(100).bad, floppy.sector(101).data = True, True, None
    floppy.tracks[76].sectors.append(Sector(80, 1, 41, bytes(range(128))))
    floppy.tracks.append(Track(77, 0, [Sector(77, 0, 1, bytes(512))], mode=3, sector_size=512))
    return floppy


def test_writing_imagedisk_back_keeps_all_that_it_recorded(tmp_path):
    path, expected = tmp_path / "worn.imd", worn()
    save_as(path, worn())
    with ImageFile(path) as image:
        Library(image.floppy).create("NEW")
        image.save()
    Library(expected).create("NEW")
    assert (load(path).comment, load(path).tracks) == (expected.comment, expected.tracks)


@pytest.mark.parametrize("compressed", [False, True])
def test_teledisk_is_read_with_its_marks_and_is_write_protected(compressed):
    floppy = samples.stocked(samples.small_disk())
    floppy.sector(3).bad, floppy.sector(4).deleted, floppy.sector(5).data = True, True, None
    found = unpack(samples.teledisk(floppy, compressed))
    assert found.tracks == floppy.tracks
    assert found.comment == b"A note\r\n" and "only be read" in found.protection


def test_a_stray_sector_of_another_size_decides_nothing_and_is_kept():
    floppy = samples.stocked(samples.small_disk())
    floppy.tracks[1].sectors.insert(0, Sector(1, 0, 1, bytes(range(256))))
    for found in (unpack(samples.teledisk(floppy)), unpack(pack(floppy, Container.IMAGEDISK))):
        assert found.tracks == floppy.tracks and len(found.track(1)) == 26
        assert len(Library(found).files()) == 5


@pytest.mark.parametrize("mark", [4, 3], ids=["twice n", "2 to the n"])
def test_the_crc_decides_how_long_teledisks_patterns_are(mark):
    floppy = Floppy([Track(0, 0, [Sector(0, 0, 1, b"ABCDEFGH" * 8 + bytes(range(64)))])])
    block = bytes([2, mark, 8]) + b"ABCDEFGH" + bytes([0, 64, *range(64)])
    assert unpack(samples.teledisk(floppy, block_of=lambda _: block)).tracks == floppy.tracks


@pytest.mark.parametrize("container", [Container.RAW, Container.IMAGEDISK])
def test_an_image_that_is_cut_short_gives_what_it_has_and_is_write_protected(container):
    data = pack(Floppy.from_bytes(samples.stocked().to_bytes()), container)
    floppy = unpack(data[:-300])
    assert floppy.protection and floppy.fault(2001) == "missing"
    assert len(Library(floppy).files()) == 5


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"10 PRINT 1\n", "not a floppy image"),
        (b"IMD 1.18", "comment has no end"),
        (b"IMD 1.18\x1a\x09", "no readable track"),
        (b"IMD 1.18\x1a" + bytes(5) * 200, "more than 172 tracks"),
        (bytes(2 * 2**20 + 1), "too large"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_image_is_refused_by_name(tmp_path, data, cause):
    (tmp_path / "x.imd").write_bytes(data)
    with pytest.raises(ImageError, match=f"x.imd: .*{cause}"):
        load(tmp_path / "x.imd")


@pytest.mark.skipif(not shutil.which("dsktrans"), reason="needs dsktrans, from libdsk-utils")
def test_libdsk_finds_the_same_sectors_in_our_imagedisk_file(disk, image, tmp_path):
    (tmp_path / ".libdskrc").write_text(LIBDSK_FORMAT)
    command = [
        shutil.which("dsktrans"),
        "-itype",
        "imd",
        "-otype",
        "raw",
        "-format",
        "ibm3740",
        image,
        "theirs.img",
    ]
    subprocess.run(command, env={"HOME": str(tmp_path)}, check=True, capture_output=True, timeout=60)
    disk("convert", image, "ours.img")
    assert (tmp_path / "theirs.img").read_bytes() == (tmp_path / "ours.img").read_bytes()
