"""Writing many of a floppy's files to a folder of the host. One that fails does not stop the others."""

import errno
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePath
from typing import NamedTuple

from disks.errors import Damage, ImageError
from disks.floppy import Floppy
from disks.hostfiles import replace_file
from disks.library import salvage
from disks.library.files import Library
from disks.library.header import PROGRAM, TEXT, File
from disks.library.texts import recover_text
from disks.programs import recover_program
from p6060.formats.exchange import manifest, numbered_text
from p6060.formats.exchange.conversion import SUFFIXES, export_file, formats_for
from p6060.formats.exchange.data import MOST_BYTES
from p6060.formats.exchange.manifest import Record, digest_of
from p6060.formats.exchange.names import host_name
from p6060.formats.listings import write_listing

MOST_OVERLAP = 16  # floppies' worth of files, which only overlapping headers can claim


class Export(NamedTuple):
    name: str  # on the floppy
    path: PurePath  # within the folder
    contents: bytes | None  # None if the file cannot be read
    note: str = ""
    record: Record | None = None  # for the manifest, if the file is whole


def all_files(library: Library, preferred: str | None) -> Iterator[Export]:
    """Every catalogued file, in the `preferred` format if that suits its type."""
    files = library.files()
    _require_credible(files)
    seen: Counter[PurePath] = Counter()
    for file in files:
        stem, form = host_name(file.name), _format(file, preferred)
        seen[stem] += 1
        path = PurePath(f"{stem}{f'.{seen[stem]}' * (seen[stem] > 1)}{SUFFIXES[form]}")
        try:
            yield exported(library, file, path, form)
        except Damage as damage:
            yield Export(file.name, path, None, damage.detail)


def exported(library: Library, file: File, path: PurePath, form: str) -> Export:
    """`Damage` if the file cannot be read."""
    body = library.body(file)
    contents = export_file(file, body, form)
    return Export(file.name, path, contents, record=Record.of(file, body, digest_of(contents)))


def salvaged_files(floppy: Floppy, preferred: str | None) -> Iterator[Export]:
    """The orphans, and what is left of damaged files. Names recur, so a path has the header's sector too."""
    found = salvage.catalogued(floppy) + salvage.orphans(floppy)
    _require_credible([remains.file for remains in found])
    for remains in found:
        file = remains.file
        form, contents, loss = _rescue(file, remains.body(floppy), _format(file, preferred))
        if remains.is_orphan or remains.unreadable or loss:
            notes = [
                "orphan" if remains.is_orphan else "in the catalogue",
                remains.unreadable and f"{remains.unreadable} of its sectors unreadable",
                remains.reused and "overwritten by another file, at least in part",
                loss,
            ]
            path = PurePath(f"{host_name(file.name)}.{remains.header_sector}{SUFFIXES[form]}")
            yield Export(file.name, path, contents, "; ".join(note for note in notes if note))


def write_export(export: Export, folder: Path, force: bool) -> None:
    """Write a file, and its record in the manifest beside it. `Damage` if it could not be read."""
    if export.contents is None:
        raise Damage(export.note)
    path = folder / export.path
    records = manifest.read(path.parent) if export.record else {}
    write_new(path, export.contents, force)
    if export.record and records.get(path.name) != export.record:
        manifest.write(path.parent, records | {path.name: export.record})


def write_new(path: Path, contents: bytes, force: bool) -> None:
    """A file that is there, and differs, is replaced only by `force`."""
    if (
        not force
        and path.is_file()
        and not (path.stat().st_size == len(contents) and path.read_bytes() == contents)
    ):
        raise FileExistsError(errno.EEXIST, "a different file is there; add --force to replace it", str(path))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        replace_file(path, contents)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None


def _format(file: File, preferred: str | None) -> str:
    formats = formats_for(file.kind)
    return preferred if preferred in formats else formats[0]


def _rescue(file: File, body: bytes, form: str) -> tuple[str, bytes, str]:
    """The format in which most can be saved, the contents, and what is lost."""
    try:
        return form, export_file(file, body, form), ""
    except Damage as damage:
        cause = damage.detail
    if file.kind == TEXT and (lines := recover_text(body)):
        return form, numbered_text.write(lines).encode(), f"{cause}, but {len(lines)} lines are legible"
    with suppress(Damage):
        program, lost = recover_program(body)
        if file.kind == PROGRAM and program.lines:
            return form, write_listing(program).encode(), f"lost lines: {', '.join(map(str, lost))}"
    return "raw", body, f"{cause}, so these are its bytes"


def _require_credible(files: list[File]) -> None:
    if sum(file.size for file in files) > MOST_OVERLAP * MOST_BYTES:
        raise ImageError(f"the files on this disk claim more than {MOST_OVERLAP} times its size")
