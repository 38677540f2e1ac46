"""`p6060 disk`: floppy images from the host."""

import json
import os
import re
import sys
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from basic.errors import BasicError, Error
from basic.syntax.limits import FILE_NAME
from disks import check as checking
from disks import images
from disks.containers import Container
from disks.errors import Damage
from disks.floppy import Floppy
from disks.library import blank, labels
from disks.library.files import Library
from disks.library.header import DATA_KINDS, PROGRAM, File
from p6060.cli.failures import Failure, Status
from p6060.cli.options import FILE
from p6060.formats import exchange
from p6060.formats.exchange import catalogue, folder
from p6060.formats.exchange.data import MOST_BYTES
from p6060.formats.exchange.names import host_name, machine_name
from p6060.formats.listings import ListingError
from p6060.formats.textfiles import TextFileError, quoted, with_codes, without_codes

_FOLDER = click.Path(file_okay=False, readable=False, path_type=Path)
_image = click.argument("image", type=FILE)
_force = click.option("-f", "--force", is_flag=True, help="Replace a file that is there already.")
_format = click.option(
    "--format", "form", type=click.Choice(list(exchange.SUFFIXES), False), help="The form of the host's file."
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BasicError as error:
            raise Failure(with_codes(str(error)), Status.MACHINE_ERROR) from None
        except ListingError as error:
            raise Failure(error, Status.MACHINE_ERROR) from None
        except TextFileError as error:
            raise Failure(error, Status.BAD_FILE) from None


@click.group(cls=_Commands)
def disk() -> None:
    """Make floppy images, and copy files to and from them.

    Images are ImageDisk (.imd), Teledisk (.td0, for reading only) or raw sectors (any other name).
    """


@disk.command()
@_image
@click.option("--system", is_flag=True, help="A system disk for the built-in system, not a user disk.")
@click.option("--volume", metavar="NAME", help="The name that CATALOG shows: up to six letters or digits.")
@_force
def new(image: Path, system: bool, volume: str | None, force: bool) -> None:
    """Make an empty disk."""
    if volume is not None and not re.fullmatch("[A-Za-z0-9]{1,6}", volume):
        raise click.BadParameter("give up to six letters or digits.", param_hint="--volume")
    if system:
        from p6060.shipped.disks import blank_system_disk

        floppy = blank_system_disk()
    else:
        floppy = blank.new_user_disk()
    if volume:
        labels.write_volume(floppy, volume.upper())
    _save_new(image, floppy, force)


@disk.command()
@_image
@click.option("--json", "as_json", is_flag=True, help="A list with an object for each file.")
def ls(image: Path, as_json: bool) -> None:
    """List the files."""
    try:
        library = Library(images.load(image))
    except Damage:
        raise
    except BasicError:
        _say(f"{image} has no library; p6060 disk salvage may still find files on it")
        click.echo("[]\n" if as_json else "", nl=False)
        return
    if as_json:
        entries = (json.dumps(catalogue.describe(library, file)) for file in library.files())
        click.echo("[" + ",\n ".join(entries) + "]")
    else:
        click.echo("\n".join(catalogue.table(library)))
    _warn_of_hidden_files(library)


@disk.command()
@_image
@click.argument("name", required=False)
@click.option(
    "-a", "--all", "everything", is_flag=True, help="Every file, to the folder given by -o or this one."
)
@click.option("-o", "--output", type=click.Path(readable=False), help="A file or a folder.")
@_format
@_force
def get(
    image: Path, name: str | None, everything: bool, output: str | None, form: str | None, force: bool
) -> None:
    """Copy a file out, to standard output unless -o is given.

    A program comes out as a listing, a text as text, and data as JSON or CSV.
    """
    if everything == (name is not None):
        raise click.UsageError("Give either the NAME of a file or --all; the folder for --all goes after -o.")
    library = Library(images.load(image))
    if name is None:
        _warn_of_hidden_files(library)
        _write_all(folder.all_files(library, form), Path(output or "."), force)
        return
    file = library.file(_name_in(library, name))
    if output and (output.endswith(("/", os.sep)) or Path(output).is_dir()):
        form = form or exchange.formats_for(file.kind)[0]
        output = f"{output}/{host_name(file.name).name}{exchange.SUFFIXES[form]}"
    _write_one(library, file, Path(output) if output else None, form, force)


@disk.command()
@_image
@click.argument("file", type=FILE)
@click.argument("name", required=False)
@_format
@click.option(
    "--type",
    "kind",
    type=click.Choice(list("SRZPTOEF"), False),
    metavar="LETTER",
    help="S, R or Z for data; any for raw bytes.",
)
@click.option("--size", type=click.IntRange(1, MOST_BYTES), metavar="BYTES", help="Of a data file.")
@_force
def put(
    image: Path,
    file: Path,
    name: str | None,
    form: str | None,
    kind: str | None,
    size: int | None,
    force: bool,
) -> None:
    """Copy a listing (.bas), a text (.txt) or data (.json, .csv) in.

    NAME is FILE's own unless it is given. Begin it with * for the package library, or + for the common one.
    """
    name = name.upper() if name else machine_name(file)
    if not FILE_NAME.fullmatch(name):
        rule = "a letter and up to five more letters or digits"
        raise click.UsageError(f"{quoted(name)} is not a name on the machine: give as NAME {rule}.")
    form = form or exchange.format_named_by(file)
    if not form:
        raise click.UsageError(f"The name of {file} does not say what it holds: add --format.")
    if form not in exchange.formats_for(kind) if kind else form == "raw":
        raise click.UsageError(f"A {form} file needs a --type that suits it.")
    if size and not (kind in DATA_KINDS if kind else form in ("json", "csv")):
        raise click.UsageError("Only a data file takes --size.")
    described, body = exchange.import_file(file, form, kind, size)
    today = time.strftime("%d%m%y")
    with _changing(image) as library:
        if name in library and not force:
            raise BasicError(Error.FILE_EXISTS, f"there is a file {name} already; add --force to replace it")
        library.overwrite(replace(described, name=name, created=today, modified=today), body)


@disk.command()
@_image
@click.argument("names", nargs=-1, required=True)
def rm(image: Path, names: tuple[str, ...]) -> None:
    """Purge files: all of them, or none."""
    with _changing(image) as library:
        for name in dict.fromkeys([_name_in(library, name) for name in names]):
            library.purge(name)


@disk.command()
@_image
def check(image: Path) -> None:
    """Look for damage.

    It reports bad, cross-linked and lost sectors, and open or unreadable files, and changes nothing.
    """
    problems = checking.problems(images.load(image))
    for problem in problems:
        click.echo(with_codes(problem))
    if problems:
        raise Failure(f"{image} has {len(problems)} problem{'s' * (len(problems) > 1)}", Status.MACHINE_ERROR)
    click.echo(f"{image}: no problems")


@disk.command()
@_image
@click.argument("target", type=FILE)
@_force
def convert(image: Path, target: Path, force: bool) -> None:
    """Copy an image to the format that TARGET's extension names."""
    floppy = images.load(image)
    _save_new(target, floppy, force)
    faults = Counter(floppy.faults().values())
    if faults and Container.for_name(target) is Container.RAW:
        counts = ", ".join(f"{count} {fault}" for fault, count in faults.items())
        _say(f"a raw image cannot mark the sectors of {image} that were not read: {counts}")


@disk.command()
@_image
@click.option(
    "-o", "--output", type=_FOLDER, help="The folder to write to.  [default: IMAGE's name + -salvaged]"
)
@click.option("-l", "--list", "only_list", is_flag=True, help="Only say what can be recovered.")
@_format
@_force
def salvage(image: Path, output: Path | None, only_list: bool, form: str | None, force: bool) -> None:
    """Recover purged, orphaned and damaged files."""
    exports = list(folder.salvaged_files(images.load(image), form))
    if not exports:
        click.echo(f"{image}: nothing to salvage")
    elif only_list:
        click.echo("\n".join(f"{export.path}  ({export.note})" for export in exports))
    else:
        _write_all(exports, output or Path(f"{image.stem}-salvaged"), force)


@contextmanager
def _changing(image: Path) -> Iterator[Library]:
    """The image is saved only if the whole block succeeds."""
    if not image.exists():
        raise Failure(f"{image} does not exist; p6060 disk new makes an image", Status.BAD_FILE)
    with images.ImageFile(image) as opened:
        yield Library(opened.floppy)
        opened.save()


def _name_in(library: Library, typed: str) -> str:
    """The file that the user means, by its name as `ls` shows it or in small letters."""
    name = without_codes(typed)
    name = name if name in library else name.upper()
    if name not in library and (signed := [sign + name for sign in "*+" if sign + name in library]):
        raise BasicError(Error.NOT_FOUND, f"there is no file {name}; did you mean '{signed[0]}'?")
    return name


def _warn_of_hidden_files(library: Library) -> None:
    try:
        for directory in library.directories.values():
            directory.require_whole()
    except Damage as damage:
        _say(f"{damage.detail}, so the directory may lack files; p6060 disk salvage looks for them")


def _save_new(path: Path, floppy: Floppy, force: bool) -> None:
    if path.is_file() and path.stat().st_size and not force:
        raise Failure(f"{path} exists already; add --force to replace it", Status.BAD_FILE)
    images.save_as(path, floppy)


def _write_one(library: Library, file: File, target: Path | None, form: str | None, force: bool) -> None:
    formats = exchange.formats_for(file.kind)
    chosen = form or (target and exchange.format_named_by(target)) or formats[0]
    if chosen == "text" and file.kind == PROGRAM:
        chosen = "listing"
    about = with_codes(f"{file.name} is of type {file.kind}")
    if chosen not in formats:
        raise Failure(f"{about}, which comes out as {' or '.join(formats)}", Status.BAD_FILE)
    contents = exchange.export_file(file, library.body(file), chosen)
    if target:
        folder.write_new(target, contents, force)
    elif chosen == "raw" and (not form or sys.stdout.isatty()):
        raise Failure(f"{about}, and its bytes are no text: save them with -o FILE", Status.BAD_FILE)
    else:
        click.echo(contents, nl=False)


def _write_all(exports: Iterable[folder.Export], target: Path, force: bool) -> None:
    failures = 0
    for export in exports:
        path = target / export.path
        try:
            if export.contents is None:
                raise Damage(export.note)
            folder.write_new(path, export.contents, force)
            click.echo(f"{path}  ({export.note})" if export.note else path)
        except Damage as damage:
            failures += 1
            _say(f"{with_codes(export.name)}: {damage.detail}; try p6060 disk salvage")
        except FileExistsError as error:
            failures += 1
            _say(f"{path}: {error.strerror}")
    if failures:
        raise Failure(f"{failures} of the files could not be copied", Status.MACHINE_ERROR)


def _say(note: str) -> None:
    click.echo(f"p6060: {note}", err=True)
