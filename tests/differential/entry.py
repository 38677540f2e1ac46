"""Generated lines with a slip in them, typed on both systems: the error and RECALL's cursor must agree."""

import random
import re

from p6060 import Machine
from p6060.formats.script import escaped
from tests.support.programs import Lines

SLIPS = (*'(),;:=<+-*^#$"1.AEX ', "A$", "12", '"S"', "PI", " TO ", "FN", "SIN", "(1)")
LONGEST = 27
"""With its number, such a line stays within the display, so that the cursor's place is the same in both."""


def slipped_line(seed):
    lines = Lines(seed, wild=0.02)
    while len(text := lines.statement()) > LONGEST - 4:
        pass
    pieces = re.findall(r"[A-Z]+|[0-9]+|.", text) if lines.chance(0.8) else list(text)
    place, chance = lines.random.randrange(len(pieces) + 1), random.Random(seed)
    before, after, slip = pieces[:place], pieces[place:], [chance.choice(SLIPS)]
    pieces = chance.choice((before, before + after[1:], before + slip + after, before + slip + after[1:]))
    return "10 " + "".join(pieces)


def outcome(machine, line):
    """The error and the cursor's place, or the line as FETCH spells it."""
    machine.type(escaped(line))
    if not machine.system.locked:
        machine.type("FETCH")
        return [machine.display[:31]]
    error = machine.display
    machine.type("{RECALL}")
    cursor = machine.devices.display.cursor
    return [error, f"{line[:cursor]}|{line[cursor:]}"]


def trial(seed, original):
    line = slipped_line(seed)
    with Machine(blank=True) as builtin, Machine(original=original, blank=True) as judge:
        return [line], outcome(builtin, line), outcome(judge, line)
