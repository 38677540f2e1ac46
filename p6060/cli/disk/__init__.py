"""`p6060 disk`: floppy images from the host."""

from importlib import import_module
from typing import Any

import click

from basic.errors import BasicError
from p6060.cli.failures import Failure, Status
from p6060.formats.textfiles import TextFileError, with_codes

_MODULES = {
    "new": "whole",
    "ls": "catalogue",
    "get": "files_out",
    "put": "files_in",
    "rm": "files_in",
    "check": "whole",
    "convert": "whole",
    "salvage": "files_out",
}
"""Where each command is. Only the one that is run is imported."""


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module = _MODULES.get(cmd_name)
        return getattr(import_module(f"{__name__}.{module}"), cmd_name) if module else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BasicError as error:
            raise Failure(with_codes(str(error)), Status.MACHINE_ERROR) from None
        except TextFileError as error:
            raise Failure(error, Status.BAD_FILE) from None


@click.group(cls=_Commands)
def disk() -> None:
    """Make floppy images, and copy files to and from them.

    Images are ImageDisk (.imd), HFE (.hfe) or raw sectors (.img). Teledisk (.td0), and any image packed as
    .zip, .gz or .xz, can be read.
    """
