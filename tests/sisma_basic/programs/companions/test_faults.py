"""Scripts that once ended in a wrong answer. Each one's first line says how."""

from pathlib import Path

from pytest import approx

from p6060 import Machine
from tests.support.companions.sessions import FAIL, NO_VERDICT, Printout


def printout(name):
    """A script that slipped a line at a refused answer has one answer too many, which is left out."""
    _, start, *answers = (Path(__file__).parent / "faults" / f"{name}.keys").read_text().splitlines()
    with Machine() as machine:
        machine.run(start)
        while machine.asking:
            machine.run(answers.pop(0))
            assert "RETYPE" not in machine.display
        return Printout(machine.paper)


def test_a_decimal_comma():
    assert printout("carich-decimal-comma")["CARICO DI NEVE IN PIANTA"] == approx(182.8125, rel=1e-5)


def test_a_thousands_point():
    assert "ATTENZIONE: 1.000 VALE 1," in printout("carich-thousands-point")


def test_a_column_near_its_squash_load():
    assert printout("ntc08-column-near-squash").verdicts[-1] == FAIL


def test_a_section_for_which_the_straight_line_is_unsafe():
    section = printout("ntc08-interpolation-unsafe")
    assert section["MOMENTO RESISTENTE MRd"] == approx(55.66, abs=0.005)
    assert section.verdicts == [FAIL]


def test_an_overloaded_column():
    column = printout("ntc08-overloaded-column-passes")
    assert column["NEd", "MEd"] == [-1600, 20]
    assert set(column.verdicts) == {FAIL}


def test_a_crushed_pier():
    assert set(printout("por-crushed-pier-passes").verdicts) == {FAIL}


def test_no_wall_along_the_earthquake():
    assert set(printout("por-no-wall-along-quake").verdicts) == {NO_VERDICT}


def test_too_much_prestress():
    assert "ATTENZIONE: s0+sy OLTRE 1/3 DELLA ROTTURA, 16.67" in printout("por-prestress-third")


def test_timber_is_offered_a_plinth():
    assert "5 = LEGNAME SU ZOCCOLO" in printout("sism84-timber-plinth")
