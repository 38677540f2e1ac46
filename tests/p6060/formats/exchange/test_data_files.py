import csv
import json
import random
from decimal import Decimal
from pathlib import Path

import pytest

from basic.numbers.stored import encode, encode_single
from disks.images import load
from disks.library.files import Library
from disks.library.header import File
from p6060 import Machine
from p6060.formats.exchange import data_csv, data_json
from p6060.formats.exchange.data import Data
from p6060.formats.textfiles import TextFileError

MIXED = encode(Decimal("-1.5")) + encode_single(Decimal("2.25")) + encode("a;b, 12")
TYPED = 'word,type,value,padding\n0,file,R 128,\n1,double,-1.5,\n3,single,2.25,\n4,string,"a;b, 12",\n'


def overwritten_at_random(seed):
    generator, body = random.Random(seed), bytearray(1024)
    for _ in range(60):
        number = Decimal(f"{generator.randint(-999999, 999999)}E{generator.randint(-60, 55)}")
        text = generator.randbytes(generator.randrange(12)).decode("latin-1")
        item = generator.choice((encode(number), encode_single(number), encode(text), generator.randbytes(4)))
        start = 4 * generator.randrange(250)
        body[start : start + len(item)] = item
    return bytes(body)


@pytest.mark.parametrize("form", [data_json, data_csv])
def test_a_random_file_comes_back_byte_for_byte(form):
    for seed in range(30):
        body = overwritten_at_random(seed)
        data = form.read(form.write(Data.of(File("F", "R").holding(len(body)), body)), "f")
        assert (data.kind, data.size, data.body.ljust(1024, b"\0")) == ("R", 1024, body)


def test_the_two_forms(disk, image):
    items = [1, {"single": -2}, "HELLO"]
    assert json.loads(disk("get", image, "RAN").stdout) == {
        "version": 1,
        "type": "R",
        "size": 256,
        "items": items,
    }
    rows = ["word,type,value,padding", "0,file,S 128,", "1,double,1,", "3,single,-2,", "4,string,HELLO,"]
    assert disk("get", image, "*SEQ", "--format", "csv").stdout.splitlines() == rows


@pytest.mark.parametrize(
    "text",
    [
        TYPED,
        'type, value\nfile, R 128\ndouble, −1.5\nsingle, 2.25\nstring, "a;b, 12"\n',
        "An export,,,\n,,,\n" + TYPED + ",,,\n\n",
        'Word;Type;Value;Padding\n0;file;R 128;\n1;double;-1,5;\n3;Single; 2,25 ;\n4;string;"a;b, 12";\n',
        "type\tvalue\nfile\tR 128\ndouble\t-15E-1\nsingle\t+2.250\nstring\ta;b, 12\n",
        'sep=;\n"value";"type"\nR 128;file\n-1.5;double\n2,25;single\n"a;b, 12";string\n',
    ],
)
def test_csv_as_spreadsheets_save_it(text):
    data = data_csv.read(text, "f.csv")
    assert (data.kind, data.size, data.body) == ("R", 128, MIXED)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("v.json", '[0.29999999999999999, "città", 1e3]'),
        ("v.json", '[[0.3, "città"], [1000]]'),
        ("v.csv", "0.3,città\n1000\n"),
        ("v.csv", "0,3;città\n1000\n"),
    ],
)
def test_a_program_reads_plain_values(disk, image, name, text):
    Path(name).write_text(text, "utf-8")
    disk("put", image, name)
    with Machine(user=image, blank=True) as machine:
        printed = machine.run("10 FILES V", "20 READ :1,A,B$,C", "30 PRINT A-.3;B$;C", "40 END", "RUN")
    assert " 0 citta' 1000" in printed


def test_type_and_size_can_be_given(disk, image):
    Path("v.json").write_text("[1]")
    disk("put", image, "v.json", "--type", "z", "--size", 200)
    assert Library(load(image)).read("V") == encode(1) + encode_single(0) * 62
    assert "more than the file's size" in disk("put", image, "v.json", "W", "--size", 4, status=1).stderr


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "  =1", "\t=1", "\r=1", "a;=1", '";"=1'])
def test_a_string_is_never_a_formula(text):
    written = data_csv.write(Data("S", 128, [text]))
    for delimiter in ",;":
        cells = [cell for row in csv.reader(written.splitlines(), delimiter=delimiter) for cell in row]
        assert not any(cell.strip(' "').startswith(("=", "+", "-", "@", "\t", "\r")) for cell in cells)
    assert data_csv.read(written, "f").items == [text]


@pytest.mark.parametrize(
    ("form", "text", "message"),
    [
        (data_json, "[1,\n2,]", "f, line 2, column .*not JSON"),
        (data_json, "[1, NaN]", "item 2: .* not a number"),
        (data_json, "[1, 2, true]", "item 3: an item is"),
        (data_json, "[1e100]", "outside the range of a double"),
        (data_json, '[{"single": 1e-64}]', "outside the range of a single"),
        (data_json, f"[{'9' * 5000}]", "outside the range"),
        (data_json, '["€"]', "euro sign"),
        (data_json, f'["{"x" * 1024}"]', "at most 1,023"),
        (data_json, '{"items": [], "version": 2}', "only version 1"),
        (data_json, '{"items": [], "type": "P"}', "type of a data file"),
        (data_json, '{"items": [], "size": -1}', "size of a data file"),
        (data_json, '{"items": [], "sise": 1}', 'unknown key "sise"'),
        (data_json, '{"a": 1}', "expected a list"),
        (data_json, "[" * 100_000, "nested too deeply"),
        (data_json, str(["x" * 1000] * 300).replace("'", '"'), "more than a floppy"),
        (data_csv, TYPED + "7,float,1\n", 'line 6: "float" is not a type'),
        (data_csv, TYPED + '7,double,"1,234"\n', "line 6: .* not a number"),
        (data_csv, "type,value\ndouble,1,5\n", "line 2: the row has 3 cells"),
        (data_csv, "1;2\n1.234;3\n", "line 2: 1.234 is ambiguous"),
        *(
            (data_csv, f'1,"{cell}",2', "ambiguous")
            for cell in ("2,5", "1 234", "(3)", "3-", "NaN", "#DIV/0!", "")
        ),
        (data_csv, "word,type\n1,double\n", "column value is missing"),
        (data_csv, "\n", "is empty"),
        (data_csv, "1," * 2**20, "^f: the data are more than a floppy"),
        (data_json, f'[{{"double": "{"1" * 2**20}x"}}]', "not a number"),
        (data_csv, '1\n"open\n2\n', "line 2: unexpected end"),
        (data_csv, "type,value\nword,x12\n", "eight hexadecimal"),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_bad_data_get_their_place_and_cause(form, text, message):
    with pytest.raises(TextFileError, match=message):
        form.read(text, "f")
