"""Olivetti's own software on the emulated hardware, as a `p6060.system.System`."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from typing import TextIO

from p6060.devices import Devices
from p6060.devices.console import Lamp
from p6060.devices.keyboard import Key, Keystroke
from p6060.original import keys, snapshot
from p6060.original.clock import NEVER, TICKS_PER_SECOND
from p6060.original.computer import Computer
from p6060.original.fault_log import FaultLog
from p6060.original.firmware import FUNCTION_KEYS, Firmware
from p6060.original.protection import InsertedDisk
from p6060.original.readout import Readout
from p6060.original.sources import OriginalError
from p6060.original.trace import Tracer
from p6060.original.translation import repertoire
from p6060.system import Fault, Pause, Reason, State
from p6060.system.hardware_view import HardwareView

MOST_MEMORY = 48

_LONGEST_BOOT = 40  # seconds of the machine's time; Release 2.0 takes 14
_LONGEST_COMMAND = 600
_GLANCE = TICKS_PER_SECOND // 40  # how often a running program is looked at, to see whether it is in a DELAY
_RARE_GLANCE = 3 * _GLANCE  # while it only computes, and has shown no DELAY; the shortest lasts longer
_SLACK = 5000  # by which such a glance may come early; no twin takes longer
_KEY_INTERVAL = TICKS_PER_SECOND // 14  # the keyboard's repeat rate, which the firmware is made to follow


class OriginalSystem:
    brief_budget = 0.15

    def __init__(self, devices: Devices, rom: bytes, memory: int = 32) -> None:
        """Power on with the disks that are in the drives, and run until the system first waits."""
        self.entered = ""
        self.before_command: Callable[[str], None] | None = None  # gets each one, and may change a disk
        self._devices = devices
        self._drives = (devices.user_drive, devices.system_drive)
        self._disks = [InsertedDisk(drive) for drive in self._drives]
        self._faults = FaultLog()
        self._rom, self._memory = rom, memory
        self._inside: HardwareView | None = None
        self._trace: TextIO | None = None
        self._activity_saved = 0
        self._has_delayed = False
        self._reset()
        self._boot()

    def _reset(self) -> None:
        self._readout = Readout(
            self._devices, lambda: self._firmware.font(), lambda: self._firmware.line(), self._note_printed
        )
        self.computer = Computer(self._rom, self._memory, self._readout, self._drives)
        self._firmware: Firmware = Firmware(self.computer.memory, self.computer.processor.registers)
        self.booting, self._waiting, self._next_key_time = True, False, 0
        self._owed = 0  # ticks that count as past, but have been left for the next stretch of work

    def _boot(self) -> None:
        name = snapshot.name(self._rom, self._memory, self._drives)
        restored = snapshot.restore(name, self.computer, self._readout)
        waits = self._run_computer(_LONGEST_BOOT * TICKS_PER_SECOND)
        if not waits or not self._readout.frame or self._has_halted:
            raise OriginalError(self._why_it_did_not_start())
        has_printed = bool(self._devices.printer.paper)  # a snapshot can repeat neither that nor a write
        if not (restored or has_printed) and name == snapshot.name(self._rom, self._memory, self._drives):
            snapshot.store(name, self.computer, self._readout)
            self.computer.wake()  # as one that is restored does, so that both keep the same time
            self._run_computer(TICKS_PER_SECOND)
        self._end_boot()

    @property
    def _has_halted(self) -> bool:
        """A system that is alive spins only while an error locks the keyboard."""
        return self.computer.spins and not self._firmware.locked

    def _end_boot(self) -> None:
        self.booting, self._waiting = False, True
        self._was_locked = self._greets_with_error = self.locked
        self.trace_to(self._trace)

    def trace_to(self, stream: TextIO | None) -> None:
        """It gets a line for each microinstruction, but for those of a boot."""
        self._catch_up()
        self._trace = stream
        self.computer.processor.observe(Tracer(self.computer, stream) if stream else None)

    def _why_it_did_not_start(self) -> str:
        user, system = self._drives
        if user.damage and self.computer.floppy.carriage.drive == 0:
            return (
                f"the machine did not start: it cannot read the user disk {user.name}: {user.damage}. "
                "The built-in system and `p6060 disk` can still read the rest of it"
            )
        cause = system.damage or "it needs the P6060's ROM (carom.bin) and an undamaged system disk"
        if not system.damage and self._memory < MOST_MEMORY:
            cause += f", and some disks need more memory than {self._memory}K"
        return f"the machine did not start from {system.name or 'this disk'}: {cause}"

    def inside(self) -> HardwareView:
        if self._inside is None:
            from p6060.original.inside import Inside

            self._inside = Inside(self, self._drives)
        return self._inside

    def restart(self) -> None:
        """Switch off and on again. The boot takes place within `run`."""
        self.power_off()
        self._devices.display.show("")
        self._devices.console.lamps.clear()
        self._reset()

    def step(self) -> None:
        """Execute one microinstruction, even of a loop that only waits."""
        self._catch_up()
        self.computer.wake()
        if self._waiting and not self._devices.keyboard.pending:
            self.computer.run(1)
        else:
            self.run(0)

    @property
    def elapsed(self) -> float:
        return self._now / TICKS_PER_SECOND

    @property
    def microinstructions(self) -> int:
        """Executed since power-on; waits that were skipped do not count."""
        return self.computer.clock.executed + self._owed

    @property
    def state(self) -> State:
        if self._running:
            return State.RUNNING
        state = State.COMMAND if self.booting else self._firmware.state
        if state is State.CALCULATOR and Lamp.CALCULATOR not in self._devices.console.lamps:
            return State.COMMAND  # the diagnostics have no modes
        return state

    @property
    def _running(self) -> bool:
        return not (self._waiting or self.booting) and Lamp.CONTINUE in self._devices.console.lamps

    @property
    def locked(self) -> bool:
        return not self.booting and self._firmware.locked

    @property
    def function_keys(self) -> Sequence[str]:
        return [""] * FUNCTION_KEYS if self.booting else self._firmware.function_keys

    def run(self, budget: float) -> Pause:
        clock, pending = self.computer.clock, self._devices.keyboard.pending
        if pending:
            self._catch_up()
        start = self._now
        end = start + max(1, round(budget * TICKS_PER_SECOND))
        self._notice_disk_changes()
        delayed = 0
        while (pending or not self._waiting) and (now := self._now) < end:
            if pending and self._is_ready_for(pending[0]):
                self._press(Key.CLEAR if self._needs_clear(pending[0]) else pending.popleft())
            glance = _GLANCE if pending or self._has_delayed or clock.next_due != NEVER else _RARE_GLANCE
            ticks = min(end - now, glance) if pending or self._running else end - now
            self._work(ticks, _SLACK if ticks == _RARE_GLANCE else 0)
            if self._running and self._firmware.delaying:
                delayed, self._has_delayed = delayed + self._now - now, True
            elif delayed:
                break
        if self._waiting:  # at any other time a directory may be half written
            self._save_images()
        waits = self._waiting and not pending
        reason = Reason.DELAY if delayed else Reason.WAITING if waits else Reason.BUDGET_SPENT
        worked = max(0, self._now - start - delayed)  # it may have come to wait within what was owed
        return Pause(reason, worked / TICKS_PER_SECOND, delayed / TICKS_PER_SECOND)

    def take_faults(self) -> list[Fault]:
        return self._faults.take()

    def power_off(self) -> None:
        """A command in progress is allowed to finish, since it may be halfway through a directory."""
        self._devices.keyboard.pending.clear()
        self._catch_up()
        for _ in range(_LONGEST_COMMAND):
            if self.booting or (self._waiting and not self._firmware.holds_program):
                break
            if (self._waiting or self._running) and self._is_ready_for(Key.BREAK):
                self._press(Key.CLEAR if self.locked else Key.BREAK)
            self._work(TICKS_PER_SECOND)
        repertoire.shared().store()

    def _notice_disk_changes(self) -> None:
        for number, drive in enumerate(self._drives):
            if drive.floppy is not self._disks[number].floppy:
                self._disks[number] = InsertedDisk(drive)
                self.computer.floppy.open_door(number)
                self.computer.wake()  # it may be waiting for just that
                self._waiting = False

    def _is_ready_for(self, key: Keystroke) -> bool:
        """A real keyboard loses what is typed while a command works; this one holds it back."""
        if self._waiting:
            return True
        heard = (key in keys.BUTTONS and not self.booting) or self._running
        return heard and self.computer.console.takes_keys and self.computer.clock.now >= self._next_key_time

    def _needs_clear(self, key: Keystroke) -> bool:
        """An error at power-on, such as Release 3.2's 172, is shown but does not swallow the first keys."""
        needed, self._greets_with_error = self._greets_with_error and key is not Key.CLEAR, False
        return needed

    def _press(self, key: Keystroke) -> None:
        if key in (Key.END_OF_LINE, Key.SUM) and not self.locked:
            self._note_entry()
        keys.press(self.computer.console, key)
        self.computer.wake()
        self._waiting = False
        self._next_key_time = self.computer.clock.now + _KEY_INTERVAL

    def _note_entry(self) -> None:
        self.entered = self._firmware.line().decode("latin-1")
        if self.before_command and self.state is State.COMMAND:
            self.before_command(self.entered)
            self._notice_disk_changes()

    def _run_computer(self, ticks: int, slack: int = 0) -> bool:
        """A loop that changes nothing is a wait, unless the lamps say that a program is at work."""
        lamps = self._devices.console.lamps
        return self.computer.run(
            ticks, lambda: self.booting or Lamp.CONTINUE not in lamps or Lamp.RUNNING in lamps, slack
        )

    @property
    def _now(self) -> int:
        return self.computer.clock.now + self._owed

    def _catch_up(self) -> None:
        """Before the operator acts on the machine."""
        if self._owed:
            self._notice_disk_changes()  # or the work might reach a disk that it does not know of
            self._work(0)

    def _work(self, ticks: int, slack: int = 0) -> None:
        end = self._now + ticks
        self._waiting = self._run_computer(ticks + self._owed, slack)
        self._owed = 0 if self._waiting else max(0, end - self.computer.clock.now)
        if self._waiting and self.booting:
            self._end_boot()
        elif self._waiting:
            self._look_for_faults()
            self._was_locked, self._readout.has_worked = self.locked, False

    def _look_for_faults(self) -> None:
        display, has_worked = self._devices.display, self._readout.has_worked
        within_run = self._firmware.holds_program
        stopped = has_worked and Lamp.STEP in self._devices.console.lamps
        self._faults.note_wait(
            display.text if self.locked or display.cursor is None else "",  # not what is being typed
            refused=not self._was_locked if self.locked else stopped,
            within_run=within_run,
            halted=self._has_halted,
        )
        if has_worked and not within_run:
            self._faults.add(fault for disk in self._disks if (fault := disk.unsaved_change()))

    def _note_printed(self, line: str) -> None:
        is_copy = line == self._devices.display.text  # by PRINT ALL
        if not (self._running or self.booting or is_copy):
            self._faults.note_printed(line)

    def _save_images(self) -> None:
        """Both, even if one fails. A failure is not repeated until a disk is used again."""
        activity = sum(drive.activity for drive in self._drives)
        if activity != self._activity_saved:
            self._activity_saved = activity
            with ExitStack() as both:
                for drive in self._drives:
                    both.callback(drive.flush)
