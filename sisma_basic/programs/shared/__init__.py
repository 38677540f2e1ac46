"""The listings that the four companions share, and the English for their prompts."""

from pathlib import Path

_FOLDER = Path(__file__).parent


def listings(folder: Path, *own: str, shared: tuple[str, ...] = ()) -> tuple[Path, ...]:
    """A part's listings, in order: its folder's, the shared ones, and the two that all use."""
    stems = [folder / name for name in own] + [_FOLDER / name for name in (*shared, "printout", "questions")]
    return tuple(stem.with_suffix(".bas") for stem in stems)
