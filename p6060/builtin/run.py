"""A program from RUN or PREPARE to its end: running, waiting for input, or stopped in the debugging state."""

from basic.analysis import memory
from basic.analysis.checker import check, foreign_statement
from basic.analysis.timing import start_time
from basic.calculator import Angles, Calculator
from basic.errors import BasicError, EntryError, Error
from basic.execution import Cause, Execution, Stop
from disks.library.header import PROGRAM, TEXT
from p6060.builtin import workspace_files
from p6060.builtin.calculation import angle_lamps, calculate
from p6060.builtin.host import ProgramHost
from p6060.builtin.mode import ARROWS, Mode
from p6060.builtin.operands import DEBUGGING_COMMANDS, Command, command_in, in_columns, line_number
from p6060.builtin.session import READY, Session
from p6060.builtin.workspace import ProgramWorkspace
from p6060.devices.console import Lamp
from p6060.devices.keyboard import Key
from p6060.system import Fault, State

_LAMPS = {
    State.RUNNING: {Lamp.CONTINUE},
    State.INPUT: {Lamp.RUNNING},
    State.STOPPED: {Lamp.RUNNING, Lamp.STEP},
}


def begin(session: Session, first_line: int = 0) -> "Run | None":
    """Check the workspace and open its files. None if it has faults, which are printed."""
    workspace, outputs, options = session.workspace, session.outputs, session.options
    if not isinstance(workspace, ProgramWorkspace):
        raise BasicError(Error.WRONG_FILE_TYPE, "the workspace is a text; COMPILE makes a program of it")
    workspace.require_lines()
    if first_line and first_line not in workspace.numbers:
        raise BasicError(Error.NO_SUCH_START)
    if foreign := foreign_statement(workspace.program):
        number, keyword = foreign
        raise BasicError(
            Error.WRONG_FILE_TYPE,
            f"this program is for the P6066: the P6060 has no {keyword} (line {number})",
        )
    checked = check(workspace.program)
    session.clock.spend(start_time(checked, workspace.is_checked))
    for code, line in checked.faults:
        outputs.print_fault(
            f"ERROR {code}" + ("" if line is None else f" IN LINE  {line}"), Fault(code, line)
        )
    if checked.faults:
        return None
    if not workspace.is_checked:
        workspace.is_checked = True
        outputs.echo("**** FORMALLY CORRECT PROGRAM ****")
    if workspace.program.size + memory.check_size(checked) > session.text_capacity:
        raise BasicError(Error.TOO_BIG)
    host = ProgramHost(session)
    room = memory.room(checked, memory.capacity(session.kilobytes, options))
    lines = workspace.kept.lines if workspace.kept else None
    execution = workspace.execution = Execution(checked, host, room, options, session.intrinsics, lines)
    if first_line:
        try:
            execution.start_at(first_line)
        except BasicError:
            execution.close()
            raise
    run = Run(session, host, execution, room)
    session.enter_mode(run)
    return run


def _at_line(cause: str, line: int) -> str:
    return f"{cause:10}IN LINE {line}"


class Run(Mode):
    def __init__(self, session: Session, host: ProgramHost, execution: Execution, room: int) -> None:
        super().__init__(session.outputs)
        self._session = session
        self._host = host
        self._execution = execution
        self._room = room
        self._calculator = Calculator(execution)
        self._state = State.STOPPED
        self._can_go_on = True

    @property
    def state(self) -> State:
        return self._state

    @property
    def takes_lines(self) -> bool:
        return self._state is not State.RUNNING

    @property
    def lamps(self) -> set[Lamp]:
        return _LAMPS[self._state] | angle_lamps(self._calculator)

    def prepare(self) -> None:
        self.outputs.print(f":: ROOM={self._room:<6}::")
        self._report("  PROGRAM {} READY TO RUN")

    def resume(self) -> None:
        self._go_on()
        self._report("    PROGRAM {} RUNNING")

    def enter(self, line: str, summing: bool) -> None:
        if self._state is State.INPUT:
            if summing:
                raise EntryError(Error.NOT_A_COMMAND)
            self._execution.reply(line)
            self._state = State.RUNNING
        elif not (command := command_in(line)):
            calculate(self._session, self._calculator, line, summing)
        elif summing:
            raise EntryError(Error.NOT_A_COMMAND)
        else:
            with command.operands.blamed():
                self._obey(command)

    def press(self, key: Key) -> None:
        stopped = self._state is State.STOPPED
        if key is Key.BREAK:
            self.close()
            self._finish()
        elif key is Key.STEP and self._state is State.INPUT:
            self._suspend(_at_line("STEP", self._execution.line))
        elif key is Key.STEP and self._can_go_on:
            self._execution.step()
            self._go_on()
        elif key is Key.CONTINUE and stopped and self._can_go_on:
            self.resume()
        elif key in ARROWS and stopped:
            self.outputs.console.beep()  # and, only here, the message stays in view
        else:
            super().press(key)

    def work(self, budget: float) -> float:
        stop = self._execution.run(budget)
        if stop.cause not in (Cause.BUDGET_SPENT, Cause.DELAY):
            self._host.store_open_files()
            self._attend(stop)
        return stop.seconds

    def close(self) -> None:
        self._execution.close()
        self._leave()

    def _report(self, message: str) -> None:
        """With the program's name filled in, unless it was saved with MSG."""
        workspace = self._session.workspace
        if workspace.messages is None:
            self.outputs.status(message.format(in_columns(workspace.name)))

    def _obey(self, command: Command) -> None:
        if command.name not in DEBUGGING_COMMANDS or not self._can_go_on:
            raise EntryError(Error.NOT_A_COMMAND, detail="the program is stopped; BREAK ends it")
        if command.name == "STO":
            self._execution.breakpoint = line_number(command.operands.rest(), Error.NO_SUCH_START)
        elif command.tail in ("", "RT") and command.operands.more:
            self._start(line_number(command.operands.rest(), Error.NO_SUCH_START))
        else:
            raise BasicError(Error.MISSPELT)

    def _start(self, line: int) -> None:
        if line not in self._session.workspace.numbers:
            raise BasicError(Error.NO_SUCH_LINE)
        self._execution.start_at(line)
        self._go_on()

    def _go_on(self) -> None:
        self._state = State.RUNNING
        self._calculator.angles = Angles.RADIANS

    def _attend(self, stop: Stop) -> None:
        if failure := self._host.failure or (stop.error if stop.cause is Cause.ABORT else None):
            self.close()
            raise failure
        match stop.cause:
            case Cause.INPUT:
                self._state = State.INPUT
            case Cause.STOP | Cause.STEP:
                self._suspend(stop.message or _at_line(stop.cause.name, stop.line))
            case Cause.END:
                self._finish()
            case Cause.CHAIN:
                self._chain(stop.successor)
        if stop.error:
            self._can_go_on = stop.cause is Cause.ERROR
            self.outputs.faults.append(Fault(stop.error.code, stop.line, self._hint(stop.error)))
            self._suspend(_at_line(f"ERROR {stop.error.code}", stop.line))

    def _hint(self, error: BasicError) -> str:
        protected = any(drive.write_protected for drive in self._session.storage.drives)
        return error.detail or (
            "or its disk is write-protected" if error.code == Error.SECURED and protected else ""
        )

    def _suspend(self, message: str) -> None:
        self._state = State.STOPPED
        self.outputs.announce(message)

    def _leave(self) -> None:
        self._session.leave_mode()
        workspace = self._session.workspace
        if isinstance(workspace, ProgramWorkspace) and workspace.kept:
            workspace.kept.keep()

    def _finish(self) -> None:
        self._leave()
        if self._host.failure:
            raise self._host.failure
        if self._session.workspace.messages != 0:
            self.outputs.status(READY)

    def _chain(self, name: str) -> None:
        session = self._session
        self._leave()
        kind = session.storage.library_with(name).file(name).kind
        if kind != PROGRAM:
            raise BasicError(
                Error.WRONG_FILE_TYPE if kind == TEXT else Error.NOT_FOUND, f"{name} is not a program"
            )
        session.workspace = workspace_files.load(session, name)
        if successor := begin(session):
            successor.resume()
        else:
            self._finish()
