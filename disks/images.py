"""Image files on the host: loading, locking and saving. Every failure is an `ImageError` naming the file.

A note is a sentence for the user, which begins with the file's name.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Self

from disks.containers import SIZE_LIMIT, Container, pack, unpack
from disks.errors import ImageError
from disks.floppy import Floppy
from disks.hostfiles import create_file, is_writable, numbered_names, remove_leftovers, replace_file
from disks.library.damage import condition
from disks.locks import locked

LOCK_WAIT = 2.0  # seconds: enough for another short command to finish


class _Displaced(Exception):
    """The file is no longer ours to replace. The message says what happened to it."""


class ImageFile:
    """An image in use. Unless its floppy is write-protected, other writers are locked out until `close`.

    If there is no such file, `new` gives the floppy to make it from. `notes` gathers what the user must be
    told: of the image when it is opened, and of any save that did more than replace it.
    """

    container: Container
    floppy: Floppy
    _data: bytes  # the file as it was last read or written

    def __init__(self, path: Path, read_only: bool = False, new: Callable[[], Floppy] | None = None) -> None:
        self.path = path
        self.notes: list[str] = []
        self._target = Path(os.path.realpath(path))  # holds even if the working folder changes
        self._is_a_capture: bool | None = None  # until the first save
        if new and not read_only and not path.exists():
            with suppress(FileExistsError):  # another process was quicker
                save_as(path, new(), replace=False)
                self.notes.append(f"{path} did not exist, and has been created")
        with _naming(path), ExitStack() as lock:
            self._take(_read(path), read_only)
            if not self.floppy.protection:
                lock.enter_context(locked(self._target, LOCK_WAIT))
                remove_leftovers(self._target)
                if (latest := _read(path)) != self._data:  # the last holder of the lock wrote meanwhile
                    self._take(latest, read_only)
            self.notes += notes_on(path, self.floppy)
            self._lock = lock.pop_all()

    def save(self) -> None:
        """Replace the file if the floppy has changed. After a failure it is whole, and one may try again.

        A file that another program has changed is left alone, and `path` becomes that of a new one.
        """
        if not self.floppy.changed or self.floppy.protection:
            return
        with _naming(self.path, "cannot be saved: "):
            data = pack(self.floppy, self.container)
            try:
                self._require_untouched()
                if self._is_a_capture is None:
                    self._is_a_capture = _is_a_capture(self._data)
                if self._is_a_capture:
                    self.notes += _keep_first_state(self.path, self._data, data, self._target)
                replace_file(self._target, data, last_check=self._require_untouched)
            except _Displaced as event:
                self._save_elsewhere(data, str(event))
        self._data, self.floppy.changed = data, False

    def close(self) -> None:
        """Give up the lock, without saving."""
        self._lock.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _take(self, data: bytes, read_only: bool) -> None:
        self._data = data
        self.container, self.floppy = Container.of(data, self.path), unpack(data)
        if not self.floppy.protection:
            self.floppy.protection = "it was opened read-only" if read_only else _obstacle(self._target)

    def _require_untouched(self) -> None:
        if not os.path.lexists(self._target):
            self._target.parent.stat()  # a whole folder that has gone, as on a memory stick, may come back
            raise _Displaced("was moved or deleted while it was in use")
        if not self._target.is_file() or _read(self._target) != self._data:
            raise _Displaced("was changed by another program while it was in use, and is left as it is")
        if _obstacle(self._target):
            raise _Displaced("was made read-only while it was in use, and is left as it is")

    def _save_elsewhere(self, data: bytes, event: str) -> None:
        """Beside the image or, if its folder is now read-only, in the working folder."""
        beside = self._target if is_writable(self._target.parent) else Path.cwd() / self._target.name
        for target in numbered_names(beside, "rescued"):
            if not os.path.lexists(target):
                with suppress(FileExistsError), ExitStack() as lock:
                    lock.enter_context(locked(target, LOCK_WAIT))
                    create_file(target, data)
                    self._lock.close()
                    self._lock = lock.pop_all()
                    break
        path = _as_shown(target, self.path)
        self.notes.append(f"{self.path} {event}; your work is saved as {path}")
        self.path, self._target, self._is_a_capture = path, target, False


def load(path: Path) -> Floppy:
    """A copy in memory, which may be written to without any effect on the file."""
    with _naming(path):
        floppy = unpack(_read(path), path)
    floppy.protection = ""
    return floppy


def notes_on(path: Path, floppy: Floppy) -> list[str]:
    """What is unusual about the image, and any damage with the files that it touches."""
    return [f"{path}: {sentence}" for sentence in floppy.remarks + condition(floppy)]


def save_as(path: Path, floppy: Floppy, replace: bool = True) -> list[str]:
    """Write an image in the format that its extension names, and give the notes.

    A file that is there is a `FileExistsError` or, with `replace`, is replaced unless it is in use.
    """
    with _naming(path, "cannot be written: "):
        data = pack(floppy, Container.for_name(path))
        target = Path(os.path.realpath(path))
        if target.exists() and not target.is_file():
            replace_file(target, data)  # a device or a pipe
            return []
        with suppress(FileExistsError):
            create_file(target, data)
            return []
        if replace:
            if obstacle := _obstacle(target):
                raise ImageError(obstacle)
            with locked(target, LOCK_WAIT):
                present = _read(target)
                notes = _keep_first_state(path, present, data, target) if _is_a_capture(present) else []
                replace_file(target, data)
            return notes
    raise FileExistsError(path)


def _is_a_capture(data: bytes) -> bool:
    from disks import first_state  # only a writer needs it

    return first_state.is_a_capture(data)


def _keep_first_state(path: Path, present: bytes, following: bytes, target: Path) -> list[str]:
    from disks import first_state

    kept = first_state.keep(target, present, following)
    return (
        [f"{path} was not made here, so its first state is kept as {_as_shown(kept, path)}"] if kept else []
    )


def _as_shown(file: Path, image: Path) -> Path:
    """By way of the folder that the user named, if it leads there."""
    short = image.with_name(file.name)
    return short if Path(os.path.realpath(short)) == file else file


def _read(path: Path) -> bytes:
    """Enough to tell that a file is too large, and no more."""
    if path.is_dir():
        raise ImageError("this is a folder, not an image")
    with path.open("rb") as file:
        return file.read(SIZE_LIMIT + 1)


def _obstacle(path: Path) -> str:
    if not path.is_file():
        return "the image is not a regular file"
    if not is_writable(path):
        return "the image file is read-only"
    return "" if is_writable(path.parent) else "the image's folder is read-only"


@contextmanager
def _naming(path: Path, failure: str = "") -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ImageError(f"{path}: {failure}{error.strerror or error}") from error
    except ImageError as error:
        raise ImageError(f"{path}: {failure}{error}") from error.__cause__
