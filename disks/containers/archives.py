"""Images packed as .zip, .gz or .xz. No more than `limit` bytes are unpacked, whatever the file claims."""

import io
import zlib
from collections.abc import Callable
from pathlib import PurePosixPath
from typing import Protocol

from disks.errors import ImageError, legible

_MOST_MEMBERS = 1000  # of a zip file
_MOST_STREAMS = 64  # one after another in a .gz or .xz file
_XZ_MEMORY = 128 * 2**20  # twice what xz -9 needs
_ZIP_ENTRY = b"PK\1\2"
_GZIP = 31  # zlib's code for it
_MOST_NAMED = 3


class _Unpacker(Protocol):
    @property
    def eof(self) -> bool: ...
    @property
    def unused_data(self) -> bytes: ...
    def decompress(self, data: bytes, max_length: int, /) -> bytes: ...


def gunzip(data: bytes, limit: int) -> bytes:
    return _streams("gzip", data, limit, lambda: zlib.decompressobj(_GZIP), zlib.error)


def unxz(data: bytes, limit: int) -> bytes:
    try:
        import lzma
    except ImportError:
        raise ImageError("this Python cannot read xz files: unpack it first") from None
    return _streams("xz", data, limit, lambda: lzma.LZMADecompressor(memlimit=_XZ_MEMORY), lzma.LZMAError)


def unzip(data: bytes, limit: int, suffixes: tuple[str, ...], least_size: int) -> bytes:
    """The one image among the members: known by its extension or, if none has one, by its size."""
    import zipfile

    if data.count(_ZIP_ENTRY) > _MOST_MEMBERS:
        raise ImageError(f"the zip file has more than {_MOST_MEMBERS:,} members: unpack the image first")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [each for each in archive.infolist() if _is_a_users_file(each.filename)]
            images = [each for each in members if each.filename.lower().endswith(suffixes)]
            images = images or [each for each in members if each.file_size >= least_size] or members
            if len(images) != 1:
                raise ImageError(_no_single_image([each.filename for each in images]))
            (image,) = images
            if image.flag_bits & 1:
                raise ImageError("the zip file has a password: unpack it first")
            # zipfile puts no limit on what the other methods unpack at one go.
            if image.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ImageError("the zip file is not packed in the usual way, by deflation: unpack it first")
            with archive.open(image) as file:
                return _within(limit, file.read(limit + 1))
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        ValueError,
        OverflowError,
        NotImplementedError,
    ) as error:
        raise _damaged("zip", error) from None


def _streams(
    name: str, data: bytes, limit: int, new_unpacker: Callable[[], _Unpacker], failure: type[Exception]
) -> bytes:
    signature, unpacked = data[:2], b""
    for _ in range(_MOST_STREAMS):
        unpacker = new_unpacker()
        try:
            unpacked = _within(limit, unpacked + unpacker.decompress(data, limit + 1 - len(unpacked)))
        except failure as error:
            raise _damaged(name, error) from None
        if not unpacker.eof:
            raise ImageError(f"the {name} file is cut short")
        data = unpacker.unused_data.lstrip(b"\0")
        if not data.startswith(signature):
            return unpacked
    raise ImageError(f"the {name} file is in more than {_MOST_STREAMS} parts: unpack it first")


def _within(limit: int, unpacked: bytes) -> bytes:
    if len(unpacked) > limit:
        raise ImageError(f"too large for a floppy image when unpacked (the limit is {limit // 2**20} MiB)")
    return unpacked


def _is_a_users_file(name: str) -> bool:
    """macOS adds a hidden twin of each file, with the same extension."""
    return not name.endswith("/") and not PurePosixPath(name).name.startswith(".")


def _no_single_image(names: list[str]) -> str:
    if not names:
        return "the zip file is empty"
    some = ", ".join(map(legible, names[:_MOST_NAMED])) + ", ..." * (len(names) > _MOST_NAMED)
    return f"the zip file holds {len(names)} files that may be images ({some}): unpack the one that you want"


def _damaged(name: str, error: Exception) -> ImageError:
    return ImageError(f"the {name} file is damaged ({legible(str(error)) or 'it is cut short'})")
