"""Generated programs, edited and then padded until they nearly fill the memory, or just overfill it."""

import random
import re

from basic.analysis import memory
from basic.analysis.checker import check
from basic.analysis.program import Program
from tests.differential.programs import run_on_both
from tests.support.programs import Lines, runnable

_CAPACITY = memory.capacity(32, ("STR", "MAT"))
_UNFIT = re.compile(r"GO|THEN|EOF|NEXT|FOR|END|FILES|USING|WHERE|EXTERNAL|DCL|DIM")


def program(seed):
    """It has statements of any kind that are never reached, and others that have been deleted."""
    chance, lines, edited = random.Random(seed), Lines(seed), Program()
    for line in runnable(seed, quiet=seed % 2 == 0, size=4):
        edited.enter(line)
    spare = [text for _ in range(16) if not _UNFIT.search(text := lines.statement())]
    for number, text in enumerate(["GOTO 10", *spare[:8]], 1):
        edited.enter(f"{number} {text}")
    edited.delete(2)
    for line in ("11 DCL SZ()", "12 Z(1)=0", "13 DIM Z(0001)"):
        edited.enter(line)
    wanted = chance.choice((chance.randint(-8, 8), chance.randint(0, 300), chance.randint(300, 900)))
    edited.enter(f"13 DIM Z({1 + (memory.room(check(edited), _CAPACITY) - wanted) // 4:04})")
    return edited


def trial(seed, original):
    return run_on_both(program(seed), seed, original, start="PREPARE TRIAL")
