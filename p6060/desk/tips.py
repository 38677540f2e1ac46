"""The window's own manual: what each control is for, and the help sheet."""

import sys

from p6060.desk.controls.keycaps import Modifier
from p6060.desk.guide import Advice
from p6060.desk.running.pacing import Speed
from p6060.devices.console import Lamp
from p6060.devices.keyboard import Key

CTRL = "Cmd" if sys.platform == "darwin" else "Ctrl"

KEYS: dict[object, Advice] = {
    Key.CALCULATOR: Advice("CALC MODE", "Turns the machine into a desk calculator, and back."),
    Key.PRINT_ALL: Advice("PRINT ALL", "Copies to the paper all that is typed and displayed."),
    Key.NO_PRINT: Advice("NO PRINT", "Keeps the printer from printing anything."),
    Key.TRACE: Advice("TRACE", "Prints the number of each line as the program reaches it."),
    Key.STEP: Advice("STEP", "Stops a program at its next line; after that, each press runs one line."),
    Key.CONTINUE: Advice("CONTINUE", "Lets a stopped program go on."),
    Key.BREAK: Advice("BREAK", "Abandons the program.", f"{CTRL}+B or Pause; while it computes, Esc too."),
    Key.END_OF_LINE: Advice("END OF LINE", "Enters the line that has been typed.", "Enter"),
    Key.CLEAR: Advice("CLEAR", "Drops the line, and unlocks the keyboard after an error.", "Esc"),
    Key.RECALL: Advice("RECALL", "Shows the last message again, or a line that was refused.", "Tab"),
    Key.UP: Advice("Previous line", "Fetches the program's previous line, to be edited."),
    Key.DOWN: Advice("Next line", "Fetches the program's next line, to be edited."),
    Key.RESULT: Advice("RESULT", "In a calculation, stands for the last result.", f"{CTRL}+R"),
    Key.SUM: Advice("SUM", "Enters a calculation and adds it to RESULT.", f"{CTRL}+Enter"),
    Modifier.SHIFT: Advice("SHIFT", "The next key clicked types its upper legend, such as a word of BASIC."),
    Modifier.CONTROL: Advice("CONTROL", "The next letter clicked types a control character."),
    Modifier.TYPEWRITER: Advice("KB MODE", "While it is lit, small letters stay small.", f"{CTRL}+L"),
}
LAMPS = {
    Lamp.RUNNING: Advice("RUNNING", "Steady while the machine waits for you; it blinks while it works."),
    Lamp.LINE_OVERFLOW: Advice("LINE OVERFLOW", "The line is full: it holds 80 characters."),
    Lamp.DEGREES: Advice("DEG, GRAD", "Calculations take angles in degrees or grads: SDEG, SGRAD, SRAD."),
}
SPEEDS = {
    Speed.ORIGINAL: Advice("Original speed", "BASIC and the printer take as long as in 1975.", f"{CTRL}+1"),
    Speed.FAST: Advice("Fast", "Computes at full speed, but keeps a program's pauses.", f"{CTRL}+2"),
    Speed.MAX: Advice("Maximum speed", "Waits for nothing, not even DELAY.", f"{CTRL}+3"),
}
WHEEL = Advice(
    "The decimals wheel",
    "Sets the decimals of a calculation: 0 to 13, ST for the standard format, FL for floating point.",
    "Click either side, or scroll.",
)
TEAR_OFF = Advice(
    "Tear off", "Starts on clean paper.", f"{CTRL}+T. Until more is printed, it can be put back."
)
COPY = Advice("Copy", "Copies the paper as text.", f"{CTRL}+C")
SAVE = Advice("Save the paper", "Writes it to a new file in your documents folder.")
SOUND = Advice("Sound", "Switches the buzzer on and off.", f"{CTRL}+U")
KEYBOARD = Advice("Keyboard", "Folds the keyboard away, to show more of the paper.", f"{CTRL}+K")
FULL_SCREEN = Advice("Full screen", "Fills the screen, or goes back to a window.", f"{CTRL}+F or Alt+Enter")
EJECT = Advice("Eject, insert", "Takes the disk out, or puts it back.")
CHANGE = Advice("Change the disk", "Choose another disk image, or drop one on the window.")
PROTECT = Advice("Protect", "While it is lit, nothing can be written on this disk.")

DEMONSTRATION = "A demonstration is typing. Press any key to take over."
YOUR_TURN = "The keyboard is yours."
TYPING = "Typing for you. BREAK stops it."
TYPING_HALTED = "The typing goes on after CLEAR (Esc), or RECALL (Tab) and Enter. BREAK drops the rest."

THINGS_TO_TRY = (
    ("RUN *SISMA", "Earthquake forces on a building, for study. It asks in Italian; the card translates."),
    ("RUN +HAT", "Draws a surface on the paper. +SPIRO and +WAVES draw too; +LANDER is a game."),
    ("CATALOG S,:", "Prints the names of all the programs."),
    ('10 PRINT "CIAO"\n20 END\nRUN', "Your own program. LIST prints it; SAVE U,NAME stores it."),
    ("Drop a file", "A listing (.bas) or a key script (.keys) is typed in. A disk image goes into a drive."),
    ("Point at a key", "The card says what it does."),
)  # fmt: skip
KEY_MAP = (
    ("Enter", "END OF LINE"),
    ("Backspace, Delete", "CHAR DELETE, either way"),
    ("Esc", "CLEAR; BREAK while computing"),
    ("Tab", "RECALL"),
    ("Left, Right, Home, End", "Move along the line"),
    ("Up, Down", "Fetch a line of the program"),
    ("F1 to F8", "With Shift, F9 to F16"),
    (f"{CTRL}+B, Pause", "BREAK"),
    (f"{CTRL}+G, {CTRL}+N, {CTRL}+E", "CONTINUE, STEP, CALC MODE"),
    (f"{CTRL}+L", "Small letters (KB MODE)"),
    (f"{CTRL}+Shift+letter", "The key's word of BASIC"),
    (f"{CTRL}+V, Shift+Insert", "Paste"),
    ("Page Up, Page Down", "Wind the paper"),
    (f"{CTRL}+T, {CTRL}+C, {CTRL}+S", "Tear it off, copy it, save it"),
    (f"{CTRL}+1, 2, 3", "Speed: original, fast, max"),
    (f"Ctrl+H, {CTRL}+Q", "This help; quit"),  # macOS keeps Cmd+H for itself
)
