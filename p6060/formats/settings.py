"""What OPTIONS, CONFIGURE, DATE and STKEYS set, and its dataset on our own system disks: JSON, then zeros."""

import json
from dataclasses import asdict, dataclass

from disks.errors import Damage
from disks.floppy import Floppy
from disks.library.blank import SETTINGS
from disks.library.header import NO_DATE
from disks.library.labels import datasets, read_dataset, write_dataset

KEY_COUNT = 16
CAPACITY = 238  # characters, for all the function keys together

VERSION = 1
OPTIONS = ("STR", "MAT", "PLO")
MEMORY_LIMITS = range(1, 49)  # what CONFIGURE accepts, in K


@dataclass(frozen=True)
class Settings:
    options: tuple[str, ...] = ("STR", "MAT")
    memory_limit: int | None = None  # K
    date: str = NO_DATE
    keys: tuple[str, ...] = ("",) * KEY_COUNT


def read_settings(floppy: Floppy | None) -> Settings:
    """A disk without the dataset, such as Olivetti's, has all the options; an unreadable one the defaults."""
    try:
        stored = read_dataset(floppy, SETTINGS) if floppy else None
        return Settings(OPTIONS) if stored is None else _decode(stored)
    except (Damage, ValueError, TypeError, KeyError, RecursionError):
        return Settings()


def write_settings(floppy: Floppy, settings: Settings) -> None:
    """Does nothing to a disk that is write-protected or has no dataset for them."""
    if not floppy.protection and any(dataset.name == SETTINGS for dataset in datasets(floppy)):
        write_dataset(floppy, SETTINGS, json.dumps({"version": VERSION, **asdict(settings)}).encode())


def _decode(stored: bytes) -> Settings:
    fields = json.loads(stored.rstrip(b"\0"))
    limit, date, keys = fields["memory_limit"], fields["date"], tuple(fields["keys"])
    if not (
        fields["version"] == VERSION
        and (limit is None or (type(limit) is int and limit in MEMORY_LIMITS))
        and len(keys) == KEY_COUNT
        and len("".join(keys).encode("latin-1")) <= CAPACITY
        and len(str.encode(date, "latin-1")) == len(NO_DATE)
    ):
        raise ValueError("not settings of this version")
    return Settings(tuple(option for option in OPTIONS if option in fields["options"]), limit, date, keys)
