"""One writer at a time for an image.

The lock is on an empty file beside the image, since saving puts a new file in the image's place. The system
frees it when its holder dies. Whether the file stays is filelock's business: deleting it could let two
processes hold the lock.
"""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from disks.errors import ImageError

_PAUSE = 0.02  # seconds between tries
_READABLE_BY_ALL = 0o644


@contextmanager
def locked(image: Path, wait: float) -> Iterator[None]:
    """Wait so many seconds for it. The image need not exist yet."""
    path = image.with_name(f".{image.name}.lock")
    with ExitStack() as held:
        try:
            _take(path, wait, held)
        except TimeoutError:
            raise ImageError(
                "the image is locked: another p6060, or the other drive, has it in use"
            ) from None
        except OSError as error:
            raise ImageError(f"its lock, {path}, cannot be taken: {error.strerror}") from error
        yield


def _take(path: Path, wait: float, held: ExitStack) -> None:
    if sys.platform != "win32" and path.exists() and not os.access(path, os.W_OK):
        if os.access(path, os.R_OK):
            _take_anothers(path, wait, held)
            return
        path.unlink()  # if it is held after all, each writer still sees the other's save, and keeps off

    import filelock

    lock = filelock.FileLock(path, mode=_READABLE_BY_ALL, thread_local=False)
    lock.acquire(timeout=wait, poll_interval=_PAUSE)
    held.callback(lock.release)


def _take_anothers(path: Path, wait: float, held: ExitStack) -> None:
    """filelock opens its file for writing, which another user's forbids. The lock needs only reading."""
    assert sys.platform != "win32"
    import fcntl

    file, deadline = held.enter_context(path.open("rb")), time.monotonic() + wait
    while True:
        try:
            return fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            if time.monotonic() >= deadline:
                raise TimeoutError from None
            time.sleep(_PAUSE)
