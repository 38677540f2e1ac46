"""Why the window cannot do what was asked."""


class WindowError(Exception):
    """The text says why, in one line."""


class NoScreenError(WindowError):
    def __str__(self) -> str:
        return f"there is no screen for the window ({self.args[0]}); `p6060 run` works in a terminal"
