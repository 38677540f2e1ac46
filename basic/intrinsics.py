"""The hook by which Python may stand in for a BASIC subroutine, while its digest is unchanged."""

from collections.abc import Callable
from typing import NamedTuple

from basic.compiler.namespace import Namespace
from basic.host import OpenFile
from basic.numbers.number import DOUBLE_DIGITS, context, simplest
from basic.runtime.state import RunState
from basic.runtime.storage import Place, Table, Value

_FROM_FLOAT = context(DOUBLE_DIGITS, "ROUND_HALF_EVEN")


class Access:
    """A twin's view of the running program. Names are spelt as in BASIC: `A`, `B1$`."""

    def __init__(self, state: RunState, names: Namespace) -> None:
        self._state = state
        self._names = names

    def get(self, name: str) -> Value | None:
        """A simple variable; None if it is unset."""
        value: Value | None = self._names.value_of(name)
        return value

    def set(self, name: str, value: Value | float) -> None:
        program = self._state.program
        length = program.length_of(name) if "$" in name else None
        self._store(
            Place(self._names.globals, self._names.variable(name), length, program.holds_single(name)), value
        )

    def array(self, name: str) -> Table:
        """To read: `cells` holds it row by row, `columns` to a row."""
        return self._state.tables[name]

    def file(self, slot: int) -> OpenFile:
        """Whoever writes to its body must set `changed`, and leave a `secured` file alone."""
        return self._state.files.slot(slot).file

    def spend(self, seconds: float) -> None:
        """Count the time that the BASIC would have taken on the real machine."""
        self._state.clock.spend(1000 * seconds)

    def _store(self, place: Place, value: Value | float) -> None:
        if isinstance(value, float):
            value = self._state.values.double.cut(simplest(_FROM_FLOAT.create_decimal_from_float(value)))
        self._state.values.store(place, value)


class Intrinsic(NamedTuple):
    name: str
    digest: str  # from `analysis.digests`, for the subroutine that the twin was written for
    run: Callable[[Access], bool]  # False, with nothing changed, leaves the work to the BASIC
