"""The operator's choices that are none of the machine's business."""

from dataclasses import dataclass, replace

from p6060.desk.options import DeskOptions
from p6060.desk.running.pacing import Speed
from p6060.desk.view import ViewName


@dataclass
class Preferences:
    speed: Speed = Speed.FAST
    muted: bool = False
    keyboard_wanted: bool = True
    language: str = "en"
    view: ViewName | None = None
    # For a host that has a window to restore.
    window_size: tuple[int, int] | None = None
    fullscreen: bool = False


def preferences_from(options: DeskOptions, kept: Preferences | None, first_start: bool) -> Preferences:
    """An option that is given goes before what was kept."""
    usual = kept or Preferences(language=options.usual_language, view="programs" if first_start else None)
    return replace(
        usual,
        speed=Speed(options.speed or usual.speed),
        muted=options.mute or usual.muted,
        language=options.language or usual.language,
        view=options.view or usual.view,
    )
