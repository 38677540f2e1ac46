"""What a visitor is shown: the demonstration, the tour, and the attendant of a kiosk.

Of the desk it may import `seat`, `views`, `controls` and what those may.
"""
