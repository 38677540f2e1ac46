"""A picture as the contents of a sequential file.

Both systems store a header of 384 bytes and then layers of dots. A layer lists the raster's cells in order: a
byte from 128 up is a cell's seven dots, and a smaller one counts blank cells; it begins and ends with a byte
that is neither. The original writes a layer each time that its buffer fills.

We read the original's files. Ours have the same fields, but one long layer, and a signature with a version
where the original keeps addresses in its memory and on the disk. So the original does not read ours.
"""

from collections.abc import Iterator

from basic.errors import BasicError, Error
from basic.numbers import stored
from basic.numbers.number import Number
from basic.plotting.geometry import Point
from basic.plotting.lettering import Lettering
from basic.plotting.pen import Pen
from basic.plotting.picture import Picture
from basic.plotting.raster import Raster
from basic.plotting.scale import Scale

_LARGEST_CORNER = Point(559, 65519)  # 8 by 936 inches
_HEADER_SIZE = 384

_SIGNATURE, _VERSION = b"P6PLOT", 1
# The places in the header of pairs of single-precision numbers
_UNIT, _ORIGIN, _CORNER, _OFFSET, _CELL, _MOST, _LEAST, _PEN = 0x3C, 0x44, 0x4C, 0x54, 0x5C, 0x78, 0x80, 0x94
_ANGLE = 0x64
_LAYER_COUNT, _LAYER_SIZE = 0x75, slice(0xA8, 0xAC)
_FLAGS, _AFTER_CSIZE = 0xCC, 1
_BESIDE_LAYER = 256  # bytes of the buffer
_DOTS = 0x80
_LONGEST_GAP = 127


def fits_buffer(raster: Raster, buffer: int) -> bool:
    """The original's buffer must hold the blank frame, with two bytes for each pass and each column."""
    return _blank_size(raster) + 2 * (raster.pass_count + raster.width) <= buffer - _BESIDE_LAYER


def free_space(raster: Raster, buffer: int, file_size: int) -> int:
    """The bytes left for cells, in as many layers as the file holds, or else in the buffer alone."""
    layer = buffer - _BESIDE_LAYER
    space = max(1, (file_size - _HEADER_SIZE) // layer) * (layer - _blank_size(raster))
    return space - sum(1 if cell - 1 in raster.cells else 2 for cell in raster.cells)


def encode(picture: Picture) -> bytes:
    pen, scale, lettering = picture.pen, picture.scale, picture.lettering
    fields: dict[int, tuple[Number, ...]] = {
        _UNIT: scale.unit, _ORIGIN: scale.origin, _OFFSET: scale.offset,
        _CELL: (lettering.width, lettering.height), _ANGLE: (lettering.angle,),
        _CORNER: pen.corner, _MOST: pen.most, _LEAST: pen.least, _PEN: pen.position,
    }  # fmt: skip
    header = bytearray((_SIGNATURE + bytes([_VERSION])).ljust(_HEADER_SIZE, b"\0"))
    for place, numbers in fields.items():
        header[place : place + 4 * len(numbers)] = b"".join(map(stored.encode_single, numbers))
    header[_LAYER_SIZE] = (picture.buffer - _BESIDE_LAYER).to_bytes(4)
    header[_FLAGS] = 0 if lettering.is_default else _AFTER_CSIZE
    return bytes(header) + bytes([_DOTS, *_layer(pen.raster), _DOTS])


def decode(body: bytes, used: int) -> Picture:
    """Error 252 if this is no picture. The original's last layer runs a sector past the `used` bytes."""
    is_ours = body.startswith(_SIGNATURE)
    if is_ours and body[len(_SIGNATURE)] != _VERSION:
        raise BasicError(Error.NOT_A_PICTURE, "the picture was saved by another version of p6060")
    if used <= _HEADER_SIZE or body[_HEADER_SIZE] != _DOTS:
        raise BasicError(Error.NOT_A_PICTURE)
    picture = _settings(body)
    size = used - _HEADER_SIZE if is_ours else picture.buffer - _BESIDE_LAYER
    for number in range(1 if is_ours else body[_LAYER_COUNT]):
        _overlay(picture.pen.raster, body[_HEADER_SIZE + number * size :][1 : size - 1])
    return picture


def _settings(header: bytes) -> Picture:
    def point(place: int) -> Point:
        return Point(_number(header, place), _number(header, place + 4))

    corner, buffer = point(_CORNER), int.from_bytes(header[_LAYER_SIZE]) + _BESIDE_LAYER
    if not (1 < corner.x <= _LARGEST_CORNER.x and 1 < corner.y <= _LARGEST_CORNER.y):
        raise BasicError(Error.NOT_A_PICTURE)
    pen = Pen(corner, point(_PEN))
    if not fits_buffer(pen.raster, buffer):
        raise BasicError(Error.NOT_A_PICTURE)
    pen.least, pen.most = point(_LEAST), point(_MOST)
    lettering = Lettering(*point(_CELL), _number(header, _ANGLE), not header[_FLAGS] & _AFTER_CSIZE)
    return Picture(pen, Scale(point(_ORIGIN), point(_UNIT), point(_OFFSET)), lettering, buffer)


def _number(header: bytes, place: int) -> Number:
    word = header[place : place + stored.WORD]
    number = stored.decode(word, 0)[0] if word[:3].hex().isdigit() else None
    if number is None or isinstance(number, str):
        raise BasicError(Error.NOT_A_PICTURE)
    return number


def _blank_size(raster: Raster) -> int:
    return raster.cell_count // _LONGEST_GAP + 3


def _layer(raster: Raster) -> Iterator[int]:
    following = 0
    for cell, bits in sorted(raster.cells.items()):
        whole, rest = divmod(cell - following, _LONGEST_GAP)
        yield from [_LONGEST_GAP] * whole + [rest] * (rest > 0)
        yield _DOTS | bits
        following = cell + 1


def _overlay(raster: Raster, layer: bytes) -> None:
    cell = 0
    for byte in layer:
        if byte > _DOTS:
            if cell >= raster.cell_count:
                raise BasicError(Error.NOT_A_PICTURE, "the picture in the file is damaged")
            raster.cells[cell] = raster.cells.get(cell, 0) | byte - _DOTS
        cell += 1 if byte >= _DOTS else byte
