"""Turning postfix code into trees. It runs for every byte of a program, so the common cases come first."""

import itertools
from typing import Any

from basic.analysis.footprint import Mentions
from basic.syntax.expressions import MOST_OPERANDS, SIGNATURES
from basic.syntax.tree import Array, Binary, Call, Comparison, Element, Negation, Text, Variable
from disks.library.descriptor import Image
from disks.programs import opcodes as op
from disks.programs import symbols
from disks.programs.constants import size_of, unpack_constant
from disks.programs.operand_types import NUMERIC, STRINGS, VALUES

MOST_OPERATIONS = MOST_OPERANDS + 2
"""The most that the parser can put in a line. Much deeper trees would exhaust Python's stack."""

_ARITHMETIC = {code: sign for sign, code in op.ARITHMETIC.items()}
_RELATIONS = {code: sign for sign, code in op.RELATIONS.items()}
_BUILT_INS = {code: name for name, code in op.BUILT_INS.items()}
_WITH_ARGUMENT = {
    *(op.STRING_VARIABLE, op.STRING_ELEMENT, op.STRING_SLOT, op.NUMERIC_ARRAY, op.STRING_ARRAY),
    *(op.COMPARE_NUMBERS, op.COMPARE_STRINGS, *op.FUNCTION_CALLS),
}


def require(condition: object) -> None:
    if not condition:
        raise ValueError("not a statement")


class ExpressionReader:
    """A stack machine that builds nodes. Nonsense raises `ValueError` or `LookupError`.

    `nodes` is the stack, and `sorts` has a letter for each of them (see `operand_types`).
    """

    def __init__(self, image: Image) -> None:
        tables = image.tables
        self.functions = [symbols.unpack_function(entry) for entry in tables.functions]
        self._function_names = {function.label: function.name for function in self.functions}
        self._numeric_variables = {
            code: Variable(symbols.unpack_variable(entry))
            for code, entry in zip(op.NUMERIC_VARIABLES, tables.numeric_variables, strict=False)
        }
        self._strings = [Variable(symbols.unpack_variable(entry) + "$") for entry in tables.string_variables]
        self._numeric_arrays = [symbols.unpack_array(entry, "") for entry in tables.numeric_arrays]
        self._string_arrays = [symbols.unpack_array(entry, "$") for entry in tables.string_arrays]
        self.start(())

    def names(self) -> Mentions:
        """All that the tables hold, whether or not a line still uses it."""
        return Mentions(
            {variable.name for variable in self._numeric_variables.values()},
            {variable.name for variable in self._strings},
            {*self._numeric_arrays, *self._string_arrays},
            {function.name for function in self.functions},
        )

    def start(self, slots: tuple[str, ...]) -> None:
        """Begin a line that sees those parameters and locals."""
        self.nodes: list[Any] = []
        self.sorts = ""
        self._slots = slots
        self._operations = 0
        self.size = 0  # the nodes made so far

    def take(self, count: int, allowed: str = VALUES) -> tuple[Any, ...]:
        """Pop operands, which must be of the allowed sorts."""
        start = len(self.nodes) - count
        if start < 0 or self.sorts[start:].strip(allowed):
            raise ValueError("wrong operands")
        taken = tuple(self.nodes[start:])
        del self.nodes[start:]
        self.sorts = self.sorts[:start]
        return taken

    def counter(self, code: int) -> Variable:
        return self._numeric_variables.get(code) or self._slot(op.NUMERIC_SLOTS[1:].index(code) + 1, "")

    def run(self, code: bytes, position: int) -> int:
        """Read operands and operators from `position`, and give that of the first byte that is neither."""
        nodes, variables = self.nodes, self._numeric_variables
        for size in itertools.count(self.size):
            opcode = code[position]
            position += 1
            if opcode in variables:
                nodes.append(variables[opcode])
                self.sorts += "v"
            elif opcode == op.NUMBER:
                start, position = position, position + size_of(code[position])
                nodes.append(unpack_constant(code[start:position]))
                self.sorts += "n"
            elif opcode in _ARITHMETIC:
                self._push(Binary(_ARITHMETIC[opcode], *self.take(2, NUMERIC)), "n")
            elif opcode in op.NUMERIC_ELEMENTS:
                name, rank = self._numeric_arrays[opcode - op.NUMERIC_ELEMENTS.start]
                self._push(Element(name, self.take(rank, NUMERIC)), "e")
            elif opcode in _WITH_ARGUMENT:
                self._with_argument(opcode, code[position])
                position += 1
            elif opcode == op.STRING:
                start, position = position + 1, position + 1 + code[position]
                require(b'"' not in code[start:position])
                self._leaf(Text(code[start:position].decode("latin-1")), "s")
            elif opcode in op.NUMERIC_SLOTS:
                index = opcode - op.NUMERIC_SLOTS.start
                self._leaf(self._slot(index, ""), "v" if index else "r")
            elif opcode == op.NEGATE:
                self._push(Negation(*self.take(1, NUMERIC)), "n")
            elif opcode == op.JOIN:
                require(not isinstance(nodes[-1], Binary))  # strings cannot be bracketed
                self._push(Binary("+", *self.take(2, STRINGS)), "s")
            elif built_in := _BUILT_INS.get(code[position - 1 : position + 1]):
                self._call_built_in(built_in)
                position += 1
            else:
                self.size = size
                break
        return position - 1

    def _with_argument(self, opcode: int, argument: int) -> None:
        if opcode == op.STRING_VARIABLE:
            self._leaf(self._strings[argument], "t")
        elif opcode in (op.COMPARE_NUMBERS, op.COMPARE_STRINGS):
            sides = self.take(2, NUMERIC if opcode == op.COMPARE_NUMBERS else STRINGS)
            self._push(Comparison(_RELATIONS[argument], *sides), "c")
        elif opcode == op.STRING_ELEMENT:
            name, rank = self._string_arrays[argument]
            self._push(Element(name, self.take(rank, NUMERIC)), "t")
        elif opcode == op.STRING_SLOT:
            self._leaf(self._slot(argument, "$"), "t" if argument else "R")
        elif opcode in op.FUNCTION_CALLS:
            self._call(self._function_names[argument], self.take(opcode - op.FUNCTION_CALLS.start))
        else:
            arrays, sort = (
                (self._numeric_arrays, "a") if opcode == op.NUMERIC_ARRAY else (self._string_arrays, "b")
            )
            shape = self.take(2, NUMERIC) if argument & op.RESHAPED else ()
            self._push(Array(arrays[argument & ~op.RESHAPED].name, shape), "m" if shape else sort)

    def _call_built_in(self, name: str) -> None:
        signature = SIGNATURES[name]
        sorts = self.sorts[len(self.sorts) - len(signature) :]
        require(tuple(sort in STRINGS for sort in sorts) == signature)
        self._call(name, self.take(len(signature)))

    def _call(self, name: str, arguments: tuple[Any, ...]) -> None:
        self._push(Call(name, arguments), "s" if name.endswith("$") else "n")

    def _push(self, node: object, sort: str) -> None:
        self._operations += 1
        require(self._operations <= MOST_OPERATIONS)
        self.nodes.append(node)
        self.sorts += sort

    def _leaf(self, node: object, sort: str) -> None:
        self.nodes.append(node)
        self.sorts += sort

    def _slot(self, index: int, suffix: str) -> Variable:
        name = self._slots[index - 1] if index else "FN*" + suffix
        require(name.endswith("$") == bool(suffix))
        return Variable(name)
