"""Keeping a capture as it came, before the first write to it.

Even a RUN writes over free sectors, where the remains of old programs lie. A hidden file beside the image
records the states that we gave it, so that they are not kept in their turn, while a new capture is.
"""

import json
import os
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from disks.containers import Container, imagedisk, pack, unpack
from disks.errors import ImageError
from disks.hostfiles import create_file, numbered_names, remove_leftovers, replace_file
from disks.library.blank import has_our_labels

_VERSION = 1


def is_a_capture(data: bytes) -> bool:
    """Whether these bytes are an image, and not one that began as an empty disk of ours."""
    try:
        container, floppy = Container.of(data), unpack(data)
    except ImageError:
        return False
    if floppy.protection or floppy.faults() or not has_our_labels(floppy):
        return True
    if container is Container.IMAGEDISK:
        return floppy.comment.partition(b"\n")[2] != imagedisk.OUR_COMMENT
    return pack(floppy, container) != data


def keep(image: Path, present: bytes, following: bytes) -> Path | None:
    """To be called, with its lock, before a capture is replaced. Gives the copy, if it has now made one."""
    record = image.with_name(f".{image.name}.saved")
    is_ours = _digest(present) in _recorded(record)
    kept = None if is_ours else _copy(image, present)
    # A crash may come before the image is replaced, so a state of ours stays on record until the next.
    states = {"version": _VERSION, "sha256": [_digest(following), *[_digest(present)] * is_ours]}
    remove_leftovers(record)
    replace_file(record, json.dumps(states).encode())
    return kept


def _copy(image: Path, data: bytes) -> Path | None:
    for path in numbered_names(image, "first"):
        if not os.path.lexists(path):
            break
        if path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data:
            return None
    remove_leftovers(path)
    create_file(path, data)
    with suppress(OSError):  # a memory stick has no modes
        status = image.stat()
        os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
        path.chmod(status.st_mode & 0o444)
    return path


def _recorded(record: Path) -> list[str]:
    try:
        states = json.loads(record.read_bytes())
        return list(states["sha256"]) if states["version"] == _VERSION else []
    except (OSError, ValueError, KeyError, TypeError):
        return []


def _digest(data: bytes) -> str:
    return sha256(data).hexdigest()
