from collections.abc import Callable
from typing import NamedTuple

from p6060.original.memory import Memory

Twin = Callable[[], int | None]
"""Its free variables are replaced by the processor's cells: the registers, `left` and `writer`."""


class Routine(NamedTuple):
    make_twin: Callable[[Memory], Twin]
    words: tuple[range, ...]  # all the microcode that the twin stands for
    digest: str  # of those words
