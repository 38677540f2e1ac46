"""Turning trees into postfix code, and collecting the names and labels that it refers to."""

from collections import Counter
from collections.abc import Hashable, Iterable
from typing import Generic, TypeVar

from basic.analysis.footprint import Mentions
from basic.errors import BasicError, Error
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
from disks.programs import opcodes as op
from disks.programs.constants import pack_constant
from disks.programs.symbols import ArrayName

Name = TypeVar("Name", bound=Hashable)


class Table(Generic[Name]):
    """Names in order of first mention. One too many is the given error."""

    def __init__(self, capacity: int, error: Error) -> None:
        self.places: dict[Name, int] = {}
        self.uses: Counter[Name] = Counter()
        self._capacity = capacity
        self._error = error

    @property
    def is_full(self) -> bool:
        return len(self.places) == self._capacity

    def mention(self, name: Name, uses: int = 1) -> int:
        if name not in self.places and self.is_full:
            raise BasicError(self._error)
        self.uses[name] += uses
        return self.places.setdefault(name, len(self.places))

    def keep(self, names: Iterable[Name]) -> None:
        for name in names:
            if not self.is_full:
                self.mention(name, uses=0)


class ExpressionWriter:
    def __init__(self) -> None:
        self.numeric_variables = Table[str](len(op.NUMERIC_VARIABLES), Error.TOO_MANY_VARIABLES)
        self.string_variables = Table[str](255, Error.TOO_MANY_VARIABLES)
        self.numeric_arrays = Table[ArrayName](len(op.NUMERIC_ELEMENTS), Error.TWO_RANKS)
        self.string_arrays = Table[ArrayName](op.RESHAPED, Error.TWO_RANKS)
        self.labels = Table[int | str](255, Error.TOO_MANY_LABELS)  # of lines and functions alike
        self.slots = Table[str](0, Error.MALFORMED)  # the parameters and locals that the present line sees
        self.whole_array_rank = 2

    def keep(self, mentions: Mentions) -> None:
        """Enter the names that no line uses any longer, as far as there is room: the original frees none."""
        arrays = [ArrayName(*array) for array in sorted(mentions.arrays)]
        self.numeric_variables.keep(sorted(mentions.numbers))
        self.string_variables.keep(sorted(mentions.strings))
        self.numeric_arrays.keep(array for array in arrays if not array.name.endswith("$"))
        self.string_arrays.keep(array for array in arrays if array.name.endswith("$"))
        self.labels.keep(sorted(mentions.functions))

    def label(self, target: int | str, uses: int = 1) -> int:
        return self.labels.mention(target, uses) + 1

    def all(self, operands: Iterable[Expression | Array]) -> bytes:
        return b"".join(map(self.code, operands))

    def code(self, operand: Expression | Array) -> bytes:
        match operand:
            case Variable(name):
                return self._variable(name)
            case Constant(spelling):
                return bytes([op.NUMBER]) + pack_constant(spelling)
            case Text(value):
                return bytes([op.STRING, len(value)]) + value.encode("latin-1")
            case Negation(inner):
                return self.code(inner) + bytes([op.NEGATE])
            case Binary(sign, left, right):
                return self.all((left, right)) + bytes([op.JOIN if is_string(left) else op.ARITHMETIC[sign]])
            case Call(name, arguments):
                if name in op.BUILT_INS:
                    return self.all(arguments) + op.BUILT_INS[name]
                label = self.label(name)
                return self.all(arguments) + bytes([op.FUNCTION_CALLS[len(arguments)], label])
            case Element(name, subscripts):
                place = self._array(name, len(subscripts))
                fetch = [op.STRING_ELEMENT, place] if is_string(operand) else [op.NUMERIC_ELEMENTS[place]]
                return self.all(subscripts) + bytes(fetch)
            case Array(name, shape):
                place = self._array(name, self.whole_array_rank) | op.RESHAPED * bool(shape)
                return self.all(shape) + bytes(
                    [op.STRING_ARRAY if is_string(operand) else op.NUMERIC_ARRAY, place]
                )

    def comparison(self, comparison: Comparison) -> bytes:
        opcode = op.COMPARE_STRINGS if is_string(comparison.left) else op.COMPARE_NUMBERS
        return self.all((comparison.left, comparison.right)) + bytes(
            [opcode, op.RELATIONS[comparison.relation]]
        )

    def _variable(self, name: str) -> bytes:
        if name in op.RESULT_CLASSES or name in self.slots.places:
            slot = 0 if name in op.RESULT_CLASSES else self.slots.mention(name) + 1
            return bytes([op.STRING_SLOT, slot] if name.endswith("$") else [op.NUMERIC_SLOTS[slot]])
        if name.endswith("$"):
            return bytes([op.STRING_VARIABLE, self.string_variables.mention(name)])
        return bytes([op.NUMERIC_VARIABLES[self.numeric_variables.mention(name)]])

    def _array(self, name: str, rank: int) -> int:
        return (self.string_arrays if name.endswith("$") else self.numeric_arrays).mention(
            ArrayName(name, rank)
        )
