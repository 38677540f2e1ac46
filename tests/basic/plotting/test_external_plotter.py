import pytest

from p6060 import Machine
from tests.support.dots import plot

NONE = "9.9999999E+99"
DRIVER = ["EXTERNAL PLOTTER", "DEF FNP(A,B,C,D,E$,F)", "PRINT F;A;B;C;D;E$", "FN*=0", "FNEND"]


def calls(*statements):
    machine = Machine(blank=True)
    machine.run("OPT STR,MAT,PLO")
    dots, lines, display = plot(*DRIVER, *statements, machine=machine)
    assert (dots, display) == (set(), "READY")
    return [" ".join(line.replace(NONE, "-").split()) for line in lines]


@pytest.mark.parametrize(
    ("statement", "call"),
    [
        ("SCALE 4,3,2,1", "10 4 3 2 1"),
        ("CSIZE 1,2,3", "11 1 2 3 -"),
        ("OFFSET 1,2", "12 1 2 - -"),
        ("CTAB 1,2", "13 1 2 - -"),
        ("XAXIS 1,2,3,4", "14 1 2 3 4"),
        ("XAXIS 1,2,3", "14 1 - 2 3"),
        ("YAXIS 1,2", "15 1 2 - -"),
        ("PLOT 1,1+1", "16 1 2 - -"),
        ("IPLOT 1,2", "17 1 2 - -"),
        ('CPLOT "AB"', "18 - - - - AB"),
        ("IDOT 1,2", "19 1 2 - -"),
        ("DOT 1,2", "20 1 2 - -"),
        ("MOVE 1,2", "21 1 2 - -"),
    ],
)
def test_a_statement_calls_fnp(statement, call):
    assert calls(statement) == [call]


def test_inimage_frame_and_draw_do_nothing_and_need_no_file():
    assert calls("INIMAGE", "FRAME 1,1", "LDIMAGE X", "DRAW") == []


def test_fnp_must_be_defined():
    assert plot("EXTERNAL PLOTTER", "INIMAGE").display == "ERROR 238 IN LINE 2"
