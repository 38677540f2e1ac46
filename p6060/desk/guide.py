"""What to tell a newcomer, given the state of the machine."""

from enum import Enum, auto
from typing import NamedTuple

from basic.errors import meaning
from p6060.devices.display import Display
from p6060.devices.keyboard import FunctionKey, Key, Keystroke
from p6060.system import Fault, State, System
from sisma_basic.programs.glossary import gloss


class Mood(Enum):
    HINT = auto()
    GLOSS = auto()
    ERROR = auto()


class Advice(NamedTuple):
    title: str
    text: str
    aside: str = ""  # in smaller letters
    mood: Mood = Mood.HINT


_WELCOME = Advice(
    "Start here",
    "Type RUN *SISMA and press Enter: this program of 1977 finds a building's earthquake forces.",
    "It is for study, not for design. Help has more to try.",
)
_BY_STATE = {
    State.COMMAND: Advice(
        "Ready for a command",
        'Type a numbered line, such as 10 PRINT "CIAO", or a command: RUN, LIST, NEW, RUN *SISMA.',
        "The last line of a program must be END. For sums, press CALC MODE.",
    ),
    State.CALCULATOR: Advice(
        "Calculator mode",
        "Type a calculation, such as 2*SQR(3), and press Enter.",
        "The wheel sets the decimals. CALC MODE leaves.",
    ),
    State.RUNNING: Advice("Working", "BREAK (Esc) abandons the program, and STEP stops it at the next line."),
    State.INPUT: Advice(
        "The program is asking", "Type the answer and press Enter.", "BREAK abandons the program."
    ),
    State.STOPPED: Advice(
        "Stopped",
        "CONTINUE goes on, STEP goes one line further, and BREAK abandons the run.",
        "Type a variable's name to see its value. Commands work only after BREAK.",
    ),
}
_MOVING_ON = (Key.END_OF_LINE, Key.SUM, Key.BREAK, Key.CONTINUE, Key.STEP, Key.CALCULATOR)


class Guide:
    def __init__(self, system: System, display: Display) -> None:
        self._system = system
        self._display = display
        self._faults: list[Fault] = []
        self._gloss: Advice | None = None  # kept while the answer, being typed, hides the question
        self._has_run = False

    def key_pressed(self, key: Keystroke) -> None:
        if self._system.locked:
            if key is Key.CLEAR:
                self._faults = []
        elif key in _MOVING_ON or self._ends_line(key):
            self._faults, self._gloss = [], None

    def observe(self, waiting: bool) -> None:
        """Call after each spell of the system's work."""
        self._faults = self._system.take_faults() or self._faults
        state = self._system.state
        self._has_run |= state in (State.RUNNING, State.INPUT)
        if state is not State.INPUT:
            self._gloss = None
        elif waiting and self._shows_a_new_message and (english := gloss(self._display.text)):
            question = " ".join(self._display.text.split())
            self._gloss = Advice(question, english, "Type the answer and press Enter.", Mood.GLOSS)

    @property
    def advice(self) -> Advice:
        if self._faults:
            return self._explain(self._faults[0], len(self._faults) - 1)
        if self._gloss:
            return self._gloss
        state = self._system.state
        return _WELCOME if state is State.COMMAND and not self._has_run else _BY_STATE[state]

    @property
    def _shows_a_new_message(self) -> bool:
        return self._gloss is None and self._display.cursor is None

    def _ends_line(self, key: Keystroke) -> bool:
        return isinstance(key, FunctionKey) and self._system.function_keys[key.number - 1].endswith(":")

    def _explain(self, fault: Fault, others: int) -> Advice:
        title = f"ERROR {fault.code}" + ("" if fault.line is None else f" IN LINE {fault.line}")
        if others:
            title += f", and {others} more"
        cause = " ".join(_sentence(text) for text in (meaning(fault.code), fault.hint) if text)
        return Advice(title, cause, self._way_out(), Mood.ERROR)

    def _way_out(self) -> str:
        if self._system.locked:
            return "The keyboard is locked. CLEAR (Esc) drops the line; RECALL (Tab) brings it back."
        if self._system.state is State.STOPPED:
            return "BREAK abandons the run. After errors 1 to 13, CONTINUE goes on with a substitute value."
        return "Mend the line, and press Enter."


def _sentence(text: str) -> str:
    return text[0].upper() + text[1:].rstrip(".") + "."
