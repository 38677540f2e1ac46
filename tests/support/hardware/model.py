"""A second processor, written plainly from the description of the hardware, to check the real one against.

It shares nothing with `p6060.original`: registers are whole words, and the decoding is by hand.
"""

_CALCULATIONS = {"+": "86 96 A6", "-": "B6 C6 D6", "&": "97 A7 B7", "|": "E6 F6 87", "^": "C7 D7 E7"}
_TRANSFERS = {
    "load L": "D1 DD DE", "store L": "E1 ED EE", "store L+1": "-- -- E2",
    "load A": "91 92 98", "load B": "99 9A 9C", "store A": "A8 82 88", "store B": "89 8A 8C",
    "output byte": "90.0 9D.0 94.0", "output word": "F1.0 FD.0 F7.0",
    "input byte": "8D.8 A1.8 A2.8", "input word": "E0.8 EC.8 EB.8",
    "select": "B1.4", "command": "B4.2", "clear byte": "AC.F", "clear word": "C1.F",
}  # fmt: skip
_ON_A_BYTE = {
    "to DI": "83.F 93.F", "from DI": "C5.F D5.F", "with DI": "A3.F B3.F",
    "up": "85.F 95.F", "down": "AE.F BE.F", "test": "8E.F 9E.F",
    "swap": "8B.F 9B.F", "keep high": "AB.F CB.F", "keep low": "BB.F DB.F",
    "right": "C3.0 D3.0", "right through": "C3.1 D3.1", "left": "C4.0 D4.0", "left through": "C4.1 D4.1",
    "negate": "B5.F E3.F", "invert": "80.F 81.F",
}  # fmt: skip
_MOVES = {"D8": ("B", 0xFF), "E9": ("A", 0xFF), "E8": ("B", 0x0F), "D9": ("B", 0xF0), "F9": ("A", 0x0F),
          "F8": ("A", 0xF0)}  # fmt: skip


def _by_code(table):
    return {code: (name, form) for name, codes in table.items() for form, code in enumerate(codes.split())}


_CALCULATION, _TRANSFER, _ON_BYTE = map(_by_code, (_CALCULATIONS, _TRANSFERS, _ON_A_BYTE))


class Half:
    """The A or the B registers."""

    def __init__(self, words, shift):
        self.words, self.shift = words, shift

    def __getitem__(self, n):
        return self.words[n] >> self.shift & 255

    def __setitem__(self, n, value):
        self.words[n] = self.words[n] & ~(255 << self.shift) | (value & 255) << self.shift


class Model:
    """`peek` gives a byte of the memory as it was. Writes and bus operations are only recorded."""

    def __init__(self, level, registers, flags, peek, name, type, data):
        self.L, self.DI, self.peek = list(registers), flags, peek
        self.A, self.B = Half(self.L, 0), Half(self.L, 8)
        self.counter, self.short = {4: 0, 3: 1, 2: 13, 1: 12}[level], level < 3
        self.name, self.type, self.data = name, type, data
        self.writes, self.bus = {}, []

    def set_flag(self, n, value):
        self.DI = self.DI & ~(1 << n) | bool(value) << n

    def holds(self, condition):
        return self.DI >> condition // 2 & 1 == condition % 2

    def step(self, n, by, short):
        if short:
            self.A[n] += by
        else:
            self.L[n] = self.L[n] + by & 0xFFFF

    def execute(self, word):
        self.step(self.counter, 1, self.short)
        code, x, y = f"{word >> 8:02X}", word >> 4 & 15, word & 15
        exact = f"{code}.{y:X}"
        if word < 0x8000:
            self.with_constant(word, word >> 8 & 15, word & 255)
        elif code in _CALCULATION:
            self.calculate(*_CALCULATION[code], x, y)
        elif transfer := _TRANSFER.get(code) or _TRANSFER.get(exact):
            self.transfer(*transfer, x, y)
        elif exact in _ON_BYTE:
            name, half = _ON_BYTE[exact]
            self.on_byte(name, (self.A, self.B)[half], x)
        elif code in _MOVES:
            target, mask = _MOVES[code]
            to, n, value = (self.A, x, self.B[y]) if target == "A" else (self.B, y, self.A[x])
            to[n] = to[n] & ~mask | value & mask
        else:
            self.others(code, x, y)
            self.input_output(code, x, y)
            self.of_the_later_processor(code, x, y)

    def with_constant(self, word, x, k):
        match word >> 12:
            case 0 | 1 if self.short:
                self.A[self.counter] = k
            case 0 | 1:
                self.L[self.counter] = self.L[self.counter] & 0xE000 | word
            case 2:
                self.writes[k] = self.A[x]
            case 3:
                self.A[x] = self.peek(k)
            case 5:
                self.B[x] = k
            case 6 if self.holds(x):
                self.A[self.counter] = k
            case 7:
                self.A[x] = k

    def calculate(self, sign, form, x, y):
        a, b, carry = self.A[x], self.B[y] ^ (255 if sign == "-" else 0), self.DI & 1
        result = {"&": a & b, "|": a | b, "^": a ^ b}.get(sign, a + b + carry)
        if sign in "+-":
            self.set_flag(0, result > 255)
            self.set_flag(2, a % 16 + b % 16 + carry > 15)
        self.set_flag(1, result % 256 == 0)
        if form == 1:
            self.A[x] = result
        elif form == 2:
            self.B[y] = result

    def on_byte(self, name, half, x):
        old, entering = half[x], self.DI & 1 if name.endswith("through") else 0
        half[x] = {
            "from": self.DI, "with": self.DI, "up": old + 1, "down": old - 1, "swap": old << 4 | old >> 4,
            "keep": old & (0xF0 if name == "keep high" else 0x0F),
            "negate": -old, "invert": ~old,
            "right": entering << 7 | old >> 1, "left": old << 1 | entering,
        }.get(name.split()[0], old)  # fmt: skip
        if name in ("to DI", "with DI"):
            self.DI = old
        elif name in ("down", "test"):
            self.set_flag(1, half[x] == 0)
        elif name.startswith(("right", "left")):
            self.set_flag(0, old & (1 if name.startswith("right") else 128))

    def transfer(self, name, form, x, y):
        address = self.A[x] if x >= 12 else self.L[x]
        self.step(x, (0, -1, 1)[form], x >= 12)
        word = self.peek(2 * address) << 8 | self.peek(2 * address + 1)

        def store_word(value):
            self.writes[2 * address], self.writes[2 * address + 1] = divmod(value & 0xFFFF, 256)

        match name.split():
            case ["load", bank]:
                getattr(self, bank)[y] = word if bank == "L" else self.peek(address)
            case ["store", "A" | "B" as bank]:
                self.writes[address] = getattr(self, bank)[y]
            case ["store", source]:
                store_word(self.L[y] + (source == "L+1"))
            case ["clear", "byte"]:
                self.writes[address] = 0
            case ["clear", "word"]:
                store_word(0)
            case ["input", "byte"]:
                self.writes[address] = self.data
            case ["input", "word"]:
                store_word(self.type << 8 | self.data)
            case [operation, *size]:
                self.bus.append((operation, word if size == ["word"] else self.peek(address)))
        if name.startswith("input"):
            self.bus.append(("strobe",))

    def others(self, code, x, y):
        a, b = self.A, self.B
        match code, y:
            case "A0", _ if self.holds(x):
                self.step(y, 1, short=False)
            case "C8", _:
                self.DI &= ~(x << 4 | y)
            case "C9", _:
                self.DI |= x << 4 | y
            case "A5", 15:
                self.step(x, 1, short=False)
            case "E5" | "F5", 15:
                self.step(x, -(code == "E5"), short=False)
                self.set_flag(1, self.L[x] == 0)
            case "BA", _:
                a[x], b[y] = b[y], a[x]
            case "BC", _ if x != y:
                a[x], b[x], a[y], b[y] = b[y], a[y], b[x], a[x]
            case ("CA", 0) | ("DA", 1) | ("EA", 2):  # the absent service console reads as zero
                a[x] &= (0x00, 0xF0, 0x0F)[y]

    def input_output(self, code, x, y):
        a, b = self.A, self.B
        match code, y:
            case "FC", 0 | 2:
                self.bus.append(("command" if y else "output", self.L[x]))
            case "FB", 8:
                self.bus.append(("output", b[x] << 8))
                a[x] = self.data
            case "B8" | "A9", _ if y >= 8:
                (a if code == "B8" else b)[x] = self.data
            case "AA", 0:
                a[x], b[x] = self.name, self.type
            case "B9", 0:
                a[x] = self.name
            case "B2", _:
                b[x] = self.type
            case "AD", 15:
                self.L[x] = self.L[x] & 0xF000 | self.L[x] - 1 & 0x0FFF
                self.bus += [] if self.L[x] & 0x0FFF else [("signal", 7)]
            case "BD", 0 if 5 <= x <= 10:
                self.bus.append(("signal", x))
            case "BD", 0 if x in (0, 1, 3, 4):
                self.bus.append(
                    ({0: "end_level", 1: "call_level_3", 3: "reset_controllers", 4: "strobe"}[x],)
                )

    def of_the_later_processor(self, code, x, y):
        a, b, carry = self.A, self.B, self.DI & 1
        match code, y:
            case "CE", _:
                self.calculate("+", 1, x, y)
                self.calculate("+", 2, y, x)
            case "A4", _ if self.holds(x):
                self.step(y, 2, short=False)
            case "FE" | "84", 15:
                self.L[x] = 0 if code == "FE" else self.L[x] ^ 0xFFFF
            case "F3", 1:
                self.set_flag(0, self.L[x] & 1)
                self.L[x] = carry << 15 | self.L[x] >> 1
            case "DC", 1:
                self.set_flag(0, self.L[x] >> 15)
                self.L[x] = self.L[x] << 1 & 0xFFFF | carry
            case "F4" | "F2", 8:
                (a if code == "F4" else b)[x] = self.data
                self.bus.append(("strobe",))
            case "AA" | "CD", 8:
                self.bus += [("output", b[x] << 8)] if code == "CD" else []
                a[x], b[x] = self.data, self.type
            case "BD", 0 | 1 if x == 2:
                self.bus.append(("hold_back", y))
