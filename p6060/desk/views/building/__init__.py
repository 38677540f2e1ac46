"""SISMA's building, live.

`stored` reads the program's data file, `following` adds its variables and its question, and `questions`
says what each one means. `figure` draws the frame, and `view` lays it out. None of them knows the order of
the dialogue.
"""
