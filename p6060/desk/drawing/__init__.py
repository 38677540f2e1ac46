"""What the picture is drawn with: rectangles, colours, the canvas, and where each part stands."""
