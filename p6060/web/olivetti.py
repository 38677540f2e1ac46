"""The ROM and the system disk that the visitor has dropped in, which stay among the stored files."""

from hashlib import sha256
from pathlib import Path

from disks.images import load
from p6060.machine import Machine
from p6060.messages.translation import _

ROM_SUFFIXES = (".bin", ".rom")


class OlivettiFiles:
    """The original system is imported only when one of its files turns up, since most visitors have none."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._rom = folder / "carom.bin"
        self._release_2 = folder / "release-2.imd"
        self._later_release = folder / "system-disk"  # holds the name of an image in the folder above
        self._choice = folder / "chosen"

    @property
    def chosen(self) -> bool:
        """Whether the original system ran last, and so starts at the next visit."""
        return self._choice.exists()

    def choose(self, original: bool) -> None:
        if original:
            self._choice.touch()
        else:
            self._choice.unlink(missing_ok=True)

    @property
    def system_disk(self) -> Path | None:
        """One of a later release. Of Release 2.0 the desk makes working copies, with our programs."""
        if not self._later_release.exists():
            return None
        return self._folder.parent / self._later_release.read_text("utf-8")

    @property
    def missing(self) -> str:
        """What the visitor has yet to drop in; nothing if the original system can start."""
        has_disk = self._release_2.exists() or self.system_disk
        if self._rom.exists():
            return "" if has_disk else _("Olivetti's system also needs a system disk: drop 122.IMD here.")
        if has_disk:
            return _("Olivetti's system also needs the ROM: drop carom.bin here.")
        return _(
            "Olivetti's system needs its ROM and a system disk, which are not ours to give. "
            "Drop carom.bin and 122.IMD here; they stay in this browser."
        )

    def take_rom(self, file: Path) -> None:
        """Raises `OriginalError` if it is none."""
        from p6060.original.sources import read_rom

        self._keep(self._rom, read_rom(file))

    def take_system_disk(self, image: Path) -> bool:
        """The image is readable, and in the folder above. If it is a system disk, it is the one to boot."""
        from p6060.original.sources import RELEASE_2
        from p6060.original.startup import holds_firmware

        if not holds_firmware(load(image)):
            return False
        if sha256(content := image.read_bytes()).hexdigest() == RELEASE_2.digest:
            self._keep(self._release_2, content)
            self._later_release.unlink(missing_ok=True)
        else:
            self._keep(self._later_release, image.name.encode())
        return True

    def power_on(self, system: Path | None, user: Path | None) -> Machine:
        return Machine(system, user, original=self._folder, rom=self._rom, memory=None, timeout=None)

    def _keep(self, path: Path, content: bytes) -> None:
        self._folder.mkdir(exist_ok=True)
        path.write_bytes(content)
