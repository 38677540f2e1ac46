"""The next keys toward a goal, from whatever state a detour has left the machine in."""

from typing import NamedTuple

from p6060.desk.running.runner import Runner
from p6060.devices.console import Lamp
from p6060.devices.keyboard import Key, Keystroke
from p6060.formats import script
from p6060.system import State


class Move(NamedTuple):
    keys: tuple[Keystroke, ...] = ()
    line: str = ""  # that the keys complete
    is_free: bool = False  # the visitor may type any line of their own, and `line` is only an example


def toward_line(runner: Runner, line: str, state: State = State.COMMAND) -> Move:
    """To have the line entered in that state: first whatever stands in the way, one key at a time."""
    system, display = runner.system, runner.devices.display
    typed = typed_so_far(runner)
    if system.locked or not _squeezed(line).startswith(_squeezed(typed)):
        return Move((Key.CLEAR,), line)
    if system.state not in (State.COMMAND, State.CALCULATOR):
        return Move((Key.BREAK,), line)
    if system.state is not state:
        return Move((Key.CALCULATOR,), line)
    if Lamp.NO_PRINT in runner.devices.console.lamps:
        return Move((Key.NO_PRINT,), line)
    if not line.startswith(typed) or (typed and display.cursor != len(typed)):
        whole = _squeezed(typed) == _squeezed(line)
        return Move((Key.END_OF_LINE if whole else Key.CLEAR,), line)
    return Move((*line[len(typed) :], Key.END_OF_LINE), line)


def typed_so_far(runner: Runner) -> str:
    display = runner.devices.display
    if not script.is_being_typed(display):
        return ""
    return display.text.rstrip(" ").ljust(display.cursor or 0)


def _squeezed(text: str) -> str:
    return text.replace(" ", "")
