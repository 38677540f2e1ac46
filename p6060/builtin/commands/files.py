"""Commands that make, load, change and remove files."""

from basic.errors import BasicError, EntryError, Error
from basic.syntax.limits import NAME_LENGTH
from disks.library.header import DATA_KINDS, SEQUENTIAL, split_name
from p6060.builtin import workspace_files
from p6060.builtin.operands import Operands, checked_name, whole_number
from p6060.builtin.session import Session
from p6060.builtin.storage import DISK_LETTERS

DEFAULT_SIZE = 4096
LARGEST_SIZE = 655_359
_COUNTED_IN_TENS = 64_000
_MESSAGES = {"MSG=0": 0, "MSG=1": 1}


def save(session: Session, operands: Operands) -> None:
    workspace = session.workspace
    workspace.require_lines()
    letter = operands.word(DISK_LETTERS)
    if not operands.more:
        raise BasicError(Error.NOT_ALLOWED, "SAVE needs a disk and a name, as in SAVE U,NAME")
    name = operands.file_name()
    messages = None
    if operands.more:
        if not operands.peek():
            operands.last(Error.NOT_ALLOWED)
            raise BasicError(Error.MISSING_OPERAND)
        messages = _MESSAGES[operands.word(_MESSAGES)]
        operands.end(Error.NOT_ALLOWED)
    kind, body = workspace_files.encoded(workspace, messages)
    session.storage.library(letter).save(name, kind, body, session.settings.date, workspace.secured_from)
    workspace.unsaved = False


def replace(session: Session, operands: Operands) -> None:
    workspace = session.workspace
    if not workspace.name:
        raise EntryError(Error.NO_NAME, detail="only OLD gives the workspace a name")
    library = session.storage.library_with(workspace.name)
    workspace.require_lines()
    kind, body = workspace_files.encoded(workspace, workspace.messages)
    library.replace(workspace.name, kind, body, session.settings.date, workspace.secured_from)
    workspace.unsaved = False


def old(session: Session, operands: Operands) -> None:
    if len(split_name(operands.unbroken())[1]) > NAME_LENGTH:
        operands.take()
        raise BasicError(Error.NOT_ALLOWED, "give only the file's name, of up to six characters")
    name = _only_name(operands, Error.NO_NAME)
    session.workspace = workspace_files.load(session, name)


def purge(session: Session, operands: Operands) -> None:
    name = _only_name(operands)
    session.storage.library_with(name).purge(name)


def truncate(session: Session, operands: Operands) -> None:
    name = _only_name(operands)
    session.storage.library_with(name).truncate(name, session.settings.date)


def validate(session: Session, operands: Operands) -> None:
    name = _only_name(operands)
    session.storage.library_with(name).set_open(name, False)


def secure(session: Session, operands: Operands) -> None:
    name = operands.file_name()
    library = session.storage.library_with(name)
    library.secure(name, operands.last_line_number() if operands.more else 0)


def create(session: Session, operands: Operands) -> None:
    letter = operands.word(DISK_LETTERS, Error.WRONG_CHARACTER)
    name = checked_name(operands.required(), only_a_sign=Error.WRONG_CHARACTER)
    kind = operands.word(("", *DATA_KINDS), Error.WRONG_CHARACTER)
    size = _size(operands) if operands.more else DEFAULT_SIZE
    size = size if size < _COUNTED_IN_TENS else _next_ten(size)
    session.storage.library(letter).create(name, kind or SEQUENTIAL, size, session.settings.date)


def modify(session: Session, operands: Operands) -> None:
    name, new_name, size = operands.file_name(), "", None
    if not operands.more:
        raise BasicError(Error.MISSING_OPERAND)
    if not operands.peek()[:1].isdigit():
        new_name = operands.take()
        if not new_name:
            raise BasicError(Error.WRONG_CHARACTER if operands.more else Error.MISSING_OPERAND)
        if split_name(new_name)[0]:
            raise BasicError(Error.WRONG_CHARACTER, "the new name has no sign: the file stays in its library")
        checked_name(new_name)
    if operands.more:
        size = _size(operands)
    if new_name and session.storage.holds(new_name := split_name(name)[0] + new_name):
        raise BasicError(Error.FILE_EXISTS, f"there is a file {new_name} already")
    library, date = session.storage.library_with(name), session.settings.date
    if new_name:
        library.rename(name, new_name, date)
        name = new_name
    if size is not None:
        library.resize(name, _next_ten(size), date)


def _only_name(operands: Operands, only_a_sign: int = Error.WRONG_CHARACTER) -> str:
    name = operands.file_name(only_a_sign)
    operands.end()
    return name


def _next_ten(size: int) -> int:
    """MODIFY, and CREATE of a large file, count in tens of bytes and add one: sometimes a sector more."""
    return (size // 10 + 1) * 10


def _size(operands: Operands) -> int:
    size = whole_number(operands.last(), 6)
    if size > LARGEST_SIZE:
        raise BasicError(Error.SIZE_TOO_LARGE)
    return size
