"""What involves two disks: the utilities that copy, and DCHANGE."""

from collections.abc import Sequence

from basic.errors import BasicError, Error
from disks.library.header import SIGNS, split_name
from disks.library.labels import datasets
from p6060.builtin.commands.catalog import ALL_LIBRARIES
from p6060.builtin.operands import Operands, checked_name
from p6060.builtin.prompt import ask, two_pages
from p6060.builtin.session import READY, Session
from p6060.builtin.storage import DISK_LETTERS, DISK_WORDS, SYSTEM, USER
from p6060.system import Fault

_DISKS = {SYSTEM: "SYSDIS", USER: "USDIS"}
_DRIVES = {SYSTEM: "**", USER: "*"}
_OTHER = {SYSTEM: USER, USER: SYSTEM}


def change_disk(session: Session, operands: Operands) -> None:
    letter = operands.word(DISK_LETTERS) or SYSTEM
    operands.end(Error.NOT_ALLOWED)
    ask(session, _insert(f"NEW {_DISKS[letter]}", letter), lambda: None)


def copy_file(session: Session, operands: Operands) -> None:
    source = _disk(operands, "IN=") or SYSTEM
    name = operands.required(Error.NOT_ALLOWED)
    target = _disk(operands, "OUT=") if operands.more else ""
    new_name = operands.last(Error.NOT_ALLOWED)
    session.storage.library(source).file(name)
    new_name = new_name + split_name(name)[1] if new_name in SIGNS else checked_name(new_name)
    _copy(session, source, target, [(name, new_name)])


def copy_libraries(session: Session, operands: Operands) -> None:
    source = _disk(operands, "IN=")
    sign = operands.word((*SIGNS, ALL_LIBRARIES))
    target = _disk(operands, "OUT=")
    if not (source and target):
        raise BasicError(Error.NOT_ALLOWED, "the disks are SYSLIB and USLIB")
    files = session.storage.library(source).files(None if sign == ALL_LIBRARIES else sign)
    _copy(session, source, target, [(file.name, file.name) for file in files])


def copy_disk(session: Session, operands: Operands) -> None:
    source = operands.word(DISK_LETTERS) or SYSTEM
    operands.end(Error.NOT_ALLOWED)
    storage, target = session.storage, _OTHER[source]

    def confirm() -> None:
        doomed = storage.floppy(target)

        def write() -> None:
            if storage.floppy(target) is not doomed:
                return confirm()
            doomed.overwrite_with(storage.floppy(source))
            return _ask_to_rearrange(session, target)

        session.outputs.print(*(f'FILE"{dataset.name:6.6}"VALID' for dataset in datasets(doomed)))
        ask(session, "CONTINUE?", write)

    if target == SYSTEM:
        ask(session, _insert("RECEIVING DISK", target), confirm)
    else:
        confirm()


def _disk(operands: Operands, prefix: str) -> str:
    """Empty if nothing follows the prefix."""
    return DISK_WORDS[operands.word([prefix + word for word in DISK_WORDS]).removeprefix(prefix)]


def _copy(session: Session, source: str, target: str, names: Sequence[tuple[str, str]]) -> None:
    """No target means the source itself. The same one means a disk of its kind, put in the other drive."""
    storage, other = session.storage, _OTHER[source]
    displaced = storage.drive(other).floppy

    def write(letter: str) -> None:
        origin, library = storage.library(source), storage.library(letter)
        for name, new_name in names:
            library.copy(origin, name, new_name)

    def await_disk() -> None:
        if storage.drive(other).floppy in (displaced, None):
            ask(session, _insert(f"RECEIVING {_DISKS[source]}", other), await_disk)
        else:
            write(other)
            _ask_to_rearrange(session, other)

    if source == target:
        await_disk()
    else:
        write(target or source)


def _insert(disk: str, drive: str) -> str:
    return two_pages("INSERT DISK", f"{disk} ON DRIVE {_DRIVES[drive]}")


def _ask_to_rearrange(session: Session, drive: str) -> None:
    """A copy may stay in the user drive, but the system disk is wanted back. BREAK does without it."""
    copy = session.storage.drive(drive).floppy

    def finish() -> None:
        session.outputs.announce(READY)

    def check() -> None:
        if drive == SYSTEM and session.storage.drive(drive).floppy is copy:
            session.outputs.faults.append(Fault(Error.DISKS_MISPLACED))
            ask(session, two_pages("ERROR 156 - ILLEGAL STATUS", "REARRANGE DISKS"), check, finish)
        else:
            finish()

    ask(session, two_pages("END - ILLEGAL STATUS", "REARRANGE DISKS"), check, finish)
