"""Python for the expressions and variables of one line, with every check."""

from collections.abc import Sequence
from decimal import Decimal

from basic.analysis.checked import Function
from basic.analysis.timing import LONG_TEXT
from basic.compiler.namespace import Namespace
from basic.numbers.functions import NUMERIC_FUNCTIONS
from basic.numbers.number import PI, Number, simplest
from basic.runtime.state import RunState
from basic.syntax.tree import (
    Array,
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

RELATIONS = {"=": "==", "<>": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
PLAIN_FUNCTIONS = {"ABS": "absolute", "SGN": "sign", "INT": "floor", "LEN": "len"}
STRING_FUNCTIONS = {"CHR$": "chr", "EXT$": "ext", "SCN": "scn", "REP$": "rep", "BLN$": "bln"}
_METHODS = {name: name.lower() for name in NUMERIC_FUNCTIONS}


def value_of(constant: Constant) -> Number:
    return simplest(Decimal(constant.spelling))


def compared(relation: str, left: str, right: str, strings: bool) -> str:
    """The shorter of two strings counts as extended with code 0."""
    suffix = ".rstrip(NUL)" if strings else ""
    return f"({left}{suffix} {RELATIONS[relation]} {right}{suffix})"


class ValueCompiler:
    """Methods give a Python expression, and may first add statements to `body`.

    Each operation gets a statement of its own, and a variable is left unfetched until its operator is
    applied. That decides which error comes first, and what is seen of a function's side effects.
    """

    def __init__(self, state: RunState, names: Namespace, scope: Function | None) -> None:
        self.state = state
        self.program = state.program
        self.names = names
        self.scope = scope
        self.body: list[str] = []

    def keep(self, code: str) -> str:
        """Evaluate now."""
        temporary = f"t{len(self.body)}"
        self.body.append(f"{temporary} = {code}")
        return temporary

    def require(self, option: str) -> None:
        if option not in self.state.options:
            self.body.append("raise BasicError(Error.NO_OPTION)")

    def value(self, expression: Expression) -> str:
        match expression:
            case Constant():
                return self.names.constant(value_of(expression))
            case Text(text):
                return self.names.constant(text)
            case Variable() | Element():
                blank = "''" if is_string(expression) else "0"
                found = f"(found if (found := {self.home(expression)}) is not None else unset({blank}))"
                return f"timed_text(clock, {found})" if self.is_long_text(expression) else found
            case Negation(operand):
                return self.keep(f"negated({self.value(operand)})")
            case Binary("^", left, right):
                base, exponent = self.value(left), self.value(right)
                return self.keep(f"state.functions.power({base}, timed_exponent(clock, {exponent}))")
            case Binary(_, left, right):
                operands = self.values((left, right))
                return self.keep(f"{self._operation(expression)}({operands})")
            case Call():
                return self.keep(self._call(expression))

    def values(self, expressions: Sequence[Expression]) -> str:
        return "".join(f"{self.value(expression)}, " for expression in expressions)

    def condition(self, comparison: Comparison) -> str:
        left, right = self.value(comparison.left), self.value(comparison.right)
        if is_string(comparison.left):
            self.require("STR")
        return self.keep(compared(comparison.relation, left, right, is_string(comparison.left)))

    def _operation(self, expression: Binary) -> str:
        if is_string(expression):
            self.require("STR")
            return "state.string_functions.join"
        precision = "single" if self.is_single(expression) else "double"
        return f"{precision}.{self.program.operation_of(expression, self.scope)}"

    def _call(self, call: Call) -> str:
        if call.name in STRING_FUNCTIONS or call.name == "DET":
            self.require("MAT" if call.name == "DET" else "STR")
        if call.name.startswith("FN") or call.name == "REP$":
            return self._call_with_lengths(call)
        arguments = self.values(call.arguments)
        if call.name in PLAIN_FUNCTIONS:
            return f"{PLAIN_FUNCTIONS[call.name]}({arguments})"
        if call.name in STRING_FUNCTIONS:
            return f"state.string_functions.{STRING_FUNCTIONS[call.name]}({arguments})"
        match call.name:
            case "PI":
                return self.names.constant(PI)
            case "RND":
                return "state.random()"
            case "DET":
                return "matrices.determinant()"
            case "IOC":
                return f"({arguments}0)[-1]"
            case "TAB":
                return f"Tab({arguments})"
        return f"state.functions.{_METHODS[call.name]}({arguments})"

    def _call_with_lengths(self, call: Call) -> str:
        """A string argument brings a capacity: that of its variable, or else its own length."""
        values = [self.value(argument) for argument in call.arguments]
        lengths = []
        for argument, value in zip(call.arguments, values, strict=True):
            if not is_string(argument):
                lengths.append("0")
            elif isinstance(argument, Variable | Element):
                lengths.append(self.length(argument))
            else:
                lengths.append(f"len({value})")
        if call.name == "REP$":
            return f"state.string_functions.rep({', '.join(values)}, {lengths[0]})"
        listed = ("".join(f"{code}, " for code in codes) for codes in (values, lengths))
        return "yield requests.Invoke({}, ({}), ({}))".format(self.names.constant(call.name), *listed)

    # Variables

    def is_single(self, expression: Expression) -> bool:
        return self.program.is_single(expression, self.scope)

    def _slot(self, target: Variable | Element) -> int | None:
        if isinstance(target, Variable) and self.scope and target.name in self.scope.slots:
            return self.scope.slots.index(target.name)
        return None

    def table(self, array: Array | Element) -> str:
        table = f"tables[{self.names.constant(array.name)}]"
        if isinstance(array, Array) and array.shape:
            return self.keep(f"{table}.reshaped({self.values(array.shape)})")
        return table

    def _index(self, element: Element) -> str:
        method = "index" if len(element.subscripts) == 1 else "index2"
        return f"{self.table(element)}.{method}({self.values(element.subscripts)})"

    def home(self, target: Variable | Element) -> str:
        """Where a value is, to read or assign."""
        if isinstance(target, Element):
            return f"{self.table(target)}.cells[{self.keep(self._index(target))}]"
        if (slot := self._slot(target)) is not None:
            return f"state.active.own[{slot}]"
        return f"variables['{self.names.variable(target.name)}']"

    def length(self, target: Variable | Element) -> str:
        if (slot := self._slot(target)) is not None:
            return f"state.active.lengths[{slot}]"
        return str(self.program.length_of(target.name + ("()" if isinstance(target, Element) else "")))

    def is_long_text(self, source: Variable | Element) -> bool:
        return self.program.length_of(source.name + ("()" if isinstance(source, Element) else "")) > LONG_TEXT

    def place(self, target: Variable | Element) -> str:
        if isinstance(target, Element):
            return self.keep(f"{self.table(target)}.place({self._index(target)})")
        holder, _, key = self.home(target)[:-1].partition("[")
        length = self.length(target) if is_string(target) else None
        return f"Place({holder}, {key}, {length}, {self.is_single(target)})"

    def fitted(self, target: Variable | Element, value: str) -> str:
        """The value as the target will hold it."""
        if is_string(target):
            return f"fit({value}, {self.length(target)})"
        return f"single.cut({value})" if self.is_single(target) else value
