"""Nothing is lost: atomic replacement, the lock and write protection."""

import errno
import os
import sys
from pathlib import Path

import pytest

from basic.numbers.stored import encode
from disks import hostfiles, images
from disks.check import problems
from disks.errors import ImageError
from disks.images import ImageFile, load, save_as
from disks.library.blank import new_user_disk
from disks.library.files import Library
from p6060 import Machine, MachineError
from p6060.devices.drive import Drive
from tests.support.disks import samples
from tests.support.disks.contents import files_under, names_on
from tests.support.disks.kills import kill_writers
from tests.support.disks.rivals import race

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions and links")


@pytest.fixture(autouse=True)
def impatient(monkeypatch):
    monkeypatch.setattr(images, "LOCK_WAIT", 0)


def test_a_killed_writer_leaves_a_sound_image(tmp_path):
    kill_writers(tmp_path / "killed.imd", 20)


@pytest.mark.parametrize("seed", range(3))
def test_many_processes_lose_no_file_that_was_reported_as_saved(tmp_path, seed):
    path = tmp_path / "new.imd"
    saved = race(path, processes=8, turns=4, seed=seed)
    assert len(saved) >= 4 and sorted(names_on(path)) == sorted(saved) and problems(load(path)) == []
    assert [note for notes in saved.values() for note in notes] in (
        [],
        [f"{path} did not exist, and has been created"],
    )


def test_an_image_that_another_process_makes_first_is_not_replaced(tmp_path):
    path = tmp_path / "new.imd"

    def outrun():
        save_as(path, samples.stocked())
        return new_user_disk()

    with ImageFile(path, new=outrun) as image:
        assert len(Library(image.floppy).files()) == 5 and image.notes == []


@pytest.mark.parametrize("has_links", [True, False])
def test_a_new_file_never_takes_the_place_of_one_that_appears_meanwhile(tmp_path, monkeypatch, has_links):
    if not has_links:
        monkeypatch.delattr(os, "link")
    hostfiles.create_file(tmp_path / "a", b"ours")
    monkeypatch.setattr(os, "fsync", lambda _: (tmp_path / "b").write_bytes(b"theirs"))
    with pytest.raises(FileExistsError):
        hostfiles.create_file(tmp_path / "b", b"ours")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"a": b"ours", "b": b"theirs"}


def copy_over(path):
    path.write_bytes(new_user_disk().to_bytes())


def move_over(path):
    copy_over(path.with_name("other"))
    path.with_name("other").replace(path)


@pytest.mark.parametrize(
    ("intrude", "event"),
    [
        (copy_over, "changed by another program"),
        (move_over, "changed by another program"),
        (lambda path: path.chmod(0o444), "made read-only"),
        (lambda path: path.rename(path.with_name("moved")), "moved or deleted"),
    ],
)
def test_what_another_program_did_is_left_alone_and_the_work_goes_on_elsewhere(image, intrude, event):
    drive, rescued = Drive(), image.with_name("disk.rescued-2.imd")
    image.with_name("disk.rescued.imd").write_text("an earlier one")
    drive.insert_image(image)
    intrude(image)
    before = files_under(image.parent)
    for name in ("ONE", "TWO"):
        drive.library().create(name)
        drive.flush()
    (note,) = drive.take_notes()
    assert event in note and note.endswith(f"your work is saved as {rescued}")
    assert (drive.path, drive.name, names_on(rescued)[-2:]) == (rescued, rescued.name, ["ONE", "TWO"])
    assert files_under(image.parent) == before | {rescued.name: rescued.read_bytes()}
    with pytest.raises(ImageError, match="locked"):
        ImageFile(rescued)
    drive.eject()


def test_a_change_that_comes_in_mid_save_is_left_alone_too(image, monkeypatch):
    with ImageFile(image) as opened:
        Library(opened.floppy).create("ONE")
        monkeypatch.setattr(os, "fsync", lambda _: copy_over(image))
        opened.save()
    assert names_on(image) == [] and "ONE" in names_on(opened.path)


@posix
@pytest.mark.parametrize("allowed", [os.R_OK, 0])
def test_a_lock_file_that_another_user_left_shuts_no_one_out(disk, image, monkeypatch, allowed):
    lock, access = image.with_name(".disk.imd.lock"), os.access
    with ImageFile(image):
        lock.chmod(0o444 if allowed else 0)
        monkeypatch.setattr(
            os, "access", lambda path, how: how == allowed if path == lock else access(path, how)
        )
        if allowed:
            assert "locked" in disk("rm", image, "HELLO", status=2).stderr
    disk("rm", image, "HELLO")
    assert "HELLO" not in names_on(image)


@posix
def test_on_windows_a_folders_read_only_mark_forbids_nothing(tmp_path, monkeypatch):
    (tmp_path / "Documents").mkdir(0o555)
    assert not hostfiles.is_writable(tmp_path / "Documents")
    monkeypatch.setattr(sys, "platform", "win32")
    assert hostfiles.is_writable(tmp_path / "Documents")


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
