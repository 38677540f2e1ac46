"""What the desk's own buttons and shortcuts do: one row for each."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from p6060.desk.controls.paper import PaperActions
from p6060.desk.drawing.painter import Tip
from p6060.desk.drawing.palette import Gradient
from p6060.desk.host import Screen
from p6060.desk.keeping.preferences import Preferences
from p6060.desk.running.pacing import Speed
from p6060.desk.telling import tips
from p6060.desk.view import ViewName
from p6060.messages.translation import N_, _

_SPEED_LABELS = {Speed.ORIGINAL: N_("Original"), Speed.FAST: N_("Fast"), Speed.MAX: N_("Max")}


class Command(NamedTuple):
    label: str  # in English
    act: Callable[[], object]
    tip: Tip | None = None
    chords: tuple[str, ...] = ()
    is_on: Callable[[], bool] = lambda: False
    label_when_on: str = ""  # in place of being lit

    @property
    def wording(self) -> str:
        return _((self.is_on() and self.label_when_on) or self.label)


class Group(NamedTuple):
    commands: Sequence[Command]
    caption: str = ""
    size: float = 12.5
    fill: Gradient | None = None  # for buttons that must catch the eye


def view_commands(preferences: Preferences, toggle: Callable[[ViewName], None]) -> list[Command]:
    def command(name: ViewName, tip: Tip) -> Command:
        return Command(tip.title, partial(toggle, name), tip, is_on=lambda: preferences.view == name)

    return [command(*each) for each in tips.VIEWS.items()]


def language_commands(preferences: Preferences) -> list[Command]:
    def command(language: str) -> Command:
        choose = partial(setattr, preferences, "language", language)
        return Command(language.upper(), choose, is_on=lambda: preferences.language == language)

    return [command("it"), command("en")]


def speed_commands(preferences: Preferences) -> list[Command]:
    def command(speed: Speed, chord: str) -> Command:
        choose = partial(setattr, preferences, "speed", speed)
        return Command(
            _SPEED_LABELS[speed],
            choose,
            tips.SPEEDS[speed.value],
            (chord,),
            lambda: preferences.speed is speed,
        )

    return [command(speed, f"Ctrl+{place}") for place, speed in enumerate(Speed, 1)]


def tear_off_command(paper: PaperActions) -> Command:
    return Command(
        N_("Tear off"), paper.tear_off, tips.TEAR_OFF, ("Ctrl+t",), lambda: paper.just_torn, N_("Put back")
    )


def export_commands(paper: PaperActions) -> list[Command]:
    return [
        Command(N_("Copy"), paper.copy, tips.COPY, ("Ctrl+c",)),
        Command(N_("Save text"), partial(paper.save, ".txt"), tips.SAVE, ("Ctrl+s",)),
        Command("PNG", partial(paper.save, ".png"), tips.SAVE),
        Command("PDF", partial(paper.save, ".pdf"), tips.SAVE),
    ]


def comfort_commands(preferences: Preferences) -> list[Command]:
    def sound() -> None:
        preferences.muted = not preferences.muted

    def keyboard() -> None:
        preferences.keyboard_wanted = not preferences.keyboard_wanted

    return [
        Command(N_("Sound"), sound, tips.SOUND, ("Ctrl+u",), lambda: not preferences.muted),
        Command(N_("Keyboard"), keyboard, tips.KEYBOARD, ("Ctrl+k",), lambda: preferences.keyboard_wanted),
    ]


def full_screen_command(screen: Screen) -> Command:
    chords = "Ctrl+f", "Alt+Enter"
    return Command(
        N_("Full screen"), screen.toggle_fullscreen, tips.FULL_SCREEN, chords, lambda: screen.fullscreen
    )
