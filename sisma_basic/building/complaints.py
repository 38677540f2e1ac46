"""The wording that messages about a building file have in common."""

import json
from collections.abc import Sequence

MOST_FAULTS = 20

DECIMAL_COMMA = "a decimal comma? Write a point, as in 3.5, and no thousands separator"


def abridged(text: str, width: int = 70) -> str:
    """Fit for one line of a message."""
    printable = "".join(character if character.isprintable() else " " for character in text[: width + 1])
    return printable if len(text) <= width else printable[: width - 3] + "..."


def shown(value: object) -> str:
    """Roughly as TOML spells it."""
    try:
        return abridged(json.dumps(value, default=str, ensure_ascii=False, skipkeys=True))
    except (ValueError, RecursionError):
        return "..."


def first_faults(faults: Sequence[str]) -> list[str]:
    excess = len(faults) - MOST_FAULTS
    return [*faults[:MOST_FAULTS], f"and {excess} more"] if excess > 0 else list(faults)


def item_name(key: str, place: int, count: int) -> str:
    """Of the item at this place, from 0, among a key's `count`."""
    return f"{key}, item {place + 1}" if count > 1 else key
