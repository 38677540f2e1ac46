"""Commands that change the settings."""

import re
from dataclasses import replace

from basic.errors import BasicError, Error
from disks.library.header import NO_DATE
from p6060.builtin.function_keys import FunctionKeys
from p6060.builtin.operands import Operands
from p6060.builtin.session import Session
from p6060.formats.settings import MEMORY_LIMITS, OPTIONS

_SETTING = re.compile("(MK|AP)=([0-9]+)")
_VALUES = {"MK": MEMORY_LIMITS, "AP": range(32)}


def date(session: Session, operands: Operands) -> None:
    characters = operands.unbroken()
    if len(characters) != len(NO_DATE):
        raise BasicError(
            Error.NOT_ALLOWED if characters else Error.MISSING_OPERAND,
            "a date has six characters, as in DATE 150377",
        )
    session.keep(replace(session.settings, date=characters))


def store_keys(session: Session, operands: Operands) -> None:
    session.keep(replace(session.settings, keys=session.keys.texts))


def load_keys(session: Session, operands: Operands) -> None:
    session.keys = FunctionKeys(session.settings.keys)


def options(session: Session, operands: Operands) -> None:
    chosen = []
    while operands.more:
        chosen.append(operands.take()[:3])
        if chosen[-1] not in OPTIONS:
            raise BasicError(Error.NOT_ALLOWED, "the options are STR, MAT and PLO")
    session.keep(replace(session.settings, options=tuple(option for option in OPTIONS if option in chosen)))
    session.restart()


def configure(session: Session, operands: Operands) -> None:
    values = {}
    while operands.more:
        match = _SETTING.fullmatch(operands.take())
        if not match or int(match[2]) not in _VALUES[match[1]]:
            raise BasicError(Error.NOT_ALLOWED)
        values[match[1]] = int(match[2])
    session.keep(replace(session.settings, memory_limit=values.get("MK")))
    session.restart(seeks_printer="AP" in values)
