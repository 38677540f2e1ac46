"""What the four programs share: the questions, the banner, the glosses, and the machine's limits."""

import re
from importlib import import_module
from itertools import islice
from random import Random

import pytest

from p6060 import Machine
from sisma_basic.programs import carich, ntc08, por, sism84
from sisma_basic.programs.glossary import gloss
from tests.support.companions.sessions import DEFAULT, Session
from tests.support.companions.wandering import NOT_NUMBERS, wander

PACKAGES = [each.PACKAGE for each in (sism84, ntc08, por, carich)]
PROGRAMS = {name: listings for package in PACKAGES for name, listings in package.parts.items()}
GLOSSES = [
    pattern
    for folder in ("sism84", "ntc08", "por", "carich", "shared")
    for pattern in import_module(f"sisma_basic.programs.{folder}.glosses").GLOSSES
]
STEPS = {"SISM84": 700, "NTC08": 500, "POR": 600, "CARICH": 1100}


def test_every_prompt_refuses_wrong_answers_fits_the_display_and_has_a_gloss(stored):
    prompts = set()
    for name, steps in STEPS.items():
        with Session(name, user=stored[0]) as session:
            prompts |= set(islice(wander(session.machine, Random(0)), steps))
    with Session("POR") as session:
        session.answer(5, 12, 3, 0.4, 1.8, 2, 0, 0, 12)  # one kind of masonry in 13, which is seldom met
        prompts.add(session.machine.display)
    assert [prompt for prompt in prompts if not prompt.endswith("?") or not gloss(prompt)] == []
    unasked = [pattern for pattern in GLOSSES if not any(re.fullmatch(pattern, p[:-1]) for p in prompts)]
    assert unasked == []


@pytest.mark.parametrize("name", PROGRAMS)
def test_the_banner_says_what_the_program_is_for(name):
    with Machine() as machine:
        banner = machine.run(f"RUN {name}")
        assert "FOR STUDY AND ASSESSMENT, NOT FOR DESIGN" in banner
        assert "[K] NON CONFERMATO" in banner


@pytest.fixture
def any_number():
    """At a question that takes any number up to 1E9 in size."""
    with Session("CARICH") as session:
        session.answer(6)
        yield session


def test_what_is_not_a_number_is_refused(any_number):
    assert [text for text in [*NOT_NUMBERS, DEFAULT, "  ", "1.1E9"] if not any_number.refuses(text)] == []


def test_numbers_are_typed_as_basic_constants(any_number):
    texts = ["12", " +12 ", "-.5", "1.", "007.50", "1.E2", "25E-1", "-1E+5", "0E9", "123456.789"]
    printout = any_number.answer(0, 0, len(texts), texts)
    assert [printout[f"VARIABILE Q{number}"] for number in range(1, 11)] == [float(text) for text in texts]


def test_a_decimal_comma_is_a_decimal_point(any_number):
    printout = any_number.answer("22,5", "-,25", 1, "1,5E2")
    assert printout["PESO PROPRIO G1", "ALTRI PERMANENTI G2", "VARIABILE Q1"] == [22.5, -0.25, 150]
    assert "ATTENZIONE" not in printout


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("1.000", "1.000 VALE 1, NON 1000"),
        ("-312.500", "-312.500 VALE -312.5, NON -312500"),
        ("12,345", "12,345 VALE 12.345, NON 12345"),
        *((text, None) for text in ("0.125", "1.25", "1.2500", "1234.567", "1.000E3", "1.E+2", "1000")),
    ],
)
def test_what_may_be_thousands_is_warned_of(any_number, text, warning):
    warnings = [line for line in any_number.answer(text).lines if "ATTENZIONE" in line]
    assert warnings == ([f"ATTENZIONE: {warning}"] if warning else [])


def test_thousands_are_warned_of_in_a_table_too_but_not_where_they_are_out_of_range():
    with Session("SISM84") as session:
        printout = session.answer(2, 9, "1.200", "1.100", 1, 0, 1, "3.250", "180.000", 0)
    assert [line for line in printout.lines if "ATTENZIONE" in line] == [
        "ATTENZIONE: 180.000 VALE 180, NON 180000"
    ]


def test_the_question_stands_behind_error_retype(any_number):
    assert any_number.refuses("X")
    any_number.machine.run("{SHIFTRIGHT}")
    assert any_number.machine.display.strip() == "PESO PROPRIO G1?"


def test_only_the_listed_values_are_taken():
    with Session("SISM84") as session:
        assert session.refuses(1.5)
        session.answer(2)
        assert session.refuses(10)
        session.answer(9)
        assert session.refuses(1.1)
        assert session.answer(1.2)["COEFF. DI PROTEZIONE I"] == 1.2


def test_a_list_is_printed_once_and_again_at_help():
    with Session("CARICH") as session:
        assert "2 = QUADRATA" in session.item(7, 1, 3, 1)
        assert "2 = QUADRATA" not in session.answer(7)
        assert "2 = QUADRATA" in session.answer("{F16}{EOL}")


@pytest.mark.parametrize("name", PROGRAMS)
def test_every_line_can_be_typed(name):
    lines = [line for listing in PROGRAMS[name] for line in listing.read_text("ascii").splitlines()]
    assert [line for line in lines if len(line) > 80] == []
