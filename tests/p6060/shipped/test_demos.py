"""The demonstrations run from the shipped disks with no set-up."""

import re

import pytest

from p6060 import Machine
from p6060.devices import font
from p6060.devices.printer import DOTS_PER_INCH
from tests.support.dots import printed_dots

PLOTS = [
    ("HAT", [], (8, 3.6)),
    ("SPIRO", [], (7.8, 2.6)),
    ("WAVES", [], (8, 3.5)),
    ("MAZE", [], (8, 3.3)),
    ("CARD", ["I"], (8, 3.6)),
    ("CARD", ["W" * 80], (8, 3.6)),
]


@pytest.fixture
def machine():
    with Machine() as machine:
        yield machine


def picture(machine, *lines):
    machine.tear_off()
    machine.run(*lines)
    return printed_dots(machine.devices.printer.paper)


@pytest.mark.parametrize(("name", "answers", "inches"), PLOTS)
def test_a_plot_fills_its_frame_and_stays_in_it(machine, name, answers, inches):
    dots = picture(machine, f"RUN +{name}", *answers)
    assert len(dots) > 2000
    for places, side in zip(zip(*dots, strict=True), inches, strict=True):
        assert 0.8 < (max(places) - min(places)) / (side * DOTS_PER_INCH) < 1
    # The plotter drops what falls outside, so only a dry run can tell that nothing did.
    [line] = re.findall(r"(\d+) INIMAGE", machine.run("LIST"))
    assert machine.run(f"{line} INIMAGE OFF", "RUN", *answers).split() == ["NO", "OUTER", "POINTS"]


def test_a_card_s_stamp_follows_the_name_whatever_its_case(machine):
    def stamp(name):
        return {(x, y) for x, y in picture(machine, "RUN +CARD", "", name) if x > 452 and y < 107}

    assert stamp("ADA") == stamp("ada") != stamp("EVA")


def test_a_maze_has_one_way_to_every_cell_and_is_new_at_each_run(machine):
    dots = picture(machine, "RUN +MAZE")

    def is_wall(x, y):
        column, row = round((x + 0.8) * 559 / 35.6), round((14.3 - y) * 230 / 13.6)
        return any((column + dx, row + dy) in dots for dx in (-1, 0, 1) for dy in (-1, 0, 1))

    cells = {(x + 0.5, y + 0.5) for x in range(1, 33) for y in range(1, 14)}
    ways = {
        (x, y): [
            (x + dx, y + dy)
            for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1))
            if (x + dx, y + dy) in cells and not is_wall(x + dx / 2, y + dy / 2)
        ]
        for x, y in cells
    }
    reached = [(1.5, 13.5)]
    for cell in reached:
        reached += [each for each in ways[cell] if each not in reached]
    assert set(reached) == cells
    assert sum(map(len, ways.values())) == 2 * (len(cells) - 1)
    assert not is_wall(1, 13.5) and not is_wall(33, 1.5)
    assert picture(machine, "RUN") != dots


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("  Zoe  d'Arc-90 ", ["ZOE", "D'ARC-90"]),
        ("ABCDEFGHIJKLMNOPQRSTUVWXYZ", ["ABCDEFGHIJKLM", "NOPQRSTUVWXYZ"]),
        ("A@B", ["A?B"]),
    ],
)
def test_a_banner_builds_each_letter_of_itself(machine, name, words):
    banners = machine.run("RUN +BANNER", "", name).lstrip("\n").split("\n\n")
    for word, banner in zip(words, banners, strict=True):
        width = 2 if len(word) <= 6 else 1
        columns = [(letter, column) for letter in word for column in font.glyph(letter) + b"\0"]
        margin = " " * ((80 - width * (len(columns) - 1)) // 2)
        rows = [
            "".join(width * (sign if dots >> row & 1 else " ") for sign, dots in columns) for row in range(7)
        ]
        assert banner.splitlines() == [(margin + row).rstrip() for row in rows]


def guessed(machine, name):
    """The number, found by halving the range that the display shows."""
    machine.run("RUN +GUESS", name, "0", "101", "1.5")
    for tries in range(1, 8):
        guess = sum(map(int, re.findall(r"\d+", machine.display))) // 2
        printed = machine.run(str(guess))
        if not machine.asking:
            assert printed.split()[-1] == str(tries)
            return guess
    pytest.fail("seven tries were not enough")


def test_guess_is_won_in_seven_tries_and_its_number_varies_with_the_name():
    numbers = set()
    for name in ("", "ADA", "EVA", "PIER GIORGIO"):
        with Machine() as machine:
            numbers.add(guessed(machine, name))
    assert len(numbers) == 4


def test_invert_finds_the_whole_numbers_of_the_inverse_hilbert_matrix(machine):
    last_row = machine.run("RUN +INVERT").splitlines()[12]
    assert [round(float(number)) for number in last_row.split()] == [630, -12600, 56700, -88200, 44100]


def test_lander_crashes_without_a_burn_and_refuses_a_bad_one(machine):
    machine.run("RUN +LANDER", "10", "-1", "1.5")
    assert machine.display.split() == ["H", "120", "V", "10", "F", "50", "BURN?"]
    assert "CRASHED AT 24.1 M/S" in machine.run(*"00000000")


def test_lander_can_be_landed(machine):
    assert "WELL DONE" in machine.run("RUN +LANDER", *"0000832249")


@pytest.mark.parametrize(
    "lines",
    [
        ["RUN +BANNER", "Ada King-Noel"],
        ["RUN +GUESS", "ADA", "50", "25"],
        ["RUN +MAZE"],
        ["RUN +CARD", "ADA"],
    ],
    ids=lambda lines: lines[0],
)
def test_the_original_system_prints_the_same_for_a_visitor(machine, original_folder, lines):
    with Machine(original=original_folder, timeout=None) as original:
        assert original.run(*lines) == machine.run(*lines)
        assert original.display == machine.display
        ours, theirs = (printed_dots(each.devices.printer.paper) for each in (machine, original))
    if "RUN +CARD" in lines:  # the shapes of the plotted letters are our own: compare the stamp and the keys
        ours, theirs = (
            {(x, y) for x, y in dots if (x > 450 and y < 110) or (x < 300 and 150 < y < 205)}
            for dots in (ours, theirs)
        )
    assert ours == theirs
