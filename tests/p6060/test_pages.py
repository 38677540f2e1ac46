"""The examples of the pages on the command line and the Python API are run, and their lists are complete."""

import doctest
import inspect
import re
import shlex
import subprocess
from dataclasses import fields
from pathlib import Path

import click
import pytest

import p6060
from p6060.cli import main
from tests.support.processes import COMMAND, PATIENCE, ROOT, environment, linux_only

COMMAND_LINE, PYTHON, WALK_THROUGH = (
    (ROOT / "docs" / name).read_text("utf-8") for name in ("command-line.md", "python.md", "walk-through.md")
)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", page, re.MULTILINE | re.DOTALL)


def test_the_python_examples():
    examples = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(PYTHON, "pycon")), {}, "python.md", None, 0
    )
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted and not failed


@linux_only
@pytest.mark.parametrize(
    "block", blocks(COMMAND_LINE + WALK_THROUGH, "console"), ids=lambda block: block.split()[2]
)
def test_the_shell_examples(block):
    """`cat` shows a file that the example goes on to use."""
    for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        command, _, expected = step.partition("\n")
        if command.startswith("cat "):
            Path(command.removeprefix("cat ")).write_text(expected)
            continue
        shell = f'exec 2>&1; p6060() {{ {shlex.join(COMMAND)} "$@"; }}; {command}'
        output = subprocess.check_output(shell, shell=True, env=environment(), text=True, timeout=PATIENCE)
        assert output == expected


@pytest.mark.parametrize("name", ["run", "demo"])
def test_every_option_is_described(name):
    command = main.get_command(click.Context(main), name)
    options = [each.opts[0] for each in command.params if isinstance(each, click.Option)]
    pages = COMMAND_LINE + "".join(
        (ROOT / "docs" / name).read_text("utf-8") for name in ("window.md", "kiosk.md")
    )
    assert [option for option in options if not re.search(f"`{option}[ `]", pages)] == []


def test_the_whole_api_is_described():
    internal = {"enter", "play", "building"}
    names = {
        *p6060.__all__,
        *inspect.signature(p6060.Machine).parameters,
        *(name for name in vars(p6060.Machine) if not name.startswith("_")),
        *(field.name for field in fields(p6060.SismaResult)),
    }
    assert {name for name in names - internal if not re.search(f"`{name}[(`]", PYTHON)} == set()
