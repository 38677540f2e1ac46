"""One run of a checked program. It never blocks: `run` works until it has a reason to stop, and says why."""

from collections.abc import Callable, Collection, Generator, Iterable
from dataclasses import dataclass
from decimal import localcontext
from enum import Enum, auto
from functools import partial
from typing import Any, NamedTuple

from basic.analysis.checked import CheckedProgram, is_executable
from basic.analysis.digests import digest_at, marked_name
from basic.analysis.memory import call_size
from basic.analysis.timing import cost_of_call
from basic.compiler.hot import HotLoops
from basic.compiler.lines import Translations, compile_definition, compile_line
from basic.compiler.namespace import Namespace
from basic.errors import BasicError, Error
from basic.host import TICKS_PER_SECOND, Host
from basic.intrinsics import Access, Intrinsic
from basic.runtime.requests import Ask, Finish, Invoke, Leave, Request, Suspend, Wait
from basic.runtime.state import MOST_CALLS, Activation, RunState
from basic.runtime.storage import Value
from basic.syntax.declarations import DEFAULT_LENGTH

Task = Generator[Request, Any, Any]
"""A statement in progress. It ends with the index of the next line."""


class Cause(Enum):
    BUDGET_SPENT = auto()
    INPUT = auto()  # the prompt is on the display; `reply` answers it
    DELAY = auto()
    STOP = auto()  # the statement, or the breakpoint
    STEP = auto()
    ERROR = auto()  # recoverable: the statement has been finished
    FATAL = auto()  # the variables can still be read, but the run cannot go on
    # After these three the run is over and closed.
    ABORT = auto()
    END = auto()
    CHAIN = auto()


class Stop(NamedTuple):
    cause: Cause
    line: int = 0  # inside a function, the calling line of the main program
    error: BasicError | None = None
    seconds: float = 0  # of a DELAY
    successor: str = ""  # the program to CHAIN to
    message: str = ""  # an open DISP line, which is shown in place of STOP's own


@dataclass(eq=False, repr=False)
class _Caller:
    task: Task
    index: int
    activation: Activation
    size: int  # the room that the call took


class Execution:
    def __init__(
        self,
        program: CheckedProgram,
        host: Host,
        room: int,
        options: Collection[str],
        intrinsics: Iterable[Intrinsic] = (),
        translations: Translations | None = None,
    ) -> None:
        """Opens the files. Raises `BasicError` if that fails, or if the program does not fit (117).

        `translations` has the lines that earlier runs have compiled, and gains those that this one does.
        """
        if room < 0:
            raise BasicError(Error.TOO_BIG)
        self.state = RunState(program, host, room, options)
        self.names = Namespace(self.state)
        self.breakpoint: int | None = None  # a line number
        self._program = program
        self._intrinsics = {intrinsic.name: intrinsic for intrinsic in intrinsics}
        self._lines: list[Callable[[], Any]] = [self._compile_and_run] * len(program.statements)
        self._translations = {} if translations is None else translations
        self._costs = [0] * len(program.statements)
        self._definitions: dict[str, tuple[Callable[[], Any], int]] = {}  # with the cost of each
        self._hot_loops = HotLoops(self.state, self.names)
        self._index = 0
        self._clock = host.clock
        self._deadline = 0
        self._callers: list[_Caller] = []
        self._task: Task | None = None
        self._answer: Value | None = None  # what the task is to be sent
        self._prompt: str | None = None  # of the reply that the task waits for
        self._stepping = False
        self._stops: list[Cause] | None = None  # still to be made before the coming line, once it is reached
        try:
            self.state.files.open_all(program.files)
        except BasicError:
            self.close()
            raise

    @property
    def line(self) -> int:
        return self._program.numbers[self._callers[0].index if self._callers else self._index]

    @property
    def lines_under_way(self) -> list[int]:
        """Those of the pending GOSUBs and function calls, outermost first, and then the present one."""
        frames = [
            *((each.activation, each.index) for each in self._callers),
            (self.state.active, self._index),
        ]
        indices = []
        for activation, index in frames:
            indices += [*(following - 1 for following, _ in activation.returns), index]
        return [self._program.numbers[index] for index in indices]

    def run(self, budget: float) -> Stop:
        """Work for about `budget` seconds of the real machine, or go on after a stop.

        A budget of 0 takes it one line on. After INPUT with no `reply`, it asks again.
        """
        self._set_deadline(budget)
        try:
            with localcontext(self.state.values.double.context):
                stop = self._work()
        except BasicError as error:
            stop = Stop(Cause.ABORT if error.code == Error.OUT_OF_ROOM else Cause.FATAL, self.line, error)
            self._unwind()
        if stop.cause not in (Cause.BUDGET_SPENT, Cause.INPUT, Cause.DELAY):
            self._stepping = False
        if stop.cause in (Cause.ABORT, Cause.END, Cause.CHAIN):
            self.close()
        return stop

    def reply(self, text: str) -> None:
        self._answer, self._prompt = text, None

    def step(self) -> None:
        """Make `run` stop before the next executable statement that has not been named yet."""
        self._stepping = True

    def start_at(self, line: int) -> None:
        """Go on from that line, which must exist and lie outside all loops and functions."""
        index = self._program.index.get(line)
        if index is None:
            raise BasicError(Error.NO_SUCH_START)
        if self._program.owners[index]:
            raise BasicError(Error.INSIDE_FUNCTION)
        if self._program.loops[index]:
            raise BasicError(Error.BAD_JUMP)
        self._unwind()
        self._index, self._stops = index, None

    def close(self) -> None:
        """Print the open line and close the files, as END and BREAK do. Harmless a second time."""
        self.state.close()

    def evaluate(self, task: Task, budget: float) -> Value:
        """Run a keyboard calculation, which may call the program's functions, leaving the run as it is.

        A recoverable error is left in `state.error`. One that outlasts the budget or waits is refused.
        """
        saved = self._index, self._task, self._prompt, self._callers, self.state.active, self.state.room
        self._task, self._prompt, self._callers = None, None, []
        self._set_deadline(budget)
        results: list[Value] = []

        def whole() -> Task:
            results.append((yield from task))
            yield Suspend()

        try:
            with localcontext(self.state.values.double.context):
                self._task, self._answer = whole(), None
                while self._work().cause is Cause.DELAY:
                    self._clock.spend(1000)
        finally:
            self._index, self._task, self._prompt, self._callers, self.state.active, self.state.room = saved
        if not results:
            raise BasicError(Error.NOT_A_COMMAND, "the function waits for input, chains, or takes too long")
        return results[0]

    def _set_deadline(self, budget: float) -> None:
        self._deadline = self._clock.now + int(min(budget * TICKS_PER_SECOND, 2**30 - 1))

    def _work(self) -> Stop:
        while self._prompt is None:
            if stop := self._resume(self._task) if self._task else self._run_lines():
                return stop
            if self._clock.now >= self._deadline and self._prompt is None:
                return Stop(Cause.BUDGET_SPENT)
        if self._prompt:
            self.state.host.display(self._prompt)
        self._prompt = "?"  # if it has to ask again
        return Stop(Cause.INPUT, self.line)

    def _run_lines(self) -> Stop | None:
        """Run until something needs attention. While the program is watched, that is after every line."""
        state, lines, costs, switches = self.state, self._lines, self._costs, self.state.host.switches
        clock, deadline = self._clock, self._deadline
        in_main = not self._callers
        watched = self._is_watched() or self._stops is not None
        if watched and in_main and (stop := self._announce()):
            return stop
        while True:
            index = self._index
            following = lines[index]()
            clock.now += costs[index]
            if type(following) is not int:
                self._task, self._answer = following, None
                return self._resume(following)
            if state.error and in_main:
                return self._complete(following)
            if following <= index and not watched:
                following = self._hot_loops.take_jump(index, following, deadline - clock.now)
            self._index = following
            if watched or switches.tracing or clock.now >= deadline:
                return None

    def _is_watched(self) -> bool:
        return self._stepping or self.state.host.switches.tracing or self.breakpoint is not None

    def _announce(self) -> Stop | None:
        if not is_executable(self._program.statements[self._index]):
            return None
        if self._stops is None:
            self._stops = [Cause.STOP] * (self.line == self.breakpoint) + [Cause.STEP] * self._stepping
        if self._stops:
            return Stop(self._stops.pop(), self.line)
        self._stops = None
        if self.state.host.switches.tracing:
            self.state.host.print_line(f"#{self.line}")
        return None

    def _complete(self, following: int) -> Stop | None:
        """A statement is finished. An error inside a function waits for the main program's statement."""
        line, self._index = self.line, following
        if self._callers or not self.state.error:
            return None
        error, self.state.error = BasicError(self.state.error), 0
        return Stop(Cause.ERROR, line, error)

    def _resume(self, task: Task) -> Stop | None:
        answer, self._answer = self._answer, None
        try:
            request = task.send(answer)
        except StopIteration as end:
            self._task = None
            return self._complete(end.value)
        match request:
            case Invoke():
                self._call(task, request)
            case Leave():
                self._return()
            case Ask(prompt):
                self._prompt = prompt
            case Wait(tenths):
                return Stop(Cause.DELAY, self.line, seconds=tenths / 10)
            case Suspend(message):
                return Stop(Cause.STOP, self.line, message=message)
            case Finish(successor):
                return Stop(Cause.CHAIN if successor else Cause.END, self.line, successor=successor)
        return None

    # Functions. Their callers wait on a list, so BASIC's recursion never becomes Python's.

    def _call(self, task: Task, call: Invoke) -> None:
        function = self._program.functions[call.name]
        definition = function.definition
        if len(call.arguments) != len(definition.parameters):
            raise BasicError(Error.ARGUMENT_COUNT)
        if any(
            isinstance(value, str) != ("$" in name)
            for name, value in zip(definition.parameters, call.arguments, strict=True)
        ):
            raise BasicError(Error.ARGUMENT_TYPE)
        if len(self._callers) == MOST_CALLS:
            raise BasicError(Error.CALLS_TOO_DEEP)
        lengths = [function.lengths.get(name, DEFAULT_LENGTH) for name in function.slots]
        lengths[1 : 1 + len(call.lengths)] = call.lengths
        size = call_size(definition)
        self._callers.append(_Caller(task, self._index, self.state.active, size))
        self.state.take_room(size)
        self.state.active = Activation(
            [None, *call.arguments, *[None] * len(definition.locals)], lengths, {}, [], len(self._callers)
        )
        if definition.value is None:
            self._task, self._index = None, function.first + 1
        else:
            if call.name not in self._definitions:
                body = compile_definition(self.state, self.names, call.name)
                self._definitions[call.name] = body, cost_of_call(self._program, function)
            body, cost = self._definitions[call.name]
            self._clock.now += cost
            self._task, self._index = body(), function.first

    def _return(self) -> None:
        if self.state.active.returns:
            raise BasicError(Error.NO_GOSUB)
        result, owner = self.state.active.own[0], self._program.owners[self._index]
        if result is None:  # only a multi-line function can leave it unset
            result = self.state.values.unset("" if owner and "FN*$" in owner.slots else 0)
        caller = self._callers.pop()
        self.state.room += caller.size
        self._task, self._index, self.state.active, self._answer = (
            caller.task,
            caller.index,
            caller.activation,
            result,
        )

    def _unwind(self) -> None:
        """Give up the statement in progress, and the functions that it has called."""
        if self._callers:
            self._index, self.state.active = self._callers[0].index, self._callers[0].activation
        self.state.room += sum(caller.size for caller in self._callers)
        self._callers, self._task, self._prompt, self.state.error = [], None, None, 0

    # Compilation, line by line as the run reaches them

    def _compile_and_run(self) -> Any:
        index = self._index
        if index not in self._translations:
            self._translations[index] = compile_line(self.state, self.names, index)
        code, operands, self._costs[index] = self._translations[index]
        twin = self._intrinsics.get(marked_name(self._program.statements[index]) or "")
        if twin and twin.digest == digest_at(self._program, index):
            self._lines[index] = partial(self._run_twin, twin)
        else:
            self._lines[index] = self.names.line_function(code, operands)
        return self._lines[index]()

    def _run_twin(self, twin: Intrinsic) -> int:
        if self.state.active.returns and not self._is_watched() and twin.run(Access(self.state, self.names)):
            return self.state.pop_return()
        return self._index + 1
