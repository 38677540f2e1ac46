from pathlib import Path

import pytest

from disks.library.files import Library
from p6060.shipped import cache
from p6060.shipped import disks as shipped
from sisma_basic.programs import catalogue

ENTRY = cache.Entry({"answer": 42}, [b"one\n", b"", b"three"])


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("P6060_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def new_process(folder):
    """Call it to forget what this process remembers of the shipped disks."""

    def forget():
        shipped.fingerprint.cache_clear()
        shipped._both_disks.cache_clear()

    forget()
    yield forget
    forget()


def test_an_entry_comes_back_under_its_own_name_only(folder):
    cache.store("a", ENTRY)
    (file,) = folder.iterdir()
    assert (cache.load("a"), cache.load("b")) == (ENTRY, None)
    file.rename(file.with_stem("b"))
    assert cache.load("b") is None


def test_damage_anywhere_never_gives_a_wrong_entry(folder):
    cache.store("a", ENTRY)
    (file,) = folder.iterdir()
    data = file.read_bytes()
    for index in range(len(data)):
        file.write_bytes(data[:index])
        assert cache.load("a") is None
        file.write_bytes(data[:index] + bytes([data[index] ^ 1]) + data[index + 1 :])
        assert cache.load("a") in (None, ENTRY)  # zlib has a few bits that mean nothing


def test_a_cache_that_cannot_be_written_is_done_without(folder):
    folder.write_text("a file is in the way")
    cache.store("a", ENTRY)
    assert cache.load("a") is None


def test_the_cache_is_bounded_and_leaves_other_files_alone(folder, monkeypatch):
    monkeypatch.setattr(cache, "FILES_KEPT", 3)
    folder.mkdir()
    (folder / "other.cache").touch()
    for name in "abcde":
        cache.store(name, ENTRY)
    assert len(list(folder.iterdir())) == 4
    assert (folder / "other.cache").exists()


def test_the_shipped_disks_hold_every_program_and_data_file():
    assert {file.name for file in Library(shipped.system_disk()).files()} == {
        *catalogue.PROGRAMS,
        *shipped.demonstrations(),
    }
    assert [file.name for file in Library(shipped.user_disk()).files()] == [
        file.name for file in catalogue.DATA_FILES
    ]


def test_the_disks_are_built_once_and_again_when_a_listing_changes(new_process, monkeypatch):
    listing, builds, programs = Path("a.bas"), [], shipped.programs
    monkeypatch.setattr(shipped, "_listings", lambda: {"+A": (listing,)})
    monkeypatch.setattr(shipped, "programs", lambda: builds.append(1) or programs())
    for remark, expected_builds in (("FIRST", 1), ("FIRST", 1), ("OTHER", 2)):
        listing.write_text(f"10 REM {remark}\n20 END\n")
        new_process()
        assert remark.encode() in Library(shipped.system_disk()).read("+A")
        assert len(builds) == expected_builds
