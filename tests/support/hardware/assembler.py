"""Microprograms as the disassembler writes them, with `;` between statements and `name:` for a label.

`SET L2,1234` stands for the two words that load a register, and `WORD 1234` for that word.
"""

import re

from p6060.original.microcode import OPERATIONS

_BY_MNEMONIC = {operation.mnemonic: operation for operation in reversed(OPERATIONS)}


def assemble(source, origin=0):
    statements, labels = [], {}
    for text in re.split(r"[;\n]", source):
        *names, text = text.split(":")
        labels |= {name.strip(): origin + len(statements) for name in names}
        match re.split(r"[ ,]+", text.strip()):
            case [""]:
                pass
            case ["SET", register, value]:
                statements += [["CRTA", register, value[2:]], ["CRTB", register, value[:2]]]
            case statement:
                statements.append(statement)
    return [_encode(mnemonic, operands, labels) for mnemonic, *operands in statements]


def _encode(mnemonic, operands, labels):
    def value(text):
        return labels[text] if text in labels else int(text, 16)

    if mnemonic == "WORD":
        return value(*operands)
    if mnemonic == "SAI":
        return value(*operands) & 0x1FFF
    operation = _BY_MNEMONIC.get(mnemonic) or _BY_MNEMONIC[mnemonic[:-1]]
    code = operation.encoding.replace(".", "0")
    for form, operand in zip(re.findall(r"[xyck]", operation.operands), operands, strict=True):
        if form == "k":
            code = code.replace("kk", f"{value(operand) & 255:02X}")
        elif form == "c":
            code = code.replace("c", f"{2 * int(operand[1:]) + int(mnemonic[-1]):X}")
        else:
            code = code.replace(form, f"{int(operand[1:]):X}")
    return int(code, 16)


def image(words):
    return b"".join(word.to_bytes(2) for word in words)
