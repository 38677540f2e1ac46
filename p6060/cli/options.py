"""The options that the window, `demo` and `run` have in common."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO, TypeVar

import click

from p6060.cli.failures import Failure, Status
from p6060.cli.paths import HostPath, require_separate

if TYPE_CHECKING:
    from p6060.machine import Machine

_Command = TypeVar("_Command", bound=Callable[..., Any])

FILE = HostPath(dir_okay=False, readable=False)


@dataclass(frozen=True)
class MachineOptions:
    system: Path | None
    user: Path | None
    read_only: bool
    blank: bool
    memory: int | None
    no_intrinsics: bool
    original: Path | None
    rom: Path | None
    paper: Path | None
    seed: int | None = None

    def __post_init__(self) -> None:
        if self.rom and not (self.system or self.original):
            raise click.UsageError("--rom needs the disk to boot from: add --system IMAGE.")
        self.protect_inputs()

    def protect_inputs(self, file: Path | None = None, **outputs: Path | None) -> None:
        """`file` is a further input, and `outputs` are further options that name a file to write."""
        written = {
            f"--{name.replace('_', '-')}": path for name, path in {"paper": self.paper, **outputs}.items()
        }
        require_separate(written, (file, self.system, self.user, self.rom), self.original)

    @property
    def is_original(self) -> bool:
        return bool(self.original or self.rom)

    def power_on(self, system: Path | None, user: Path | None, trace: TextIO | None = None) -> "Machine":
        from p6060.machine import Machine

        try:
            machine = Machine(
                system,
                user,
                blank=self.blank,
                read_only=self.read_only,
                memory=self.memory,
                intrinsics=not self.no_intrinsics,
                original=self.original,
                rom=self.rom,
                microcode_trace=trace,
                seed=self.seed,
            )
        except ValueError as error:
            raise Failure(error, Status.BAD_FILE) from None
        return machine


def tell_notes(machine: "Machine") -> None:
    """Each once, on standard error."""
    while machine.notes:
        click.echo(f"p6060: {machine.notes.pop(0)}", err=True)


def ending_in(*suffixes: str) -> Callable[[click.Context, click.Parameter, Path | None], Path | None]:
    def check(_context: click.Context, _parameter: click.Parameter, path: Path | None) -> Path | None:
        if path and path.suffix.lower() not in suffixes:
            raise click.BadParameter(f"{path} must end in {' or '.join(suffixes)}.")
        return path

    return check


def together(*options: Callable[[Any], Any]) -> Callable[[_Command], _Command]:
    def decorate(command: _Command) -> _Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


machine_options = together(
    click.option(
        "--system", type=FILE, metavar="IMAGE", help="The system disk; created if it does not exist."
    ),
    click.option("--user", type=FILE, metavar="IMAGE", help="The user disk; created if it does not exist."),
    click.option("--read-only", is_flag=True, help="Write-protect the disks."),
    click.option("--blank", is_flag=True, help="Empty disks in place of the shipped ones."),
    click.option(
        "--memory",
        type=click.IntRange(8, 48),
        metavar="K",
        help="User memory: 32 by default, or what an original system disk needs.",
    ),
    click.option(
        "--seed", type=int, metavar="N", help="Make RANDOMIZE start elsewhere, the same for each N."
    ),
    click.option("--no-intrinsics", is_flag=True, help="Run every line in BASIC, none in numpy."),
    click.option(
        "--original",
        type=HostPath(),
        metavar="FOLDER",
        help="Run Olivetti's own system, from the ROM and the Release 2.0 disk found under FOLDER.",
    ),
    click.option("--rom", type=FILE, metavar="FILE", help="Boot this ROM with the disk given by --system."),
    click.option(
        "--paper",
        type=FILE,
        metavar="FILE",
        callback=ending_in(".txt", ".png", ".pdf"),
        help="Also save the paper, as .txt, .png or .pdf.",
    ),
)
