"""Where the lines of a headless run come from. A file is read and checked whole before anything is typed."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from p6060.formats import script
from p6060.formats.script import ScriptLine, literal_line
from p6060.formats.textfiles import ListingError, is_listing, read_text, without_codes
from p6060.headless import standard_input
from p6060.headless.interruption import Watch
from p6060.machine import Machine
from p6060.system import State

Source = Callable[[Machine, Watch], Iterable[ScriptLine]]


def source_for(path: Path | None, despite_errors: bool = False) -> Source:
    """A listing with lines that the machine refuses is a `ListingError`, unless typed `despite_errors`."""
    if path is None:
        return lambda _, watch: script.parse(standard_input.read_lines(watch.check), standard_input.SOURCE)
    if not is_listing(path):
        lines = script.read(path)
        return lambda _machine, _watch: lines
    from p6060.formats.listings import parse_listing
    from p6060.loading import entry_lines

    name, text = str(path), read_text(path)
    try:
        program = parse_listing(text, name)
    except ListingError:
        if not despite_errors:
            raise
        return lambda machine, watch: _running(_as_written(text, name, machine), name, machine, watch)
    return lambda machine, watch: _running(entry_lines(program, machine.devices, name), name, machine, watch)


def _as_written(listing: str, name: str, machine: Machine) -> Iterator[ScriptLine]:
    from p6060.formats.listings import fold_case, rows_of

    for row, text in rows_of(listing):
        yield literal_line(without_codes(fold_case(script.typable(text, name, row))), name, row)
        if machine.system.locked:
            yield script.parse_line("{CLEAR}")


def _running(entry: Iterable[ScriptLine], name: str, machine: Machine, watch: Watch) -> Iterator[ScriptLine]:
    """Enter and RUN a program, then reply from standard input for as long as it asks."""
    yield from entry
    yield literal_line("RUN", name)
    replies = enumerate(standard_input.read_lines(watch.check), 1)
    while machine.system.state is State.INPUT and (reply := next(replies, None)):
        number, text = reply
        yield literal_line(script.typable(text, standard_input.SOURCE, number), standard_input.SOURCE, number)
