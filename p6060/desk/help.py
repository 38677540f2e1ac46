"""The texts of the help sheet, in English."""

from p6060.messages.translation import N_

THINGS_TO_TRY = (
    (
        "RUN *SISMA",
        N_("Earthquake forces on a building, for study. It asks in Italian; the card translates."),
    ),
    ("RUN +HAT", N_("Draws a surface on the paper. +SPIRO and +WAVES draw too; +LANDER is a game.")),
    ("CATALOG S,:", N_("Prints the names of all the programs.")),
    ('10 PRINT "CIAO"\n20 END\nRUN', N_("Your own program. LIST prints it; SAVE U,NAME stores it.")),
)
DROP_A_FILE = (
    N_("Drop a file"),
    N_("A listing (.bas) or a key script (.keys) is typed in. A disk image goes into a drive."),
)
POINT_AT_A_KEY = N_("Point at a key"), N_("The card says what it does.")

KEY_MAP = (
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
HOST_KEY_MAP = (
    (N_("{ctrl}+V, Shift+Insert"), N_("Paste")),
    ("{ctrl}+T, {ctrl}+C, {ctrl}+S", N_("Tear the paper off, copy, save")),
    ("Ctrl+H, {ctrl}+Q", N_("This help; quit")),  # macOS keeps Cmd+H for itself
)
