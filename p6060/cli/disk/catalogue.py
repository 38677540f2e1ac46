"""The command that lists a floppy's files: `ls`."""

import json
from pathlib import Path

import click

from basic.errors import BasicError
from disks.errors import Damage
from disks.library.files import Library
from p6060.cli.disk.common import image_argument, load, say
from p6060.formats.exchange import catalogue


@click.command()
@image_argument
@click.option("--json", "as_json", is_flag=True, help="A list with an object for each file.")
def ls(image: Path, as_json: bool) -> None:
    """List the files."""
    try:
        library = Library(load(image))
    except Damage:
        raise
    except BasicError:
        say(f"{image} has no library; p6060 disk salvage may still find files on it")
        click.echo("[]\n" if as_json else "", nl=False)
        return
    if as_json:
        entries = (json.dumps(catalogue.describe(library, file)) for file in library.files())
        click.echo("[" + ",\n ".join(entries) + "]")
    else:
        click.echo("\n".join(catalogue.table(library)))
    warn_of_hidden_files(library)


def warn_of_hidden_files(library: Library) -> None:
    try:
        for directory in library.directories.values():
            directory.require_whole()
    except Damage as damage:
        say(f"{damage.detail}, so the directory may lack files; p6060 disk salvage looks for them")
