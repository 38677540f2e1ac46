"""What `sisma` and `assess` have in common: their options, and working through building files."""

import io
import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from p6060.cli.failures import Failure, Status
from p6060.cli.options import FILE, ending_in, tell_notes
from p6060.cli.paths import HostPath, expanded, require_separate

if TYPE_CHECKING:
    from p6060.engineering.typist import Typist
    from p6060.machine import Machine
    from p6060.system import Pause
    from sisma_basic.building.model import Building

_Result = TypeVar("_Result")
_Command = TypeVar("_Command", bound=Callable[..., Any])


def batch_options(csv_rows: str) -> Callable[[_Command], _Command]:
    """The fields of `Batch`."""
    options = (
        click.argument("files", nargs=-1, type=FILE, metavar="FILE.toml..."),
        click.option(
            "--json", "as_json", is_flag=True, help="Print the results as JSON; for several files, a list."
        ),
        click.option("--csv", "as_csv", is_flag=True, help=f"Print them as CSV, {csv_rows}."),
        click.option(
            "--paper",
            type=FILE,
            metavar="FILE",
            callback=ending_in(".txt", ".png", ".pdf"),
            help="Also save the printout, as .txt, .png or .pdf.",
        ),
        click.option(
            "--user", type=FILE, metavar="IMAGE", help="Leave the structure on this disk; made if need be."
        ),
        click.option("--system", type=FILE, metavar="IMAGE", help="Take the programs from this system disk."),
        click.option("--no-intrinsics", is_flag=True, help="Run every line in BASIC, none in numpy."),
        click.option("--original", type=HostPath(), metavar="FOLDER", help="Run Olivetti's system."),
    )

    def decorate(command: _Command) -> _Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


@dataclass
class Batch:
    """A file with a mistake is reported, and the others are calculated all the same."""

    files: Sequence[Path]
    as_json: bool
    as_csv: bool
    paper: Path | None
    user: Path | None
    system: Path | None
    no_intrinsics: bool
    original: Path | None

    def __post_init__(self) -> None:
        self.files = tuple(dict.fromkeys(expanded(self.files)))
        if not self.files:
            raise click.UsageError(
                "Give a building file. For one to start from: p6060 sisma --example FILE.toml"
            )
        if self.as_json and self.as_csv:
            raise click.UsageError("Choose --json or --csv, not both.")
        if self.user and len(self.files) > 1:
            raise click.UsageError("A disk holds one structure, so --user takes one building file.")

    def protect_inputs(self, option: str, outputs: Iterable[Path]) -> None:
        """`option` is the command's own, which names further files to write."""
        inputs = (*self.files, self.user, self.system)
        require_separate({"--paper": self.paper, option: outputs}, inputs, self.original)

    def buildings(
        self, require: Callable[["Building"], None] = lambda building: None
    ) -> dict[Path, "Building"]:
        """The sound ones."""
        from p6060.engineering.sisma import BuildingError, load_building

        buildings = {}
        for path in self.files:
            try:
                buildings[path] = load_building(path, require)
            except OSError as error:
                tell(f"{path}: {error.strerror or error}")
            except BuildingError as error:
                for fault in error.faults:
                    tell(fault)
        return buildings

    def run(
        self,
        paths: Collection[Path],
        steps: int,
        work: Callable[[Path, "Typist", Callable[[str], None]], _Result],
    ) -> dict[Path, _Result]:
        """On one machine. `work` names each of the progress bar's `steps` as it begins it."""
        from p6060.cli.session import saving_paper, statuses
        from p6060.engineering.typist import ProgramError, Typist, stored_title
        from p6060.headless.interruption import Watch
        from p6060.headless.progress import Progress
        from sisma_basic.building.model import BuildingError

        if not paths:
            return {}
        watch, clock, results, faults = Watch(), Progress(), {}, []

        def on_pause(pause: "Pause") -> None:
            watch.check()
            if steps == 1:
                clock.update(pause)

        machine = self._power_on()
        with statuses(), watch.holding_signals(), ExitStack() as stack:
            stack.callback(tell_notes, machine)
            stack.enter_context(machine)
            replaced = stored_title(machine)
            stack.callback(clock.clear)
            paper_file = stack.enter_context(saving_paper(self.paper))
            step = stack.enter_context(_progress_bar(steps))
            for path in paths:
                try:
                    results[path] = work(path, Typist(machine, on_pause), step)
                except ProgramError as error:
                    raise Failure(f"{path}: {error}", Status.MACHINE_ERROR) from None
                except BuildingError as error:
                    faults += [f"{path}: {fault}" for fault in error.faults]
                printed = machine.devices.printer.tear_off()
                if paper_file and path in results:
                    paper_file.add(printed)
        for fault in faults:
            tell(fault)
        if replaced is not None:
            tell(f'this structure has replaced "{replaced}" on the disk')
        return results

    def end(self, calculated: int) -> None:
        if calculated < len(self.files):
            raise click.exceptions.Exit(Status.BAD_FILE)

    def _power_on(self) -> "Machine":
        from p6060.machine import Machine

        try:
            machine = Machine(
                self.system, self.user, intrinsics=not self.no_intrinsics, original=self.original
            )
        except ValueError as error:
            raise Failure(error, Status.BAD_FILE) from None
        tell_notes(machine)
        return machine


@contextmanager
def _progress_bar(steps: int) -> Iterator[Callable[[str], None]]:
    hidden = steps == 1 or not sys.stderr.isatty()
    bar: Any = click.progressbar(
        length=steps, show_pos=True, item_show_func=lambda name: name, file=sys.stderr, hidden=hidden
    )
    with bar:
        yield lambda name: bar.update(1, name)


def tell(message: str) -> None:
    click.echo(f"p6060: {message}", err=True)


def named_outputs(output: Path | None, files: Sequence[Path]) -> dict[Path, Path]:
    """One for each file. Those of one name, in different folders, are told apart by their number."""
    if output is None:
        return {}
    if not output.parent.is_dir():
        raise Failure(f"{output}: there is no folder {output.parent}", Status.BAD_FILE)
    if len(files) == 1:
        return {files[0]: output}
    names = [path.stem for path in files]
    if len({name.lower() for name in names}) < len(names):
        names = [f"{number}-{name}" for number, name in enumerate(names, 1)]
    return {path: output.with_stem(f"{output.stem}-{name}") for path, name in zip(files, names, strict=True)}


@contextmanager
def saving(path: Path, announce: bool) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise Failure(f"{path}: {error.strerror or error}", Status.BAD_FILE) from None
    if announce:
        tell(f"wrote {path}")


def print_json(objects: Mapping[Path, dict[str, Any]], files: Sequence[Path]) -> None:
    import json

    named = [{**each, "file": click.format_filename(path)} for path, each in objects.items()]
    if named:
        click.echo(json.dumps(named if len(files) > 1 else named[0]))


def print_csv(header: Sequence[str], tables: Mapping[Path, Iterable[Sequence[object]]]) -> None:
    import csv

    from sisma_basic.report.spreadsheet import as_text

    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8")  # whatever the locale, a title must survive in a file
    writer = csv.writer(sys.stdout, lineterminator="\n")
    if tables:
        writer.writerow((*header, "file"))
    for path, rows in tables.items():
        name = as_text(click.format_filename(path))
        writer.writerows((*row, name) for row in rows)
