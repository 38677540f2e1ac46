"""The machine's errors in words."""

from typing import NamedTuple

from basic.errors import meaning
from p6060.messages.translation import _, has_translation

HALT = 0
"""The code of a fault that has no number: the original system has halted."""


class Fault(NamedTuple):
    """An error that the system has shown or printed."""

    code: int
    line: int | None = None
    hint: str = ""  # the cause in detail, or a way out, where the system knows one


class MachineError(Exception):
    """The machine reported an error. `code` and `line` are those of the first of its `faults`."""

    def __init__(self, faults: list[Fault], message: str) -> None:
        super().__init__(faults, message)
        self.faults = faults
        self.code, self.line = faults[0].code, faults[0].line

    def __str__(self) -> str:
        return str(self.args[1])


def describe(fault: Fault) -> str:
    """Such as `ERROR 3 IN LINE 20: overflow`, with the system's hint if it has one."""
    hint = f" ({fault.hint})" if fault.hint else ""
    return f"{title(fault)}: {meaning(fault.code)}{hint}"


def title(fault: Fault) -> str:
    """In the machine's own words, which are never translated."""
    return f"ERROR {fault.code}" + ("" if fault.line is None else f" IN LINE {fault.line}")


def meaning_of(code: int) -> str:
    """In the language that is being spoken."""
    return _(meaning(code))


def hint_of(fault: Fault) -> str:
    """In the language that is being spoken, or else nothing: the error's meaning must then do."""
    return _(fault.hint) if has_translation(fault.hint) else ""
