"""Keys that are typed for the operator: a paste, a dropped file, the demonstration."""

import math
from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from p6060.devices import Devices
from p6060.devices.keyboard import Key, Keystroke
from p6060.formats import script
from p6060.formats.script import Action, ScriptLine
from p6060.system import System


class Rest(NamedTuple):
    seconds: float


Step = Action | Rest

_RESUMING = (Key.CLEAR, Key.END_OF_LINE)


class Typist:
    """A locked keyboard would drop keys, so at an error the typist halts until the line is dealt with."""

    def __init__(self, system: System, devices: Devices) -> None:
        self.halted = False
        self.mid_line = False
        self._system = system
        self._devices = devices
        self._sources: deque[Iterator[Step]] = deque()
        self._beeps = 0  # before the latest action
        self._next: Step | None = None
        self._resting_until = -math.inf

    @property
    def busy(self) -> bool:
        return bool(self._sources)

    @property
    def at_work(self) -> bool:
        return self.busy and not self.halted

    def add(self, steps: Iterable[Step]) -> None:
        """The steps are drawn one at a time, each when the machine is ready for it."""
        self._sources.append(iter(steps))

    def interpose(self, steps: Iterable[Step]) -> None:
        """Before all that is still to be typed."""
        if self._next is not None:
            self._sources.appendleft(iter([self._next]))
        self._sources.appendleft(iter(steps))
        self._next, self.halted = None, False

    def is_typing(self, steps: Iterator[Step]) -> bool:
        return steps in self._sources

    def steps_of(
        self, lines: Iterable[ScriptLine], key_rest: float = 0, line_rest: float = 0, shown_for: float = 0
    ) -> Iterator[Step]:
        """For `add`. The rests come before each key, before each line, and before its last key.

        A line that does not fit raises `ScriptError` out of `take`, before it is entered.
        """
        system, devices = self._system, self._devices
        for line in lines:
            actions = script.keys_for(line, system.state, devices.display)
            if actions and line_rest:
                yield Rest(line_rest)
            for place, action in enumerate(actions, 1):
                if rest := key_rest + (shown_for if place == len(actions) else 0):
                    yield Rest(rest)
                yield action
                if script.overflowed(action, self._beeps, system, devices):
                    raise script.too_long(line)

    def cancel(self) -> None:
        self._sources.clear()
        self._next = None
        self._resting_until = -math.inf
        self.halted = self.mid_line = False

    def operator_pressed(self, key: Keystroke) -> None:
        if key in _RESUMING:
            self.halted = False

    def take(self, now: float) -> Action | None:
        """The next action, if one is due."""
        while self._sources and not self.halted and now >= self._resting_until:
            step = next(self._sources[0], None) if self._next is None else self._next
            self._next = None
            if step is None:
                self._sources.popleft()
            elif isinstance(step, Rest):
                self._resting_until = now + step.seconds
            elif self._system.locked and step not in (Key.CLEAR, Key.RECALL):
                self._next, self.halted = step, True
            else:
                self.mid_line = isinstance(step, str)
                self._beeps = self._devices.console.beeps
                return step
        return None
