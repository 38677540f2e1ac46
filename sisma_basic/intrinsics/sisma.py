"""Offers `twin` to the machine in place of listings/method.bas. numpy is loaded only when CALC runs."""

from basic.intrinsics import Access, Intrinsic

_DIGEST = "38be68a46f932355"
"""Of the BASIC that the twin mirrors. Edit both together; the tests then give the new digest."""


def _calculate(access: Access) -> bool:
    from sisma_basic import datafiles
    from sisma_basic.intrinsics import sisma_method

    file = access.file(1)
    if file.secured or file.kind not in "RZ":
        return False
    try:
        structure = datafiles.read_structure(file.body)
    except ValueError:
        return False  # the BASIC will make of it what the real machine would
    datafiles.write_results(file.body, sisma_method.solve(structure))
    file.changed = True
    return True


METHOD = Intrinsic("SISMA", _DIGEST, _calculate)
