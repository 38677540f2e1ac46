"""What a file's header says and its contents do not: its dates, SECURE and the like.

A folder that `p6060 disk get` fills has this in a hidden file, by the names of the host's files.
"""

import json
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple, Self

from disks.hostfiles import replace_file
from disks.library.header import DATA_KINDS, PROGRAM, SEQUENTIAL, File
from disks.programs import message_setting
from p6060.formats.exchange.data import MOST_BYTES
from p6060.formats.textfiles import TextFileError, read_text

FILE_NAME = ".p6060-files"
VERSION = 1


class Record(NamedTuple):
    name: str
    type: str
    size: int
    used: int
    created: str
    modified: str
    code: str
    secured_from: int | None
    picture: bool
    messages: int | None  # SAVE's MSG=
    sha256: str  # of the host file, to tell whether it has been edited

    @classmethod
    def of(cls, file: File, body: bytes, digest: str) -> Self:
        messages = message_setting(body) if file.kind == PROGRAM and body else None
        facts = file.name, file.kind, file.size, file.used, file.created, file.modified, file.code
        return cls(*facts, file.secured_from, file.is_picture, messages, digest)

    def restore(self, file: File, is_unedited: bool) -> File:
        """`file` is as it was read from the host, and dated today."""
        file = replace(file, created=self.created, code=self.code)
        if is_unedited:
            file = replace(file, modified=self.modified)
        if file.kind == self.type and file.kind in (PROGRAM, *DATA_KINDS):
            file = replace(file, secured_from=self.secured_from)
        if is_unedited and self.picture and file.kind == SEQUENTIAL:
            file = replace(file, is_picture=True, used=min(self.used, file.size))
        return file


def digest_of(contents: bytes) -> str:
    return sha256(contents).hexdigest()


def read(folder: Path) -> dict[str, Record]:
    """In the order of the catalogue. Empty if the folder has no manifest."""
    path = folder / FILE_NAME
    if not path.is_file():
        return {}
    try:
        document = json.loads(read_text(path))
        if document["version"] != VERSION:
            raise TextFileError(f"{path}: this p6060 reads only version {VERSION} of the format")
        return {name: _checked(Record(**values)) for name, values in document["files"].items()}
    except TextFileError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        advice = "delete it to go on without the files' dates and SECURE"
        raise TextFileError(f"{path} is damaged: {advice}") from None


def write(folder: Path, records: dict[str, Record]) -> None:
    document = {"version": VERSION, "files": {name: record._asdict() for name, record in records.items()}}
    replace_file(folder / FILE_NAME, json.dumps(document, indent=1).encode() + b"\n")


def _checked(record: Record) -> Record:
    if not all(map(isinstance, record, Record.__annotations__.values())):
        raise TypeError
    is_possible = (
        len(record.type) == 1
        and max(record.name + record.type + record.created + record.modified + record.code) <= "\xff"
        and all(0 <= size <= MOST_BYTES for size in (record.size, record.used))
        and 0 <= (record.secured_from or 0) <= 0xFFFF
        and record.messages in (None, 0, 1)
    )
    if not is_possible:
        raise ValueError
    return record
