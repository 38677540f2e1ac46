"""What can go wrong with a floppy. Refusals of the machine's own are plain `BasicError`s."""

from basic.errors import BasicError, Error


class Damage(BasicError):
    """A sector cannot be read, or does not hold what it should. `detail` says which and why."""

    def __init__(self, detail: str) -> None:
        super().__init__(Error.DISK_DAMAGED, detail)


class ImageError(Exception):
    """An image file cannot be read, understood, locked or written. The message is meant for the user."""


def legible(text: str) -> str:
    """A name from an image, for a message: with nothing that a terminal would obey."""
    return "".join(each if each.isprintable() else "?" for each in text)
