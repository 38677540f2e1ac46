"""The built-in system: the editor, commands and console of Olivetti's Release 2.0, written anew.

It may import `shipped`, `formats`, `devices`, `system` and `messages`, and the packages `disks` and `basic`.
"""

from p6060.builtin.system import BuiltinSystem

__all__ = ["BuiltinSystem"]
