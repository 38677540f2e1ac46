"""What an effect finds in place of the memory, its maps and the bus, while it is being translated."""

from collections.abc import Callable
from typing import Any, NamedTuple, Protocol

from p6060.original.memory import MAPS, ROM, SCRATCH, SYSTEM_RAM, is_always_present
from p6060.original.translation.path import Path
from p6060.original.translation.places import Place
from p6060.original.translation.symbols import Byte, Value, Word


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
    """What a map gives for an address."""

    map: str
    address: Value
    place: Place
    second: bool = False  # of the two bytes of a word

    def __add__(self, one: Any) -> "_Index":
        return self._replace(place=self.place._replace(distance=self.place.distance + 1), second=True)


class _Map:
    def __init__(self, name: str) -> None:
        self._name, self._scale = name, 1 if name.startswith("byte") else 2

    def __getitem__(self, address: Value) -> _Index:
        if isinstance(address, int):
            return _Index(self._name, address, Place(None, 0, self._scale * address))
        start, offset = (Word(address.formula), address.offset) if isinstance(address, Word) else (address, 0)
        return _Index(self._name, address, Place(start, self._scale, self._scale * offset))


class _Memory:
    """A byte that the path has read or written is not read again, unless a store may have hit it since."""

    def __init__(self, host: Host) -> None:
        self._host = host

    def __getitem__(self, index: _Index) -> Byte | int:
        host, place, word = self._host, index.place, index.place.distance // 2
        is_inline = word == host.following and word not in SCRATCH and is_always_present(word)
        if not place.start and (is_inline or word in ROM):
            return host.fetch(word).to_bytes(2)[place.distance % 2]  # a constant of the microprogram
        known = host.path.memory
        if place not in known:
            known[place] = host.path.read(f"memory[{self._text(index)}]")
            host.note_access()
        return known[place]

    def __setitem__(self, index: _Index, value: Byte | int) -> None:
        path = self._host.path
        text = path.text(value)
        path.write(f"writer[{self._text(index)}] = {text}")
        self._host.note_access()
        path.memory = {
            place: known for place, known in path.memory.items() if place.is_apart_from(index.place)
        }
        path.memory[index.place] = value

    def _text(self, index: _Index) -> str:
        """It goes through the map, unless the access is sure to be plain."""
        path, place, is_load = self._host.path, index.place, index.map.endswith("source")
        plain = SYSTEM_RAM if is_load else SCRATCH
        if not place.start:
            word = place.distance // 2
            if index.second or word in plain or (is_load and is_always_present(word)):
                return str(place.distance)
        elif all(end // 2 in plain for end in place.bounds):
            if tabulated := place.tabulated:
                return path.text(tabulated)
            if place.scale == 1:
                return path.text(index.address)
        text = f"{index.map}[{path.text(index.address)}]"
        if place.scale != 2:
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
