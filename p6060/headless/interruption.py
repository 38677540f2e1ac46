"""What ends a headless run from outside: the time limit, Ctrl-C, or a request to terminate."""

import signal
import time
from contextlib import AbstractContextManager

from p6060.signals import signals_calling


class TimedOut(Exception):
    pass


class Terminated(Exception):
    def __init__(self, signal_number: int) -> None:
        super().__init__(signal_number)
        self.signal = signal_number


class Watch:
    def __init__(self, timeout: float | None = None) -> None:
        self._timeout = timeout
        self._started = time.monotonic()
        self._signal: int | None = None

    def check(self) -> None:
        """Raises `KeyboardInterrupt`, `Terminated` or `TimedOut` if it is time to stop."""
        received, self._signal = self._signal, None
        if received is not None:
            raise KeyboardInterrupt if received == signal.SIGINT else Terminated(received)
        if self._timeout is not None and time.monotonic() - self._started >= self._timeout:
            raise TimedOut(f"gave up after {self._timeout:g} s (--timeout)")

    def holding_signals(self) -> AbstractContextManager[None]:
        """Within the block, a signal takes effect at the next `check`."""
        return signals_calling(self._hold)

    def _hold(self, number: int) -> None:
        ignored_so_far, self._signal = self._signal is not None, number
        if ignored_so_far:  # stuck, on a pipe that nobody reads for instance
            self.check()
