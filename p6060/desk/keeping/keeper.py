"""Keeps the program in memory, the paper and the preferences, and offers them back at the next start."""

import math
import time
from dataclasses import replace
from pathlib import Path

from basic.errors import BasicError
from p6060.builtin import BuiltinSystem
from p6060.desk.keeping import kept_work
from p6060.desk.keeping.kept_work import DamagedWork, KeptWork, Program
from p6060.desk.keeping.own_disks import unused_path
from p6060.desk.keeping.preferences import Preferences
from p6060.desk.options import DeskOptions
from p6060.desk.running.runner import Runner
from p6060.desk.telling.card import Button, Card
from p6060.desk.telling.notices import Notices
from p6060.devices import Devices
from p6060.formats import script
from p6060.messages.translation import _
from p6060.system.basic_view import SavedWorkspace

_KEEP_EVERY = 2  # seconds, while things change
_KEEPING_SHARE = 0.02  # of the time, at most


def work_file(devices: Devices, data_folder: Path, options: DeskOptions) -> Path | None:
    """Work is kept only beside own disks that this desk holds, so that a second window cannot replace it."""
    folder = data_folder / "original" if options.original else data_folder
    holds_one = any(
        drive.path and drive.path.parent.resolve() == folder.resolve() for drive in devices.drives
    )
    return folder / "work.kept" if options.own_disks and holds_one and not options.read_only else None


class Keeper:
    def __init__(self, path: Path, runner: Runner, notices: Notices) -> None:
        self._path = path
        self._runner = runner
        self._notices = notices
        self._usable = True
        self._kept: object = None  # what the file's contents were made from
        self._due = -math.inf
        self.is_first_start = not path.exists()
        earlier = None if self.is_first_start else self._read()
        self.preferences = earlier.preferences if earlier else None
        self._offered = earlier if earlier and (earlier.program or earlier.paper) else None

    @property
    def offer(self) -> Card | None:
        if self._offered is None:
            return None
        text = _("The program in memory and the paper are kept, as you left them.")
        buttons = (
            Button(_("Continue"), self._resume, leading=True),
            Button(_("Start fresh"), self._start_fresh),
        )
        return Card(_("Welcome back"), text, _("Your disks stay as they are, either way."), buttons=buttons)

    @property
    def offers_unsaved(self) -> bool:
        program = self._offered.program if self._offered else None
        return program.unsaved if isinstance(program, SavedWorkspace) else len(program or ()) > 1

    def tick(self, now: float, preferences: Preferences) -> None:
        if self._runner.journal.count:
            self._start_fresh()
        if now >= self._due:
            started = time.perf_counter()
            if self.keep(preferences):
                self._due = now + max(_KEEP_EVERY, (time.perf_counter() - started) / _KEEPING_SHARE)

    def keep(self, preferences: Preferences) -> bool:
        """True if there was anything new to write."""
        roll = self._runner.roll
        grounds = replace(preferences), self._runner.journal.count, roll.lost + len(roll.passes), roll.torn
        if grounds == self._kept or not self._usable:
            return False
        work = self._offered or KeptWork(preferences, self._program(), tuple(roll.sheet))
        try:
            kept_work.write(work._replace(preferences=preferences), self._path)
        except OSError as error:
            self._notices.warn(_("Your work cannot be kept for next time: {error}").format(error=error))
        self._kept = grounds
        return True

    def _read(self) -> KeptWork | None:
        try:
            return kept_work.read(self._path)
        except (DamagedWork, OSError) as error:
            self._set_aside(error)
            return None

    def _program(self) -> Program | None:
        system, lines = self._runner.system, self._runner.journal.lines
        if isinstance(system, BuiltinSystem):
            return system.save_workspace()
        return None if lines == ["NEW"] else tuple(lines)

    def _resume(self) -> None:
        work, self._offered, runner = self._offered, None, self._runner
        if work is None:
            return
        runner.roll.extend(work.paper)
        runner.roll.skip(runner.roll.backlog)
        if not isinstance(work.program, SavedWorkspace):
            runner.abandon()
            runner.type(map(script.literal_line, work.program or ()))
        elif isinstance(runner.system, BuiltinSystem):
            try:
                runner.system.restore_workspace(work.program)
                runner.journal.note_other_program()
            except BasicError as error:
                self._set_aside(error)

    def _start_fresh(self) -> None:
        """What was offered outlives one such choice, in case that was a slip."""
        if self._offered:
            self._offered = self._kept = None
            try:
                self._path.replace(self._path.with_stem("work-earlier"))
            except OSError as error:
                self._notices.warn(str(error))

    def _set_aside(self, cause: Exception) -> None:
        try:
            aside = self._path.rename(unused_path(self._path.with_stem("work-damaged")))
        except OSError as error:
            self._usable = False  # or it would be overwritten
            self._notices.warn(_("Your work cannot be kept for next time: {error}").format(error=error))
        else:
            text = _("The work of last time cannot be brought back ({cause}). It is set aside as {path}.")
            self._notices.warn(text.format(cause=cause, path=aside))
            self._kept = None
