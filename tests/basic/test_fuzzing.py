"""Nothing that is typed may end in a traceback, or become Python code."""

import random
from contextlib import suppress

import pytest

from basic.analysis.checker import check
from basic.compiler import hot, namespace
from basic.errors import BasicError
from basic.syntax.lister import list_line
from basic.syntax.parser import parse_line
from tests.differential.entry import slipped_line
from tests.support.bare import program_of, run
from tests.support.programs import Lines, runnable


def test_mangled_lines_are_refused_or_listed_faithfully():
    chance, accepted = random.Random(1), 0
    for seed in range(3000):
        line = list(slipped_line(seed) if seed % 2 else "10 " + Lines(seed).statement())
        if seed % 2 == 0:
            line[chance.randrange(len(line))] = chr(chance.randrange(256))
        with suppress(BasicError):
            entered = parse_line("".join(line))
            accepted += 1
            assert parse_line(list_line(*entered)) == entered, "".join(line)
    assert 100 < accepted < 2000


def test_any_statement_runs_to_an_end_or_to_an_error_of_the_machine():
    ran = 0
    for seed in range(1500):
        listing = f"""
            1 FILES SEQ;RAN
            2 A=B=C1=X=S=T={Lines(seed, wild=0.5).constant()}
            3 A$=B$=C1$="1,2"
            5 {Lines(seed).statement()}
            10 :## 'LL
            300 END
        """
        with suppress(BasicError):
            if not check(program_of(listing)).faults:
                ran += 1
                run(listing, most_stops=20)
    assert ran > 1000


def test_generated_programs_end():
    for seed in range(150):
        assert "UNFINISHED" not in run("\n".join(runnable(seed)))


@pytest.mark.parametrize("text", ["');MARK('", "\\MARK", "{MARK}", "\nMARK\n", "'''+MARK+'''"])
def test_no_text_of_a_program_reaches_pythons_compiler(text, monkeypatch):
    sources, compiled = [], namespace.compiled
    monkeypatch.setattr(namespace, "compiled", lambda *parts: sources.extend(parts) or compiled(*parts))
    monkeypatch.setattr(hot, "HOT", 1)
    lines = [f"REM {text}", f"DATA X{text}", f":## {text}", f"FKEY #1,{text}", "READ B$", "PRINT USING 3,1"]
    lines += ["FOR I=1 TO 5", f'A$="{text}"', f'IF A$="{text}" THEN 10', "NEXT I", "PRINT A$", "END"]
    assert text in run([f"{number} {line}" for number, line in enumerate(lines, 1)])
    assert any("fuel" in source for source in sources)
    assert not any("MARK" in source for source in sources)
