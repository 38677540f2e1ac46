import codecs

import pytest

from p6060 import Machine
from p6060.formats.listings import parse_listing, read_program, write_listing
from p6060.formats.textfiles import LARGEST_FILE, ListingError, TextFileError, is_listing, to_machine

CLEAN = """0010 REM Citta' e perche'
0020 DATA low,"Up"
0030 :Sum ##
0040 PRINT "It's";2^3
0050 END
"""
ACCENTED = CLEAN.replace("a' ", "à ").replace("he'", "hé")

SAVED = {
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "CR": CLEAN.replace("\n", "\r").encode(),
    "CR CR LF": CLEAN.replace("\n", "\r\r\n").encode(),
    "mark": ACCENTED.encode("utf-8-sig"),
    "UTF-16": ACCENTED.encode("utf-16"),
    "UTF-16 high first": codecs.BOM_UTF16_BE + ACCENTED.encode("utf-16-be"),
    "UTF-16 unmarked": ACCENTED.encode("utf-16-le"),
    "UTF-32": ACCENTED.encode("utf-32"),
    "Windows-1252": ACCENTED.replace("It's", "It’s").encode("cp1252"),
    "accents apart": ACCENTED.replace("à", "a\u0300").encode(),
    "Ctrl-Z": CLEAN.encode() + b"\x1a\x1a\r\n",
    "no newline": CLEAN.rstrip().encode(),
    "blank lines": ("\n \n" + CLEAN.replace("\n", "\n\t\n\f\n")).encode(),
    "tabs": CLEAN.replace("0 ", "0\t").replace("00", "\t  ").encode(),
    "arrow": CLEAN.replace("^", "↑").encode(),
    "curly quotes": CLEAN.replace('"It', "“It").replace('s"', "s”").replace("0 P", "0\xa0P").encode(),
    "small letters": CLEAN.replace("PRINT", "print").replace("REM", "rem").replace("DATA", "Data").encode(),
    "out of order": "".join(reversed(CLEAN.splitlines(keepends=True))).encode(),
    "printout": f"FILE    *CITTA\n\n\n{CLEAN}\nEND OF LISTING\n\n\n\n".encode(),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_listing_as_people_save_it(tmp_path, way):
    path = tmp_path / "PROG.BAS"
    path.write_bytes(SAVED[way])
    assert is_listing(path) and write_listing(read_program(path)) == CLEAN


def test_what_list_prints_is_a_listing_even_with_folded_lines_and_codes(tmp_path):
    text = f'0010 PRINT "{"a" * 60}{" " * 15}{"b" * 90}"\n0020 LET A$="{{x00}}{{x80}}"\n0030 END\n'
    (tmp_path / "long.bas").write_text(text)
    with Machine(blank=True) as machine:
        machine.load(tmp_path / "long.bas")
        assert write_listing(parse_listing(machine.run("LIST"), "paper")) == text


def test_every_code_and_brace_survives_a_listing():
    program = parse_listing('10 PRINT "{a}{x7B}x41}{xFF}{x1b}"\n20 FKEY #1,{x61}b', "x.bas")
    assert program.lines[10].items[0].value.value == "{a}{x41}\xff\x1b"
    assert write_listing(program) == '0010 PRINT "{a}{x7B}x41}{xFF}{x1B}"\n0020 FKEY #1,{x61}B\n'


def test_all_faults_are_reported_with_line_column_and_cause():
    text = '10 PRINT "é{x41}";)\n\n20 REM 5 €\nPRINT\n30 CALL "X"\n30 END\n40 REM \x1b[2J\n'
    with pytest.raises(ListingError) as raised:
        parse_listing(text, "x.bas")
    assert [line for line in str(raised.value).splitlines() if not line.startswith(" ")] == [
        "x.bas, line 1, column 19: ERROR 113: The brackets do not balance",
        "x.bas, line 3, column 10: the machine has no character like € (euro sign)",
        "x.bas, line 4, column 1: ERROR 101: Every statement needs a line number, from 1 to 9999",
        "x.bas, line 5, column 5: ERROR 113: CALL is a statement of the P6066, which the P6060 does not have",
        "x.bas, line 6, column 1: the number 30 is already that of line 5",
        "x.bas, line 7, column 8: a control character; if it is meant, write {x1B}",
    ]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\n\n", "no program lines"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (codecs.BOM_UTF8 + b"10 END\n\xff", "line 2: this is not valid UTF-8"),
        ("10 REM città\n".encode() + b"20 REM citt\xe0", "line 2: this is not valid UTF-8, as the rest"),
        (b"10 REM " + b"x" * 2000, "longer than 2,000 characters"),
        (b" " * (LARGEST_FILE + 1), "larger than 4 MB"),
        (b"\n" * 50_001, "more than 50,000 lines"),
        (b"\r" * LARGEST_FILE, "more than 50,000 lines"),
        (b"1" * 500_001, "more than 500,000 characters"),
        (b"x\n" * 5000, "more faults than these 1,000$"),
        (
            b"".join(b"%d REM %s\n" % (number, b"x" * 70) for number in range(1, 999)),
            r"^[^\n]*ERROR 117[^\n]*$",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_limits(tmp_path, data, cause):
    (tmp_path / "x.bas").write_bytes(data)
    with pytest.raises((TextFileError, ListingError), match=cause):
        read_program(tmp_path / "x.bas")


def test_nearest_forms():
    assert to_machine("àÈùüçñß ≤ − …") == "a'E'u'ucnss <= - ..."
