"""An output that is written as a run goes, without costing the user the earlier file of that name."""

import errno
import io
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from disks.hostfiles import is_writable, numbered_names

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer


class GrowingFile(io.RawIOBase):
    """At the first write an earlier `a.txt` becomes `a.earlier.txt`, until this one is closed whole.

    It comes back if a write fails, and stays as it is if nothing is written. Every `OSError` names the path.
    """

    def __init__(self, path: Path) -> None:
        """A path that cannot be written is known at once, before any work is done."""
        self._path = path
        self._target = Path(os.path.realpath(path))
        self._file: io.FileIO | None = None
        self._earlier: Path | None = None
        self._failed = True  # until the path has passed its test
        require_writable(path)
        self._failed = False

    def writable(self) -> bool:
        return True

    def write(self, data: "ReadableBuffer") -> int:
        rest = whole = memoryview(data)
        with self._undoing():
            while rest and not self._failed:
                self._file = self._file or self._start()
                rest = rest[self._file.write(rest) :]
        return len(whole)

    def close(self) -> None:
        if self.closed or self._failed:
            return super().close()
        super().close()
        with self._undoing():
            if self._file is None and not self._path.exists():
                self._file = self._start()
            if self._file and self._earlier:
                os.fsync(self._file.fileno())
            if self._file:
                self._file.close()
        if self._earlier:
            with suppress(OSError):  # both are whole, so nothing is lost
                self._earlier.unlink()
        return None

    def _start(self) -> io.FileIO:
        if self._target.is_file():
            earlier = next(
                name for name in numbered_names(self._target, "earlier") if not os.path.lexists(name)
            )
            self._earlier = self._target.rename(earlier)
        file = io.FileIO(self._path, "w")
        if self._earlier:
            with suppress(OSError):  # memory sticks have no modes
                self._target.chmod(self._earlier.stat().st_mode & 0o777)
        return file

    @contextmanager
    def _undoing(self) -> Iterator[None]:
        try:
            with naming_errors(self._path):
                yield
        except OSError:
            self._failed = True
            with suppress(OSError):
                if self._file:
                    self._file.close()
            with suppress(OSError):
                if self._earlier:
                    self._earlier.replace(self._target)
            raise


def require_writable(path: Path) -> None:
    """Raises `OSError` unless a file can take the place of `path`. Changes nothing."""
    with naming_errors(path):
        if path.is_dir():
            raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
        if path.exists() and not is_writable(path):
            raise OSError(errno.EACCES, os.strerror(errno.EACCES))
        if path.is_file() or not path.exists():
            trial = Path(os.path.realpath(path)).with_name(f".p6060-{os.urandom(4).hex()}")
            trial.touch(exist_ok=False)
            trial.unlink()


@contextmanager
def naming_errors(path: Path) -> Iterator[None]:
    """A failed write does not say which file it was, and a temporary one is not the user's."""
    try:
        yield
    except OSError as error:
        error.filename = str(path)
        del error.filename2
        raise
