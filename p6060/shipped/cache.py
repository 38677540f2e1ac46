"""Keeps what takes a while to make: the shipped disks, machines that have booted, and translated microcode.

A file is the line `MAGIC` and a SHA-256 of the rest, which is, compressed by zlib, a line of JSON and the
bytes of its parts. Its name is a digest of all that it depends on. One that is missing, damaged or of another
version is made again, and a cache that cannot be written is done without. Since a file may hold code, only
its owner can read or write it, and one that somebody else could have written is not believed.
"""

import json
import os
import sys
import zlib
from contextlib import suppress
from hashlib import sha256
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any, NamedTuple

MAGIC = b"P6060 cache, version 2\n"
FILES_KEPT = 32
BYTES_KEPT = 64 * 2**20
LARGEST_ENTRY = 16 * 2**20  # uncompressed
_SUFFIX = ".p6060-cache"
_DIGEST_SIZE = 32


class Entry(NamedTuple):
    values: dict[str, Any]
    parts: list[bytes]


def folder() -> Path:
    """It may not exist yet, and may not be writable."""
    if chosen := os.environ.get("P6060_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("p6060", appauthor=False)


def key(*dependencies: object) -> str:
    return sha256(repr((MAGIC, dependencies)).encode()).hexdigest()[:32]


def load(name: str) -> Entry | None:
    path = folder() / (name + _SUFFIX)
    try:
        if not path.is_file():  # opening a pipe would wait for ever
            return None
        with path.open("rb") as file:
            if not _is_private(os.fstat(file.fileno())) or file.read(len(MAGIC)) != MAGIC:
                return None
            digest, packed = file.read(_DIGEST_SIZE), file.read(LARGEST_ENTRY)
        unpacker = zlib.decompressobj()
        data = unpacker.decompress(packed, LARGEST_ENTRY) if sha256(packed).digest() == digest else b""
        start = data.index(b"\n") + 1
        header = json.loads(data[:start])
        if not unpacker.eof or header["name"] != name:
            return None
        ends = accumulate(header["sizes"], initial=start)
        entry = Entry(header["values"], [data[start:end] for start, end in pairwise(ends)])
    except (OSError, zlib.error, ValueError, KeyError, TypeError):
        return None
    with suppress(OSError):
        os.utime(path)
    return entry


def _is_private(status: os.stat_result) -> bool:
    """Windows keeps a user's cache folder private by other means, and a browser has only one user."""
    if sys.platform == "win32" or sys.platform == "emscripten":
        return True
    return status.st_uid == os.geteuid() and not status.st_mode & 0o022


def store(name: str, entry: Entry, *, is_compact: bool = False) -> None:
    """The files used least recently make way. Parts that are compact already are not squeezed again."""
    from tempfile import mkstemp

    header = {"name": name, "values": entry.values, "sizes": [len(part) for part in entry.parts]}
    packed = zlib.compress(b"".join([json.dumps(header).encode(), b"\n", *entry.parts]), not is_compact)
    path = folder() / (name + _SUFFIX)
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        # What a killed writer leaves has the suffix too, and so makes way in its turn.
        descriptor, temporary = mkstemp(_SUFFIX, dir=path.parent)
        try:
            with os.fdopen(descriptor, "wb") as file:
                file.write(MAGIC + sha256(packed).digest() + packed)
            Path(temporary).replace(path)
        finally:
            Path(temporary).unlink(missing_ok=True)
        _trim(path.parent)


def _trim(cache_folder: Path) -> None:
    files = sorted(
        ((file.stat(), file) for file in cache_folder.glob(f"*{_SUFFIX}")), key=lambda each: -each[0].st_mtime
    )
    totals = accumulate(status.st_size for status, _ in files)
    for count, ((_, file), total) in enumerate(zip(files, totals, strict=True), 1):
        if count > FILES_KEPT or total > BYTES_KEPT:
            file.unlink()
