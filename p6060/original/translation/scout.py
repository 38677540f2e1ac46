"""Interprets where there is no translation, and finds the addresses from which one would repay its cost."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from p6060.original.interpreter import Interpreter
from p6060.original.memory import SCRATCH
from p6060.original.translation import repertoire, routes
from p6060.original.translation.translator import Job, Translation, translate

_ARRIVAL = 10  # what stopping at an address costs, in interpreted ticks


class Policy(NamedTuple):
    """Longer translations execute less Python, but miss the host's caches more, and take longer to make."""

    hot: int = 1500  # ticks interpreted from an address, after which it is translated
    samples: int = 12  # taken in the second half of those ticks
    length: int = 100  # of a sample, in ticks
    room: int = 50  # for a translation, in lines
    stride: int = 32  # ticks between its looks at the clock


class Installer(NamedTuple):
    translation: Callable[[int, Translation], None]
    twin: Callable[[int], bool]  # False if none fits
    with_twins: set[int]  # the addresses at which one may


class Scout:
    def __init__(
        self, interpreter: Interpreter, policy: Policy, entries: Sequence[object], install: Installer
    ) -> None:
        """`entries` has None at each address from which no translation is installed."""
        self._interpreter, self._policy, self._entries, self._install = interpreter, policy, entries, install
        workplace = interpreter.workplace
        self._counter, self._word_at, self._clock = workplace.counter, workplace.memory.word, workplace.clock
        self._repertoire = repertoire.shared()
        self._heat: dict[int, int] = {}  # the ticks interpreted from each address
        self._due: dict[int, int] = {}  # the heat at which it next needs attention
        self._samples: dict[int, list[str]] = {}
        self._loop_heads = install.with_twins.copy()

    def explore(self, entry: int) -> int:
        """Go some way, or else install a translation from here. Gives the address reached."""
        heat = self._heat.get(entry, 0)
        if heat >= self._due.get(entry, 0) and entry not in SCRATCH:
            if entry not in self._samples and self._recall(entry):
                return entry
            half = self._threshold(entry, heat) // 2
            if heat >= half:
                self._due[entry] = heat + half // self._policy.samples
                return self._sample(entry)
            self._due[entry] = min(4 * heat + 1, half)  # an overlay may yet bring code that is known
        clock, left = self._clock, self._clock.left
        ticks: int = left.cell_contents
        start, until = clock.window_end - ticks, ticks - self._policy.length
        reached = self._interpreter.run(entry, until if until > 0 else 0, self._entries)
        self._heat[entry] = heat + clock.window_end - left.cell_contents - start + _ARRIVAL
        return reached

    def _key(self, entry: int) -> repertoire.Key:
        return self._counter.register, self._policy.stride, entry

    def _threshold(self, entry: int, heat: int) -> int:
        """What an earlier process has left to the interpreter must now be clearly hot. Or else each of
        several runs of one job would translate a few more of the entries that are on the edge."""
        key, hot = self._key(entry), self._policy.hot
        if heat > hot // 16:
            self._repertoire.tried.add(key)
        return 4 * hot if key in self._repertoire.tried_earlier else hot

    def _recall(self, entry: int) -> bool:
        if entry in self._install.with_twins and self._install.twin(entry):
            return True
        if known := self._repertoire.find(self._key(entry), self._word_at):
            self._settle(entry, known)
        return known is not None

    def _sample(self, entry: int) -> int:
        """Interpret, if possible as far as a translation, and note the way."""
        length, step, left = self._policy.length, self._interpreter.step, self._clock.left
        address, way = entry, list[int]()
        while left.cell_contents > 0 and len(way) < (length if self._entries[address] else 2 * length):
            way.append(address)
            address = step(address)
            if address in self._loop_heads and address != entry:
                break
        self._loop_heads.update(routes.loop_heads(way))
        samples = self._samples.setdefault(entry, [])
        samples.append("".join(map(chr, way)))
        if len(samples) >= self._policy.samples:
            translation = translate(self._job(entry, samples), self._counter, self._word_at)
            self._repertoire.add(self._key(entry), translation)
            self._settle(entry, translation)
        return address

    def _job(self, entry: int, samples: list[str]) -> Job:
        passed = set(map(ord, "".join(samples)))
        return Job(
            routes.plan(samples),
            self._policy.room,
            self._policy.stride,
            entries={address for address in passed if self._entries[address]} | {entry},
            stops=(passed & self._loop_heads) - {entry},
        )

    def _settle(self, entry: int, translation: Translation) -> None:
        self._install.translation(entry, translation)
        for record in (self._heat, self._due, self._samples):
            record.pop(entry, None)
