"""The count of bytes against the stored form, which is the original's workspace."""

import pytest

from basic.analysis.program import Program
from basic.errors import EntryError
from disks.programs import decode_program, encode_program
from tests.support.bare import program_of, run
from tests.support.programs import varied_lines

DESCRIPTOR = 128


def test_a_program_of_any_statements_is_as_large_as_its_file():
    for seed in range(60):
        body = encode_program(program_of(varied_lines(seed)))
        assert decode_program(body).size == len(body) - DESCRIPTOR, varied_lines(seed)


def test_the_last_byte_of_the_workspace():
    """As on the original in 10K: 134 such lines leave one byte, and a line is replaced only if both fit."""
    program = Program()
    for line in ("1 REM", *(f"{number} REM{'X' * 20}" for number in range(100, 233))):
        program.enter(line, 4608)
    assert program.size == 4607
    with pytest.raises(EntryError) as refused:
        program.enter("1 REM", 4608)
    assert refused.value.code == 117


@pytest.mark.parametrize(("elements", "output"), [(3503, " 1"), (3504, "ERROR 65 IN 30")])
def test_print_needs_some_room(elements, output):
    assert run(f"10 DIM A({elements})\n20 A(1)=1\n30 PRINT 1\n40 END") == [output]
