"""The two plots, read back from their dots."""

import numpy as np
from pytest import approx

from tests.support.companions.sessions import DEFAULT, NO_VERDICT, Session


def heights(machine):
    """For each column along the x axis, how far above the axis its dots are, lowest first."""
    passes = [
        np.frombuffer(each.dots, np.uint8) for each in machine.devices.printer.paper if each.text is None
    ]
    dots = np.vstack([np.unpackbits(each[None], axis=0, bitorder="little")[:7] for each in passes])
    axis = dots.sum(axis=1).argmax()
    columns = np.flatnonzero(dots[axis])
    top = np.flatnonzero(dots[:, columns[0]])
    top = top[np.flatnonzero(np.diff(top) > 1)[0] + 1]  # of the y axis, under the title
    return [np.flatnonzero(dots[top:axis, column][::-1]) + 1 for column in columns], axis - top


def test_the_spectra_are_drawn_to_scale():
    with Session("NTC08") as ntc08:
        printout = ntc08.item(1, 0.25, 2.4, 0.3, 3, 1, DEFAULT, 0, 2, 0, 1)
        columns, full_height = heights(ntc08.machine)
    assert "MAX =" not in printout
    for period, elastic, design in printout.rows("Se (g)"):
        if period in (1, 2, 3):
            column = round(period / 4 * (len(columns) - 1))
            drawn = np.concatenate(columns[column - 1 : column + 2]) / full_height  # the axis ends at 1 g
            assert drawn.max() == approx(elastic, abs=0.012)
            assert drawn[drawn > 0.02].min() == approx(design, abs=0.012)


def test_the_wall_s_curve_is_drawn_to_scale():
    piers = [(length, 0.5, 2.8, 27.5, 11, DEFAULT, DEFAULT) for length in (1, 1.4, 1.2)]
    with Session("POR") as por:
        printout = por.item(2, 12, DEFAULT, DEFAULT, 3, 0, piers, 0, DEFAULT, 1, 1)
        columns, full_height = heights(por.machine)
    assert "MAX =" not in printout
    strengths, stiffnesses, *_ = printout.columns("A He")
    for centimetres in (0.6, 0.85, 0.95, 1.1):  # the axes end at 1.2 cm and 35 t
        drawn = 35 * columns[round(centimetres / 1.2 * (len(columns) - 1))].max() / full_height
        assert drawn == approx(np.minimum(stiffnesses * centimetres / 100, strengths).sum(), abs=0.3)
    demand = [35 * column.max() / full_height for column in columns[5:100] if column.size]
    assert max(demand) == approx(printout["TAGLIO RICHIESTO 4*C*W"], abs=0.3)


def test_the_plot_s_buffer_leaves_room_for_the_deepest_calls():
    """It stays taken for the rest of the run."""
    with Session("POR") as por:
        por.item(2, 12, DEFAULT, DEFAULT, 1, 0, (1, 0.5, 2.8, 27.5, 11, DEFAULT, DEFAULT), 0, DEFAULT, 1, 1)
        walls = [(9, 0.4, 5, y, 3, "1.500", "HELP", 0, "HELP", 12, DEFAULT, DEFAULT) for y in (0, 6)]
        assert por.item(3, 6, DEFAULT, DEFAULT, 2, 0, walls, 0, 2, 1).verdicts == [NO_VERDICT] * 2
