"""The host's files on the command line: what a name means, and that no output replaces an input."""

import os
import stat
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import combinations, product
from pathlib import Path
from typing import IO, Any, NamedTuple

import click

_WILDCARDS = frozenset("*?[")
_FIRMWARE_SUFFIXES = (".bin", ".imd", ".img", ".td0")


class HostPath(click.Path):
    """A file of the host's. Windows' shells expand nothing, so there we expand `~`, variables and a pattern.

    click would do so to every word, and take the floppy's `*SISMA` for a pattern.
    """

    def __init__(self, **options: Any) -> None:
        super().__init__(path_type=Path, **options)

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if sys.platform == "win32" and isinstance(value, str):
            value = os.path.expandvars(os.path.expanduser(value))  # noqa: PTH111
            matches = expanded([Path(value)])
            if len(matches) == 1:
                value = str(matches[0])
        return super().convert(value, param, ctx)


def expanded(paths: Iterable[Path]) -> list[Path]:
    """The files that a Unix shell would have passed. A pattern that matches nothing stays as it is."""
    files: list[Path] = []
    for path in paths:
        matches: list[Path] = []
        if sys.platform == "win32" and _WILDCARDS & set(str(path)) and not os.path.lexists(path):
            from glob import glob

            matches = sorted(map(Path, glob(str(path), recursive=True)))  # noqa: PTH207
        files += matches or [path]
    return files


class _Use(NamedTuple):
    name: str
    identity: object  # equal for two names of one file, whether or not it exists yet


def require_separate(
    outputs: Mapping[str, Path | Iterable[Path] | None],
    inputs: Iterable[Path | None],
    original: Path | None = None,
) -> None:
    """Refuse an output that is also an input or another output. Call it before anything is written.

    `outputs` are by the name of their option. An image that is changed in place counts as an input. The
    standard streams count too where they are files, as do the ROM and disks under the folder `original`.
    """
    paths = [
        (option, path)
        for option, given in outputs.items()
        for path in ([given] if isinstance(given, Path) else given or ())
    ]
    written = [_Use(f"{option} {path}", _identity(path)) for option, path in paths]
    sources = [*filter(None, inputs), *(path for _, path in paths if _is_firmware(path, original))]
    read = [_Use(str(path), _identity(path)) for path in sources]
    streams = _stream("standard output", sys.stdout) + _stream("standard error", sys.stderr)
    read += _stream("standard input", sys.stdin)
    for output, source in product(written + streams, read):
        if output.identity is not None and output.identity == source.identity:
            raise click.UsageError(
                f"{source.name} is read by this run, and would be overwritten by {output.name}."
            )
    for first, second in (*combinations(written, 2), *product(written, streams)):
        if first.identity is not None and first.identity == second.identity:
            raise click.UsageError(f"{first.name} and {second.name} would overwrite each other.")


def _is_firmware(path: Path, folder: Path | None) -> bool:
    return (
        folder is not None
        and path.suffix.lower() in _FIRMWARE_SUFFIXES
        and path.is_file()
        and Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))
    )


def _identity(path: Path) -> object:
    """None for a device or a pipe, which loses nothing by being shared."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        status = None
    if status and not stat.S_ISREG(status.st_mode):
        return None
    if status and status.st_ino:  # some of Windows' file systems give none
        return status.st_dev, status.st_ino
    name = os.path.realpath(path)
    return name.casefold() if sys.platform in ("win32", "darwin") else name


def _stream(name: str, stream: IO[Any] | None) -> list[_Use]:
    with suppress(OSError, ValueError):
        status = os.fstat(stream.fileno()) if stream else None
        if status and stat.S_ISREG(status.st_mode) and status.st_ino:
            return [_Use(name, (status.st_dev, status.st_ino))]
    return []
