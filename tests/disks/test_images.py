"""Nothing is lost: atomic replacement, the lock and write protection."""

import errno
import os
import sys
from pathlib import Path

import pytest

from basic.numbers.stored import encode
from disks import hostfiles, images
from disks.errors import ImageError
from disks.images import ImageFile, load
from disks.library.files import Library
from p6060 import Machine, MachineError
from p6060.devices.drive import Drive
from tests.support.disks.kills import kill_writers

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions and links")


@pytest.fixture(autouse=True)
def impatient(monkeypatch):
    monkeypatch.setattr(images, "LOCK_WAIT", 0)


def names_on(path):
    return [file.name for file in Library(load(path)).files()]


def test_a_killed_writer_leaves_a_sound_image(tmp_path):
    kill_writers(tmp_path / "killed.imd", 15)


def test_a_second_writer_is_locked_out_but_not_a_reader(disk, image):
    with ImageFile(image):
        assert "locked" in disk("rm", image, "HELLO", status=2).stderr
        assert "locked" in disk("new", image, "--force", status=2).stderr
        assert "HELLO" in disk("ls", image).stdout
    disk("rm", image, "HELLO")


def test_an_unchanged_image_is_not_rewritten(image):
    os.utime(image, (0, 0))
    with Machine(user=image, blank=True) as machine:
        machine.run("RUN HELLO", "CATALOG U", "NEW", "10 FILES RAN", "20 READ :1,A", "30 END", "RUN")
    assert image.stat().st_mtime == 0


def test_the_image_is_current_after_each_command_and_while_a_program_waits(image):
    with Machine(user=image, blank=True) as machine:
        machine.run("CREATE U,LOG")
        assert "LOG" in names_on(image)
        machine.run("10 FILES LOG", "20 SCRATCH :1", "30 WRITE :1,7", "40 INPUT A", "50 END", "RUN")
        assert Library(load(image)).read("LOG").startswith(encode(7))


def test_a_read_only_file_is_a_write_protected_disk(disk, image):
    image.chmod(0o444)
    before = image.read_bytes()
    assert "write-protected" in disk("rm", image, "HELLO", status=1).stderr
    with Machine(user=image, blank=True) as machine, pytest.raises(MachineError, match="199"):
        machine.run("PURGE HELLO")
    assert image.read_bytes() == before


def test_a_full_host_disk_leaves_the_image_whole_and_the_change_pending(image, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    drive, before = Drive(), image.read_bytes()
    drive.insert_image(image)
    drive.library().purge("HELLO")
    with monkeypatch.context() as patched, pytest.raises(ImageError, match="cannot be saved: No space"):
        patched.setattr(os, "fsync", full)
        drive.eject()
    assert image.read_bytes() == before and not list(image.parent.glob("*-tmp"))
    drive.eject()
    assert "HELLO" not in names_on(image)


@posix
def test_a_link_and_the_permissions_survive_a_save(disk, image):
    image.chmod(0o640)
    Path("link.imd").symlink_to(image)
    disk("rm", "link.imd", "HELLO")
    assert Path("link.imd").is_symlink() and image.stat().st_mode & 0o777 == 0o640
    assert "HELLO" not in names_on(image)


def test_on_windows_a_save_waits_for_a_reader_to_let_go(tmp_path, monkeypatch):
    refusals, replace = [PermissionError(), PermissionError()], Path.replace

    def replace_unless_open(source, target):
        if refusals:
            raise refusals.pop()
        replace(source, target)

    with monkeypatch.context() as patched:
        patched.setattr(sys, "platform", "win32")
        patched.setattr(Path, "replace", replace_unless_open)
        hostfiles.replace_file(tmp_path / "file", b"new")
    assert (tmp_path / "file").read_bytes() == b"new" and not refusals
