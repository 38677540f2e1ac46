"""The transcript: all that the machine printed, showed and sounded in answer to each line of a script."""

from collections.abc import Callable, Iterable, Iterator

from p6060.devices.console import Lamp
from p6060.formats import script
from p6060.formats.paper import TextPaper
from p6060.formats.script import ScriptLine, escaped
from p6060.headless.interruption import Watch
from p6060.headless.teletype import Teletype
from p6060.machine import Machine
from p6060.system import Pause

_LAMPS = (
    Lamp.CALCULATOR,
    Lamp.DEGREES,
    Lamp.NO_PRINT,
    Lamp.LINE_OVERFLOW,
    Lamp.PRINT_ALL,
    Lamp.STEP,
    Lamp.TRACE,
)


def transcript(machine: Machine, script_lines: Iterable[str]) -> Iterator[str]:
    """The transcript's lines, without newlines. The paper is torn off as it is printed."""
    return _record(machine, script.parse(script_lines), lambda _: machine.devices.printer.tear_off())


def write_transcript(machine: Machine, lines: Iterable[ScriptLine], teletype: Teletype, watch: Watch) -> None:
    """To standard output. The teletype must be a quiet one."""

    def after_pause(pause: Pause) -> None:
        teletype.update(pause)
        watch.check()

    for text in _record(machine, lines, after_pause):
        teletype.write(f"{text}\n")


def _record(
    machine: Machine, lines: Iterable[ScriptLine], after_pause: Callable[[Pause], object]
) -> Iterator[str]:
    """`after_pause` must tear off the paper, which has been recorded by then."""
    devices = machine.devices
    paper = TextPaper()
    devices.printer.tear_off()
    for line in lines:
        yield f"> {escaped(line.text)}" if line.text else ">"
        beeps = devices.console.beeps
        for pause in machine.play(line):
            yield from (f"P|{escaped(text)}" for text in paper.lines(devices.printer.paper))
            after_pause(pause)
        if shown := devices.display.text.rstrip(" "):
            yield f"D|{escaped(shown)}"
        if lit := [lamp.value for lamp in _LAMPS if lamp in devices.console.lamps]:
            yield f"L|{' '.join(lit)}"
        if devices.console.beeps != beeps:
            yield "BEEP"
