"""The limits of a line and of a file's name, for all who read or write either."""

import re

LAST_LINE = 9999
NUMBER_WIDTH = len(str(LAST_LINE))

LINE_LENGTH = 80
"""The characters of a line, whether it is typed, displayed or printed."""

NAME_LENGTH = 6
FILE_NAME = re.compile(rf"[*+]?[A-Z][A-Z0-9]{{0,{NAME_LENGTH - 1}}}")
"""With the sign of its library, which does not count towards its length."""
