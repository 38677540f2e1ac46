"""What each control is for. The texts are English until `worded` gives them to the card."""

from p6060.desk.drawing.keycaps import Modifier
from p6060.desk.drawing.painter import Tip
from p6060.desk.view import ViewName
from p6060.devices.console import Lamp
from p6060.devices.keyboard import Key
from p6060.messages.translation import N_, _

CTRL = "{ctrl}"
"""Stands for the host's name of that key."""

KEYS: dict[object, Tip] = {
    Key.CALCULATOR: Tip("CALC MODE", N_("Turns the machine into a desk calculator, and back.")),
    Key.PRINT_ALL: Tip("PRINT ALL", N_("Copies to the paper all that is typed and displayed.")),
    Key.NO_PRINT: Tip("NO PRINT", N_("Keeps the printer from printing anything.")),
    Key.TRACE: Tip("TRACE", N_("Prints the number of each line as the program reaches it.")),
    Key.STEP: Tip("STEP", N_("Stops a program at its next line; after that, each press runs one line.")),
    Key.CONTINUE: Tip("CONTINUE", N_("Lets a stopped program go on.")),
    Key.BREAK: Tip(
        "BREAK", N_("Abandons the program."), N_("{ctrl}+B or Pause; while it computes, Esc too.")
    ),
    Key.END_OF_LINE: Tip("END OF LINE", N_("Enters the line that has been typed."), N_("Enter")),
    Key.CLEAR: Tip("CLEAR", N_("Drops the line, and unlocks the keyboard after an error."), "Esc"),
    Key.RECALL: Tip("RECALL", N_("Shows the last message again, or a line that was refused."), "Tab"),
    Key.UP: Tip(N_("Previous line"), N_("Fetches the program's previous line, to be edited.")),
    Key.DOWN: Tip(N_("Next line"), N_("Fetches the program's next line, to be edited.")),
    Key.RESULT: Tip("RESULT", N_("In a calculation, stands for the last result."), "{ctrl}+R"),
    Key.SUM: Tip("SUM", N_("Enters a calculation and adds it to RESULT."), N_("{ctrl}+Enter")),
    Modifier.SHIFT: Tip("SHIFT", N_("The next key clicked types its upper legend, such as a word of BASIC.")),
    Modifier.CONTROL: Tip("CONTROL", N_("The next letter clicked types a control character.")),
    Modifier.TYPEWRITER: Tip("KB MODE", N_("While it is lit, small letters stay small."), "{ctrl}+L"),
}
LAMPS = {
    Lamp.RUNNING: Tip("RUNNING", N_("Steady while the machine waits for you; it blinks while it works.")),
    Lamp.LINE_OVERFLOW: Tip("LINE OVERFLOW", N_("The line is full: it holds 80 characters.")),
    Lamp.DEGREES: Tip("DEG, GRAD", N_("Calculations take angles in degrees or grads: SDEG, SGRAD, SRAD.")),
}
SPEEDS = {
    "original": Tip(N_("Original speed"), N_("BASIC and the printer take as long as in 1975."), "{ctrl}+1"),
    "fast": Tip(N_("Fast"), N_("Computes at full speed, but keeps a program's pauses."), "{ctrl}+2"),
    "max": Tip(N_("Maximum speed"), N_("Waits for nothing, not even DELAY."), "{ctrl}+3"),
}
TOUR = Tip(N_("Tour"), N_("Three minutes, from a first sum to a building in an earthquake."))
VIEWS: dict[ViewName, Tip] = {
    "programs": Tip(N_("Programs"), N_("Pictures, games and engineering: one click starts them.")),
    "building": Tip(
        N_("Building"), N_("Draws the building that SISMA asks for, and then its earthquake forces.")
    ),
    "inside": Tip(N_("Inside"), N_("Shows the machine at work, and slows it down for you to follow.")),
}
MENU = Tip(N_("Menu"), N_("The paper, the speed, the sound and the keyboard."))
START_AGAIN = Tip(
    N_("Start again"), N_("Gives you a fresh machine. Nothing that was done on this one is kept.")
)
WHEEL = Tip(
    N_("The decimals wheel"),
    N_("Sets the decimals of a calculation: 0 to 13, ST for the standard format, FL for floating point."),
    N_("Click either side, or scroll."),
)
TEAR_OFF = Tip(
    N_("Tear off"), N_("Starts on clean paper. Until more is printed, it can be put back."), "{ctrl}+T"
)
COPY = Tip(N_("Copy"), N_("Copies the paper as text."), "{ctrl}+C")
SAVE = Tip(N_("Save the paper"), N_("Writes it to a new file."))
SOUND = Tip(N_("Sound"), N_("Switches the buzzer on and off."), "{ctrl}+U")
KEYBOARD = Tip(N_("Keyboard"), N_("Folds the keyboard away, to show more of the paper."), "{ctrl}+K")
FULL_SCREEN = Tip(N_("Full screen"), N_("Fills the screen, or goes back to a window."), "{ctrl}+F")
EJECT = Tip(N_("Eject, insert"), N_("Takes the disk out, or puts it back."))
CHANGE = Tip(N_("Change the disk"), N_("Choose another disk image, or drop one on the window."))
PROTECT = Tip(N_("Protect"), N_("While it is lit, nothing can be written on this disk."))


def worded(text: str, control_key: str | None) -> str:
    """In the operator's language. A text about a shortcut that the host lacks is left out."""
    if not text or (CTRL in text and control_key is None):
        return ""
    return _(text).replace(CTRL, control_key or "")
