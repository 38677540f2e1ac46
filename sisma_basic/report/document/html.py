"""The report as one HTML file, with inline SVG. It asks nothing of the network."""

from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from sisma_basic.report.document import blocks
from sisma_basic.report.document.blocks import Document, Point

_TEMPLATE = Path(__file__).with_name("report.html.jinja")


def as_html(document: Document) -> str:
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {"kind": lambda block: type(block).__name__, "path": _path}
    return environment.from_string(_TEMPLATE.read_text("utf-8")).render(document=document, blocks=blocks)


def _path(lines: Sequence[Sequence[Point]]) -> str:
    return "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in line) for line in lines)
