"""The colours. A pair is a gradient from top to bottom; a fourth number is opacity."""

Colour = tuple[int, int, int] | tuple[int, int, int, int]
Gradient = tuple[Colour, Colour]

WALL: Gradient = ((31, 44, 49), (50, 68, 72))
ON_WALL = (226, 230, 224)
FAINT_ON_WALL = (150, 170, 171)
SHADOW = (0, 0, 0, 130)
GLINT = (255, 236, 208, 56)

CASE: Gradient = ((121, 88, 62), (97, 68, 47))
CASE_REAR: Gradient = ((112, 81, 57), (84, 59, 41))
CASE_EDGE: Gradient = ((62, 42, 29), (44, 30, 21))
WELL = (38, 27, 20)
ON_CASE = (240, 226, 200)

CONSOLE: Gradient = ((33, 32, 32), (17, 16, 16))
ON_CONSOLE = (205, 200, 190)
GLASS: Gradient = ((13, 6, 4), (27, 12, 7))
PLASMA_UNLIT = (30, 13, 5)  # these three are light, added to the glass
PLASMA_LIT = (205, 98, 20)
PLASMA_HALO = (34, 10, 0)
STEEL: Gradient = ((196, 194, 186), (112, 110, 104))

PAPER = (247, 243, 230)
INK = (28, 30, 48)
CARD: Gradient = ((246, 240, 223), (235, 227, 205))
ON_CARD = (43, 36, 31)
FAINT_ON_CARD = (112, 100, 86)
RUST = (158, 62, 24)

LIGHT_KEY: Gradient = ((228, 219, 198), (243, 237, 221))
DARK_KEY: Gradient = ((72, 62, 55), (90, 79, 70))
OCHRE_KEY: Gradient = ((205, 146, 58), (226, 170, 80))
BLACK_KEY: Gradient = ((66, 64, 62), (46, 45, 44))
RED_KEY: Gradient = ((158, 50, 36), (118, 34, 25))
LIT_KEY: Gradient = ((255, 226, 150), (255, 184, 74))
TEAL_KEY: Gradient = ((44, 130, 136), (30, 98, 104))
NEXT_KEY: Gradient = ((190, 255, 176), (112, 222, 118))  # lit by the tour

AMBER = (255, 176, 60)
RED = (226, 74, 52)
GREEN = (120, 224, 120)
TEAL = (36, 110, 116)


def shaded(colour: Colour, factor: float) -> Colour:
    red, green, blue = (min(255, round(part * factor)) for part in colour[:3])
    return red, green, blue


def translucent(colour: Colour, opacity: int) -> Colour:
    return colour[0], colour[1], colour[2], opacity
