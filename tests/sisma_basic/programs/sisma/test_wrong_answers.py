"""Wrong and random answers at every prompt, and the phrase language against its Python counterpart."""

import random
import re
import string
from decimal import Decimal

import pytest

from p6060 import Machine
from p6060.devices.display import CHARACTERS
from p6060.system import State
from sisma_basic.building.phrases import PhraseError, parse_phrase
from sisma_basic.programs.glossary import gloss
from sisma_basic.programs.sisma.glosses import GLOSSES
from sisma_basic.rules import ANY_AMOUNT, PARAMETERS, field_sizes
from tests.support.sisma.buildings import largest_building, random_building, script
from tests.support.sisma.keyboard import GENERAL_DATA, answer, is_refused, machine_after, printed_values

NEVER_RIGHT = [
    "", " ", "X", "-1", "1,2", "1 2", "1E", "E5", ".", "+", "1.2.3", "1E99", "1E100", "1E-99", "9" * 14,
    "9" * 80, '"1"', ",", "#", "1#", ",##", "TT", "TT 1", "TT 1,", "TT 0,CT 1,P 1", "TT 1,CT 1,P 11",
    "TT 1+,CT 1,P 1", "TL 1,TT 1,P 1", "TT 1,CT 1,P 1,", "TT 1,CT 1,P 1,##", "TT 1.5,CT 1,P 1", "P" * 80,
    "pst", "\x00", "\xff1",
]  # fmt: skip
WORDS = ["TT", "TL", "CT", "CL", "P", "ALL", "NEXT", "END", "PRINT", "HELP", "MURI", "CALC", *PARAMETERS]
SYMBOLS = string.ascii_uppercase + string.digits + string.punctuation + "  e"


def mutated(rng, text, symbols=SYMBOLS):
    place = rng.randint(0, len(text))
    return text[:place] + rng.choice(["", *symbols]) + text[place + rng.randint(0, 1) :]


def random_phrase(rng, families=(("TT", "CT"), ("TL", "CL"), ("TT", "TL"), ("CT", "CL"))):
    def field(word):
        return (
            word
            + rng.choice(["", " ", " 0"])
            + rng.choice("1112230")
            + rng.choice(["", "", "+1", " + 0", "+2"])
        )

    return ",".join(map(field, (*rng.choice(families), "P")))


def random_answer(rng, prompt):
    """Right often enough for the dialogue to get on."""
    if rng.random() < 0.3:
        noise = "".join(rng.choices(SYMBOLS, k=rng.randint(0, 80)))
        return rng.choice(
            [noise, rng.choice(NEVER_RIGHT), rng.choice(WORDS), mutated(rng, random_phrase(rng))]
        )
    if prompt.startswith("FRASE"):
        return rng.choice([random_phrase(rng), "TT 1,CT 1,P 1", "ALL", "END", "END", "NEXT", "PRINT", "HELP"])
    if prompt.startswith("PARAMETRO"):
        return rng.choice(WORDS[7:])
    if "SI=1" in prompt:
        return rng.choice("01")
    return rng.choice(["0", "1", "2", "2", "3", ".5", "2500", "1E-30", "1E15"])


def test_wrong_answers_at_every_prompt_are_refused_and_change_nothing():
    rng = random.Random(1)
    lines = script(random_building(2, (3, 2), 2, walls=1))
    machine = Machine()
    paper = answer(machine, lines[0])
    for line in lines[1:]:
        for wrong in ["T" * 33] if machine.display.startswith("TITOLO") else rng.sample(NEVER_RIGHT, 4):
            assert answer(machine, wrong) == ""
            assert is_refused(machine), wrong
        paper += answer(machine, line)
    assert paper == Machine().run(*lines)


@pytest.mark.parametrize(
    ("lines", "wrong"),
    [
        (GENERAL_DATA[:1], ["2", ".5", "SI"]),
        (GENERAL_DATA[:3], ["1", "11", "2.5"]),
        (GENERAL_DATA[:5], ["0", "11"]),
        (GENERAL_DATA[:6], ["0", "1.9"]),
        ([*GENERAL_DATA[:10], "1"], ["0", "8"]),
        (GENERAL_DATA[:11], ["0", "-5", "5,5"]),
        ([*GENERAL_DATA[:13], "1"], ["0", "3"]),
        *(([*GENERAL_DATA, code], ["0", "0.0E5", "END"]) for code in ("AST", "ASP", "ILP", "ITP", "MEP")),
        (
            [*GENERAL_DATA, "PST", "2500"],
            ["TT 1,TL 1,P 1", "CT 1,CL 1,P 1", "TT 1,CL 1,P 1", "TL 4,CL 1,P 1"],
        ),
        ([*GENERAL_DATA, "MURI"], ["11", "1.5"]),
        ([*GENERAL_DATA, "MURI", "1", "0"], ["0"]),
        (
            [*GENERAL_DATA, "MURI", "1", "0", "3E5", "0"],
            ["ALL", "END", "TT 1+1,CT 1,P 1", "TL 1,CL 1+1,P 1", "TT 1,TL 1,P 1", "TT 1,CT 1,P 1+3"],
        ),
        ([*GENERAL_DATA, "MURI", "1", "0", "3E5", "0", "TT 1,CT 1,P 1"], ["0"]),
        ([*GENERAL_DATA, "MURI", "1", "0", "3E5", "0", "TT 1,CT 1,P 1", "1E4"], ["0"]),
    ],
    ids=lambda lines: lines[-1],
)
def test_an_answer_out_of_its_range_is_refused(lines, wrong):
    machine = machine_after(*lines)
    for text in wrong:
        answer(machine, text)
        assert is_refused(machine), text


def test_every_prompt_fits_the_display_and_shift_right_shows_it_after_a_refusal():
    machine, seen = Machine(), set()
    for line in script(largest_building())[:-1]:
        answer(machine, line)
        prompt = machine.display
        if prompt not in seen:
            seen.add(prompt)
            assert prompt.endswith("?") and len(prompt) <= CHARACTERS and gloss(prompt)
            machine.run("X" * 33, "{SHIFTRIGHT}")
            assert machine.display.lstrip() == prompt


def play_at_random(seed, answers):
    """Gives the prompts that were met. `answer` fails at any BASIC error."""
    rng, machine, prompts, prompt = random.Random(seed), Machine(), set(), ""
    for _ in range(answers):
        answer(machine, random_answer(rng, prompt) if machine.system.state is State.INPUT else "RUN *SISMA")
        prompts.add(machine.display)
        prompt = prompt if is_refused(machine) else machine.display
    return prompts


def test_random_answers_never_end_it_with_a_basic_error():
    met = {gloss(prompt) for prompt in play_at_random(0, 2500)}
    assert met >= {english for pattern, english in GLOSSES.items() if not pattern.startswith(r"\*")}


def check_phrases(seed, code, count):
    rng, families, sizes = random.Random(seed), PARAMETERS[code].families, field_sizes(5, 3, 3)
    machine = machine_after(*GENERAL_DATA, code, "1")
    everything = [f"{a} 1+{sizes[a] - 1},{c} 1+{sizes[c] - 1},P 1+2" for a, c in families]
    values = {
        element: None
        for phrase in (parse_phrase(text, families, sizes) for text in everything)
        for element in sorted(phrase.elements(), key=lambda element: element[-1])  # by floor, as PRINT does
    }
    taken = 0
    for _ in range(count):
        text = random_phrase(rng, families) if rng.random() < 0.8 else random_phrase(rng)
        text = mutated(rng, text, "TLCP0123+, -.#E") if rng.random() < 0.5 else text
        answer(machine, text)
        try:
            phrase = parse_phrase(text, families, sizes)
        except PhraseError:
            assert is_refused(machine), text
        else:
            assert not is_refused(machine), text
            taken += 1
            values |= dict.fromkeys(phrase.elements(), taken)
            machine.run("NEXT", str(taken + 1))
    assert printed_values(answer(machine, "PRINT")) == list(values.values())
    return taken


@pytest.mark.parametrize("code", ["AST", "ASP", "PPS"])
def test_basic_and_python_read_random_phrases_alike(code):
    assert 15 < check_phrases(0, code, 150) < 135


def check_numbers(seed, count):
    rng, machine, taken = random.Random(seed), machine_after(*GENERAL_DATA, "MTP"), 0
    for _ in range(count):
        text = rng.choice(["2500", ".33", "6.25E8", "1E-5", "+12.", "0", "1234567890123", " 007 ", "1.5E+03"])
        for _ in range(rng.randint(0, 2)):
            text = mutated(rng, text, "0123456789.E+-, ")
        constant = re.fullmatch(r" *\+?(\d+\.?\d*|\.\d+)(E[-+]?\d\d?)? *", text)
        digits = constant and constant[1].replace(".", "").lstrip("0")
        answer(machine, text)
        if constant and len(digits) <= 13 and float(text) in ANY_AMOUNT:
            if is_refused(machine) and not digits:
                continue  # zero with a wild exponent
            printed = Decimal(answer(machine, "TT 1,TL 1,P 1").split()[0])
            assert 0 <= Decimal(text) - printed <= printed / 100_000, text  # cut to six digits
            answer(machine, "NEXT")
            taken += 1
        else:
            assert is_refused(machine), text
    return taken


def test_a_value_is_any_basic_constant_in_range():
    assert 50 < check_numbers(0, 200) < 180
