"""What each of SISMA's questions means to a visitor, and answers that are usual."""

import re
from enum import Enum, auto
from typing import NamedTuple

from p6060.messages.translation import N_


class Topic(Enum):
    OPENING = auto()  # the stored structure is still the one to show
    GENERAL = auto()  # only the program's variables hold the new one
    PARAMETER = auto()
    VALUE = auto()
    PHRASE = auto()
    WALL = auto()


class Answer(NamedTuple):
    text: str
    meaning: str = ""


class Question(NamedTuple):
    topic: Topic
    title: str  # may have a field {n}, for the number in the prompt
    explanation: str = ""
    answers: tuple[Answer, ...] = ()  # the first is the most usual
    unit: str = ""
    word: str = ""  # of the frames, bays or floors to light


def _plain(*texts: str) -> tuple[Answer, ...]:
    return tuple(map(Answer, texts))


def _general(title: str, explanation: str, *answers: Answer, unit: str = "", word: str = "") -> Question:
    return Question(Topic.GENERAL, title, explanation, answers, unit, word)


def _value(title: str, unit: str, explanation: str, *answers: Answer) -> Question:
    return Question(Topic.VALUE, title, explanation, answers, unit)


_CONCRETE = N_("concrete")
_WEIGHT = N_("What a cubic metre of the material weighs.")
_SECTION = N_("Width times depth of the section.")
_INERTIA = N_("How well the section resists bending: width times depth cubed, over 12.")
_ELASTICITY = N_("How stiff the material is.")
_SHEAR = N_("How stiff the material is in shear.")
_UNIT_WEIGHTS = (Answer("2500", _CONCRETE),)
_INERTIAS = Answer("67500", "30×30 cm"), Answer("213333", "40×40 cm")
_ELASTIC_MODULI = (Answer("300000", _CONCRETE),)
_SHEAR_MODULI = Answer("0", N_("leave shear out")), Answer("125000", _CONCRETE)
_SPANS = _plain("5", "3", "4", "6", "7")
_SPAN = N_("From one column's centre to the next.")
_WHICH_TO_CORRECT = N_("Its number is on the paper.")

PARAMETERS = {
    "PST": _value(N_("Unit weight of the beams"), "kg/m³", _WEIGHT, *_UNIT_WEIGHTS),
    "AST": _value(
        N_("Section of the beams"), "cm²", _SECTION, Answer("1500", "30×50 cm"), Answer("1800", "30×60 cm")
    ),
    "PSP": _value(N_("Unit weight of the columns"), "kg/m³", _WEIGHT, *_UNIT_WEIGHTS),
    "ASP": _value(
        N_("Section of the columns"), "cm²", _SECTION, Answer("900", "30×30 cm"), Answer("1600", "40×40 cm")
    ),
    "ILP": _value(N_("Inertia of the columns, along"), "cm⁴", _INERTIA, *_INERTIAS),
    "ITP": _value(N_("Inertia of the columns, across"), "cm⁴", _INERTIA, *_INERTIAS),
    "MEP": _value(N_("Elastic modulus of the columns"), "kg/cm²", _ELASTICITY, *_ELASTIC_MODULI),
    "MTP": _value(N_("Shear modulus of the columns"), "kg/cm²", _SHEAR, *_SHEAR_MODULI),
    "PPS": _value(
        N_("Own weight of the slabs"), "kg/m²", N_("The bare floor."), Answer("300", N_("concrete and brick"))
    ),
    "CRS": _value(
        N_("Share of the live load"),
        "",
        N_("From 0 to 1: how much of it is likely to be there in an earthquake."),
        Answer(".33", N_("homes")),
        Answer(".5", N_("public rooms")),
        Answer("1", N_("stores")),
    ),
    "SPS": _value(
        N_("Permanent load on the slabs"),
        "kg/m²",
        N_("Tiles, plaster and partitions."),
        Answer("150", N_("homes")),
    ),
    "SAS": _value(
        N_("Live load on the slabs"),
        "kg/m²",
        N_("People and furniture."),
        Answer("200", N_("homes")),
        Answer("350", N_("public rooms")),
    ),
}

_BY_PROMPT = {
    r"STRUTTURA NUOVA \(SI=1, NO=0\)": Question(
        Topic.OPENING,
        N_("A new building?"),
        N_("The disk holds one building. A new one will replace it."),
        (Answer("1", N_("a new one")), Answer("0", N_("the stored one"))),
    ),
    r"TITOLO STRUTTURA \(.*": _general(N_("Its name"), N_("Up to 32 characters."), Answer("CASA MIA")),
    r"N\. TELAI TRASVERSALI \(.*": _general(
        N_("Frames across the building"),
        N_("A frame is a row of columns with their beams. These are called TT."),
        *_plain("3", "2", "4", "5", "6"),
        word="TT",
    ),
    r"N\. TELAI LONGITUDINALI \(.*": _general(
        N_("Frames along the building"),
        N_("These cross the others, and are called TL."),
        *_plain("2", "3", "4", "5"),
        word="TL",
    ),
    r"N\. SOLETTE \(.*": _general(
        N_("Floors"),
        N_("The roof counts, and the ground does not."),
        *_plain("2", "1", "3", "5", "10"),
        word="P",
    ),
    r"GRADO DI SISMICITA'": _general(
        N_("Seismicity"),
        N_("How strong the earthquakes are where it stands."),
        Answer("12", N_("first category")),
        Answer("9", N_("second category")),
    ),
    r"COEFF\. DI RISPOSTA": _general(
        N_("Response coefficient"), N_("Under 1 only for a building that sways slowly."), Answer("1")
    ),
    r"COEFF\. DI FONDAZIONE": _general(
        N_("Foundation coefficient"),
        N_("Soft ground shakes a building more."),
        Answer("1", N_("firm ground")),
        Answer("1.3", N_("very soft ground")),
    ),
    r"COEFF\. DI STRUTTURA": _general(
        N_("Structure coefficient"),
        N_("What takes the sideways push?"),
        Answer("1", N_("frames")),
        Answer("1.2", N_("walls")),
    ),
    r"CORREZIONI \(SI=1, NO=0\)": _general(
        N_("Any corrections?"),
        N_("To the table that has just been printed."),
        Answer("0", N_("no, go on")),
        Answer("1", N_("yes")),
    ),
    r"RIGA NUMERO": _general(N_("The line to correct"), _WHICH_TO_CORRECT, *_plain(*"1234567")),
    r"CAMPATA TRASV\.": _general(N_("The bay to correct"), _WHICH_TO_CORRECT, word="CT"),
    r"CAMPATA LONG\.": _general(N_("The bay to correct"), _WHICH_TO_CORRECT, word="CL"),
    r"PIANO": _general(N_("The storey to correct"), _WHICH_TO_CORRECT, word="P"),
    r"LUNGHEZZA CAMPATA TRASV\. (\d+)": _general(
        N_("Length of bay CT {n}"), _SPAN, *_SPANS, unit="m", word="CT"
    ),
    r"LUNGHEZZA CAMPATA LONG\. (\d+)": _general(
        N_("Length of bay CL {n}"), _SPAN, *_SPANS, unit="m", word="CL"
    ),
    r"ALTEZZA PIANO (\d+)": _general(
        N_("Height of storey P {n}"), N_("From floor to floor."), *_plain("3", "3.5", "4"), unit="m", word="P"
    ),
    r"PARAMETRO": Question(
        Topic.PARAMETER,
        N_("Choose a parameter"),
        N_("CALC needs all twelve. Grey elements still lack a value."),
    ),
    r"VALORE": Question(Topic.VALUE, N_("The parameter's value")),
    r"FRASE": Question(
        Topic.PHRASE, N_("Which elements?"), N_("Type a phrase to see what it names. 1+2 means 1, 2 and 3.")
    ),
    r"N\. DI MURI \(.*": Question(
        Topic.WALL,
        N_("Number of walls"),
        N_("A concrete wall stiffens one bay of a frame. These replace any that are stored."),
        _plain("1", "2", "4", "0"),
    ),
    r"PESO SPEC\. \(MURO (\d+)\)": Question(
        Topic.WALL, N_("Unit weight of wall {n}"), _WEIGHT, _UNIT_WEIGHTS, "kg/m³"
    ),
    r"MODULO ELAST\. \(MURO (\d+)\)": Question(
        Topic.WALL, N_("Elastic modulus of wall {n}"), _ELASTICITY, _ELASTIC_MODULI, "kg/cm²"
    ),
    r"MODULO TORSIONALE \(MURO (\d+)\)": Question(
        Topic.WALL, N_("Shear modulus of wall {n}"), _SHEAR, _SHEAR_MODULI, "kg/cm²"
    ),
    r"AREA ALLA SOLETTA (\d+)": Question(
        Topic.WALL, N_("Section of the wall at P {n}"), _SECTION, (Answer("10000", "20×500 cm"),), "cm²", "P"
    ),
    r"INERZIA ALLA SOLETTA (\d+)": Question(
        Topic.WALL,
        N_("Inertia of the wall at P {n}"),
        _INERTIA,
        (Answer("2.083E8", "20×500 cm"),),
        "cm⁴",
        "P",
    ),
    r"CONFERMA MURO (\d+) \(.*": Question(
        Topic.WALL,
        N_("Is wall {n} right?"),
        "",
        (Answer("1", N_("yes")), Answer("0", N_("no, give it again"))),
    ),
}

WALL_PHRASE = Question(
    Topic.WALL, N_("Where does the wall stand?"), N_("In one bay of a frame, from the ground up to a floor.")
)


def question_of(prompt: str) -> tuple[Question, int] | None:
    """With the number in the prompt, or 0."""
    for pattern, question in _BY_PROMPT.items():
        if match := re.fullmatch(pattern, prompt.rstrip("? ")):
            return question, int(match[1]) if match.groups() else 0
    return None
