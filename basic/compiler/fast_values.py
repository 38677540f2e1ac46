"""Python for the expressions and variables of a hot loop.

Nothing here has a side effect, so a statement that meets anything unusual can simply be run again by the
first tier.
"""

from dataclasses import dataclass

from basic.analysis.checked import Function
from basic.analysis.timing import cost_of_call
from basic.compiler.fast_arithmetic import (
    FUNCTIONS,
    LARGEST_WHOLE_SINGLE,
    SINGLE,
    Code,
    FastArithmetic,
    aligned,
    decimals_of,
    hand_back,
    with_decimals,
)
from basic.compiler.namespace import Namespace
from basic.compiler.source import Unsupported
from basic.compiler.values import STRING_FUNCTIONS, ValueCompiler, compared, value_of
from basic.host import Clock
from basic.numbers.arithmetic import POWERS_OF_TEN
from basic.numbers.functions import NUMERIC_FUNCTIONS
from basic.numbers.number import EXACT, PI, WHOLE_LIMIT, Number
from basic.runtime.state import RunState
from basic.runtime.strings import LONGEST, StringFunctions
from basic.syntax.tree import (
    Binary,
    Call,
    Comparison,
    Constant,
    Element,
    Expression,
    Negation,
    Text,
    Variable,
    is_string,
)

LARGEST_WHOLE = 999_999_999
"""For a variable kept as `int`: CPython compares numbers below 2**30 fastest."""

DEEPEST_INLINE = 3


@dataclass(eq=False, repr=False)
class Local:
    """A variable while the loop runs."""

    name: str
    home: str
    decimals: int | None  # unless None, it is kept as an `int`: the value times 10**decimals
    bound: int  # of that `int`
    maybe_unset: bool
    assignments: int = 0


class FastValues(FastArithmetic):
    def __init__(
        self,
        state: RunState,
        names: Namespace,
        scope: Function | None,
        needs: dict[str, int | None],
        most_decimals: int,
    ) -> None:
        """`needs` has the decimals that variables were found to need, or None if an `int` will not do.

        If compiling changes it, the code is wrong and must be made again.
        """
        super().__init__(names)
        self.program = state.program
        self.locals: dict[str, Local] = {}
        self.tables: dict[str, str] = {}
        self.inlined_cost = 0  # of the functions that the present statement calls
        self._needs = needs
        self._timer = Clock()  # for what the present statement adds for its values, until it is committed
        self._is_timing = False
        self._text_functions = StringFunctions(hand_back, self._timer)
        self._most_decimals = most_decimals
        self._careful = ValueCompiler(state, names, scope)
        self._inlined: list[tuple[Function, dict[str, Code]]] = []
        self._seed: str | None = None  # of RND, if the present statement has drawn
        self._cells: dict[Element, str] = {}  # those that the present statement has named

    # Variables

    def local(self, variable: Variable) -> Local:
        """Its type is a guess from its present value, which is checked whenever the loop is entered."""
        if variable.name not in self.locals:
            home = self._careful.home(variable)
            value = self.names.value_at(home)
            bound = LARGEST_WHOLE_SINGLE if self.is_single(variable) else LARGEST_WHOLE
            decimals = None if is_string(variable) else self._decimals(variable, value or 0, bound)
            self.locals[variable.name] = Local(f"x{len(self.locals)}", home, decimals, bound, value is None)
        return self.locals[variable.name]

    def _decimals(self, variable: Variable, value: Number, bound: int) -> int | None:
        present, needed = decimals_of(value), self._needs.get(variable.name, 0)
        if present is None or needed is None:
            return None
        decimals, most = max(present, needed), 0 if self.is_single(variable) else self._most_decimals
        return decimals if decimals <= most and abs(EXACT.scaleb(value, decimals)) <= bound else None

    def counter(self, variable: Variable) -> Local:
        """A loop compares it as it is, so it is never scaled."""
        if self.local(variable).decimals:
            self._needs[variable.name] = None
        return self.local(variable)

    def number(self, code: Code) -> str:
        """A variable that is wanted as a decimal is better kept as one."""
        for name, local in self.locals.items():
            if local.decimals and local.name == code.python:
                self._needs[name] = None
        return super().number(code)

    @property
    def _scope(self) -> Function | None:
        return self._inlined[-1][0] if self._inlined else self._careful.scope

    def is_single(self, expression: Expression) -> bool:
        return self.program.is_single(expression, self._scope)

    def element(self, element: Element) -> str:
        """Its cell. A statement stores nothing until its end, so it works out plain subscripts once."""
        if self._inlined or not all(isinstance(each, Variable | Constant) for each in element.subscripts):
            return self._cell(element)
        if element not in self._cells:
            self._cells[element] = self._cell(element)
        return self._cells[element]

    def _cell(self, element: Element) -> str:
        table = self.tables.setdefault(self._careful.table(element), str(len(self.tables)))
        *row, column = (self.source.keep(self.whole(subscript)) for subscript in element.subscripts)
        if not row:
            self.source.leave(f"not 0 < {column} <= columns{table}")
            return f"cells{table}[{column} - 1]"
        self.source.leave(f"not (0 < {row[0]} <= rows{table} and 0 < {column} <= columns{table})")
        return f"cells{table}[{self.source.keep(f'{row[0]} * columns{table} + {column} - skip{table}')}]"

    def fitted(self, target: Variable | Element, value: Code) -> str:
        """The name of the value as the target will hold it. Storing it cannot fail."""
        local = self.local(target) if isinstance(target, Variable) else None
        if local:
            local.assignments += 1
        if is_string(target):
            text = self.source.keep(value.python)
            self.source.leave(f"len({text}) > {self._careful.length(target)}")
            return text
        if local and local.decimals is not None:
            if value.decimals is not None and value.decimals <= local.decimals:
                return self.source.keep(self.within(with_decimals(value, local.decimals), local.bound).python)
            known = self._needs.get(target.name, 0)
            self._needs[target.name] = (
                None if value.decimals is None or known is None else max(known, value.decimals)
            )
        number = self.number(value)
        return self.source.keep(
            f"{self.names.constant(SINGLE.cut)}({number})" if self.is_single(target) else number
        )

    def begin_statement(self) -> None:
        self._seed, self._cells, self._is_timing, self.inlined_cost = None, {}, False, 0

    @property
    def must_commit(self) -> bool:
        return self._seed is not None or self._is_timing

    def commit(self) -> None:
        """Call when nothing more can fail in the statement."""
        if self._seed:
            self.source.add(f"state.seed = {self._seed}")
        if self._is_timing:
            self.source.add(f"fuel -= {self._started_timer()}.now")

    def _started_timer(self) -> str:
        timer = self.names.constant(self._timer)
        if not self._is_timing:
            self.source.add(f"{timer}.now = 0")
            self._is_timing = True
        return timer

    def whole(self, expression: Expression) -> str:
        code = self.value(expression)
        return code.python if code.decimals == 0 else f"rounded({self.number(code)})"

    # Expressions

    def condition(self, comparison: Comparison) -> str:
        left, right = self.value(comparison.left), self.value(comparison.right)
        pair = aligned(left, right)
        sides = [code.python for code in pair] if pair else [self.number(left), self.number(right)]
        return compared(comparison.relation, sides[0], sides[1], is_string(comparison.left))

    def value_to_store(self, expression: Expression) -> Code:
        """A joined string's length is left for `fitted` to check."""
        if isinstance(expression, Binary) and is_string(expression):
            return Code(f"{self.value(expression.left).python} + {self.value(expression.right).python}")
        return self.value(expression)

    def value(self, expression: Expression) -> Code:
        if "STR" not in self._careful.state.options and is_string(expression):
            raise Unsupported
        match expression:
            case Constant():
                return self.constant(value_of(expression))
            case Text(text):
                return Code(self.names.constant(text))
            case Variable():
                return self._timed(expression, self._variable(expression))
            case Element():
                found = self.source.keep(self.element(expression))
                self.source.leave(f"{found} is None")
                return self._timed(expression, Code(found))
            case Negation(operand):
                return self.value(operand).negated()
            case Binary() if is_string(expression):
                joined = self.source.keep(self.value_to_store(expression).python)
                self.source.leave(f"len({joined}) > {LONGEST}")
                return Code(joined)
            case Binary(_, left, right):
                return self._binary(expression, self.value(left), self.value(right))
            case Call():
                return self._call(expression)

    def _variable(self, variable: Variable) -> Code:
        if self._inlined and variable.name in self._inlined[-1][1]:
            return self._inlined[-1][1][variable.name]
        if self._inlined and self._careful.scope and variable.name in self._careful.scope.slots:
            raise Unsupported  # the global of that name is meant
        local = self.local(variable)
        if local.maybe_unset:
            self.source.leave(f"{local.name} is None")
        return Code(local.name, local.decimals, -local.bound, local.bound)

    def _timed(self, source: Variable | Element, code: Code) -> Code:
        if self._careful.is_long_text(source):
            return Code(self.source.keep(f"timed_text({self._started_timer()}, {code.python})"))
        return code

    def _binary(self, expression: Binary, left: Code, right: Code) -> Code:
        if expression.operator == "^":
            right = Code(self.source.keep(f"timed_exponent({self._started_timer()}, {self.number(right)})"))
        name = self.program.operation_of(expression, self._scope)
        return self.operation(name, left, right, self.is_single(expression))

    def _call(self, call: Call) -> Code:
        if call.name == "INT":
            return self._floor(call.arguments[0])
        arguments = [self.value(argument) for argument in call.arguments]
        match call.name:
            case "PI":
                return self.constant(PI)
            case "RND":
                self._seed = self.source.keep(f"state.seed_after({self._seed or 'state.seed'})")
                return Code(f"({self.names.constant(POWERS_OF_TEN[-13])} * {self._seed})")
            case "ABS":
                return Code(f"abs({arguments[0].python})", arguments[0].decimals, 0, arguments[0].bound)
            case "SGN":
                return Code(f"sign({arguments[0].python})", 0, -1, 1)
            case "LEN":
                return Code(f"len({arguments[0].python})", 0, 0, LONGEST)
            case name if name in NUMERIC_FUNCTIONS:
                function = getattr(FUNCTIONS, name.lower())
            case "CHR$" | "EXT$" | "BLN$" | "SCN":
                function = getattr(self._text_functions, STRING_FUNCTIONS[call.name])
            case _:
                return self._inline(call, arguments)
        python = f"{self.names.constant(function)}({', '.join(map(self.number, arguments))})"
        if call.name != "SCN":
            return Code(python)
        self._started_timer()
        return Code(self.source.keep(python), 0, -2 * LONGEST, LONGEST + 1)

    def _floor(self, argument: Expression) -> Code:
        if isinstance(argument, Binary) and argument.operator == "/" and not self.is_single(argument):
            left, right = self.value(argument.left), self.value(argument.right)
            # With a dividend this small, cutting the quotient never carries it over a whole number.
            if left.decimals == right.decimals == 0 and left.bound < WHOLE_LIMIT // 10:
                return Code(f"({left.python} // {right.python})", 0, -left.bound, left.bound)
            code = self._binary(argument, left, right)
        else:
            code = self.value(argument)
        if code.decimals is not None:
            return Code(f"({code.python} // {10**code.decimals})", 0, -code.bound, code.bound)
        whole = self.source.keep(f"floor({code.python})")
        self.source.leave(f"type({whole}) is not int")
        return Code(whole, 0, 1 - WHOLE_LIMIT, WHOLE_LIMIT - 1)

    def _inline(self, call: Call, arguments: list[Code]) -> Code:
        """A one-line function of numbers."""
        function = self.program.functions.get(call.name)
        if not function or function.definition.value is None or len(self._inlined) == DEEPEST_INLINE:
            raise Unsupported
        parameters = function.definition.parameters
        if (
            len(parameters) != len(arguments)
            or "$" in "".join(function.slots)
            or any(map(is_string, call.arguments))
        ):
            raise Unsupported
        kept = [code._replace(python=self.source.keep(code.python)) for code in arguments]
        self.inlined_cost += cost_of_call(self.program, function)
        self._inlined.append((function, dict(zip(parameters, kept, strict=True))))
        try:
            return self.value(function.definition.value)
        finally:
            self._inlined.pop()
