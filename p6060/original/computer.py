"""The hardware, wired together. It knows nothing of what the dots and the keys mean."""

from collections.abc import Callable

from p6060.devices.drive import Drive
from p6060.original.bus import COM1_NAME, MAIN_LEVEL, Bus
from p6060.original.clock import NEVER, Clock
from p6060.original.console_board import ConsoleBoard, Panel
from p6060.original.floppy_controller import FloppyController
from p6060.original.idleness import SPIN_SUSPECTED, IdleWatch, SpinWatch
from p6060.original.memory import Memory
from p6060.original.polling import PollWatch
from p6060.original.processor import POLICY, Processor
from p6060.original.translation.scout import Policy

_LONGEST_NAP = 100_000  # ticks; then an idle main program gets a turn, in case it has been told to give up


class Computer:
    def __init__(
        self,
        rom: bytes,
        user_kilobytes: int,
        panel: Panel,
        drives: tuple[Drive, Drive],
        policy: Policy | None = POLICY,
    ) -> None:
        """`drives` are numbers 0 and 1, for the user disk and the system disk."""
        self.clock = Clock()
        self.bus = Bus(self.clock)
        self.memory = Memory(rom, user_kilobytes, self.bus.report_absent_memory)
        self.processor = Processor(self.memory, self.bus, self.clock, policy)
        self.console = ConsoleBoard(self.clock, panel)
        self.floppy = FloppyController(self.clock, drives)
        self.floppy.plug_into(self.bus, self.console, self.console.head)
        self._watch = IdleWatch(self.processor.registers, self.memory)
        self._spin_watch = SpinWatch(self.processor.registers, self.memory)
        self._poll_watch = PollWatch(self.processor.registers, self.memory, self.bus, self.console)
        self._last_grant = 0
        self.spins = False  # whether the latest wait is a loop that never calls level 3
        self._idle_since: int | None = None
        self._awaited = (False, False)

    def wake(self) -> None:
        """Something outside has changed, which the main program may want to see."""
        self._idle_since, self.spins = None, False
        self._watch.forget()
        self._poll_watch.forget()

    def run(self, ticks: int, spin_is_wait: Callable[[], bool] = bool, slack: int = 0) -> bool:
        """Run for so many ticks, or until nothing more can happen without the operator: then True.

        A main program that is idle is not executed. Time goes from timer to timer, with the higher levels
        serving each, until the floppy or the printer has finished.

        A loop that never calls level 3 may be a wait, or a program like `10 GOTO 10`: `spin_is_wait` knows.

        To stop at the very tick is slow. So while it only computes, it may stop up to `slack` ticks early.
        """
        clock, bus, watch, left = self.clock, self.bus, self._watch, self.clock.left
        arbitrate, runners = bus.arbitrate, self.processor.runners
        end, poll_watch = clock.now + ticks, self._poll_watch
        poll_watch.forget()  # the operator may have turned the wheel
        while (now := clock.window_end - left.cell_contents) < end:  # `clock.now`, without the call
            due = clock.next_due
            if due <= now:
                clock.fire_timers()
                watch.forget()
                poll_watch.forget()
                due = clock.next_due
            if port := arbitrate():
                self._last_grant = now
                if port.name != COM1_NAME:
                    poll_watch.forget()
            if self._idle_since is None:
                if port and port.name == COM1_NAME:
                    self._look_for_a_loop(now, due if due < end else end)
                elif watch.deadline != NEVER:
                    due = min(due, watch.patience(now))
                elif due == NEVER and (due := self._last_grant + SPIN_SUSPECTED) <= now:
                    due = NEVER
                    if spin_is_wait():
                        self.spins = self._spin_watch.is_spinning(now, self._last_grant, self._activity())
                        if self.spins:
                            return True
                        due = self._spin_watch.due
            elif bus.level == MAIN_LEVEL:
                if self._busy_devices() != self._awaited or now - self._idle_since > _LONGEST_NAP:
                    self.wake()
                elif due == NEVER:
                    return True
                else:
                    clock.wait_until(min(due, end))
                    continue
            only_computes = slack and due >= end and clock.next_due == NEVER and bus.level == MAIN_LEVEL
            if only_computes and end - now < slack:
                return False
            clock.slack.cell_contents = slack if only_computes else 0
            clock.open_window(due if due < end else end)
            runners[bus.level]()
        return False

    def _activity(self) -> int:
        return self.console.outputs + self.floppy.commands

    def _busy_devices(self) -> tuple[bool, bool]:
        return self.floppy.busy, self.console.head.busy

    def _look_for_a_loop(self, now: int, until: int) -> None:
        at_rest = self.clock.next_due == NEVER
        if (
            not at_rest
            and self.processor.takes_short_cuts
            and (ticks := self._poll_watch.ticks_to_skip(now, until, self._activity()))
        ):
            self.clock.left.cell_contents -= ticks
            self._last_grant = now = now + ticks
        if self._watch.is_idle(now, self._activity(), self.console.polls, at_rest):
            self._idle_since, self._awaited = now, self._busy_devices()
