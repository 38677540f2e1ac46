"""The picture of a sitting: which panels it has, and what each is handed."""

from collections.abc import Callable
from functools import partial

from p6060.desk.advisor import card_of
from p6060.desk.controls.overlay import Sheet
from p6060.desk.controls.pointer import Pointer
from p6060.desk.drawing.arrangement import Arrangement, Shape, arrange
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.painter import Hotspot, Panel
from p6060.desk.menus import Menus
from p6060.desk.panels.backdrop import paint_backdrop
from p6060.desk.panels.card import CardPanel
from p6060.desk.panels.console import ConsolePanel, DisplayPanel
from p6060.desk.panels.drives import DrivesPanel
from p6060.desk.panels.keyboard import KeyboardPanel
from p6060.desk.panels.paper import PaperPanel
from p6060.desk.panels.scene import Scene
from p6060.desk.panels.sheets.cover import Cover, SheetPanel
from p6060.desk.panels.sheets.disks import DisksSheet
from p6060.desk.panels.sheets.help import HelpSheet
from p6060.desk.panels.sheets.menu import MenuSheet
from p6060.desk.panels.sheets.still_there import StillThereSheet
from p6060.desk.panels.toolbar import Toolbar
from p6060.desk.panels.view_frame import ViewHeading, heading_and_content
from p6060.desk.sitting import Sitting
from p6060.desk.telling import help as help_texts
from p6060.desk.telling import tips


class Picture:
    """It is composed anew when the screen, the language or the open view changes."""

    def __init__(self, sitting: Sitting, menus: Menus) -> None:
        self.pointer = Pointer(self.hotspots_at)
        self._sitting = sitting
        self._menus = menus
        self._compose()

    @property
    def hotspots(self) -> list[Hotspot]:
        return self._scene.hotspots

    def hotspots_at(self, place: Point) -> list[Hotspot]:
        return self._scene.hotspots_at(place)

    @property
    def shortcuts(self) -> dict[str, Callable[[], object]]:
        return {"PageUp": lambda: self.paper.turn_pages(1), "PageDown": lambda: self.paper.turn_pages(-1)}

    def scroll(self, notches: int) -> None:
        """Whatever is under the pointer, or else the paper."""
        if not (self.pointer.scroll(notches) or self._sitting.overlay.shown):
            self.paper.scroll(notches)

    def forget(self) -> None:
        """Have every panel painted again at the next drawing."""
        self._scene.forget()

    def draw(self) -> list[Rect]:
        if self._conditions() != self._composed_for:
            self._compose()
            self.pointer.move(None, 0)  # another thing lies under it now
        return self._scene.refresh(self.pointer.place)

    def _conditions(self) -> object:
        screen, preferences = self._sitting.host.screen, self._sitting.preferences
        return (
            screen.size,
            screen.density,
            preferences.keyboard_wanted,
            preferences.language,
            preferences.view,
        )

    def _compose(self) -> None:
        sitting, screen, preferences = self._sitting, self._sitting.host.screen, self._sitting.preferences
        self._composed_for = self._conditions()
        places = arrange(screen.size, screen.density, preferences.keyboard_wanted, bool(preferences.view))
        self.arrangement: Arrangement = places
        sitting.seat.hides_the_keys = places.folded and places.shape is Shape.PHONE
        canvas = screen.new_canvas(places.scale)
        paint_backdrop(canvas, places)
        self.paper = PaperPanel(
            sitting.runner.roll, lambda: sitting.messages, sitting.notices.dismiss, places
        )
        self._scene = Scene(canvas, places.whole, self._panels(places), self._cover(places.shape))

    def _panels(self, places: Arrangement) -> list[tuple[Panel, Rect]]:
        sitting, runner, shape = self._sitting, self._sitting.runner, places.shape

        def next_key() -> object:
            return sitting.tour.next_key

        keyboard = KeyboardPanel(
            sitting.keys, runner.presses, lambda: runner.system.function_keys, next_key, places
        )
        console = ConsolePanel(runner.devices.console, runner.presses, sitting.keys.press, next_key, shape)
        panels: list[tuple[Panel, Rect]] = [
            (self.paper, places.paper.union(places.printer)),
            (Toolbar(self._menus.ways_in, self._menus.toolbar(shape), shape), places.toolbar),
            (CardPanel(lambda: card_of(sitting, self.pointer.tip), shape), places.card),
            (DisplayPanel(runner.devices.display, runner.presses), places.display),
            (console, places.console_keys),
            (keyboard, places.keyboard),
        ]
        if places.drives:
            panels.append((DrivesPanel(sitting.changer, narrow=shape is Shape.NARROW), places.drives))
        view, name = sitting.seat.view, sitting.preferences.view
        if view and name and places.view:
            heading, content = heading_and_content(places.view)
            panels.append(
                (ViewHeading(tips.VIEWS[name].title, partial(sitting.seat.open_view, None)), heading)
            )
            panels.append((view, content))
        return panels

    def _cover(self, shape: Shape) -> Cover:
        sitting, is_phone = self._sitting, shape is Shape.PHONE
        things = help_texts.things_to_try(sitting.is_original, sitting.is_kiosk)
        keys = [] if is_phone else help_texts.key_map(sitting.host.control_key, sitting.is_kiosk)
        drives = DrivesPanel(sitting.changer, narrow=False) if is_phone else None
        sheets: dict[Sheet, SheetPanel] = {
            Sheet.HELP: HelpSheet(things, keys),
            Sheet.MENU: MenuSheet(self._menus.menu, drives, sitting.overlay.close),
            Sheet.DISKS: DisksSheet(sitting.changer),
            Sheet.STILL_THERE: StillThereSheet(lambda: sitting.attendant.seconds_left, sitting.overlay.close),
        }
        return Cover(sitting.overlay, sheets)
