"""`p6060 run`."""

import math
import sys
from pathlib import Path
from typing import Any

import click

from p6060.cli.options import FILE, MachineOptions, machine_options
from p6060.cli.paths import HostPath


@click.command(short_help="Run a key script or a listing, or talk to the machine in the terminal.")
@click.argument("file", required=False, type=HostPath(dir_okay=False, allow_dash=True))
@machine_options
@click.option("--transcript", is_flag=True, help="Print every typed line, and all that the machine did.")
@click.option("--strict", is_flag=True, help="End the run, with status 1, at a reply that is refused.")
@click.option(
    "--timeout", type=click.FloatRange(0, min_open=True), metavar="S", help="Give up after S seconds."
)
@click.option(
    "--microcode-trace", type=FILE, metavar="FILE", help="List the original system's microinstructions here."
)
def run(
    file: Path | None,
    transcript: bool,
    strict: bool,
    timeout: float | None,
    microcode_trace: Path | None,
    **options: Any,
) -> None:
    """Run without a window. The paper goes to standard output, the display to standard error.

    FILE is a key script, or a .bas listing to enter and RUN, whose INPUT reads standard input. With no FILE
    the script is standard input; at a terminal, that is a dialogue with the machine.

    \b
    Exit status:
      0  all went well
      1  a BASIC or command error, or with --strict a refused reply
      2  a bad option or file
      3  the input ended while a program waited for more, or the time ran out
    """
    from p6060.cli.session import headless_session, statuses
    from p6060.headless.batch import Batch
    from p6060.headless.interruption import Watch
    from p6060.headless.sources import source_for
    from p6060.headless.transcripts import write_transcript

    machine_choice = MachineOptions(**options)
    if timeout is not None and math.isnan(timeout):
        raise click.BadParameter("nan is not a number of seconds.", param_hint="'--timeout'")
    if microcode_trace and not machine_choice.is_original:
        raise click.UsageError("--microcode-trace needs the original system: add --original FOLDER.")
    if strict and transcript:
        raise click.UsageError("--strict cannot go with --transcript, in which a refusal is only output.")
    machine_choice.protect_inputs(file, microcode_trace=microcode_trace)
    watch = Watch(timeout)
    with statuses():
        source = source_for(None if file == Path("-") else file, despite_errors=transcript)
    with headless_session(machine_choice, watch, microcode_trace, quiet=transcript) as (machine, teletype, _):
        if transcript:
            write_transcript(machine, source(machine, watch), teletype, watch)
        elif file is None and sys.stdin and sys.stdin.isatty():
            from p6060.headless.dialogue import Dialogue, terminal

            with terminal() as teletype.terminal:
                try:
                    Dialogue(machine, teletype, watch).hold()
                finally:
                    teletype.terminal = None
        else:
            Batch(machine, teletype, watch, strict=strict).type(source(machine, watch))
