"""The microinstructions of the PUCE processor, described once.

Each row of `OPERATIONS` gives an encoding, Olivetti's mnemonic and the effect as Python source. The
interpreter, the translator and the disassembler all work from these rows.

In an encoding x and y are register numbers, k is a constant, c a condition on a flag, and a dot is ignored.
An effect is written in these terms:

    Ax Bx Ay By   the low (A) and high (B) bytes of registers x and y
    Ap Bp         the same of the current level's program counter, already advanced
    D0 ... D7     the flags, each 0 or 1: D0 carry, D1 zero, D2 carry out of bit 3
    k             the low byte of the microinstruction
    i t           scratch
    memory        the bytes, indexed through the four `MAPS` of `memory`
    bus           the input-output bus
    CAPITALS      the look-up tables of `tables`

The translator runs an effect on symbols in place of numbers. So an effect decides nothing, except by a last
line that begins `if NAME:` or `if not NAME:`; and it has done with memory before it tells the bus anything.
One that uses memory begins with a line that sets `i`.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

FIRST_BYTE_POINTER = 12  # registers from this one on point with their low byte alone


class Fields(NamedTuple):
    """A microinstruction's last three hexadecimal digits, and whether its level has an 8-bit counter."""

    second: int
    third: int
    fourth: int
    x: int
    short_counter: bool

    @property
    def k(self) -> int:
        return self.third << 4 | self.fourth


Effect = str | Callable[[Fields], str]


class Operation(NamedTuple):
    encoding: str
    mnemonic: str
    operands: str  # as the disassembler writes them
    effect: Effect


def _condition(digit: int) -> str:
    return f"D{digit // 2}" if digit % 2 else f"not D{digit // 2}"


def _add(register: str, amount: int) -> str:
    return f"t = WORD[B{register}][A{register}] + {amount}; B{register} = UPPER[t]; A{register} = LOWER[t]"


def _sum(result: str, first: str, second: str) -> str:
    return f"t = APART[{first}] + APART[{second}] + D0; D2 = HALF_CARRY[t]; D0 = CARRY[t]; {result} = SUM[t]"


def _right(byte: str, entering: str = "D0") -> str:
    return f"{byte}, D0 = RIGHT[{entering}][{byte}], BIT_0[{byte}]"


def _left(byte: str, entering: str = "D0") -> str:
    return f"{byte}, D0 = LEFT[{entering}][{byte}], BIT_7[{byte}]"


def _jump(page: int) -> Effect:
    return lambda f: "Ap = k" if f.short_counter else f"Ap = k\nBp = Bp & 224 | {page | f.second}"


def _set_flags(value: int) -> Effect:
    return lambda f: "\n".join(f"D{n} = {value}" for n in range(8) if f.k >> n & 1) or "pass"


def _transfer(address_map: str, action: str, direction: int = 0) -> Effect:
    """Do `action` with `i`, the index in memory of what pointer x addresses, and step the pointer."""

    def effect(f: Fields) -> str:
        short = f.x >= FIRST_BYTE_POINTER
        index = f"{address_map}[{'Ax' if short else 'WORD[Bx][Ax]'}]"
        if not direction:
            return f"i = {index}\n{action}"
        step = f"Ax = {'NEXT' if direction > 0 else 'PREVIOUS'}[Ax]" if short else _add("x", direction)
        # Where the pointer is also the data, a store takes the stepped value, and a load overwrites it.
        return f"i = {index}\n{step}\n{action}"

    return effect


def _transfers(
    encodings: str, mnemonic: str, operands: str, address_map: str, action: str
) -> list[Operation]:
    """The three forms of a transfer: the pointer stays, goes down, goes up."""
    forms = zip(encodings.split(), ("", "M", "P"), (0, -1, 1), strict=True)
    return [
        Operation(encoding, mnemonic + suffix, operands, _transfer(address_map, action, direction))
        for encoding, suffix, direction in forms
    ]


def _calculations(encodings: str, mnemonic: str, effect: str) -> list[Operation]:
    """The three forms of a calculation: for the flags only, to Ax, to By."""
    forms = zip(encodings.split(), ("", "A", "B"), ("t", "Ax", "By"), strict=True)
    return [
        Operation(encoding, mnemonic + suffix, "Ax,By", f"{effect}\nD1 = ZERO[{{0}}]".format(result))
        for encoding, suffix, result in forms
    ]


def _on_either_byte(encodings: str, mnemonic: str, effect: str) -> list[Operation]:
    """An operation on Ax and its twin on Bx; ? stands for the A or the B."""
    return [
        Operation(encoding, mnemonic.replace("?", half), f"{half}x", effect.replace("?", half))
        for encoding, half in zip(encodings.split(), "AB", strict=True)
    ]


_TO_FLAGS = "; ".join(f"D{bit} = BIT_{bit}[?x]" for bit in range(8))
_FROM_FLAGS = "PACKED[D7][D6][D5][D4][D3][D2][D1][D0]"
_STORE_WORD = "memory[i] = By\nmemory[i + 1] = Ay"
_STORE_NEXT_WORD = "t = WORD[By][Ay] + 1\nmemory[i] = UPPER[t]\nmemory[i + 1] = LOWER[t]"
_LOAD_WORD = "By = memory[i]\nAy = memory[i + 1]"
_OUTPUT_WORD = "bus.port.output(WORD[memory[i]][memory[i + 1]])"
_INPUT_BYTE = "memory[i] = bus.port.data()\nbus.port.strobe()"
_INPUT_WORD = "memory[i] = bus.port.type\nmemory[i + 1] = bus.port.data()\nbus.port.strobe()"
_COUNT_DOWN = """\
t = WORD[Bx][Ax] - 1; Bx = HIGH[Bx] | LOW[UPPER[t]]; Ax = LOWER[t]
t = ZERO[Ax | LOW[Bx]]
if t: bus.port.signal(7)"""

OPERATIONS = [
    # Jumps, constants and flags
    Operation("0kkk", "SAI", "j", _jump(0x00)),
    Operation("1kkk", "SAI", "j", _jump(0x10)),
    Operation("6ckk", "SAD", "c,k", lambda f: f"if {_condition(f.second)}: Ap = k"),
    Operation("4.kk", "SADE", "k", "pass"),  # on a bus condition that no board here asserts
    Operation("A0cy", "INCD", "c,Ly", lambda f: f"if {_condition(f.third)}: {_add('y', 1)}"),
    Operation("5xkk", "CRTB", "Bx,k", "Bx = k"),
    Operation("7xkk", "CRTA", "Ax,k", "Ax = k"),
    Operation("C900", "NOP", "", "pass"),
    Operation("C8kk", "REDI", "k", _set_flags(0)),
    Operation("C9kk", "SEDI", "k", _set_flags(1)),
    *_on_either_byte("83xF 93xF", "T?DI", _TO_FLAGS),
    *_on_either_byte("C5xF D5xF", "TDI?", f"?x = {_FROM_FLAGS}"),
    *_on_either_byte("A3xF B3xF", "SDI?", f"t = {_FROM_FLAGS}\n{_TO_FLAGS}\n?x = t"),
    # Arithmetic and logic
    *_calculations("86xy 96xy A6xy", "ADD", _sum("{0}", "Ax", "By")),
    *_calculations("B6xy C6xy D6xy", "SOT", _sum("{0}", "Ax", "NOT[By]")),
    *_calculations("97xy A7xy B7xy", "AND", "{0} = Ax & By"),
    *_calculations("E6xy F6xy 87xy", "OR", "{0} = Ax | By"),
    *_calculations("C7xy D7xy E7xy", "ORE", "{0} = Ax ^ By"),
    # One register
    *_on_either_byte("85xF 95xF", "IC?", "?x = NEXT[?x]"),
    *_on_either_byte("AExF BExF", "DC?", "?x = PREVIOUS[?x]\nD1 = ZERO[?x]"),
    *_on_either_byte("8ExF 9ExF", "VR?", "D1 = ZERO[?x]"),
    Operation("A5xF", "ICL", "Lx", _add("x", 1)),
    Operation("E5xF", "DCL", "Lx", _add("x", -1) + "\nD1 = ZERO[t]"),
    Operation("F5xF", "VRL", "Lx", "D1 = ZERO[WORD[Bx][Ax]]"),
    *_on_either_byte("8BxF 9BxF", "ROT?", "?x = SWAPPED[?x]"),
    *_on_either_byte("ABxF CBxF", "AZ?M", "?x = HIGH[?x]"),
    *_on_either_byte("BBxF DBxF", "AZ?P", "?x = LOW[?x]"),
    *_on_either_byte("C3x0 D3x0", "SHD?", _right("?x", "0")),
    *_on_either_byte("C3x1 D3x1", "SLD?", _right("?x")),
    *_on_either_byte("C4x0 D4x0", "SHS?", _left("?x", "0")),
    *_on_either_byte("C4x1 D4x1", "SLS?", _left("?x")),
    # Moves
    Operation("D8xy", "TAB", "Ax,By", "By = Ax"),
    Operation("E9xy", "TBA", "Ax,By", "Ax = By"),
    Operation("E8xy", "TABM", "Ax,By", "By = HIGH[By] | LOW[Ax]"),
    Operation("D9xy", "TABP", "Ax,By", "By = HIGH[Ax] | LOW[By]"),
    Operation("F9xy", "TBAM", "Ax,By", "Ax = HIGH[Ax] | LOW[By]"),
    Operation("F8xy", "TBAP", "Ax,By", "Ax = HIGH[By] | LOW[Ax]"),
    Operation("BAxy", "SAB", "Ax,By", "Ax, By = By, Ax"),
    Operation("BCxy", "SLL", "Lx,Ly", "Ax, By = By, Ax\nAy, Bx = Bx, Ay"),
    # Memory
    *_transfers("D1xy DDxy DExy", "MLI", "Mx,Ly", "word_source", _LOAD_WORD),
    *_transfers("E1xy EDxy EExy", "LMI", "Mx,Ly", "word_target", _STORE_WORD),
    Operation("E2xy", "LPMIP", "Mx,Ly", _transfer("word_target", _STORE_NEXT_WORD, 1)),
    *_transfers("91xy 92xy 98xy", "MAI", "Mx,Ay", "byte_source", "Ay = memory[i]"),
    *_transfers("99xy 9Axy 9Cxy", "MBI", "Mx,By", "byte_source", "By = memory[i]"),
    *_transfers("A8xy 82xy 88xy", "AMI", "Mx,Ay", "byte_target", "memory[i] = Ay"),
    *_transfers("89xy 8Axy 8Cxy", "BMI", "Mx,By", "byte_target", "memory[i] = By"),
    Operation("2xkk", "AMD", "Ax,k", "i = byte_target[k]\nmemory[i] = Ax"),
    Operation("3xkk", "MAD", "Ax,k", "i = byte_source[k]\nAx = memory[i]"),
    # Input and output
    *_transfers("90x0 9Dx0 94x0", "MEI", "Mx", "byte_source", "bus.port.output(memory[i])"),
    *_transfers("F1x0 FDx0 F7x0", "SEI", "Mx", "word_source", _OUTPUT_WORD),
    *_transfers("8Dx8 A1x8 A2x8", "EMI", "Mx", "byte_target", _INPUT_BYTE),
    *_transfers("E0x8 ECx8 EBx8", "ESI", "Mx", "word_target", _INPUT_WORD),
    Operation("B1x4", "ESE", "Mx", _transfer("byte_source", "bus.select(memory[i])")),
    Operation("B4x2", "ECO", "Mx", _transfer("byte_source", "bus.port.command(memory[i])")),
    Operation("FCx0", "DAE", "Lx", "bus.port.output(WORD[Bx][Ax])"),
    Operation("FCx2", "CAE", "Lx", "bus.port.command(WORD[Bx][Ax])"),
    Operation("FBx8", "DEA", "Lx", "bus.port.output(WORD[Bx][0])\nAx = bus.port.data()"),
    *(
        operation
        for digit in "89ABCDEF"
        for operation in _on_either_byte(f"B8x{digit} A9x{digit}", "ED?", "?x = bus.port.data()")
    ),
    Operation("AAx0", "ENTL", "Lx", "Ax = bus.name\nBx = bus.port.type"),
    Operation("B9x0", "ENUA", "Ax", "Ax = bus.name"),
    Operation("B2x.", "ETIB", "Bx", "Bx = bus.port.type"),
    Operation("ADxF", "EDC", "Lx", _COUNT_DOWN),
    Operation("BD00", "COM0", "", "bus.end_level()"),
    Operation("BD10", "COM1", "", "bus.call_level_3()"),
    Operation("BD30", "COM3", "", "bus.reset_controllers()"),
    Operation("BD40", "COM4", "", "bus.port.strobe()"),
    *(Operation(f"BD{n:X}0", f"COM{n}", "", f"bus.port.signal({n})") for n in range(5, 11)),
    # The service console is absent: nothing hears these, and its switches read as zero.
    *(Operation(f"BD{n:X}0", f"COM{n}", "", "pass") for n in range(11, 16)),
    Operation("FAxy", "TABC", "Ax,By", "pass"),
    Operation("CAx0", "TCCA", "Ax", "Ax = 0"),
    Operation("DAx1", "TDMA", "Ax", "Ax = HIGH[Ax]"),
    Operation("EAx2", "TDPA", "Ax", "Ax = LOW[Ax]"),
    # What the later CPU19M adds. Of the surviving software, only that of the P6066 uses any of it.
    Operation("CExy", "ADLL", "Lx,Ly", f"{_sum('Ax', 'Ax', 'By')}\n{_sum('Bx', 'Ay', 'Bx')}\nD1 = ZERO[Bx]"),
    Operation("A4cy", "INC2", "c,Ly", lambda f: f"if {_condition(f.third)}: {_add('y', 2)}"),
    Operation("FExF", "AZL", "Lx", "Ax = 0; Bx = 0"),
    *_on_either_byte("B5xF E3xF", "COIN?", "?x = NEXT[NOT[?x]]"),
    *_on_either_byte("80xF 81xF", "COMP?", "?x = NOT[?x]"),
    Operation("84xF", "COMPL", "Lx", "Ax = NOT[Ax]; Bx = NOT[Bx]"),
    Operation("F3x1", "SLDL", "Lx", f"{_right('Bx')}; {_right('Ax')}"),
    Operation("DCx1", "SLSL", "Lx", f"{_left('Ax')}; {_left('Bx')}"),
    Operation("ACxF", "ZMB", "Mx", _transfer("byte_target", "memory[i] = 0")),
    Operation("C1xF", "ZMW", "Mx", _transfer("word_target", "memory[i] = 0; memory[i + 1] = 0")),
    Operation("F4x8", "EDAT", "Ax", "Ax = bus.port.data()\nbus.port.strobe()"),
    Operation("F2x8", "EDBT", "Bx", "Bx = bus.port.data()\nbus.port.strobe()"),
    Operation("AAx8", "EDTL", "Lx", "Ax = bus.port.data()\nBx = bus.port.type"),
    Operation("CDx8", "DEL", "Lx", "bus.port.output(WORD[Bx][0])\nAx = bus.port.data()\nBx = bus.port.type"),
    Operation("BD20", "INTON", "", "bus.hold_back(0)"),
    Operation("BD21", "INTOF", "", "bus.hold_back(1)"),
]

UNDEFINED = Operation("....", "?", "", "pass")  # the restart after OPTIONS runs through the word 8000


class Instruction(NamedTuple):
    operation: Operation
    x: int
    y: int
    k: int
    effect: str


@cache
def _operations_by_first_digit() -> dict[int, list[tuple[int, int, Operation]]]:
    """Each operation with the mask of its fixed digits and their value."""
    groups: dict[int, list[tuple[int, int, Operation]]] = {}
    for operation in OPERATIONS:
        digits = [digit if digit in "0123456789ABCDEF" else "" for digit in operation.encoding]
        mask = int("".join("F" if digit else "0" for digit in digits), 16)
        value = int("".join(digit or "0" for digit in digits), 16)
        groups.setdefault(value >> 12, []).append((mask, value, operation))
    return groups


@cache
def decode(word: int, short_counter: bool = False) -> Instruction:
    candidates = _operations_by_first_digit()[word >> 12]
    operation = next((found for mask, value, found in candidates if word & mask == value), UNDEFINED)
    second, third, fourth = word >> 8 & 15, word >> 4 & 15, word & 15
    fields = Fields(second, third, fourth, second if operation.encoding[1] == "x" else third, short_counter)
    effect = operation.effect if isinstance(operation.effect, str) else operation.effect(fields)
    return Instruction(operation, fields.x, fourth, fields.k, effect)


def disassemble(word: int) -> str:
    operation, x, y, k, _ = decode(word)
    mnemonic, operands = operation.mnemonic, []
    for operand in filter(None, operation.operands.split(",")):
        if operand == "c":
            condition = word >> 4 * (3 - operation.encoding.index("c")) & 15
            mnemonic += str(condition % 2)
            operands.append(f"D{condition // 2}")
        elif operand in ("j", "k"):
            operands.append(f"{k:02X}" if operand == "k" else f"{word & 0x1FFF:04X}")
        else:
            operands.append(f"{operand[0]}{x if operand[1] == 'x' else y}")
    return f"{mnemonic:5} {','.join(operands)}".rstrip()
