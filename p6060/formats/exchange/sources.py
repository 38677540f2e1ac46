"""The host's files that are to go onto a floppy: which they are, and what each becomes there."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from disks.library.header import File
from p6060.formats.exchange import manifest
from p6060.formats.exchange.conversion import import_file
from p6060.formats.exchange.manifest import Record
from p6060.formats.exchange.names import LIBRARIES, machine_name
from p6060.formats.exchange.reading import Reading
from p6060.formats.textfiles import LARGEST_FILE, TextFileError

_SIGNS = {folder: sign for sign, folder in LIBRARIES.items() if sign}
_SYSTEMS_FILES = ("thumbs.db", "desktop.ini")


class Source(NamedTuple):
    path: Path
    name: str  # on the floppy; it may not be a valid one
    record: Record | None  # if `p6060 disk get` wrote the file

    def read(self, form: str, kind: str | None, size: int | None, reading: Reading) -> tuple[File, bytes]:
        """The file, with today's date unless its record has another, and its body."""
        record, today = self.record, time.strftime("%d%m%y")
        if record and form == "raw" and kind == record.type:
            size = size or max(record.size, self.path.stat().st_size)
        is_unedited = bool(record and record.sha256 == _digest(self.path))
        if is_unedited and reading.numbered is None:
            reading = reading._replace(numbered=True)
        file, body = import_file(self.path, form, kind, size, reading, record.messages if record else None)
        file = replace(file, name=self.name, created=today, modified=today)
        return record.restore(file, is_unedited) if record else file, body


def sources(paths: Iterable[Path], image: Path) -> Iterator[Source]:
    """Each file, and all in each folder but the `image` that they go to."""
    for path in paths:
        if not path.is_dir():
            yield Source(path, machine_name(path), manifest.read(path.parent).get(path.name))
        elif found := list(_in_folder(path, image)):
            yield from found
        else:
            raise TextFileError(f"the folder {path} has no file to put")


def _in_folder(folder: Path, image: Path) -> Iterator[Source]:
    """The folders `package` and `common` stand for those libraries. Files keep their catalogue's order."""
    records, sign = manifest.read(folder), _SIGNS.get(folder.name.lower(), "")
    places = {name: place for place, name in enumerate(records)}
    for path in sorted(folder.iterdir(), key=lambda path: (places.get(path.name, len(places)), path.name)):
        if path.name.startswith(".") or path.name.lower() in _SYSTEMS_FILES or path.samefile(image):
            continue
        if not path.is_dir():
            record = records.get(path.name)
            yield Source(path, record.name if record else sign + machine_name(path), record)
        elif path.name.lower() in _SIGNS and not sign:
            yield from _in_folder(path, image)
        else:
            raise TextFileError(f"{path} is a folder, and a floppy has none but package and common")


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return manifest.digest_of(file.read(LARGEST_FILE + 1))
