"""Numbers as plain lists, and rows as aligned text."""

from collections.abc import Sequence
from typing import Any

import numpy as np

_DIGITS = 10  # of the stored 13; the last three are rounding errors


def plain(value: Any) -> Any:
    """Ready for JSON."""
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, np.ndarray | tuple):
        return [plain(each) for each in value]
    return float(f"{value:.{_DIGITS}g}") if isinstance(value, float) else value


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.rjust, row, widths)).rstrip() for row in rows]
