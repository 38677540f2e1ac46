"""Python for the control flow of a hot loop.

A FOR becomes a Python loop, and a short subroutine is written out where it is called. Within one such body
the lines are cut into blocks at the jumps, and a local `at` says which block is next: each is guarded by
`if at <= its index`, so falling through costs nothing and a forward jump is one assignment.
"""

from contextlib import nullcontext
from itertools import count, pairwise

from basic.analysis.checked import is_executable
from basic.analysis.digests import marked_name
from basic.analysis.program import references
from basic.analysis.timing import cost_of
from basic.compiler.fast_arithmetic import Code
from basic.compiler.fast_values import LARGEST_WHOLE, FastValues
from basic.compiler.source import Exit, OpenLoop, Unsupported
from basic.numbers.number import Number
from basic.syntax.tree import Action, Constant, Def, Element, Expression, For, If, Let, Negation, Statement

DEEPEST = 8
"""Loops and subroutines within one another. Python allows 20 nested loops, and each may need two."""

MOST_LINES = 2000
LONGEST_SUBROUTINE = 60


def _is(statement: Statement, *names: str) -> bool:
    return isinstance(statement, Action) and statement.name in names


def _jumps(statement: Statement) -> bool:
    return isinstance(statement, If) or _is(statement, "GOTO", "ON GOTO", "RETURN")


def _constant_step(step: Expression) -> int:
    """The step if it is written as a small whole number; otherwise 0."""
    if isinstance(step, Negation):
        return -_constant_step(step.operand)
    return (
        int(step.spelling)
        if isinstance(step, Constant) and step.spelling.isdigit() and len(step.spelling) < 6
        else 0
    )


def _known_range(first: Code, last: Code, stride: int) -> range | None:
    if type(first.constant) is int and type(last.constant) is int:
        return range(first.constant, last.constant + (1 if stride > 0 else -1), stride)
    return None


class _Body:
    """The lines from `first` up to `end`, at which it is complete."""

    def __init__(self, label: str, units: list[int], end: int, is_subroutine: bool) -> None:
        self.label = label
        self.units = units  # the index of each line, but only the FOR of an inner loop
        self.end = end
        self.is_subroutine = is_subroutine
        self.costs: dict[int, int] = {}
        self.skips: list[tuple[int, int, int]] = []  # forward jumps: where in the source, from and to

    def cost_from(self, first: int, end: int) -> int:
        return sum(cost for index, cost in self.costs.items() if first <= index < end)


class LoopCompiler:
    def __init__(self, values: FastValues) -> None:
        self._values = values
        self._source = values.source
        self._program = values.program
        self._tags = count()

    def resume_for(self, start: int, step: Number) -> None:
        """The loop of the FOR at index `start`, from the beginning of a turn. `step` is its present one."""
        source, loop = self._source, self._open(start)
        source.add(f"limit{loop.tag}, step{loop.tag} = state.active.loops[{loop.depth}]")
        source.here = Exit(start + 1, ())
        step_code = Code(f"step{loop.tag}")
        if type(step) is int and abs(step) <= LARGEST_WHOLE:
            source.leave(f"type(step{loop.tag}) is not int or abs(step{loop.tag}) > {LARGEST_WHOLE}")
            step_code = Code(step_code.python, 0, -LARGEST_WHOLE, LARGEST_WHOLE)
        self._turns(start, loop, step_code, None, Code(f"limit{loop.tag}"), 0)
        source.leave(to=self._program.partner[start] + 1)

    def resume_lines(self, first: int, last: int) -> None:
        """The loop that a jump from `last` back to `first` makes."""
        inner = self._program.loops[last][len(self._program.loops[first]) :]
        end = (self._program.partner[inner[0]] if inner else last) + 1
        self._body(first, end)
        self._source.leave(to=end)

    # Bodies

    def _body(self, first: int, end: int, is_subroutine: bool = False) -> int:
        """Gives the cost of one pass."""
        source, statements = self._source, self._program.statements
        units, index = [], first
        while index < end:
            units.append(index)
            index = (self._program.partner[index] if isinstance(statements[index], For) else index) + 1
        body = _Body(f"at{next(self._tags)}", units, end, is_subroutine)
        jumps = [
            (index, to) for index in units if _jumps(statements[index]) for to in self._targets(index, body)
        ]
        repeats = any(to <= index and to in units for index, to in jumps)
        starts = sorted(
            {first, *(to for _, to in jumps if to in units), *(index + 1 for index, _ in jumps), end}
        )
        _, pending, unpaid = source.here
        if jumps:
            source.add(f"{body.label} = {first}")
        with source.block("while True:") if repeats else nullcontext():
            for start, stop in pairwise(starts):
                with (
                    source.block(f"if {body.label} <= {start}:")
                    if repeats or start > first
                    else nullcontext()
                ):
                    for index in (index for index in units if start <= index < stop):
                        source.here = Exit(index, pending, unpaid + body.cost_from(first, index))
                        self._unit(index, body)
            if repeats:
                source.add("break")
        for position, index, target in body.skips:
            if refund := body.cost_from(index + 1, target):
                source.replace(position, f"{body.label} = {target}; fuel += {refund}")
        source.here = Exit(end, pending, unpaid + body.cost_from(first, end))
        return body.cost_from(first, end)

    def _targets(self, index: int, body: _Body) -> list[int]:
        if _is(self._program.statements[index], "RETURN"):
            return [body.end]
        return [self._program.index[to.number] for to in references(self._program.statements[index])]

    def _unit(self, index: int, body: _Body) -> None:
        body.costs[index] = cost_of(self._program, index)
        length, here = len(self._source.lines), self._source.here
        self._values.begin_statement()
        try:
            if length > MOST_LINES:
                raise Unsupported
            self._statement(index, body)
        except Unsupported:
            self._source.cut(length)
            self._source.here = here
            self._source.leave()

    def _statement(self, index: int, body: _Body) -> None:
        values, source = self._values, self._source
        match statement := self._program.statements[index]:
            case Let(targets, expression):
                homes = [
                    values.element(to) if isinstance(to, Element) else values.local(to).name for to in targets
                ]
                value = values.value_to_store(expression)
                stored = [values.fitted(target, value) for target in targets]
                values.commit()
                body.costs[index] += values.inlined_cost
                # Elements first, since a variable that is set may be their subscript.
                order = sorted(
                    range(len(targets)), key=lambda position: not isinstance(targets[position], Element)
                )
                source.add(f"{', '.join(homes[n] for n in order)} = {', '.join(stored[n] for n in order)}")
            case If(comparisons, connective):
                joiner = " & " if connective == "AND" else " | "
                self._branch(joiner.join([values.condition(each) for each in comparisons]), index, body)
            case For():
                self._for(index, statement, body)
            case Action("GOTO"):
                self._jump(index, self._targets(index, body)[0], body)
            case Action("RETURN") if body.is_subroutine:
                source.add(f"fuel += {body.costs[index]}")  # the caller pays for it
                self._jump(index, body.end, body)
            case Action("ON GOTO", (selector, *_)) if isinstance(selector, Expression):
                choice = source.keep(values.whole(selector))
                values.commit()
                body.costs[index] += values.inlined_cost
                for number, target in enumerate(self._targets(index, body), 1):
                    with source.block(f"if {choice} == {number}:"):
                        self._jump(index, target, body)
            case Action("GOSUB"):
                self._subroutine(index, body)
            case _ if is_executable(statement) or isinstance(statement, Def) or marked_name(statement):
                raise Unsupported

    def _branch(self, condition: str, index: int, body: _Body) -> None:
        body.costs[index] += self._values.inlined_cost
        if self._values.must_commit:
            condition = self._source.keep(condition)
            self._values.commit()
        with self._source.block(f"if {condition}:"):
            self._jump(index, self._targets(index, body)[0], body)

    def _jump(self, index: int, target: int, body: _Body) -> None:
        source = self._source
        if target != body.end and target not in body.units:
            source.leave(to=target, cost=body.costs[index])
            return
        source.add(f"{body.label} = {target}")
        if target > index:
            body.skips.append((len(source.lines) - 1, index, target))
        else:
            source.add(f"fuel -= {body.cost_from(target, index + 1)}")
            source.leave("fuel < 0", to=target, cost=-body.cost_from(target, index))
            source.add("continue")

    def _subroutine(self, index: int, caller: _Body) -> None:
        """It ends at the first RETURN that no jump passes."""
        program, here, first = self._program, self._source.here, self._targets(index, caller)[0]
        if len(here.pending) >= DEEPEST or index + 1 in here.pending or program.loops[first]:
            raise Unsupported
        reach = first
        for end in range(first, min(first + LONGEST_SUBROUTINE, len(program.statements))):
            statement = program.statements[end]
            if _is(statement, "RETURN") and end >= reach and not program.loops[end]:
                self._source.here = Exit(first, (*here.pending, index + 1), here.unpaid + caller.costs[index])
                caller.costs[index] += self._body(first, end, is_subroutine=True) + cost_of(program, end)
                self._source.here = here
                return
            if _jumps(statement):
                reach = max([reach, *(program.index[to.number] for to in references(statement))])
            if isinstance(statement, Def):
                break
        raise Unsupported

    # FOR

    def _loop_at(self, start: int) -> For:
        statement = self._program.statements[start]
        assert isinstance(statement, For)
        return statement

    def _open(self, start: int) -> OpenLoop:
        counter = self._values.counter(self._loop_at(start).variable)
        return OpenLoop(next(self._tags), len(self._program.loops[start]), counter.name)

    def _for(self, index: int, statement: For, body: _Body) -> None:
        values, source = self._values, self._source
        if len(source.here.pending) >= DEEPEST:
            raise Unsupported
        loop = self._open(index)
        start = values.value(statement.start)
        first = values.fitted(statement.variable, start)
        if values.is_single(statement.variable):  # the first test is made before the value is cut
            source.leave(f"{first} != {values.number(start)}")
        limit = values.value(statement.limit)
        source.add(f"limit{loop.tag} = {values.number(limit)}")
        step = values.value(statement.step)
        source.add(f"step{loop.tag} = {values.number(step)}")
        if values.must_commit:
            raise Unsupported
        step = (
            Code(f"step{loop.tag}", 0, step.low, step.high) if step.decimals == 0 else Code(f"step{loop.tag}")
        )
        body.costs[index] += values.inlined_cost
        self._turns(index, loop, step, start._replace(python=first), limit, body.costs[index])

    def _turns(
        self, start: int, loop: OpenLoop, step: Code, first: Code | None, last: Code, for_cost: int
    ) -> None:
        """Resumed if there is no `first`. The header is written last: the body may set the counter."""
        values, source, statement = self._values, self._source, self._loop_at(start)
        local, here, end = values.local(statement.variable), source.here, self._program.partner[start]
        assignments, stride = local.assignments, _constant_step(statement.step)
        header = len(source.lines)
        source.add("pass")
        source.leave()
        source.add("pass")
        with source.block("pass"):
            source.here = Exit(start + 1, (*here.pending, loop), here.unpaid + for_cost)
            cost = self._body(start + 1, end) + cost_of(self._program, end)
            if local.decimals == 0 and stride and local.assignments == assignments:
                loop.turn_cost = cost
            else:
                self._next(statement, step, cost)
        local.assignments += 1
        source.here = here
        counter, limit, turns = loop.counter, f"limit{loop.tag}", f"turns{loop.tag}"
        if not loop.turn_cost:
            test = f"{counter} <= {limit} if {step.python} >= 0 else {counter} >= {limit}"
            lines = ["pass", "pass", f"{counter} = {first.python}" if first else "pass", f"while {test}:"]
        else:
            edge = local.bound - abs(stride)  # so that the counter ends within its bound
            span, refusal = self._range(loop, stride, edge, first, last)
            lines = [f"{turns} = {span}", f"if {refusal}: return {header + 1}, locals()", "pass"]
            lines.append(f"for {counter} in {turns}:")
            if not first:
                source.add(f"fuel -= len({turns}) * {cost}")
                source.leave(to=end, cost=-cost_of(self._program, end))
            elif known := _known_range(first, last, stride):
                source.add(f"fuel -= {len(known) * cost}")
                source.add(f"{counter} = {known[-1] + stride}")
            else:
                source.add(f"fuel -= len({turns}) * {cost}")
                source.add(f"{counter} = {turns}.start + len({turns}) * {stride}")
        for offset, line in enumerate(lines):
            source.replace(header + offset, line)

    def _range(
        self, loop: OpenLoop, stride: int, edge: int, first: Code | None, last: Code
    ) -> tuple[str, str]:
        """The counter's values, and the condition on which they are too large or too many to be taken."""
        limit, turns, cost = f"limit{loop.tag}", f"turns{loop.tag}", loop.turn_cost
        if first and (known := _known_range(first, last, stride)) and last.bound <= edge:
            return self._values.names.constant(known), f"fuel < {len(known) * cost}"
        whole = limit if last.decimals == 0 else f"floor({limit})" if stride > 0 else f"-floor(-{limit})"
        stop = f"{whole} + 1" if stride > 0 else f"{whole} - 1"
        span = f"range({first.python if first else loop.counter}, {stop}, {stride})"
        if first:
            return span, f"not {-edge} <= {limit} <= {edge} or len({turns}) * {cost} > fuel"
        return f"{span}[: fuel // {cost} + 1]", f"not ({turns} and abs({turns}[-1]) <= {edge})"

    def _next(self, statement: For, step: Code, cost: int) -> None:
        values, counter = self._values, statement.variable
        self._source.leave("fuel < 0")
        single = values.is_single(counter) and values.is_single(statement.step)
        stepped = values.fitted(counter, values.operation("add", values.value(counter), step, single))
        self._source.add(f"{values.local(counter).name} = {stepped}; fuel -= {cost}")
