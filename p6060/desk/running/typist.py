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

    def steps_of(
        self, lines: Iterable[ScriptLine], key_rest: float = 0, line_rest: float = 0
    ) -> Iterator[Step]:
        """For `add`. A line that does not fit raises `ScriptError` out of `take`, before it is entered."""
        system, devices = self._system, self._devices
        for line in lines:
            actions = script.keys_for(line, system.state, devices.display)
            if actions and line_rest:
                yield Rest(line_rest)
            for action in actions:
                if key_rest:
                    yield Rest(key_rest)
                beeps = devices.console.beeps
                yield action
                if script.overflowed(action, beeps, system, devices):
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
                return step
        return None
