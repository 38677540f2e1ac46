"""A disk written by either system is read by the other: programs, texts and data."""

import pytest

from p6060 import Machine

WRITING = [
    "CREATE U,SEQ,S,256", "CREATE U,RND,R,256",
    "10 FILES SEQ;RND", "20 DCL SB,40A$", "30 B=1/3", "40 SCRATCH :1", '50 WRITE :1,PI,B,"Text",-1E-20',
    "60 SETW :2 TO 9", '70 WRITE :2,"MIDDLE",2^40', "80 END", "RUN",
    "NEW", "10 FILES SEQ;RND", "20 DEF FNA(X)=X*2", "30 READ :1,A,B,A$,C", "40 SETW :2 TO 9",
    "50 READ :2,B$,D", "60 PRINT FNA(A);B;A$;C;B$;D", "70 READ :1,A EOF 90", "80 STOP", "90 END",
    "SAVE U,READER",
    "TEXT", "10 Some text", "25   AND MORE", "SAVE U,NOTES",
]  # fmt: skip
READING = ["RUN READER", "OLD READER", "LIST", "OLD NOTES", "LIST"]


@pytest.mark.parametrize("writer", ["built-in", "original"])
def test_the_reader_sees_what_the_writer_sees(original, tmp_path, writer):
    write, read = (original, Machine) if writer == "original" else (Machine, original)
    with write(user=tmp_path / "user.imd", blank=True) as machine:
        machine.run(*WRITING)
        expected = machine.run(*READING)
    for fact in (" 6.2831853  .333333 Text-1.0000000E-20 MIDDLE 1.0995116E+12", "FNA(X)=X*2", "Some text"):
        assert fact in expected
    with read(user=tmp_path / "user.imd", blank=True) as machine:
        assert machine.run(*READING) == expected
