"""Turns microcode that runs often into Python, which leaves exactly what the interpreter would.

    scout            interprets the rest, and takes samples of where it goes from the addresses that prove hot
    routes           from such samples, the tree of addresses that is worth translating
    symbols          what a register holds, as far as that is known beforehand
    effects          what a word does, in terms of the actual registers
    symbolic_tables  the processor's tables, as an effect finds them while it is translated
    places           where in memory a byte is, and whether two can be the same
    stand_ins        the same for the memory and the bus
    path             the state and the lines of Python along one path
    translator       runs the microinstructions' effects on symbols, along a route
    repertoire       the translations made so far, which the cache keeps
    dispatcher       runs them, and the twins

It imports the processor's parts, the twins and the cache. Only `processor`, `computer` and `system` use it.
"""
