"""What the picture is drawn with: rectangles, colours, the canvas, keycaps, and where each part stands.

It imports nothing else of the desk.
"""
