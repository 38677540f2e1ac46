"""`p6060 sisma`."""

import io
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from p6060.cli.buildings import Batch, batch_options, named_outputs, print_csv, print_json, saving, tell
from p6060.cli.failures import Failure, Status
from p6060.cli.options import FILE, ending_in

if TYPE_CHECKING:
    from p6060.engineering.sisma import SismaResult
    from p6060.engineering.typist import Typist


@click.command(short_help="Run SISMA on a building file: the earthquake forces on each frame.")
@batch_options("a row for each frame and floor")
@click.option(
    "--plot",
    type=FILE,
    metavar="FILE",
    callback=ending_in(".png", ".svg", ".pdf"),
    help="Draw the plan and the frames, as .png, .svg or .pdf. With several files, each adds its name.",
)
@click.option("--example", is_flag=True, help="Write a commented starter file: FILE, or standard output.")
def sisma(plot: Path | None, example: bool, files: tuple[Path, ...], **options: Any) -> None:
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
        if len(files) > 1 or plot or any(options.values()):
            raise click.UsageError("--example takes one file at most, and no other option.")
        _write_example(*files)
        return
    from p6060.engineering.sisma import calculate
    from sisma_basic.report.spreadsheet import FORCES_HEADER, force_rows

    batch = Batch(files, **options)
    plots = named_outputs(plot, batch.files)
    batch.protect_inputs("--plot", plots.values())
    if plot:
        _require_matplotlib()
    buildings = batch.buildings()

    def work(path: Path, typist: "Typist", step: Callable[[str], None]) -> "SismaResult":
        step("SISMA")
        return calculate(buildings[path], typist)

    results = batch.run(buildings, len(buildings), work)
    if batch.as_json:
        print_json({path: result.to_dict() for path, result in results.items()}, batch.files)
    elif batch.as_csv:
        print_csv(FORCES_HEADER, {path: force_rows(result) for path, result in results.items()})
    for path, result in results.items():
        if not (batch.as_json or batch.as_csv):
            click.echo(result.printout + "\n" * (len(results) > 1), nl=False)
            click.echo(f"\n{result.summary()}\n", err=True)
        for note in result.notes:
            tell(f"{path}: note: {note}")
    for path in results if plot else ():
        _draw(results[path], plots[path], announce=len(plots) > 1)
    batch.end(len(results))


def _write_example(path: Path | None = None) -> None:
    from sisma_basic.building import STARTER_FILE

    if path is None:
        click.echo(STARTER_FILE.read_text("utf-8"), nl=False)
    elif path.exists():
        raise Failure(f"{path} exists already, and is left as it is", Status.BAD_FILE)
    else:
        path.write_bytes(STARTER_FILE.read_bytes())
        tell(f"wrote {path}. Edit it, then run: p6060 sisma {path}")


def _require_matplotlib() -> None:
    """Before the work, which may be long."""
    from importlib.util import find_spec

    if not find_spec("matplotlib"):
        raise Failure('--plot needs matplotlib: pip install "matplotlib>=3.8"', Status.BAD_FILE)


def _draw(result: "SismaResult", path: Path, announce: bool) -> None:
    from disks.hostfiles import replace_file
    from sisma_basic.report.drawing import draw

    picture = io.BytesIO()
    draw(result, picture, path.suffix[1:].lower())
    with saving(path, announce):
        replace_file(path, picture.getvalue())
