"""The session as a `BasicView`."""

from collections.abc import Mapping, Sequence

from basic.analysis import memory
from basic.execution import Execution
from p6060.builtin.run import Run
from p6060.builtin.session import Session
from p6060.builtin.workspace import ProgramWorkspace, TextWorkspace
from p6060.system.basic_view import MemoryUse, Value


class Inside:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._listed: object = None  # the edition that `_listing` shows
        self._listing: Sequence[tuple[int, str]] = ()

    @property
    def name(self) -> str:
        return self._session.workspace.name

    @property
    def is_text(self) -> bool:
        return isinstance(self._session.workspace, TextWorkspace)

    @property
    def unsaved(self) -> bool:
        return self._session.workspace.unsaved and bool(self._session.workspace.numbers)

    @property
    def listing(self) -> Sequence[tuple[int, str]]:
        workspace = self._session.workspace
        if self._listed is not workspace.edition:
            shown = (number for number in workspace.numbers if not workspace.is_secured(number))
            self._listed, self._listing = workspace.edition, tuple((n, workspace.listed(n)) for n in shown)
        return self._listing

    @property
    def line(self) -> int | None:
        return self._running.lines_under_way[-1] if self._running else None

    @property
    def callers(self) -> Sequence[int]:
        return self._running.lines_under_way[:-1] if self._running else ()

    @property
    def memory(self) -> MemoryUse:
        session = self._session
        if not self._running:
            return MemoryUse(session.workspace.size, 0, 0, 0, session.text_capacity)
        state, capacity = self._running.state, memory.capacity(session.kilobytes, session.options)
        usage = memory.usage(state.program)
        return MemoryUse(*usage, capacity - sum(usage) - state.room, capacity)

    def variables(self) -> Mapping[str, Value]:
        names = sorted(self._latest.state.program.variables) if self._latest else []
        return {name: self.variable(name) for name in names}

    def arrays(self) -> Mapping[str, tuple[int, ...]]:
        if not self._latest:
            return {}
        state = self._latest.state
        return {
            name: state.tables[name].shape[-len(bounds) :]
            for name, bounds in sorted(state.program.arrays.items())
        }

    def variable(self, name: str) -> Value:
        return self._latest.names.value_of(name) if self._latest else None

    def element(self, name: str, *subscripts: int) -> Value:
        table = self._latest.state.tables.get(name) if self._latest else None
        row, column = (1, 1, *subscripts)[-2:]
        if table is None or not (0 < row <= table.rows and 0 < column <= table.columns):
            return None
        value: Value = table.cells[table.index2(row, column)]
        return value

    def open_file(self, name: str) -> memoryview | None:
        slots = self._running.state.files.slots if self._running else []
        found = next((slot.file for slot in slots if slot and slot.file.name == name), None)
        return memoryview(found.body).toreadonly() if found else None

    @property
    def _latest(self) -> Execution | None:
        workspace = self._session.workspace
        return workspace.execution if isinstance(workspace, ProgramWorkspace) else None

    @property
    def _running(self) -> Execution | None:
        return self._latest if isinstance(self._session.mode, Run) else None
