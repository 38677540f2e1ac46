"""The processor, the memory and the floppies, drawn as they are at this instant."""

import math
from collections.abc import Mapping, Set

from disks.floppy import SECTORS_PER_TRACK, TRACKS
from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import LEADING, Canvas
from p6060.desk.drawing.geometry import Point, Rect, around
from p6060.desk.drawing.painter import Hotspot, Tip
from p6060.desk.views.widgets import BODY, GAP, SMALL, WELL, Column
from p6060.devices.font import host_text, text_dots
from p6060.messages.translation import N_, _
from p6060.system.hardware_view import PAGE_WORDS, Action, DriveView, HardwareView

HOTTEST = 5

_EXECUTING, _POINTED_AT, _IDLE = (120, 222, 206), (84, 122, 150), (44, 58, 63)
_PAGES_ACROSS, _PAGE_HEIGHT = 32, 10
_DIGIT = 12  # the width of a register's
_FLOPPY_SIDE = 74
_ACTIONS = {
    Action.NONE: N_("at rest"),
    Action.SEEKING: N_("seeking"),
    Action.READING: N_("reading"),
    Action.WRITING: N_("writing"),
}


def _explained(column: Column, height: float, name: str, aside: str, explanation: str) -> Rect:
    """A well under a caption. The card explains it while the pointer rests there."""
    column.caption(name, aside)
    well = column.take(height)
    column.canvas.box(well, WELL, 6)
    column.painter.hotspots.append(Hotspot(name, well, tip=Tip(name, explanation)))
    return well


def paint_microinstructions(column: Column, inside: HardwareView) -> None:
    canvas, [next_one] = column.canvas, inside.upcoming()
    count = _("{count} so far").format(count=f"{inside.microinstructions:,}".replace(",", " "))
    explanation = _("The processor's smallest step. One line of BASIC takes thousands of them.")
    well = _explained(column, 74, _("Next microinstruction"), count, explanation).inflate(-24, -14)
    code = f"{next_one.address:04X} {next_one.word:04X}  "
    canvas.dots(text_dots(code), (well.left, well.top + 2), _DIGIT, palette.FAINT_ON_WALL)
    canvas.dots(
        text_dots(next_one.text), (well.left + len(code) * _DIGIT, well.top + 2), _DIGIT, palette.AMBER
    )
    for size in (BODY, SMALL, SMALL - 2):
        lines = canvas.wrap(next_one.meaning, size, well.width)
        if len(lines) * size * LEADING <= 44:
            break
    canvas.paragraph(lines, (well.left, well.top + 19), size, palette.ON_WALL)


def paint_registers(column: Column, inside: HardwareView, changed: Set[int]) -> None:
    canvas = column.canvas
    explanation = _("Sixteen numbers, in hexadecimal. Those that have just changed are lit.")
    flags = _("flags {bits}").format(bits=f"{inside.flags:08b}")
    well = _explained(column, 100, _("Registers"), flags, explanation).inflate(-20, -12)
    counter = next(level.counter for level in inside.levels if level.number == inside.level)
    for number, value in enumerate(inside.registers):
        cell = Rect(well.left + number % 4 * well.width / 4, well.top + number // 4 * 22, well.width / 4, 22)
        name_colour = _EXECUTING if number == counter else palette.FAINT_ON_WALL
        canvas.text(f"L{number}", (cell.left + 28, cell.centre_y), SMALL, name_colour, "right")
        colour = palette.AMBER if number in changed else palette.ON_WALL
        for place, digit in enumerate(f"{value:04X}"):  # a host keeps sixteen shapes, not 65,536
            corner = cell.left + 36 + place * _DIGIT, cell.centre_y - _DIGIT / 2
            canvas.dots(text_dots(digit), corner, _DIGIT, colour)


def paint_levels(column: Column, inside: HardwareView) -> None:
    explanation = _("Level 1 is the most urgent. Green runs, and amber waits its turn.")
    well = _explained(column, 54, _("Interrupt level"), str(inside.level), explanation).inflate(-16, -10)
    for place, level in enumerate(inside.levels):
        cell = Rect(well.left + place % 2 * well.width / 2, well.top + place // 2 * 22, well.width / 2, 22)
        runs = level.number == inside.level
        lit = runs or level.is_active or level.is_requested
        column.painter.lamp((cell.left + 10, cell.centre_y), palette.GREEN if runs else palette.AMBER, lit)
        colour = palette.ON_WALL if runs else palette.FAINT_ON_WALL
        text = f"{level.number}  {level.purpose}"
        column.canvas.text(text, (cell.left + 24, cell.centre_y), SMALL, colour, "left", cell.width - 26)


def paint_memory(column: Column, inside: HardwareView, heat: Mapping[int, int]) -> None:
    canvas = column.canvas
    regions = [
        (each.name, range(each.words[0] // PAGE_WORDS, each.words[-1] // PAGE_WORDS + 1))
        for each in inside.regions
    ]
    pitch = (column.width - 20) / _PAGES_ACROSS
    heights = [20 + math.ceil(len(pages) / _PAGES_ACROSS) * _PAGE_HEIGHT for _name, pages in regions]
    explanation = _("Each block is 512 bytes. It glows when something in it changes.")
    well = _explained(column, sum(heights) + 34, _("Memory"), "", explanation).inflate(-20, -16)
    colours: dict[int, palette.Colour] = {value // PAGE_WORDS: _POINTED_AT for value in inside.registers}
    colours |= {
        page: palette.shaded(palette.AMBER, 0.3 + 0.7 * glow / HOTTEST) for page, glow in heat.items()
    }
    colours[inside.upcoming()[0].address // PAGE_WORDS] = _EXECUTING
    top = well.top
    for (name, pages), height in zip(regions, heights, strict=True):
        canvas.text(name, (well.left, top + 6), SMALL, palette.FAINT_ON_WALL, "left")
        for place, page in enumerate(pages):
            row, across = divmod(place, _PAGES_ACROSS)
            square = Rect(
                well.left + across * pitch, top + 16 + row * _PAGE_HEIGHT, pitch - 2, _PAGE_HEIGHT - 2
            )
            canvas.box(square, colours.get(page, _IDLE))
        top += height
    left = well.left
    for name, colour in (
        (_("written"), palette.AMBER),
        (_("executing"), _EXECUTING),
        (_("in a register"), _POINTED_AT),
    ):
        canvas.box(around((left + 5, well.bottom - 8), 9, 9), colour)
        canvas.text(name, (left + 16, well.bottom - 8), SMALL, palette.ON_WALL, "left")
        left += canvas.width_of(name, SMALL) + 34


def paint_floppies(column: Column, inside: HardwareView) -> None:
    canvas = column.canvas
    explanation = _("Each has 77 tracks of 26 sectors. One carriage moves the heads of both.")
    well = _explained(column, _FLOPPY_SIDE + 38, _("Floppies"), "", explanation).inflate(-20, -16)
    drives = {_("System"): inside.system_drive, _("User"): inside.user_drive}
    for place, (name, drive) in enumerate(drives.items()):
        half = well._replace(width=well.width / 2 - GAP).move(place * (well.width / 2 + GAP), 0)
        action = _(_ACTIONS[drive.action]) if drive.has_disk else _("empty")
        colour = palette.FAINT_ON_WALL if drive.action is Action.NONE else palette.AMBER
        canvas.text(f"{name}: {action}", (half.left, half.top + 9), SMALL, colour, "left", half.width)
        if drive.has_disk:
            jacket = Rect(half.left, half.bottom - _FLOPPY_SIDE, _FLOPPY_SIDE, _FLOPPY_SIDE)
            _paint_floppy(canvas, jacket, drive)
            lines = (
                _("track {number}").format(number=drive.track),
                _("sector {number}").format(number=drive.sector),
                host_text(drive.file),
            )
            for row, line in enumerate(lines):
                at = jacket.right + 10, jacket.top + 16 + 21 * row
                canvas.text(line, at, SMALL, palette.ON_WALL, "left", half.right - at[0])


def _paint_floppy(canvas: Canvas, jacket: Rect, drive: DriveView) -> None:
    """The disk as if its jacket were clear, with the head's track and the sector on it."""
    outer, inner = jacket.width * 0.44, jacket.width * 0.2
    radius = outer - (outer - inner) * drive.track / (TRACKS - 1)

    def point(distance: float, sector: float) -> Point:
        angle = math.tau * sector / SECTORS_PER_TRACK
        return jacket.centre_x + distance * math.sin(angle), jacket.centre_y - distance * math.cos(angle)

    canvas.box(jacket, (46, 50, 54), 5)
    canvas.disc(jacket.centre, outer + 2, (104, 70, 44))
    canvas.disc(jacket.centre, inner - 6, WELL)
    lit = palette.FAINT_ON_WALL if drive.action is Action.NONE else palette.AMBER
    wedge = [
        point(distance, drive.sector - edge)
        for distance, edge in ((inner, 0), (outer, 0), (outer, 1), (inner, 1))
    ]
    canvas.polygon(wedge, palette.translucent(lit, 130))
    canvas.lines([[point(radius, sector) for sector in range(SECTORS_PER_TRACK + 1)]], lit)
    head = jacket.centre_x, jacket.centre_y + radius
    canvas.box(Rect(head[0] - 2, head[1], 4, jacket.bottom - head[1]), palette.STEEL[1])
    canvas.box(around(head, 10, 7), palette.RED if drive.action is Action.WRITING else palette.STEEL[0], 2)
