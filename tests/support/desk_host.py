"""A host for the desk with no pygame: its canvas records what is drawn, and what does not fit."""

from contextlib import contextmanager

from p6060.desk.drawing.canvas import CAP_HEIGHT, SMALLEST_FIT, Canvas
from p6060.desk.drawing.geometry import Rect

# A bold Helvetica's widths, in thousandths of the size. A test of the window holds them to its typeface.
_WIDTHS = {
    character: width
    for width, characters in {
        238: "'", 278: " ,./I\\ijlì|", 333: "!()-:;[]`ft", 389: "*{}r", 474: '"', 500: "z",
        556: "#$0123456789J_aceksvxyàèé", 584: "+<=>^~", 611: "?FLTZbdghnopquòù", 667: "EPSVXYÈ",
        722: "&ABCDHKNRU", 778: "GOQw", 833: "M", 889: "%m", 944: "W", 975: "@",
    }.items()
    for character in characters
}  # fmt: skip
_SPACING = 1.035  # the window sets its letters a little wider
_SLACK = 1.5  # units


def _recording(name):
    return lambda self, *arguments, **options: self.record(name, *arguments, *options.values())


class RecordingCanvas(Canvas):
    box, glow, polygon, lines, dots, plasma, bitmap = map(
        _recording, ("box", "glow", "polygon", "lines", "dots", "plasma", "bitmap")
    )

    def __init__(self, size, scale):
        self.scale = scale
        self.drawn = {}  # what is to be seen, by the area of its panel; the backdrop is under None
        self.overflows = set()  # texts that were cut to their room, or by the edge of their panel
        self._whole = Rect(0, 0, size[0] / scale, size[1] / scale)
        self._clips = []

    def record(self, *operation):
        self.drawn.setdefault(self._clips[0] if self._clips else None, []).append((*operation, *self._clips))

    def width_of(self, text, size):
        return sum(_WIDTHS.get(character, 611) for character in text) * size * _SPACING / 1000

    def text(self, text, at, size, colour, align="centre", room=None):
        if not text:
            return
        width = self.width_of(text, size)
        if room is not None:
            if width * SMALLEST_FIT > room:
                self.overflows.add(text)
            width = min(width, room)
        left = at[0] - {"left": 0, "centre": width / 2, "right": width}[align]
        place = Rect(left, at[1] - size * CAP_HEIGHT / 2, width, size * CAP_HEIGHT)
        bounds = (self._clips[-1] if self._clips else self._whole).inflate(2 * _SLACK, 2 * _SLACK)
        scrolls = len(self._clips) > 1  # a panel clips a part of itself only to let it scroll
        fits_across = bounds.left <= place.left and place.right <= bounds.right
        if not (fits_across and (scrolls or (bounds.top <= place.top and place.bottom <= bounds.bottom))):
            self.overflows.add(text)
        self.record("text", text, place, colour)

    @contextmanager
    def clip(self, area):
        self._clips.append(area)
        yield
        self._clips.pop()

    def keep_backdrop(self):
        self.drawn.setdefault(None, [])

    def restore_backdrop(self, area):
        self.drawn = {
            panel: operations
            for panel, operations in self.drawn.items()
            if panel is None or (panel != area and area != self._whole)
        }


class FakeScreen:
    def __init__(self, size, density=1):
        self.size = size
        self.density = density
        self.fullscreen = False

    def toggle_fullscreen(self):
        self.fullscreen = not self.fullscreen

    def new_canvas(self, scale):
        self.canvas = RecordingCanvas(self.size, scale)
        return self.canvas


class FakeClipboard:
    text = ""

    def read(self):
        return self.text

    def write(self, text):
        self.text = text


class FakeTransfers:
    def __init__(self):
        self.downloads = {}
        self.uploads = 0

    def download(self, name, content):
        self.downloads[name] = content

    def upload(self):
        self.uploads += 1
