"""Working SISMA's dialogue, and reading its printout."""

import re

import numpy as np

from p6060 import Machine
from p6060.formats.script import literal_line
from sisma_basic.programs.catalogue import EXAMPLE_SCRIPT

EXAMPLE_LINES = EXAMPLE_SCRIPT.read_text().splitlines()
GENERAL_DATA = EXAMPLE_LINES[: EXAMPLE_LINES.index("PST")]
"""The manual's 5 × 3 frames and 3 floors, as far as the first PARAMETRO."""


def machine_after(*lines, **options):
    machine = Machine(**options)
    machine.run(*lines)
    return machine


def answer(machine, text):
    """Type the text as it is, braces and all. Gives what was printed."""
    machine.tear_off()
    for _ in machine.play(literal_line(text)):
        pass
    assert not machine.system.take_faults(), f"{machine.display}, after {text!r}"
    return machine.paper


def is_refused(machine):
    return machine.display == "ERROR RETYPE"


def printed_forces(paper):
    """The last two tables, each as [floor − 1, frame − 1]."""
    tables = []
    for table in paper.rpartition("\nTELAI TRASVERSALI\n")[2].split("\nTELAI LONGITUDINALI\n"):
        floors = {}
        for floor, forces in re.findall(r"^ (\d+) (.*)", table, re.MULTILINE):
            floors.setdefault(int(floor), []).extend(map(float, forces.split()))
        tables.append(np.array([floors[floor] for floor in sorted(floors)]))
    return tables


def printed_values(paper):
    """The list that PRINT gives, with None for an element that has no value."""
    words = paper.strip().partition("\n")[2].split()
    assert words[::2] == [str(number) for number in range(1, len(words) // 2 + 1)]
    return [None if word == "?" else float(word) for word in words[1::2]]
