"""What comes in from the host: pasted text and dropped files."""

from pathlib import Path

from p6060.desk.controls import texts
from p6060.desk.controls.changer import Changer
from p6060.desk.controls.chooser import is_image
from p6060.desk.controls.drives import Disk
from p6060.desk.controls.keys import Keys
from p6060.desk.host import Clipboard, HostError
from p6060.desk.running.runner import Runner
from p6060.desk.telling.notices import Notices
from p6060.formats import script
from p6060.formats.listings import read_program
from p6060.formats.script import ScriptError, ScriptLine
from p6060.formats.textfiles import ListingError, TextFileError, is_listing
from p6060.loading import entry_lines
from p6060.messages.translation import _


class Intake:
    def __init__(self, runner: Runner, keys: Keys, changer: Changer, notices: Notices) -> None:
        self._runner = runner
        self._keys = keys
        self._changer = changer
        self._notices = notices

    def paste_from(self, clipboard: Clipboard) -> None:
        try:
            self.paste(clipboard.read())
        except HostError as error:
            self._notices.warn(_("The clipboard could not be read: {error}").format(error=error))

    def paste(self, text: str) -> None:
        self._keys.take_over()
        if not text:
            self._notices.tell(_("There is no text to paste."))
            return
        try:
            self._type_whole(texts.pasted(text, self._keys.small_letters))
        except (ScriptError, TextFileError) as error:
            self._refuse(error)

    def drop(self, path: Path) -> None:
        """An image goes into the drive that is being chosen for, or the user's. Any other file is typed."""
        drive = self._changer.wanting
        self._keys.take_over()
        if is_image(path):
            self._changer.insert(drive, Disk(path.name, path))
            return
        try:
            if is_listing(path):
                lines = entry_lines(read_program(path), self._runner.devices, str(path))
                self._runner.abandon()
                self._runner.type(lines)
            else:
                self._type_whole(script.read(path))
        except (ListingError, ScriptError, TextFileError, OSError) as error:
            self._refuse(error)

    def _type_whole(self, lines: list[ScriptLine]) -> None:
        """Or not at all, if a line is plainly too long."""
        for line in lines:
            if not line.text.lstrip(" ").startswith("#"):
                script.require_fit(line)
        self._runner.type(lines)

    def _refuse(self, error: Exception) -> None:
        self._notices.warn(_("Nothing was typed: {error}").format(error=error))
