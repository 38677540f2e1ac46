"""An operator who answers at random: first wrongly, then anywhere in the range that HELP prints."""

import re
from collections import Counter

import numpy as np

from tests.support.companions.sessions import MENUS

_WORDS = ["X", "SI", "END", "help", '"1"', "1{x00}", "0{xFF}"]
_MALFORMED = ["1,5,0", "1.000,5", "1 2", "1;", ";", ",", ".", "-", "+", "--1", "1-", "1.2.3", "1+1"]
_BAD_EXPONENTS = ["E", "E5", "1E", "1E+", "1e0", "1E100"]
_EXTREMES = ["1E99", "1E-99", "9" * 80, "." + "0" * 78 + "1"]
NOT_NUMBERS = _WORDS + _MALFORMED + _BAD_EXPONENTS + _EXTREMES

_CHOICE = re.compile(r"\(\d+-\d+\)|SI=1")
_COUNTS = ("N. ", "ALTRI PERIODI")


def wrong_answer(random, low, high):
    beyond = [high + 1 + abs(high) * random.random(), low - 1 - abs(low) * random.random()]
    return random.choice(NOT_NUMBERS) if random.random() < 0.6 else f"{random.choice(beyond):.8G}"


def likely_answers(random, prompt, low, high):
    """One may still be refused: HELP rounds the limits, and not every question has a default."""
    if prompt.startswith(MENUS):
        low = 1
    elif prompt.startswith(_COUNTS):
        high = min(high, 3)
    if _CHOICE.search(prompt) or prompt.startswith("SISMICITA"):
        return [str(number) for number in range(int(low), int(high) + 1)]
    inside = [
        random.uniform(low, high),
        *np.clip([10 ** random.uniform(-12, 3), random.uniform(0, 20)], low, high),
    ]
    return [random.choice(["{EOL}", *(f"{number:.8G}" for number in (low, high, *inside))])]


def allowed_range(machine):
    limits = re.search(r": DA (\S+) A (\S+)", machine.run("HELP")).groups()
    return tuple(map(float, limits))


def wander(machine, random):
    """Yield each prompt, which the first times must refuse a wrong answer. A BASIC error is raised."""
    tried, visits, ranges = Counter(), Counter(), {}
    while True:
        prompt = machine.display
        visits[prompt] += 1
        if visits[prompt] <= 2:
            ranges[prompt] = allowed_range(machine)
            wrong = wrong_answer(random, *ranges[prompt])
            assert (machine.run(wrong), machine.display) == ("", "ERROR RETYPE"), f"{prompt} {wrong}"
        yield prompt
        while True:
            # Taking the choice least tried reaches every question soon.
            answers = likely_answers(random, prompt, *ranges[prompt])
            answer = min(answers, key=lambda answer: (tried[prompt, answer], random.random()))
            tried[prompt, answer] += 1
            machine.run(answer)
            if machine.display != "ERROR RETYPE":
                break
            ranges[prompt] = allowed_range(machine)  # it may depend on earlier answers
