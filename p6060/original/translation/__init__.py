"""Turns microcode that runs often into Python, which leaves exactly what the interpreter would.

    routes      from samples of where the interpreter went, the tree of addresses that is worth translating
    diamonds    short forks that join again, which become one look-up
    symbols     what a register holds, as far as that is known beforehand
    effects     what a word does, in terms of the actual registers
    path        the state and the lines of Python along one path
    stand_ins   the memory and the bus, as an effect finds them on a path
    translator  runs the microinstructions' effects on symbols, along a route
    repertoire  the translations made so far, which the cache keeps
    tier        finds what is hot, and runs its translations

It imports the processor's parts and the cache, and only `processor` and `system` import it.
"""
