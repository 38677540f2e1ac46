"""Release 3's units 40 and 32, as Release 3.1 answered."""

import pytest

from p6060 import Machine

PROGRAM = ("20 BUFFER #40,80", '30 SEND #40,"ABC"', "50 RECEIVE #32,A$", "60 PRINT A$", "70 END")


@pytest.mark.parametrize(
    ("line", "display"),
    [
        ("40 CMD #40,1", "ABC"),
        ("40 CMD #40,0", "    PROGRAM         RUNNING"),
        ("40 REM", "    PROGRAM         RUNNING"),
    ],
)
def test_the_operator_goes_on_from_the_text_that_was_sent(line, display):
    with Machine(blank=True) as machine:
        machine.run(*PROGRAM, line, "RUN")
        assert machine.display == display
        assert machine.run("X") == "ABCX\n"


def test_without_their_buffer_they_are_unknown_as_in_release_2():
    with Machine(blank=True) as machine:
        machine.type(*PROGRAM[1:], "RUN")
        assert machine.display == "ERROR 169 IN LINE 30"
