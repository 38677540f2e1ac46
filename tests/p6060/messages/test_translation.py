import ast
from collections import defaultdict
from pathlib import Path
from string import Formatter

import polib
import pytest

from basic.errors import Error, meaning
from p6060.messages import translation
from p6060.messages.translation import catalogue, host_language, translator
from sisma_basic.programs.sisma.glosses import GLOSSES

ROOT = Path(__file__).parents[3]
CATALOGUES = sorted(Path(translation.__file__).with_name("it").glob("*.po"))


def marked_texts():
    for package in ("p6060", "sisma_basic"):
        for path in (ROOT / package).rglob("*.py"):
            source = path.read_text("utf-8")
            for node in ast.walk(ast.parse(source)) if "_(" in source else ():
                if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("_", "N_"):
                    assert not isinstance(node.args[0], ast.JoinedStr), (
                        f"{path}: an f-string has no translation"
                    )
                    if isinstance(node.args[0], ast.Constant):
                        yield node.args[0].value


def fields(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def test_every_marked_text_has_its_italian():
    assert sorted(set(marked_texts()) - set(catalogue("it"))) == []


def test_a_translation_keeps_the_fields_of_its_text():
    assert [text for text, italian in catalogue("it").items() if fields(text) != fields(italian)] == []


def test_the_catalogues_agree_on_a_text_that_they_share():
    readings = defaultdict(set)
    for path in CATALOGUES:
        for entry in polib.pofile(path.read_text("utf-8")):
            readings[entry.msgid].add(entry.msgstr)
    assert {text: italian for text, italian in readings.items() if len(italian) > 1} == {}


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({"LANG": "it_IT.UTF-8"}, "it"),
        ({"LANG": "it_CH.UTF-8", "LC_ALL": "de_CH.UTF-8"}, "en"),
        ({"LANG": "en_GB.UTF-8", "LANGUAGE": "it:en"}, "it"),
        ({"LANG": "C"}, "en"),
    ],
)
def test_the_locale_chooses_the_language(monkeypatch, variables, language):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, variables.get(name, ""))
    assert host_language() == language


def test_an_unknown_language_is_named():
    with pytest.raises(ValueError, match="en or it, not 'fr'"):
        translator("fr")


def test_every_error_and_every_question_of_sisma_has_its_italian():
    texts = {meaning(0), *(error.meaning for error in Error), *GLOSSES.values()}
    assert sorted(texts - set(catalogue("it"))) == []
