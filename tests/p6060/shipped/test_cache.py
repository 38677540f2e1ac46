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
