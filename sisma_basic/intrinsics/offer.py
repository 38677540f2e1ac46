"""When a twin may take over from the BASIC."""

import sys
from importlib import import_module

from basic.host import OpenFile
from sisma_basic.datafiles import SISMA_FILE


def is_usable(file: OpenFile) -> bool:
    """Whether the BASIC could write all over this file with no error."""
    return not file.secured and file.kind in "RZ" and len(file.body) >= SISMA_FILE.size


def numpy_serves(repays_loading: bool) -> bool:
    """Whether numpy is there; it is loaded only for a job that repays the tenth of a second."""
    if not repays_loading and "numpy" not in sys.modules:
        return False
    try:
        import_module("numpy")
    except ImportError:
        return False
    return True
