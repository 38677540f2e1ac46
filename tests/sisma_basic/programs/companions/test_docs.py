"""Each program's page shows a dialogue and its printout as the machine gives them."""

import re
from pathlib import Path

import pytest

from p6060 import Machine

DOCS = Path(__file__).parents[4] / "docs"


def lines_of(kind, page):
    blocks = re.findall(rf"^```{kind}\n(.*?)^```$", page, re.MULTILINE | re.DOTALL)
    return "".join(blocks).splitlines()


@pytest.mark.parametrize("name", ["SISM84", "NTC08", "POR", "CARICH"])
def test_the_worked_dialogue(name):
    page = (DOCS / f"{name.lower()}.md").read_text("utf-8")
    with Machine() as machine:
        for line in lines_of("dialogue", page):
            prompt, answer = re.split(" {2,}", line)[:2]
            assert machine.display == prompt
            machine.run(answer)
        assert machine.display == "READY"
        paper = iter(machine.paper.splitlines())
    shown = [line for line in lines_of("printout", page) if line != "..."]
    assert shown
    assert [line for line in shown if line not in paper] == []  # in order, since `in` uses the paper up
