"""The commands, by their first three letters. START and STOP belong to the debugging state: see `run`."""

from collections.abc import Callable

from basic.errors import EntryError, Error
from p6060.builtin.commands import catalog, configuration, copying, editing, files, running, texts, utilities
from p6060.builtin.operands import Command, Operands
from p6060.builtin.session import Session

COMMANDS: dict[str, Callable[[Session, Operands], None]] = {
    "AUT": editing.auto,
    "CAT": catalog.catalog,
    "COM": texts.compile_text,
    "CON": configuration.configure,
    "CRE": files.create,
    "DAT": configuration.date,
    "DCH": copying.change_disk,
    "DEC": texts.decompile,
    "DEL": editing.delete_lines,
    "EXE": utilities.execute,
    "FET": editing.fetch,
    "LDK": configuration.load_keys,
    "LIN": texts.link,
    "LIS": editing.list_lines,
    "MOD": files.modify,
    "NEW": editing.new,
    "OLD": files.old,
    "OPT": configuration.options,
    "PRE": running.prepare,
    "PUR": files.purge,
    "REP": files.replace,
    "RES": editing.resequence,
    "RUN": running.run,
    "SAV": files.save,
    "SEC": files.secure,
    "SHI": editing.shift,
    "SPA": catalog.space,
    "STK": configuration.store_keys,
    "TEX": editing.text,
    "TRA": texts.transcode,
    "TRU": files.truncate,
    "VAL": files.validate,
}

_MILLISECONDS = {
    "RUN": 0,
    "PRE": 0,
    "SAV": 3600,
    "REP": 7700,
    "PUR": 3800,
    "CRE": 2400,
    "CAT": 2800,
    "OPT": 15000,
}
_USUAL_MILLISECONDS = 1200  # in which the original fetches a command from the disk


def obey(session: Session, command: Command | None) -> None:
    if command is None or command.name not in COMMANDS or not command.is_well_spelt:
        raise EntryError(Error.NOT_A_COMMAND)
    session.clock.spend(_MILLISECONDS.get(command.name, _USUAL_MILLISECONDS))
    with command.operands.blamed():
        COMMANDS[command.name](session, command.operands)
