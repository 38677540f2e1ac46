"""RUN and PREPARE."""

from basic.errors import Error
from p6060.builtin.commands.files import old
from p6060.builtin.operands import Operands, line_number
from p6060.builtin.run import Run, begin
from p6060.builtin.session import Session


def run(session: Session, operands: Operands) -> None:
    if begun := _begin(session, operands):
        begun.resume()


def prepare(session: Session, operands: Operands) -> None:
    if begun := _begin(session, operands):
        begun.prepare()


def _begin(session: Session, operands: Operands) -> Run | None:
    if operands.peek()[:1].isdigit():
        session.workspace.require_lines()
        return begin(session, line_number(operands.take(), Error.NO_SUCH_START))
    session.workspace.current = 0
    if operands.more:
        old(session, operands)
    return begin(session)
