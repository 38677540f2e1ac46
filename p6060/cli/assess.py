"""`p6060 assess`."""

from pathlib import Path
from typing import Any

import click

from p6060.cli.buildings import Batch, batch_options, named_outputs, print_csv, print_json, saving, tell
from p6060.cli.options import FILE, ending_in
from p6060.messages.translation import LANGUAGES


@click.command(short_help="Assess a building file: member forces, the true sharing, and a report.")
@batch_options("a row for each member")
@click.option(
    "--report",
    type=FILE,
    metavar="FILE",
    callback=ending_in(".html", ".pdf"),
    help="Write the report, as .html or .pdf. With several files, each adds its name.",
)
@click.option(
    "--language", type=click.Choice(LANGUAGES), default="en", show_default=True, help="The report's."
)
def assess(report: Path | None, language: str, **options: Any) -> None:
    """Set what each member of a building was designed for beside what it really gets.

    SISMA and PFRAME run on the machine, by D.M. 3/3/1975. The space model, a modern calculation, then
    shares the same forces among the frames, and applies the spectrum of NTC 2008 if the file has one.
    It is for study and assessment, not for design.

    \b
    To begin:
      p6060 sisma --example house.toml
      p6060 assess house.toml --report house.pdf

    The status is 2 if a file has a mistake; the other files are calculated all the same.
    """
    from p6060.engineering.assess import examine
    from sisma_basic.building.frames import frames_of
    from sisma_basic.building.supports import require_frames
    from sisma_basic.report.spreadsheet import MEMBERS_HEADER, member_rows

    batch = Batch(**options)
    reports = named_outputs(report, batch.files)
    batch.protect_inputs("--report", reports.values())
    buildings = batch.buildings(require_frames)
    steps = sum(1 + len(frames_of(building)) for building in buildings.values())
    results = batch.run(
        buildings, steps, lambda path, typist, step: examine(buildings[path], typist, path, step)
    )
    if batch.as_json:
        objects = {path: result.to_dict() for path, result in results.items()}
        for path, each in objects.items():
            each["sisma"]["file"] = click.format_filename(path)  # as `p6060 sisma --json` has it
        print_json(objects, batch.files)
    elif batch.as_csv:
        print_csv(MEMBERS_HEADER, {path: member_rows(result.analysis) for path, result in results.items()})
    for path, result in results.items():
        if not (batch.as_json or batch.as_csv):
            click.echo(result.summary() + "\n" * (len(results) > 1))
        for note in result.notes:
            tell(f"{path}: note: {note}")
    for path in results if report else ():
        with saving(reports[path], announce=len(reports) > 1):
            results[path].save_report(reports[path], language)
    batch.end(len(results))
