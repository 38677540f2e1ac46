"""The file formats that hold a floppy: raw sectors, ImageDisk, HFE and, for reading, Teledisk and archives.

It turns bytes into a `Floppy` and back, and may import only `floppy`, `cursor` and `errors`. The rarer
formats are imported when they are met.
"""

from enum import Enum
from pathlib import Path

from disks.containers import foreign, imagedisk, raw
from disks.errors import ImageError
from disks.floppy import SECTOR_SIZE, Floppy

SIZE_LIMIT = 8 * 2**20  # of any image, packed or unpacked; an HFE file of 86 cylinders may have 5.4 MiB
_SECTORS_LIMIT = 2 * 2**20  # of one that holds only sectors: eight times a floppy

# What Greaseweazle, HxC (three ways) and FloppyTools write in place of a sector that they could not read
_FILLER_WORDS = (
    b"-=[BAD SECTOR]=-",
    b"!! BAD SECTOR !!",
    b"<MISSINGSECTOR!>",
    b">MISSING BLOCK<!",
    b"_UNREAD_",
)
_FILLERS = {word * (SECTOR_SIZE // len(word)) for word in _FILLER_WORDS}
_FILLER_STARTS = bytes(word[0] for word in _FILLER_WORDS)


class Container(Enum):
    RAW = "raw"
    IMAGEDISK = "ImageDisk"
    HFE = "HFE"
    TELEDISK = "Teledisk"
    ZIP = "zip"
    GZIP = "gzip"
    XZ = "xz"

    @classmethod
    def of(cls, data: bytes, path: Path = Path("IMAGE")) -> "Container":
        """An existing image is known by its contents, whatever it is called. `path` is for the advice."""
        foreign.refuse_contents(data, path)
        container = next((each for mark, each in _SIGNATURES.items() if data.startswith(mark)), cls.RAW)
        limit = SIZE_LIMIT if container is cls.HFE or container in _ARCHIVES else _SECTORS_LIMIT
        if len(data) > limit:
            raise ImageError(f"too large for a floppy image (the limit is {limit // 2**20} MiB)")
        if container is cls.TELEDISK:
            from disks.containers import teledisk

            container = container if teledisk.has_header(data) else cls.RAW
        if not data:
            raise ImageError("the file is empty")
        if container is cls.RAW and not raw.is_image(data):
            formats = f"neither ImageDisk, Teledisk, HFE nor {raw.SIZE:,} bytes of sectors"
            raise ImageError(f"not a floppy image: {formats}")
        return container

    @classmethod
    def for_name(cls, path: Path) -> "Container":
        """A new image takes its format from its extension."""
        foreign.refuse_name(path)
        return _NAMED.get(path.suffix.lower(), cls.RAW)


_ARCHIVES = (Container.ZIP, Container.GZIP, Container.XZ)
_SIGNATURES = {
    imagedisk.SIGNATURE: Container.IMAGEDISK,
    **dict.fromkeys((b"HXCPICFE", b"HXCHFEV3"), Container.HFE),
    **dict.fromkeys((b"TD", b"td"), Container.TELEDISK),
    **dict.fromkeys((b"PK\3\4", b"PK\5\6"), Container.ZIP),
    b"\x1f\x8b\x08": Container.GZIP,
    b"\xfd7zXZ\0": Container.XZ,
}
_NAMED = {
    **dict.fromkeys((".img", ".dsk", ".raw"), Container.RAW),
    ".imd": Container.IMAGEDISK,
    ".hfe": Container.HFE,
    ".td0": Container.TELEDISK,
    ".zip": Container.ZIP,
    ".gz": Container.GZIP,
    ".xz": Container.XZ,
}

SUFFIXES = (*_NAMED, *foreign.SUFFIXES)
"""Of the files that a front end should take for images: those that open, and those that get advice."""


def unpack(data: bytes, path: Path = Path("IMAGE")) -> Floppy:
    """The floppy in an image. It is write-protected if the image cannot be written back as it is."""
    container = Container.of(data, path)
    if container in _ARCHIVES:
        return _from_archive(data, container)
    floppy = _read(data, container)
    for track in floppy.tracks:
        for sector in track.sectors:
            if sector.data and sector.data[0] in _FILLER_STARTS and sector.data in _FILLERS:
                sector.bad = True
    if any(track.head and track.sectors for track in floppy.tracks):
        floppy.remarks.append("the image has two sides, and the P6060 reads only side 0")
    return floppy


def pack(floppy: Floppy, container: Container) -> bytes:
    match container:
        case Container.RAW:
            return floppy.to_bytes()
        case Container.IMAGEDISK:
            return imagedisk.write(floppy)
        case Container.HFE:
            from disks.containers import hfe

            return hfe.write(floppy)
    raise ImageError(f"{container.value} images can only be read; use .imd, .hfe or .img")


def _read(data: bytes, container: Container) -> Floppy:
    match container:
        case Container.IMAGEDISK:
            return imagedisk.read(data)
        case Container.HFE:
            from disks.containers import hfe

            return hfe.read(data)
        case Container.TELEDISK:
            from disks.containers import teledisk

            return teledisk.read(data)
    return raw.read(data)


def _from_archive(data: bytes, container: Container) -> Floppy:
    from disks.containers import archives

    if container is Container.ZIP:
        inner = archives.unzip(data, SIZE_LIMIT, SUFFIXES, raw.SIZE)
    else:
        inner = (archives.gunzip if container is Container.GZIP else archives.unxz)(data, SIZE_LIMIT)
    try:
        if Container.of(inner) in _ARCHIVES:
            raise ImageError("it is packed once more; unpack it first")
        floppy = unpack(inner)
    except ImageError as error:
        raise ImageError(f"inside this {container.value} file: {error}") from None
    floppy.protection = f"it is packed in a {container.value} file; convert it to write"
    return floppy
