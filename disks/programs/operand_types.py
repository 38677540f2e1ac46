"""What a decoded operand is, so that damaged code cannot become a tree that the parser would refuse.

n  number      v  numeric variable      e  numeric element      r  FN*
s  string      t  string variable or element                    R  FN*$
a  numeric array      b  string array      m  array with new bounds
c  comparison         L  line              I  image line        l  literal
"""

from functools import cache

from basic.syntax.forms import FORMS, P6066_FORMS, Option, Slot, parts_of

NUMERIC, STRINGS = "nve", "st"
VALUES = NUMERIC + STRINGS

_SORTS_OF_SLOTS = {
    "number": NUMERIC,
    "string": STRINGS,
    "successor": STRINGS,
    "value": VALUES,
    "variable": "vet",
    "numeric": "ve",
    "text": "t",
    "counter": "v",
    "vector": "a",
    "array": "ab",
    "matrix": "abm",
    "line": "L",
    "image": "It",
}


@cache
def fits_form(name: str, sorts: str) -> bool:
    for part in parts_of(FORMS.get(name) or P6066_FORMS[name]):
        for slot in part.parts if isinstance(part, Option) else (part,):
            if not isinstance(slot, Slot):
                continue
            allowed = _SORTS_OF_SLOTS.get(slot.kind, "l")
            if sorts and sorts[0] in allowed:
                sorts = sorts.lstrip(allowed) if slot.repeated or slot.kind == "slots" else sorts[1:]
            elif not isinstance(part, Option):
                return False
    return not sorts
