"""The card that helps a newcomer."""

import pytest

from p6060.formats import script
from p6060.guide.advice import Mood
from p6060.system import State
from sisma_basic.programs.catalogue import PACKAGES


def test_the_first_hint(me):
    me.click("Pick a program")
    assert "from the shelf" in me.card
    assert "Pictures" in me.words("view")
    me.enter("10 END")
    assert "Ready for a command" in me.card


@pytest.mark.parametrize(("language", "key"), [("en", "(Enter)"), ("it", "(Invio)")])
def test_the_card_names_the_hosts_key_too(sit, language, key):
    me = sit(language=language)
    me.click("CALC MODE")
    assert f"END OF LINE {key}" in me.card


def test_an_error_is_explained_until_it_is_cleared(me):
    me.enter("OLD NOSUCH")
    me.type("X")
    assert "ERROR 187" in me.card
    assert "not found" in me.card
    assert "CLEAR (Esc)" in me.card
    me.key("Escape")
    assert "ERROR" not in me.card


def test_an_error_in_a_run_names_its_line_and_the_way_out(me):
    me.enter("10 RETURN", "20 END", "RUN")
    assert "ERROR 70 IN LINE 10" in me.card
    assert "GOSUB" in me.card
    assert "BREAK" in me.card


def test_a_gloss_stays_while_the_answer_hides_the_question(me):
    me.enter("RUN *SISMA", "1")
    me.type("CASA")
    assert me.display == "CASA"
    assert "TITOLO" in me.card
    assert "Title" in me.card


def test_a_function_key_that_enters_its_line_moves_the_gloss_on(me):
    me.enter("10 FKEY #1,1:", '20 DISP "VALORE";', "30 INPUT A", "40 INPUT A", "50 END", "RUN")
    assert me.sitting.runner.guide.advice.mood is Mood.GLOSS
    me.key("F1")
    me.settle()
    assert me.sitting.runner.guide.advice.mood is Mood.HINT


@pytest.mark.parametrize("package", PACKAGES, ids=lambda package: package.name)
def test_each_question_of_an_engineering_program_is_glossed(sit, package):
    me = sit(speed="max", language="it", size=(1024, 600))
    questions = set()
    for line in script.read(package.example):
        me.sitting.runner.typist.add(line.actions)
        me.settle()
        if me.state is State.INPUT:
            if me.display[:12] not in questions:
                questions.add(me.display[:12])
                me.desk.draw()
            assert me.sitting.runner.guide.advice.mood is Mood.GLOSS, me.display
    assert len(questions) > 3
    assert not me.overflows
