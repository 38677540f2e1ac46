"""Starts a program for the visitor: frees the machine, asks before work is lost, and types visibly."""

from collections.abc import Callable, Iterator, Sequence

from p6060.desk.view import Seat
from p6060.desk.views.presets import PRESETS
from p6060.desk.views.sisma.stored import Unreadable, read_structure, sisma_file
from p6060.devices.console import Lamp
from p6060.devices.keyboard import Key
from p6060.formats.script import ScriptLine, parse_line
from p6060.messages.translation import _
from p6060.system import State

_NEW_STRUCTURE = ["RUN *SISMA", "1"]
_TITLE_AND_COUNTS = slice(2, 6)  # of the lines that begin so
_END_OF_LINE = parse_line("{EOL}")


def start(seat: Seat, lines: Sequence[ScriptLine], key_rest: float = 0.06, line_rest: float = 0.3) -> None:
    """Type the lines key by key, with these rests in seconds."""
    _once_free(seat, lines, lambda: seat.type(lines, key_rest, line_rest))


def play(seat: Seat, lines: Sequence[ScriptLine], seconds: float) -> None:
    """Type the command key by key, and then its answers whole, each on show for its share of `seconds`."""

    def type_all() -> None:
        seat.type(lines[:1])
        if answers := [part for line in lines[1:] for part in _shown_then_entered(line)]:
            seat.type(answers, 0, seconds / len(answers))

    _once_free(seat, lines, type_all)


def _shown_then_entered(line: ScriptLine) -> list[ScriptLine]:
    if len(line.actions) > 1 and line.actions[-1] is Key.END_OF_LINE:
        return [line._replace(actions=line.actions[:-1]), _END_OF_LINE]
    return [line]


def _once_free(seat: Seat, lines: Sequence[ScriptLine], type_them: Callable[[], None]) -> None:
    def go() -> None:
        seat.abandon()
        seat.type(_switches_off(seat), 0, 0)
        type_them()

    losses = []
    if seat.unsaved:
        losses.append(_("The program in memory has not been saved, and will be lost."))
    if [line.text for line in lines[:2]] == _NEW_STRUCTURE and (title := _own_structure(seat)) is not None:
        losses.append(
            _("SISMA keeps one building on the disk, and will replace “{title}”.").format(title=title)
        )
    if losses:
        seat.ask(_("Replace your work?"), " ".join(losses), _("Replace it"), go)
    else:
        go()


def _switches_off(seat: Seat) -> Iterator[ScriptLine]:
    """Those that would refuse the command, hide its output or bury it. Drawn once the machine is free."""
    if seat.system.state is State.CALCULATOR:
        yield ScriptLine("{CALC}", (Key.CALCULATOR,))
    for key, lamp in ((Key.NO_PRINT, Lamp.NO_PRINT), (Key.TRACE, Lamp.TRACE)):
        if lamp in seat.devices.console.lamps:
            yield ScriptLine(f"{{{key.value}}}", (key,))


def _own_structure(seat: Seat) -> str | None:
    """The title of the stored building, unless it is a prepared one, which a click brings back."""
    try:
        stored = read_structure(sisma_file(seat))
    except Unreadable:
        return None
    if stored is None:
        return None
    prepared = [[line.text for line in preset.lines[_TITLE_AND_COUNTS]] for preset in PRESETS]
    return None if [stored.title, *map(str, stored.counts)] in prepared else stored.title
