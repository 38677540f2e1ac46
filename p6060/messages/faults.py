"""The machine's errors in words."""

from basic.errors import meaning
from p6060.system import Fault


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
    where = "" if fault.line is None else f" IN LINE {fault.line}"
    hint = f" ({fault.hint})" if fault.hint else ""
    return f"ERROR {fault.code}{where}: {meaning(fault.code)}{hint}"
