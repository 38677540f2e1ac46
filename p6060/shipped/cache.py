"""Keeps what takes a while to make: the shipped disks, and machines that have booted.

A file is the line `MAGIC`, then, compressed by zlib, a line of JSON and the bytes of its parts. Its name is a
digest of all that it depends on. One that is missing, damaged or of another version is made again, and a
cache that cannot be written is done without.
"""

import json
import os
import zlib
from contextlib import suppress
from hashlib import sha256
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any, NamedTuple

from disks.hostfiles import replace_file

MAGIC = b"P6060 cache, version 1\n"
FILES_KEPT = 32
_SUFFIX = ".p6060-cache"
_SIZE_LIMIT = 4 * 2**20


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
        with path.open("rb") as file:
            if file.read(len(MAGIC)) != MAGIC:
                return None
            unpacker = zlib.decompressobj()
            head, _, body = unpacker.decompress(file.read(_SIZE_LIMIT), _SIZE_LIMIT).partition(b"\n")
        header = json.loads(head)
        if not unpacker.eof or header["name"] != name:  # zlib checks the contents when it reaches their end
            return None
        ends = accumulate(header["sizes"], initial=0)
        entry = Entry(header["values"], [body[start:end] for start, end in pairwise(ends)])
    except (OSError, zlib.error, ValueError, KeyError, TypeError):
        return None
    with suppress(OSError):
        os.utime(path)
    return entry


def store(name: str, entry: Entry) -> None:
    """The files used least recently make way."""
    header = {"name": name, "values": entry.values, "sizes": [len(part) for part in entry.parts]}
    data = MAGIC + zlib.compress(b"".join([json.dumps(header).encode(), b"\n", *entry.parts]), 1)
    path = folder() / (name + _SUFFIX)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        replace_file(path, data)
        by_use = sorted(path.parent.glob(f"*{_SUFFIX}"), key=lambda file: file.stat().st_mtime)
        for stale in by_use[:-FILES_KEPT]:
            stale.unlink()
