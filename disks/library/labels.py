"""Track 0: the volume's name, and the labels that divide the disk into datasets."""

import re
from typing import NamedTuple

from basic.errors import BasicError, Error
from disks.floppy import SECTOR_SIZE, SECTORS_PER_TRACK, Floppy

VOLUME_SECTOR = 6
LABEL_SECTORS = range(7, SECTORS_PER_TRACK)
LIBRARY_LABEL_SECTOR = 11
USER_DISK, SYSTEM_DISK = "V", "S"  # a library's `use`


class Dataset(NamedTuple):
    name: str
    sectors: range  # empty if the label gives no proper end
    use: str = " "


def volume(floppy: Floppy) -> str | None:
    label = _text(floppy, VOLUME_SECTOR)
    return label[4:10].rstrip() if label.startswith("VOL1") else None


def datasets(floppy: Floppy) -> list[Dataset]:
    return [dataset for number in LABEL_SECTORS if (dataset := dataset_at(floppy, number))]


def dataset_at(floppy: Floppy, label_sector: int) -> Dataset | None:
    label = _text(floppy, label_sector)
    first, last = _linear(label[0x1C:0x21]), _linear(label[0x22:0x27])
    if not label.startswith("HDR1") or first is None:
        return None
    return Dataset(label[5:13].strip(), range(first, first if last is None else last + 1), label[0x0D])


def write_volume(floppy: Floppy, name: str) -> None:
    _write(floppy, VOLUME_SECTOR, f"VOL1{name}".ljust(0x4F) + "W")


def write_label(floppy: Floppy, label_sector: int, dataset: Dataset) -> None:
    first, last = _address(dataset.sectors[0]), _address(dataset.sectors[-1])
    label = f"HDR1 {dataset.name:8}{dataset.use:9}00128 {first} {last}   P"
    _write(floppy, label_sector, label.ljust(0x4A) + last)


def read_dataset(floppy: Floppy, name: str) -> bytes | None:
    """All of a dataset's sectors, or None if the disk has none of that name."""
    dataset = _named(floppy, name)
    return floppy.read_all(dataset.sectors) if dataset else None


def write_dataset(floppy: Floppy, name: str, data: bytes) -> None:
    """Fill a dataset with `data`, then zeros."""
    dataset = _named(floppy, name)
    if not dataset:
        raise BasicError(Error.NOT_FOUND, f"the disk has no dataset {name}")
    if len(data) > len(dataset.sectors) * SECTOR_SIZE:
        raise BasicError(Error.DISK_FULL, f"the dataset {name} is full")
    with floppy.transaction():
        floppy.write_all(dataset.sectors, data)


def _named(floppy: Floppy, name: str) -> Dataset | None:
    return next((dataset for dataset in datasets(floppy) if dataset.name == name), None)


def _text(floppy: Floppy, number: int) -> str:
    return "" if floppy.fault(number) else floppy.read(number).decode("latin-1")


def _write(floppy: Floppy, number: int, text: str) -> None:
    """Factory-fresh disks have deleted-data marks on their unused labels, so the mark is set too."""
    if (sector := floppy.sector(number)) is not None:
        floppy.store(sector, text.ljust(SECTOR_SIZE).encode("latin-1"))


def _linear(address: str) -> int | None:
    match = re.fullmatch("([0-9]{2}).(0[1-9]|1[0-9]|2[0-6])", address, re.DOTALL)
    return int(match[1]) * SECTORS_PER_TRACK + int(match[2]) - 1 if match else None


def _address(number: int) -> str:
    track, index = divmod(number, SECTORS_PER_TRACK)
    return f"{track:02}0{index + 1:02}"
