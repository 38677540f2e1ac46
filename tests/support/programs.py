"""Seeded generators of BASIC: lines of every form, and programs that pass the check and end."""

import random
import re

from basic.numbers.functions import NUMERIC_FUNCTIONS
from basic.syntax.forms import FORMS

NUMBERS = ("A", "B", "C1", "X", "S", "T")
STRINGS = ("A$", "B$", "C1$")
COUNTERS = ("I", "J", "K")
TEXTS = ("", "A", "AB", "ABAB", "a b", " 12", "7,8", "1.5,X", "HELLO, WORLD", "ABCDEFGHIJKLMNO")
FIELDS = ("##", "####", "###.##", "##.", "#.##", "##.###^^^^", "$$$$", "$$$.##", "$$###", "$##.#", "######.#")
TEXT_FIELDS = ("'LLLL", "'RRR", "'CCCCC", "'")
LONGEST_LINE = 74


class Expressions:
    """`wild` is the share of constants that are long, huge or tiny."""

    def __init__(self, seed, wild=0.15):
        self.random = random.Random(seed)
        self.pick = self.random.choice
        self.wild = wild
        self.numbers = list(NUMBERS)
        self.functions = []

    def chance(self, share):
        return self.random.random() < share

    def small(self, most=4):
        return str(self.random.randint(1, most))

    def constant(self):
        if not self.chance(self.wild):
            return self.pick(
                ("0", "1", "2", "3", "4", "5", "7", "10", "12", "100", ".5", "2.5", ".1", "1.25")
            )
        digits = str(self.random.randrange(10 ** self.pick((2, 6, 9, 13))))
        point = self.random.randint(0, len(digits))
        exponent = self.pick(("", "", "", "E3", "E-7", "E12", "E40", "E-45"))
        return f"{digits[:point]}.{digits[point:]}{exponent}"

    def subscript(self):
        return self.pick([self.small(), self.small(), *(name for name in self.numbers if name in COUNTERS)])

    def numeric_variable(self):
        if self.chance(0.7):
            return self.pick(NUMBERS)
        return self.pick((f"V({self.subscript()})", f"M({self.subscript()},{self.subscript()})"))

    def string_variable(self):
        return self.pick(STRINGS) if self.chance(0.85) else f"W$({self.subscript()})"

    def number(self, depth=2):
        roll = self.random.random()
        if depth <= 0 or roll < 0.2:
            return self.pick((self.constant, self.numeric_variable, lambda: self.pick(self.numbers)))()
        inner = self.number(depth - 1)
        if roll < 0.7:
            right = self.number(depth - 1)
            return f"{inner}{self.pick('++--**/')}{right if self.chance(0.5) else f'({right})'}"
        return self.pick(
            (
                f"(-{inner})",
                f"({inner})^{self.pick(('2', '3', '-1', '.5', 'B'))}",
                f"{self.pick(('INT', 'INT', 'ABS', 'SGN'))}({inner})",
                f"INT(({inner})/{self.small(9)})",
                f"{self.pick(NUMERIC_FUNCTIONS)}({inner})",
                f"LEN({self.string(depth - 1)})",
                f'SCN({self.string(0)},"{self.pick("AB ")}",{self.small(2)},{self.small()})',
                self.pick(("PI", "RND")),
                f"{self.pick(self.functions or ['ABS'])}({inner})",
            )
        )

    def string(self, depth=1):
        if depth <= 0 or self.chance(0.4):
            return self.pick((self.string_variable(), f'"{self.pick(TEXTS)}"'))
        inner = self.string(depth - 1)
        return self.pick(
            (
                f"{inner}+{self.string(depth - 1)}",
                f"EXT$({inner},{self.small(2)},{self.small()})",
                f"CHR$({self.random.randint(35, 122)})",
                f'REP$({inner},"A","{self.pick(("", "x", "xyz"))}",{self.pick((1, 2, -1))},{self.small(2)})',
                f'BLN$({self.pick((1, 3, 5, 7))},{inner},"ab")',
            )
        )

    def value(self):
        return self.number(1) if self.chance(0.7) else self.string()

    def variable(self):
        return self.numeric_variable() if self.chance(0.7) else self.string_variable()

    def several(self, make, most=3, between=","):
        return between.join(make() for _ in range(self.random.randint(1, most)))

    def comparison(self):
        side = self.string if self.chance(0.2) else self.number
        return side(1) + self.pick(("=", "<>", "<", "<=", ">", ">=")) + side(0)

    def condition(self):
        if self.chance(0.75):
            return self.comparison()
        return f"({self.comparison()}) {self.pick(('AND', 'OR'))} ({self.comparison()})"

    def assignment(self):
        if self.chance(0.2):
            return f"{self.several(self.string_variable, 2, '=')}={self.string()}"
        targets = self.several(self.numeric_variable, self.pick((1, 1, 1, 3)), "=")
        return f"{targets}={self.pick(('', '', '', '-'))}{self.number()}"

    def print_list(self):
        def item():
            value = f"TAB({self.small(90)})" if self.chance(0.1) else self.value()
            return value + self.pick((";", ";", ",", ",,"))

        items = self.several(item, 4, "")
        return items if self.chance(0.25) else items.rstrip(",;")

    def matrix_assignment(self):
        shape = f"({self.small(3)},{self.small(3)})"
        return "MAT " + self.pick(
            (
                "P=M",
                "M=M+M",
                "M=INV(M)",
                "M=Q*P",
                "P=M-P",
                "P=M*Q",
                "Q=TRN(M)",
                f"P=({self.number(1)})*M",
                f"Q=CON{shape}",
                "Q=IDN",
                "P=ZER",
            )
        )

    def image(self):
        return self.several(
            lambda: self.pick(("", " ", "X=", " [")) + self.pick(FIELDS + TEXT_FIELDS[:1]), 4, " "
        )


class Lines(Expressions):
    """Single statements of every form. They need not make sense together."""

    def statement(self):
        while len(text := self._any_statement()) > LONGEST_LINE:
            pass
        return text

    def _any_statement(self):
        if self.chance(0.5):
            return self._filled(self.pick(list(FORMS.values())))
        return self.pick(
            (
                self.assignment,
                lambda: "LET " + self.assignment(),
                lambda: f"IF {self.condition()} THEN {self.small(200)}",
                lambda: f"FOR I={self.number(1)} TO {self.number(1)}{self.pick(('', ' STEP -2', ' STEP X'))}",
                lambda: f"{self.pick(('PRINT', 'DISP'))} {self.print_list()}",
                lambda: f"CPLOT {self.string()}{self.pick(('', ';'))}",
                lambda: self.pick(
                    ("MAT PRINT M;P", "MAT PRINT M,", "MAT P=INV(M)", self.matrix_assignment())
                ),
                lambda: self.pick(
                    ("REM " + self.pick(TEXTS), ":" + self.image(), 'DATA 1, -2.50 ,"a,b",c d')
                ),
                lambda: self.pick(
                    ("DIM V(12),M(3, 4),W$(5)", "DCL S(S,T,V()),20A$,5(B$,W$())", "DCL SINGLE")
                ),
            )
        )()

    def _filled(self, form):
        form = re.sub(r"\[(.*?)\]", lambda option: option[1] if self.chance(0.5) else "", form)
        return re.sub(
            r"<(.*?)(…?)>", lambda slot: self.several(self._maker(slot[1]), 3 if slot[2] else 1), form
        )

    def _maker(self, kind):
        makers = {
            "number": lambda: self.number(1),
            "string": self.string,
            "value": self.value,
            "variable": self.variable,
            "numeric": self.numeric_variable,
            "text": self.string_variable,
            **dict.fromkeys(("line", "code", "tenths", "bytes"), lambda: self.small(200)),
            "successor": lambda: self.string(0),
        }
        choices = {
            "counter": COUNTERS,
            "vector": ("V",),
            "matrix": ("M", "P(2,X)", "N$"),
            "array": ("M", "N$"),
            "image": ("10", "A$"),
            "key": ("1", "16"),
            "buffer": ("2", "4"),
            "unit": ("9", "31"),
            **dict.fromkeys(("file", "picture"), ("PIC", "+F1")),
            "slots": ("A", "*;+B;*C"),
            "rest": TEXTS,
        }
        return makers.get(kind) or (lambda: self.pick(choices.get(kind, (kind,))))


def varied_lines(seed, count=25):
    """Numbered lines that are all accepted as one program, which will not pass the check."""
    lines = Lines(seed)
    lines.functions = ["FNA"]
    statements = ["DEF FNA(X)=X*2", "DEF FNB$(P$,K)L$,Z", "FN*$=P$+L$", "FNEND"]
    while len(statements) < count:
        statement = lines.statement()
        if not (statement.startswith("FILES") and any(each.startswith("FILES") for each in statements)):
            statements.append(statement)
    return [f"{10 * number} {statement}" for number, statement in enumerate(statements, 1)]


class Programs(Expressions):
    """They need the files SEQ and RAN, and leave their results in RAN. `quiet` ones do little but compute."""

    def __init__(self, seed, quiet=False, turns=3, size=10):
        super().__init__(seed, wild=0.04 if quiet else 0.15)
        self.quiet, self.turns, self.size = quiet, turns, size
        self.lines = []  # statements, and labels (`@n`) for the lines that follow them
        self.labels = 0
        self.subroutines = []

    def listing(self):
        self._prologue()
        for _ in range(self.random.randint(0, 2)):
            self._subroutine()
        self._block(self.size, 0)
        self.lines += ["SETW :2 TO 99", "WRITE :2,A,B,C1,X,S,T,A$,B$,V(1),V(2)", "MAT WRITE :2,M", "END"]
        numbers, statements = {}, []
        for line in self.lines:
            if re.fullmatch(r"@\d+", line):
                numbers[line] = 10 * len(statements) + 10
            else:
                statements.append(line)
        text = [re.sub(r"@\d+", lambda label: str(numbers[label[0]]), line) for line in statements]
        return [f"{10 * number} {statement}" for number, statement in enumerate(text, 1)]

    def _label(self):
        self.labels += 1
        return f"@{self.labels}"

    def _add(self, make):
        while len(text := make()) > LONGEST_LINE - 4:
            pass
        self.lines.append(text)

    def _prologue(self):
        side = max(4, self.turns)
        self.lines += [
            f"DIM V({side}),M({side},{side}),P({side},{side}),Q({side},{side})",
            self.pick(("DCL S(S,T),40A$", "DCL S(S,T,I,V(),M()),8B$", "DCL SINGLE", "DCL 30(A$,W$())")),
            f"A=S=V(1)=V(2)=V(3)=V(4)={self.constant()}",
            f"B=T={self.constant()}",
            f"C1=X={self.constant()}",
            f'A$=C1$=W$(1)=W$(2)=W$(3)=W$(4)=B$="{self.pick(TEXTS[:8])}"',
        ]
        self.lines += ["MAT M=CON", "MAT Q=IDN", "FILES SEQ;RAN"]
        if not self.quiet:
            self.lines += [
                "DATA 1,2.5,-3,4E9,5,6,7,8,9,AB",
                "@0",
                ":" + self.image(),
                "DCL 40D$",
                'F$="##.# ###"',
            ]
            self.lines += ["DEF FNC$(P$,N)L$", 'L$=P$+"-"', "FN*$=EXT$(L$,1,N)", "FNEND"]
        if self.chance(0.4):
            self._add(lambda: f"DEF FNA(X)={self.number()}")
            self.functions.append("FNA")
        if self.chance(0.3):
            self.lines.append("DEF FNB(B)T")
            self.lines.append(f"T={self.constant()}")
            self._block(2, 1)
            self._add(lambda: f"FN*={self.number(1)}")
            self.lines.append("FNEND")
            self.functions.append("FNB")

    def _subroutine(self):
        entry, after = self._label(), self._label()
        self.lines += [f"GOTO {after}", entry]
        self._block(2, 2)
        if self.chance(0.3):
            skip = self._label()
            self._add(lambda: f"IF {self.condition()} THEN {skip}")
            self.lines += ["RETURN", skip]
            self._add(self.assignment)
        self.lines += ["RETURN", after]
        self.subroutines.append(entry)

    def _block(self, length, depth, way_out=None):
        for _ in range(length):
            roll = self.random.random()
            if roll < 0.2 and depth < 3:
                self._loop(depth)
            elif roll < 0.35:
                self._branch(depth, way_out)
            elif roll < 0.42 and self.subroutines and depth < 2:
                entry = self.pick(self.subroutines)
                self.lines.append(self.pick((f"GOSUB {entry}", f"ON {self.number(0)} GOSUB {entry},{entry}")))
            else:
                self._add(self.assignment if self.chance(0.95 if self.quiet else 0.35) else self._other)

    def _loop(self, depth):
        counter, turns, after = COUNTERS[depth], self.small(self.turns), self._label()
        self.numbers.append(counter)
        if self.chance(0.2):
            again = self._label()
            self.lines += [f"N{depth}=0", again, f"{counter}=N{depth}=N{depth}+1"]
            self._block(self.random.randint(1, 3), depth + 1, after)
            self.lines.append(f"IF N{depth}<{turns} THEN {again}")
        else:
            ranges = (f"1 TO {turns}",) * 3 + (
                f"{turns} TO 1 STEP -1",
                f"1 TO {turns}.5 STEP .75",
                f"1 TO {turns} STEP 2",
            )
            self.lines.append(f"FOR {counter}={self.pick((*ranges, f'1 TO {turns} STEP SGN(1)', '2 TO 1'))}")
            self._block(self.random.randint(1, 3), depth + 1, after)
            self.lines += [f"{counter}={counter}*1"] if self.chance(0.1) else []
            self.lines.append(f"NEXT {counter}")
        self.lines.append(after)
        self.numbers.pop()

    def _branch(self, depth, way_out):
        skip = self._label()
        if self.chance(0.2):
            self._add(lambda: f"ON {self.number(1)} GOTO {skip},{way_out or skip}")
        else:
            self._add(
                lambda: f"IF {self.condition()} THEN {way_out if way_out and self.chance(0.2) else skip}"
            )
        self._block(1, depth, way_out)
        self.lines.append(skip)

    def _other(self):
        if self.quiet or self.chance(0.4):
            return f"PRINT {self.print_list()}"
        return self.pick(
            (
                lambda: (
                    f"DISP {self.several(self.value, 2, self.pick(',;'))}"
                ),  # a full line corrupts the original
                lambda: f"PRINT USING @0,{self.several(lambda: self.number(1))}",
                lambda: f"BUILD USING @0,A$,{self.number(1)}",
                lambda: f"INPUT {self.several(self.variable, 2)}",
                lambda: f"RKB {self.string_variable()}",
                lambda: self.pick((f"READ {self.several(self.variable, 2)}", "RESTORE")),
                lambda: (
                    f"BUILD {self.string_variable()},{self.several(self.value, 2)}{self.pick(('', ';44'))}"
                ),
                lambda: f"ASSIGN {self.string()},{self.pick(('B$', 'B$', 'A', 'B$,X'))};44",
                lambda: self.pick((f"BBUILD A$,{self.number(0)}", "PAD B$,46", "DEPAD B$,66")),
                lambda: f"A={self.number(1)}{self.pick('+*/')}U",  # which is never set
                lambda: f"CONVERT {self.string(0)} TO V LENGTH X",
                lambda: self.pick(("MAT PRINT M;", self.matrix_assignment())),
                lambda: f"WRITE :2,{self.several(self.value)}",
                lambda: self.pick(("RESTORE :2", "SETW :2 TO 1", f"READ :2,{self.numeric_variable()}")),
                lambda: self.pick(("STOP", "RANDOMIZE", "TRACE ON", "TRACE OFF", "BEEP", "BPAD C1$")),
                lambda: self.pick(("MAT PRINT USING F$,M", "MAT READ P(1,2)", "MAT PRINT Q,M")),
                lambda: f"DISP USING @0,{self.number(1)}",
                self._there_and_back,
                self._there_and_back,
            )
        )()

    def _there_and_back(self):
        """Adds the lines that put values somewhere, and gives the one that fetches them."""
        number, text, end = self.number(0), self.string(0), self._label()
        lines = self.pick(
            (
                (f"BBUILD D$,{number},{text}", f"BASSIGN D$,{self.numeric_variable()},B$"),
                (f"BUILD D$,{number},{text};59", f'ASSIGN D$+"Z",{self.numeric_variable()},A$;59'),
                ('CONVERT "AB" TO V LENGTH X', f"CONVERT V TO {self.string_variable()} LENGTH X"),
                (f"D$=FNC$({text},{self.small()})", "PRINT D$"),
                (
                    self.pick(("SCRATCH :1", "APPEND :1")),
                    f"WRITE :1,{number},{text} EOF {end}",
                    self.pick(("RESTORE :1", 'FILE :1,"SEQ"')),
                    f"READ :1,X,A$,T EOF {end}",
                    "PRINT T",
                    end,
                    "RESTORE :1",
                ),
            )
        )
        self.lines += lines[:-1]
        return lines[-1]


def runnable(seed, **style):
    return Programs(seed, **style).listing()
