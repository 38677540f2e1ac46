"""What never changes: the wall with its caption, and the machine's case."""

from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import Arrangement, Shape
from p6060.desk.drawing.canvas import Canvas
from p6060.desk.drawing.geometry import Rect
from p6060.desk.panels.view_frame import paint_ground
from p6060.messages.translation import _

_CAPTION_HEIGHT = 170  # with its margins


def paint_backdrop(canvas: Canvas, places: Arrangement) -> None:
    canvas.box(places.whole, palette.WALL)
    _caption(canvas, places.paper, small=places.shape is Shape.PHONE)
    if places.view:
        paint_ground(canvas, places.view)
    body = places.console.union(places.front_edge)
    for block in filter(None, (body.union(places.printer), places.drives)):
        canvas.glow(block.move(0, 4), palette.SHADOW, 22)
    _block(canvas, places.printer.inflate(2, 0).move(1, 0), palette.CASE_REAR)
    if places.drives:
        _block(canvas, places.drives, palette.CASE_REAR)
    _block(canvas, body, palette.CASE)
    _block(canvas, places.front_edge, palette.CASE_EDGE)
    canvas.box(places.console.move(0, 5), ((0, 0, 0, 255), (0, 0, 0, 0)))
    _block(canvas, places.console, palette.CONSOLE)


def _block(canvas: Canvas, area: Rect, fill: palette.Gradient) -> None:
    """Sheet metal with sharp edges, lit from above."""
    canvas.box(area.inset(bottom=-1), fill)
    canvas.box(area._replace(height=1), palette.GLINT)
    canvas.box(area._replace(width=1), palette.translucent(palette.GLINT, 26))
    canvas.box(Rect(area.right - 1, area.top, 1, area.height), (0, 0, 0, 70))


def _caption(canvas: Canvas, wall: Rect, small: bool) -> None:
    """As in a museum, if there is room. The paper rises in front of it."""
    if wall.height < _CAPTION_HEIGHT:
        return
    inset = max(44, 12 + 40 / canvas.scale)  # the paper is up to a pixel a character narrower than its room
    left, top = wall.left + inset, wall.top + max(44, (wall.height - _CAPTION_HEIGHT) / 2)
    canvas.text("Olivetti P6060", (left - 2, top), 40 if small else 46, palette.ON_WALL, "left")
    canvas.text("Personal minicomputer  ·  Ivrea, 1975", (left, top + 44), 17, palette.OCHRE_KEY[1], "left")
    text = _(
        "A desktop computer with everything in one case: BASIC, a plasma display, a thermal printer that "
        "also draws, and two 8-inch floppy disks."
    )
    lines = canvas.wrap(text, 14, min(520, wall.width - 2 * inset))
    canvas.paragraph(lines, (left, top + 66), 14, palette.FAINT_ON_WALL)
