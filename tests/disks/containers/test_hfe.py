import random
import shutil
import struct
import subprocess
from pathlib import Path

import pytest

from disks.containers import SIZE_LIMIT, Container, fm, pack, unpack
from disks.errors import ImageError
from disks.floppy import Sector, Track
from disks.images import load, save_as
from tests.support.disks import samples
from tests.support.disks.contents import names_on

SECTORS = samples.stocked().tracks[53].sectors
TURN = fm.record(SECTORS)


def test_a_track_is_recorded_as_ibm_3740_has_it():
    data = pack(samples.stocked(), Container.HFE)
    # 77 cylinders, one side, FM, 500 kbit/s, 360 turns a minute, a Shugart interface
    assert data[:20] == b"HXCPICFE" + struct.pack("<4B2H2BH", 0, 77, 1, 2, 500, 360, 7, 1, 1)
    side = b"".join(data[start : start + 256] for start in range(1024, 1024 + 82 * 512, 512))
    cells = "".join(f"{byte:08b}"[::-1] for byte in side)[: 32 * 5208]
    clocks, track = (int(cells[start::4], 2).to_bytes(5208) for start in (1, 3))
    assert "1" not in cells[::2]
    assert track[:79] == b"\xff" * 40 + bytes(6) + b"\xfc" + b"\xff" * 26 + bytes(6)
    assert track[79:86] == bytes.fromhex("FE 00 00 01 00 D2C3")
    assert track[103:234] == b"\xfb" + b"\xe5" * 128 + bytes.fromhex("5D30")
    assert (clocks[46], clocks[79], clocks[103], clocks[79 + 188]) == (0xD7, 0xC7, 0xC7, 0xC7)


def test_order_marks_errors_and_a_second_side_come_back():
    floppy = samples.stocked()
    for track in floppy.tracks:
        random.Random(track.cylinder).shuffle(track.sectors)
    floppy.sector(9).deleted, floppy.sector(100).bad, floppy.sector(101).data = True, True, None
    floppy.tracks.append(Track(76, 1, [Sector(76, 1, 1, bytes(256))], sector_size=256))
    assert unpack(pack(floppy, Container.HFE)).tracks == floppy.tracks


def test_an_hfe_image_is_a_disk_like_any_other(disk, image):
    disk("convert", image, "out.HFE")
    disk("rm", "out.HFE", "HELLO")
    assert Path("out.HFE").read_bytes().startswith(b"HXCPICFE") and len(names_on("out.HFE")) == 4


def test_a_track_that_fm_cannot_hold_is_said_to_be_left_out(disk):
    floppy = samples.stocked()
    floppy.tracks.append(Track(77, 0, [Sector(77, 0, 1, b"\1" * 128)], mode=3))
    save_as(Path("mfm.imd"), floppy)
    assert "track 77 are left out" in disk("convert", "mfm.imd", "out.hfe").stderr


@pytest.mark.parametrize(
    "cells",
    [TURN, "0".join(TURN), "000".join(TURN), "0".join(TURN[:3000]) + "00" + "0".join(TURN[3000:])],
    ids=["single rate", "double", "fourfold", "with a splice"],
)
def test_any_rate_is_read(cells):
    sectors = unpack(samples.hfe([cells[: 2**17]])).tracks[0].sectors
    assert len(sectors) >= 10 and sectors[1:-1] == SECTORS[1 : len(sectors) - 1]


def test_a_sector_may_lie_across_the_index():
    assert unpack(samples.hfe([TURN[2000:] + TURN[:2000]])).tracks[0].sectors == SECTORS[1:] + SECTORS[:1]


def test_the_instructions_of_version_3_are_followed():
    cells = "0" + "0".join(TURN)
    index, rate, nothing, weak = (f"{code:08b}" for code in (0xF1, 0xF2F0, 0xF0, 0xF4))
    first_five = f"{0xF303:016b}000{cells[4000:4005]}"
    stream = index + rate + cells[:4000] + first_five + nothing + cells[4005:10_005] + weak + cells[10_013:]
    sectors = unpack(samples.hfe([stream], b"HXCHFEV3")).tracks[0].sectors
    assert [sector.bad for sector in sectors] == [False, True] + [False] * 24 and sectors[0] == SECTORS[0]


def test_a_file_that_is_cut_short_gives_its_first_tracks():
    floppy = unpack(pack(samples.stocked(), Container.HFE)[:3_000_000])
    assert floppy.protection and floppy.flaws == [
        "reading stopped after track 70, since the file is cut short"
    ]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"HXCPICFE", "cut short"),
        (b"HXCPICFE\0\xff\1".ljust(512), "255 cylinders"),
        (samples.hfe(["100" * 9000]), "no sector recorded in FM"),
        (samples.hfe([TURN]).ljust(SIZE_LIMIT + 1), "the limit is 8 MiB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_floppy_of_ours_is_refused(data, cause):
    with pytest.raises(ImageError, match=cause):
        unpack(data)


@pytest.mark.skipif(not shutil.which("gw"), reason="needs gw, the Greaseweazle's program")
def test_greaseweazle_reads_ours_and_we_read_its(disk, image):
    disk("convert", image, "ours.hfe")
    for source, target in (("ours.hfe", "theirs.img"), (image, "theirs.hfe"), (image, "v3.hfe::version=3")):
        command = ["gw", "convert", "--format", "dec.rx01", source, target]
        subprocess.run(command, check=True, capture_output=True, timeout=120)
    sectors = load(image).to_bytes()
    assert all(load(Path(name)).to_bytes() == sectors for name in ("theirs.img", "theirs.hfe", "v3.hfe"))
