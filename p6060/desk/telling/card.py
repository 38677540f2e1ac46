"""What the card beside the paper can say."""

from collections.abc import Callable
from dataclasses import dataclass, field

from p6060.guide.advice import Mood


@dataclass(frozen=True)
class Button:
    label: str
    act: Callable[[], object] = field(compare=False)
    leading: bool = False  # the one to press when in doubt


@dataclass(frozen=True)
class Card:
    title: str
    text: str
    aside: str = ""  # in smaller letters
    mood: Mood = Mood.HINT
    buttons: tuple[Button, ...] = ()
    to_type: str = ""  # shown as on the display
    progress: str = ""  # such as 2/9
