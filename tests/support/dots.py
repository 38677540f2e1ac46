"""Pictures as sets of (column, row), and short ways to plot them."""

from typing import NamedTuple

import numpy as np
from matplotlib.image import imread

from p6060 import Machine


class Result(NamedTuple):
    dots: set
    lines: list
    display: str


def black_pixels(path):
    return {(column, row) for row, column in np.argwhere(imread(path) == 0).tolist()}


def printed_dots(passes):
    """Of the passes that are pictures."""
    picture = [columns for text, columns in passes if text is None]
    return {
        (column, 7 * band + bit)
        for band, columns in enumerate(picture)
        for column, byte in enumerate(columns)
        for bit in range(byte.bit_length())
        if byte >> bit & 1
    }


def plotting_machine(**options):
    machine = Machine(blank=True, **options)
    machine.run("OPT STR,MAT,PLO", "CREATE U,SYSPLO,S,20000")
    return machine


def program(*statements):
    """The lines that enter and run these statements, numbered 1, 2, 3..."""
    return ["NEW", *(f"{number} {text}" for number, text in enumerate([*statements, "END"], 1)), "RUN"]


def plot(*statements, machine=None):
    """The dots, the lines of text and the display that these statements leave."""
    machine = machine or plotting_machine()
    machine.tear_off()
    machine.type(*program(*statements))
    paper = machine.devices.printer.paper
    return Result(
        printed_dots(paper), [text.rstrip() for text, _ in paper if text is not None], machine.display
    )


def drawn(*statements):
    """The dots in a frame of 35 by 21, where x is the column and -y the row."""
    result = plot("INIMAGE", "FRAME .5,.3", "SCALE 0,34,-20,0", *statements, "DRAW")
    assert result.display == "READY"
    return result.dots


def sketch(text):
    """The dots of a picture written in # and points."""
    rows = text.split()
    return {(column, row) for row, line in enumerate(rows) for column, dot in enumerate(line) if dot == "#"}
