"""The statements for external units. None is attached, but Release 3 makes two of the keyboard.

Unit 40 is the line that is being typed, and unit 32 gives it back once it is entered. Release 2.0 knows
neither, so they serve only a program that declares `BUFFER #40`.
"""

from typing import NoReturn

from basic.analysis.checked import CheckedProgram
from basic.errors import BasicError, Error
from basic.host import Host
from basic.numbers.number import Number, rounded
from basic.runtime.console import Dialogue
from basic.runtime.requests import Ask
from basic.runtime.storage import Place
from basic.runtime.values import Values
from basic.syntax.tree import Action, Literal

KEYBOARD, EDITOR = 32, 40


class Peripherals:
    def __init__(self, program: CheckedProgram, host: Host, values: Values) -> None:
        self._host = host
        self._values = values
        buffers = (each for each in program.statements if isinstance(each, Action) and each.name == "BUFFER")
        self._has_keyboard = any(buffer.operands[0] == Literal(EDITOR) for buffer in buffers)

    def send(self, unit: Number, text: str, *_: object) -> None:
        self._require(unit, EDITOR)
        self._host.offer_line(text)

    def command(self, unit: Number, codes: tuple[Number, ...], *_: object) -> None:
        self._require(unit, EDITOR)
        if any(codes):
            self._host.show_line()

    def receive(self, unit: Number, place: Place, *_: object) -> Dialogue:
        self._require(unit, KEYBOARD)
        self._values.store(place, (yield Ask("")))

    def absent(self, unit: Number) -> NoReturn:
        raise BasicError(Error.NO_PERIPHERAL if rounded(unit) < KEYBOARD else Error.BAD_UNIT)

    def _require(self, unit: Number, wanted: int) -> None:
        if not (self._has_keyboard and rounded(unit) == wanted):
            self.absent(unit)
