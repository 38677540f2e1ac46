"""The keyboard, and the card above the function keys that shows their present texts."""

from collections.abc import Callable, Sequence
from functools import partial

from p6060.desk.controls.keys import Keys
from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import Arrangement, Shape
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.keycaps import KEYPAD_KEYS, MAIN_KEYS, PHONE_KEYS, Cap, Modifier, Tone
from p6060.desk.drawing.painter import Hotspot, Painter, Tip
from p6060.desk.running.presses import Presses
from p6060.desk.telling import tips
from p6060.devices.font import host_text
from p6060.devices.keyboard import FunctionKey, WordKey
from p6060.messages.translation import _

_CAPS = {Shape.WIDE: MAIN_KEYS + KEYPAD_KEYS, Shape.NARROW: MAIN_KEYS, Shape.PHONE: PHONE_KEYS}
_PITCHES = {Shape.WIDE: 50, Shape.NARROW: 50, Shape.PHONE: 31.4}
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


class KeyboardPanel:
    def __init__(
        self,
        keys: Keys,
        presses: Presses,
        function_keys: Callable[[], Sequence[str]],
        next_key: Callable[[], object],
        places: Arrangement,
    ) -> None:
        self._keys = keys
        self._presses = presses
        self._function_keys = function_keys
        self._next_key = next_key
        self._shape = places.shape
        self._folded = places.folded

    def look(self) -> object:
        return (
            self._presses.lit,
            frozenset(self._keys.modifiers),
            tuple(self._function_keys()),
            self._next_key(),
        )

    def paint(self, painter: Painter, area: Rect) -> None:
        caps, pitch = _CAPS[self._shape], _PITCHES[self._shape]
        width = max(cap.column + cap.width for cap in caps) * pitch
        origin = area.centre_x - width / 2, area.top + 8 + _CARD_HEIGHT + 3
        places = [(cap, _place(cap, origin, pitch)) for cap in caps if cap.row < 0 or not self._folded]
        for _cap, place in places:
            painter.canvas.box(place.inflate(_GAP + 3, _GAP + 3), palette.WELL, 5)
        lit, next_caps = self._presses.lit, self._next_caps(caps)
        for cap, place in sorted(places, key=lambda each: each[0] in next_caps):  # its glow lies on top
            typed = cap.plain.lower() if isinstance(cap.plain, str) else cap.plain
            pressed = cap.plain in self._keys.modifiers or not lit.isdisjoint((cap.plain, typed, cap.shifted))
            self._key(painter, cap, place, pressed, cap in next_caps)
        self._card(
            painter,
            area.top + 8,
            [(cap.plain, at) for cap, at in places if isinstance(cap.plain, FunctionKey)],
        )
        if self._shape is not Shape.PHONE:
            self._nameplate(painter, area.top, origin[0] + width - _GAP / 2)

    def _next_caps(self, caps: Sequence[Cap]) -> list[Cap]:
        """The key that the tour wants, with SHIFT if that must change first."""
        key, shift = self._next_key(), Modifier.SHIFT in self._keys.modifiers
        plain = [cap for cap in caps if cap.plain == key][:1]
        wanted = plain or [cap for cap in caps if key and cap.shifted == key][:1]
        if wanted and wanted[0].shifted and shift == bool(plain):
            wanted += [cap for cap in caps if cap.plain is Modifier.SHIFT][:1]
        return wanted

    def _key(self, painter: Painter, cap: Cap, area: Rect, pressed: bool, is_next: bool) -> None:
        fill = palette.NEXT_KEY if is_next else palette.LIT_KEY if pressed else _FILLS[cap.tone]
        if is_next:
            painter.canvas.glow(area, palette.GREEN, 14, 4)
        painter.canvas.box(area, (palette.shaded(fill[1], 0.86), palette.shaded(fill[0], 0.6)), 4.5)
        face = Rect(area.left + 1.5, area.top + (2.5 if pressed else 1), area.width - 3, area.height - 5)
        painter.canvas.box(face, fill, 3.5)
        if painter.hovered(area):
            painter.canvas.box(face, (255, 255, 255, 50), 3.5)
        colour = palette.ON_CASE if cap.tone is Tone.DARK and not (pressed or is_next) else palette.ON_CARD
        has_room = self._shape is not Shape.PHONE or not isinstance(cap.shifted, WordKey)
        if cap.shifted_legend and has_room:
            upper = Rect(face.left + 0.5, face.top + 2, face.width - 1, face.height * 0.42)
            if isinstance(cap.shifted, WordKey):
                painter.legend(cap.shifted_legend, upper, 10, palette.RUST)
            else:
                slight = cap.shifted_legend in _SLIGHT
                place = upper.move(0, _SLIGHT.get(cap.shifted_legend, 0))
                painter.legend(cap.shifted_legend, place, 18 if slight else 13, palette.FAINT_ON_CARD)
            face = Rect(face.left, upper.bottom - 1, face.width, face.bottom - upper.bottom)
        if cap.legend in _ARROWS:
            reach = 6 if cap.shifted_legend else 8
            painter.canvas.emblem(
                face.centre, [(x * reach, y * reach) for x, y in _ARROWS[cap.legend]], colour
            )
        else:
            small = 10 if self._shape is Shape.PHONE else 11.5
            size = small if len(cap.legend) > 1 else 21 if cap.legend in _SLIGHT else 15.5
            painter.legend(cap.legend, face.move(0, _SLIGHT.get(cap.legend, 0)), size, colour)
        name, click = cap.legend.replace("\n", " "), partial(self._keys.click, cap)
        painter.hotspots.append(Hotspot(name, area, click, tips.KEYS.get(cap.plain)))

    def _card(self, painter: Painter, top: float, keys: list[tuple[FunctionKey, Rect]]) -> None:
        row = keys[0][1].union(keys[-1][1]).inflate(_GAP + 3, 0)
        card = Rect(row.left, top, row.width, _CARD_HEIGHT)
        painter.canvas.box(card.inflate(2, 2), palette.WELL, 3)
        painter.canvas.box(card, palette.CARD, 2)
        painter.canvas.box(Rect(card.left, card.centre_y, card.width, 1), (0, 0, 0, 30))
        for key, area in keys:
            if key.number > 1:
                painter.canvas.box(Rect(area.left - _GAP / 2, card.top, 1, card.height), (0, 0, 0, 60))
            upper = Rect(area.left, card.top, area.width, card.height / 2)
            self._card_entry(
                painter, FunctionKey(key.number + 8), upper, Modifier.SHIFT in self._keys.modifiers
            )
            self._card_entry(
                painter, key, upper.move(0, upper.height), Modifier.SHIFT not in self._keys.modifiers
            )

    def _card_entry(self, painter: Painter, key: FunctionKey, area: Rect, current: bool) -> None:
        text = host_text(self._function_keys()[key.number - 1]).strip()
        if key in self._presses.lit:
            painter.canvas.box(area, palette.LIT_KEY)
        number_colour = palette.FAINT_ON_CARD if current else palette.translucent(palette.FAINT_ON_CARD, 190)
        indent = 0 if self._shape is Shape.PHONE else 20
        if indent:
            painter.canvas.text(f"F{key.number}", (area.left + 3, area.centre_y), 10, number_colour, "left")
        colour = palette.RUST if key.number > 8 else palette.ON_CARD
        painter.canvas.text(
            text, (area.centre_x + indent / 2, area.centre_y), 13, colour, room=area.width - indent - 8
        )
        what = (
            _("Types {text}").format(text=text)
            if text
            else _("Types nothing yet: a program gives it a text with FKEY.")
        )
        tip = Tip(_("Function key {number}").format(number=key.number), what)
        painter.hotspots.append(Hotspot(text, area, partial(self._keys.press, key), tip))

    def _nameplate(self, painter: Painter, top: float, right: float) -> None:
        size, height = (19, top + 26) if self._shape is Shape.NARROW else (30, top + 42)
        for drop, colour in ((1.2, palette.CASE_EDGE[1]), (0, palette.ON_CASE)):
            painter.canvas.text("olivetti  P6060", (right, height + drop), size, colour, "right")


def _place(cap: Cap, origin: Point, pitch: float) -> Rect:
    top = 0 if cap.row < 0 else _SHORT_ROW + 4 + cap.row * _ROW_PITCH
    height = _SHORT_ROW if cap.row in (-1, 4) else cap.rows * _ROW_PITCH
    area = Rect(origin[0] + cap.column * pitch, origin[1] + top, cap.width * pitch, height)
    return area.inflate(-_GAP, -_GAP)
