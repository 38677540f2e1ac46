"""Each digit of a root is the number of odd numbers in a row that can be taken from the remainder."""

from p6060.original.memory import Memory
from p6060.original.twins.carries import SLOT, Loop, borrows
from p6060.original.twins.subtraction import SUBTRACTING, half_carry
from p6060.original.twins.twin import Twin

_REMAINDER, _ODD = 0x190, 0x1B0  # byte addresses
_MOST_TURNS = 16  # more than any digit needs
_RAISING = Loop(neither=0, low=-1, high=0, both=7)  # a carry out of a byte takes another turn


def digit_of_root(memory: Memory) -> Twin:
    writer = cells = memory.cells
    left = a2 = a7 = a8 = a9 = a10 = a11 = a14 = b2 = b7 = b8 = b9 = b10 = b11 = b14 = b15 = 0
    d0 = d1 = d2 = d5 = 0

    def twin() -> int | None:
        """Both numbers have A8 bytes. Without D5 the odd number no longer grows, and B15 counts."""
        nonlocal left, a2, a7, a9, a10, a11, b2, b7, b11, b14, b15, d0, d1, d2
        if not (b9 == b10 == 1 and b8 % 16 + 1 == a8 <= 8 and a14 < 0x80 and writer is cells):
            return None
        length, operands = a8, bytes(cells[_REMAINDER : _REMAINDER + a8] + cells[_ODD : _ODD + a8])
        remainder, odd = int.from_bytes(operands[:length]), int.from_bytes(operands[length:])
        if not (0 < odd <= remainder and operands[length] < 0x90 and operands.hex().isdigit()):
            return None
        ticks = count = subtractions = 0
        while remainder >= odd:
            unequal = ((remainder ^ odd).bit_length() + 7) // 8  # the bytes from the first that differs
            ticks += 6 * (length - unequal) + (4 if unequal else 0)
            borrowed = borrows(remainder, odd)
            remainder -= odd + 6 * borrowed
            subtractions = subtractions << SLOT | borrowed
            before = odd
            if d5:
                odd += 2
                if odd % 16 > 9:
                    odd = int(str(int(f"{before:x}") + 2), 16)
                    ticks += _RAISING.extra_ticks(borrows(odd, before))
            if (count := count + 1) > _MOST_TURNS:
                return None
        unequal = ((remainder ^ odd).bit_length() + 7) // 8
        ticks += count * (23 + 17 * d5 + length * SUBTRACTING.neither) + SUBTRACTING.extra_ticks(subtractions)
        ticks += 14 + 6 * (equal := length - unequal)
        if left < ticks:
            return None
        cells[_REMAINDER : _REMAINDER + length] = remainder.to_bytes(length)
        cells[_ODD : _ODD + length] = odd.to_bytes(length)
        cells[2 * a14], cells[2 * a14 + 1] = 0xA2, 0x54  # the return from the comparison
        left -= ticks
        if d5:
            digits = ((odd ^ before).bit_length() + 3) // 4  # that have changed
            a2, b7 = 0xAF + length - (digits + 1) // 2, 0x65 if digits % 2 else 0x5F
        else:
            a2, b7 = 0x8F, 0
        a7, a9, a10, a11 = cells[a14 + 1], 0x91 + equal, 0xB1 + equal, cells[_REMAINDER + equal]
        b2, b11, b14, b15 = 1, cells[_ODD + equal], unequal, (b15 + count) % 256
        d0, d1, d2 = 0, 0, half_carry(a11, b11)
        return 0xA255

    return twin
