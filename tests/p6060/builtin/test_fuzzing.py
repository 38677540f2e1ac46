"""Whatever is typed, the system raises nothing, keeps its disks sound, and can be brought back to READY."""

import pytest

from disks.check import problems
from p6060.system import State
from tests.differential.commands import TOPICS, ImpatientMachine, observe, operator, trial


@pytest.mark.parametrize("topic", range(len(TOPICS)))
def test_random_keys_and_commands(topic):
    for seed in range(topic, 8 * len(TOPICS), len(TOPICS)):
        with ImpatientMachine(blank=True) as machine:
            observe(machine, operator(machine, seed, wild=True))
            machine.type("{CLEAR}{BREAK}{CLEAR}{CONTINUE}{CLEAR}", "CONFIGURE", "10 END", "RUN")
            assert (machine.display, machine.system.state) == ("READY", State.COMMAND), seed
            for drive in (machine.devices.system_drive, machine.devices.user_drive):
                assert not problems(drive.floppy), seed


@pytest.mark.parametrize("seed", range(len(TOPICS)))
def test_generated_commands_agree_with_the_original(seed, original_folder):
    _, ours, theirs = trial(seed, original_folder)
    assert ours == theirs
