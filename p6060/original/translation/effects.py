"""The effect of a word, in terms of the actual registers, ready to be run on numbers or on symbols."""

import re
from functools import cache
from types import CodeType
from typing import NamedTuple

from p6060.original.microcode import decode
from p6060.original.registers import Counter
from p6060.original.tables import TABLES

NUMBERS = dict(TABLES)
"""The names for running an effect on numbers."""
REGISTER = re.compile(r"\b[ABD]\d+\b")

_OPERAND = re.compile(r"\b[AB][xyp]\b")
_CONDITIONAL = re.compile(r"(?P<always>.*?)^if (?P<not>not )?(?P<name>\w+): (?P<then>.*)", re.M | re.S)


class Effect(NamedTuple):
    always: CodeType
    condition: str  # the name on which `then` depends, if any
    wanted: int
    then: CodeType
    reads: frozenset[str]  # registers whose earlier value matters
    writes: frozenset[str]
    is_pure: bool  # it uses neither memory nor the bus
    is_indirect: bool  # it jumps to an address that is not part of the word


@cache
def effect(word: int, counter: Counter) -> Effect:
    instruction = decode(word, counter.page is not None)
    numbers = {"x": instruction.x, "y": instruction.y, "p": counter.register}
    source = _OPERAND.sub(lambda found: f"{found[0][0]}{numbers[found[0][1]]}", instruction.effect)
    source = re.sub(r"\bk\b", str(instruction.k), source)
    always, condition, wanted, then = source, "", 0, ""
    if parts := _CONDITIONAL.fullmatch(source):
        always, condition, wanted, then = parts["always"], parts["name"], int(not parts["not"]), parts["then"]
    reads, writes = set(REGISTER.findall(f"{condition} {then}")), set[str]()
    for statement in re.split(r"\n|; ", f"{always}\n{then}"):
        targets, _, value = statement.rpartition(" = ")
        reads |= set(REGISTER.findall(value)) - writes
        writes |= set(REGISTER.findall(targets))
    is_pure, own = "memory" not in source and "bus" not in source, set(counter.names)
    is_computed = not reads <= own | {condition} or (writes <= own and not is_pure)
    return Effect(
        _code(always),
        condition,
        wanted,
        _code(then),
        frozenset(reads),
        frozenset(writes),
        is_pure,
        is_indirect=is_computed and not own.isdisjoint(writes),
    )


@cache
def _code(source: str) -> CodeType:
    return compile(source, "<effect>", "exec")
