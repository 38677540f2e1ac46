from pathlib import Path

import pytest

from disks.images import load, save_as
from disks.library.files import Library
from disks.library.header import TEXT
from disks.library.texts import encode_text
from p6060 import Machine
from tests.support.disks import samples
from tests.support.disks.contents import catalogue, files_under


@pytest.mark.parametrize("name", ["new.img", "NEW.IMD"])
def test_a_listing_goes_onto_a_new_disk_runs_and_comes_off(disk, name):
    Path("hello.bas").write_text("\n".join(samples.HELLO))
    disk("new", name, "--volume", "mine")
    disk("put", name, "hello.bas")
    assert disk("ls", name).stdout.splitlines()[-1] == "volume MINE, 1 file, 240,256 bytes free"
    assert disk("get", name, "hello").stdout == samples.HELLO_LISTING
    with Machine(user=name, blank=True) as machine:
        assert "Hello 6" in machine.run("RUN HELLO")
    disk("rm", name, "HELLO")
    assert catalogue(disk, name) == {} and "no problems" in disk("check", name).stdout


def test_one_file_goes_to_a_folder_or_in_the_format_of_its_extension(disk, image):
    disk("get", image, "+NOTES", "-o", "out/")
    disk("get", image, "RAN", "-o", "out/values.CSV")
    written = files_under("out")
    assert written["NOTES.txt"].startswith(b"0010 first") and written["values.CSV"].startswith(b"word,type")


def test_a_new_system_disk_boots(disk):
    disk("new", "--system", "system.imd")
    with Machine(system="system.imd") as machine:
        assert "SYSTEM" in machine.run("CATALOG")


def test_ls_as_json(disk, image):
    entries = catalogue(disk, image)
    assert {name: entry["type"] for name, entry in entries.items()} == {
        "*SEQ": "S",
        "+NOTES": "T",
        "HELLO": "P",
        "RAN": "R",
        "ZERO": "Z",
    }
    assert (entries["HELLO"]["lines"], entries["HELLO"]["created"]) == (3, "150377")


@pytest.mark.parametrize("form", ["json", "csv", "raw"])
def test_all_files_come_out_and_go_back(disk, image, form):
    disk("get", image, "--all", "-o", "first", "--format", form)
    disk("new", "copy.img")
    for name, entry in catalogue(disk, image).items():
        (path,) = Path("first").rglob(name.lstrip("*+") + ".*")
        disk("put", "copy.img", path, name, *(["--type", entry["type"]] if form == "raw" else []))
    disk("get", "copy.img", "--all", "-o", "second", "--format", form)
    assert len(files_under("first")) == 5 and files_under("second") == files_under("first")


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("new disk.imd", 2, "exists already"),
        ("new x.td0", 2, "only be read"),
        ("new x.img --volume toolong", 2, "six letters"),
        ("convert disk.imd hello.bas", 2, "exists already"),
        ("ls none.img", 2, "none.img: No such file"),
        ("ls hello.bas", 2, "not a floppy image"),
        ("get disk.imd", 2, "NAME of a file or --all"),
        ("get disk.imd NONE", 1, "no file NONE"),
        ("get disk.imd SEQ", 1, "did you mean '*SEQ'"),
        ("get disk.imd HELLO --format csv", 2, "comes out as listing or raw"),
        ("get disk.imd HELLO -o hello.bas", 2, "add --force"),
        ("put disk.imd hello.bas", 1, "add --force"),
        ("put none.img hello.bas", 2, "p6060 disk new"),
        ("put disk.imd none.bas", 2, "none.bas: No such file"),
        ("put disk.imd hello.bas TOOLONG", 2, "not a name"),
        ("put disk.imd hello.bas X --type R", 2, "--type"),
        ("put disk.imd hello.bas X --size 128", 2, "Only a data file"),
        ("put disk.imd hello.bas X --format raw", 2, "--type"),
        ("put disk.imd hello.bas X --format raw --type P", 1, "too short"),
        ("put disk.imd notes.doc", 2, "add --format"),
        ("put disk.imd bad.bas", 1, "bad.bas, line 1, column"),
        ("put disk.imd wide.txt", 2, "wide.txt, line 2, column 76"),
        ("put disk.imd huge.json RAN --force", 1, "ERROR 188"),
        ("rm disk.imd HELLO NONE", 1, "no file NONE"),
    ],
)
def test_a_refusal_names_its_cause_and_changes_nothing(disk, image, arguments, status, message):
    inputs = {
        "hello.bas": "10 END",
        "bad.bas": "10 PRINT (",
        "wide.txt": "x" * 75 + "\n" + "x" * 76,
        "huge.json": '{"items": [], "size": 250000}',
    }
    for name, text in inputs.items():
        Path(name).write_text(text)
    before = files_under(".")
    assert message in disk(*arguments.split(), status=status).stderr
    assert files_under(".") == before


def test_get_all_copies_the_rest_when_a_file_is_damaged(disk):
    floppy = samples.stocked()
    floppy.sector(1378).bad = True
    save_as(Path("bad.imd"), floppy)
    assert "HELLO: sector 1378" in disk("get", "bad.imd", "--all", "-o", "out", status=1).stderr
    assert sorted(files_under("out")) == ["RAN.json", "ZERO.json", "common/NOTES.txt", "package/SEQ.json"]
    assert "not read: 1 bad" in disk("convert", "bad.imd", "bad.img").stderr


def test_teledisk_converts_to_an_image_that_can_be_written(disk):
    Path("old.td0").write_bytes(samples.teledisk(samples.stocked(samples.small_disk())))
    assert "only be read" in disk("rm", "old.td0", "HELLO", status=1).stderr
    disk("convert", "old.td0", "new.imd")
    disk("rm", "new.imd", "HELLO")
    assert b"A note" in load(Path("new.imd")).comment and len(catalogue(disk, "new.imd")) == 4


@pytest.mark.parametrize(
    "name",
    [
        b"../../",
        b"/tmp/x",
        b"..\\..",
        b"C:X",
        b"..",
        b"",
        b"CON",
        b"*RAN",
        b"\x1b[2J\x9b\0",
        b"ZERO",
        b"zero",
    ],
)
def test_a_name_from_an_image_stays_a_name(disk, tmp_path, name):
    floppy = samples.stocked()
    Library(floppy).save("EVIL", TEXT, encode_text({10: "\x1b]0;title\x07\n\x9b"}), "\x1b[31m!")
    samples.rename_anyhow(floppy, "EVIL", name)
    samples.patch(floppy, 6, 4, b"\x1b[2J")
    save_as(Path("evil.imd"), floppy)
    shown = disk("ls", "evil.imd").output + disk("ls", "--json", "evil.imd").output
    shown += disk("get", "evil.imd", "--all", "-o", "a/b/out").output
    written = files_under("a/b/out")
    assert len(files_under(tmp_path)) == len(written) + 1 == len({name.lower() for name in written}) + 1 == 7
    assert "CON.txt" not in written
    assert all(each == "\n" or " " <= each <= "~" for each in shown + b"".join(written.values()).decode())
