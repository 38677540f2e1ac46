"""CATALOG and SPACE."""

from basic.errors import BasicError, Error
from disks.library.header import DATA_KINDS, PROGRAM, SIGNS, TEXT, File
from disks.library.space import shown_size
from p6060.builtin.operands import Operands, checked_name, in_columns
from p6060.builtin.session import Session
from p6060.builtin.storage import DISK_LETTERS, SYSTEM, USER
from p6060.devices.display import CHARACTERS
from p6060.devices.drive import Drive

ALL_LIBRARIES = ":"
_HEADING = "FILE   TYPE  CREAT  LAST MOD  MAX SIZE  USED SIZE  CODE NUMBER"
_KINDS = {"P": (PROGRAM,), "T": (TEXT,), "D": DATA_KINDS}


def catalog(session: Session, operands: Operands) -> None:
    letter = operands.word(DISK_LETTERS, Error.WRONG_CHARACTER)
    chosen = _next(operands)
    if chosen not in (*SIGNS, ALL_LIBRARIES):
        name = checked_name(chosen)
        operands.end()
        session.outputs.print(_entry(session.storage.library(letter).file(name), full=True))
        return
    kind = _next(operands)
    if kind and kind not in _KINDS:
        raise BasicError(Error.WRONG_CHARACTER if kind[0] in _KINDS else Error.MISSING_OPERAND)
    full = operands.more and operands.word(["F"], Error.WRONG_CHARACTER)
    operands.end()

    library = session.storage.library(letter)
    lines = ["", "", f"  * R E L E A S E  2.0  *         VOLLABEL =  {library.volume}", "", _HEADING, "", ""]
    for sign in SIGNS if chosen == ALL_LIBRARIES else [chosen]:
        if chosen == ALL_LIBRARIES and library.areas.directories[sign]:
            lines.append("")
        lines += [
            _entry(file, bool(full)) for file in library.files(sign) if not kind or file.kind in _KINDS[kind]
        ]
    session.outputs.print(*lines)


def _next(operands: Operands) -> str:
    """An operand may be empty, but not the last."""
    follows_comma = operands.more
    operand = operands.take()
    if follows_comma and not operand and not operands.more:
        raise BasicError(Error.MISSING_OPERAND)
    return operand


def _entry(file: File, full: bool) -> str:
    line = f"{in_columns(file.name)}  {file.kind}"
    if full and not file.damage:
        sizes = f"{shown_size(file.size):<11}{shown_size(file.used):<11}"
        line += f"  {file.created:9}{file.modified:10}{sizes}{file.code:15}{'OPEN' if file.is_open else ''}"
    return line.rstrip(" ")


def space(session: Session, operands: Operands) -> None:
    disks = {"SYSDIS": session.storage.drive(SYSTEM), "USDIS": session.storage.drive(USER)}
    figures = [f"{word} {_free(drive)}" for word, drive in disks.items() if drive.floppy]
    session.outputs.announce(",".join(figures).ljust(CHARACTERS))


def _free(drive: Drive) -> str:
    try:
        return f" {shown_size(drive.library().free_bytes):<6}"
    except BasicError as error:
        if error.code != Error.NO_LIBRARY:
            raise
        return "NOT INITLZD"
