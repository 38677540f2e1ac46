"""Programs that take the string functions, USING and the mathematics to the edges of their arguments."""

from basic.numbers.functions import NUMERIC_FUNCTIONS
from tests.differential.programs import run_on_both
from tests.support.bare import program_of
from tests.support.programs import Expressions

TEXTS = ('""', '"A"', '"B"', '"AB"', '"AAB"', '"ABABA"', "A$", "B$")
IMAGE_PIECES = ("#", "##", "###", ".", ".#", "$", "$$", "^^^^", " ", "-", "X", "'", "'LL", "'RRR", "'CC")
NUMBERS = ("0", "1", "-1", ".5", "-.04", "9.995", "-99.5", "123", "1E-9", "12345.678", "1E20")


class Corners(Expressions):
    def __init__(self, seed):
        super().__init__(seed, wild=0.7)

    def place(self):
        return self.random.randint(-1, 6)

    def string_function(self):
        text, pattern, new = (self.pick(TEXTS) for _ in range(3))
        call = self.pick(
            (
                f"EXT$({text},{self.place()},{self.place()})",
                f"SCN({text},{pattern},{self.random.randint(0, 2)},{self.place()})",
                f"REP$({text},{self.pick(TEXTS[1:])},{new},{self.random.randint(-1, 2)},{self.place()})",
                f"LEN(BLN$({self.random.randint(-1, 16)},{text},{pattern}))",
            )
        )
        return [f"PRINT {call}"]

    def mathematics(self):
        def operand():
            return self.pick(("S", f"({self.pick(('', '-'))}{self.constant()})"))

        calls = f"{self.pick(NUMERIC_FUNCTIONS)}({operand()})", f"{operand()}{self.pick('+-*/^')}{operand()}"
        return [f"WRITE :2,{self.pick(calls)}"]

    def using(self, number):
        image = self.several(lambda: self.pick(IMAGE_PIECES), 4, "") + self.pick((" ##", "##.#", ""))
        return [f"PRINT USING {number + 1},{self.pick(NUMBERS)}", f":{image}"]


def listing(seed):
    corners = Corners(seed)
    lines = ["FILES SEQ;RAN", "DCL SS,4A$", 'A$=B$="ABAB"', f"S={corners.constant()}"]
    for _ in range(6):
        lines += corners.string_function() + corners.mathematics() + corners.mathematics()
    for _ in range(4):
        lines += corners.using(len(lines) + 1)
    return [f"{number} {line}" for number, line in enumerate([*lines, "END"], 1)]


def trial(seed, original):
    return run_on_both(program_of(listing(seed)), seed, original)
