"""EXEC and its utilities, but for those that copy."""

import re
from collections.abc import Callable

from basic.errors import BasicError, Error
from basic.numbers import stored
from basic.runtime.printing import PrintLine
from basic.syntax.limits import NAME_LENGTH
from disks.library.blank import STANDARD_DIRECTORIES, create_library
from disks.library.header import DATA_KINDS, SIGNS, split_name
from p6060.builtin.commands import copying
from p6060.builtin.operands import Operands
from p6060.builtin.session import READY, Session
from p6060.builtin.storage import DISK_LETTERS, DISK_WORDS
from p6060.builtin.workspace import ProgramWorkspace

_DIRECTORY_SIZE = re.compile(r"(\*|\+|NP)=([0-9]{1,2})")


def execute(session: Session, operands: Operands) -> None:
    if not operands.more:
        raise BasicError(Error.NO_UTILITY_NAMED)
    utility = _UTILITIES.get(operands.take()[:3])
    if not utility:
        raise BasicError(Error.NO_SUCH_UTILITY)
    session.workspace = ProgramWorkspace()
    last_words = utility(session, operands)
    if not session.mode:
        session.outputs.announce(last_words or READY)


def _create_libraries(session: Session, operands: Operands) -> None:
    letter = operands.word(DISK_LETTERS)
    sizes = {}
    while operands.more and (operand := operands.take()):
        match = _DIRECTORY_SIZE.fullmatch(operand)
        if not match or match[1] in sizes:
            raise BasicError(Error.NOT_ALLOWED)
        sizes[match[1]] = int(match[2])
    operands.end(Error.NOT_ALLOWED)
    directories = (sizes.get("*", 0), sizes.get("+", 0), sizes.get("NP", 0))
    create_library(session.storage.floppy(letter), directories if sizes else STANDARD_DIRECTORIES)


def _protect_libraries(session: Session, operands: Operands) -> None:
    letter = DISK_WORDS[operands.word(DISK_WORDS)]
    signs = operands.word(SIGNS) or "*+"
    operands.end(Error.NOT_ALLOWED)
    library = session.storage.library(letter)
    if not all(library.areas.directories[sign] for sign in signs):
        raise BasicError(Error.DIRECTORY_FULL, "the disk has no such library")
    for sign in signs:
        library.protect(sign)


def _print_file(session: Session, operands: Operands) -> str | None:
    name = operands.unbroken()
    bare_name = split_name(name)[1]
    if not 0 < len(bare_name) <= NAME_LENGTH:
        raise BasicError(Error.NOT_ALLOWED)
    try:
        library = session.storage.library_with(name)
    except BasicError as error:
        if error.code != Error.NOT_FOUND:
            raise
        return f"FILE {bare_name:{NAME_LENGTH}} DOES NOT EXIST"
    file = library.file(name)
    if file.kind not in DATA_KINDS:
        return f"FILE {bare_name:{NAME_LENGTH}} IS NOT A DATA FILE"
    if file.secured_from is not None:
        raise BasicError(Error.SECURED, f"{name} is secured")
    if not file.size:
        raise BasicError(Error.WRONG_FILE_MODE, f"{name} has no sectors")
    body, offset = library.read(name)[: file.used], 0
    line = PrintLine(session.outputs.print)
    while offset < len(body):
        value, offset = stored.decode(body, offset)
        line.write([(0 if value is None else value, ",")])
    line.finish()
    return None


# A utility may give a message to end with, in place of READY.
_UTILITIES: dict[str, Callable[[Session, Operands], str | None]] = {
    "FDC": copying.copy_disk,
    "FLC": copying.copy_file,
    "FLP": _print_file,
    "LBC": _create_libraries,
    "LBP": _protect_libraries,
    "LIB": copying.copy_libraries,
}
