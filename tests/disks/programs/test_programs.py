import pytest

from basic.analysis.program import Program
from basic.errors import BasicError
from basic.syntax.forms import FORMS, P6066_FORMS
from basic.syntax.tree import (
    Action,
    Array,
    Binary,
    Call,
    Constant,
    Def,
    Let,
    Literal,
    MatLet,
    Negation,
    Print,
    PrintItem,
    Text,
    Variable,
    Verbatim,
)
from disks.errors import Damage
from disks.programs import decode_program, encode_program, recover_program
from disks.programs.statements import ROWS
from p6060 import Machine, MachineError
from p6060.formats.listings import parse_listing, write_listing
from tests.support import programs
from tests.support.disks.samples import program_of

A, ONE, STRING = Variable("A"), Constant("1"), Variable("A$")


def varied_lines(seed, count):
    """Without trailing blanks, as the stored form has them."""
    return [line.rstrip() for line in programs.varied_lines(seed, count)]


def nested(wrap, depth):
    return wrap(nested(wrap, depth - 1)) if depth else A


@pytest.mark.parametrize("seed", range(40))
def test_a_program_comes_back_from_its_stored_form_and_from_its_listing(seed):
    program = program_of(varied_lines(seed, 40))
    stored = decode_program(encode_program(program))
    assert (stored.lines, stored.phantoms) == (program.lines, program.phantoms)
    assert parse_listing(write_listing(stored), "x.bas").lines == program.lines


def test_every_statement_has_a_row():
    assert {*FORMS, *P6066_FORMS} - set(ROWS) == set()


def test_names_and_routines_that_no_line_uses_any_longer_are_stored_too():
    program = program_of(["10 DISP A;B$;C(1);D$(1,2);FNE(1)", "20 END", "10 F=1"])
    stored = decode_program(encode_program(program)).mentions
    assert (stored.numbers, stored.strings, stored.functions) == ({"A", "F"}, {"B$"}, {"FNE"})
    assert stored.arrays == {("C", 1), ("D$", 2)} and "DISP" in stored.statements


@pytest.mark.parametrize("seed", range(12))
def test_save_then_old_gives_the_same_listing(seed):
    lines = programs.runnable(seed, quiet=True) if seed % 2 else varied_lines(seed, 25)
    with Machine(blank=True) as machine:
        typed = machine.run(*lines, "LIST").splitlines()
        loaded = machine.run("SAVE U,P", "NEW", "OLD P", "LIST").splitlines()
    assert len(typed) > len(lines) and loaded[1:] == typed[1:]


@pytest.mark.parametrize(
    "text", ["A=" + "+".join("A" * 59), "A=" + "(-" * 58 + "A" + ")" * 58, "PRINT " + "A;" * 60, "A=2^-3"]
)
def test_the_largest_lines_that_the_parser_takes_are_read(text):
    program = program_of([f"10 {text}"])
    assert decode_program(encode_program(program)).lines == program.lines


@pytest.mark.parametrize(
    "statement",
    [
        Let((A,), nested(lambda inner: Binary("+", inner, A), 59)),
        Let((A,), nested(lambda inner: Binary("-", A, inner), 40)),
        Let((A,), nested(Negation, 200)),
        Let((A,) * 61, ONE),
        Print("PRINT", (PrintItem(A, ";"),) * 61),
        Action("INPUT", (A,) * 61),
        Action("CALL", (STRING,) * 61),
        Let((A,), STRING),
        Let((A,), Call("SIN", (STRING,))),
        Let((A,), Binary("*", A, STRING)),
        Let((STRING,), Binary("+", STRING, Binary("+", STRING, STRING))),
        Let((STRING,), Text('a"+"b')),
        Action("INPUT", (ONE,)),
        Action("CHAIN", (ONE,)),
        Action("CHAIN", (Call("CHR$", (ONE,)),)),
        Action("BUFFER", (Literal(256), Literal(8))),
        Action("DELAY", (Literal(0),)),
        Action("INIMAGE", (Literal(200),)),
        Action("FILES", (Literal("A"), Literal("A"))),
        Print("CPLOT", (PrintItem(A, ""),)),
        Print("MAT PRINT", ()),
        MatLet(Array("A"), "*", (Array("A"), Array("B"))),
        Def("FNA", (), (), Call("FNA")),
        Verbatim("DIM", "A(0)"),
    ],
    ids=lambda statement: repr(statement)[:50],
)
def test_a_tree_that_the_parser_would_not_make_is_refused(statement):
    body = encode_program(Program({10: statement, 20: Action("END")}))
    with pytest.raises(Damage, match="line 10"):
        decode_program(body)
    program, lost = recover_program(body)
    assert (list(program.lines), lost) == ([20], (10,))


def test_trailing_blanks_are_dropped_where_the_original_drops_them():
    def stored(blanks, others):
        lines = [f"10 :##{blanks}", f"20 REM A{blanks}", f"30 DIM A(2){blanks}", f"40 FKEY #1,A{others}"]
        return encode_program(program_of(lines))

    assert stored("  ", "") == stored("", "") != stored("", "  ")


def test_a_buffer_of_release_3_goes_in_and_comes_out():
    listing = "0010 BUFFER #160,5\n"
    assert write_listing(decode_program(encode_program(parse_listing(listing, "x.bas")))) == listing


def test_a_semicolon_and_a_comma_are_read_as_the_parser_reads_them():
    stored = Print("PRINT", (PrintItem(A, ";"),) * 8 + (PrintItem(None, ","),))
    decoded = decode_program(encode_program(Program({10: stored})))
    assert decoded.lines == program_of(["10 PRINT A;A;A;A;A;A;A;A;,"]).lines


def test_decoding_twice_gives_two_programs():
    body = encode_program(program_of(["10 STOP", "20 END"]))
    decode_program(body).delete(10)
    assert list(decode_program(body).lines) == [10, 20]


def test_a_line_that_the_format_cannot_hold_is_named():
    with pytest.raises(BasicError, match="line 10 is too long"):
        encode_program(program_of([f'10 PRINT "{"x" * 256}"']))


@pytest.mark.parametrize(
    ("statement", "listed"),
    [
        (Action("CALL", (Text("FAST"), A)), 'CALL "FAST",A'),
        (Verbatim("COMMON", "T()"), "COMMON T()"),
        (Action("ERASE"), "ERASE"),
    ],
)
def test_a_statement_of_the_p6066_is_listed_and_refused_at_run(statement, listed):
    with Machine(blank=True) as machine:
        body = encode_program(Program({10: statement, 20: Action("END")}))
        machine.devices.user_drive.library().save("P", "P", body)
        assert f"0010 {listed}\n" in machine.run("OLD P", "LIST")
        with pytest.raises(MachineError, match=f"P6066.*{statement.name}"):
            machine.run("RUN")
