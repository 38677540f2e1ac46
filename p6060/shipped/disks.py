"""The two disks that come with the simulator, built from the listings and cached.

Each function gives a fresh floppy of its own.
"""

import functools
from bisect import bisect_left
from hashlib import sha256
from pathlib import Path

import basic
import disks
from basic.analysis.program import Program, with_references
from basic.syntax.tree import Statement, Verbatim
from disks.floppy import Floppy
from disks.library.blank import new_system_disk, new_user_disk
from disks.library.files import Library
from disks.library.header import PROGRAM
from p6060.formats import settings
from p6060.shipped import cache
from sisma_basic.programs import catalogue

DEMOS_FOLDER = Path(__file__).parent / "demos"
_HOST_FORMATS = ("listings.py", "settings.py", "textfiles.py")


def system_disk() -> Floppy:
    return Floppy.from_bytes(_both_disks(fingerprint())[0])


def user_disk() -> Floppy:
    return Floppy.from_bytes(_both_disks(fingerprint())[1])


def blank_system_disk() -> Floppy:
    floppy = new_system_disk()
    settings.write_settings(floppy, settings.Settings())
    return floppy


def blank_user_disk() -> Floppy:
    return new_user_disk()


def demonstrations() -> dict[str, Path]:
    """The listing of each name in the common library."""
    return {f"+{path.stem}": path for path in sorted(DEMOS_FOLDER.glob("*.bas"))}


def parts_of(name: str) -> list[str]:
    """This program and those that it may CHAIN to; nothing if it is not one of ours."""
    for package in catalogue.PACKAGES:
        if name in package.parts:
            return list(package.parts)
    return [name] if name in demonstrations() else []


def programs() -> dict[str, Program]:
    """Every shipped program by its name in the library, as the disk has it. This parses all the listings."""
    from p6060.formats.listings import parse_listing
    from p6060.formats.textfiles import read_text

    bare = {name for package in catalogue.PACKAGES if not package.keeps_remarks for name in package.parts}
    whole = {
        name: parse_listing("\n".join(map(read_text, paths)), name) for name, paths in _listings().items()
    }
    return {name: _without_remarks(program) if name in bare else program for name, program in whole.items()}


@functools.cache
def fingerprint() -> str:
    """Changes with the listings, and with the code that turns them into disks.

    It takes in no time and no path, so a cache that was built on another machine still matches.
    """
    sources = [Path(__file__), *(Path(settings.__file__).with_name(name) for name in _HOST_FORMATS)]
    sources.append(Path(disks.__path__[0], "floppy.py"))
    for package, stages in ((basic, ("numbers", "syntax", "analysis")), (disks, ("library", "programs"))):
        for stage in stages:  # the others run programs or read images, and take no part
            sources += sorted(Path(package.__path__[0], stage).rglob("*.py"))
    declared = [(each.data_files, each.keeps_remarks) for each in catalogue.PACKAGES]
    digest = sha256(repr(declared).encode())
    for name, paths in {**_listings(), "": tuple(sources)}.items():
        digest.update(name.encode())
        for path in paths:
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _listings() -> dict[str, tuple[Path, ...]]:
    return catalogue.PROGRAMS | {name: (path,) for name, path in demonstrations().items()}


def _without_remarks(program: Program) -> Program:
    """The first line stays, to say what the program is. A jump to a remark goes to the line after it."""
    first, *others = program.lines
    kept = [first, *(number for number in others if not _is_remark(program.lines[number]))]

    def target(number: int) -> int:
        return kept[bisect_left(kept, number)] if number in program.lines else number

    return Program({number: with_references(program.lines[number], target) for number in kept})


def _is_remark(line: Statement) -> bool:
    return isinstance(line, Verbatim) and line.name == "REM"


@functools.cache
def _both_disks(contents: str) -> list[bytes]:
    name = cache.key("shipped", contents)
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
