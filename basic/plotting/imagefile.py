"""A picture as the contents of a sequential file.

A header of 384 bytes is followed by layers of dots, each as long as the buffer less 256 bytes. A layer lists
the raster's cells in order: a byte from 128 up is a cell's seven dots, and a smaller one counts blank cells.
It begins and ends with a byte that is neither. The first layer is the original's buffer, and the others are
what it wrote out each time that the buffer filled.

Release 0.1.0 wrote a version 1 of its own, which is still read: a signature, the same fields, one long layer.
"""

import struct
from collections.abc import Iterator

from basic.errors import BasicError, Error
from basic.numbers import stored
from basic.numbers.number import Number
from basic.plotting.geometry import Dot, Point
from basic.plotting.lettering import Lettering
from basic.plotting.pen import Pen
from basic.plotting.picture import Picture
from basic.plotting.raster import PASS_ROWS, Raster
from basic.plotting.scale import Scale

_LARGEST_CORNER = Point(559, 65519)  # 8 by 936 inches
_HEADER_SIZE = 384

_VERSION_1 = b"P6PLOT\1"
# The places in the header of single-precision numbers
_UNIT, _ORIGIN, _CORNER, _OFFSET, _CELL, _MOST, _LEAST, _PEN = 0x3C, 0x44, 0x4C, 0x54, 0x5C, 0x78, 0x80, 0x94
_HEAD, _LAST_INSIDE, _LINE_START, _ANGLE, _SINE, _BOX = 0x24, 0x2C, 0x34, 0x64, 0xD4, 0x100
_UNKNOWN = 0x8C  # the original keeps ones here, and draws the next line astray without them
# The places of whole numbers
_HEAD_STATE = 0x18  # the column, row, bit and address of the last dot reached, and the raster's width
_LAYERS = 0x70  # the sector after the last layer, the sectors of each, a mark, their count, and `_edges`
_LAYER_COUNT, _PASS_COUNT, _LAYER_SIZE = 0x75, slice(0x88, 0x8C), slice(0xA8, 0xAC)
_FLAGS, _AFTER_CSIZE = 0xCC, 1
_BESIDE_LAYER = 256  # bytes of the buffer
_SECTOR = 128
_DOTS = 0x80
_LONGEST_GAP = 127
_SEAMS = 8  # bytes of a layer that may go on cutting its gaps and runs


def fits_buffer(raster: Raster, buffer: int) -> bool:
    """The original's buffer must hold the blank frame, with two bytes for each pass and each column."""
    return _blank_size(raster) + 2 * (raster.pass_count + raster.width) <= buffer - _BESIDE_LAYER


def free_space(raster: Raster, buffer: int, file_size: int) -> int:
    """The bytes left for cells, in as many layers as the file holds, or else in the buffer alone."""
    layer = buffer - _BESIDE_LAYER
    space = max(1, (file_size - _HEADER_SIZE) // layer) * (layer - _blank_size(raster) - _SEAMS)
    return space - sum(1 if cell - 1 in raster.cells else 2 for cell in raster.cells)


def encode(picture: Picture) -> tuple[bytes, int]:
    """The body, and the bytes that count as used: the original leaves out a sector."""
    pen, raster, size = picture.pen, picture.pen.raster, picture.buffer - _BESIDE_LAYER
    head = min(max(pen.head[0], 0), raster.width - 1), min(max(pen.head[1], 0), raster.height - 1)
    head_cell = head[1] // PASS_ROWS * raster.width + head[0]
    first, *others = reversed(list(_shares(raster, size)))  # the emptiest is to be drawn on
    buffer = _packed({0: 0, head_cell: 0} | first, raster.cell_count)
    layers = [buffer, *(_packed({0: 0} | cells, raster.cell_count) for cells in others)]
    before_head = {cell: bits for cell, bits in ({0: 0} | first).items() if cell < head_cell}
    address, bit = len(_packed(before_head, head_cell)).to_bytes(3), 1 << head[1] % PASS_ROWS
    header, sectors, count = _header(picture, head), size // _SECTOR, len(layers)
    struct.pack_into(">HHB3sI", header, _HEAD_STATE, *head, bit, address, raster.width)
    struct.pack_into(">HHBBBB", header, _LAYERS, 4 + count * sectors, sectors, 0xC0, count, *_edges(pen))
    body = bytes(header) + b"".join(layer.ljust(size - 1, b"\0") + bytes([_DOTS]) for layer in layers)
    return body, len(body) - _SECTOR


def decode(body: bytes, used: int) -> Picture:
    """Error 252 if this is no picture."""
    if used <= _HEADER_SIZE or body[_HEADER_SIZE] != _DOTS:
        raise BasicError(Error.NOT_A_PICTURE)
    picture, is_version_1 = _settings(body), body.startswith(_VERSION_1)
    size = used - _HEADER_SIZE if is_version_1 else picture.buffer - _BESIDE_LAYER
    for number in range(1 if is_version_1 else body[_LAYER_COUNT]):
        _overlay(picture.pen.raster, body[_HEADER_SIZE + number * size :][1 : size - 1])
    return picture


def _header(picture: Picture, head: Dot) -> bytearray:
    pen, scale, lettering = picture.pen, picture.scale, picture.lettering
    inside = pen.position if pen.is_inside(pen.position) else head
    fields: dict[int, tuple[Number, ...]] = {
        _UNIT: scale.unit, _ORIGIN: scale.origin, _OFFSET: scale.offset,
        _CELL: (lettering.width, lettering.height), _ANGLE: (lettering.angle,),
        _SINE: lettering.direction[::-1],
        _CORNER: pen.corner, _MOST: pen.most, _LEAST: pen.least, _PEN: (*pen.position, *pen.position),
        _HEAD: head, _LAST_INSIDE: inside, _LINE_START: inside, _UNKNOWN: (1, 1),
        _BOX: tuple(each for column in range(3) for point in lettering.box[column::3] for each in point),
    }  # fmt: skip
    header = bytearray(_HEADER_SIZE)
    for place, numbers in fields.items():
        header[place : place + 4 * len(numbers)] = b"".join(map(stored.encode_single, numbers))
    header[_PASS_COUNT] = pen.raster.pass_count.to_bytes(4)
    header[_LAYER_SIZE] = (picture.buffer - _BESIDE_LAYER).to_bytes(4)
    header[_FLAGS] = 0 if lettering.is_default else _AFTER_CSIZE
    return header


def _edges(pen: Pen) -> tuple[int, int]:
    """The edges that the pen has ever passed, and those that it is beyond now, as the original's bits."""
    (x, y), outside = pen.position, not pen.is_inside(pen.position)
    ever = zip((0x80, 0x20, 0x40, 0x10), (*pen.most, *pen.least), strict=True)
    now = zip((1, 2, 4, 8), (x < 0, x > pen.corner.x, y < 0, y > pen.corner.y), strict=True)
    return sum(bit for bit, passed in ever if passed), sum(bit for bit, beyond in now if beyond and outside)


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


def _shares(raster: Raster, size: int) -> Iterator[dict[int, int]]:
    """The cells, divided among as few layers as will hold them."""
    share: dict[int, int] = {}
    left = room = size - _blank_size(raster) - _SEAMS // 2
    for cell, bits in sorted(raster.cells.items()):
        if left < 2:
            yield share
            share, left = {}, room
        left -= 1 if cell - 1 in share else 2
        share[cell] = bits
    yield share


def _packed(cells: dict[int, int], count: int) -> bytes:
    """The start of a layer, up to `count` cells. A blank one among `cells` gets a byte to itself."""
    packed, following = bytearray([_DOTS]), 0
    for cell, bits in sorted(cells.items()):
        packed += _gap(cell - following) + bytes([_DOTS | bits if bits else 1])
        following = cell + 1
    return bytes(packed + _gap(count - following))


def _gap(length: int) -> bytes:
    whole, rest = divmod(length, _LONGEST_GAP)
    return bytes([_LONGEST_GAP] * whole + [rest] * (rest > 0))


def _overlay(raster: Raster, layer: bytes) -> None:
    cell = 0
    for byte in layer:
        if byte > _DOTS:
            if cell >= raster.cell_count:
                raise BasicError(Error.NOT_A_PICTURE, "the picture in the file is damaged")
            raster.cells[cell] = raster.cells.get(cell, 0) | byte - _DOTS
        cell += 1 if byte >= _DOTS else byte
