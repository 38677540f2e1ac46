"""What the desk itself has to say: the card, notices, questions, tips and help."""
