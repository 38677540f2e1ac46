"""Programs in the original's compiled form: postfix code for each line, and tables of names and labels.

`statements` has a row for each statement, and `opcodes` the rest of the code; `decoder` and `encoder` follow
them in either direction. It may import `library`, the modules below that, and the package `basic`.
"""

from basic.analysis.program import Program
from disks.programs.decoder import decode_program, message_setting, recover_program

__all__ = ["decode_program", "encode_program", "message_setting", "recover_program"]


def encode_program(program: Program, messages: int | None = None) -> bytes:
    """`messages` is the operand MSG= of SAVE."""
    from disks.programs.encoder import encode  # most runs save nothing

    return encode(program, messages)
