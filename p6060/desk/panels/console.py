"""The black console: the display, the lamps, the decimals wheel and the seven keys."""

from functools import partial

from pygame import FRect

from p6060.desk import tips
from p6060.desk.controls.keycaps import CONSOLE_KEYS
from p6060.desk.drawing import palette
from p6060.desk.drawing.painter import Hotspot, Panel
from p6060.devices.console import STANDARD_FORMAT, WHEEL_POSITIONS, Lamp
from p6060.devices.display import BLINK
from p6060.devices.keyboard import Key
from p6060.window.canvas import around
from p6060.window.plasma import paint_display

BLINK_SECONDS = 0.25

_STATUS_LAMPS = (
    (Lamp.RUNNING, "RUNNING", palette.GREEN),
    (Lamp.LINE_OVERFLOW, "LINE\nOVERFLOW", palette.RED),
    (Lamp.DEGREES, "DEG\nGRAD", palette.AMBER),
)
_WHEEL_MARKS = [*map(str, range(STANDARD_FORMAT)), "ST", "FL"]
_WITHOUT_BLINKING = bytes(0 if column & BLINK else column for column in range(256))
_MARGIN = 10
_CURSOR_BLINKS_FOR = 6  # seconds after a key; then it is steady, and an idle window has nothing to draw
_LEGEND_SIZE = 10.5


def _blinked_off(now: float) -> bool:
    return now % (2 * BLINK_SECONDS) >= BLINK_SECONDS


class DisplayPanel(Panel):
    def look(self) -> bytes:
        desk = self.desk
        dots = desk.devices.display.dots
        if desk.now - desk.last_key_at < _CURSOR_BLINKS_FOR and _blinked_off(desk.now):
            return dots.translate(_WITHOUT_BLINKING)
        return dots

    def paint(self) -> None:
        glass = FRect(self.area.left + _MARGIN, self.area.top + 9, self.area.width - 2 * _MARGIN, 53)
        paint_display(self.canvas, glass, self.look())


class ConsolePanel(Panel):
    def look(self) -> object:
        return self._lamps(), self.desk.devices.console.wheel, self.desk.lit_keys.intersection(CONSOLE_KEYS)

    def paint(self) -> None:
        inner = self.area.inflate(-2 * _MARGIN, 0)
        middle = inner.centery
        gap = 10 if self.layout.narrow else 30
        left = self._status_lamps(inner.left + 2, middle, gap)
        left = self._wheel(left, middle) + gap
        pitch = min(100, (inner.right - left + 6) / len(CONSOLE_KEYS))
        for place, key in enumerate(reversed(CONSOLE_KEYS), 1):
            self._key(key, FRect(inner.right + 6 - place * pitch, middle - 14, pitch - 6, 27))

    def _lamps(self) -> frozenset[Lamp]:
        lamps = frozenset(self.desk.devices.console.lamps)
        return lamps if Lamp.RUNNING in lamps or _blinked_off(self.desk.now) else lamps | {Lamp.RUNNING}

    def _status_lamps(self, left: float, middle: float, gap: float) -> float:
        for lamp, name, colour in _STATUS_LAMPS:
            width = max(self.canvas.width_of(line, _LEGEND_SIZE) for line in name.split("\n")) + 3
            self.lamp((left + 6, middle), colour, lamp in self._lamps())
            self.legend(name, FRect(left + 16, middle - 14, width, 28), _LEGEND_SIZE, palette.ON_CONSOLE)
            tip = tips.LAMPS[lamp]
            area = FRect(left, middle - 14, width + 16, 28)
            self.hotspots.append(Hotspot(tip.title, area, partial(self.controls.explain, tip), tip))
            left = area.right + gap
        return left

    def _wheel(self, left: float, middle: float) -> float:
        canvas = self.canvas
        canvas.text("DECIMALS", (left, middle), _LEGEND_SIZE, palette.ON_CONSOLE, "left")
        drum = FRect(left + canvas.width_of("DECIMALS", _LEGEND_SIZE) + 8, middle - 11, 72, 22)
        canvas.box(drum.inflate(4, 4), ((0, 0, 0), (70, 66, 62)), 4)
        canvas.box(drum, palette.CARD, 2)
        for side in (-1, 0, 1):
            mark = _WHEEL_MARKS[(self.desk.devices.console.wheel + side) % len(WHEEL_POSITIONS)]
            size, colour = (10, palette.FAINT_ON_CARD) if side else (13, palette.ON_CARD)
            canvas.text(mark, (drum.centerx + side * 23, middle), size, colour)
        for side in (-1, 1):
            canvas.box(around((drum.centerx + side * 13, middle), 1, drum.height), (0, 0, 0, 70))
            for width in range(2, 20, 3):  # the drum turns away from the light
                centre = drum.centerx + side * (drum.width - width) / 2, middle
                canvas.box(around(centre, width, drum.height), (0, 0, 0, 24))
            half = around((drum.centerx + side * drum.width / 4, middle), drum.width / 2, drum.height + 6)
            turn = self.desk.turn_wheel
            self.hotspots.append(Hotspot("DECIMALS", half, partial(turn, side), tips.WHEEL, scroll=turn))
        return drum.right + 2

    def _key(self, key: Key, area: FRect) -> None:
        lit = Lamp[key.name] in self._lamps()
        pressed = key in self.desk.lit_keys
        fill = (
            palette.LIT_KEY if lit or pressed else palette.RED_KEY if key is Key.BREAK else palette.BLACK_KEY
        )
        self.canvas.box(area.inflate(3, 3).move(0, 0.5), (0, 0, 0), 4)
        if lit:
            self.canvas.glow(area, palette.translucent(palette.AMBER, 150), 8, 3)
        face = area.move(0, 1 if pressed else 0)
        self.canvas.box(face, fill, 3)
        self.canvas.box(FRect(face.left + 2, face.top, face.width - 4, 1), palette.GLINT)
        if self.hovered(area):
            self.canvas.box(face, (255, 255, 255, 26), 3)
        colour = palette.ON_CARD if lit or pressed else palette.ON_CASE
        tip = tips.KEYS[key]
        self.legend(tip.title, face, 11.5, colour)
        self.hotspots.append(Hotspot(tip.title, area, partial(self.controls.press, key), tip))
