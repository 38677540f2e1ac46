"""Which commands a sitting offers, and where. A kiosk has none that reaches the host."""

from collections.abc import Callable
from functools import partial

from p6060.desk.controls import commands
from p6060.desk.controls.commands import Command, Group
from p6060.desk.controls.overlay import Sheet
from p6060.desk.controls.paper import PaperActions
from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import Shape
from p6060.desk.sitting import Sitting
from p6060.desk.telling import tips
from p6060.messages.translation import N_

STAFF_CHORD = "Ctrl+Alt+Shift+End"


class Menus:
    def __init__(self, sitting: Sitting) -> None:
        self._sitting = sitting
        host, preferences, tour = sitting.host, sitting.preferences, sitting.tour
        touring = Command(N_("Tour"), tour.toggle, tips.TOUR, is_on=lambda: tour.under_way)
        views = commands.view_commands(preferences, sitting.seat.toggle_view)
        self.ways_in = Group([touring, *views], size=15, fill=palette.TEAL_KEY)

        self._speeds = Group(commands.speed_commands(preferences), N_("SPEED"))
        self._languages = Group(commands.language_commands(preferences))
        self._sheets = Group(
            [
                Command(N_("Help"), partial(sitting.overlay.toggle, Sheet.HELP), chords=("Ctrl+h",)),
                Command(N_("Menu"), partial(sitting.overlay.toggle, Sheet.MENU), tips.MENU),
            ]
        )
        actions = PaperActions(sitting.runner.roll, sitting.notices, host)
        paper, view = [commands.tear_off_command(actions)], commands.comfort_commands(preferences)
        more = []
        if not sitting.is_kiosk:
            paper += commands.export_commands(actions)
            view.append(commands.full_screen_command(host.screen))
            more = [Command(*each) for each in host.commands]
        groups = self._speeds, Group(paper, N_("PAPER")), Group(view, N_("VIEW")), Group(more, N_("MORE"))
        self.menu = [group for group in groups if group.commands]

    def toolbar(self, shape: Shape) -> list[Group]:
        """What follows the ways in."""
        sitting = self._sitting
        if sitting.is_kiosk:
            again = Command(N_("Start again"), sitting.attendant.start_again, tips.START_AGAIN)
            return [self._languages, self._sheets, Group([again], size=19, fill=palette.RED_KEY)]
        speeds = self._speeds if shape is Shape.NARROW else self._speeds._replace(caption="")
        return [speeds, self._languages, self._sheets]

    @property
    def shortcuts(self) -> dict[str, Callable[[], object]]:
        sitting, host = self._sitting, self._sitting.host
        offered = [command for group in (*self.menu, self._sheets) for command in group.commands]
        chords = {chord: command.act for command in offered for chord in command.chords}
        chords["Escape"] = sitting.escape
        if not sitting.is_kiosk:
            chords["Ctrl+v"] = chords["Shift+Insert"] = partial(sitting.intake.paste_from, host.clipboard)
        if host.quit:
            chords[STAFF_CHORD if sitting.is_kiosk else "Ctrl+q"] = host.quit
        return chords
