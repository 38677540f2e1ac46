"""Looking a floppy over for everything that is, or will become, a loss of data. Nothing is changed."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby

from basic.errors import BasicError
from disks.errors import Damage
from disks.floppy import Floppy
from disks.library.damage import FREE, Owners, faults_that_matter, flaws, owners_in, owners_of, some
from disks.library.files import Library
from disks.library.header import PROGRAM, TEXT, File
from disks.library.space import runs_of, unpack_free_list
from disks.library.texts import decode_text
from disks.programs import decode_program


def problems(floppy: Floppy) -> list[str]:
    """A sentence for each. Names in them are in the machine's characters.

    A disk need not have a library, and the tracks after the last that is ever used may be in any state.
    """
    found: list[str] = []
    owners: Owners = {}
    try:
        library = Library(floppy)
    except Damage as damage:
        found.append(f"the library cannot be read: {damage.detail}")
    except BasicError:
        pass
    else:
        files = library.files()
        owners = owners_in(library, files)
        found += _directory_problems(library)
        found += (f"{file.name}: {problem}" for file in files for problem in _file_problems(library, file))
        found += _space_problems(library, owners)
    return [*flaws(floppy), *_unreadable_sectors(floppy, owners), *found]


def _unreadable_sectors(floppy: Floppy, owners: Owners) -> Iterator[str]:
    faults, groups = faults_that_matter(floppy), defaultdict(list)
    for number, owner in owners_of(floppy, faults, owners).items():
        groups[faults[number], owner and f" in {owner}"].append(number)
    for (fault, place), numbers in groups.items():
        yield f"{fault} {_sectors(numbers)}{place}"


def _directory_problems(library: Library) -> Iterator[str]:
    for name, count in Counter(slot.name for slot in library.live_slots()).items():
        if count > 1:
            yield f"{name}: {count} files have this name"
    for sign, directory in library.directories.items():
        for slot in library.live_slots(sign):
            if not directory.is_counted(slot):
                yield f"{slot.name}: the directory does not count it, so the original system cannot find it"


def _file_problems(library: Library, file: File) -> Iterator[str]:
    if file.is_open:
        yield "it was left open while being written (VALIDATE closes it)"
    try:
        body = library.body(file)
        if file.kind == PROGRAM:
            decode_program(body)
        elif file.kind == TEXT:
            decode_text(body)
    except Damage as damage:
        yield damage.detail


def _space_problems(library: Library, owners: Owners) -> Iterator[str]:
    sectors = library.areas.dataset.sectors
    for names, numbers in groupby(sorted(owners), owners.__getitem__):
        if len(names) > 1:
            yield f"cross-linked {_sectors(numbers)}: claimed by {some(names, ' and ')}"
    try:
        total, runs = unpack_free_list(library.floppy.read_all(library.areas.free_list))
    except Damage as damage:
        yield f"the free space is unknown: {damage.detail}"
        return
    if total != (listed := sum(length for _, length in runs)):
        yield f"the free list counts {total} sectors, but lists {listed}"
    if outside := [number for number in sorted(owners) if number not in sectors and FREE in owners[number]]:
        yield f"the free list has {_sectors(outside)}, outside the library"
    if lost := [number for number in sectors if number not in owners]:
        yield f"lost {_sectors(lost)}: neither free nor in a file"


def _sectors(numbers: Iterable[int]) -> str:
    runs = runs_of(numbers)
    spans = [f"{first}-{first + length - 1}" if length > 1 else str(first) for first, length in runs]
    return f"sector{'s' * (sum(length for _, length in runs) > 1)} {some(spans)}"
