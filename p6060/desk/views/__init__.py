"""The three views beside the machine: the `shelf` of programs, the `building` of SISMA, and `inside`.

`launcher` starts a program for the visitor, `presets` are the prepared buildings, and `sisma` reads that
program. A view only reads the machine, and acts by typing. Of the desk it may import `view` and `drawing`.
"""

from p6060.desk.view import Seat, View, ViewName
from p6060.system.basic_view import BasicView


def make_view(name: ViewName, seat: Seat) -> View:
    if name == "programs":
        from p6060.desk.views.shelf.view import ShelfView

        return ShelfView(seat)
    if name == "building":
        from p6060.desk.views.building.view import BuildingView

        return BuildingView(seat)
    from p6060.desk.views.inside.hardware import HardwareInside
    from p6060.desk.views.inside.program import ProgramInside

    inside = seat.system.inside()
    return ProgramInside(seat, inside) if isinstance(inside, BasicView) else HardwareInside(seat, inside)
