"""The two disks that come with the simulator, built from the listings and cached.

Each function gives a fresh floppy of its own.
"""

import functools
from hashlib import sha256
from pathlib import Path

import basic
import disks
from basic.analysis.program import Program
from disks.floppy import Floppy
from disks.library.areas import new_system_disk, new_user_disk
from disks.library.files import Library
from disks.library.header import PROGRAM
from p6060.formats import settings
from p6060.shipped import cache
from sisma_basic.programs import catalogue

DEMOS_FOLDER = Path(__file__).parent / "demos"


def system_disk() -> Floppy:
    return Floppy.from_bytes(_both_disks()[0])


def user_disk() -> Floppy:
    return Floppy.from_bytes(_both_disks()[1])


def blank_system_disk() -> Floppy:
    floppy = new_system_disk()
    settings.write_settings(floppy, settings.Settings())
    return floppy


def blank_user_disk() -> Floppy:
    return new_user_disk()


def demonstrations() -> dict[str, Path]:
    """The listing of each name in the common library."""
    return {f"+{path.stem}": path for path in sorted(DEMOS_FOLDER.glob("*.bas"))}


def programs() -> dict[str, Program]:
    """Every shipped program by its name in the library. This parses all the listings."""
    from p6060.formats.listings import parse_listing
    from p6060.formats.textfiles import read_text

    return {
        name: parse_listing("\n".join(map(read_text, paths)), name) for name, paths in _listings().items()
    }


@functools.cache
def fingerprint() -> str:
    """Changes with the listings, and with the code that turns them into disks."""
    sources = [Path(__file__), Path(catalogue.__file__), Path(settings.__file__)]
    sources += [Path(settings.__file__).with_name(name) for name in ("listings.py", "textfiles.py")]
    for folder in (Path(basic.__path__[0]), Path(disks.__path__[0])):
        sources += sorted(folder.rglob("*.py"))
    digest = sha256()
    for name, paths in {**_listings(), "": tuple(sources)}.items():
        digest.update(name.encode())
        for path in paths:
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _listings() -> dict[str, tuple[Path, ...]]:
    return catalogue.PROGRAMS | {name: (path,) for name, path in demonstrations().items()}


@functools.cache
def _both_disks() -> list[bytes]:
    name = cache.key("shipped", fingerprint())
    entry = cache.load(name)
    if entry is None:
        entry = cache.Entry({}, [_build_system_disk().to_bytes(), _build_user_disk().to_bytes()])
        cache.store(name, entry)
    return entry.parts


def _build_system_disk() -> Floppy:
    from disks.programs import encode_program

    floppy = new_system_disk(roomy=True)
    settings.write_settings(floppy, settings.Settings(settings.OPTIONS))
    library = Library(floppy)
    for name, program in programs().items():
        library.save(name, PROGRAM, encode_program(program))
    return floppy


def _build_user_disk() -> Floppy:
    floppy = new_user_disk()
    library = Library(floppy)
    for file in catalogue.DATA_FILES:
        library.create(file.name, file.kind, file.size)
    return floppy
