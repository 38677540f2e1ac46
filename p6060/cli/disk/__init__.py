"""`p6060 disk`: floppy images from the host. A module for whole images, for files out, and for files in."""

from typing import Any

import click

from basic.errors import BasicError
from p6060.cli.disk.files_in import put, rm
from p6060.cli.disk.files_out import get, ls, salvage
from p6060.cli.disk.whole import check, convert, new
from p6060.cli.failures import Failure, Status
from p6060.formats.listings import ListingError
from p6060.formats.textfiles import TextFileError, with_codes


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


@click.group(cls=_Commands, commands=[new, ls, get, put, rm, check, convert, salvage])
def disk() -> None:
    """Make floppy images, and copy files to and from them.

    Images are ImageDisk (.imd), HFE (.hfe) or raw sectors (.img). Teledisk (.td0), and any image packed as
    .zip, .gz or .xz, can be read.
    """
