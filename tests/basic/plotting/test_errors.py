import pytest

from p6060 import Machine
from tests.support.dots import plot, plotting_machine, printed_dots


def error(code, line):
    return f"ERROR {code:<3} IN LINE {line}"


@pytest.mark.parametrize(
    ("statements", "code"),
    [
        (["DRAW -.01"], 239),
        (["DRAW 8"], 239),
        (["MOVE 0,0", "FRAME 1,1"], 242),
        (["FRAME 1,1", "FRAME 1,1"], 242),
        (["XAXIS 0,0"], 243),
        (["YAXIS 0,0,1,2"], 243),
        (["FRAME 8.001,1"], 245),
        (["FRAME .0299,1"], 245),
        (["FRAME 1,0"], 246),
        (["FRAME .1,936.1"], 246),
        (["SCALE 1,1,0,1"], 247),
        (["SCALE 0,1,1,0"], 247),
        (["FRAME 8,26.5"], 248),
        (["FRAME 2,81.7"], 248),
        (["INIMAGE ,10", "FRAME 8,138.3"], 248),
        (["CSIZE .0299,1,0"], 251),
        (["CSIZE 1,-1,0"], 251),
    ],
)
def test_a_bad_operand_is_fatal(statements, code):
    machine = plotting_machine()
    plot("INIMAGE", *statements, machine=machine)
    machine.type("{CONTINUE}")
    assert machine.display == error(code, 1 + len(statements))


@pytest.mark.parametrize(
    "statements",
    [
        ["FRAME .03,.03", "CSIZE .03,.03,0"],
        ["FRAME 8,26.4"],
        ["FRAME 2,81.6"],
        ["INIMAGE ,10", "FRAME 8,138.2"],
        ["CSIZE 1E70,1,1E70", 'CPLOT "A"', "SCALE 0,1E-70,0,1E70", "PLOT 1E60,1E-80", "YAXIS 0,1", "DRAW"],
    ],
)
def test_an_operand_at_its_limit_passes(statements):
    assert plot("INIMAGE", *statements).display == "READY"


@pytest.mark.parametrize(
    "statement", ["FRAME 1,1", "MOVE 0,0", "XAXIS 0", 'CPLOT "A"', "CSIZE 1,1,0", "DRAW"]
)
def test_plotting_needs_a_picture(statement):
    assert plot(statement).display == error(241, 1)


def test_inimage_needs_the_option():
    assert plot("INIMAGE", machine=Machine(blank=True)).display == error(75, 1)


@pytest.mark.parametrize(
    ("elements", "display"), [(2700, "READY"), (2750, error(244, 1)), (2900, error(181, 1))]
)
def test_the_buffer_needs_room(elements, display):
    assert plot("INIMAGE", f"DIM A({elements})", "A(1)=0").display == display


@pytest.mark.parametrize(
    ("command", "code"), [("CREATE U,G", 236), ("CREATE U,F,R", 207), ("CREATE U,F,S,3072", 249)]
)
def test_without_a_usable_file_a_small_picture_is_still_printed(command, code):
    machine = plotting_machine()
    machine.run(command)
    assert plot("INIMAGE F", "FRAME .1,.1", "DOT 0,0", "DRAW", machine=machine).display == error(code, 1)
    machine.type("{CONTINUE}")
    assert (printed_dots(machine.devices.printer.paper), machine.display) == ({(3, 3)}, error(250, 4))
    machine.type("{CONTINUE}")
    assert machine.display == "READY"


def test_a_secured_file_is_refused():
    machine = plotting_machine()
    machine.run("SECURE SYSPLO")
    assert plot("INIMAGE", machine=machine).display == error(199, 1)


def test_a_full_file_is_reported_once_and_what_fitted_is_printed_and_kept():
    machine = plotting_machine()
    machine.run("CREATE U,F,S,4096")
    statements = ["INIMAGE F", "FRAME 8,1", "FOR I=30 TO -30 STEP -7", "XAXIS I", "NEXT I", "DRAW"]
    assert plot(*statements, machine=machine).display == error(250, 4)
    machine.type("{CONTINUE}")
    dots = printed_dots(machine.devices.printer.paper)
    assert machine.display == "READY"
    assert 4 * 560 < len(dots) < 5 * 560
    assert plot("LDIMAGE F", "DRAW", machine=machine).dots == dots
