"""The black console: the display, the lamps, the decimals wheel and the seven keys."""

from collections.abc import Callable
from functools import partial

from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import Shape
from p6060.desk.drawing.geometry import Rect, around
from p6060.desk.drawing.keycaps import CONSOLE_KEYS
from p6060.desk.drawing.painter import Hotspot, Painter
from p6060.desk.running.presses import Presses
from p6060.desk.telling import tips
from p6060.devices.console import STANDARD_FORMAT, WHEEL_POSITIONS, Console, Lamp
from p6060.devices.display import BLINK, COLUMNS, Display
from p6060.devices.font import GLYPH_HEIGHT
from p6060.devices.keyboard import Key

BLINK_SECONDS = 0.25
CURSOR_BLINKS_FOR = 6  # seconds after a key; then it is steady, and an idle desk has nothing to draw

_STATUS_LAMPS = (
    (Lamp.RUNNING, "RUNNING", palette.GREEN),
    (Lamp.LINE_OVERFLOW, "LINE\nOVERFLOW", palette.RED),
    (Lamp.DEGREES, "DEG\nGRAD", palette.AMBER),
)
_WHEEL_MARKS = [*map(str, range(STANDARD_FORMAT)), "ST", "FL"]
_WITHOUT_BLINKING = bytes(0 if column & BLINK else column for column in range(256))
_MARGIN = 10
_LEGEND_SIZE = 10.5


def _blinked_off(now: float) -> bool:
    return now % (2 * BLINK_SECONDS) >= BLINK_SECONDS


class DisplayPanel:
    def __init__(self, display: Display, presses: Presses) -> None:
        self._display = display
        self._presses = presses

    def look(self) -> bytes:
        blinking = self._presses.quiet_for < CURSOR_BLINKS_FOR and _blinked_off(self._presses.now)
        return self._display.dots.translate(_WITHOUT_BLINKING) if blinking else self._display.dots

    def paint(self, painter: Painter, area: Rect) -> None:
        """The dots stand on a pitch of whole pixels, so that all are alike."""
        canvas, glass = painter.canvas, area.inset(_MARGIN, 9, _MARGIN, 2)
        left, top, width, height = canvas.pixels(glass)
        pitch = max(1, min(width // (COLUMNS + 4), height // (GLYPH_HEIGHT + 2)))
        left += width // 2 - COLUMNS * pitch // 2
        top += height // 2 - GLYPH_HEIGHT * pitch // 2
        canvas.box(glass.inflate(2, 2), ((0, 0, 0), (70, 66, 62)), 5)
        canvas.box(glass, palette.GLASS, 4)
        canvas.plasma(self.look(), (left / canvas.scale, top / canvas.scale), pitch / canvas.scale)
        canvas.box(glass._replace(height=glass.height / 2), ((255, 255, 255, 12), (255, 255, 255, 0)), 4)


class ConsolePanel:
    def __init__(
        self,
        console: Console,
        presses: Presses,
        press: Callable[[Key], None],
        next_key: Callable[[], object],
        shape: Shape,
    ) -> None:
        self._console = console
        self._presses = presses
        self._press = press
        self._next_key = next_key
        self._shape = shape

    def look(self) -> object:
        keys = self._presses.lit.intersection(CONSOLE_KEYS), {self._next_key()}.intersection(CONSOLE_KEYS)
        return self._lamps(), self._console.wheel, keys

    def paint(self, painter: Painter, area: Rect) -> None:
        inner = area.inflate(-2 * _MARGIN, 0)
        two_rows = self._shape is Shape.PHONE
        middle = inner.top + 20 if two_rows else inner.centre_y
        gap = 30 if self._shape is Shape.WIDE else 10
        left = self._status_lamps(painter, inner.left + 2, middle, gap)
        left = self._wheel(painter, left, middle) + gap
        if two_rows:
            inner, middle, left = area, area.bottom - 21, area.left
        pitch = min(100, (inner.right - left + 6) / len(CONSOLE_KEYS))
        for place, key in enumerate(reversed(CONSOLE_KEYS), 1):
            self._key(painter, key, Rect(inner.right + 6 - place * pitch, middle - 14, pitch - 6, 27))

    def _lamps(self) -> frozenset[Lamp]:
        lamps = frozenset(self._console.lamps)
        return lamps if Lamp.RUNNING in lamps or _blinked_off(self._presses.now) else lamps | {Lamp.RUNNING}

    def _status_lamps(self, painter: Painter, left: float, middle: float, gap: float) -> float:
        for lamp, name, colour in _STATUS_LAMPS:
            width = max(painter.canvas.width_of(line, _LEGEND_SIZE) for line in name.split("\n")) + 3
            painter.lamp((left + 6, middle), colour, lamp in self._lamps())
            painter.legend(name, Rect(left + 16, middle - 14, width, 28), _LEGEND_SIZE, palette.ON_CONSOLE)
            tip = tips.LAMPS[lamp]
            area = Rect(left, middle - 14, width + 16, 28)
            painter.hotspots.append(Hotspot(tip.title, area, tip=tip))
            left = area.right + gap
        return left

    def _wheel(self, painter: Painter, left: float, middle: float) -> float:
        canvas = painter.canvas
        canvas.text("DECIMALS", (left, middle), _LEGEND_SIZE, palette.ON_CONSOLE, "left")
        drum = Rect(left + canvas.width_of("DECIMALS", _LEGEND_SIZE) + 8, middle - 11, 72, 22)
        canvas.box(drum.inflate(4, 4), ((0, 0, 0), (70, 66, 62)), 4)
        canvas.box(drum, palette.CARD, 2)
        for side in (-1, 0, 1):
            mark = _WHEEL_MARKS[(self._console.wheel + side) % len(WHEEL_POSITIONS)]
            size, colour = (10, palette.FAINT_ON_CARD) if side else (13, palette.ON_CARD)
            canvas.text(mark, (drum.centre_x + side * 23, middle), size, colour)
        for side in (-1, 1):
            canvas.box(around((drum.centre_x + side * 13, middle), 1, drum.height), (0, 0, 0, 70))
            for width in range(2, 20, 3):  # the drum turns away from the light
                centre = drum.centre_x + side * (drum.width - width) / 2, middle
                canvas.box(around(centre, width, drum.height), (0, 0, 0, 24))
            half = around((drum.centre_x + side * drum.width / 4, middle), drum.width / 2, drum.height + 6)
            turn = self._turn_wheel
            painter.hotspots.append(Hotspot("DECIMALS", half, partial(turn, side), tips.WHEEL, scroll=turn))
        return drum.right + 2

    def _turn_wheel(self, notches: int) -> None:
        self._console.wheel = (self._console.wheel + notches) % len(WHEEL_POSITIONS)

    def _key(self, painter: Painter, key: Key, area: Rect) -> None:
        lit = Lamp[key.name] in self._lamps()
        pressed = key in self._presses.lit
        fill = (
            palette.LIT_KEY if lit or pressed else palette.RED_KEY if key is Key.BREAK else palette.BLACK_KEY
        )
        painter.canvas.box(area.inflate(3, 3).move(0, 0.5), (0, 0, 0), 4)
        if lit:
            painter.canvas.glow(area, palette.translucent(palette.AMBER, 150), 8, 3)
        if is_next := key is self._next_key():
            fill = palette.NEXT_KEY
            painter.canvas.glow(area, palette.GREEN, 12, 3)
        face = area.move(0, 1 if pressed else 0)
        painter.canvas.box(face, fill, 3)
        painter.canvas.box(Rect(face.left + 2, face.top, face.width - 4, 1), palette.GLINT)
        if painter.hovered(area):
            painter.canvas.box(face, (255, 255, 255, 26), 3)
        colour = palette.ON_CARD if lit or pressed or is_next else palette.ON_CASE
        tip = tips.KEYS[key]
        painter.legend(tip.title, face, 10.5 if self._shape is Shape.PHONE else 11.5, colour)
        painter.hotspots.append(Hotspot(tip.title, area, partial(self._press, key), tip))
