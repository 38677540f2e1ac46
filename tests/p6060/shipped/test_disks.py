import shutil
from pathlib import Path

import pytest

import basic
from disks.library.files import Library
from p6060 import Machine
from p6060.shipped import disks as shipped
from sisma_basic.programs import catalogue

OLIVETTIS_LIBRARY = 70_000  # bytes


@pytest.fixture
def demos(tmp_path, monkeypatch):
    """A folder whose listings are all that is shipped, with a cache of its own."""
    monkeypatch.setenv("P6060_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(shipped, "DEMOS_FOLDER", tmp_path)
    monkeypatch.setattr(catalogue, "PROGRAMS", {})
    yield tmp_path
    shipped.fingerprint.cache_clear()


def fingerprint_now():
    shipped.fingerprint.cache_clear()
    return shipped.fingerprint()


def test_the_disks_hold_every_program_and_data_file():
    programs = {file.name for file in Library(shipped.system_disk()).files()}
    assert programs == {*catalogue.PROGRAMS, *shipped.demonstrations()}
    assert [file.name for file in Library(shipped.user_disk()).files()] == ["SISMA", "SYSPLO"]


def test_the_system_disk_leaves_room_for_the_user():
    assert Library(shipped.system_disk()).free_bytes > 20_000


@pytest.mark.parametrize("name", catalogue.ENTRY_POINTS)
def test_a_program_with_all_its_parts_fits_a_further_disk(name):
    library = Library(shipped.system_disk())
    assert sum(128 * len(library.file(part).sectors) for part in shipped.parts_of(name)) < OLIVETTIS_LIBRARY


def test_the_disks_follow_a_change_in_a_listing(demos):
    for remark in ("FIRST", "OTHER"):
        (demos / "A.bas").write_text(f"10 REM {remark}\n20 END\n")
        fingerprint_now()
        assert remark.encode() in Library(shipped.system_disk()).read("+A")


def test_the_fingerprint_sees_code_in_subfolders_wherever_it_is_installed(demos, monkeypatch):
    installed = fingerprint_now()
    copy = shutil.copytree(basic.__path__[0], demos / "basic", ignore=shutil.ignore_patterns("__pycache__"))
    monkeypatch.setattr(basic, "__path__", [str(copy)])
    assert fingerprint_now() == installed
    Path(copy, "syntax", "parser.py").write_text("")
    assert fingerprint_now() != installed


def test_a_companion_is_stored_with_its_first_remark_alone():
    with Machine() as machine:
        remarks = [line for line in machine.run("OLD *POR", "LIST").splitlines() if line[4:8] == " REM"]
        assert [line[:14] for line in remarks] == ["0010 REM *POR:"]
        assert machine.run("OLD *SISMA", "LIST").count(" REM ") > 10
