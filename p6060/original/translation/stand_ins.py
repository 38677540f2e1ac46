"""What an effect finds in place of the memory, its maps and the bus, while it is being translated."""

import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple, Protocol

from p6060.original.memory import MAPS, ROM, SCRATCH, SYSTEM_RAM, WORDS, is_always_present
from p6060.original.translation.path import Path
from p6060.original.translation.symbols import Byte, Value, Values, Word, bounds

_ANYWHERE = (0, 2 * WORDS)


class Host(Protocol):
    """The translator."""

    path: Path
    following: int  # the address after the present microinstruction

    def fetch(self, address: int) -> int:
        """The word there, on which the translation then depends."""

    def note_access(self) -> None:
        """The line just written may raise an error."""

    def call_bus(self, operation: str, *operands: Value) -> None: ...


def stand_ins(host: Host) -> dict[str, Any]:
    return {"memory": _Memory(host), "bus": _Bus(host, "bus")} | {name: _Map(name) for name in MAPS}


class _Index(NamedTuple):
    """An index into memory, so many bytes from a `base` that is None if the index is known."""

    map: str
    address: Value
    base: tuple[int, Value] | None  # the bytes in a step of the address, and its start
    distance: int
    second: bool = False  # of the two bytes of a word

    def __add__(self, one: Any) -> "_Index":
        return self._replace(distance=self.distance + 1, second=True)

    @property
    def tabulated(self) -> Byte | None:
        """The index itself, if it depends on only one unknown."""
        if not self.base:
            return None
        scale, start = self.base
        high, low = start.formula.operands if isinstance(start, Word) else (0, start)
        if type(high) is not int or _bounds(self) == _ANYWHERE:
            return None
        return Byte(low.formula, _indexes(low.values, scale, 256 * scale * high + self.distance))


@lru_cache(maxsize=1024)
def _indexes(values: bytes, scale: int, distance: int) -> Values:
    indexes = tuple(scale * value + distance for value in values)
    return bytes(indexes) if 0 <= min(indexes) <= max(indexes) < 256 else indexes


@lru_cache(maxsize=1024)
def _never_meet(first: Values, second: Values) -> bool:
    return not any(map(operator.eq, first, second))


def _are_apart(first: _Index, second: _Index) -> bool:
    if first.base == second.base:
        return first.distance != second.distance
    one, other = first.tabulated, second.tabulated
    if one and other and one.formula is other.formula:
        return _never_meet(one.values, other.values)
    (least, most), (start, end) = _bounds(first), _bounds(second)
    return most < start or end < least


def _bounds(index: _Index) -> tuple[int, int]:
    if not index.base:
        return index.distance, index.distance
    scale, start = index.base
    least, most = (scale * end + index.distance for end in bounds(start))
    return (least, most) if least >= 0 and most < scale * WORDS else _ANYWHERE


class _Map:
    def __init__(self, name: str) -> None:
        self._name, self._scale = name, 1 if name.startswith("byte") else 2

    def __getitem__(self, address: Value) -> _Index:
        if isinstance(address, int):
            return _Index(self._name, address, None, self._scale * address)
        base, offset = (Word(address.formula), address.offset) if isinstance(address, Word) else (address, 0)
        return _Index(self._name, address, (self._scale, base), self._scale * offset)


class _Memory:
    """A byte that the path has read or written is not read again, unless a store may have hit it since."""

    def __init__(self, host: Host) -> None:
        self._host = host

    def __getitem__(self, index: _Index) -> Byte | int:
        host, word = self._host, index.distance // 2
        is_inline = word == host.following and word not in SCRATCH and is_always_present(word)
        if not index.base and (is_inline or word in ROM):
            return host.fetch(word).to_bytes(2)[index.distance % 2]  # a constant of the microprogram
        known, key = host.path.memory, _Index("", 0, index.base, index.distance)
        if key not in known:
            known[key] = host.path.read(f"memory[{self._text(index)}]")
            host.note_access()
        return known[key]

    def __setitem__(self, index: _Index, value: Byte | int) -> None:
        path, key = self._host.path, _Index("", 0, index.base, index.distance)
        text = path.text(value)
        path.write(f"writer[{self._text(index)}] = {text}")
        self._host.note_access()
        path.memory = {other: known for other, known in path.memory.items() if _are_apart(other, index)}
        path.memory[key] = value

    def _text(self, index: _Index) -> str:
        """It goes through the map, unless the access is sure to be plain."""
        path, is_load = self._host.path, index.map.endswith("source")
        plain = SYSTEM_RAM if is_load else SCRATCH
        if not index.base:
            word = index.distance // 2
            if index.second or word in plain or (is_load and is_always_present(word)):
                return str(index.distance)
        elif all(end // 2 in plain for end in _bounds(index)):
            if tabulated := index.tabulated:
                return path.text(tabulated)
            if index.map.startswith("byte"):
                return path.text(index.address)
        text = f"{index.map}[{path.text(index.address)}]"
        if index.map.startswith("byte") or not index.base:
            return text
        name = path.variable(text)
        self._host.note_access()
        return f"{name} + 1" if index.second else name


class _Bus:
    """Or its port."""

    def __init__(self, host: Host, text: str) -> None:
        self._host, self._text = host, text

    def __getattr__(self, attribute: str) -> "_Bus | Byte | Callable[..., Byte | None]":
        host, text = self._host, f"{self._text}.{attribute}"
        if attribute == "port":
            return _Bus(host, text)
        if attribute in ("name", "type"):
            return host.path.read(text)
        if attribute == "data":  # which changes nothing
            return lambda: host.path.read(f"{text}()")
        return lambda *operands: host.call_bus(text, *operands)
