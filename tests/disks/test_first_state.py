"""A capture's first state is always kept, once."""

import os
from pathlib import Path

import pytest

from disks.containers import Container, pack
from disks.images import ImageFile, load
from p6060.devices.drive import Drive
from tests.support.disks import samples
from tests.support.disks.contents import files_under, names_on


def capture(container=Container.IMAGEDISK, mark=b"ERMAP"):
    """A real floppy has the factory's error map on track 0."""
    floppy = samples.stocked()
    floppy.write(4, mark)
    return pack(floppy, container)


@pytest.mark.parametrize(
    "data",
    [
        *(capture(container) for container in (Container.RAW, Container.IMAGEDISK, Container.HFE)),
        pack(samples.stocked(), Container.IMAGEDISK).replace(b"Olivetti P6060\r\n", b""),
        pack(samples.stocked(), Container.HFE) + bytes(512),
        samples.stocked().to_bytes()[:-128] + b"-=[BAD SECTOR]=-" * 8,
    ],
    ids=[
        "raw",
        "ImageDisk",
        "HFE",
        "ours, captured again",
        "ours, by another HFE writer",
        "ours, with filler",
    ],
)
def test_it_is_kept_before_the_first_write_and_only_then(disk, data):
    Path("120.IMD").write_bytes(data)
    os.utime("120.IMD", (1000, 1000))
    disk("ls", "120.IMD")
    disk("rm", "120.IMD", "ABSENT", status=1)
    assert list(files_under(".")) == ["120.IMD"]
    assert disk("rm", "120.IMD", "HELLO").stderr.count("its first state is kept as 120.first.IMD\n") == 1
    assert "first state" not in disk("rm", "120.IMD", "RAN").stderr
    assert sorted(files_under(".")) == ["120.IMD", "120.first.IMD"] and len(names_on("120.IMD")) == 3
    assert Path("120.first.IMD").read_bytes() == data and Path("120.first.IMD").stat().st_mtime == 1000
    with ImageFile(Path("120.first.IMD")) as kept:
        assert kept.floppy.protection


def test_a_write_to_a_free_sector_counts_and_the_drive_says_so_once(tmp_path):
    path, drive = tmp_path / "c.imd", Drive()
    path.write_bytes(data := capture())
    drive.insert_image(path)
    for turn in range(3):
        drive.floppy.write(100, bytes([turn]))
        drive.flush()
    drive.eject()
    assert drive.take_notes() == [
        f"{path} was not made here, so its first state is kept as {tmp_path / 'c.first.imd'}"
    ]
    assert drive.take_notes() == [] and (tmp_path / "c.first.imd").read_bytes() == data


def test_a_new_capture_under_the_old_name_is_kept_too_and_a_restored_one_is_not(disk):
    first, second = capture(), capture(mark=b"ERMAP 2")
    for data in (first, second, first):
        Path("c.imd").write_bytes(data)
        disk("rm", "c.imd", "HELLO")
    kept = {name: data for name, data in files_under(".").items() if name != "c.imd"}
    assert kept == {"c.first.imd": first, "c.first-2.imd": second}


def test_a_copy_that_is_moved_back_is_kept_again(disk):
    Path("c.imd").write_bytes(data := capture())
    disk("rm", "c.imd", "HELLO")
    Path("c.first.imd").chmod(0o644)
    Path("c.first.imd").replace("c.imd")
    disk("rm", "c.imd", "HELLO")
    assert Path("c.first.imd").read_bytes() == data


def test_force_does_not_destroy_a_capture(disk):
    Path("c.imd").write_bytes(data := capture())
    assert "first state" in disk("new", "c.imd", "--force").stderr
    assert Path("c.first.imd").read_bytes() == data and names_on("c.imd") == []


@pytest.mark.parametrize("name", ["ours.img", "ours.imd", "ours.hfe"])
@pytest.mark.parametrize("options", [[], ["--system", "--volume", "MINE"]])
def test_an_image_that_we_made_needs_no_copy(disk, name, options):
    Path("a.txt").write_text("text")
    disk("new", name, *options)
    assert disk("put", name, "a.txt").stderr + disk("rm", name, "A").stderr == ""
    assert sorted(files_under(".")) == ["a.txt", name] and not load(Path(name)).faults()
