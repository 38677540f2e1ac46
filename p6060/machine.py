"""The whole machine: its devices, two disks, and one of the two systems."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from itertools import zip_longest
from os import PathLike
from pathlib import Path
from typing import Self, TextIO

from disks.errors import ImageError
from p6060.devices import Devices
from p6060.devices.font import host_text
from p6060.devices.keyboard import Key
from p6060.formats import script
from p6060.formats.paper import paper_text, save_paper
from p6060.formats.script import Action, ScriptLine, Wheel
from p6060.messages.faults import MachineError, describe
from p6060.shipped import disks as shipped
from p6060.system import Pause, Reason, State, System, work
from sisma_basic.programs import catalogue

AnyPath = str | PathLike[str]

MEMORY_SIZES = range(8, 49)
USUAL_MEMORY = 32
MOST_PAPER = 1_000_000
"""The lines of paper at which `type` and `run` give up as at the timeout, before the memory fills."""

_CLEAR = script.parse_line("{CLEAR}")
_INTERRUPTING_KEYS = (Key.BREAK, Key.STEP)
_PATIENCE = 10  # seconds of the machine's time before such a key interrupts what its own line started


class Machine:
    """A P6060, switched on and showing READY.

    `system` and `user` are disk images, to which changes are written back; a path that does not exist is
    created. Without one, the drive holds a throw-away copy of the shipped disk, or an empty disk if `blank`.
    `original` is a folder with Olivetti's ROM and system disk, to be run in place of the built-in system.
    `memory` is in K: by default 32, or what the original's system disk needs. `seed` moves RANDOMIZE's start.
    `timeout` is the seconds that one typed line may keep the machine busy; None is for ever.
    """

    system: System

    def __init__(
        self,
        system: AnyPath | None = None,
        user: AnyPath | None = None,
        *,
        blank: bool = False,
        read_only: bool = False,
        memory: int | None = None,
        intrinsics: bool = True,
        original: AnyPath | None = None,
        rom: AnyPath | None = None,
        microcode_trace: TextIO | None = None,
        timeout: float | None = 60,
        seed: int | None = None,
    ) -> None:
        is_original = original is not None or rom is not None
        if memory is not None and memory not in MEMORY_SIZES:
            raise ValueError(f"memory is in K, from {MEMORY_SIZES[0]} to {MEMORY_SIZES[-1]}, not {memory!r}")
        if seed is not None and (is_original or not isinstance(seed, int)):
            raise ValueError("a seed is a whole number, and only the built-in system takes one")
        if microcode_trace and not is_original:
            raise ValueError("only the original system has microcode to trace")
        if system is not None and user is not None and Path(system).resolve() == Path(user).resolve():
            raise ValueError(f"{system} cannot be in both drives at once")
        self.devices = Devices()
        self.timeout = timeout
        self._notes: list[str] = []
        self.on_unsaved: Callable[[ImageError], object] | None = None  # for a front end that goes on
        self._takes_text_at_once = not is_original  # whose clock depends on when each key comes
        self._closed = False
        new_system = shipped.blank_system_disk if blank else shipped.system_disk
        new_user = shipped.blank_user_disk if blank else shipped.user_disk
        if is_original:
            from p6060.original import Originals, power_on

            folder, rom = (None if path is None else Path(path) for path in (original, rom))
            originals = Originals(folder, rom, blank=blank)
            new_system, new_user = originals.system_disk, originals.user_disk
        with ExitStack() as on_failure:
            on_failure.callback(self._release_images)
            for drive, path, new, name in (
                (self.devices.system_drive, system, new_system, "system disk"),
                (self.devices.user_drive, user, new_user, "user disk"),
            ):
                if path is None:
                    drive.insert(new(), name, read_only)
                else:
                    drive.insert_image(Path(path), read_only, None if read_only else new)
            if is_original:
                self.system = power_on(
                    self.devices,
                    originals.rom,
                    memory,
                    microcode_trace,
                    originals.attendant(self.devices),
                )
            else:
                from p6060.builtin import BuiltinSystem

                twins = catalogue.INTRINSICS if intrinsics else ()
                self.system = BuiltinSystem(self.devices, memory or USUAL_MEMORY, twins, seed)
            on_failure.pop_all()

    @property
    def paper(self) -> str:
        """All that was printed since the last `tear_off`. A picture shows as a one-line note."""
        return paper_text(self.devices.printer.paper)

    @property
    def display(self) -> str:
        return host_text(self.devices.display.text.rstrip(" "))

    @property
    def asking(self) -> bool:
        """Whether a program waits for a reply."""
        return self.system.state is State.INPUT

    @property
    def elapsed(self) -> float:
        """The seconds that the real machine would have taken so far."""
        return self.system.elapsed

    @property
    def notes(self) -> list[str]:
        """What there is to say of the images so far: that one is damaged, or was saved under another name."""
        for drive in self.devices.drives:
            self._notes += drive.take_notes()
        return self._notes

    def type(self, *lines: str) -> None:
        """Type lines of a key script, and after each let the machine work until it waits.

        An error stays on the display, and locks the keyboard until `{CLEAR}`, as on the real machine.
        """
        for line in script.parse_text(lines):
            self.enter(line, self._within_limits(line), despite_errors=True)

    def run(self, *lines: str) -> str:
        """Like `type`, but raises `MachineError` at the first error. Gives what these lines printed."""
        return self._run(script.parse_text(lines))

    def load(self, listing: AnyPath) -> None:
        """Replace the program in memory by the one in a `.bas` file. A run in progress is ended."""
        from p6060.formats.listings import read_program
        from p6060.loading import entry_lines

        lines = entry_lines(read_program(Path(listing)), self.devices, str(listing))
        if self.system.state not in (State.COMMAND, State.CALCULATOR):
            self.run("{BREAK}")
        self.run("{CLEAR}")
        self._run(lines)

    def tear_off(self) -> str:
        """Take the paper, leaving none."""
        return paper_text(self.devices.printer.tear_off())

    def save_paper(self, path: AnyPath) -> None:
        """Write the paper as .txt, .png or .pdf. Blank paper does not replace an earlier file."""
        images = [drive.path for drive in self.devices.drives if drive.path and drive.path.exists()]
        if Path(path).exists() and any(image.samefile(path) for image in images):
            raise ValueError(f"{path} is in a drive, and would be overwritten")
        save_paper(self.devices.printer.paper, Path(path))

    def close(self) -> None:
        """Switch off: end a running program as BREAK does, then save and unlock the images."""
        if not self._closed:
            self._closed = True
            with ExitStack() as finally_:
                finally_.callback(self._release_images)
                self.system.power_off()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def enter(
        self, line: ScriptLine, on_pause: Callable[[Pause], object], despite_errors: bool = False
    ) -> None:
        """For front ends: type a line and let the machine work, calling `on_pause` whenever it pauses.

        The first error raises `MachineError`; `despite_errors`, the faults are left for the caller to take.
        A line that does not fit is dropped whole, with a `ScriptError`.
        """
        system, devices = self.system, self.devices
        beeps = devices.console.beeps
        for action, pause in self._press(script.keys_for(line, system.state, devices.display)):
            on_pause(pause)
            if pause.reason is not Reason.WAITING:
                continue
            if script.overflowed(action, beeps, system, devices):
                self.enter(_CLEAR, on_pause, despite_errors)
                raise script.too_long(line)
            beeps = devices.console.beeps
            if not despite_errors and (faults := system.take_faults()):
                raise MachineError(faults, f"{'; '.join(map(describe, faults))}, after {line.text!r}")

    def play(self, line: ScriptLine) -> Iterator[Pause]:
        """For a record of the machine itself: every key as it is written, whatever comes of it."""
        return (pause for _, pause in self._press(line.actions))

    def _press(self, actions: Sequence[Action]) -> Iterator[tuple[Action, Pause]]:
        """Press each key once the system waits for it, and yield whenever it pauses."""
        if self._closed:
            raise ValueError("the machine is closed")
        for action, following in zip_longest(actions, actions[1:]):
            if isinstance(action, Wheel):
                self.devices.console.wheel = action.position
            else:
                self.devices.keyboard.press(action)
            if isinstance(action, str) and isinstance(following, str) and self._takes_text_at_once:
                continue
            elapsed = 0.0
            while True:
                pause = work(self.system, self.system.brief_budget, self.on_unsaved)
                yield action, pause
                elapsed += pause.elapsed + pause.delay
                if pause.reason is Reason.WAITING or (
                    elapsed > _PATIENCE and following in _INTERRUPTING_KEYS
                ):
                    break

    def _run(self, lines: Iterable[ScriptLine]) -> str:
        printer = self.devices.printer
        start = len(printer.paper)
        self.system.take_faults()
        for line in lines:
            if self.system.locked and line.actions[:1] not in ((Key.CLEAR,), (Key.RECALL,)):
                self.enter(_CLEAR, self._within_limits(_CLEAR))
            self.enter(line, self._within_limits(line))
        return paper_text(printer.paper[start:])

    def _within_limits(self, line: ScriptLine) -> Callable[[Pause], None]:
        started = time.monotonic()

        def check(pause: Pause) -> None:
            if pause.reason is Reason.WAITING or self.timeout is None:
                return
            if len(self.devices.printer.paper) > MOST_PAPER:
                excess = f"has {MOST_PAPER:,} lines of paper to tear off"
            elif time.monotonic() - started > self.timeout:
                excess = f"has been busy for {self.timeout:g} s"
            else:
                return
            raise TimeoutError(
                f"after {line.text!r} the machine {excess} and still runs: "
                "type '{BREAK}' to stop it, or set its timeout to None"
            )

        return check

    def _release_images(self) -> None:
        """Both, even if one cannot be saved."""
        with ExitStack() as both:
            for drive in self.devices.drives:
                both.callback(drive.release)
