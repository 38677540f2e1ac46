"""The picture of a sitting: which panels it has, and what each is handed."""

from p6060.desk import tips
from p6060.desk.controls.pointer import Pointer
from p6060.desk.drawing.arrangement import Arrangement, arrange
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.painter import Hotspot, Panel
from p6060.desk.guide import Advice
from p6060.desk.panels.backdrop import paint_backdrop
from p6060.desk.panels.card import CardPanel
from p6060.desk.panels.console import ConsolePanel, DisplayPanel
from p6060.desk.panels.drives import DrivesPanel
from p6060.desk.panels.keyboard import KeyboardPanel
from p6060.desk.panels.paper import PaperPanel
from p6060.desk.panels.scene import Scene
from p6060.desk.panels.sheets import SheetsPanel
from p6060.desk.panels.toolbar import Toolbar
from p6060.desk.sitting import Sitting


class Picture:
    def __init__(self, sitting: Sitting, pointer: Pointer) -> None:
        self._sitting = sitting
        self._pointer = pointer
        self._compose()

    @property
    def hotspots(self) -> list[Hotspot]:
        return self._scene.hotspots

    def hotspots_at(self, place: Point) -> list[Hotspot]:
        return self._scene.hotspots_at(place)

    @property
    def card(self) -> Advice:
        if tip := self._pointer.tip:
            title, text, aside = (tips.worded(each, self._sitting.host.control_key) for each in tip)
            return Advice(title, text, aside)
        return self._sitting.runner.guide.advice

    def turn_pages(self, pages: int) -> None:
        self.paper.turn_pages(pages)

    def draw(self) -> list[Rect]:
        if self._conditions() != self._composed_for:
            self._compose()
        return self._scene.refresh(self._pointer.place)

    def _conditions(self) -> object:
        screen, preferences = self._sitting.host.screen, self._sitting.preferences
        return screen.size, screen.density, preferences.keyboard_wanted, preferences.language

    def _compose(self) -> None:
        sitting, runner, screen = self._sitting, self._sitting.runner, self._sitting.host.screen
        self._composed_for = self._conditions()
        self.arrangement: Arrangement = arrange(screen.size, sitting.preferences.keyboard_wanted)
        places, narrow = self.arrangement, self.arrangement.narrow
        canvas = screen.new_canvas(places.scale)
        paint_backdrop(canvas, places)
        self.paper = PaperPanel(runner.roll, lambda: sitting.messages, sitting.notices.dismiss, places)
        panels: list[tuple[Panel, Rect]] = [
            (self.paper, places.paper.union(places.printer)),
            (Toolbar(sitting.commands, narrow), places.toolbar),
            (CardPanel(lambda: self.card, narrow), places.card),
            (DrivesPanel(sitting.changer, narrow), places.drives),
            (DisplayPanel(runner.devices.display, runner.presses), places.display),
            (
                ConsolePanel(runner.devices.console, runner.presses, sitting.keys.press, narrow),
                places.console_keys,
            ),
            (
                KeyboardPanel(
                    sitting.keys, runner.presses, lambda: runner.system.function_keys, narrow, places.folded
                ),
                places.keyboard,
            ),
        ]
        sheets = SheetsPanel(sitting.overlay, sitting.changer, sitting.host.control_key)
        self._scene = Scene(canvas, places.whole, panels, sheets)
