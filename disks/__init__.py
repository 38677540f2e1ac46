"""P6060 floppies. It may import the package `basic`, and within it each row only those below.

check                              all the damage of a floppy
images                             an image file in use: opening, saving, and what to tell the user
first_state, locks                 the copy that is kept of a capture; one writer at a time
programs, containers               BASIC's stored form; the formats of image files
library                            labels, directories and files
floppy, hostfiles, cursor, errors  sectors in memory; safe writing on the host
"""
