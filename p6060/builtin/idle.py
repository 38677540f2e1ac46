"""The two states in which no program is under way: the command state and calculator mode."""

import re

from basic.calculator import Calculator
from basic.errors import EntryError, Error
from p6060.builtin.calculation import angle_lamps, calculate
from p6060.builtin.commands import obey
from p6060.builtin.commands.editing import fetch_near
from p6060.builtin.host import ProgramHost
from p6060.builtin.mode import ARROWS, Mode
from p6060.builtin.operands import DEBUGGING_COMMANDS, command_in
from p6060.builtin.session import Numbering, Session
from p6060.builtin.workspace import TextWorkspace, split_number
from p6060.devices.console import Lamp
from p6060.devices.keyboard import Key
from p6060.system import State

_TO_ENTER_A_LINE = 600  # milliseconds

# A bad line number, or next to nothing after it: the original refuses these before it copies the line.
_NO_PROGRAM_LINE = re.compile(r" *(0+(?![0-9]).*|[0-9]{5}.*|[0-9]+ *[^ ]? *)", re.DOTALL)


class CommandMode(Mode):
    def __init__(self, session: Session) -> None:
        super().__init__(session.outputs)
        self._session = session

    @property
    def state(self) -> State:
        return State.COMMAND

    def echo(self, line: str) -> None:
        if self.state is State.CALCULATOR or not split_number(line):
            super().echo(line)
        elif isinstance(self._session.workspace, TextWorkspace) or not _NO_PROGRAM_LINE.fullmatch(line):
            self.outputs.echo(line)

    def enter(self, line: str, summing: bool) -> None:
        session = self._session
        if summing:
            raise EntryError(Error.NOT_A_COMMAND)
        if split_number(line):
            session.clock.spend(_TO_ENTER_A_LINE)
            session.workspace.enter(line, session.text_capacity)
            if numbering := session.numbering:
                session.offer_number(Numbering(numbering.offered + numbering.step, numbering.step))
        else:
            session.numbering = None
            obey(session, command_in(line))

    def press(self, key: Key) -> None:
        session = self._session
        if key in ARROWS:
            session.leave_mode()
            session.numbering = None
            fetch_near(session, session.workspace.current, ARROWS[key])
        elif key is Key.CALCULATOR and session.mode:
            session.leave_mode()
        elif key is Key.CALCULATOR:
            session.enter_mode(CalculatorMode(session))
        else:
            super().press(key)


class CalculatorMode(CommandMode):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._calculator = Calculator.without_program(ProgramHost(session), session.options)

    @property
    def state(self) -> State:
        return State.CALCULATOR

    @property
    def lamps(self) -> set[Lamp]:
        return {Lamp.CALCULATOR, Lamp.RUNNING, *angle_lamps(self._calculator)}

    def enter(self, line: str, summing: bool) -> None:
        command = command_in(line)
        if not command:
            calculate(self._session, self._calculator, line, summing)
        elif summing or command.name in DEBUGGING_COMMANDS:
            raise EntryError(Error.NOT_A_COMMAND)
        else:
            self._session.leave_mode()
            super().enter(line, summing)
