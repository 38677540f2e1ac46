"""What each sector belongs to, and so which files a capture's damage touches."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress

from basic.errors import BasicError
from disks.errors import Damage, legible
from disks.floppy import SECTORS_PER_TRACK, Floppy
from disks.library import labels
from disks.library.areas import DATA_SECTORS
from disks.library.files import Library
from disks.library.header import File
from disks.library.space import unpack_free_list

FREE = "the free space"
_MOST_NAMED = 8  # in one sentence

Owners = dict[int, list[str]]


def condition(floppy: Floppy) -> list[str]:
    """A sentence for each flaw of the image, and one for its unreadable sectors. None for a sound floppy."""
    return [*flaws(floppy), *filter(None, [unreadable(floppy)])]


def flaws(floppy: Floppy) -> list[str]:
    touched = _touched(floppy, floppy.doubtful) if floppy.doubtful else ""
    return [flaw + (touched and f"; this may touch {touched}") for flaw in floppy.flaws]


def unreadable(floppy: Floppy) -> str:
    """Such as `2 bad sectors, which touch TAB`, or nothing."""
    faults = faults_that_matter(floppy)
    if not faults:
        return ""
    counts = " and ".join(f"{count} {fault}" for fault, count in sorted(Counter(faults.values()).items()))
    touched = _touched(floppy, faults) or "no file"
    if len(faults) > 1:
        return f"{counts} sectors, which touch {touched}"
    track, index = divmod(min(faults), SECTORS_PER_TRACK)
    return f"{counts} sector (track {track}, sector {index + 1}), which touches {touched}"


def faults_that_matter(floppy: Floppy) -> dict[int, str]:
    """The tracks after the last that is ever used may be in any state."""
    return {number: fault for number, fault in floppy.faults().items() if number < DATA_SECTORS.stop}


def owners_in(library: Library, files: list[File]) -> Owners:
    """`files` are all of the library's. On a sound disk each of its sectors has one owner."""
    owners = defaultdict(list)
    for number in library.areas.own_sectors:
        owners[number].append("the directory")
    for slot, file in zip(library.live_slots(), files, strict=True):
        for number in file.sectors or [slot.header_sector]:
            owners[number].append(file.name)
    with suppress(Damage):
        for first, length in unpack_free_list(library.floppy.read_all(library.areas.free_list))[1]:
            for number in range(first, first + length):
                owners[number].append(FREE)
    return dict(owners)


def owners_of(floppy: Floppy, numbers: Collection[int], owners: Owners) -> dict[int, str]:
    """For each sector, its owner in the library, or else its dataset, or else nothing."""
    datasets = labels.datasets(floppy) if numbers else []

    def dataset_with(number: int) -> str:
        return next((f"dataset {each.name}" for each in datasets if number in each.sectors), "")

    return {number: owners[number][0] if number in owners else dataset_with(number) for number in numbers}


def some(parts: Sequence[str], between: str = ", ") -> str:
    more = len(parts) - _MOST_NAMED
    return between.join(parts[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")


def _touched(floppy: Floppy, numbers: Collection[int]) -> str:
    """The files come first: they are what the user can lose."""
    try:
        library = Library(floppy)
    except Damage:
        return "the library, and so every file"
    except BasicError:
        owners: Owners = {}
    else:
        owners = owners_in(library, library.files())
    names = dict.fromkeys(owners_of(floppy, sorted(numbers), owners).values())
    return legible(
        some(sorted((name for name in names if name not in ("", FREE)), key=lambda name: " " in name))
    )
