"""`p6060 sisma`."""

import io
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from disks.hostfiles import replace_file
from p6060.cli.failures import Failure, Status
from p6060.cli.options import FILE, ending_in

if TYPE_CHECKING:
    from p6060.engineering.sisma import SismaResult
    from p6060.machine import Machine
    from p6060.system import Pause
    from sisma_basic.building.model import Building

Results = dict[Path, "SismaResult"]


@click.command(short_help="Run SISMA on a building file: the earthquake forces on each frame.")
@click.argument("files", nargs=-1, type=FILE, metavar="FILE.toml...")
@click.option("--json", "as_json", is_flag=True, help="Print the results as JSON; for several files, a list.")
@click.option("--csv", "as_csv", is_flag=True, help="Print them as CSV, a row for each frame and floor.")
@click.option(
    "--plot",
    type=FILE,
    metavar="FILE",
    callback=ending_in(".png", ".svg", ".pdf"),
    help="Draw the plan and the frames, as .png, .svg or .pdf. With several files, each adds its name.",
)
@click.option(
    "--paper",
    type=FILE,
    metavar="FILE",
    callback=ending_in(".txt", ".png", ".pdf"),
    help="Also save the printout, as .txt, .png or .pdf.",
)
@click.option("--example", is_flag=True, help="Write a commented starter file: FILE, or standard output.")
@click.option("--user", type=FILE, metavar="IMAGE", help="Leave the structure on this disk; made if need be.")
@click.option("--system", type=FILE, metavar="IMAGE", help="Take SISMA from this system disk.")
@click.option("--no-intrinsics", is_flag=True, help="Run every line in BASIC, none in numpy.")
@click.option("--original", type=click.Path(path_type=Path), metavar="FOLDER", help="Run Olivetti's system.")
def sisma(
    files: tuple[Path, ...],
    as_json: bool,
    as_csv: bool,
    plot: Path | None,
    paper: Path | None,
    example: bool,
    user: Path | None,
    system: Path | None,
    no_intrinsics: bool,
    original: Path | None,
) -> None:
    """Check a building file, type it into the BASIC program SISMA, and print the forces on each frame.

    The method is that of D.M. 3/3/1975, no longer in force: for study and assessment, not for design.

    \b
    To begin:
      p6060 sisma --example house.toml
      p6060 sisma house.toml --plot house.png

    The printout goes to standard output; the floors' weights, shears and centres, and any notes, go to
    standard error. The status is 2 if a file has a mistake; the other files are calculated all the same.
    """
    if example:
        if len(files) > 1 or any((as_json, as_csv, plot, paper, user, system, no_intrinsics, original)):
            raise click.UsageError("--example takes one file at most, and no other option.")
        _write_example(*files)
        return
    files = tuple(dict.fromkeys(files))
    if not files:
        raise click.UsageError("Give a building file. For one to start from: p6060 sisma --example FILE.toml")
    if as_json and as_csv:
        raise click.UsageError("Choose --json or --csv, not both.")
    if user and len(files) > 1:
        raise click.UsageError("A disk holds one structure, so --user takes one building file.")
    if plot:
        _require_drawable(plot)

    buildings = dict(_buildings_in(files))
    if buildings:
        with _power_on(system, user, not no_intrinsics, original) as machine:
            results = _calculate(buildings, machine, paper)
        if as_json:
            _print_json(results, as_list=len(files) > 1)
        elif as_csv:
            _print_csv(results)
        for path, result in results.items():
            if not (as_json or as_csv):
                click.echo(result.printout + "\n" * (len(results) > 1), nl=False)
                click.echo(f"\n{result.summary()}\n", err=True)
            for note in result.notes:
                _tell(f"{path}: note: {note}")
        if plot:
            _draw(results, _plot_paths(plot, files))
    if len(buildings) < len(files):
        raise click.exceptions.Exit(Status.BAD_FILE)


def _tell(message: str) -> None:
    click.echo(f"p6060: {message}", err=True)


def _write_example(path: Path | None = None) -> None:
    from sisma_basic.programs.catalogue import STARTER_FILE

    if path is None:
        click.echo(STARTER_FILE.read_text("utf-8"), nl=False)
    elif path.exists():
        raise Failure(f"{path} exists already, and is left as it is", Status.BAD_FILE)
    else:
        path.write_bytes(STARTER_FILE.read_bytes())
        _tell(f"wrote {path}. Edit it, then run: p6060 sisma {path}")


def _buildings_in(files: tuple[Path, ...]) -> Iterator[tuple[Path, "Building"]]:
    """The sound ones. The mistakes in the others are reported."""
    from p6060.engineering.sisma import BuildingError, load_building

    for path in files:
        try:
            yield path, load_building(path)
        except OSError as error:
            _tell(f"{path}: {error.strerror or error}")
        except BuildingError as error:
            for fault in error.faults:
                _tell(fault)


def _power_on(system: Path | None, user: Path | None, intrinsics: bool, original: Path | None) -> "Machine":
    from p6060.machine import Machine

    try:
        machine = Machine(system, user, intrinsics=intrinsics, original=original)
    except ValueError as error:
        raise Failure(error, Status.BAD_FILE) from None
    for note in machine.notes:
        _tell(note)
    return machine


def _calculate(buildings: dict[Path, "Building"], machine: "Machine", paper: Path | None) -> Results:
    from p6060.cli.session import statuses
    from p6060.engineering.sisma import BuildingError, calculate, stored_title
    from p6060.formats.paper import PaperFile
    from p6060.headless.interruption import Watch
    from p6060.headless.progress import Progress

    watch, clock, is_batch = Watch(), Progress(), len(buildings) > 1
    replaced = stored_title(machine)

    def on_pause(pause: "Pause") -> None:
        watch.check()
        if not is_batch:
            clock.update(pause)

    results = {}
    with statuses(), watch.holding_signals(), ExitStack() as stack:
        stack.callback(clock.clear)
        paper_file = stack.enter_context(closing(PaperFile(paper))) if paper else None
        hidden = not (is_batch and sys.stderr.isatty())
        bar = click.progressbar(buildings, label="SISMA", show_pos=True, file=sys.stderr, hidden=hidden)
        for path in stack.enter_context(bar):
            try:
                results[path] = calculate(buildings[path], machine, on_pause)
            except BuildingError as error:
                raise Failure(f"{path}: {error}", Status.MACHINE_ERROR) from None
            printed = machine.devices.printer.tear_off()
            if paper_file:
                paper_file.add(printed)
    if replaced is not None:
        _tell(f'this structure has replaced "{replaced}" on the disk')
    return results


def _print_json(results: Results, as_list: bool) -> None:
    import json

    objects = [{**result.to_dict(), "file": str(path)} for path, result in results.items()]
    click.echo(json.dumps(objects if as_list else objects[0]))


def _print_csv(results: Results) -> None:
    import csv

    from sisma_basic.report.results import CSV_HEADER

    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8")  # whatever the locale, a title must survive in a file
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow((*CSV_HEADER, "file"))
    writer.writerows((*row, path) for path, result in results.items() for row in result.csv_rows())


def _require_drawable(plot: Path) -> None:
    """Before the work, which may be long."""
    from importlib.util import find_spec

    if not find_spec("matplotlib"):
        raise Failure('--plot needs matplotlib: pip install "matplotlib>=3.8"', Status.BAD_FILE)
    if not plot.parent.is_dir():
        raise Failure(f"{plot}: there is no folder {plot.parent}", Status.BAD_FILE)


def _plot_paths(plot: Path, files: tuple[Path, ...]) -> dict[Path, Path]:
    """Files of the same name, in different folders, are told apart by their place in the list."""
    if len(files) == 1:
        return {files[0]: plot}
    names = [path.stem for path in files]
    if len({name.lower() for name in names}) < len(names):
        names = [f"{number}-{name}" for number, name in enumerate(names, 1)]
    return {path: plot.with_stem(f"{plot.stem}-{name}") for path, name in zip(files, names, strict=True)}


def _draw(results: Results, paths: dict[Path, Path]) -> None:
    from sisma_basic.report.drawing import draw

    for source, result in results.items():
        path, picture = paths[source], io.BytesIO()
        draw(result, picture, path.suffix[1:].lower())
        try:
            replace_file(path, picture.getvalue())
        except OSError as error:
            raise Failure(f"{path}: {error.strerror or error}", Status.BAD_FILE) from None
        if len(paths) > 1:
            _tell(f"wrote {path}")
