"""Building files: as people save them, with mistakes, at random, and at the limits."""

import copy
import random
import tomllib

import numpy as np
import pytest

from p6060 import BuildingError, sisma
from p6060.engineering.sisma import load_building
from p6060.formats.textfiles import LARGEST_FILE
from sisma_basic.building import EXAMPLES, STARTER_FILE
from sisma_basic.building.complaints import MOST_FAULTS
from sisma_basic.building.keystrokes import dialogue
from sisma_basic.building.reader import parse_building
from sisma_basic.building.values import MOST_PHRASES
from tests.support.sisma.buildings import example, random_building
from tests.support.sisma.keyboard import EXAMPLE_LINES

TELAIO = (EXAMPLES / "telaio.toml").read_text()


def edited(old, new):
    assert old in TELAIO
    return TELAIO.replace(old, new, 1)


def faults_of(text):
    with pytest.raises(BuildingError) as raised:
        parse_building(text)
    return raised.value.faults


def test_the_example_file_is_the_example_dialogue():
    typed = [line.replace("208300000", "2.083E8") for line in dialogue(parse_building(TELAIO), "TELAIO")]
    assert typed == EXAMPLE_LINES


def test_the_starter_file_is_the_same_building():
    assert sisma(STARTER_FILE).to_dict() == sisma(EXAMPLES / "telaio.toml").to_dict()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    text = edited("TELAIO", "Università di Forlì")
    path = tmp_path / "città.toml"
    path.write_bytes(text.replace("\n", line_end).encode(encoding))
    assert load_building(path) == parse_building(text)
    assert load_building(path).title == "Università di Forlì"


@pytest.mark.parametrize(
    "text",
    [
        TELAIO.lower().replace("telaio", "TELAIO"),
        TELAIO.upper(),
        TELAIO.replace(" ", "\xa0"),
        edited("TT 1+4,TL 1+2,P 3", " t t1 + 4 , tl 01+2,p 3+0"),
        edited("PST = 2500", 'PST = [[2_500.0, " all "]]'),
        edited("area = [10000, 10000, 10000]", "area = 1e4"),
    ],
    ids=["lower case", "upper case", "no-break spaces", "free phrase", "all", "one area"],
)
def test_other_spellings_of_the_same_building(text):
    assert parse_building(text) == parse_building(TELAIO)


@pytest.mark.parametrize(
    ("title", "printed"),
    [
        ("Città", "Citta'"),
        ('# {BREAK}, "A"', '# {BREAK}, "A"'),
        ("", ""),
        ("家 ␍", "? ?"),
        ("è" * 32, "e'" * 16),
    ],
)
def test_the_title_is_kept_and_is_printed_as_nearly_as_can_be(title, printed):
    result = sisma(random_building(1, (2, 2), 1, 0) | {"title": title})
    assert result.title == title
    assert f"\nSTRUTTURA:{printed}\n" in result.printout


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("seismicity", "sismicity", ["sismicity = 12", "did you mean seismicity?"]),
        ("storey_heights", "story_height", ["story_height = [3, 3, 3]", "did you mean storey_heights?"]),
        ("MEP", "MPE", ["parameters.MPE = 300000", "did you mean MEP?"]),
        ("inertia", "inerzia", ["walls, item 1: inerzia", "did you mean inertia?"]),
        ("title", "zzz = 1\ntitle", ["zzz = 1", "the keys here are title, seismicity"]),
        ("title", "PST = 1\ntitle", ["PST = 1", "belongs under [parameters]"]),
        ("PPS = 340", "", ["parameters.PPS is missing", "own weight of the slabs"]),
        ("response = 1", "", ["response is missing", "from 0.001 to 100"]),
        ("PPS = 340", "PPS = 340\npps = 1", ["parameters.pps = 1", "given twice"]),
        ("PPS = 340", "PPS = 340\nPPS = 1", ["PPS = 1", "given twice"]),
        (
            "TT 1+4,TL 1+2,P 2",
            "TT 1+3,TL 1+2,P 2",
            ["parameters.ASP", "TT 5,TL 1,P 2 is left without a value"],
        ),
        ("AST = 1800", 'AST = [[1, "TT 1+4,CT 1+1,P 1+2"]]', ["AST", "TL 1,CL 1,P 1 is left without"]),
        ("TT 1+4,TL 1+2,P 3", "TT 1+5,TL 1+2,P 3", ["ASP, item 1", "TT 1+5 is out of range", "TT 1 to TT 5"]),
        ("TT 1+4,TL 1+2,P 3", "CT 1,CL 1,P 3", ["ASP, item 1", '"CT 1,CL 1,P 3"', '"TT a,TL c,P e"']),
        ("structure = 1", "structure = 1,2", ["line 5", "structure = 1,2", "decimal comma"]),
        ("structure = 1", 'structure = "1,2"', ['structure = "1,2"', "decimal comma"]),
        ("[0.33,", "[0,33,", ["CRS, item 1 = [0, 33,", "decimal comma"]),
        ("[3, 3, 3]", "[3,5, 3, 3]", ["storey_heights = [3,5, 3, 3]", "decimal comma"]),
        ("[3, 3, 3]", "[3.5, 3,\n3,2]", ["storey_heights = [3.5, 3, 3,2]", "decimal comma"]),
        ("[3, 3, 3]", "[3,5; 3; 3]", ["line 8", "decimal comma"]),
        ("[3, 3, 3]", "[3, 3, 0]", ["storey_heights, item 3 = 0", "from 1E-09 to 1000"]),
        ("[3, 3, 3]", str([3] * 11), ["storey_heights", "11 is too many", "1 to 10"]),
        ("MEP = 300000", "MEP = 0", ["parameters.MEP = 0", "a number from"]),
        ("PPS = 340", "PPS = -340", ["parameters.PPS = -340", "0, or a number from"]),
        ("PPS = 340", "PPS = nan", ["parameters.PPS = NaN"]),
        ("PPS = 340", "PPS = true", ["parameters.PPS = true"]),
        ("PPS = 340", 'PPS = "340"', ['parameters.PPS = "340"', "without quotation marks"]),
        ("PPS = 340", "PPS = .5", ["PPS = .5", "starts with a digit"]),
        ('"TELAIO"', "TELAIO", ["line 1", "quotation marks"]),
        ('"TELAIO"', "“TELAIO”", ["line 1", "curly"]),
        ("TELAIO", "T" * 33, ["title", "33 characters", "takes 32"]),
        ("TT 1,CT 2,P 1+2", "TT 1+1,CT 2,P 1+2", ["walls, item 1: where", "one bay of one frame"]),
        ("TT 1,CT 2,P 1+2", "ALL", ['walls, item 1: where = "ALL"', '"TT a,CT c,P e"']),
        ("[10000, 10000, 10000]", "[10000, 10000]", ["walls, item 1: area", "a list of 3, not 2"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_mistake_names_the_key_the_value_and_what_is_allowed(old, new, words):
    (fault,) = faults_of(edited(old, new))
    assert [word for word in words if word not in fault] == [], fault


def test_all_the_mistakes_are_reported_together_each_with_the_file(tmp_path):
    path = tmp_path / "casa.toml"
    path.write_text(edited("response = 1", "response = 0").replace("PPS = 340", ""))
    with pytest.raises(BuildingError) as raised:
        sisma(path)
    assert [fault.split()[:2] for fault in raised.value.faults] == [
        [f"{path}:", "response"],
        [f"{path}:", "parameters.PPS"],
    ]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("PST = 2500", "PST = 2.500", "PST = 2.5 is very small"),
        ("TELAIO", "Дом".encode("cp1251").decode("cp1252"), "save the file as UTF-8"),
        ("[0.33,", "[33,", "CRS, item 1 = 33 is unusual"),
        ("[3, 3, 3]", "[3, 3, 300]", "storey_heights, item 3 = 300 is unusual"),
        ("[5, 5]", "[5,5]", "transverse_bays = [5,5] is read as 2 lengths"),
        ("TT 5,CT 1", "TT 1,CT 2", "2 of them stand in TT 1,CT 2"),
    ],
)
def test_what_is_allowed_but_looks_like_a_slip_gets_a_warning(old, new, words):
    (warning,) = parse_building(edited(old, new)).warnings
    assert words in str(warning)


@pytest.mark.parametrize("heights", ["[3,3,3]", "[3.0,3.5, 3]", "[3, 3, 3]  # 3,5 in the drawings"])
def test_commas_that_cannot_be_decimal_pass_quietly(heights):
    building = parse_building(edited("[3, 3, 3]", heights))
    assert (len(building.storey_heights), building.warnings) == (3, ())


def test_a_dict_may_hold_tuples_and_numpy_values():
    keys = example() | {"transverse_bays": np.full(2, 5.0), "storey_heights": (3, 3, np.int64(3))}
    assert load_building(keys) == parse_building(TELAIO)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (edited("PPS = 340", "PPS = " + str([[1, "ALL"]] * (MOST_PHRASES + 1))), "the limit is 5,000"),
        (TELAIO + "[[walls]]\n" * 7, "there are 11; SISMA takes 10"),
        ("a = " + "[" * 100_000, "nested too deeply"),
        ("a = " + "9" * 100_000, "thousands of digits"),
        ("".join(f"[k{number}.a.b]\n" for number in range(1001)), "more than 1,000 keys"),
        ("a." * 500_000 + "a = 1", "20 dots"),
        ("[" + '"a" . ' * 200_000 + "a]", "20 dots"),
        ("x = {" + "a." * 500_000 + "a = 1}", "20 dots"),
        ("#" * LARGEST_FILE + "\n", "larger than 4 MB"),
        ("\x89PNG\0\0\0\r" * 99, "not a text file"),
    ],
    ids=lambda text: text[:12].strip(),
)
def test_a_file_past_a_limit_is_refused(tmp_path, text, words):
    path = tmp_path / "large.toml"
    path.write_text(text, "utf-8")
    with pytest.raises(BuildingError, match=words):
        load_building(path)


def test_the_report_stays_short_whatever_the_file():
    faults = faults_of("".join(f"{'k' * 500}{number} = '{'v' * 500}'\n" for number in range(500)))
    assert len(faults) == MOST_FAULTS + 1
    assert max(map(len, faults)) < 300


def accepted(make, count):
    """The sound buildings that `make` gives; anything else must be a `BuildingError`."""
    for _ in range(count):
        try:
            yield make()
        except BuildingError as error:
            assert error.faults and all(fault.isprintable() for fault in error.faults)


def damaged_text(rng):
    pieces = [
        *"[]{}=,.\"'#\\\n\t +-_0159eETP\0é",
        "inf",
        "nan",
        "true",
        "1977-09-01",
        "[[walls]]\n",
        "'''",
        "",
    ]
    text = TELAIO
    for _ in range(rng.randint(1, 3)):
        place = rng.randrange(len(text))
        text = text[:place] + rng.choice(pieces) + text[place + rng.choice([0, 1, 1, 8]) :]
    return text


def damaged_keys(rng, keys):
    values = [
        None,
        0,
        -0.0,
        -1,
        1,
        3.5,
        1e-31,
        1e15,
        10**400,
        float("nan"),
        True,
        "",
        "ALL",
        "TT 1,CT 1,P 1",
        {},
    ]
    values += [
        [],
        [[]],
        [None],
        [1],
        [1, "ALL"],
        [[1, 2]],
        [[None, "ALL"]],
        [{}],
        {1: 2},
        b"x",
        1j,
        np.eye(2),
    ]
    holder = keys = copy.deepcopy(keys)
    while True:
        key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        if not isinstance(holder[key], dict | list) or rng.random() < 0.3:
            holder[key] = rng.choice(values)
            return keys
        holder = holder[key]


def test_damaged_text_is_a_building_or_a_clear_refusal():
    rng = random.Random(0)
    assert 10 < len(list(accepted(lambda: parse_building(damaged_text(rng)), 600))) < 300


def test_whatever_passes_the_checks_is_taken_by_the_basic_program():
    rng, keys = random.Random(0), tomllib.loads(TELAIO)
    results = list(accepted(lambda: sisma(damaged_keys(rng, keys)), 80))
    assert 3 < len(results) < 40
    assert all(np.isfinite(result.transverse).all() for result in results)
