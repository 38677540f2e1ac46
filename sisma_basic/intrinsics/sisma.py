"""Offers `sisma_method` to the machine in place of SISMA's method.bas."""

from math import prod

from basic.errors import BasicError
from basic.intrinsics import Access, Intrinsic
from sisma_basic.datafiles import COUNTS, numbers_at
from sisma_basic.intrinsics.offer import is_usable, numpy_serves

_DIGEST = "38be68a46f932355"
"""Of the BASIC that the twin mirrors. Edit both together; the tests then give the new digest."""

_BREAK_EVEN = 400
"""The columns for which the BASIC takes as long as loading numpy and running the twin."""


def _calculate(access: Access) -> bool:
    file = access.file(1)
    try:
        if not is_usable(file):
            return False
        counts = numbers_at(file.body, COUNTS, 3)
        if not numpy_serves(prod(counts) >= _BREAK_EVEN):
            return False
        from sisma_basic.intrinsics import sisma_arrays, sisma_method

        structure = sisma_arrays.read_structure(file.body)
    except (BasicError, ValueError):
        return False  # the BASIC will make of it what the real machine would
    sisma_arrays.write_results(file.body, sisma_method.solve(structure))
    file.changed = True
    access.spend(_seconds(*counts))
    return True


def _seconds(transverse: float, longitudinal: float, floors: float) -> float:
    """What the BASIC would have taken on the real machine: fitted to its own runs, within a fifth."""
    return 4 + floors * (0.74 * transverse * longitudinal + 1.6 * (transverse + longitudinal))


METHOD = Intrinsic("SISMA", _DIGEST, _calculate)
