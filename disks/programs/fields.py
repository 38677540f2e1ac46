"""The fields of `statements.ROWS`: the operands that are stored in a statement's code, not computed."""

from collections import deque
from collections.abc import Callable, Mapping

from basic.syntax.forms import DEFAULT_PICTURE, DEFAULT_PLOT_BUFFER
from basic.syntax.limits import FILE_NAME
from basic.syntax.tree import LineNumber, Literal, Operand
from disks.cursor import Cursor
from disks.library.header import pack_name, split_name, unpack_name

FLAG = 0x80  # in a count of operands
_FUNCTION_KEYS = 16
_WORDS = {"*": "*", "OFF": "OFF", "GO": "AND GO"}
_FREE_SLOT = b"\xff      "
_FILE_SIZE = len(_FREE_SLOT)


class Mismatch(ValueError):
    """The code or the operands are not those of this coding."""


def read_field(field: str, cursor: Cursor, lines: Mapping[int, int]) -> list[Operand]:
    """`lines` gives the line number of each label."""
    match field:
        case "line":
            return [LineNumber(lines[cursor.byte()])]
        case "lines":
            labels = cursor.take(cursor.byte() + 1)[:-1]
            return [LineNumber(lines[label]) for label in labels]
        case "image":
            return [LineNumber(lines[label], is_image=True)] if (label := cursor.byte()) else []
        case "byte":
            return [Literal(cursor.byte())]
        case "word":
            return [Literal(cursor.word())]
        case "key":
            return [Literal(range(1, _FUNCTION_KEYS + 1)[cursor.byte()])]
        case "rest":
            return [Literal(cursor.take(max(0, cursor.byte() - 1)).decode("latin-1"))]
        case "file":
            return [Literal(_unpack_file(cursor.take(_FILE_SIZE)))]
        case "slots":
            slots = [cursor.take(_FILE_SIZE) for _ in range(cursor.byte())]
            return [Literal("*" if slot[0] == _FREE_SLOT[0] else _unpack_file(slot)) for slot in slots]
        case "picture":
            name = _unpack_file(cursor.take(_FILE_SIZE))
            return [] if name == DEFAULT_PICTURE else [Literal(name)]
        case "k":
            return [Literal(cursor.byte())]
        case "junk":
            cursor.byte()
            return []
    return [Literal(_WORDS[field])]


def write_field(field: str, operands: deque[Operand], label_of: Callable[[int], int]) -> bytes:
    """Take from `operands` what the field stores."""
    match field, operands[0] if operands else None:
        case "junk", _:
            return b"\0"
        case "image", None:
            return b"\0"
        case "picture", None | Literal(int()):
            return _pack_file(DEFAULT_PICTURE)
        case "k", None:
            return bytes([DEFAULT_PLOT_BUFFER])
        case "lines", _:
            labels = b"".join(write_field("line", operands, label_of) for _ in range(len(operands)))
            return bytes([len(labels), *labels, len(labels)])
        case "slots", _:
            return bytes([len(operands)]) + b"".join(
                write_field("file", operands, label_of) for _ in range(len(operands))
            )
        case _, None:
            raise Mismatch
    return _write_one(field, operands.popleft(), label_of)


def _write_one(field: str, operand: Operand, label_of: Callable[[int], int]) -> bytes:
    match field, operand:
        case "line" | "image", LineNumber(number):
            return bytes([label_of(number)])
        case "byte" | "k", Literal(int(value)):
            return bytes([value])
        case "word", Literal(int(value)):
            return value.to_bytes(2)
        case "key", Literal(int(value)):
            return bytes([value - 1])
        case "rest", Literal(str(text)):
            return bytes([len(text) + 1]) + text.encode("latin-1")
        case "file" | "picture", Literal(str(name)):
            return _FREE_SLOT if name == "*" else _pack_file(name)
        case _, Literal(word) if word == _WORDS.get(field):
            return b""
    raise Mismatch


def _pack_file(name: str) -> bytes:
    sign, bare_name = split_name(name)
    return (sign or " ").encode() + pack_name(bare_name)


def _unpack_file(stored: bytes) -> str:
    name = unpack_name(stored).removeprefix(" ")
    if not FILE_NAME.fullmatch(name):
        raise Mismatch
    return name
