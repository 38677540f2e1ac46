"""The texts of the help sheet."""

from typing import NamedTuple

from p6060.desk.telling.tips import worded
from p6060.messages.translation import N_


class Thing(NamedTuple):
    """Something to try, in English."""

    what: str
    why: str
    is_typed: bool = True  # `what` is lines for the machine, which work in the order given


_KEY_MAP = (
    (N_("Enter"), "END OF LINE"),
    (N_("Backspace, Delete"), N_("CHAR DELETE, either way")),
    ("Esc", N_("CLEAR; BREAK while computing")),
    ("Tab", "RECALL"),
    (N_("Left, Right, Home, End"), N_("Move along the line")),
    (N_("Up, Down"), N_("Fetch a line of the program")),
    (N_("F1 to F8"), N_("With Shift, F9 to F16")),
    (N_("{ctrl}+B, Pause"), "BREAK"),
    ("{ctrl}+G, {ctrl}+N, {ctrl}+E", "CONTINUE, STEP, CALC MODE"),
    ("{ctrl}+L", N_("Small letters (KB MODE)")),
    (N_("{ctrl}+Shift+letter"), N_("The key's word of BASIC")),
    (N_("Page Up, Page Down"), N_("Wind the paper")),
    ("{ctrl}+1, 2, 3", N_("Speed: original, fast, max")),
)
_HOST_KEY_MAP = (
    (N_("{ctrl}+V, Shift+Insert"), N_("Paste")),
    ("{ctrl}+T, {ctrl}+C, {ctrl}+S", N_("Tear the paper off, copy, save")),
    ("Ctrl+H, {ctrl}+Q", N_("This help; quit")),  # macOS keeps Cmd+H for itself
)


def things_to_try(original: bool, kiosk: bool) -> list[Thing]:
    if original:
        catalogue = N_("Prints the files on the two disks. Programs shows those on other disks too.")
    else:
        catalogue = N_("Prints the names of all the programs and files.")
    things = [
        Thing("RUN +HAT", N_("Draws a surface on the paper. +SPIRO and +WAVES draw too; +LANDER is a game.")),
        Thing(
            'NEW\n10 PRINT "CIAO"\n20 END\nRUN',
            N_("Your own program. LIST prints it; SAVE U,NAME stores it."),
        ),
        Thing("CATALOG S,:\nCATALOG U,:", catalogue),
        Thing(
            "RUN *SISMA",
            N_("Earthquake forces on a building, for study. The card explains its questions; BREAK leaves."),
        ),
        Thing(N_("Point at a key"), N_("The card says what it does."), is_typed=False),
    ]
    drop = N_("A listing (.bas) or a key script (.keys) is typed in. A disk image goes into a drive.")
    return things if kiosk else [*things, Thing(N_("Drop a file"), drop, is_typed=False)]


def key_map(control_key: str | None, kiosk: bool) -> list[tuple[str, str]]:
    """The host's keys that work here, and their effects, in the operator's language."""
    rows = _KEY_MAP if kiosk else _KEY_MAP + _HOST_KEY_MAP
    return [
        (named, worded(effect, control_key)) for keys, effect in rows if (named := worded(keys, control_key))
    ]
