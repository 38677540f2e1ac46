import os
import sys

import pytest

from p6060.shipped import cache

ENTRY = cache.Entry({"answer": 42}, [b"one\n", b"", b"three"])


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("P6060_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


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
        assert cache.load("a") is None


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


def test_the_cache_is_bounded_in_bytes_too(folder, monkeypatch):
    monkeypatch.setattr(cache, "BYTES_KEPT", 25_000)
    for name in "abcde":
        cache.store(name, cache.Entry({}, [os.urandom(10_000)]))
    assert len(list(folder.iterdir())) == 2


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no modes")
def test_the_cache_is_private_and_a_file_that_others_could_have_written_is_not_believed(folder, monkeypatch):
    cache.store("a", ENTRY)
    (file,) = folder.iterdir()
    assert (folder.stat().st_mode & 0o777, file.stat().st_mode & 0o777) == (0o700, 0o600)
    file.chmod(0o620)
    assert cache.load("a") is None
    file.chmod(0o644)
    assert cache.load("a") == ENTRY
    monkeypatch.setattr(os, "geteuid", lambda: file.stat().st_uid + 1)
    assert cache.load("a") is None
