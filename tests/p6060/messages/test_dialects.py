import pytest

from p6060 import Machine
from p6060.formats.listings import parse_listing, write_listing
from p6060.formats.textfiles import ListingError
from p6060.guide.lines import refusal_of
from p6060.messages.dialects import hints
from p6060.shipped.disks import programs
from tests.support.programs import varied_lines

FOREIGN = {
    'PRINT "A:B":GOTO 10': "one statement",
    "A=1 \\ B=2": "one statement",
    "SCORE=SCORE+1": "SCORE is too long",
    "TOP=1": "TOP is too long",
    'PRINT "HI";NAME$': "NAME$ is too long",
    "A12=1": "A12 is too long",
    "B$=MID$(A$,2,1)": "EXT$(A$,I,I+N-1)",
    "B$=RIGHT$(A$,2)": "LEN(A$)-N+1",
    "WHILE A<5": "only loop is FOR",
    "WEND": "only loop is FOR",
    "IF A>1 THEN A=0": "THEN takes only a line number",
    "IFA>1THENPRINTA": "THEN takes only a line number",
    "IF A>1 THEN 10 ELSE 20": "no ELSE",
    "IF A>1 GOTO 10": "not IF ... GOTO",
    "IF A THEN 10": "needs a comparison",
    "IF A>1 OR B>1 THEN 10": "each in brackets",
    'INPUT "AGE";A': "DISP",
    "X=INT(RND(1)*6)": "write RND",
    "NEXT": "needs its variable",
    "NEXT I,J": "NEXT of its own",
    'PRINT "YOU HAVE"N"LEFT"': "Put ;",
    "DIM A(N+1)": "whole constants",
    "DIM A1(5)": "one letter",
    "A(1,2,3)=0": "two subscripts",
    "A%=1": "type signs",
    "A=B MOD 2": "A-B*INT(A/B)",
    "A=B**2": "written with ^",
    "A=(B>2)*3": "not a value",
    "A=VAL(A$)": "ASSIGN",
    "A=1 'ONE, TWO: THREE": "REM",
    "GOSUB 10000": "1 to 9999",
    "RESTORE 100": "no line number",
    'PRINT USING "##.#";A': "line of its own",
    'OPEN "F" FOR INPUT AS #1': "FILES",
    "INPUT A;B": "commas",
    "PRINT A$[1,2]": "EXT$",
    "DATA 1,,2": "cannot be empty",
    "PRINT 'X'": "quotation marks",
    "A=1 ! NOTE": "REM",
    "DEF FNAB(X)=X": "FNA to FNZ",
    "IF A#B THEN 10": "comparisons are",
    "CLS": "no screen",
    "POKE 1,2": "memory",
    'PRINT "HI': "closing quotation mark",
    "A=(1+2": "brackets",
    "A=2(B+1)": "needs its *",
    "A=1+": "operand is missing",
}


@pytest.mark.parametrize(("statement", "hint"), FOREIGN.items())
def test_the_first_hint_is_the_right_one(statement, hint):
    line = f"10 {statement}"
    assert hint in hints(line, refusal_of(line).position)[0]


def test_no_hint_fits_a_sound_line():
    lines = write_listing(programs()["*SISMAP"]).splitlines()
    lines += [line for seed in range(20) for line in varied_lines(seed)]
    assert {line: hints(line) for line in lines if not refusal_of(line) and hints(line)} == {}


def test_what_the_hints_say_is_true():
    program = [
        'A$="12.5"',
        "I=N=2",
        'PRINT EXT$(A$,I,I+N-1);"/";EXT$(A$,1,N);"/";EXT$(A$,LEN(A$)-N+1,LEN(A$))',
        "ASSIGN A$,X;44",
        "BUILD B$,X",
        "CONVERT A$ TO C LENGTH N",
        'PRINT X;B$;C(1);SCN(A$,".",1,1)',
        "END",
    ]
    paper = Machine(blank=True).run(*(f"{number} {line}" for number, line in enumerate(program, 1)), "RUN")
    assert paper.split() == ["2./12/.5", "12.5", "12.5", "49", "3"]


def test_a_listing_shows_each_refused_line_with_a_mark_and_every_hint():
    with pytest.raises(ListingError) as caught:
        parse_listing("#!/usr/bin/env -S p6060 run\n110 x=rnd(1):next\n120 END\n", "a.bas")
    assert str(caught.value).splitlines() == [
        "a.bas, line 2, column 10: ERROR 113: RND takes no argument: write RND",
        "  110 X=RND(1):NEXT",
        "           ^",
        "  A line holds one statement: give each a line and a number of its own",
        "  NEXT needs its variable: write NEXT I",
    ]
