"""What is laid over the whole picture: the help, and the list of disks."""

from functools import partial
from pathlib import Path

import pygame
from pygame import FRect

from p6060.desk import tips
from p6060.desk.controls.chooser import Chooser
from p6060.desk.drawing import palette
from p6060.desk.drawing.painter import Hotspot, Panel
from p6060.desk.keeping.own_disks import disk_folder
from p6060.window.canvas import around

_ROW = 28
_ROWS = 13


class Sheets(Panel):
    def look(self) -> object:
        chooser = self.controls.changer.chooser
        return self.controls.help_shown, chooser and (chooser, chooser.folder, chooser.first)

    def paint(self) -> None:
        if self.controls.changer.chooser:
            self._disks(self.controls.changer.chooser)
        elif self.controls.help_shown:
            self._help()

    def _sheet(self, width: float, title: str) -> FRect:
        """Returns the room below the title."""
        canvas, close = self.canvas, self.controls.close_sheet
        sheet = around(self.area.center, width, 528)
        canvas.surface.fill((110, 110, 110), special_flags=pygame.BLEND_RGB_MULT)
        canvas.box(sheet.inflate(2, 2), palette.translucent(palette.FAINT_ON_WALL, 120), 9)
        canvas.box(sheet, palette.WALL, 8)
        self.hotspots += [Hotspot("outside", self.area, close), Hotspot(title, sheet)]
        inner = sheet.inflate(-56, -44)
        canvas.text(title, (inner.left, inner.top + 14), 22, palette.ON_WALL, "left")
        self.button(FRect(inner.right - 100, inner.top, 100, 28), "Close (Esc)", close, size=13)
        return FRect(inner.left, inner.top + 46, inner.width, inner.height - 46)

    def _help(self) -> None:
        canvas = self.canvas
        room = self._sheet(916, "Sitting at a P6060")
        canvas.text("THINGS TO TRY", (room.left, room.top + 8), 12, palette.FAINT_ON_WALL, "left")
        top = room.top + 26
        for what, why in tips.THINGS_TO_TRY:
            end = canvas.lines(what.split("\n"), (room.left, top), 14, palette.AMBER)
            top = (
                max(end, canvas.lines(canvas.wrap(why, 14, 250), (room.left + 140, top), 14, palette.ON_WALL))
                + 18
            )
        left = room.left + 440
        canvas.text("YOUR KEYBOARD", (left, room.top + 8), 12, palette.FAINT_ON_WALL, "left")
        for row, (keys, effect) in enumerate(tips.KEY_MAP):
            line = FRect(left - 8, room.top + 23 + row * 26, room.right - left + 8, 26)
            if row % 2 == 0:
                canvas.box(line, (255, 255, 255, 12), 3)
            canvas.text(keys, (left, line.centery), 13.5, palette.AMBER, "left", 180)
            canvas.text(effect, (left + 190, line.centery), 13.5, palette.ON_WALL, "left", line.width - 202)

    def _disks(self, chooser: Chooser) -> None:
        canvas, changer = self.canvas, self.controls.changer
        room = self._sheet(700, f"A disk for the {chooser.bay.role} drive")
        place = f"{chooser.folder}: {chooser.trouble}" if chooser.trouble else str(chooser.folder)
        canvas.text(place, (room.left, room.top + 6), 13, palette.FAINT_ON_WALL, "left", room.width)

        def scroll(notches: int) -> None:
            chooser.scroll(-3 * notches, _ROWS)

        for row, entry in enumerate(chooser.entries[chooser.first :][:_ROWS]):
            line = FRect(room.left, room.top + 26 + row * _ROW, room.width, _ROW - 2)
            canvas.box(line, (255, 255, 255, 56 if self.hovered(line) else 14), 3)
            colour = palette.ON_WALL if isinstance(entry.target, Path) else palette.AMBER
            canvas.text(entry.name, (line.left + 10, line.centery), 14, colour, "left", line.width - 150)
            canvas.text(entry.remark, (line.right - 10, line.centery), 12, palette.FAINT_ON_WALL, "right")
            if isinstance(entry.target, Path):
                pick = partial(chooser.open, entry.target)
            else:
                pick = partial(changer.insert, chooser.bay, entry.target)
            self.hotspots.append(Hotspot(entry.name, line.inflate(0, 2), pick, scroll=scroll))

        button = FRect(room.left, room.bottom - 30, 130, 30)
        self.button(button, "New empty disk", partial(changer.insert_new_disk, chooser.bay), size=13)
        self.button(button.move(138, 0), "My disks", lambda: chooser.open(disk_folder()), size=13)
        self.button(button.move(276, 0), "Home folder", lambda: chooser.open(Path.home()), size=13)
        if len(chooser.entries) > _ROWS:
            pager = FRect(room.right - 80, button.top, 80, 30)
            self.button(pager.move(-88, 0), "Earlier", partial(chooser.scroll, -_ROWS, _ROWS), size=13)
            self.button(pager, "More", partial(chooser.scroll, _ROWS, _ROWS), size=13)
