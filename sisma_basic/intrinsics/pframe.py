"""Offers `pframe_solver` to the machine in place of the subroutine in PFRAME's solver.bas."""

from basic.errors import BasicError
from basic.intrinsics import Access, Intrinsic
from sisma_basic.datafiles import read_frame_header
from sisma_basic.intrinsics.offer import is_usable, numpy_serves

_DIGEST = "6921bb36931f1fa0"
"""Of the BASIC that the twin mirrors. Edit both together; the tests then give the new digest."""

_BREAK_EVEN = 20_000
"""Floors times the cube of a floor's unknowns, at which the BASIC takes as long as loading numpy."""


def _solve(access: Access) -> bool:
    file = access.file(1)
    if not is_usable(file):
        return False
    try:
        header = read_frame_header(file.body)
        unknowns = header.uprights + header.columns + 1
        if not numpy_serves(header.floors * unknowns**3 >= _BREAK_EVEN):
            return False
        from sisma_basic.intrinsics import pframe_solver

        pframe_solver.solve_stored(header, file.body)
    except (ArithmeticError, BasicError, ValueError):
        return False  # the BASIC will say what is wrong, as on the real machine
    file.changed = True
    access.spend(_seconds(header.floors, unknowns))
    return True


def _seconds(floors: int, unknowns: int) -> float:
    """What the BASIC would have taken on the real machine: fitted to its own runs, within a fifth."""
    return floors * (2.26 * unknowns + 0.014 * unknowns**3)


SOLVER = Intrinsic("PFRAME", _DIGEST, _solve)
