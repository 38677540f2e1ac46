"""Where Olivetti's software keeps what a front end asks about.

The font is found by its shapes. The other places are the same on all the surviving disks, and were found by
comparing the memory in different states. Nothing here is hardware, and nothing is ever written.
"""

import re
from itertools import pairwise

from p6060.original.memory import SYSTEM_RAM, Memory
from p6060.original.registers import Registers
from p6060.system import State

_USUAL_FONT, _GLYPHS, _FONT_SIZE = 0x0A00, 130, 650
_SHAPE_OF_R = bytes.fromhex("7F 09 19 29 46")
_R = re.compile((b".{%d}" % (_GLYPHS - 1)).join(re.escape(bytes([column])) for column in _SHAPE_OF_R), re.S)
_LINE = slice(0x0200, 0x0200 + 80)
_LINE_LENGTH = 0x0029
_KEYBOARD_FLAGS, _LOCKED = 0x00B8, 0x20
_ENTRY_MODE = 0x030F  # what the next line that is typed will be taken for
_KEY_TABLE_POINTER = 0x017E
FUNCTION_KEYS = 16
_SYSTEM_COUNTER = 8  # the register that points at the next instruction of the system software
_DELAY_LOOP = bytes.fromhex("2121 4770 4024 4630 401A")  # the three instructions by which DELAY counts

_STATES = {0: State.CALCULATOR, 15: State.STOPPED, 16: State.STOPPED, 19: State.INPUT}
_PROGRAM_MODES = (16, 19)  # 15 is a utility that waits for CONTINUE


class Firmware:
    def __init__(self, memory: Memory, registers: Registers) -> None:
        self._memory, self._bytes, self._registers = memory, memory.cells, registers
        self._font_start = _USUAL_FONT

    def font(self) -> bytes:
        """Five planes, each with one column of every glyph."""
        start = self._font_start
        if bytes(self._bytes[start + ord("R") : start + _FONT_SIZE : _GLYPHS]) != _SHAPE_OF_R and (
            found := _R.search(bytes(self._bytes[: 2 * len(SYSTEM_RAM)]), ord("R"))
        ):
            start = self._font_start = found.start() - ord("R")
        return bytes(self._bytes[start : start + _FONT_SIZE])

    def line(self) -> bytes:
        """The codes of the line that is being typed."""
        return bytes(self._bytes[_LINE][: self._bytes[_LINE_LENGTH]])

    @property
    def locked(self) -> bool:
        return bool(self._bytes[_KEYBOARD_FLAGS] & _LOCKED)

    @property
    def state(self) -> State:
        """That of the latest wait for the operator."""
        return _STATES.get(self._bytes[_ENTRY_MODE], State.COMMAND)

    @property
    def holds_program(self) -> bool:
        """Whether that wait was within a run."""
        return self._bytes[_ENTRY_MODE] in _PROGRAM_MODES

    @property
    def delaying(self) -> bool:
        here, reach = 2 * self._registers[_SYSTEM_COUNTER], len(_DELAY_LOOP)
        return _DELAY_LOOP in bytes(self._bytes[here - reach : here + reach])

    @property
    def function_keys(self) -> list[str]:
        """The table is 256 bytes: the offset of each text and of the end of the last, then the texts."""
        start = self._memory.word(_KEY_TABLE_POINTER // 2)
        table = bytes(self._bytes[start : start + 256])
        return [table[first:end].decode("latin-1") for first, end in pairwise(table[: FUNCTION_KEYS + 1])]
