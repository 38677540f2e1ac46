"""Writing a file of the host's so that a crash or a full disk leaves either the old one or the new."""

import errno
import os
import stat
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO

_TEMPORARY = ".p6060-tmp"


def replace_file(path: Path, data: bytes, last_check: Callable[[], None] | None = None) -> None:
    """Write `data` as `path`, through a symbolic link if it is one, keeping its permissions and owner."""
    with replacing(path, last_check) as file:
        file.write(data)


@contextmanager
def replacing(path: Path, last_check: Callable[[], None] | None = None) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` if the block ends well, and `last_check` then raises nothing."""
    if path.exists() and not path.is_file():
        with path.open("wb") as device:  # or a pipe, which must stay what it is
            yield device
        return

    def put_in_place(temporary: Path, target: Path) -> None:
        if last_check:
            last_check()
        _rename(temporary, target)

    with _writing(Path(os.path.realpath(path)), put_in_place) as file:
        yield file


def create_file(path: Path, data: bytes) -> None:
    """The file appears whole. `FileExistsError` if the name is taken, even by a process that races us."""
    _require_absent(path)
    with _writing(path, _link) as file:
        file.write(data)


def numbered_names(path: Path, word: str) -> Iterator[Path]:
    """`a.word.imd`, `a.word-2.imd` and so on, for `a.imd`."""
    return (path.with_name(f"{path.stem}.{word}{f'-{n}' * (n > 1)}{path.suffix}") for n in count(1))


def remove_leftovers(path: Path) -> None:
    """Delete what killed writers of `path` left behind. The caller must hold its lock."""
    with suppress(OSError):
        for other in path.parent.glob(f".*{_TEMPORARY}"):
            if other.stem.rpartition(".")[0] == f".{path.name}":
                other.unlink()


def is_writable(path: Path) -> bool:
    """The mode counts as well, since the superuser may write to anything.

    On Windows a folder's read-only mark forbids nothing: Documents has it, to show that it has its own icon.
    """
    if sys.platform == "win32" and path.is_dir():
        return True
    return os.access(path, os.W_OK) and bool(path.stat().st_mode & 0o222)


@contextmanager
def _writing(path: Path, put_in_place: Callable[[Path, Path], None]) -> Iterator[BinaryIO]:
    temporary = path.with_name(f".{path.name}.{os.urandom(4).hex()}{_TEMPORARY}")
    try:
        with temporary.open("xb") as file:
            _copy_permissions(path, temporary)
            yield file
            file.flush()
            _sync(file.fileno())
        put_in_place(temporary, path)
    finally:
        with suppress(OSError):
            temporary.unlink()
    _sync_folder(path.parent)


def _link(source: Path, target: Path) -> None:
    """Unlike renaming, linking refuses a name that is taken. Memory sticks and browsers have no links."""
    try:
        os.link(source, target)
    except (OSError, AttributeError):
        _require_absent(target)
        source.rename(target)


def _require_absent(path: Path) -> None:
    if os.path.lexists(path):
        raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST), str(path))


def _copy_permissions(source: Path, target: Path) -> None:
    # There may be no old file, and memory sticks have neither owners nor modes.
    with suppress(OSError):
        status = source.stat()
        target.chmod(stat.S_IMODE(status.st_mode))
        if sys.platform != "win32":
            os.chown(target, -1, status.st_gid)
            os.chown(target, status.st_uid, -1)


def _rename(source: Path, target: Path) -> None:
    """Windows refuses while a reader, such as a virus scanner, has the target open: wait a little for it."""
    for pause in (0.01, 0.05, 0.2, 0.5) if sys.platform == "win32" else ():
        try:
            source.replace(target)
        except PermissionError:
            time.sleep(pause)
        else:
            return
    source.replace(target)


def _sync(descriptor: int) -> None:
    """On macOS, `fsync` stops at the drive's cache, which may reorder the data and the renaming."""
    os.fsync(descriptor)
    if sys.platform == "darwin":
        import fcntl

        with suppress(OSError):  # not all file systems can
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)


def _sync_folder(folder: Path) -> None:
    """Make the new name survive a power cut. Windows and some file systems cannot."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
