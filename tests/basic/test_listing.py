"""LIST's output, entered again, is the same program."""

import pytest

from basic.syntax.forms import FORMS
from basic.syntax.lister import list_line, printed_line
from basic.syntax.parser import parse_line
from basic.syntax.tree import Action
from tests.support.programs import runnable, varied_lines


@pytest.mark.parametrize("generate", [varied_lines, runnable])
@pytest.mark.parametrize("spell", [list_line, printed_line])
def test_a_listed_line_is_entered_as_the_same_statement(generate, spell):
    for seed in range(60):
        for line in generate(seed):
            entered = parse_line(line)
            assert parse_line(spell(*entered)) == entered, line


def test_the_generated_lines_cover_every_form():
    statements = [parse_line(line)[1] for seed in range(60) for line in varied_lines(seed)]
    assert {statement.name for statement in statements if isinstance(statement, Action)} == set(FORMS)
