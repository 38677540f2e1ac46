"""The making of empty libraries and disks."""

from functools import cache

from basic.errors import BasicError, Error
from disks.floppy import SECTORS_PER_TRACK, Floppy
from disks.library import labels
from disks.library.areas import DATA_SECTORS, LIBRARY_HEADER
from disks.library.directory import empty_sector
from disks.library.labels import Dataset
from disks.library.space import pack_free_list

SETTINGS = "SETTINGS"  # the dataset, on our own system disks only, where the built-in system keeps them
STANDARD_DIRECTORIES = (5, 4, 5)  # sectors for the package, common and user libraries
MOST_DIRECTORY_SECTORS = 14

_LIBRARY_NAME = "P6FSYS"
_SETTINGS_SECTORS = DATA_SECTORS[:SECTORS_PER_TRACK]
_DIRECTORY_SECTOR = 1360  # on both of Olivetti's disks, since their two heads move together
_FREE_LIST_SECTORS = 3


def create_library(floppy: Floppy, directories: tuple[int, int, int] = STANDARD_DIRECTORIES) -> None:
    """LBCREATE: forget all files. A system disk keeps its system; any other disk becomes a user disk."""
    if sum(directories) > MOST_DIRECTORY_SECTORS:
        raise BasicError(Error.DIRECTORY_TOO_LARGE)
    dataset = labels.dataset_at(floppy, labels.LIBRARY_LABEL_SECTOR)
    with floppy.transaction():
        if not dataset or len(dataset.sectors) <= 1 + MOST_DIRECTORY_SECTORS + _FREE_LIST_SECTORS:
            dataset = Dataset(_LIBRARY_NAME, DATA_SECTORS, labels.USER_DISK)
            labels.write_label(floppy, labels.LIBRARY_LABEL_SECTOR, dataset)
        header, length = dataset.sectors[0], sum(directories) + _FREE_LIST_SECTORS
        fits = header < _DIRECTORY_SECTOR and _DIRECTORY_SECTOR + length in dataset.sectors
        first = _DIRECTORY_SECTOR if fits else header + 1
        free_list = range(first + sum(directories), first + length)
        floppy.write(header, LIBRARY_HEADER.pack(0, first, *directories, free_list[0], len(free_list)))
        for number in range(first, free_list[0]):
            floppy.write(number, empty_sector(number))
        free = set(dataset.sectors[1:]) - set(range(first, first + length))
        floppy.write_all(free_list, pack_free_list(free, len(free_list)))


def new_user_disk(volume: str = "USER01") -> Floppy:
    """An empty user disk that Olivetti's system accepts as well."""
    floppy = Floppy.from_bytes()
    labels.write_volume(floppy, volume)
    create_library(floppy)
    return floppy


def new_system_disk(volume: str = "SYSTEM", roomy: bool = False) -> Floppy:
    """An empty disk for the built-in system, whose `SETTINGS` are all zeros.

    Its library is as small as that of Olivetti's system disk or, if `roomy`, takes all the space there is.
    """
    floppy = Floppy.from_bytes()
    labels.write_volume(floppy, volume)
    labels.write_label(floppy, labels.LABEL_SECTORS[0], Dataset(SETTINGS, _SETTINGS_SECTORS))
    labels.write_dataset(floppy, SETTINGS, b"")
    sectors = range(_SETTINGS_SECTORS.stop if roomy else _DIRECTORY_SECTOR - 1, DATA_SECTORS.stop)
    labels.write_label(
        floppy, labels.LIBRARY_LABEL_SECTOR, Dataset(_LIBRARY_NAME, sectors, labels.SYSTEM_DISK)
    )
    create_library(floppy)
    return floppy


def has_our_labels(floppy: Floppy) -> bool:
    """Whether track 0 is, but for the volume's name, as we make it. A real floppy's has more in it."""
    return _labels_of(floppy) in _our_labels()


@cache
def _our_labels() -> list[bytes]:
    return [*map(_labels_of, (new_user_disk(), new_system_disk(), new_system_disk(roomy=True)))]


def _labels_of(floppy: Floppy) -> bytes:
    return floppy.read_anyhow(number for number in range(SECTORS_PER_TRACK) if number != labels.VOLUME_SECTOR)
