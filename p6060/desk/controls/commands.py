"""What the desk's own buttons and shortcuts do: one row for each."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from p6060.desk import tips
from p6060.desk.controls.paper import PaperActions
from p6060.desk.controls.preferences import Preferences
from p6060.desk.drawing.painter import Tip
from p6060.desk.host import Screen
from p6060.desk.running.pacing import Speed
from p6060.messages.translation import N_

_SPEED_LABELS = {Speed.ORIGINAL: N_("Original"), Speed.FAST: N_("Fast"), Speed.MAX: N_("Max")}


class Command(NamedTuple):
    label: str  # in English
    act: Callable[[], object]
    tip: Tip | None = None
    chords: tuple[str, ...] = ()
    is_on: Callable[[], bool] = lambda: False
    label_when_on: str = ""  # in place of being lit


def speed_commands(preferences: Preferences) -> list[Command]:
    def command(speed: Speed, chord: str) -> Command:
        choose = partial(setattr, preferences, "speed", speed)
        return Command(
            _SPEED_LABELS[speed], choose, tips.SPEEDS[speed], (chord,), lambda: preferences.speed is speed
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
