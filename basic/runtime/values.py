"""Reading and storing values, and the recoverable errors that it can cause."""

from basic.errors import BasicError, Error
from basic.host import Clock
from basic.numbers.arithmetic import Arithmetic, Report
from basic.runtime.storage import Place, Table, Value


class Values:
    def __init__(self, report: Report, overrule: Report, clock: Clock) -> None:
        """`overrule` notes an error in place of any that the statement has had."""
        self.report = report
        self.clock = clock
        self._overrule = overrule
        self.double = Arithmetic(report)
        self.single = Arithmetic(report, single=True)

    def unset(self, substitute: Value) -> Value:
        self.report(Error.UNSET)
        return substitute

    def fit(self, text: str, length: int) -> str:
        if len(text) > length:
            self.report(Error.STRING_TOO_LONG)
        return text[:length]

    def store(self, place: Place, value: Value | None) -> None:
        """None is a file's unassigned word, which counts as an unset number."""
        holder, key, length, single = place
        if isinstance(value, str) == (length is None):
            raise BasicError(Error.WRONG_ITEM_TYPE)
        if value is None:
            holder[key] = self.unset(0)
        elif isinstance(value, str):
            holder[key] = value[:length]
            if len(value) > (length or 0):
                self._overrule(Error.STRING_TOO_LONG)
        else:
            holder[key] = self.single.cut(value) if single else value

    def rows(self, table: Table) -> list[list[Value]]:
        """A copy of the elements, with a substitute for those that are unset."""
        self.clock.spend(3 * table.rows * table.columns)
        blank = 0 if table.length is None else ""
        cells = [
            self.unset(blank) if cell is None else cell for cell in table.cells[: table.rows * table.columns]
        ]
        return [cells[start : start + table.columns] for start in range(0, len(cells), table.columns)]
