"""The buttons that the real machine did not have."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from pygame import FRect

from p6060.desk import tips
from p6060.desk.drawing import palette
from p6060.desk.drawing.painter import Panel
from p6060.desk.guide import Advice

_HEIGHT = 25
_GAP = 4
_CAPTION_WIDTH = 52


class _Button(NamedTuple):
    label: str
    click: Callable[[], None]
    tip: Advice | None
    on: bool = False


class Toolbar(Panel):
    def look(self) -> object:
        return [(button.label, button.on) for group in self._groups().values() for button in group]

    def paint(self) -> None:
        groups = self._groups()
        if self.layout.narrow:
            left = self.area.left
            for (caption, buttons), share in zip(groups.items(), (0.24, 0.41, 0.35), strict=True):
                self._group(
                    caption, buttons, FRect(left, self.area.top + 6, share * self.area.width - 12, _HEIGHT)
                )
                left += share * self.area.width + 6
        else:
            first = FRect(self.area.left + 14, self.area.top + 4, self.area.width - 14, _HEIGHT)
            for row, (caption, buttons) in enumerate(groups.items()):
                self._group(caption, buttons, first.move(0, row * (_HEIGHT + _GAP)))

    def _group(self, caption: str, buttons: list[_Button], row: FRect) -> None:
        self.canvas.text(caption, (row.left, row.centery), 11, palette.FAINT_ON_WALL, "left")
        widths = [self.canvas.width_of(button.label, 12) for button in buttons]
        padding = (row.width - _CAPTION_WIDTH - sum(widths) + _GAP) / len(buttons) - _GAP
        left = row.left + _CAPTION_WIDTH
        for button, width in zip(buttons, widths, strict=True):
            self.button(FRect(left, row.top, width + padding, row.height), *button)
            left += width + padding + _GAP

    def _groups(self) -> dict[str, list[_Button]]:
        controls, paperwork = self.controls, self.controls.paperwork
        return {
            "SPEED": [
                _Button(
                    speed.value.title(),
                    partial(controls.set_speed, speed),
                    tip,
                    speed is self.desk.pacer.speed,
                )
                for speed, tip in tips.SPEEDS.items()
            ],
            "PAPER": [
                _Button(
                    "Put back" if self.desk.roll.just_torn else "Tear off", paperwork.tear_off, tips.TEAR_OFF
                ),
                _Button("Copy", paperwork.copy, tips.COPY),
                _Button("Save text", partial(paperwork.save, ".txt"), tips.SAVE),
                _Button("PNG", partial(paperwork.save, ".png"), tips.SAVE),
                _Button("PDF", partial(paperwork.save, ".pdf"), tips.SAVE),
            ],
            "VIEW": [
                _Button("Sound", controls.buzzer.toggle, tips.SOUND, not controls.buzzer.muted),
                _Button("Keyboard", controls.toggle_keyboard, tips.KEYBOARD, not self.layout.folded),
                _Button(
                    "Full screen",
                    controls.screen.toggle_fullscreen,
                    tips.FULL_SCREEN,
                    controls.screen.fullscreen,
                ),
                _Button("Help", controls.toggle_help, None),
            ],
        }
