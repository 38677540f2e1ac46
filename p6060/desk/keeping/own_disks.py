"""The user's own two disks, which last between runs in the platform's data folder.

Beside each image is a record of the files as they were shipped. A newer release replaces a file only if it
still matches that record, so nothing that the user has made, changed or purged is touched.
"""

import hashlib
import json
from collections.abc import Callable
from itertools import count
from pathlib import Path

from basic.errors import BasicError
from disks.errors import ImageError
from disks.floppy import SECTORS, Floppy
from disks.hostfiles import replace_file
from disks.images import ImageFile, load
from disks.library.files import Library
from disks.library.header import PROGRAM
from p6060.messages.translation import _

_RECORD_VERSION = 1
_DAMAGED = "damaged"  # in place of a digest

Digests = dict[str, str]


def own_disk(path: Path, shipped: Floppy, warn: Callable[[str], None]) -> Path | None:
    """Make the image, or bring it up to date. None if it cannot be used: the machine starts all the same."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and (damage := damage_of(path)):
            kept = path.rename(unused_path(path.with_stem(f"{path.stem}-damaged")))
            text = _(
                "A disk was damaged, and a new one takes its place ({damage}). The old one is kept as {path}."
            )
            warn(text.format(damage=damage, path=kept))
        if not path.exists():
            _record_path(path).unlink(missing_ok=True)
        with ImageFile(path, new=lambda: shipped) as image:
            if not image.floppy.protection:
                _update(image, Library(shipped), warn)
    except (ImageError, OSError) as error:
        warn(
            _("What is saved on {disk} will not be kept this time: {error}").format(
                disk=path.name, error=error
            )
        )
        return None
    return path


def unused_path(path: Path) -> Path:
    """The path itself or, if that is taken, the like with a number."""
    candidates = (path.with_stem(f"{path.stem}-{number}") if number > 1 else path for number in count(1))
    return next(candidate for candidate in candidates if not candidate.exists())


def damage_of(path: Path) -> str:
    """Why the image is of no use, if so. A failure of the host's is raised: it says nothing of the disk."""
    try:
        floppy = load(path)
        Library(floppy).files()
    except ImageError as error:
        if isinstance(error.__cause__, OSError):
            raise
        return str(error)
    except BasicError as error:
        return f"{path}: {error.detail}"
    return f"{path}: its end is missing" if floppy.fault(SECTORS - 1) else ""


def _update(image: ImageFile, release: Library, warn: Callable[[str], None]) -> None:
    library = Library(image.floppy)
    recorded, wanted, present = _read_record(image.path), _digests(release), _digests(library)
    record = dict(wanted)
    for name in {**recorded, **wanted, **present}:  # withdrawn files go early, and make room
        old, new, own = recorded.get(name), wanted.get(name), present.get(name)
        if own == _DAMAGED:
            warn(_("The file {name} on {path} is damaged.").format(name=name, path=image.path))
        elif new in (old, own):
            continue
        elif own == old:
            try:
                _install(library, release, name)
            except BasicError as error:
                text = _("This release's {name} could not be put on {path}: {error}.")
                warn(text.format(name=name, path=image.path, error=error.detail or error))
                record[name] = old or ""  # so that the next start tries again
        elif own and new and release.file(name).kind == PROGRAM:
            text = _("Your own {name} on {path} is kept, in place of this release's.")
            warn(text.format(name=name, path=image.path))
    # The disk goes first. After a crash between the two, its files already match the release.
    image.save()
    record = {name: digest for name, digest in record.items() if digest}
    if record != recorded:
        text = json.dumps({"version": _RECORD_VERSION, "files": record}, indent=1)
        replace_file(_record_path(image.path), text.encode())


def _install(library: Library, release: Library, name: str) -> None:
    with library.floppy.transaction():
        if name in library:
            library.purge(name)
        if name in release:
            library.copy(release, name, name)


def _digests(library: Library) -> Digests:
    return {file.name: _digest(library, file.name) for file in library.files()}


def _digest(library: Library, name: str) -> str:
    try:
        file = library.file(name)
        header = f"{file.kind} {file.size} {file.secured_from} ".encode()
        return hashlib.sha256(header + library.read(name)[: file.used]).hexdigest()
    except BasicError:
        return _DAMAGED


def _record_path(image: Path) -> Path:
    return image.with_suffix(".shipped.json")


def _read_record(image: Path) -> Digests:
    """Without a usable record, every file on the disk counts as the user's."""
    try:
        record = json.loads(_record_path(image).read_bytes())
        return dict(record["files"]) if record["version"] == _RECORD_VERSION else {}
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return {}
