"""The keys of the dialogue at a terminal, and what it says of them. `p6060.guide` says all the rest."""

from typing import NamedTuple

from p6060.devices.keyboard import Key
from p6060.machine import Machine
from p6060.shipped import disks as shipped
from p6060.system import State
from sisma_basic.programs import catalogue

RESULT = "Φ"

PROMPTS = {State.COMMAND: ">", State.CALCULATOR: "CALC>", State.STOPPED: "STEP>"}

HINTS = {
    State.COMMAND: "Type a command or a numbered line.  /help: keys  Ctrl-D: leave",
    State.CALCULATOR: "Type an expression.  Ctrl-O: RESULT  /calc: back to commands",
    State.INPUT: "The program waits for a reply.  Ctrl-C: BREAK",
    State.STOPPED: "Stopped; a name shows its value.  Ctrl-G: CONTINUE  Ctrl-N: STEP  Ctrl-C: BREAK",
}


class ConsoleKey(NamedTuple):
    key: Key
    effect: str
    shortcut: str = ""  # the letter that goes with Ctrl


CONSOLE_KEYS = {
    "/break": ConsoleKey(Key.BREAK, "end the run", "C"),
    "/continue": ConsoleKey(Key.CONTINUE, "resume a stopped program", "G"),
    "/step": ConsoleKey(Key.STEP, "run one statement", "N"),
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

KEY_NAMES = {
    entry.key: f"Ctrl-{entry.shortcut}" if entry.shortcut else name for name, entry in CONSOLE_KEYS.items()
}


def welcome(machine: Machine) -> str:
    lines = ["Olivetti P6060. Try RUN *SISMA, or /help for the keys and the other programs."]
    if machine.devices.user_drive.path is None:
        lines.append("What you SAVE is gone when you leave, unless you start with --user IMAGE.")
    return "\n".join([*lines, "", machine.display])


def help_text() -> str:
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


def why_it_beeped(key: Key, state: State) -> str:
    """Why a console key only beeped."""
    if key is Key.CALCULATOR or state in (State.STOPPED, State.INPUT):
        return "That key does nothing now. Ctrl-C ends the run."
    return "That key does nothing now: no program is running."
