"""Where numpy is missing, or would not repay its loading, the BASIC runs and prints the same paper."""

import subprocess
import sys

import pytest

from p6060 import Machine
from sisma_basic.programs import pframe, sisma

SCRIPT = [*sisma.PACKAGE.example.read_text().splitlines(), *pframe.PACKAGE.example.read_text().splitlines()]


def test_without_numpy_the_paper_is_the_same(monkeypatch):
    pytest.importorskip("numpy")
    with_twins = Machine().run(*SCRIPT)
    monkeypatch.setitem(sys.modules, "numpy", None)
    assert Machine().run(*SCRIPT) == with_twins


def test_small_jobs_load_neither_numpy_nor_the_building_files_code():
    program = (
        "import sys, p6060; p6060.Machine().run(sys.stdin.read());"
        "print([name for name in ('numpy', 'sisma_basic.building') if name in sys.modules])"
    )
    assert (
        subprocess.check_output([sys.executable, "-c", program], input="\n".join(SCRIPT), text=True) == "[]\n"
    )
