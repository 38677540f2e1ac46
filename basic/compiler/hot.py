"""Decides which loops get the second tier, enters them, and takes up the state that they hand back."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from basic.analysis.memory import OVERDRAFT
from basic.compiler.fast_arithmetic import MOST_DECIMALS, from_units, in_units
from basic.compiler.fast_values import FastValues, Local
from basic.compiler.loops import LoopCompiler
from basic.compiler.namespace import Namespace
from basic.compiler.source import Exit, Unusual
from basic.runtime.state import MOST_CALLS, RunState
from basic.syntax.tree import Action, If

HOT = 250
"""Turns after which compiling a loop is likely to pay."""

MOST_COMPILATIONS = 4
SHORT_STAY = 250  # ticks: less does not pay for entering and leaving
MOST_SHORT_STAYS = 30
LEAST_ROOM = (
    1000 - OVERDRAFT
)  # the calls that a loop writes out take none, so it must not be about to run out

_HANDED_BACK = (Unusual, ArithmeticError, TypeError)


@dataclass(eq=False, repr=False)
class _Loop:
    function: Callable[[int], tuple[int, dict[str, Any]] | None]
    exits: list[Exit]
    short_stays: int = 0


class HotLoops:
    def __init__(self, state: RunState, names: Namespace) -> None:
        self._state = state
        self._names = names
        self._turns: Counter[tuple[int, int]] = Counter()
        self._compilations: Counter[tuple[int, int]] = Counter()
        self._loops: dict[tuple[int, int], _Loop | None] = {}  # None: not worth it

    def take_jump(self, index: int, target: int, fuel: int) -> int:
        """The line at `index` has jumped back to `target`, with `fuel` ticks left. Gives the next line."""
        key = index, target
        if key not in self._loops:
            self._turns[key] += 1
            if self._turns[key] < HOT:
                return target
            self._compilations[key] += 1
            self._loops[key] = self._compile(*key) if self._compilations[key] <= MOST_COMPILATIONS else None
        loop, state = self._loops[key], self._state
        if loop is None or fuel <= 0 or state.room < LEAST_ROOM or state.active.depth > MOST_CALLS // 2:
            return target
        result = loop.function(fuel)
        if result is None:  # a variable is no longer of the type that was guessed
            del self._loops[key], self._turns[key]
            return target
        following, left = self.take_up(loop.exits[result[0]], result[1])
        if left > 20 * SHORT_STAY:
            loop.short_stays = loop.short_stays + 1 if fuel - left < SHORT_STAY else 0
            if loop.short_stays > MOST_SHORT_STAYS:
                self._loops[key] = None
        state.clock.now += fuel - left
        return following

    def take_up(self, exit: Exit, values: dict[str, Any]) -> tuple[int, int]:
        fuel = values["fuel"] - exit.unpaid
        for pending in exit.pending:
            if isinstance(pending, int):
                self._state.push_return(pending)
                continue
            self._state.active.loops[pending.depth] = (
                values[f"limit{pending.tag}"],
                values[f"step{pending.tag}"],
            )
            if pending.turn_cost:
                fuel -= values[f"turns{pending.tag}"].index(values[pending.counter]) * pending.turn_cost
        return exit.line_index, fuel

    def _compile(self, index: int, target: int) -> _Loop | None:
        program = self._state.program
        jump = program.statements[index]
        name = jump.name if isinstance(jump, Action) else ""
        if not (isinstance(jump, If) or name in ("NEXT", "GOTO", "ON GOTO")):
            return None
        needs: dict[str, int | None] = {}
        is_first_guess = self._compilations[index, target] == 1  # later ones are more careful
        most_decimals = MOST_DECIMALS if is_first_guess else 0
        while True:  # until every variable keeps the decimals that it was taken to have
            known = needs.copy()
            values = FastValues(self._state, self._names, program.owners[index], needs, most_decimals)
            if name == "NEXT":
                _, step = self._state.active.loops[len(program.loops[target - 1])]
                LoopCompiler(values).resume_for(target - 1, step)
            else:
                LoopCompiler(values).resume_lines(target, index)
            if needs == known:
                return _Loop(self._names.function("fuel", self._wrapped(values)), values.source.exits)

    def _wrapped(self, values: FastValues) -> list[str]:
        """The loop between the code that fetches its variables and the code that puts them back."""
        head = []
        for local in values.locals.values():
            head.append(f"{local.name} = {self._converted(in_units, local.home, local)}")
            wrong = f"type({local.name}) is not int or abs({local.name}) > {local.bound}"
            if local.decimals is not None:
                head.append(f"if {local.name} is not None and ({wrong}): return")
            if not local.maybe_unset:
                head.append(f"if {local.name} is None: return")
        for table, tag in values.tables.items():
            head.append(f"cells{tag}, rows{tag}, columns{tag} = {table}.cells, {table}.rows, {table}.columns")
            head.append(f"skip{tag} = columns{tag} + 1")
        return [
            *head,
            "try:",
            *(" " + line for line in values.source.lines),
            f"except {self._names.constant(_HANDED_BACK)} as error:",
            f" return error.__traceback__.tb_lineno - {len(head) + 3}, locals()",
            "finally:",
            *(
                f" {local.home} = {self._converted(from_units, local.name, local)}"
                for local in values.locals.values()
                if local.assignments
            ),
            " pass",
        ]

    def _converted(self, conversion: Callable[..., object], python: str, local: Local) -> str:
        return f"{self._names.constant(conversion)}({python}, {local.decimals})" if local.decimals else python
