"""A twin saves the host's time, and none of the real machine's."""

import numpy as np
import pytest

from p6060 import Machine
from p6060.engineering.assess import Typist, examine, load_building
from tests.support.sisma.buildings import random_building, with_inertia


def seconds_of_each_step(building, intrinsics):
    machine, moments = Machine(intrinsics=intrinsics), []
    examine(building, Typist(machine), None, lambda _: moments.append(machine.elapsed))
    return np.diff([*moments, machine.elapsed])


def test_sisma_and_each_frame_take_as_long_with_their_twins():
    building = load_building(with_inertia(random_building(77, frames=(2, 5), floors=4)))
    assert seconds_of_each_step(building, True) == pytest.approx(
        seconds_of_each_step(building, False), rel=0.1
    )
