"""A workspace to and from a file."""

from basic.errors import BasicError, Error
from disks.library.files import Library
from disks.library.header import PROGRAM, TEXT
from disks.library.texts import decode_text, encode_text
from disks.programs import decode_program, encode_program, message_setting
from p6060.builtin.workspace import ProgramWorkspace, TextWorkspace, Workspace


def load(library: Library, name: str, capacity: int) -> Workspace:
    file = library.file(name)
    workspace: Workspace
    if file.kind == TEXT:
        workspace = TextWorkspace(decode_text(library.read(name)))
    elif file.kind == PROGRAM:
        body = library.read(name)
        workspace = ProgramWorkspace(decode_program(body), message_setting(body))
    else:
        raise BasicError(Error.WRONG_FILE_TYPE, f"{name} is neither a program nor a text")
    if workspace.size > capacity:
        raise BasicError(
            Error.NO_MEMORY, f"{name} takes {workspace.size:,} bytes, and there are {capacity:,}"
        )
    workspace.name, workspace.secured_from = name, file.secured_from
    return workspace


def encoded(workspace: Workspace, messages: int | None) -> tuple[str, bytes]:
    """The file's type and body."""
    if isinstance(workspace, TextWorkspace):
        return TEXT, encode_text(dict(sorted(workspace.lines.items())))
    return PROGRAM, encode_program(workspace.program, messages)
