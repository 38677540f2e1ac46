"""All that the operator can do, by key or by mouse, and the state of the window that it changes."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import pygame

from p6060.desk import tips
from p6060.desk.controls import texts
from p6060.desk.controls.changer import Changer
from p6060.desk.controls.chooser import IMAGE_SUFFIXES
from p6060.desk.controls.drives import Disk
from p6060.desk.controls.keycaps import Cap, Modifier
from p6060.desk.controls.paper import Paperwork
from p6060.desk.exhibit.demonstration import Demonstration
from p6060.desk.guide import Advice
from p6060.desk.notices import Notice
from p6060.desk.running.pacing import Speed
from p6060.desk.running.runner import Desk
from p6060.devices.keyboard import Key, Keystroke
from p6060.formats import script
from p6060.formats.listings import ListingError, is_listing, read_program
from p6060.formats.script import Action, ScriptError, ScriptLine
from p6060.formats.textfiles import TextFileError, UnknownCharacter
from p6060.loading import entry_lines
from p6060.system import State
from p6060.window import WindowOptions
from p6060.window.buzzer import Buzzer
from p6060.window.screen import Screen


class Controls:
    def __init__(self, desk: Desk, screen: Screen, options: WindowOptions) -> None:
        self.desk = desk
        self.screen = screen
        self.notices = desk.notices
        self.buzzer = Buzzer(desk.devices.console, options.mute)
        self.changer = Changer(desk, self.notices, options)
        self.paperwork = Paperwork(desk.roll, self.notices)
        self.demonstration = Demonstration(desk, self.notices, options.loop, self._tidy_up)
        self.pointer: tuple[float, float] | None = None  # in the layout's units
        self.tip: Advice | None = None  # about what the pointer rests on
        self.shift_down = False  # on the host's keyboard
        self.keyboard_wanted = True
        self.help_shown = False
        self.quitting = False
        self._latched: set[Modifier] = set()
        if options.demo:
            self.demonstration.start()

    @property
    def modifiers(self) -> set[Modifier]:
        return self._latched | ({Modifier.SHIFT} if self.shift_down else set())

    @property
    def advice(self) -> Advice:
        return self.tip or self.desk.guide.advice

    @property
    def messages(self) -> tuple[Notice, ...]:
        typist = self.desk.typist
        if not typist.busy:
            return self.notices.shown
        typing = tips.TYPING_HALTED if typist.halted else tips.TYPING
        return Notice(
            tips.DEMONSTRATION if self.demonstration.playing else typing, False
        ), *self.notices.shown

    @property
    def sheet_shown(self) -> bool:
        return self.help_shown or self.changer.chooser is not None

    def tick(self, now: float) -> None:
        for part in (self.desk, self.demonstration, self.changer, self.buzzer, self.notices):
            part.tick(now)

    def press(self, key: Keystroke) -> None:
        if not self.take_over():
            self.desk.press(key)

    def take_over(self) -> bool:
        """Get ready for a key of the operator's. True if the key is spent on ending the demonstration."""
        self.tip = None
        self.close_sheet()
        playing = self.demonstration.playing
        if playing:
            self.demonstration.hand_over()
        return playing

    def escape(self) -> None:
        """Get out of whatever is the matter."""
        if self.sheet_shown:
            self.close_sheet()
            return
        self.notices.dismiss_all()
        busy = self.desk.system.state is State.RUNNING or self.desk.typist.at_work
        self.press(Key.BREAK if busy and not self.desk.system.locked else Key.CLEAR)

    def delete_forward(self) -> None:
        if not self.take_over():
            self.desk.delete_forward()

    def click_key(self, cap: Cap) -> None:
        key = cap.types(self.modifiers)
        if isinstance(key, Modifier):
            self.latch(key)
        else:
            self._latched &= {Modifier.TYPEWRITER}
            self.press(key)

    def latch(self, modifier: Modifier) -> None:
        self._latched ^= {modifier}

    def type_text(self, text: str) -> None:
        if self.take_over():
            return
        try:
            characters = texts.typed(text, Modifier.TYPEWRITER in self._latched)
        except UnknownCharacter:
            self.notices.tell(f"The P6060 has no character like {text}")
        else:
            for character in characters:
                self.desk.press(character)

    def paste(self) -> None:
        try:
            self.paste_text(pygame.scrap.get_text())
        except (pygame.error, UnicodeError) as error:
            self.notices.warn(f"The clipboard could not be read: {error}")

    def paste_text(self, text: str) -> None:
        self.take_over()
        if not text:
            self.notices.tell("There is no text to paste.")
            return
        try:
            self._type(texts.pasted(text, Modifier.TYPEWRITER in self._latched))
        except TextFileError as error:
            self.notices.warn(f"Nothing was typed: {error}")

    def drop(self, path: Path) -> None:
        """An image goes into the drive that is being chosen for, or the user's. Any other file is typed."""
        chooser = self.changer.chooser
        self.take_over()
        if path.suffix.lower() in IMAGE_SUFFIXES:
            self.changer.insert(chooser.bay if chooser else self.changer.user_bay, Disk(path.name, path))
            return
        try:
            if is_listing(path):
                lines = entry_lines(read_program(path), self.desk.devices, str(path))
                self.desk.abandon()
                self._type(lines)
            else:
                self._type(script.read(path))
        except (ListingError, ScriptError, TextFileError, OSError) as error:
            self.notices.warn(f"Nothing was typed: {error}")

    def explain(self, tip: Advice) -> None:
        self.tip = tip

    def set_speed(self, speed: Speed) -> None:
        self.desk.pacer.speed = speed

    def toggle_keyboard(self) -> None:
        self.keyboard_wanted = not self.keyboard_wanted

    def toggle_help(self) -> None:
        self.help_shown, self.changer.chooser = not self.help_shown, None

    def close_sheet(self) -> None:
        self.help_shown, self.changer.chooser = False, None

    def quit(self) -> None:
        self.quitting = True

    def _tidy_up(self) -> None:
        self.tip = None
        self.close_sheet()
        self.notices.dismiss_all()
        self.desk.roll.follow()
        self.changer.restore()

    def _type(self, lines: Iterable[ScriptLine]) -> None:
        def actions() -> Iterator[Action]:
            try:
                yield from texts.keystrokes(lines, self.desk)
            except ScriptError as error:
                self.notices.warn(str(error))

        self.desk.roll.follow()
        self.desk.typist.add(actions())
