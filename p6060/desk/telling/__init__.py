"""What the desk itself has to say: the card, notices, questions, tips and help.

Of the desk it may import `drawing` and `view`.
"""
