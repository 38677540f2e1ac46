"""The commands for a whole image: `new`, `check` and `convert`."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import click

from disks import images
from disks.check import problems
from disks.containers import Container, pack, unpack
from disks.floppy import Floppy
from disks.library import blank, labels
from disks.library.damage import some
from p6060.cli.disk.common import force_option, image_argument, load, say
from p6060.cli.failures import Failure, Status
from p6060.cli.options import FILE
from p6060.cli.paths import require_separate
from p6060.formats.textfiles import with_codes


@click.command()
@image_argument
@click.option("--system", is_flag=True, help="A system disk for the built-in system, not a user disk.")
@click.option("--volume", metavar="NAME", help="The name that CATALOG shows: up to six letters or digits.")
@force_option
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


@click.command()
@image_argument
def check(image: Path) -> None:
    """Look for damage.

    It reports a wrong size; bad, cross-linked and lost sectors; and open or unreadable files. It changes
    nothing.
    """
    require_separate({}, [image])
    floppy = images.load(image)
    say(*(f"{image}: {remark}" for remark in floppy.remarks))
    found = problems(floppy)
    for problem in found:
        click.echo(with_codes(problem))
    if found:
        raise Failure(f"{image} has {len(found)} problem{'s' * (len(found) > 1)}", Status.MACHINE_ERROR)
    click.echo(f"{image}: no problems")


@click.command()
@image_argument
@click.argument("target", type=FILE)
@force_option
def convert(image: Path, target: Path, force: bool) -> None:
    """Copy an image to the format that TARGET's extension names: .imd, .hfe or .img."""
    require_separate({"TARGET": target}, [image])
    floppy = load(image)
    _save_new(target, floppy, force)
    say(*_losses(floppy, Container.for_name(target), image))


def _save_new(path: Path, floppy: Floppy, force: bool) -> None:
    is_empty = path.is_file() and not path.stat().st_size
    try:
        say(*images.save_as(path, floppy, replace=force or is_empty))
    except FileExistsError:
        raise Failure(f"{path} exists already; add --force to replace it", Status.BAD_FILE) from None


def _losses(floppy: Floppy, container: Container, image: Path) -> Iterator[str]:
    """What the new image does not hold, found by reading it back."""
    if container is Container.RAW and (faults := Counter(floppy.faults().values())):
        counts = ", ".join(f"{count} {fault}" for fault, count in faults.items())
        yield f"a raw image cannot mark the sectors of {image} that were not read: {counts}"
    held = {sector.data for track in unpack(pack(floppy, container)).tracks for sector in track.sectors}
    lacking = [
        f"{track.cylinder}{' of side 1' * track.head}"
        for track in floppy.tracks
        if any(sector.data and sector.data not in held for sector in track.sectors)
    ]
    if lacking:
        yield f"only an .imd can hold all of {image}: sectors of track {some(lacking)} are left out"
