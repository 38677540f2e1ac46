"""What can be done with the printed paper: tear it off, copy it, save it."""

from pathlib import Path

import platformdirs
import pygame

from p6060.desk.keeping.own_disks import unused_path
from p6060.desk.notices import Notices
from p6060.desk.running.roll import Roll
from p6060.formats.paper import PaperError, paper_text, save_paper


class Paperwork:
    def __init__(self, roll: Roll, notices: Notices) -> None:
        self._roll = roll
        self._notices = notices

    def tear_off(self) -> None:
        """A second time, with nothing printed between, it puts the paper back."""
        if self._roll.just_torn:
            self._roll.put_back()
        else:
            self._roll.tear_off()

    def copy(self) -> None:
        if self._is_blank():
            return
        try:
            pygame.scrap.put_text(paper_text(self._roll.sheet))
        except pygame.error as error:
            self._notices.warn(f"The paper could not be copied: {error}")
        else:
            self._notices.tell("The paper is copied, as text.")

    def save(self, suffix: str) -> None:
        if self._is_blank():
            return
        try:
            path = unused_path(_documents_folder() / f"p6060-paper{suffix}")
            save_paper(self._roll.sheet, path)
        except (OSError, PaperError) as error:
            self._notices.warn(f"The paper could not be saved: {error}")
        else:
            self._notices.tell(f"The paper is saved as {path}")

    def _is_blank(self) -> bool:
        if not self._roll.sheet:
            self._notices.tell("Nothing is printed on this paper yet.")
        return not self._roll.sheet


def _documents_folder() -> Path:
    folder = platformdirs.user_documents_path()
    return folder if folder.is_dir() else Path.home()
