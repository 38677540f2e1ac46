"""All that the dialogue at a terminal tells a newcomer."""

from typing import NamedTuple

from p6060.devices.keyboard import Key
from p6060.machine import Machine
from p6060.shipped import disks as shipped
from p6060.system import Fault, State
from sisma_basic.programs import catalogue

RESULT = "Φ"

PROMPTS = {State.COMMAND: ">", State.CALCULATOR: "CALC>", State.STOPPED: "STEP>"}

HINTS = {
    State.COMMAND: "Type a command or a numbered line.  /help: keys  Ctrl-D: leave",
    State.CALCULATOR: "Type an expression.  Ctrl-O: RESULT  /calc: back to commands",
    State.INPUT: "The program waits for a reply.  Ctrl-C: BREAK",
    State.STOPPED: "Stopped; a name shows its value.  Ctrl-G: CONTINUE  Ctrl-T: STEP  Ctrl-C: BREAK",
}


class ConsoleKey(NamedTuple):
    key: Key
    effect: str
    shortcut: str = ""  # the letter that goes with Ctrl


CONSOLE_KEYS = {
    "/break": ConsoleKey(Key.BREAK, "end the run", "C"),
    "/continue": ConsoleKey(Key.CONTINUE, "resume a stopped program", "G"),
    "/step": ConsoleKey(Key.STEP, "run one statement", "T"),
    "/trace": ConsoleKey(Key.TRACE, "print each line's number as it runs, or not"),
    "/printall": ConsoleKey(Key.PRINT_ALL, "copy what is typed and displayed to the paper, or not"),
    "/noprint": ConsoleKey(Key.NO_PRINT, "switch the printer off, or on"),
    "/calc": ConsoleKey(Key.CALCULATOR, "switch calculator mode on, or off"),
}

COMMANDS = {
    **{name: entry.effect for name, entry in CONSOLE_KEYS.items()},
    "/wheel": "turn the decimals wheel: /wheel 2; 14 is standard",
    "/help": "list the keys",
    "/quit": "leave",
}

_NOT_A_COMMAND = 190
_FIRST_FATAL = 65


def welcome(machine: Machine) -> str:
    lines = ["Olivetti P6060. Try RUN *SISMA, or /help for the keys and the other programs."]
    if machine.devices.user_drive.path is None:
        lines.append("What you SAVE is gone when you leave, unless you start with --user IMAGE.")
    return "\n".join([*lines, "", machine.display])


def manual() -> str:
    shortcuts = {name: f", Ctrl-{entry.shortcut}" for name, entry in CONSOLE_KEYS.items() if entry.shortcut}
    shortcuts["/quit"] = ", Ctrl-D"
    keys = {
        **{name + shortcuts.get(name, ""): effect for name, effect in COMMANDS.items()},
        "F1 to F8": "the function keys; with Shift, F9 to F16",
        "Ctrl-O": "the calculator's RESULT key",
        "Up, Down, Ctrl-R": "earlier lines",
        "{SUM}, {UP}, ...": "any other key, by its name in a key script",
    }
    programs = [*catalogue.ENTRY_POINTS, *shipped.demonstrations()]
    return "\n".join(
        [
            "A numbered line is stored, and a command is obeyed:",
            '  10 PRINT "CIAO";SQR(2)   20 END   RUN   LIST   FETCH 10   SAVE U,A   OLD A',
            "On the shipped disk, for RUN:",
            f"  {' '.join(programs)}",
            "Letters become capitals, except between quotation marks and in remarks.",
            *(f"  {name:20}{effect}" for name, effect in keys.items()),
        ]
    )


def advice(fault: Fault, state: State, typed: str) -> str:
    """The way on from an error."""
    if state is State.STOPPED and fault.line is not None:
        resume = "Ctrl-G goes on, and " if fault.code < _FIRST_FATAL else ""
        return f"The program has stopped: {resume}Ctrl-C ends the run."
    if state is State.STOPPED and fault.code == _NOT_A_COMMAND:
        return "A program is stopped: end its run with Ctrl-C first."
    if fault.code == _NOT_A_COMMAND and typed.strip() in ("EXIT", "QUIT", "BYE"):
        return "Ctrl-D leaves."
    if fault.code == _NOT_A_COMMAND:
        return "A statement needs a line number. /calc gives a calculator, and /help the keys."
    return ""


def refusal(key: Key, state: State) -> str:
    """Why a console key only beeped."""
    if key is Key.CALCULATOR or state in (State.STOPPED, State.INPUT):
        return "That key does nothing now. Ctrl-C ends the run."
    return "That key does nothing now: no program is running."
