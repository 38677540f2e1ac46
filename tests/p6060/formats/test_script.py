from pathlib import Path

import pytest

from p6060 import ScriptError
from p6060.devices.keyboard import FunctionKey, Key, WordKey
from p6060.formats import script
from p6060.formats.script import Wheel

EOL = Key.END_OF_LINE


@pytest.mark.parametrize(
    ("text", "actions"),
    [
        ("AB", ["A", "B", EOL]),
        (" A ", [" ", "A", " ", EOL]),
        ("", [EOL]),
        ("A{NOEOL}", ["A"]),
        ("A{EOL}", ["A", EOL]),
        ("A{EOL}B", ["A", EOL, "B", EOL]),
        ("1{SUM}", ["1", Key.SUM]),
        ("1{SUM}  ", ["1", Key.SUM]),
        ("A{LEFT}", ["A", Key.LEFT, EOL]),
        ("{CLEAR}{F16}", [Key.CLEAR, FunctionKey(16)]),
        (" {BREAK} ", [Key.BREAK]),
        ("{F1} {F2}", [FunctionKey(1), " ", FunctionKey(2), EOL]),
        ("{SHIFT A}1", [WordKey("PRINT"), "1", EOL]),
        ("{WHEEL 15}", [Wheel(15)]),
        ("A{x00}{xfF}", ["A", "\0", "\xff", EOL]),
        ("{{F1}", [*"{F1}", EOL]),
    ],
)
def test_the_keys_of_a_line(text, actions):
    assert list(script.parse_line(text).actions) == actions


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("A{F17}", "column 2: there is no key {F17}; the function keys are {F1} to {F16}"),
        ("{WHEEL 16}", "{WHEEL 0} to {WHEEL 15}"),
        ("{x1}", "two hexadecimal digits"),
        ("{clear}", "did you mean {CLEAR}?"),
        ("{CONTINU}", "did you mean {CONTINUE}?"),
        ("{}", "write {{"),
        ("AB{", "column 3: this brace is never closed"),
        ("A€", "column 2: the machine has no character like €"),
        ("A" * (script.LONGEST_LINE + 1), "longer than 10,000 characters"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_line_is_named_with_its_cause(text, cause):
    with pytest.raises(ScriptError, match=r"^script, line 2\b") as refusal:
        script.parse_text(["# first", text])
    assert cause in str(refusal.value)


def test_comments_count_as_lines_and_may_hold_anything():
    lines = script.parse_text(["# € {oops\nA\n", "", " #B"])
    assert [(line.number, line.text) for line in lines] == [(2, "A"), (3, ""), (4, " #B")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_script_is_the_same_however_it_was_saved(p6060, encoding, newline):
    data = newline.join(["# perché", "10 PRINT “città”", "20 END", "RUN"]).encode(encoding)
    Path("a.keys").write_bytes(data)
    for result in (p6060("run", "--blank", "a.keys"), p6060("run", "--blank", typed=data)):
        assert (result.exit_code, result.stdout) == (0, "citta'\n")
