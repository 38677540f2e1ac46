"""What a link asks for, in its fragment: `#run=HAT`, `#demo`, `#listing=10%20PRINT...`, joined by `&`.

Links are stored in other people's pages, so a name here keeps its meaning; a new form gets a new name.
"""

from dataclasses import dataclass
from typing import cast, get_args
from urllib.parse import quote, unquote

from p6060.desk.running.pacing import Speed
from p6060.desk.view import ViewName
from p6060.messages.translation import LANGUAGES, _
from p6060.shipped.disks import demonstrations
from sisma_basic.programs.catalogue import ENTRY_POINTS

LONGEST_LISTING = 8000  # characters

_CHOICES = {
    "language": LANGUAGES,
    "speed": tuple(speed.value for speed in Speed),
    "view": get_args(ViewName),
}


class LinkError(ValueError):
    """The message is for the visitor."""


@dataclass(frozen=True)
class Link:
    run: str | None = None
    listing: str | None = None
    demo: bool = False
    language: str | None = None
    speed: str | None = None
    view: ViewName | None = None
    not_understood: tuple[str, ...] = ()

    @property
    def acts(self) -> bool:
        """Whether it works the machine, which must then have throw-away disks."""
        return self.demo or self.run is not None or self.listing is not None


def read_link(fragment: str) -> Link:
    """A plus sign is itself, as BASIC needs it to be."""
    given = {
        name: unquote(value)
        for name, _, value in (part.partition("=") for part in fragment.split("&"))
        if name
    }
    chosen = {name: given.pop(name) for name, choices in _CHOICES.items() if given.get(name) in choices}
    if action := next((name for name in ("listing", "run", "demo") if name in given), None):
        chosen[action] = given.pop(action)
    return Link(
        run=chosen.get("run"),
        listing=chosen.get("listing"),
        demo="demo" in chosen,
        language=chosen.get("language"),
        speed=chosen.get("speed"),
        view=cast(ViewName | None, chosen.get("view")),
        not_understood=tuple(given),
    )


def shipped_name(name: str) -> str:
    """The program's name with its library's sign, which the link may leave out."""
    names = {each[1:]: each for each in (*demonstrations(), *ENTRY_POINTS)}
    if found := names.get(name.upper().lstrip("*+")):
        return found
    message = _("The link asks for the program {name}, but the shipped ones are {names}.")
    raise LinkError(message.format(name=name[:20], names=", ".join(names)))


def require_short(listing: str) -> None:
    if len(listing) > LONGEST_LISTING:
        message = _("A link can carry a listing of {limit} characters, and this one has {length}.")
        raise LinkError(message.format(limit=LONGEST_LISTING, length=len(listing)))


def fragment_of(listing: str) -> str:
    """It ends in a line end, so that a mail program does not take its last sign for punctuation."""
    require_short(listing)
    return "listing=" + quote(listing, safe="*+,/:=$")
