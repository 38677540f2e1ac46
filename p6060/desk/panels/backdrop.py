"""What never changes: the wall with its caption, and the machine's case."""

from pygame import FRect

from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import Layout
from p6060.window.canvas import Canvas

_CAPTION = (
    "A desktop computer with everything in one case: BASIC, a plasma display,",
    "a thermal printer that also draws, and two 8-inch floppy disks.",
)


def paint_backdrop(canvas: Canvas, layout: Layout) -> None:
    canvas.box(layout.whole, palette.WALL)
    _caption(canvas, layout.paper)
    body = layout.console.union(layout.front_edge)
    for block in (body.union(layout.printer), layout.drives):
        canvas.glow(block.move(0, 4), palette.SHADOW, 22)
    _block(canvas, layout.printer.inflate(2, 0).move(1, 0), palette.CASE_REAR)
    _block(canvas, layout.drives, palette.CASE_REAR)
    _block(canvas, body, palette.CASE)
    _block(canvas, layout.front_edge, palette.CASE_EDGE)
    canvas.box(layout.console.move(0, 5), ((0, 0, 0, 255), (0, 0, 0, 0)))
    _block(canvas, layout.console, palette.CONSOLE)


def _block(canvas: Canvas, area: FRect, fill: palette.Gradient) -> None:
    """Sheet metal with sharp edges, lit from above."""
    canvas.box(FRect(area.topleft, (area.width, area.height + 1)), fill)
    canvas.box(FRect(area.topleft, (area.width, 1)), palette.GLINT)
    canvas.box(FRect(area.topleft, (1, area.height)), palette.translucent(palette.GLINT, 26))
    canvas.box(FRect(area.right - 1, area.top, 1, area.height), (0, 0, 0, 70))


def _caption(canvas: Canvas, wall: FRect) -> None:
    """As in a museum. The paper rises in front of it."""
    left, top = wall.left + 44, wall.top + max(44, (wall.height - 170) / 2)
    canvas.text("Olivetti P6060", (left - 2, top), 46, palette.ON_WALL, "left")
    canvas.text("Personal minicomputer  ·  Ivrea, 1975", (left, top + 44), 17, palette.OCHRE_KEY[1], "left")
    canvas.lines(_CAPTION, (left, top + 66), 14, palette.FAINT_ON_WALL)
