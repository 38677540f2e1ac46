"""The HxC floppy emulator's format (.hfe), which a Gotek plays and a Greaseweazle writes to a real floppy.

It is made of 512-byte blocks: a header, a table with the block and length of each cylinder, and the
cylinders, whose blocks have 256 bytes of side 0 and 256 of side 1. A byte is eight cells of the recording,
the lowest bit first. Version 3 has instructions among the cells. Both are read, and version 1 is written.
"""

import re
import struct

from disks.containers import fm
from disks.containers.records import assemble
from disks.errors import ImageError
from disks.floppy import MOST_CYLINDERS, TRACKS, Floppy, Track

_VERSION_1, _VERSION_3 = b"HXCPICFE", b"HXCHFEV3"

_BLOCK, _HALF = 512, 256
_HEADER = struct.Struct("<8sxBBBHHBBH")  # signature, cylinders, sides, coding, rate, rpm, interface, 1, table
_ENTRY = struct.Struct("<HH")
_FM, _RATE, _RPM, _SHUGART = 2, 500, 360, 7  # by custom FM is held at twice its rate: two cells for a bit
_WIDTHS = (2, 1, 4)
_LAST_FM_MODE = 2
_REVERSED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))
_VERSION_3_PIECE = re.compile(
    rb"""(?P<cells>[^\xf0-\xff]+) | \xf3(?P<skipped>.)(?P<rest>.) | (?P<weak>\xf4+)
    | (?:[\xf0\xf1]|\xf2.)+  # nothing, the index, a new rate""",
    re.DOTALL | re.VERBOSE,
)


def read(data: bytes) -> Floppy:
    """An image that breaks off gives the tracks before the break, write-protected."""
    if len(data) < _BLOCK:
        raise ImageError("the HFE file is cut short within its header")
    signature, cylinders, sides, *_, table = _HEADER.unpack_from(data)
    if cylinders > MOST_CYLINDERS or sides not in (1, 2):
        raise ImageError(f"the HFE file claims {cylinders} cylinders and {sides} sides, which no drive has")
    tracks, stop = [], ""
    try:
        for cylinder in range(cylinders):
            for head, stream in enumerate(_streams(data, table * _BLOCK + cylinder * _ENTRY.size, sides)):
                cells = _version_3_cells(stream) if signature == _VERSION_3 else _cells(stream)
                sectors = next(filter(None, (fm.sectors_in(cells, width) for width in _WIDTHS)), [])
                if sectors or not head:
                    tracks.append(Track.of(cylinder, head, sectors))
    except (EOFError, struct.error):
        stop = "the file is cut short"
    if tracks and not any(track.sectors for track in tracks):
        raise ImageError("the HFE file has no sector recorded in FM, so it is not of a P6060's floppy")
    return assemble("HFE", tracks, stop=stop)


def write(floppy: Floppy) -> bytes:
    """A track that is not in FM, or has more than fits one turn, is left blank."""
    recorded: dict[tuple[int, int], bytes] = {}
    for track in floppy.tracks:
        is_possible = track.sectors and track.mode <= _LAST_FM_MODE and track.cylinder < MOST_CYLINDERS
        if is_possible and (cells := fm.record(track.sectors)):
            recorded.setdefault((track.cylinder, track.head), _stream(cells))
    cylinders = max([TRACKS, *(cylinder + 1 for cylinder, _ in recorded)])
    sides = 2 if any(head for _, head in recorded) else 1
    blank = _stream("1" * 16 * fm.TRACK_BYTES)
    header = _HEADER.pack(_VERSION_1, cylinders, sides, _FM, _RATE, _RPM, _SHUGART, 1, 1)
    table = b""
    blocks: list[bytes] = []
    for cylinder in range(cylinders):
        table += _ENTRY.pack(2 + len(blocks) // 2, 2 * len(blank))
        both = [recorded.get((cylinder, head), blank) for head in (0, 1)]
        for start in range(0, len(blank), _HALF):
            blocks += [stream[start : start + _HALF].ljust(_HALF, blank[:1]) for stream in both]
    return b"".join([header.ljust(_BLOCK, b"\xff"), table.ljust(_BLOCK, b"\xff"), *blocks])


def _streams(data: bytes, entry: int, sides: int) -> list[bytes]:
    """The bytes of each side of a cylinder, with the first cell as the highest bit."""
    block, both_lengths = _ENTRY.unpack_from(data, entry)
    length = both_lengths // 2
    starts = range(block * _BLOCK, block * _BLOCK + 2 * length, _BLOCK)
    streams = [
        b"".join([data[start + side : start + side + _HALF] for start in starts])[:length]
        for side in range(0, sides * _HALF, _HALF)
    ]
    if len(streams[-1]) < length:
        raise EOFError
    return [stream.translate(_REVERSED) for stream in streams]


def _cells(stream: bytes) -> str:
    return bin(int.from_bytes(b"\1" + stream))[3:]


def _version_3_cells(stream: bytes) -> str:
    """Weak cells, which read differently each time, come out blank, and so fail their field's CRC."""
    pieces = []
    for found in _VERSION_3_PIECE.finditer(stream):
        if found["cells"]:
            pieces.append(_cells(found["cells"]))
        elif found["rest"]:
            pieces.append(_cells(found["rest"])[found["skipped"][0] :])
        elif found["weak"]:
            pieces.append("0" * 8 * len(found["weak"]))
    return "".join(pieces)


def _stream(cells: str) -> bytes:
    """Read in base 4, each cell gains a blank one before it."""
    return int(cells, 4).to_bytes(len(cells) // 4).translate(_REVERSED)
