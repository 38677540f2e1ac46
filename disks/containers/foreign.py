"""The formats that we know by sight, but neither read nor write, and the way to and from each."""

from pathlib import Path
from typing import NamedTuple

from disks.errors import ImageError

_GW = "gw convert --format dec.rx01"  # DEC's RX01 has the P6060's geometry, as has MAME's mds2
_BY_GREASEWEAZLE = f"Greaseweazle converts it: {_GW} {{file}} {{imd}}"
_BY_LIBDSK = "LibDsk converts it: dskdump -otype imd {file} {imd}"
_BY_MAME = "MAME converts it: floptool flopconvert auto mds2 {file} {img} && p6060 disk convert {img} {imd}"
_BY_UNPACKING = "unpack it first"


class _Format(NamedTuple):
    name: str
    suffix: str
    signatures: tuple[bytes, ...]
    to_ours: str
    from_imagedisk: str = ""  # the command, if one is known


_FORMATS = (
    _Format(
        "a SuperCard Pro flux image (SCP)", ".scp", (b"SCP",), _BY_GREASEWEAZLE, f"{_GW} {{imd}} {{file}}"
    ),
    _Format(
        "a MAME floppy image (MFI)",
        ".mfi",
        (b"MAMEFLOPPYIMAGE", b"MESSFLOPPYIMAGE"),
        _BY_MAME,
        "floptool flopconvert imd mfi {imd} {file}",
    ),
    _Format(
        "an extended DSK image (EDSK)",
        ".edsk",
        (b"EXTENDED CPC DSK", b"MV - CPC"),
        _BY_LIBDSK,
        "dskdump -otype edsk {imd} {file}",
    ),
    _Format("an Applesauce flux image (A2R)", ".a2r", (b"A2R2\xff", b"A2R3\xff"), _BY_GREASEWEAZLE),
    _Format("a CopyQM image", ".cqm", (b"CQ\x14",), _BY_LIBDSK),
    _Format("a 7-Zip archive", ".7z", (b"7z\xbc\xaf",), _BY_UNPACKING),
    _Format("a RAR archive", ".rar", (b"Rar!\x1a",), _BY_UNPACKING),
    _Format("a bzip2 file", ".bz2", (b"BZh",), _BY_UNPACKING),
    _Format("a tar archive", ".tar", (), _BY_UNPACKING),
)
_TAR_MARK = 257
_KNOWN_BY_NAME_ONLY = (".86f", ".d88", ".dmk", ".flux", ".ipf", ".mfm", ".tgz", ".woz")

SUFFIXES = tuple(each.suffix for each in _FORMATS if each.from_imagedisk)
"""Of those that a P6060's floppy is likely to come in."""


def refuse_contents(data: bytes, path: Path) -> None:
    """The first few hundred bytes are enough."""
    for each in _FORMATS:
        if data.startswith(each.signatures) or (
            each.suffix == ".tar" and data.startswith(b"ustar", _TAR_MARK)
        ):
            raise ImageError(f"this is {each.name}, which p6060 does not read; {_filled(each.to_ours, path)}")


def refuse_name(path: Path) -> None:
    suffix = path.suffix.lower()
    known = next((each for each in _FORMATS if each.suffix == suffix), None)
    if known and known.from_imagedisk:
        advice = f"write an .imd, and then: {_filled(known.from_imagedisk, path)}"
        raise ImageError(f"p6060 does not write {known.name}; {advice}")
    if known or suffix in _KNOWN_BY_NAME_ONLY:
        raise ImageError(f"p6060 does not write the format {suffix}; use .imd, .hfe or .img")


def _filled(command: str, path: Path) -> str:
    def word(suffix: str) -> str:
        name = str(path.with_suffix(suffix))
        return f'"{name}"' if " " in name else name

    return command.format(file=word(path.suffix), imd=word(".imd"), img=word(".img"))
