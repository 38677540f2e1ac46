"""Running a companion program, and reading its printout."""

import re
from functools import cache

import numpy as np

from p6060 import Machine
from sisma_basic.programs.catalogue import PACKAGES

DEFAULT = "{EOL}"
PASS, FAIL, NO_VERDICT = "VERIFICATO", "NON VERIFICATO", "NESSUN ESITO"
MENUS = ("SCELTA", "ANALISI")


class Printout:
    def __init__(self, text):
        self.text = text
        self.lines = text.splitlines()

    def __contains__(self, words):
        return words in self.text

    def __repr__(self):
        return self.text

    def entries(self, label):
        """The value and the clause of each line with this label, with or without its unit."""
        pattern = re.compile(rf" *{re.escape(label)}( \([^)]*\))? {{2,}}(\S.*)")
        return [(match[2], line[60:]) for line in self.lines if (match := pattern.fullmatch(line[:58]))]

    def words(self, label):
        return [value for value, _ in self.entries(label)]

    def all(self, label):
        return [float(word) for word in self.words(label)]

    def __getitem__(self, label):
        """The one value with this label, or a list of them for several labels."""
        if isinstance(label, tuple):
            return [self[each] for each in label]
        (value,) = self.all(label)
        return value

    def clause(self, label):
        ((_, clause),) = self.entries(label)
        return clause

    @property
    def verdicts(self):
        return re.findall(rf"(?m)  ({PASS}|{FAIL}|{NO_VERDICT})(?:  |$)", self.text)

    def passes(self, label):
        (verdict,) = self.words(label)
        return {PASS: True, FAIL: False}[verdict]

    def rows(self, heading):
        """The rows of numbers under the first line that holds these words."""
        start = next(number for number, line in enumerate(self.lines) if heading in line)
        rows = []
        for line in self.lines[start + 1 :]:
            if not re.fullmatch(r"( +-?[\d.]+)+", line):
                break
            rows.append([float(word) for word in line.split()])
        return np.array(rows)

    def columns(self, heading):
        """Those of a numbered table, without the numbers, from row 1 on."""
        rows = self.rows(heading)
        return rows[rows[:, 0].argsort(), 1:].T


def typed(answers):
    for answer in answers:
        if isinstance(answer, list | tuple | np.ndarray):
            yield from typed(answer)
        else:
            yield answer if isinstance(answer, str) else f"{float(answer):.12G}"


class Session:
    """A program that waits at its menu."""

    def __init__(self, name, **options):
        self.machine = Machine(**options)
        self.machine.run(f"RUN *{name}")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.machine.close()

    def answer(self, *answers):
        """Type answers, which may be nested, and all of which must be accepted."""
        self.machine.tear_off()
        for line in typed(answers):
            prompt = self.machine.display
            self.machine.run(line)
            assert "RETYPE" not in self.machine.display, f"{prompt} {line}"
        return Printout(self.machine.paper)

    def item(self, *answers):
        """As `answer`, for a whole menu item."""
        printout = self.answer(*answers)
        assert self.machine.display.startswith(MENUS)
        return printout

    def refuses(self, answer):
        (line,) = typed([answer])
        self.machine.run(line)
        return self.machine.display == "ERROR RETYPE"


def example_blocks(name):
    """The lines of an example script, parted at each line that is a bare #."""
    (text,) = (package.example.read_text() for package in PACKAGES if package.name == f"*{name}")
    return [block.splitlines() for block in text.split("\n#\n")]


@cache
def example(name):
    """What each block of the script prints, by the acceptance rows in its comment or the last one before."""
    printouts, rows = {}, []
    with Machine() as machine:
        for block in example_blocks(name):
            rows = re.findall(r"\b[SNPC]\d+\b", block[0].partition(".")[0]) or rows
            printout = Printout(machine.run(*block))
            for row in rows:
                printouts.setdefault(row, []).append(printout)
        assert machine.display == "READY"
    return printouts


def uniform(random, low, high, size=None):
    """Random numbers as short as an engineer would type them."""
    return np.round(random.uniform(low, high, size), 2)
