"""The commands, by their first three letters. START and STOP belong to the debugging state: see `run`.

Each is a function of the session and its operands, in a module that is imported when it is first needed.
"""

from importlib import import_module
from typing import NamedTuple

from basic.errors import EntryError, Error
from p6060.builtin.operands import Command
from p6060.builtin.session import Session


class _Entry(NamedTuple):
    module: str
    function: str
    milliseconds: int = 1200  # of the original, which fetches every command from the disk


COMMANDS = {
    "AUT": _Entry("editing", "auto"),
    "CAT": _Entry("catalog", "catalog", 2800),
    "COM": _Entry("texts", "compile_text"),
    "CON": _Entry("configuration", "configure"),
    "CRE": _Entry("files", "create", 2400),
    "DAT": _Entry("configuration", "date"),
    "DCH": _Entry("copying", "change_disk"),
    "DEC": _Entry("texts", "decompile"),
    "DEL": _Entry("editing", "delete_lines"),
    "EXE": _Entry("utilities", "execute"),
    "FET": _Entry("editing", "fetch"),
    "LDK": _Entry("configuration", "load_keys"),
    "LIN": _Entry("texts", "link"),
    "LIS": _Entry("editing", "list_lines"),
    "MOD": _Entry("files", "modify"),
    "NEW": _Entry("editing", "new"),
    "OLD": _Entry("files", "old"),
    "OPT": _Entry("configuration", "options", 15000),
    "PRE": _Entry("running", "prepare", 0),
    "PUR": _Entry("files", "purge", 3800),
    "REP": _Entry("files", "replace", 7700),
    "RES": _Entry("editing", "resequence"),
    "RUN": _Entry("running", "run", 0),
    "SAV": _Entry("files", "save", 3600),
    "SEC": _Entry("files", "secure"),
    "SHI": _Entry("editing", "shift"),
    "SPA": _Entry("catalog", "space"),
    "STK": _Entry("configuration", "store_keys"),
    "TEX": _Entry("editing", "text"),
    "TRA": _Entry("texts", "transcode"),
    "TRU": _Entry("files", "truncate"),
    "VAL": _Entry("files", "validate"),
}


def obey(session: Session, command: Command | None) -> None:
    if command is None or command.name not in COMMANDS or not command.is_well_spelt:
        raise EntryError(Error.NOT_A_COMMAND)
    module, function, milliseconds = COMMANDS[command.name]
    session.clock.spend(milliseconds)
    with command.operands.blamed():
        getattr(import_module(f"{__name__}.{module}"), function)(session, command.operands)
