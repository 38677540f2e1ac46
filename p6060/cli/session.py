"""A headless machine from power-on to power-off, with each way of ending turned into its exit status."""

import io
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import TextIO

import click

from p6060.cli.failures import Failure, Status
from p6060.cli.options import MachineOptions, tell_notes
from p6060.formats.growing_file import GrowingFile
from p6060.formats.paper import PaperError, PaperFile
from p6060.formats.script import ScriptError
from p6060.formats.textfiles import ListingError, TextFileError
from p6060.headless.batch import InputEnded, ReplyRefused
from p6060.headless.interruption import Terminated, TimedOut, Watch
from p6060.headless.teletype import Teletype
from p6060.machine import Machine
from p6060.messages.faults import MachineError


@contextmanager
def statuses() -> Iterator[None]:
    try:
        yield
    except (MachineError, ListingError, ReplyRefused) as error:
        raise Failure(error, Status.MACHINE_ERROR) from None
    except (ScriptError, TextFileError, PaperError) as error:
        raise Failure(error, Status.BAD_FILE) from None
    except (InputEnded, TimedOut) as error:
        raise Failure(error, Status.UNFINISHED) from None
    except Terminated as error:
        raise Failure("terminated", Status.SIGNALLED + error.signal) from None


@contextmanager
def headless_session(
    options: MachineOptions, watch: Watch | None = None, trace: Path | None = None, quiet: bool = False
) -> Iterator[tuple[Machine, Teletype, Watch]]:
    """However it ends, the program's files are closed, and the disks and the paper are saved."""
    watch = watch or Watch()
    with statuses(), ExitStack() as stack:
        paper_file = stack.enter_context(saving_paper(options.paper))
        trace_file = stack.enter_context(_text_file(trace)) if trace else None
        machine = options.power_on(options.system, options.user, trace_file)
        tell_notes(machine)
        stack.callback(tell_notes, machine)
        stack.enter_context(machine)
        stack.enter_context(watch.holding_signals())
        teletype = Teletype(machine.devices, paper_file, quiet)
        # These run last first: switching off prints a line that the program has left open.
        stack.callback(teletype.progress.clear)
        stack.callback(teletype.flush)
        stack.callback(machine.close)
        stack.callback(teletype.ignore_display)
        yield machine, teletype, watch


@contextmanager
def saving_paper(path: Path | None) -> Iterator[PaperFile | None]:
    """The file of `--paper`. The user is told if an earlier one stays, lest it be taken for this run's."""
    if path is None:
        yield None
        return
    with closing(PaperFile(path)) as file:
        try:
            yield file
        finally:
            if file.is_blank and path.is_file() and path.stat().st_size:
                click.echo(f"p6060: nothing was printed, so {path} is left as it was", err=True)


def _text_file(path: Path) -> TextIO:
    return io.TextIOWrapper(io.BufferedWriter(GrowingFile(path)), "utf-8")
