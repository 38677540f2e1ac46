"""What can be done with the printed paper: tear it off, copy it, save it."""

from pathlib import Path
from tempfile import TemporaryDirectory

from p6060.desk.host import Host, HostError, Transfers
from p6060.desk.keeping.own_disks import unused_path
from p6060.desk.running.roll import Roll
from p6060.desk.telling.notices import Notices
from p6060.formats.paper import PaperError, paper_text, save_paper
from p6060.messages.translation import _


class PaperActions:
    def __init__(self, roll: Roll, notices: Notices, host: Host) -> None:
        self._roll = roll
        self._notices = notices
        self._host = host

    @property
    def just_torn(self) -> bool:
        return self._roll.just_torn

    def tear_off(self) -> None:
        """A second time, with nothing printed between, it puts the paper back."""
        if self.just_torn:
            self._roll.put_back()
        else:
            self._roll.tear_off()

    def copy(self) -> None:
        if self._is_blank():
            return
        try:
            self._host.clipboard.write(paper_text(self._roll.sheet))
        except HostError as error:
            self._notices.warn(_("The paper could not be copied: {error}").format(error=error))
        else:
            self._notices.tell(_("The paper is copied, as text."))

    def save(self, suffix: str) -> None:
        if self._is_blank():
            return
        name = f"p6060-paper{suffix}"
        try:
            if self._host.transfers:
                self._download(name, self._host.transfers)
            else:
                path = unused_path(self._host.folders.documents / name)
                save_paper(self._roll.sheet, path)
                self._notices.tell(_("The paper is saved as {path}").format(path=path))
        except (OSError, PaperError) as error:
            self._notices.warn(_("The paper could not be saved: {error}").format(error=error))

    def _download(self, name: str, transfers: Transfers) -> None:
        with TemporaryDirectory() as folder:
            save_paper(self._roll.sheet, Path(folder, name))
            transfers.download(name, Path(folder, name).read_bytes())

    def _is_blank(self) -> bool:
        if not self._roll.sheet:
            self._notices.tell(_("Nothing is printed on this paper yet."))
        return not self._roll.sheet
