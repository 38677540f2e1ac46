"""The devices and the disks' files, as a running program sees them."""

from pathlib import Path
from typing import NamedTuple

from basic.errors import BasicError, Error
from basic.host import Clock, OpenFile, Switches
from basic.numbers import stored
from basic.syntax.limits import FILE_NAME
from disks.floppy import Floppy
from disks.library.header import DATA_KINDS, TEXT
from disks.library.texts import decode_text
from p6060.builtin.session import Session
from p6060.builtin.storage import SYSTEM, USER
from p6060.devices.drive import Drive


class _Origin(NamedTuple):
    drive: Drive
    floppy: Floppy | None
    path: Path | None

    @property
    def is_in_place(self) -> bool:
        """An image that was taken out and put back is another `Floppy`, but the same disk."""
        return self.drive.floppy is self.floppy or (self.path is not None and self.drive.path == self.path)


class ProgramHost:
    """Files are never marked as open on the disk: what is stored is whole, whenever the power goes."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._origins: dict[OpenFile, _Origin] = {}
        self.failure: BasicError | None = None  # to store a file; raising it would keep the others open

    @property
    def switches(self) -> Switches:
        return self._session.switches

    @property
    def clock(self) -> Clock:
        return self._session.clock

    def print_line(self, text: str) -> None:
        self._session.outputs.print(text)

    def print_dots(self, columns: bytes) -> None:
        self._session.outputs.print_dots(columns)

    def display(self, text: str) -> None:
        self._session.outputs.announce(text)

    def preview(self, text: str) -> None:
        self._session.outputs.status(text)

    def offer_line(self, text: str) -> None:
        self._session.outputs.editor.offer(text)

    def show_line(self) -> None:
        self._session.outputs.editor.show_buffer()

    def beep(self) -> None:
        self._session.outputs.console.beep()

    def define_key(self, number: int, text: str) -> None:
        self._session.keys.define(number, text)

    def open_file(self, name: str) -> OpenFile:
        drive = self._drive_with(name)
        library = drive.library()
        file = library.file(name)
        if file.kind == TEXT:
            lines = decode_text(library.read(name))
            body = b"".join(stored.encode_string(f"{number:04d}{text}") for number, text in lines.items())
            return OpenFile(name, TEXT, bytearray(body), len(body))
        if file.kind not in DATA_KINDS:
            raise BasicError(Error.WRONG_FILE_TYPE, f"{name} is not a data file")
        if file.is_open:
            raise BasicError(Error.LEFT_OPEN, f"type VALIDATE {name}")
        secured = file.secured_from is not None or drive.write_protected
        opened = OpenFile(name, file.kind, bytearray(library.read(name)), file.used, secured)
        self._origins[opened] = _Origin(drive, drive.floppy, drive.path)
        return opened

    def close_file(self, file: OpenFile) -> None:
        self._store(file)
        self._origins.pop(file, None)

    def store_open_files(self) -> None:
        """In case the power goes, which a disk that has no image would not outlast anyway."""
        for file, origin in self._origins.items():
            if origin.path:
                self._store(file)

    def _drive_with(self, name: str) -> Drive:
        storage = self._session.storage
        try:
            return storage.drive_with(name)
        except BasicError as error:
            if error.code != Error.NOT_FOUND or not FILE_NAME.fullmatch(name):
                raise
            letter = USER if storage.drive(USER).floppy else SYSTEM
            advice = (
                f"CREATE {letter},{name} makes a sequential one, CREATE {letter},{name},R,4096 a random one"
            )
            raise BasicError(Error.NOT_FOUND, f"{error.detail}; {advice}") from None

    def _store(self, file: OpenFile) -> None:
        if not file.changed:
            return
        origin, file.changed = self._origins[file], False
        try:
            if not origin.is_in_place:
                raise BasicError(
                    Error.DISKS_MISPLACED, f"the disk with {file.name} was taken out while the file was open"
                )
            origin.drive.library().write(
                file.name, file.body, file.used, self._session.settings.date, is_picture=file.is_picture
            )
        except BasicError as error:
            self.failure = self.failure or error
