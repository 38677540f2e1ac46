"""Standard input, line by line as it comes, without ever outwaiting the time limit or a Ctrl-C."""

import codecs
import sys
from collections.abc import Callable, Iterator
from itertools import chain

from p6060.formats.script import LONGEST_LINE
from p6060.formats.textfiles import TextFileError, decode_bytes, wide_encoding

SOURCE = "standard input"

_MOST_BYTES = 4 * LONGEST_LINE  # no line that a script may have takes more
_POLL = 0.05  # seconds


def read_lines(check: Callable[[], None]) -> Iterator[str]:
    """The lines in the host's characters. `check` is called while waiting, and may raise."""
    for number, data in enumerate(_split(_as_narrow(_chunks(check))), 1):
        yield decode_bytes(data, f"{SOURCE}, line {number}")


def _split(chunks: Iterator[bytes]) -> Iterator[bytes]:
    rest, after_return = b"", False
    for chunk in chunks:
        data = rest + (chunk.removeprefix(b"\n") if after_return else chunk)
        after_return = chunk.endswith(b"\r")
        end = max(data.rfind(b"\r"), data.rfind(b"\n")) + 1
        yield from data[:end].splitlines()
        rest = data[end:]
        if len(rest) > _MOST_BYTES:
            raise TextFileError(f"{SOURCE}: a line is longer than {LONGEST_LINE:,} characters")
    if rest := rest.rstrip(b"\x1a"):
        yield rest


def _as_narrow(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """UTF-16, which Windows PowerShell writes, as UTF-8; anything else as it is."""
    first = next(chunks, b"")
    encoding = wide_encoding(first)
    if encoding is None:
        yield first
        yield from chunks
        return
    for text in codecs.iterdecode(chain([first], chunks), encoding, "replace"):
        yield text.encode()


def _chunks(check: Callable[[], None]) -> Iterator[bytes]:
    """A thread does the waiting, since no portable read has a timeout.

    It reads below the buffer, whose lock it would otherwise still hold when the process ends.
    """
    from queue import Empty, SimpleQueue
    from threading import Thread

    if sys.stdin is None:
        return
    stream = getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
    results: SimpleQueue[bytes | OSError] = SimpleQueue()

    def read() -> None:
        try:
            results.put(stream.read(_MOST_BYTES) or b"")
        except OSError as error:
            results.put(OSError(error.errno, error.strerror, SOURCE))

    while True:
        Thread(target=read, daemon=True).start()
        result = None
        while result is None:
            check()
            try:
                result = results.get(timeout=_POLL)
            except Empty:
                continue
        if isinstance(result, OSError):
            raise result
        if not result:
            return
        yield result
