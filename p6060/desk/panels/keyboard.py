"""The keyboard, and the card above the function keys that shows their present texts."""

from functools import partial

from pygame import FRect

from p6060.desk import tips
from p6060.desk.controls.keycaps import KEYPAD_KEYS, MAIN_KEYS, Cap, Modifier, Tone
from p6060.desk.drawing import palette
from p6060.desk.drawing.painter import Hotspot, Panel
from p6060.desk.guide import Advice
from p6060.devices.font import host_text
from p6060.devices.keyboard import FunctionKey, WordKey
from p6060.window.canvas import Point

_PITCH = 50
_ROW_PITCH = 42
_SHORT_ROW = 30  # the function keys' and the space bar's
_CARD_HEIGHT = 36
_GAP = 3
_FILLS = {Tone.LIGHT: palette.LIGHT_KEY, Tone.DARK: palette.DARK_KEY, Tone.OCHRE: palette.OCHRE_KEY}
# Signs with little ink are drawn larger, and moved this far down toward the middle of their place.
_SLIGHT = {".": -3, ",": -5, "-": -2, "*": 4, "'": 4, '"': 4, "`": 5, "~": -2, "_": -5}
_ARROW = ((-1, 0), (-0.2, -0.66), (-0.2, -0.17), (1, -0.17), (1, 0.17), (-0.2, 0.17), (-0.2, 0.66))
_ARROWS = {  # the typeface has none
    "←": _ARROW,
    "→": tuple((-x, y) for x, y in _ARROW),
    "↑": tuple((y, x) for x, y in _ARROW),
    "↓": tuple((y, -x) for x, y in _ARROW),
}


class KeyboardPanel(Panel):
    def look(self) -> object:
        return self.desk.lit_keys, frozenset(self.controls.modifiers), tuple(self.desk.system.function_keys)

    def paint(self) -> None:
        caps = MAIN_KEYS if self.layout.narrow else MAIN_KEYS + KEYPAD_KEYS
        left = self.area.centerx - max(cap.column + cap.width for cap in caps) * _PITCH / 2
        origin = left, self.area.top + 8 + _CARD_HEIGHT + 3
        places = [(cap, _place(cap, origin)) for cap in caps if cap.row < 0 or not self.layout.folded]
        for _, area in places:
            self.canvas.box(area.inflate(_GAP + 3, _GAP + 3), palette.WELL, 5)
        lit = self.desk.lit_keys
        for cap, area in places:
            typed = cap.plain.lower() if isinstance(cap.plain, str) else cap.plain
            pressed = cap.plain in self.controls.modifiers or not lit.isdisjoint(
                (cap.plain, typed, cap.shifted)
            )
            self._key(cap, area, pressed)
        self._card([(cap.plain, area) for cap, area in places if isinstance(cap.plain, FunctionKey)])
        self._nameplate(max(area.right for _, area in places))

    def _key(self, cap: Cap, area: FRect, pressed: bool) -> None:
        fill = palette.LIT_KEY if pressed else _FILLS[cap.tone]
        self.canvas.box(area, (palette.shaded(fill[1], 0.86), palette.shaded(fill[0], 0.6)), 4.5)
        face = FRect(area.left + 1.5, area.top + (2.5 if pressed else 1), area.width - 3, area.height - 5)
        self.canvas.box(face, fill, 3.5)
        if self.hovered(area):
            self.canvas.box(face, (255, 255, 255, 50), 3.5)
        colour = palette.ON_CASE if cap.tone is Tone.DARK and not pressed else palette.ON_CARD
        if cap.shifted_legend:
            upper = FRect(face.left + 0.5, face.top + 2, face.width - 1, face.height * 0.42)
            if isinstance(cap.shifted, WordKey):
                self.legend(cap.shifted_legend, upper, 10, palette.RUST)
            else:
                slight = cap.shifted_legend in _SLIGHT
                place = upper.move(0, _SLIGHT.get(cap.shifted_legend, 0))
                self.legend(cap.shifted_legend, place, 18 if slight else 13, palette.FAINT_ON_CARD)
            face = FRect(face.left, upper.bottom - 1, face.width, face.bottom - upper.bottom)
        if cap.legend in _ARROWS:
            reach = 6 if cap.shifted_legend else 8
            self.canvas.polygon(face.center, [(x * reach, y * reach) for x, y in _ARROWS[cap.legend]], colour)
        else:
            size = 11.5 if len(cap.legend) > 1 else 21 if cap.legend in _SLIGHT else 15.5
            self.legend(cap.legend, face.move(0, _SLIGHT.get(cap.legend, 0)), size, colour)
        name, click = cap.legend.replace("\n", " "), partial(self.controls.click_key, cap)
        self.hotspots.append(Hotspot(name, area, click, tips.KEYS.get(cap.plain)))

    def _card(self, keys: list[tuple[FunctionKey, FRect]]) -> None:
        row = keys[0][1].union(keys[-1][1]).inflate(_GAP + 3, 0)
        card = FRect(row.left, self.area.top + 8, row.width, _CARD_HEIGHT)
        self.canvas.box(card.inflate(2, 2), palette.WELL, 3)
        self.canvas.box(card, palette.CARD, 2)
        self.canvas.box(FRect(card.left, card.centery, card.width, 1), (0, 0, 0, 30))
        for key, area in keys:
            if key.number > 1:
                self.canvas.box(FRect(area.left - _GAP / 2, card.top, 1, card.height), (0, 0, 0, 60))
            upper = FRect(area.left, card.top, area.width, card.height / 2)
            self._card_entry(FunctionKey(key.number + 8), upper, Modifier.SHIFT in self.controls.modifiers)
            self._card_entry(key, upper.move(0, upper.height), Modifier.SHIFT not in self.controls.modifiers)

    def _card_entry(self, key: FunctionKey, area: FRect, current: bool) -> None:
        text = host_text(self.desk.system.function_keys[key.number - 1]).strip()
        if key in self.desk.lit_keys:
            self.canvas.box(area, palette.LIT_KEY)
        number_colour = palette.FAINT_ON_CARD if current else palette.translucent(palette.FAINT_ON_CARD, 190)
        self.canvas.text(f"F{key.number}", (area.left + 3, area.centery), 10, number_colour, "left")
        colour = palette.RUST if key.number > 8 else palette.ON_CARD
        self.canvas.text(text, (area.centerx + 10, area.centery), 13, colour, room=area.width - 28)
        what = f"Types {text}" if text else "Types nothing yet: a program gives it a text with FKEY."
        tip = Advice(f"Function key {key.number}", what)
        self.hotspots.append(Hotspot(text, area, partial(self.controls.press, key), tip))

    def _nameplate(self, right: float) -> None:
        size, height = (19, self.area.top + 26) if self.layout.narrow else (30, self.area.top + 42)
        for drop, colour in ((1.2, palette.CASE_EDGE[1]), (0, palette.ON_CASE)):
            self.canvas.text("olivetti  P6060", (right, height + drop), size, colour, "right")


def _place(cap: Cap, origin: Point) -> FRect:
    top = 0 if cap.row < 0 else _SHORT_ROW + 4 + cap.row * _ROW_PITCH
    height = _SHORT_ROW if cap.row in (-1, 4) else cap.rows * _ROW_PITCH
    area = FRect(origin[0] + cap.column * _PITCH, origin[1] + top, cap.width * _PITCH, height)
    return area.inflate(-_GAP, -_GAP)
