"""The subroutine of PFRAME's solver.bas in numpy: from the frame in the file to the results in the file."""

from decimal import Decimal

import numpy as np

from basic.numbers.stored import WORD, encode_double
from sisma_basic import rules
from sisma_basic.datafiles import FRAME_STATE, SOLVED, FrameHeader, frame_block, numbers_at
from sisma_basic.stiffness import PlaneFrame, Stiffness

_SMALLEST, _LARGEST = 1e-60, 1e60  # well within the machine's numbers


def solve_stored(header: FrameHeader, body: bytearray) -> None:
    """Raises `ArithmeticError` or `ValueError`, with nothing changed, for a frame that it cannot solve."""
    _, columns, uprights, floors, beam_modulus, spans, heights, forces = header
    if not (2 <= columns <= min(uprights, rules.MOST_FRAMES) and 1 <= floors <= rules.MOST_FLOORS):
        raise ValueError("not a frame that PFRAME has stored")
    area, inertia, elastic, shear = np.reshape(
        numbers_at(body, frame_block(0), 4 * floors * uprights), (4, floors, -1)
    )
    beam_inertia, on_beams, on_nodes = np.reshape(
        numbers_at(body, frame_block(1), 3 * floors * columns), (3, floors, -1)
    )
    exists, rigidity = area >= rules.LEAST_AREA, beam_modulus * beam_inertia[:, :-1]
    lengths = (100 * np.array(heights), 100 * np.array(spans))
    with np.errstate(all="raise", under="ignore"):
        stiffness = Stiffness(PlaneFrame(*lengths, area * exists, inertia * exists, elastic, shear, rigidity))
        gravity = stiffness.loaded(on_beams[:, :-1] / 100, on_nodes)
        earthquake = stiffness.pushed(np.array(forces))
    members = np.hstack(
        [
            np.dstack([exists, gravity.uprights, earthquake.uprights]),
            np.dstack([rigidity > 0, gravity.beams, earthquake.beams]),
        ]
    )
    records = np.column_stack([gravity.sway, earthquake.sway, members.reshape(floors, -1)])
    if not (abs(records) < _LARGEST).all():
        raise OverflowError
    for floor, record in enumerate(np.where(abs(records) < _SMALLEST, 0, records).tolist()):
        _write(body, frame_block(floor), record)
    _write(body, FRAME_STATE, [SOLVED])


def _write(body: bytearray, word: int, values: list[float]) -> None:
    words = b"".join(encode_double(Decimal(f"{value:.12e}")) for value in values)
    body[WORD * word : WORD * word + len(words)] = words
