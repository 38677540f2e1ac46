"""A few trials of each kind. `python -m tests.differential` runs any number."""

import pytest

from tests.differential import corners, entry, memory, programs, timing

TRIALS = [
    (programs, range(4)),
    (corners, range(4)),
    (entry, range(20)),
    (memory, range(4)),
    (timing, range(8)),
]


@pytest.mark.parametrize(("kind", "seeds"), TRIALS, ids=["programs", "corners", "entry", "memory", "timing"])
def test_the_systems_agree(kind, seeds, original_folder):
    for seed in seeds:
        typed, ours, theirs = kind.trial(seed, original_folder)
        assert ours == theirs, "\n".join(typed)
