"""The listings that the four companions share, and the English for their prompts."""

from pathlib import Path

_FOLDER = Path(__file__).parent


def listings(own: Path, *shared: str) -> tuple[Path, ...]:
    """A part's own listing, those of `shared` in the order of their lines, and the two that all use."""
    return (own, *(_FOLDER / f"{name}.bas" for name in (*shared, "printout", "questions")))
