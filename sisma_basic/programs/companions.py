"""The four programs that stand beside SISMA: how they are put together, and their prompts in English."""

from pathlib import Path

from sisma_basic.programs.glosses import GLOSSES

__all__ = ["GLOSSES", "PROGRAMS"]

_FOLDER = Path(__file__).parent


def _listings(name: str, *shared: str) -> tuple[Path, ...]:
    """A program's own listing, then the shared ones in the order of their line numbers."""
    parts = (*shared, "printout", "questions")
    return (
        _FOLDER / name.removesuffix("M").lower() / f"{name}.bas",
        *(_FOLDER / "shared" / f"{part}.bas" for part in parts),
    )


PROGRAMS: dict[str, tuple[Path, ...]] = {
    "*SISM84": _listings("SISM84", "structure", "modes"),
    "*NTC08": _listings("NTC08", "spectrum", "graph"),
    "*NTC08M": _listings("NTC08M", "spectrum", "structure", "modes"),
    "*POR": _listings("POR", "graph"),
    "*CARICH": _listings("CARICH"),
}
