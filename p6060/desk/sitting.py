"""One machine on the desk, from power-on to power-off, with the controls that work it."""

from p6060.desk.controls.changer import Changer
from p6060.desk.controls.intake import Intake
from p6060.desk.controls.keys import Keys
from p6060.desk.controls.overlay import Overlay
from p6060.desk.exhibit.attendant import Attendant
from p6060.desk.exhibit.demonstration import Demonstration
from p6060.desk.exhibit.tour import Tour
from p6060.desk.host import Host
from p6060.desk.keeping.keeper import Keeper, work_file
from p6060.desk.keeping.preferences import preferences_from
from p6060.desk.options import DeskOptions
from p6060.desk.running.runner import Runner
from p6060.desk.seat import ViewSeat
from p6060.desk.telling.notices import Notice, Notices
from p6060.desk.telling.questions import Questions
from p6060.formats.paper import PaperFile
from p6060.machine import Machine
from p6060.messages.translation import _


class Sitting:
    def __init__(
        self,
        machine: Machine,
        options: DeskOptions,
        host: Host,
        notices: Notices,
        paper_file: PaperFile | None,
        now: float,
    ) -> None:
        self.machine = machine
        self.host = host
        self.notices = notices
        self.is_kiosk = options.kiosk
        self.is_original = options.original
        self.runner = Runner(machine, lambda: self.preferences.speed, notices, paper_file, now)
        path = work_file(machine.devices, host.folders.data, options)
        self.keeper = Keeper(path, self.runner, notices) if path else None
        first_start = options.kiosk or bool(self.keeper and self.keeper.is_first_start)
        self.preferences = preferences_from(
            options, self.keeper.preferences if self.keeper else None, first_start
        )
        self.overlay = Overlay()
        self.questions = Questions()
        self.keys = Keys(self.runner, notices, self.take_over)
        self.changer = Changer(self.runner, notices, self.overlay, host, options)
        self.intake = Intake(self.runner, self.keys, self.changer, notices)
        self.seat = ViewSeat(self.runner, self.preferences, self.questions, self.keeper, options.original)
        self.tour = Tour(self.runner, self.seat)
        self.demonstration = Demonstration(self.runner, notices, self.seat.open_view)
        self.attendant = Attendant(self.demonstration, self.overlay, options, now)
        self._beeps = machine.devices.console.beeps

    @property
    def at_rest(self) -> bool:
        """Whether nothing moves until the operator acts."""
        view = self.seat.view
        return self.runner.at_rest and not (view and view.animating) and not self.tour.moving_on

    @property
    def messages(self) -> tuple[Notice, ...]:
        typist = self.runner.typist
        if not typist.busy or self.demonstration.caption:
            return self.notices.shown
        if self.demonstration.playing:
            text = _("A demonstration is typing. Press any key to take over.")
        elif typist.halted:
            text = _("The typing goes on after CLEAR (Esc), or RECALL (Tab) and Enter. BREAK drops the rest.")
        else:
            text = _("Typing for you. BREAK stops it.")
        return Notice(text, is_problem=False), *self.notices.shown

    def tick(self, now: float) -> None:
        for part in (self.runner, self.demonstration, self.attendant, self.tour, self.changer, self.notices):
            part.tick(now)
        if view := self.seat.view:
            view.tick(now)
        if self.keeper:
            self._note_the_window()
            self.keeper.tick(now, self.preferences)
        beeps, self._beeps = self._beeps, self.machine.devices.console.beeps
        if beeps != self._beeps and not self.preferences.muted:
            self.host.beep()

    def keep_now(self) -> None:
        if self.keeper:
            self.keeper.keep(self.preferences)

    def take_over(self) -> bool:
        """Get ready for a key of the operator's. True if the key is spent on ending the demonstration."""
        self.overlay.close()
        self.questions.cancel()
        playing = self.demonstration.playing
        if playing:
            self.demonstration.hand_over()
        return playing

    def escape(self) -> None:
        """Get out of whatever is the matter."""
        if self.overlay.shown or self.questions.card:
            self.overlay.close()
            self.questions.cancel()
        else:
            self.keys.escape()

    def close(self) -> None:
        """Switch off. That prints a line which the program has left open."""
        if self.is_kiosk and self.is_original:
            return  # it would first finish its command, for minutes perhaps, on disks that nobody keeps
        try:
            self.keep_now()
        finally:
            try:
                self.machine.close()
            finally:
                self.runner.collect_paper()

    def _note_the_window(self) -> None:
        screen, preferences = self.host.screen, self.preferences
        preferences.fullscreen = screen.fullscreen
        if not screen.fullscreen:
            width, height = (round(side / screen.density) for side in screen.size)
            preferences.window_size = width, height
