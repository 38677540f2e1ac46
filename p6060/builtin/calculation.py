"""The lines that calculator mode and the debugging state have in common."""

from basic.calculator import Angles, Calculator
from basic.errors import EntryError
from basic.numbers.formatting import on_wheel
from p6060.builtin.session import Session
from p6060.devices.console import Lamp

_ANGLES = {angles.value[:3]: angles for angles in Angles}


def angle_lamps(calculator: Calculator) -> set[Lamp]:
    return set() if calculator.angles is Angles.RADIANS else {Lamp.DEGREES}


def calculate(session: Session, calculator: Calculator, line: str, summing: bool) -> None:
    """An expression, an assignment, FKEY, or a unit of angles."""
    words = line.lstrip(" ")
    if words.startswith("FKE"):
        session.keys.define_from(line)
    elif words[:3] in _ANGLES:
        calculator.angles = _ANGLES[words[:3]]
    else:
        value, error = calculator.calculate(line, summing)
        shown = value if isinstance(value, str) else on_wheel(value, session.outputs.console.wheel)
        if shown or not error:
            session.outputs.echo(shown)
        session.outputs.status(shown)
        if error:
            raise EntryError(error, len(line))
