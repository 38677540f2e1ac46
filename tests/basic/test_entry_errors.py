"""Refused lines, recorded from the original system: the error, and a bar where RECALL puts the cursor."""

from pathlib import Path

import pytest

from basic.errors import EntryError
from basic.syntax.parser import parse_line


def test_each_line_gets_the_originals_error_and_cursor():
    for row in Path(__file__).with_name("entry-errors.txt").read_text().splitlines():
        code, _, marked = row.partition(" ")
        with pytest.raises(EntryError) as refused:
            parse_line(marked.replace("|", ""))
        assert (refused.value.code, refused.value.position) == (int(code), marked.index("|")), row
