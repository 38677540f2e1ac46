"""The plot statements of one run: their operands, their errors and their file."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from math import floor

from basic.errors import BasicError, Error
from basic.host import Host, OpenFile
from basic.numbers.number import EXACT, Number
from basic.plotting import imagefile, timing
from basic.plotting.axes import draw_axis
from basic.plotting.geometry import BIAS, DOTS_PER_INCH, Point, add, cut, last_dot
from basic.plotting.lettering import Lettering
from basic.plotting.out_of_frame import outer_points
from basic.plotting.pen import Pen
from basic.plotting.picture import Picture
from basic.plotting.scale import Scale
from basic.syntax.forms import DEFAULT_PICTURE, DEFAULT_PLOT_BUFFER

_PAPER_INCHES = 8
_PAPER_DOTS = _PAPER_INCHES * DOTS_PER_INCH
_TALLEST_INCHES = 936
_LEAST_BESIDE_BUFFER, _BESIDE_BUFFER, _FOR_A_DRY_RUN = 1020, 1556, 260  # bytes of ROOM
_SMALLEST_INCHES = Decimal("0.03")


class Plotter:
    """A method for each statement. `report` notes a recoverable error; `take_room` takes bytes from
    the run's ROOM, or gives them back, and says how many are left.
    """

    def __init__(self, host: Host, report: Callable[[int], None], take_room: Callable[[int], int]) -> None:
        self._host = host
        self._report = report
        self._take_room = take_room
        self._taken = 0
        self._picture: Picture | None = None
        self._file: OpenFile | None = None
        self._dry_run = False
        self._may_frame = False

    def inimage(self, name: str | None, kilobytes: int | None) -> None:
        buffer = (kilobytes or DEFAULT_PLOT_BUFFER) * 1024
        self._claim_buffer(buffer)
        self.close()
        self._file = self._empty_file(name or DEFAULT_PICTURE, buffer)
        self._begin(buffer, dry_run=False)

    def inimage_off(self) -> None:
        self._claim(_FOR_A_DRY_RUN)
        self.close()
        self._begin(DEFAULT_PLOT_BUFFER * 1024, dry_run=True)

    def ldimage(self, name: str) -> None:
        self.close()
        try:
            file = self._host.open_file(name)
        except BasicError as error:
            raise (
                BasicError(Error.NOT_A_PICTURE, error.detail)
                if error.code == Error.WRONG_FILE_TYPE
                else error
            ) from None
        try:
            picture = imagefile.decode(bytes(file.body), file.used if file.kind == "S" else 0)
            self._claim_buffer(picture.buffer)
        except BasicError:
            self._host.close_file(file)
            raise
        self._file, self._dry_run, self._may_frame = file, False, False
        self._take_up(picture)

    def frame(self, width: Number, height: Number) -> None:
        may_frame = self._may_frame
        buffer = self._current().buffer
        if not may_frame:
            raise BasicError(Error.LATE_FRAME)
        if not _SMALLEST_INCHES <= width <= _PAPER_INCHES:
            raise BasicError(Error.BAD_WIDTH)
        if not _SMALLEST_INCHES <= height <= _TALLEST_INCHES:
            raise BasicError(Error.BAD_HEIGHT)
        picture = Picture.blank(Point(last_dot(width), last_dot(height)), buffer)
        if not (self._dry_run or imagefile.fits_buffer(picture.pen.raster, buffer)):
            raise BasicError(Error.FRAME_TOO_TALL, "give INIMAGE a larger one, as in INIMAGE ,10 for 10K")
        self._take_up(picture)

    def scale(self, left: Number, right: Number, bottom: Number, top: Number) -> None:
        picture = self._current()
        if left >= right or bottom >= top:
            raise BasicError(Error.BAD_SCALE)
        picture.scale = Scale.fitting(picture.pen.corner, left, right, bottom, top)

    def offset(self, x: Number, y: Number) -> None:
        picture = self._current()
        picture.scale = picture.scale.shifted(x, y)

    def move(self, x: Number, y: Number) -> None:
        with self._drawing() as picture:
            picture.pen.move(picture.scale.position(x, y))

    def dot(self, x: Number, y: Number) -> None:
        with self._drawing() as picture:
            picture.pen.dot(picture.scale.position(x, y))

    def plot(self, x: Number, y: Number) -> None:
        with self._drawing(pen_down=True) as picture:
            picture.pen.line(picture.scale.position(x, y))

    def idot(self, x: Number, y: Number) -> None:
        with self._drawing() as picture:
            picture.pen.dot(picture.scale.step(x, y, picture.pen.position))

    def iplot(self, x: Number, y: Number) -> None:
        with self._drawing(pen_down=True) as picture:
            picture.pen.line(picture.scale.step(x, y, picture.pen.position))

    def xaxis(self, y: Number, *rest: Number) -> None:
        with self._drawing() as picture:
            pen, scale = picture.pen, picture.scale
            tick, ends = _tick_and_ends(rest)
            row = scale.position(0, y).y
            first, last = [scale.position(x, y).x for x in ends] or [BIAS, add(pen.corner.x, BIAS)]
            self._axis(pen, Point(first, row), Point(last, row), scale.step(tick, 0).x, upright=False)

    def yaxis(self, x: Number, *rest: Number) -> None:
        with self._drawing() as picture:
            pen, scale = picture.pen, picture.scale
            tick, ends = _tick_and_ends(rest)
            column = scale.position(x, 0).x
            first, last = [scale.position(x, y).y for y in ends] or [pen.corner.y, 0]
            self._axis(pen, Point(column, first), Point(column, last), scale.step(0, tick).y, upright=True)

    def csize(self, width: Number, height: Number, angle: Number) -> None:
        picture = self._current()
        if min(width, height) < _SMALLEST_INCHES:
            raise BasicError(Error.CHARACTERS_TOO_SMALL)
        picture.lettering = Lettering(last_dot(width), last_dot(height), cut(angle), is_default=False)

    def ctab(self, cells: Number, lines: Number) -> None:
        picture = self._current()
        picture.pen.move(picture.pen.position.plus(picture.lettering.step(cells, lines)))

    def cplot(self, text: str | None, stay: bool) -> None:
        with self._drawing() as picture:
            pen, lettering = picture.pen, picture.lettering
            below = pen.position.plus(lettering.step(0, -1))
            after = lettering.write(pen, text or "")
            pen.move(after if stay else below)
            self._host.clock.spend(timing.of_text(text or "", lettering))

    def draw(self, margin: Number = 0) -> None:
        pen = self._current().pen
        if self._dry_run:
            report = outer_points(pen) or ["NO OUTER POINTS"]
        elif 0 <= margin < _PAPER_INCHES:
            blank = bytes(floor(EXACT.multiply(margin, 10)) * DOTS_PER_INCH // 10)
            for columns in pen.raster.passes():
                self._host.print_dots((blank + columns)[:_PAPER_DOTS].rstrip(b"\0"))
            report = outer_points(pen)
        else:
            raise BasicError(Error.BAD_MARGIN)
        for line in report:
            self._host.print_line(line)
        if self._file is None and not self._dry_run:
            self._report(Error.PICTURE_FULL)

    def close(self) -> None:
        """Leave the picture in its file, for LDIMAGE."""
        file, self._file = self._file, None
        if file is None or self._picture is None:
            return
        self._host.clock.spend(timing.TO_STORE)
        data, used = imagefile.encode(self._picture)
        if not file.secured and len(data) <= len(file.body):  # a full one of version 1 stays as it is
            file.body[: len(data)] = data
            file.used, file.changed, file.is_picture = used, True, True
        self._host.close_file(file)

    def _axis(self, pen: Pen, first: Point, last: Point, tick: Number, upright: bool) -> None:
        draw_axis(pen, first, last, tick, upright)
        span = last.minus(first)
        self._host.clock.spend(timing.of_axis(span.y if upright else span.x, tick, upright))

    def _claim_buffer(self, buffer: int) -> None:
        room = self._claim(0)
        if room < buffer + _LEAST_BESIDE_BUFFER:
            raise BasicError(Error.NO_MEMORY if room < buffer else Error.NO_ROOM_TO_PLOT)
        self._claim(buffer + _BESIDE_BUFFER)

    def _claim(self, size: int) -> int:
        """In place of what the last picture took. Gives the ROOM that is left."""
        more, self._taken = size - self._taken, size
        return self._take_room(more)

    def _empty_file(self, name: str, buffer: int) -> OpenFile | None:
        """None, with a recoverable error, if the picture must do without one."""
        try:
            file = self._host.open_file(name)
        except BasicError as error:
            if error.code not in (Error.NOT_FOUND, Error.WRONG_FILE_TYPE):
                raise
            self._report(Error.NO_PICTURE_FILE if error.code == Error.NOT_FOUND else Error.WRONG_FILE_TYPE)
            return None
        if file.kind == "S" and len(file.body) > buffer and not file.secured:
            return file
        self._host.close_file(file)
        if file.secured:
            raise BasicError(Error.SECURED, f"the picture cannot be kept in {name}")
        self._report(Error.PICTURE_FILE_TOO_SMALL if file.kind == "S" else Error.WRONG_FILE_TYPE)
        return None

    def _begin(self, buffer: int, dry_run: bool) -> None:
        self._dry_run, self._may_frame = dry_run, True
        self._take_up(Picture.blank(Point(_PAPER_DOTS - 1, _PAPER_DOTS - 1), buffer))

    def _take_up(self, picture: Picture) -> None:
        self._picture, raster = picture, picture.pen.raster
        if not self._dry_run:
            raster.space = imagefile.free_space(
                raster, picture.buffer, len(self._file.body) if self._file else 0
            )

    def _current(self) -> Picture:
        """The picture, for a statement after which FRAME would come too late."""
        if self._picture is None:
            raise BasicError(Error.NO_PICTURE)
        self._may_frame = False
        return self._picture

    @contextmanager
    def _drawing(self, pen_down: bool = False) -> Iterator[Picture]:
        """The picture, for a statement that may be the first to find no space for its dots."""
        picture = self._current()
        was_full, start = picture.pen.raster.has_lost_dots, picture.pen.head
        yield picture
        if not self._dry_run:
            self._host.clock.spend(timing.of_way(start, picture.pen, pen_down))
        if picture.pen.raster.has_lost_dots and not (was_full or self._dry_run):
            self._report(Error.PICTURE_FULL)


def _tick_and_ends(operands: tuple[Number, ...]) -> tuple[Number, tuple[Number, ...]]:
    if len(operands) % 2 == 0:
        return 0, operands
    if not operands[0]:
        raise BasicError(Error.ZERO_TICK)
    return operands[0], operands[1:]
