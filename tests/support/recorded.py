"""Dialogues recorded from the original system, and their replay on either system.

A case is comment lines and then a transcript, whose `>` lines are its script. One comment gives an allowance:

    # sizes: of compiled programs   a program's size in the catalogue may differ by one sector
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from p6060 import Machine
from p6060.headless import transcript

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*.case"))

_PROGRAM_ENTRY = re.compile(r"(P\|.{7}  P  .{19})([0-9]+) +([0-9]+)")


@dataclass(frozen=True)
class Case:
    comments: list[str]
    expected: list[str]

    @classmethod
    def parse(cls, text: str) -> Self:
        lines = text.removesuffix("\n").split("\n")
        return cls([line for line in lines if line[:1] == "#"], [line for line in lines if line[:1] != "#"])

    @classmethod
    def read(cls, path: Path) -> Self:
        return cls.parse(path.read_text(encoding="ascii"))

    @property
    def script(self) -> list[str]:
        return [line[2:] for line in self.expected if line.startswith(">")]

    def replay(self, machine: Machine) -> list[str]:
        """The machine's transcript, with each line that is within an allowance spelt as recorded."""
        actual = list(transcript(machine, self.script))
        for index, (line, expected) in enumerate(zip(actual, self.expected, strict=False)):
            if self._allows(line, expected):
                actual[index] = expected
        return actual

    def _allows(self, line: str, expected: str) -> bool:
        if "# sizes: of compiled programs" in self.comments:
            entry, recorded = _PROGRAM_ENTRY.fullmatch(line), _PROGRAM_ENTRY.fullmatch(expected)
            if entry and recorded and entry[1] == recorded[1]:
                return entry[2] == entry[3] and abs(int(entry[2]) - int(recorded[2])) <= 128
        return False
