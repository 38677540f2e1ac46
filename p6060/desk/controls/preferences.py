"""The operator's choices that are none of the machine's business."""

from dataclasses import dataclass

from p6060.desk.running.pacing import Speed


@dataclass
class Preferences:
    speed: Speed = Speed.FAST
    muted: bool = False
    keyboard_wanted: bool = True
    language: str = "en"
