from pathlib import Path

import pytest

from p6060 import Machine
from tests.support.recorded import CASES, Case


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_the_builtin_system_answers_as_the_original_did(path: Path) -> None:
    case = Case.read(path)
    with Machine(blank=True) as machine:
        assert case.replay(machine) == case.expected
