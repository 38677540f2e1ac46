"""The translations that this process has made or has found in the cache. All its machines share them.

They are kept compressed, and one is used only where memory holds the very words that it was made from.
"""

import marshal
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache as remembered
from hashlib import sha256
from pathlib import Path

from p6060.original.translation.translator import Translation
from p6060.shipped import cache

Key = tuple[int, int, int]
"""The register that counts, the stride, and the address of the entry."""

_VERSIONS_KEPT = 6  # of one entry, for other releases and overlays
_DESCRIBING_THE_PROCESSOR = ("memory.py", "microcode.py", "registers.py", "tables.py")
_MOST_BYTES = 12 * 2**20


class Repertoire:
    def __init__(self) -> None:
        self._versions: dict[Key, list[bytes]] = {}  # the newest last
        self._has_grown = False
        self.tried: set[Key] = set()  # entries that have run for a while with no translation
        self.tried_earlier: set[Key] = set()  # the same in earlier processes

    def __len__(self) -> int:
        return sum(map(len, self._versions.values()))

    def find(self, key: Key, word_at: Callable[[int], int]) -> Translation | None:
        for data in reversed(self._versions.get(key, ())):
            translation = Translation(*marshal.loads(zlib.decompress(data)))
            if list(map(word_at, translation.words)) == list(translation.words.values()):
                return translation
        return None

    def add(self, key: Key, translation: Translation) -> None:
        versions = self._versions.pop(key, [])
        self._versions[key] = [*versions, zlib.compress(marshal.dumps(tuple(translation)), 1)][
            -_VERSIONS_KEPT:
        ]
        self._has_grown = True

    def load(self) -> None:
        if entry := cache.load(_cache_name()):
            with suppress(ValueError, KeyError, TypeError):
                for (register, reach, address), data in zip(entry.values["keys"], entry.parts, strict=True):
                    self._versions.setdefault((register, reach, address), []).append(data)
                self.tried_earlier = set(map(tuple, entry.values["tried"]))

    def store(self) -> None:
        """If there is anything new. The oldest translations make way."""
        if self._has_grown:
            self._has_grown = False
            kept = [(key, data) for key, versions in self._versions.items() for data in versions]
            excess = sum(len(data) for _, data in kept) - _MOST_BYTES
            while excess > 0:
                excess -= len(kept.pop(0)[1])
            values = {"keys": [key for key, _ in kept], "tried": sorted(self.tried | self.tried_earlier)}
            entry = cache.Entry(values, [data for _, data in kept])
            cache.store(_cache_name(), entry, is_compact=True)


@remembered
def shared() -> Repertoire:
    repertoire = Repertoire()
    repertoire.load()
    return repertoire


@remembered
def _cache_name() -> str:
    """Bytecode is good for one Python only, and a translation for the code that made it."""
    digest, here = sha256(), Path(__file__).parent
    for path in [*sorted(here.glob("*.py")), *(here.with_name(name) for name in _DESCRIBING_THE_PROCESSOR)]:
        digest.update(path.read_bytes())
    return cache.key("translations", sys.version, digest.hexdigest())
