"""The drives, and the user's own disks."""

import gzip
import json
import zipfile

import pytest

from disks import images
from disks.errors import ImageError
from disks.images import ImageFile, load, save_as
from disks.library.blank import new_user_disk
from disks.library.files import Library
from disks.library.header import TEXT
from p6060.desk.keeping.own_disks import own_disk

USER = 1  # the second of each drive's buttons


def names_on(path):
    return {file.name for file in Library(load(path)).files()}


def disk_with(**texts):
    floppy = new_user_disk()
    for name, text in texts.items():
        Library(floppy).save(name, TEXT, text.encode())
    return floppy


def test_a_saved_program_is_on_the_image_at_once_and_there_next_time(sit, home):
    sit(own_disks=True).enter("10 PRINT 7", "20 END", "SAVE U,MINE")
    assert "MINE" in names_on(home / "data" / "user.img")
    me = sit(own_disks=True)
    me.enter("RUN MINE")
    assert (me.paper, me.notices) == (" 7\n", "")


def test_closing_the_window_closes_a_programs_files(sit):
    sit(own_disks=True).enter(
        "CREATE U,F", "10 FILES F", "15 SCRATCH :1", "20 WRITE :1,7", "30 INPUT A", "40 END", "RUN"
    )
    me = sit(own_disks=True)
    me.enter("10 FILES F", "20 READ :1,A", "30 PRINT A", "40 END", "RUN")
    assert me.paper == " 7\n"


@pytest.mark.parametrize("spoil", [lambda _: b"", lambda data: data[:100_000], lambda data: bytes(len(data))])
def test_a_damaged_disk_is_kept_aside_and_the_machine_starts(sit, desks, home, spoil):
    sit(own_disks=True)
    desks.close()
    image = home / "data" / "system.img"
    image.write_bytes(spoilt := spoil(image.read_bytes()))
    me = sit(own_disks=True)
    assert "damaged" in me.notices
    assert image.with_stem("system-damaged").read_bytes() == spoilt
    me.enter("RUN *SISMA")
    assert me.display.startswith("STRUTTURA NUOVA")


def test_a_named_image_that_is_unreadable_is_left_as_it_is(sit, home):
    (home / "bad.imd").write_bytes(b"IMD nonsense")
    me = sit(user=home / "bad.imd")
    assert "bad.imd" in me.notices
    assert me.display == "READY"
    assert (home / "bad.imd").read_bytes() == b"IMD nonsense"


def test_a_disk_in_use_by_another_window_does_not_prevent_the_start(sit, desks, home, monkeypatch):
    monkeypatch.setattr(images, "LOCK_WAIT", 0)
    sit(own_disks=True)
    desks.close()
    with ImageFile(home / "data" / "user.img"):
        assert "will not be kept" in sit(own_disks=True).notices


def test_a_new_release_brings_its_files_and_leaves_the_users_alone(home):
    path, warnings = home / "disk.img", []
    own_disk(path, disk_with(SAME="old", EDITED="old", PURGED="old", GONE="old"), warnings.append)
    with ImageFile(path) as image:
        library = Library(image.floppy)
        library.purge("PURGED")
        library.purge("EDITED")
        library.save("EDITED", TEXT, b"own")
        library.save("OWN", TEXT, b"own")
        image.save()
    own_disk(path, disk_with(SAME="new", EDITED="new", PURGED="new", NEW="new", OWN="new"), warnings.append)
    library = Library(load(path))
    found = {file.name: library.read(file.name)[:3] for file in library.files()}
    assert found == {"SAME": b"new", "NEW": b"new", "EDITED": b"own", "OWN": b"own"}


@pytest.mark.parametrize("record", ["{", "[]", json.dumps({"version": 99, "files": {}})])
def test_without_a_usable_record_every_file_is_the_users(home, record):
    path = home / "disk.img"
    own_disk(path, disk_with(A="old"), pytest.fail)
    path.with_suffix(".shipped.json").write_text(record)
    own_disk(path, disk_with(A="new"), pytest.fail)
    assert Library(load(path)).read("A")[:3] == b"old"


def test_eject_and_insert(me):
    me.enter("10 END", "SAVE U,MINE")
    me.click("Eject", USER)
    me.enter("CATALOG U")
    assert me.display == "ERROR  201"
    me.key("Escape")
    me.click("Insert")
    me.enter("CATALOG U")
    assert "MINE" in me.paper


def test_protect(me):
    me.click("Protect", USER)
    me.enter("10 END", "SAVE U,MINE")
    assert me.display.startswith("ERROR")
    me.key("Escape")
    me.click("Protect", USER)
    me.enter("SAVE U,MINE")
    assert me.display == ""


def test_a_read_only_disk_stays_protected(sit):
    me = sit(read_only=True)
    me.click("Protect", USER)
    assert "read-only" in me.notices
    assert me.devices.user_drive.write_protected


def test_a_dropped_image_goes_into_the_user_drive_and_lights_its_lamp(me, home):
    save_as(home / "other.imd", new_user_disk())
    me.drop(home / "other.imd")
    me.enter("10 END", "SAVE U,MINE")
    assert me.sitting.changer.user.lamp
    assert me.places("other.imd")
    assert names_on(home / "other.imd") == {"MINE"}
    me.wait(1)
    assert not me.sitting.changer.user.lamp


def test_a_bad_image_leaves_the_old_disk_in(me, home):
    (home / "bad.imd").write_bytes(b"IMD nonsense")
    me.drop(home / "bad.imd")
    assert "bad.imd" in me.notices
    assert me.places("user disk")


def test_a_disk_cannot_be_taken_from_a_running_program(me):
    me.enter("RUN *SISMA")
    me.click("Eject", USER)
    assert "BREAK" in me.notices
    assert me.devices.user_drive.floppy


def test_choosing_a_disk_from_a_folder_and_taking_the_first_back(me, home, monkeypatch):
    monkeypatch.chdir(home)
    save_as(home / "documents" / "far.img", disk_with(FAR="text"))
    for name, which in (("Change", USER), ("documents", 0), ("far.img", 0)):
        me.click(name, which)
    me.enter("CATALOG U")
    assert "FAR" in me.paper
    me.click("Change", USER)
    me.click("user disk")
    assert me.devices.user_drive.name == "user disk"


def test_a_new_empty_disk(me, home):
    me.click("Change", USER)
    me.click("New empty disk")
    me.enter("10 END", "SAVE U,MINE")
    assert names_on(home / "data" / "disk.img") == {"MINE"}


def test_a_full_host_disk_is_reported_and_saving_is_tried_again(sit, home, monkeypatch):
    def refuse(*_, **__):
        raise ImageError("No space left on device")

    me = sit(user=home / "user.img")
    with monkeypatch.context() as full:
        full.setattr(images, "replace_file", refuse)
        me.enter("10 PRINT 7", "20 END", "SAVE U,MINE", "RUN")
        assert me.notices.count("No space left") == 1
        assert me.paper == " 7\n"
    me.wait(3)
    assert "MINE" in names_on(home / "user.img")


@pytest.mark.parametrize("way", ["named", "dropped"])
def test_a_damaged_image_gets_a_line_that_stays(sit, home, way):
    save_as(home / "worn.img", disk_with(TAB="X" * 200))
    sound = (home / "worn.img").read_bytes()
    at = sound.index(b"X" * 128)
    (home / "worn.img").write_bytes(sound[:at] + b"-=[BAD SECTOR]=-" * 8 + sound[at + 128 :])
    me = sit(user=home / "worn.img" if way == "named" else None)
    if way == "dropped":
        me.drop(home / "worn.img")
    me.wait(60, tick=10)
    assert me.notices.count("1 bad sector") == 1
    assert "TAB" in me.notices


@pytest.mark.parametrize("name", ["disk.hfe", "disk.img.gz", "disk.zip"])
def test_packed_and_hfe_images_can_be_dropped(me, home, name):
    save_as(home / "plain.img", floppy := disk_with(FAR="text"))
    if name.endswith(".hfe"):
        save_as(home / name, floppy)
    elif name.endswith(".gz"):
        (home / name).write_bytes(gzip.compress((home / "plain.img").read_bytes()))
    else:
        with zipfile.ZipFile(home / name, "w") as archive:
            archive.write(home / "plain.img", "plain.img")
    me.drop(home / name)
    me.enter("CATALOG U")
    assert "FAR" in me.paper
    assert me.devices.user_drive.write_protected == (name != "disk.hfe")


def test_an_image_changed_by_another_program_is_left_alone_with_a_message(sit, home):
    me = sit(user=home / "user.img")
    (home / "user.img").write_bytes(disk_with(THEIRS="text").to_bytes())
    me.enter("10 END", "SAVE U,MINE")
    assert names_on(home / "user.img") == {"THEIRS"}
    assert me.devices.user_drive.name in me.notices
    assert "MINE" in names_on(me.devices.user_drive.path)
