"""Tables of bare values: read rightly, or refused with the option that settles the doubt."""

import json
from pathlib import Path

import pytest


@pytest.fixture
def put(disk, image):
    """Gives the items that were stored, and what was said."""

    def run(text, *options, status=0, encoding="utf-8"):
        Path("t.csv").write_bytes(text.encode(encoding))
        said = disk("put", image, "t.csv", *options, status=status).stderr
        return None if status else json.loads(disk("get", image, "T").stdout)["items"], said

    return run


@pytest.mark.parametrize(
    "text",
    [
        "4.5,1200\n5.25,980\n",
        "4.5,1200,\n5.25,980,\n,,\n",
        "4,5;1200\n5,25;980",
        "4.5 1200\n5.25 980\n",
        "# span, load\n4.500000000000000000e+00 1.2e+03\n5.25e+00 9.8e+02\n",
        "   4.5    1200\n  5.25     980  \n",
        "4.5\t1200\n5.25\t980",
        "4.5|1200\n5.25 | 980",
        "4.5\n1200\n5.25\n980\n\n",
        "4.5,1200,5.25\n980",
    ],
)
def test_a_table_that_leaves_no_doubt_is_read_without_a_word(put, text):
    assert put(text) == ([4.5, 1200, 5.25, 980], "")


@pytest.mark.parametrize(("encoding", "end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_encodings_and_line_ends_change_nothing(put, encoding, end):
    assert put(f"più;4,5{end}b;3{end}", encoding=encoding) == (["piu'", 4.5, "b", 3], "")


@pytest.mark.parametrize(
    ("text", "line", "options", "items"),
    [
        ("4,5\n5,25\n3\n", 1, "--decimal comma", [4.5, 5.25, 3]),
        ("4,5\n5,25\n", 1, "--separator comma", [4, 5, 5, 25]),
        ("kg\n3\n1.200,5\n", 3, "--decimal comma", ["kg", 3, 1200.5]),
        ("1\n" * 12 + "-4,5E1", 13, "--decimal comma", [1] * 12 + [-45]),
        ('"4,5","3"', 1, "--decimal comma", [4.5, 3]),
        ("4,5\t3", 1, "--decimal comma", [4.5, 3]),
        ("4,5 1200\n5,25 980", 1, "--decimal comma", [4.5, 1200, 5.25, 980]),
        ("1;2\n1.234;3", 2, "--decimal comma", [1, 2, 1234, 3]),
        ("1;2\n1.234;3", 2, "--decimal point", [1, 2, 1.234, 3]),
        ('1,"1,234.5"', 1, "--decimal point", [1, 1234.5]),
        ("900\n1,200.5\n1,300,000", 2, "--separator none --decimal point", [900, 1200.5, 1300000]),
        ("1 200\n2 500", 1, "--separator blank", [1, 200, 2, 500]),
        ("Loads, March\n4,5\n3", 2, "--decimal comma", ["Loads, March", 4.5, 3]),
        ("02 1234\nVia Po", 1, "--separator none", ["02 1234", "Via Po"]),
        ("1 2\t3", 1, "--separator blank", [1, 2, 3]),
        ("1,2,3\n4,5,\n7,8,9", 2, "--empty zero", [1, 2, 3, 4, 5, 0, 7, 8, 9]),
        ("1,2,3\n4,5\n7,8,9", 2, "--empty skip", [1, 2, 3, 4, 5, 7, 8, 9]),
        ("1;2;\n3;4;5", 1, "--empty string", [1, 2, "", 3, 4, 5]),
        ("a\tb\n1\t2\n3\t", 3, "--empty zero", ["a", "b", 1, 2, 3, 0]),
        ("a,b\nc,\nd,1", 2, "--empty zero", ["a", "b", "c", 0, "d", 1]),
        ("1,,3", 1, "--empty zero", [1, 0, 3]),
        ('1\n""\n3', 2, "--empty zero", [1, 0, 3]),
    ],
)
def test_a_doubt_is_refused_with_the_option_that_settles_it(put, text, line, options, items):
    _, refusal = put(text, status=2)
    assert f"t.csv, line {line}: " in refusal and "ambiguous" in refusal and options in refusal
    assert put(text, *options.split())[0] == items


@pytest.mark.parametrize(
    ("text", "items", "note"),
    [
        ("x,y\n1,2\n3,4", ["x", "y", 1, 2, 3, 4], "line 1 has no number"),
        ("Loads,,\na,b,c\n1,2,3", ["Loads", "a", "b", "c", 1, 2, 3], "lines 1 to 2 have no number"),
        ("x y\n1.5 2", ["x", "y", 1.5, 2], "line 1 has no number"),
        ("Roma 12\nBari 3", ["Roma 12", "Bari 3"], "--separator blank"),
        ("a,1.5\nb,-\nc,3", ["a", 1.5, "b", "-", "c", 3], 'line 2 has the string "-"'),
        ("1\n\n3", [1, 3], "line 2 has no value"),
    ],
)
def test_what_may_surprise_a_program_gets_a_note(put, text, items, note):
    stored, said = put(text)
    assert stored == items and note in said
