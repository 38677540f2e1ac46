"""A program that comes from the cache does what a fresh one does."""

import pytest

from basic import execution
from p6060 import Machine
from p6060.builtin import kept_program
from tests.support.programs import runnable


@pytest.fixture
def compiled(monkeypatch, tmp_path):
    """The indices of the lines that are compiled, with a cache that starts empty."""
    indices, compile_line = [], execution.compile_line
    monkeypatch.setenv("P6060_CACHE", str(tmp_path))
    monkeypatch.setattr(
        execution, "compile_line", lambda *given: indices.append(given[2]) or compile_line(*given)
    )
    return indices


def outcome(listing, *settings):
    with Machine(blank=True) as machine:
        machine.run(*settings, "CREATE U,SEQ", "CREATE U,RAN,Z", *listing, "SAVE U,A")
        machine.type("RUN A")
        while machine.display.startswith("ERROR") and int(machine.display[6:9]) < 14:
            machine.type("{CONTINUE}")
        return machine.paper, machine.display, machine.system.elapsed, machine.system.inside().variables()


def long_program(last="PRINT A"):
    return ["1 A=.5", *(f"{number} A=A*1.01+{number}" for number in range(2, 120)), f"120 {last}", "121 END"]


@pytest.mark.parametrize("seed", range(3))
def test_a_second_run_compiles_nothing_and_gives_the_same(compiled, seed):
    padding = [f"{number + 1} REM" for number in range(10, 1200, 10)]
    listing = [*runnable(seed, quiet=True, size=50), *padding]
    fresh = outcome(listing)
    assert len(compiled) >= 100
    compiled.clear()
    assert outcome(listing) == fresh
    assert not compiled


def test_another_program_or_option_is_compiled_afresh(compiled):
    assert outcome(long_program('PRINT "A"+"B"'))[0] == "AB\n"
    assert outcome(long_program('PRINT "A"+"C"'))[0] == "AC\n"
    assert outcome(long_program('PRINT "A"+"C"'), "OPT MAT")[1] == "ERROR 75  IN LINE 120"


def test_an_edit_takes_effect(compiled):
    with Machine(blank=True) as machine:
        machine.run(*long_program(), "SAVE U,A", "RUN A", "OLD A", "120 PRINT 7")
        assert machine.run("RUN") == " 7\n"


def test_a_damaged_cache_only_costs_time(compiled, tmp_path):
    fresh = outcome(long_program())
    for path in tmp_path.iterdir():
        path.write_bytes(path.read_bytes()[:-9])
    compiled.clear()
    assert outcome(long_program()) == fresh
    assert len(compiled) == 121


def test_a_second_run_decodes_nothing_and_an_edit_does_not_reach_the_kept_program(compiled, monkeypatch):
    outcome(long_program())
    monkeypatch.setattr(kept_program, "decode_program", None)
    with Machine(blank=True) as machine:
        listing = machine.run(*long_program(), "SAVE U,A", "OLD A", "LIST")
        assert machine.run("OLD A", "120 PRINT 7", "DELETE LINE 3", "LIST") != listing
        assert machine.run("OLD A", "LIST") == listing
