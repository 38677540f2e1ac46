"""Several files at once, and the round trip through a folder."""

import json
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest

from disks.images import load, save_as
from disks.library.files import Library
from disks.library.header import PROGRAM, SEQUENTIAL, File
from disks.programs import encode_program, message_setting
from tests.support.disks import samples
from tests.support.disks.contents import catalogue, files_under, names_on

MANIFEST = Path("out/.p6060-files")


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)


@pytest.fixture
def empty(disk):
    disk("new", "new.imd")
    return Path("new.imd")


@pytest.fixture
def old(tmp_path):
    """Files with all that a header can say."""
    library = Library(samples.stocked())
    library.secure("HELLO", 20)
    library.secure("RAN")
    library.save("QUIET", PROGRAM, encode_program(samples.program_of(["10 END"]), messages=0), "010177")
    library.add(
        File("^P6SW0", "E", created="020278", modified="030379", code="K0E002").holding(200), b"\1" * 200
    )
    dots = bytes.fromhex("C4010000 41FFFFFF") * 32  # which looks like strings with junk after them
    library.add(File("PIC", SEQUENTIAL, size=512, used=128, is_picture=True), dots)
    save_as(tmp_path / "old.imd", library.floppy)
    return tmp_path / "old.imd"


def test_several_files_and_a_folder_go_in(disk, empty):
    write({"a.bas": "10 END", "b.txt": "text", "f/c.csv": "1", "f/package/d.bas": "10 END", "f/.hidden": ""})
    disk("put", empty, "a.bas", "b.txt", "f")
    assert names_on(empty) == ["*D", "A", "B", "C"]


def test_a_folder_may_hold_the_image_itself(disk, empty):
    write({"a.bas": "10 END"})
    disk("put", empty, ".")
    assert names_on(empty) == ["A"]


@pytest.mark.parametrize("platform", sorted({sys.platform, "win32"}))
def test_a_name_stays_a_name_whatever_the_host_has(disk, empty, monkeypatch, platform):
    write({"a.bas": "10 END", "sisma/x.bas": "10 END"})
    disk("put", empty, "a.bas", "sisma")
    with monkeypatch.context() as patched:
        patched.setattr(sys, "platform", platform)
        disk("put", empty, "a.bas", "*SISMA")
    assert names_on(empty) == ["*SISMA", "SISMA"]


def test_on_windows_a_pattern_stands_for_the_hosts_files(disk, empty, monkeypatch):
    write({"a.bas": "10 END", "b.bas": "10 END"})
    disk("put", empty, "a.bas", "Z")
    monkeypatch.setattr(sys, "platform", "win32")
    assert "a NAME is for one" in disk("put", empty, "*.bas", "NAME", status=2).stderr
    disk("put", empty, "*.bas")
    assert names_on(empty) == ["Z", "A", "B"]


@pytest.mark.parametrize(
    ("other", "text", "status", "message"),
    [
        ("bad.bas", "10 PRINT (", 1, "bad.bas, line 1"),
        ("hello.bas", "10 END", 1, "add --force to replace it; none of the 2 files has been put"),
        ("huge.json", '{"items": [], "size": 250000}', 1, "huge.json: ERROR 188"),
        ("a.txt", "text", 2, "would both be called A"),
        ("toolong.bas", "10 END", 2, "toolong.bas to a letter"),
        ("read.me", "text", 2, "add --format"),
        ("deeper/x.bas", "10 END", 2, "deeper is a folder"),
    ],
)
def test_one_file_that_cannot_go_in_keeps_all_out(disk, image, other, text, status, message):
    write({"f/a.bas": "10 END", f"f/{other}": text})
    before = image.read_bytes()
    assert message in disk("put", image, "f", status=status).stderr
    assert image.read_bytes() == before


@pytest.mark.parametrize("form", ["json", "csv", "raw"])
def test_a_round_trip_through_a_folder_keeps_all_that_the_headers_say(disk, old, empty, form):
    disk("get", old, "--all", "-o", "out", "--format", form)
    assert disk("put", empty, "out").stderr == ""
    before, after = Library(load(old)), Library(load(empty))
    assert [replace(file, extents=()) for file in after.files()] == [
        replace(file, extents=()) for file in before.files()
    ]
    assert all(after.body(file) == before.read(file.name) for file in after.files())
    assert message_setting(after.read("QUIET")) == 0


def test_an_edited_file_keeps_its_creation_and_secure_and_is_modified_today(disk, old, empty):
    disk("get", old, "HELLO", "-o", "out/")
    disk("get", old, "QUIET", "-o", "out/")
    Path("out/HELLO.bas").write_text("10 REM\n20 END")
    disk("put", empty, "out/HELLO.bas")
    entry = catalogue(disk, empty)["HELLO"]
    assert (entry["created"], entry["modified"], entry["secured"]) == (
        "150377",
        time.strftime("%d%m%y"),
        True,
    )


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "only version 1"),
        ({"files": []}, "is damaged"),
        *(
            ({"files": {"HELLO.bas": each}}, "is damaged")
            for each in ({"size": "1"}, {"created": "€"}, {"used": -1})
        ),
    ],
)
def test_a_manifest_that_cannot_be_trusted_is_refused(disk, old, empty, change, message):
    disk("get", old, "HELLO", "-o", "out/")
    document = json.loads(MANIFEST.read_text())
    if isinstance(change.get("files"), dict):
        change = {"files": {"HELLO.bas": document["files"]["HELLO.bas"] | change["files"]["HELLO.bas"]}}
    MANIFEST.write_text(json.dumps(document | change))
    assert message in disk("put", empty, "out", status=2).stderr


@pytest.mark.parametrize(
    "arguments",
    [
        "get HELLO.bas HELLO -o HELLO.bas --force",
        "get HELLO.bas HELLO -o ./ --force",
        "get HELLO.bas --all --force",
        "convert HELLO.bas ./HELLO.bas --force",
    ],
)
def test_no_output_replaces_the_image(disk, image, arguments):
    image.rename("HELLO.bas")
    before = files_under(".")
    assert "would be overwritten" in disk(*arguments.split(), status=2).stderr
    assert files_under(".") == before
