"""The command as the whole process, which is tuned for a short life."""

import gc
import os
import sys
from contextlib import suppress

_OBJECTS_PER_COLLECTION = 150_000  # starting up makes many objects, and next to no garbage


def start() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are too small to repay a thread pool
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    from p6060.cli import main

    try:
        main(prog_name="p6060")
    except SystemExit as ending:
        # A run has flushed and closed all that it wrote, so taking the interpreter apart is wasted time.
        if sys.argv[1:2] == ["run"] and isinstance(ending.code, int):
            _flush()
            os._exit(ending.code)
        raise
    finally:
        gc.freeze()  # spares the interpreter a last search for garbage


def _flush() -> None:
    """A failure has been reported by now."""
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError, ValueError):
            stream.flush()


if __name__ == "__main__":
    start()
