"""The commands that change a floppy's files: `put` and `rm`. Each does all that it is asked, or nothing."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from basic.errors import BasicError, Error
from basic.syntax.limits import FILE_NAME
from disks.images import ImageFile
from disks.library.files import Library
from disks.library.header import DATA_KINDS, File, is_storable
from p6060.cli.disk.common import force_option, image_argument, name_in, say
from p6060.cli.disk.files_out import format_option
from p6060.cli.failures import Failure, Status
from p6060.cli.paths import HostPath, expanded, require_separate
from p6060.formats.exchange.conversion import format_named_by, formats_for
from p6060.formats.exchange.data import MOST_BYTES
from p6060.formats.exchange.reading import DECIMAL_MARKS, EMPTY_CELLS, SEPARATORS, Reading
from p6060.formats.exchange.sources import Source, sources
from p6060.formats.textfiles import ListingError, quoted, with_codes

_NAME_RULE = "a letter and up to five more letters or digits"


@click.command()
@image_argument
@click.argument("words", nargs=-1, required=True, metavar="FILE... | FILE NAME")
@format_option
@click.option(
    "--type",
    "kind",
    type=click.Choice(list("SRZPTOEF"), False),
    metavar="LETTER",
    help="S, R or Z for data; any for raw bytes.",
)
@click.option("--size", type=click.IntRange(1, MOST_BYTES), metavar="BYTES", help="Of a data file.")
@click.option("--numbered/--plain", default=None, help="Whether a text's lines begin with their numbers.")
@click.option("--separator", type=click.Choice(list(SEPARATORS), False), help="Between a table's cells.")
@click.option("--decimal", type=click.Choice(list(DECIMAL_MARKS), False), help="A table's decimal mark.")
@click.option("--empty", type=click.Choice(EMPTY_CELLS, False), help="What a table's empty cell becomes.")
@force_option
def put(
    image: Path,
    words: tuple[str, ...],
    form: str | None,
    kind: str | None,
    size: int | None,
    numbered: bool | None,
    separator: str | None,
    decimal: str | None,
    empty: str | None,
    force: bool,
) -> None:
    """Copy listings (.bas), texts (.txt) and data (.json, .csv) in: all of them, or none.

    A FILE may be a folder. Each file keeps its own name, unless a single one is followed by a NAME. Begin
    that with * for the package library, or + for the common one.
    """
    _require_image(image)
    reading = Reading(numbered, SEPARATORS.get(separator or ""), DECIMAL_MARKS.get(decimal or ""), empty)
    files = [(source.path, *_read(source, form, kind, size, reading)) for source in _sources(words, image)]
    with _changing(image) as library:
        for path, file, body in files:
            with _about(path, len(files)):
                if file.name in library and not force:
                    advice = "add --force to replace it"
                    raise BasicError(Error.FILE_EXISTS, f"there is a file {file.name} already; {advice}")
                library.overwrite(file, body)


@click.command()
@image_argument
@click.argument("names", nargs=-1, required=True)
def rm(image: Path, names: tuple[str, ...]) -> None:
    """Purge files: all of them, or none."""
    _require_image(image)
    with _changing(image) as library:
        for name in dict.fromkeys([name_in(library, name) for name in names]):
            library.purge(name)


def _sources(words: tuple[str, ...], image: Path) -> list[Source]:
    """After one file, a word with no point or slash is a NAME, whatever the host has of that name."""
    first, *rest = words
    is_named = len(rest) == 1 and not set(rest[0]) & set("./\\") and not _host_paths(first)[0].is_dir()
    found = list(sources(_host_paths(*words[: len(words) - is_named]), image))
    if is_named and rest[0]:
        if len(found) > 1:
            raise click.UsageError(f"{first} stands for {len(found)} files, and a NAME is for one.")
        found = [found[0]._replace(name=rest[0].upper())]
    paths: dict[str, Path] = {}
    for path, name, record in found:
        if not (FILE_NAME.fullmatch(name) or (record and record.name == name and is_storable(name))):
            advice = f"give as NAME {_NAME_RULE}" if len(found) == 1 else f"rename {path} to {_NAME_RULE}"
            raise click.UsageError(f"{quoted(name)} is not a name on the machine: {advice}.")
        if paths.setdefault(name, path) != path:
            raise click.UsageError(f"{paths[name]} and {path} would both be called {name}.")
    return list({source.name: source for source in found}.values())


def _host_paths(*words: str) -> list[Path]:
    return expanded(HostPath(readable=False).convert(word, None, None) for word in words)


def _read(
    source: Source, form: str | None, kind: str | None, size: int | None, reading: Reading
) -> tuple[File, bytes]:
    path = source.path
    form = form or format_named_by(path)
    if not form:
        raise click.UsageError(f"The name of {path} does not say what it holds: add --format.")
    if form == "raw" and source.record:
        kind = kind or source.record.type
    if form not in formats_for(kind) if kind else form == "raw":
        raise click.UsageError(f"{path} is a {form} file, which needs a --type that suits it.")
    if size and not (kind in DATA_KINDS if kind else form in ("json", "csv")):
        raise click.UsageError(f"Only a data file takes --size, and {path} is none.")
    notes: list[str] = []  # which matter only if the file is not refused
    with _about(path):
        file_and_body = source.read(form, kind, size, reading._replace(note=notes.append))
    say(*(f"{path}: {note}" for note in notes))
    return file_and_body


@contextmanager
def _about(path: Path, count: int = 1) -> Iterator[None]:
    """An error of the machine's does not say which of the host's files it is for."""
    try:
        yield
    except ListingError as error:
        raise Failure(error, Status.MACHINE_ERROR) from None
    except BasicError as error:
        outcome = f"; none of the {count} files has been put" * (count > 1)
        raise Failure(f"{path}: {with_codes(str(error))}{outcome}", Status.MACHINE_ERROR) from None


def _require_image(image: Path) -> None:
    if not image.exists():
        raise Failure(f"{image} does not exist; p6060 disk new makes an image", Status.BAD_FILE)
    require_separate({}, [image])


@contextmanager
def _changing(image: Path) -> Iterator[Library]:
    """The image is saved only if the whole block succeeds."""
    with ImageFile(image) as opened:
        try:
            with opened.floppy.transaction():
                yield Library(opened.floppy)
            opened.save()
        finally:
            say(*opened.notes)
    if opened.path != image:
        raise Failure(f"{image} itself has not been changed", Status.BAD_FILE)
