"""Generated programs of eight kinds, timed on both systems: the model must be within 2/3 to 3/2."""

from basic.numbers.functions import NUMERIC_FUNCTIONS
from disks.programs import encode_program
from p6060 import Machine
from tests.support.bare import program_of
from tests.support.programs import Expressions

KINDS = ("arithmetic", "functions", "powers", "strings", "matrices", "files", "plotting", "start")
LEAST, MOST = 2 / 3, 3 / 2


class Work(Expressions):
    """A method for each kind gives the lines of a program that never meets an error."""

    def value(self):
        return self.pick(
            ("I", "A", "B", "V(3)", "M(2,3)", "2", "1.5", "(I+1)", f"{self.random.uniform(1, 99):.7}")
        )

    def loop(self, turns, statement, count=3):
        body = [statement() for _ in range(count)]
        return ["A=V(3)=PI", f"B=M(2,3)={self.small(9)}", f"FOR I=1 TO {turns}", *body, "NEXT I"]

    def arithmetic(self):
        def statement():
            terms = "".join(self.value() + self.pick("+-*/") for _ in range(self.random.randint(0, 3)))
            return self.pick(
                (f"C={terms}{self.value()}", f"V(1)={terms}I", f"IF {terms}A>{self.value()} THEN @")
            )

        return [self.pick(("REM", "DCL SINGLE")), *self.loop(300, statement)]

    def functions(self):
        names = (*NUMERIC_FUNCTIONS, "ABS", "INT", "SGN", "FNA")
        return [
            "DEF FNA(X)=X*X+RND",
            *self.loop(50, lambda: f"C={self.pick(names)}(I/{self.pick((51, 64, 97))})"),
        ]

    def powers(self):
        exponents = ("2", "3", "B", "-2", ".5", "1.7", "(1/3)", "12", "(I/20)")
        return self.loop(50, lambda: f"C={self.value()}^{self.pick(exponents)}")

    def strings(self):
        length = self.pick((8, 16, 40, 80))
        statements = (
            'B$=EXT$(A$,2,5)+"XY"', "IF A$>B$ THEN @", 'C=SCN(A$,"LA",1,1)', 'B$=REP$(A$,"O","0",2,1)',
            "C=LEN(A$)", "B$=CHR$(64+I)", "BUILD B$,I", "B$=A$", 'ASSIGN "12,AB",C,B$;44', "PAD B$,32",
            "CONVERT EXT$(A$,1,6) TO W LENGTH C", 'B$=BLN$(1,A$,"ab")',
        )  # fmt: skip
        text = ("OLIVETTI DA TAVOLA " * 4)[: min(length, 60)]
        start = [f"DCL {length}(A$,B$)", f'A$="{text}"', 'B$=""']
        return [*start, *self.loop(120, lambda: self.pick(statements), 4)]

    def matrices(self):
        size = self.random.randint(3, 8)
        operations = ("P*P", "INV(P)", "P+P", "TRN(P)", "(A)*P", "P", f"IDN({size},{size})")
        return [
            f"MAT P=IDN({size},{size})",
            *(f"FOR I=1 TO {size}", f"FOR J=1 TO {size}", "P(I,J)=P(I,J)+1/(I+J)", "NEXT J", "NEXT I"),
            *self.loop(1 + 200 // size**3, lambda: f"MAT Q={self.pick(operations)}", 4),
        ]

    def files(self):
        turns, (items, places) = (
            self.random.randint(30, 80),
            self.pick((("I", "C"), ('I,A,"TEXT"', "C,D,C$"))),
        )
        if self.chance(0.5):
            writing, reading = (
                self.loop(turns, each.format, 1) for each in (f"WRITE:1,{items}", f"READ:1,{places}")
            )
            return ["FILES SEQ", "SCRATCH:1", *writing, "RESTORE:1", *reading]
        transfer = self.pick((f"WRITE:1,{items}", "READ:1,C"))
        return [
            "FILES RAN",
            "A=1",
            f"FOR I=1 TO {turns // 3}",
            f"SETW:1 TO I*{self.small(30)}",
            transfer,
            "NEXT I",
        ]

    def plotting(self):
        def point():
            return self.pick(("I,10*SIN(I/5)", "25+20*COS(I/8),9*SIN(I/8)", "RND*50,RND*20-10", "I,I*I/250"))

        statement = f"{self.pick(('PLOT', 'PLOT', 'DOT'))} {point()}"
        extras = ("XAXIS 0,5", "YAXIS 1", 'CPLOT "CURVA 1"', "CSIZE .2,.2,0", "MOVE 5,5")
        return [
            *("INIMAGE", f"FRAME {self.random.randint(2, 7)},{self.small(3)}", "SCALE 0,50,-11,11"),
            *self.random.sample(extras, 2),
            *self.loop(self.random.randint(20, 50), statement.format, 1),
            self.pick(("DRAW", "REM")),
        ]

    def start(self):
        unused = [self.assignment() for _ in range(self.pick((0, 10, 60, 200)))]
        return [
            f'PRINT "{"*" * self.random.randint(1, 60)}"',
            "GOTO 9999",
            *(x for x in unused if len(x) < 70),
        ]


def listing(seed):
    lines = getattr(Work, KINDS[seed % len(KINDS)])(Work(seed))
    return [
        *(f"{number} {line.replace('@', str(number + 1))}" for number, line in enumerate(lines, 1)),
        "9999 END",
    ]


def seconds(seed, original=None):
    """From RUN to READY."""
    with Machine(original=original, blank=True) as machine:
        if KINDS[seed % len(KINDS)] == "plotting":
            machine.run("OPT STR,MAT,PLO")
        library = machine.devices.user_drive.library()
        library.save("TRIAL", "P", encode_program(program_of(listing(seed))))
        for name, kind, size in (("SEQ", "S", 4096), ("RAN", "Z", 4096), ("SYSPLO", "S", 20000)):
            library.create(name, kind, size)
        machine.run("OLD TRIAL")
        before = machine.system.elapsed
        machine.run("RUN")
        return machine.system.elapsed - before


def trial(seed, original):
    ours, theirs = seconds(seed), seconds(seed, original)
    return listing(seed), [f"{theirs if LEAST <= ours / theirs <= MOST else ours:.1f} s"], [f"{theirs:.1f} s"]
