"""Commands that turn texts into programs and data files, and back."""

import re

from basic.analysis.program import with_references
from basic.errors import BasicError, EntryError, Error
from basic.numbers import stored
from basic.syntax.limits import FILE_NAME, LAST_LINE, LINE_LENGTH, NUMBER_WIDTH
from basic.syntax.lister import list_line
from basic.syntax.parser import parse_line
from basic.syntax.tree import Verbatim
from disks.library.header import DATA_KINDS, SEQUENTIAL, TEXT
from disks.library.texts import decode_text
from p6060.builtin.operands import Operands, checked_name, line_number
from p6060.builtin.session import Session
from p6060.builtin.storage import DISK_LETTERS
from p6060.builtin.workspace import ProgramWorkspace, TextWorkspace
from p6060.system import Fault

_LETTER = re.compile("[A-Z]")
_DEFINITION = re.compile("^ *DEF *FN[A-Z]")


def compile_text(session: Session, operands: Operands) -> None:
    operands.end()
    text = session.workspace
    if not isinstance(text, TextWorkspace):
        raise EntryError(Error.WRONG_FILE_TYPE)
    text.require_lines()
    compiled = session.workspace = ProgramWorkspace()
    compiled.name, compiled.current = text.name, max(text.numbers)
    for number in text.numbers:
        if code := _translate(session, compiled, number, text.lines[number]):
            session.outputs.print_fault(f"ERROR {code} IN LINE {number}", Fault(code, number))


def decompile(session: Session, operands: Operands) -> None:
    operands.end()
    program = session.workspace
    if not isinstance(program, ProgramWorkspace):
        raise EntryError(Error.WRONG_FILE_TYPE)
    program.require_places()
    program.require_unsecured()
    lines = {number: program.listed(number) for number in program.numbers}
    if any(len(line) > LINE_LENGTH for line in lines.values()):
        raise EntryError(Error.LINE_TOO_LONG)
    session.workspace = TextWorkspace({number: line[NUMBER_WIDTH:] for number, line in lines.items()})
    session.workspace.name, session.workspace.current = program.name, program.current
    session.workspace.unsaved = program.unsaved


def link(session: Session, operands: Operands) -> None:
    """With a letter in place of the line number, the text is a function, and follows under that name."""
    workspace = session.workspace
    name = operands.take()
    if not FILE_NAME.match(name):
        raise BasicError(Error.BAD_FILE_NAME)
    if not (FILE_NAME.fullmatch(name) and operands.peek()):
        raise BasicError(Error.SYNTAX)
    workspace.require_lines()
    place, last = operands.last(Error.SYNTAX), max(workspace.numbers)
    first = None if _LETTER.fullmatch(place) else _first_linked_line(place, last)
    if not isinstance(workspace, ProgramWorkspace):
        raise EntryError(Error.LINK_TO_TEXT)
    workspace.require_unsecured()
    lines = _text_file(session, name)
    if first is None:
        lines, offset = _as_function(lines, place), last
    else:
        offset = first - min(lines, default=first)
    if max(lines, default=0) + offset > LAST_LINE:
        raise BasicError(Error.BAD_LINE_NUMBER)
    for number, text in lines.items():
        if code := _translate(session, workspace, number + offset, text, offset):
            fault = Fault(code, number + offset)
            session.outputs.print_fault(f"ERROR {code}  IN LINE {fault.line}", fault)


def _first_linked_line(operand: str, last: int) -> int:
    first = line_number(
        operand,
        Error.BAD_LINE_NUMBER if operand[0].isdigit() and len(operand) <= NUMBER_WIDTH else Error.SYNTAX,
    )
    if first <= last:
        raise BasicError(Error.BAD_LINE_NUMBER, f"the linked lines must come after line {last}")
    return first


def _text_file(session: Session, name: str) -> dict[int, str]:
    library = session.storage.library_with(name)
    if library.file(name).kind != TEXT:
        raise BasicError(Error.WRONG_FILE_TYPE, f"{name} is not a text")
    return decode_text(library.read(name))


def _as_function(lines: dict[int, str], letter: str) -> dict[int, str]:
    """Only the DEF is renamed, not the function's calls of itself."""
    first = min(lines, default=0)
    renamed, found = _DEFINITION.subn(f" DEF FN{letter}", lines.get(first, ""))
    if not (first and found):
        raise BasicError(Error.NOT_A_FUNCTION, "the text does not begin with DEF")
    return lines | {first: renamed}


def _translate(session: Session, workspace: ProgramWorkspace, number: int, text: str, offset: int = 0) -> int:
    """Store a line with `offset` added to its references; or store it as it is, and give the error."""
    line = f"{number:04d}{text}"
    workspace.note_change()
    try:
        if offset:
            line = list_line(number, with_references(parse_line(line)[1], offset.__add__))
        workspace.program.enter(line, session.text_capacity)
    except BasicError as error:
        workspace.program.store(number, Verbatim("", text.removeprefix(" ")))
        return error.code
    return 0


def transcode(session: Session, operands: Operands) -> None:
    if not operands.more:
        raise BasicError(Error.MISSING_OPERAND)
    if operands.word(("D", "T"), Error.WRONG_CHARACTER) == "D":
        _text_to_data(session, operands)
    else:
        _data_to_text(session, operands)


def _text_to_data(session: Session, operands: Operands) -> None:
    letter = operands.word(DISK_LETTERS, Error.WRONG_CHARACTER)
    name = _data_name(operands)
    start = 0 if _with_numbers(operands) else NUMBER_WIDTH
    text = session.workspace
    if not isinstance(text, TextWorkspace):
        raise BasicError(Error.WRONG_FILE_TYPE)
    text.require_lines()
    body = b"".join(stored.encode_string(text.listed(number)[start:]) for number in text.numbers)
    session.storage.library(letter).save(name, SEQUENTIAL, body, session.settings.date)


def _data_to_text(session: Session, operands: Operands) -> None:
    name = _data_name(operands)
    with_numbers = _with_numbers(operands)
    library = session.storage.library_with(name)
    file = library.file(name)
    if file.secured_from is not None:
        raise BasicError(Error.SECURED)
    body = library.read(name)[: file.used]
    text = session.workspace = TextWorkspace()
    if file.kind not in DATA_KINDS:
        raise BasicError(Error.WRONG_FILE_TYPE, f"{name} is not a data file")
    if not file.size:
        raise BasicError(Error.FILE_FULL, f"{name} has no sectors")
    offset = 0
    while offset < len(body):
        line, offset = stored.decode(body, offset)
        if not isinstance(line, str):
            raise BasicError(Error.WRONG_FILE_TYPE, f"{name} holds a number")
        if with_numbers:
            text.enter(line, session.text_capacity)
        else:
            text.store(text.current + 1, line, session.text_capacity)


def _data_name(operands: Operands) -> str:
    name = operands.take()
    if not name and not operands.more:
        raise BasicError(Error.MISSING_OPERAND)
    return checked_name(name, Error.WRONG_CHARACTER)


def _with_numbers(operands: Operands) -> bool:
    return operands.more and bool(operands.word(["#"], Error.WRONG_CHARACTER))
