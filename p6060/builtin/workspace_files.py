"""A workspace to and from a file."""

from basic.errors import BasicError, Error
from disks.library.header import PROGRAM, TEXT
from disks.library.texts import decode_text, encode_text
from disks.programs import decode_program, encode_program, message_setting
from p6060.builtin.kept_program import LEAST_BYTES, KeptProgram
from p6060.builtin.session import Session
from p6060.builtin.workspace import ProgramWorkspace, TextWorkspace, Workspace
from p6060.system.basic_view import SavedWorkspace


def load(session: Session, name: str) -> Workspace:
    library = session.storage.library_with(name)
    file = library.file(name)
    if file.kind not in (TEXT, PROGRAM):
        raise BasicError(Error.WRONG_FILE_TYPE, f"{name} is neither a program nor a text")
    body = library.read(name)
    session.clock.spend(400 + len(body) / 10)
    is_long = file.kind == PROGRAM and len(body) >= LEAST_BYTES
    kept = session.kept_program(body, session.options) if is_long else None
    return decoded(
        SavedWorkspace(file.kind, body, name, file.secured_from, False), session.text_capacity, kept
    )


def decoded(saved: SavedWorkspace, capacity: int, kept: KeptProgram | None = None) -> Workspace:
    workspace: Workspace
    if saved.kind == TEXT:
        workspace = TextWorkspace(decode_text(saved.body))
    else:
        program = kept.program() if kept else decode_program(saved.body)
        workspace = ProgramWorkspace(program, message_setting(saved.body), kept)
    if workspace.size > capacity:
        raise BasicError(Error.NO_MEMORY, f"it takes {workspace.size:,} bytes, and there are {capacity:,}")
    workspace.name, workspace.secured_from, workspace.unsaved = saved.name, saved.secured_from, saved.unsaved
    return workspace


def encoded(workspace: Workspace, messages: int | None) -> tuple[str, bytes]:
    """The file's type and body."""
    if isinstance(workspace, TextWorkspace):
        return TEXT, encode_text(dict(sorted(workspace.lines.items())))
    return PROGRAM, encode_program(workspace.program, messages)
