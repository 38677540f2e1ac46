"""Files that the visitor drops in or opens. They come as a name and bytes, and the desk wants paths."""

from base64 import b64decode
from pathlib import Path

from disks.containers import SUFFIXES
from disks.errors import ImageError
from disks.images import load
from p6060.desk.keeping.own_disks import unused_path
from p6060.messages.translation import _

_LONGEST_NAME = 100  # characters
_OWN_DISKS = ("system.img", "user.img")


def receive(name: str, content: str | None) -> Path:
    """Put the file in the working folder, so that a message names it with no path. `content` is base64."""
    if content is None:
        raise ValueError(
            _("{name} could not be read. Drop the files themselves, not a folder.").format(name=name)
        )
    printable = "".join(sign if sign.isprintable() and sign != "/" else "_" for sign in name)
    path = Path(printable[-_LONGEST_NAME:].lstrip(".") or "file")
    path.write_bytes(b64decode(content))
    return path


def is_readable_image(file: Path) -> bool:
    if file.suffix.lower() not in SUFFIXES:
        return False
    try:
        load(file)
    except ImageError:
        return False
    return True


def keep_image(file: Path, folder: Path) -> Path:
    """Store it beside the visitor's own disks, where it replaces none that has other contents."""
    kept, content = folder / file.name, file.read_bytes()
    if file.name in _OWN_DISKS or not (kept.is_file() and kept.read_bytes() == content):
        kept = unused_path(kept)
        kept.write_bytes(content)
    return kept
