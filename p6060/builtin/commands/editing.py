"""Commands that list, number and change the lines of the workspace."""

from collections.abc import Mapping
from itertools import count

from basic.errors import BasicError, Error
from basic.syntax.limits import LAST_LINE, LINE_LENGTH, NUMBER_WIDTH
from p6060.builtin.operands import Operands, in_columns, whole_number
from p6060.builtin.session import Numbering, Session
from p6060.builtin.workspace import ProgramWorkspace, TextWorkspace, Workspace

DEFAULT_STEP = 10


def new(session: Session, operands: Operands) -> None:
    session.workspace = ProgramWorkspace()


def text(session: Session, operands: Operands) -> None:
    session.workspace = TextWorkspace()


def list_lines(session: Session, operands: Operands) -> None:
    workspace, outputs = session.workspace, session.outputs
    workspace.require_places()
    first = operands.optional_line_number()
    last = None
    if operands.more:
        last = operands.optional_line_number()
        if last is None and not operands.more:
            raise BasicError(Error.MISSING_OPERAND if first is None else Error.WRONG_CHARACTER)
    first, last = first or 0, LAST_LINE if last is None else last
    if first > last:
        raise BasicError(Error.REVERSED_RANGE)
    unnumbered = operands.more and operands.word(["X"])
    operands.end(Error.NOT_ALLOWED)
    if not any(first <= number <= last for number in workspace.places):
        raise BasicError(Error.EMPTY_RANGE)

    outputs.print(f"FILE    {in_columns(workspace.name)}".rstrip(), "", "")
    if unnumbered and isinstance(workspace, ProgramWorkspace):
        raise BasicError(Error.ONLY_FOR_TEXTS)
    chosen = [number for number in workspace.numbers if first <= number <= last]
    if not chosen:
        raise BasicError(Error.EMPTY_RANGE)
    for number in chosen:
        if not workspace.is_secured(number):
            _print_folded(session, workspace.listed(number)[NUMBER_WIDTH if unnumbered else 0 :])
            workspace.current = number
    outputs.print("", "SECURED FILE" if workspace.is_secured(chosen[-1]) else "END OF LISTING", "", "", "")


def _print_folded(session: Session, line: str) -> None:
    session.outputs.print(line[:LINE_LENGTH])
    for start in range(LINE_LENGTH, len(line), LINE_LENGTH - NUMBER_WIDTH):
        session.outputs.print((" " * NUMBER_WIDTH + line[start:])[:LINE_LENGTH])


def fetch(session: Session, operands: Operands) -> None:
    wanted = operands.optional_line_number()
    operands.end()
    fetch_near(session, session.workspace.current if wanted is None else wanted)


def fetch_near(session: Session, wanted: int, offset: int = 0) -> None:
    """Fetch the line `offset` places from the wanted one, or from the nearest below it, wrapping round."""
    workspace = session.workspace
    workspace.require_lines()
    numbers = list(workspace.numbers)
    nearest = sum(number <= wanted for number in numbers) - 1
    if offset < 0 and nearest >= 0 and any(numbers[nearest] < place <= wanted for place in workspace.places):
        offset = 0  # the step back is from a number that is referred to but has no line
    number = numbers[(nearest + offset) % len(numbers)]
    workspace.require_unsecured(number)
    workspace.current = number
    line = workspace.listed(number)
    if len(line) > LINE_LENGTH:
        _print_folded(session, line)
        raise BasicError(Error.LINE_TOO_LONG)
    session.outputs.echo(line)
    session.outputs.editor.load(line)


def delete_lines(session: Session, operands: Operands) -> None:
    workspace = session.workspace
    operands.skip_word("LINE")
    first = operands.line_number() if operands.more else workspace.current
    last = operands.last_line_number() if operands.more else first
    if first > last:
        raise BasicError(Error.REVERSED_RANGE)
    workspace.require_unsecured(last)
    if first not in workspace.numbers or last not in workspace.numbers:
        raise BasicError(Error.NO_SUCH_LINE)
    for number in [number for number in workspace.numbers if first <= number <= last]:
        workspace.delete(number)


def auto(session: Session, operands: Operands) -> None:
    operand = operands.take()
    first = whole_number(operand, NUMBER_WIDTH) if operand else None
    step = DEFAULT_STEP
    if operands.more:
        operand = operands.take()
        operands.end(Error.NOT_ALLOWED if operand else Error.WRONG_CHARACTER)
        step = whole_number(operand, NUMBER_WIDTH)
    if first is None:
        first = max(session.workspace.numbers, default=0) + step
    if first > LAST_LINE:
        raise BasicError(Error.NOT_ALLOWED)
    session.offer_number(Numbering(first, step))


def resequence(session: Session, operands: Operands) -> None:
    workspace = session.workspace
    first = operands.optional_line_number()
    if first is not None:
        _not_zero(first)
    step = _not_zero(operands.last_line_number()) if operands.more else DEFAULT_STEP
    workspace.require_places()
    workspace.require_unsecured()
    _renumber(workspace, dict(zip(workspace.places, count(first or step, step), strict=False)))


def shift(session: Session, operands: Operands) -> None:
    workspace = session.workspace
    first = _not_zero(operands.line_number())
    amount = _not_zero(operands.last_line_number())
    workspace.require_lines()
    workspace.require_unsecured()
    if first not in workspace.numbers:
        raise BasicError(
            Error.PAST_LAST_LINE if max(workspace.places) + amount > LAST_LINE else Error.NO_SUCH_LINE
        )
    _renumber(workspace, {number: number + amount for number in workspace.places if number >= first})


def _not_zero(number: int) -> int:
    if not number:
        raise BasicError(Error.NOT_ALLOWED)
    return number


def _renumber(workspace: Workspace, mapping: Mapping[int, int]) -> None:
    if max(mapping.values()) > LAST_LINE:
        raise BasicError(Error.PAST_LAST_LINE)
    workspace.renumber(mapping)
