"""The commands that copy a floppy's files out: `get` and `salvage`."""

import os
import sys
from pathlib import Path, PurePath

import click

from disks.errors import Damage
from disks.library.files import Library
from disks.library.header import PROGRAM, File
from p6060.cli.disk.catalogue import warn_of_hidden_files
from p6060.cli.disk.common import force_option, image_argument, load, name_in, say
from p6060.cli.failures import Failure, Status
from p6060.cli.paths import HostPath, require_separate
from p6060.formats.exchange import folder
from p6060.formats.exchange.conversion import SUFFIXES, format_named_by, formats_for
from p6060.formats.exchange.folder import Export
from p6060.formats.exchange.names import host_name
from p6060.formats.textfiles import with_codes

format_option = click.option(
    "--format", "form", type=click.Choice(list(SUFFIXES), False), help="The form of the host's file."
)


@click.command()
@image_argument
@click.argument("name", required=False)
@click.option(
    "-a", "--all", "everything", is_flag=True, help="Every file, to the folder given by -o or this one."
)
@click.option("-o", "--output", type=click.Path(readable=False), help="A file or a folder.")
@format_option
@force_option
def get(
    image: Path, name: str | None, everything: bool, output: str | None, form: str | None, force: bool
) -> None:
    """Copy a file out, to standard output unless -o is given.

    A program comes out as a listing, a text as text, and data as JSON or CSV. A folder also keeps the files'
    dates and SECURE, for `put`.
    """
    if everything == (name is not None):
        raise click.UsageError("Give either the NAME of a file or --all; the folder for --all goes after -o.")
    target = HostPath(readable=False).convert(output, None, None) if output else None
    has_slash = (output or "").endswith(("/", os.sep))  # which a Path drops
    is_folder = target and (has_slash or target.is_dir())
    require_separate({"-o": target}, [image])
    library = Library(load(image))
    if name is None:
        warn_of_hidden_files(library)
        _write_all(list(folder.all_files(library, form)), target or Path(), image, force)
        return
    file = library.file(name_in(library, name))
    chosen = _format_of(file, form or (None if is_folder or not target else format_named_by(target)))
    export = folder.exported(library, file, PurePath(host_name(file.name).name + SUFFIXES[chosen]), chosen)
    assert export.contents is not None
    if target and is_folder:
        require_separate({"-o": target / export.path}, [image])
        folder.write_export(export, target, force)
    elif target:
        folder.write_new(target, export.contents, force)
    elif chosen == "raw" and (not form or sys.stdout.isatty()):
        raise Failure(f"{_about(file)}, and its bytes are no text: save them with -o FILE", Status.BAD_FILE)
    else:
        click.echo(export.contents, nl=False)


@click.command()
@image_argument
@click.option(
    "-o",
    "--output",
    type=HostPath(file_okay=False, readable=False),
    help="The folder to write to.  [default: IMAGE's name + -salvaged]",
)
@click.option("-l", "--list", "only_list", is_flag=True, help="Only say what can be recovered.")
@format_option
@force_option
def salvage(image: Path, output: Path | None, only_list: bool, form: str | None, force: bool) -> None:
    """Recover purged, orphaned and damaged files."""
    exports = list(folder.salvaged_files(load(image), form))
    if not exports:
        click.echo(f"{image}: nothing to salvage")
    elif only_list:
        click.echo("\n".join(f"{export.path}  ({export.note})" for export in exports))
    else:
        _write_all(exports, output or Path(f"{image.stem}-salvaged"), image, force)


def _format_of(file: File, asked: str | None) -> str:
    formats = formats_for(file.kind)
    chosen = "listing" if asked == "text" and file.kind == PROGRAM else asked or formats[0]
    if chosen not in formats:
        raise Failure(f"{_about(file)}, which comes out as {' or '.join(formats)}", Status.BAD_FILE)
    return chosen


def _about(file: File) -> str:
    return with_codes(f"{file.name} is of type {file.kind}")


def _write_all(exports: list[Export], target: Path, image: Path, force: bool) -> None:
    require_separate({"the file": [target / export.path for export in exports]}, [image])
    failures = 0
    for export in exports:
        path = target / export.path
        try:
            folder.write_export(export, target, force)
            click.echo(f"{path}  ({export.note})" if export.note else path)
        except Damage as damage:
            failures += 1
            say(f"{with_codes(export.name)}: {damage.detail}; try p6060 disk salvage")
        except FileExistsError as error:
            failures += 1
            say(f"{path}: {error.strerror}")
    if failures:
        raise Failure(f"{failures} of the files could not be copied", Status.MACHINE_ERROR)
