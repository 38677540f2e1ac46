"""English for the Italian prompts of the engineering programs."""

import functools
import re
from importlib import import_module

from sisma_basic.programs.catalogue import PACKAGES


@functools.lru_cache(maxsize=256)
def gloss(display_text: str) -> str | None:
    """What the display is asking or saying, in English, if it is a prompt of these programs."""
    shown = display_text.strip()
    readings = (shown, shown.rstrip("? "))
    for pattern, english in _glosses():
        if any(map(pattern.fullmatch, readings)):
            return english
    return None


@functools.cache
def _glosses() -> list[tuple[re.Pattern[str], str]]:
    """Those of every folder, read when the first is wanted. Of two for one prompt, the earlier counts."""
    folders = [*(package.folder.name for package in PACKAGES), "shared"]
    modules = (import_module(f"{__package__}.{folder}.glosses") for folder in folders)
    return [(re.compile(each), english) for module in modules for each, english in module.GLOSSES.items()]
