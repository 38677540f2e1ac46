"""What the formats that record track after track have in common."""

from disks.errors import ImageError
from disks.floppy import MOST_CYLINDERS, TRACKS, Floppy, Track

MOST_TRACKS = 2 * MOST_CYLINDERS


def assemble(format_name: str, tracks: list[Track], comment: bytes = b"", stop: str = "") -> Floppy:
    """`stop` says why reading ended early, if it did. The floppy is then write-protected."""
    if not tracks:
        raise ImageError(f"the {format_name} file has no readable track{stop and f': {stop}'}")
    floppy = Floppy(tracks, comment)
    if stop:
        is_whole = {track.cylinder for track in tracks}.issuperset(range(TRACKS))
        said = floppy.remarks if is_whole else floppy.flaws
        said.append(f"reading stopped after track {tracks[-1].cylinder}, since {stop}")
        floppy.protection = "the image cannot be read to its end; convert it to write"
    return floppy
