"""What the commands of `p6060 disk` share: options, the opening of an image, and a file's name."""

from pathlib import Path

import click

from basic.errors import BasicError, Error
from disks import images
from disks.floppy import Floppy
from disks.library.files import Library
from p6060.cli.options import FILE
from p6060.cli.paths import require_separate
from p6060.formats.textfiles import without_codes

image_argument = click.argument("image", type=FILE)
force_option = click.option("-f", "--force", is_flag=True, help="Replace a file that is there already.")


def load(image: Path) -> Floppy:
    """For reading. Whatever is odd or damaged in it is said first."""
    require_separate({}, [image])
    floppy = images.load(image)
    say(*images.notes_on(image, floppy))
    return floppy


def name_in(library: Library, typed: str) -> str:
    """The file that the user means, by its name as `ls` shows it or in small letters."""
    name = without_codes(typed)
    name = name if name in library else name.upper()
    if name not in library and (signed := [sign + name for sign in "*+" if sign + name in library]):
        raise BasicError(Error.NOT_FOUND, f"there is no file {name}; did you mean '{signed[0]}'?")
    return name


def say(*notes: str) -> None:
    for note in notes:
        click.echo(f"p6060: {note}", err=True)
