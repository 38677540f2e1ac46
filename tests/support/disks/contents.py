"""What is on a disk, or in a folder."""

import json
from pathlib import Path

from disks.images import load
from disks.library.files import Library


def catalogue(disk, image):
    return {entry["name"]: entry for entry in json.loads(disk("ls", "--json", image).stdout)}


def names_on(image):
    return [file.name for file in Library(load(Path(image))).files()]


def files_under(folder):
    """The contents of all but the hidden ones."""
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in Path(folder).rglob("[!.]*")
        if path.is_file()
    }
