"""The desk's data folder, which is in memory. The worker fills it from the store, and stores its changes."""

import os
from collections.abc import Iterator
from pathlib import Path

_Stamp = tuple[int, int, int]


class StoredFolder:
    def __init__(self, path: Path) -> None:
        path.mkdir(parents=True, exist_ok=True)
        self.path = path
        self._stored: dict[str, _Stamp] = {}

    def restore(self, name: str, content: bytes) -> None:
        file = self.path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)
        self._stored[name] = _stamp(file.stat())

    def changes(self) -> list[tuple[str, bytes | None]]:
        """The files written since the last call, and with None those that have gone."""
        before, self._stored = self._stored, dict(_stamps(str(self.path)))
        if before == self._stored:
            return []
        written = (name for name, stamp in self._stored.items() if before.get(name) != stamp)
        gone = before.keys() - self._stored.keys()
        return [
            *((name, (self.path / name).read_bytes()) for name in written),
            *((name, None) for name in gone),
        ]


def _stamps(folder: str, prefix: str = "") -> Iterator[tuple[str, _Stamp]]:
    """Locks and half-written files begin with a dot, and are left out."""
    for entry in os.scandir(folder):
        if entry.name.startswith("."):
            continue
        if entry.is_dir():
            yield from _stamps(entry.path, f"{prefix}{entry.name}/")
        else:
            yield prefix + entry.name, _stamp(entry.stat())


def _stamp(status: os.stat_result) -> _Stamp:
    return status.st_ino, status.st_mtime_ns, status.st_size
