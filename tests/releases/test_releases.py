"""All that a release has promised still holds. `scenarios.py` describes the folders beside this file."""

import json
import runpy
import shutil
import sys
from pathlib import Path

import pytest

from tests.releases.scenarios import broken_promises, needs_linux, needs_original, play, scenarios

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/commands.toml"))
SCENARIOS = [
    pytest.param(release, name, id=f"{release.name}-{name}")
    for release in RELEASES
    for name in scenarios(release)
]


@pytest.fixture
def held(release, tmp_path, monkeypatch):
    """Work in a copy of the files that the release's users hold."""
    shutil.copytree(release / "held", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


@pytest.mark.usefixtures("held")
@pytest.mark.parametrize(("release", "name"), SCENARIOS)
def test_commands_give_what_they_gave(release, name, request):
    steps = scenarios(release)[name]
    if needs_original(steps):
        request.getfixturevalue("original_folder")
    if needs_linux(steps) and sys.platform != "linux":
        pytest.skip("needs Linux's signals and folders")
    recorded = json.loads((release / "recorded" / f"{name}.json").read_text("utf-8"))
    for step, then in zip(steps, recorded, strict=True):
        broken = list(broken_promises(then, play(step)))
        assert not broken, "\n".join([f"p6060 {step['run']}", *broken[:10]])


@pytest.mark.usefixtures("held")
@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_a_program_written_for_the_api_runs(release):
    runpy.run_path(str(release / "program.py"), run_name="__main__")


@pytest.mark.parametrize(
    ("then", "now", "kept"),
    [
        ({"status": 1}, {"status": 2}, False),
        ({"json": {"a": [1]}}, {"json": {"a": [1], "b": 2}}, True),
        ({"json": {"a": [1]}}, {"json": {"a": [1, 2]}}, False),
        ({"json": {"a": [1]}}, {"json": {"b": [1]}}, False),
        ({"json": {"notes": ["a"]}}, {"json": {"notes": ["b", "a"]}}, True),
        ({"results": ["1.5 2"]}, {"results": ["1.5", "7 2"]}, True),
        ({"results": ["1.5 2"]}, {"results": ["2 1.5"]}, False),
        ({"questions": ["A? 1"]}, {"questions": ["A? 1", "B? 2"]}, False),
    ],
)
def test_a_release_may_add_but_not_change(then, now, kept):
    assert (not list(broken_promises(then, now))) == kept
