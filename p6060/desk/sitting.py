"""One machine on the desk, from power-on to power-off, with the controls that work it."""

from collections.abc import Callable
from contextlib import ExitStack

from p6060.desk.controls import commands
from p6060.desk.controls.changer import Changer
from p6060.desk.controls.commands import Command
from p6060.desk.controls.intake import Intake
from p6060.desk.controls.keys import Keys
from p6060.desk.controls.overlay import Overlay, Sheet
from p6060.desk.controls.paper import PaperActions
from p6060.desk.controls.preferences import Preferences
from p6060.desk.exhibit.demonstration import Demonstration
from p6060.desk.host import Host
from p6060.desk.keeping.startup import start_machine
from p6060.desk.notices import Notice, Notices
from p6060.desk.options import DeskOptions, PowerOn
from p6060.desk.running.pacing import Speed
from p6060.desk.running.runner import Runner
from p6060.formats.paper import PaperFile
from p6060.messages.translation import N_, _


class Sitting:
    """However it ends, `close` saves the disks and the paper."""

    def __init__(self, power_on: PowerOn, options: DeskOptions, host: Host, now: float) -> None:
        self.host = host
        self.preferences = Preferences(Speed(options.speed), options.mute, language=options.language)
        self.notices = Notices()
        with ExitStack() as stack:
            self.machine = stack.enter_context(
                start_machine(power_on, options, host.folders.data, self.notices)
            )
            paper_file = PaperFile(options.paper) if options.paper else None
            if paper_file:
                stack.callback(paper_file.close)
            self.runner = Runner(self.machine, lambda: self.preferences.speed, self.notices, paper_file, now)
            # Switching off prints a line that the program has left open.
            stack.callback(self.runner.collect_paper)
            stack.callback(self.machine.close)
            self.close = stack.pop_all().close
        self.overlay = Overlay()
        self.keys = Keys(self.runner, self.notices, self._take_over)
        self.changer = Changer(self.runner, self.notices, self.overlay, host, options)
        self.intake = Intake(self.runner, self.keys, self.changer, self.notices)
        self.demonstration = Demonstration(self.runner, self.notices, options.loop, self._tidy_up)
        self.commands = self._commands()
        self._beeps = self.machine.devices.console.beeps
        if options.demo:
            self.demonstration.start()

    @property
    def messages(self) -> tuple[Notice, ...]:
        typist = self.runner.typist
        if not typist.busy:
            return self.notices.shown
        if self.demonstration.playing:
            text = _("A demonstration is typing. Press any key to take over.")
        elif typist.halted:
            text = _("The typing goes on after CLEAR (Esc), or RECALL (Tab) and Enter. BREAK drops the rest.")
        else:
            text = _("Typing for you. BREAK stops it.")
        return Notice(text, is_problem=False), *self.notices.shown

    @property
    def shortcuts(self) -> dict[str, Callable[[], object]]:
        chords = {
            chord: each.act for group in self.commands.values() for each in group for chord in each.chords
        }
        chords["Escape"] = lambda: self.overlay.close() if self.overlay.shown else self.keys.escape()
        chords["Ctrl+v"] = chords["Shift+Insert"] = lambda: self.intake.paste_from(self.host.clipboard)
        if self.host.quit:
            chords["Ctrl+q"] = self.host.quit
        return chords

    def tick(self, now: float) -> None:
        for part in (self.runner, self.demonstration, self.changer, self.notices):
            part.tick(now)
        beeps, self._beeps = self._beeps, self.machine.devices.console.beeps
        if beeps != self._beeps and not self.preferences.muted:
            self.host.beep()

    def _commands(self) -> dict[str, list[Command]]:
        paper = PaperActions(self.runner.roll, self.notices, self.host)
        return {
            N_("SPEED"): commands.speed_commands(self.preferences),
            N_("PAPER"): [commands.tear_off_command(paper), *commands.export_commands(paper)],
            N_("VIEW"): [
                *commands.comfort_commands(self.preferences),
                commands.full_screen_command(self.host.screen),
                Command(N_("Help"), lambda: self.overlay.toggle(Sheet.HELP), chords=("Ctrl+h",)),
            ],
        }

    def _take_over(self) -> bool:
        """Get ready for a key of the operator's. True if the key is spent on ending the demonstration."""
        self.overlay.close()
        playing = self.demonstration.playing
        if playing:
            self.demonstration.hand_over()
        return playing

    def _tidy_up(self) -> None:
        self.overlay.close()
        self.notices.dismiss_all()
        self.runner.roll.follow()
        self.changer.restore()
