"""The dialogue of the manual, for a user who answers rightly."""

import re
from pathlib import Path

import pytest
from numpy.testing import assert_allclose

from p6060 import Machine, sisma
from sisma_basic.rules import PARAMETERS
from tests.support.sisma.buildings import example, random_building, script
from tests.support.sisma.keyboard import (
    EXAMPLE_LINES,
    GENERAL_DATA,
    answer,
    is_refused,
    machine_after,
    printed_forces,
    printed_values,
)
from tests.support.sisma.solver import solve

PRINTOUT = Path(__file__).with_name("telaio.txt")
REOPEN = ("RUN *SISMA", "0")


def marked_complete(machine):
    return re.findall(r"^\* (\w+)", answer(machine, "HELP"), re.MULTILINE)


def test_the_printout_is_laid_out_as_in_the_manual():
    machine = machine_after(*EXAMPLE_LINES, intrinsics=False)
    assert machine.paper == PRINTOUT.read_text()
    assert machine.display == "READY"


def test_corrections_are_printed_and_stored():
    machine = machine_after("RUN *SISMA", "1", "PROVA", "2", "2", "1", "9", "1", "1", "1")
    assert machine.run("1", "4", "12") == "CORREZIONI\n 4 GRADO DI SISMICITA'............. 12\n"
    machine.run("1", "2", "3", "1", "3", "2", "0")  # three TL frames, two floors
    machine.run(
        "5", "6", "1", "2", "5.5", "0", "4", "1", "1", "4.5", "0", "3", "4", "1", "2", "3.5", "0", "END"
    )
    stored = " ".join(machine.run(*REOPEN).split())
    assert re.findall(r"\.{3} (\S+)", stored) == ["2", "3", "2", "12", "1", "1", "1"]
    assert stored.endswith("1 5 2 5.5 CAMPATA LONG. NUMERO LUNGHEZZA 1 4.5 PIANO NUMERO ALTEZZA 1 3 2 3.5")


def test_help_marks_what_is_complete():
    machine = machine_after(*GENERAL_DATA)
    listed = re.findall(r"^  (\w+)\.\.\.", answer(machine, "HELP"), re.MULTILINE)
    assert listed == [*PARAMETERS, "MURI", "CALC", "END", "HELP"]
    machine.run("AST", "1800", "ALL", "END", "SAS", "0", "CT 1+1,CL 1+3,P 1+2", "END")
    assert marked_complete(machine) == ["AST", "SAS"]
    machine.run("MURI", "1", "2500", "3E5", "0", "TT 1,CT 1,P 1", "1E4", "2E8", "1")
    assert marked_complete(machine) == ["AST", "SAS", "MURI"]
    machine.run("MURI", "0")
    assert marked_complete(machine) == ["AST", "SAS"]


@pytest.mark.parametrize("lines", [("PST", "2500"), ("MURI", "1", "2500", "3E5", "0")], ids=["value", "wall"])
def test_help_at_frase_shows_the_forms_and_asks_again(lines):
    machine = machine_after(*GENERAL_DATA, *lines)
    assert "TT a,CT c,P e" in answer(machine, "HELP")
    assert machine.display == "FRASE ?"


def test_the_function_keys_type_their_words_and_no_end_of_line():
    machine = machine_after(*GENERAL_DATA)
    words = ["TT ", "TL ", "CT ", "CL ", "P ", "ALL", "NEXT", "MURI", "END", "CALC"]
    assert [*machine.system.function_keys[:10], machine.system.function_keys[15]] == [*words, "HELP"]
    assert machine.run("ASP", "900", "{F1}1+4,{F2}1+2,{F5}3").endswith("TT 1+4,TL 1+2,P 3\n")


def test_print_lists_the_values_and_a_later_phrase_overrides():
    machine = machine_after(*GENERAL_DATA, "SPS", "200", "ALL", "NEXT", "150", "CT 1,CL 1,P 1")
    assert printed_values(answer(machine, "PRINT")) == [150] + [200] * 23


def test_end_is_refused_with_the_first_element_that_has_no_value():
    machine = machine_after(*GENERAL_DATA, "AST", "1800")
    for missing, phrase in [
        ("TT 1,CT 1,P 1", "TT 1+4,CT 1+1,P 1"),
        ("TT 1,CT 1,P 2", "TT 1+3,CT 1+1,P 2+1"),
        ("TT 5,CT 1,P 2", "TT 5,CT 1+1,P 2+1"),
        ("TL 1,CL 1,P 1", "TL 1+2,CL 1+2,P 1+2"),
        ("TL 1,CL 4,P 1", "TL 1+2,CL 4,P 1+2"),
    ]:
        assert answer(machine, "END") == f"MANCA IL VALORE DI {missing}\n"
        assert machine.display == "FRASE ?"
        answer(machine, phrase)
    answer(machine, "END")
    assert machine.display == "PARAMETRO ?"


def test_calc_waits_for_every_parameter_but_not_for_walls():
    machine = machine_after(*EXAMPLE_LINES[: EXAMPLE_LINES.index("SPS")])
    assert "NON TUTTI I PARAMETRI" in answer(machine, "CALC")
    assert "TELAI LONGITUDINALI" in machine.run("SPS", "0", "ALL", "END", "CALC")


def test_a_small_unit_weight_or_modulus_is_taken_with_a_warning():
    machine = machine_after(*GENERAL_DATA)
    for code, value, warns in [
        ("PST", "2.500", True),
        ("PSP", "999", True),
        ("MEP", "300.000", True),
        ("PST", "1000", False),
        ("PSP", "0", False),
        ("AST", "2.5", False),
    ]:
        assert ("ATTENZIONE" in machine.run(code, value)) == warns
        assert not is_refused(machine)
        machine.run("ALL", "END")
    assert machine.run("MURI", "1", "2.500", "300.000", "110.000").count("ATTENZIONE") == 2


def test_a_wall_that_is_not_confirmed_is_asked_for_again():
    first_wall = EXAMPLE_LINES.index("MURI") + 2
    slip = ["1800", "1E5", "4E4", "TL 2,CL 2,P 1", "5000", "1E7", "0"]
    paper = Machine().run(*EXAMPLE_LINES[:first_wall], *slip, *EXAMPLE_LINES[first_wall:])
    assert_allclose(printed_forces(paper)[1], printed_forces(PRINTOUT.read_text())[1], rtol=1e-5)


def test_with_nothing_stored_it_says_so():
    machine = Machine()
    assert machine.run(*REOPEN).endswith("NESSUNA STRUTTURA MEMORIZZATA\n")
    assert machine.display.startswith("STRUTTURA NUOVA")


def test_a_file_of_another_version_is_not_read():
    machine = machine_after("10 FILES SISMA", "20 WRITE :1,2", "30 END", "RUN")
    assert "ALTRA VERSIONE" in machine.run(*REOPEN)


def test_a_structure_is_reopened_corrected_and_calculated_in_the_next_run(tmp_path):
    disk = tmp_path / "user.imd"
    with Machine(user=disk) as machine:
        machine.run(*EXAMPLE_LINES[:-1], "END")
    with Machine(user=disk) as machine:
        stored = machine.run(*REOPEN)
        paper = machine.run("ITP", "400000", "TT 2,TL 1+2,P 1+2", "END", "CALC")
    entered = PRINTOUT.read_text()
    assert stored.startswith(entered[: entered.index("ASP area")])
    assert stored.endswith(entered[entered.index("Muro 1") : entered.index("\nNOTA")])
    keys = example()
    keys["parameters"]["ITP"].append([400_000, "TT 2,TL 1+2,P 1+2"])
    assert_allclose(printed_forces(paper)[0], solve(keys)[0].frame_forces, atol=0.2)


@pytest.mark.parametrize("seed", range(2))
def test_the_stored_values_are_printed_as_phrases_that_enter_them_again(seed):
    keys = random_building(seed, walls=0)
    stored = machine_after(*script(keys)).run(*REOPEN)
    parameters = {
        code: [[float(value), phrase] for value, phrase in re.findall(r"(\S+) +(.+)", table)]
        for code, table in re.findall(r"^(\w{3}) .*\n\nVALORE.*\n((?:.+\n)+)", stored, re.MULTILINE)
    }
    again, first = (
        sisma(each).to_dict() | {"notes": ()} for each in (keys | {"parameters": parameters}, keys)
    )
    assert again == first


def test_break_loses_nothing_that_was_stored():
    machine = machine_after(*EXAMPLE_LINES)
    machine.run("RUN *SISMA", "1", "ALTRO", "2", "2", "{BREAK}")
    machine.run(*REOPEN, "MURI", "1", "2400", "{BREAK}")
    assert machine.run(*REOPEN, "CALC").endswith(PRINTOUT.read_text().partition("NOTA")[2])


def test_a_parameter_left_half_done_is_kept_and_is_not_complete():
    machine = machine_after(*GENERAL_DATA, "PPS", "340", "CT 1+1,CL 1+3,P 1+1", "{BREAK}")
    assert machine.run(*REOPEN).endswith("CT 1+1,CL 1+3,P 1+1\n(da completare)\n")
    assert marked_complete(machine) == []
    machine.run("PPS", "300")
    assert printed_values(answer(machine, "PRINT")) == [340] * 16 + [None] * 8


def test_a_new_structure_keeps_nothing_of_the_old():
    machine = machine_after(*EXAMPLE_LINES, *GENERAL_DATA)
    assert marked_complete(machine) == []
    machine.run("PPS", "300")
    assert printed_values(answer(machine, "PRINT")) == [None] * 24
