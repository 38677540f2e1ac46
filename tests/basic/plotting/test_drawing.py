"""Where the dots go. Unless a test makes its own frame, x is the column and -y the row."""

import pytest

from tests.support.dots import drawn, plot, plotting_machine, program, sketch


def row(number, columns):
    return {(column, number) for column in columns}


def column(number, rows):
    return {(number, each) for each in rows}


def test_the_default_frame_is_8_inches_with_a_unit_to_a_dot_and_the_pen_at_the_centre():
    machine = plotting_machine()
    assert plot("INIMAGE", "IDOT 0,0", "DOT -279.5,279.5", "DOT 10,-20", "DRAW", machine=machine).dots == {
        (280, 280),
        (0, 0),
        (290, 300),
    }
    assert len(machine.devices.printer.paper) == 80


@pytest.mark.parametrize(("inches", "dots"), [(1, 70), (1.05, 74), (1.01, 71), (1.003, 70), (0.05, 4)])
def test_a_frame_has_70_dots_to_the_inch(inches, dots):
    result = plot("INIMAGE", f"FRAME {inches},{inches}", "SCALE 0,1,0,1", "DOT 0,1", "DOT 1,0", "DRAW")
    assert result.dots == {(0, 0), (dots - 1, dots - 1)}


def test_fractions_go_up_from_four_tenths():
    assert drawn("DOT 3.39,-3.39", "DOT 9.4,-9.4") == {(3, 3), (10, 10)}


def test_the_pen_keeps_its_unrounded_position():
    assert drawn("MOVE 3,-3", "FOR I=1 TO 10", "IDOT 2.3,0", "NEXT I") == row(
        3, [5, 8, 10, 12, 15, 17, 19, 22, 24, 26]
    )


def test_offset_replaces_the_last_and_moves_neither_the_pen_nor_relative_steps():
    assert drawn("MOVE 1,-1", "OFFSET 9,-9", "OFFSET 5,-2", "IDOT 1,0", "DOT 1,-1") == {(2, 1), (6, 3)}


def test_scale_cancels_the_offset_and_leaves_the_pen():
    assert drawn("MOVE 4,-4", "OFFSET 5,5", "SCALE 0,17,0,10", "IDOT 1,0", "DOT 5,5") == {(6, 4), (10, 10)}


def test_a_line_leaves_out_its_first_dot_and_includes_its_last():
    assert drawn("MOVE 1,-1", "PLOT 7,-3", "IPLOT 0,2") == sketch("........ ..#....# ...###.# ......##")


def test_a_line_that_ends_where_it_began_sets_that_dot():
    assert drawn("MOVE 5,-5", "PLOT 5.2,-5") == {(5, 5)}


def test_a_line_that_starts_between_rows_has_a_dot_beside_its_start():
    assert drawn("MOVE 4.57,-5.36", "PLOT 3.78,-3.4") == {(4, 5), (4, 4), (4, 3)}


def test_a_dot_next_to_the_pen_can_have_a_stray_neighbour():
    assert drawn("MOVE 5.4,-5.25", "DOT 4.59,-4.2") == {(5, 4), (5, 5)}


def test_dots_outside_are_left_out_and_lines_are_clipped():
    assert drawn("DOT 40,-3", "DOT 3,3", "MOVE -50,-2", "PLOT 90,-2") == row(2, range(35))
    assert drawn("MOVE -5,5", "PLOT 30,-30") == {(n, n) for n in range(21)}


@pytest.mark.parametrize(
    "line", [("-9,-5", "-3,-5"), ("-9,-2", "2,9"), ("5,-40", "6,-30"), ("1E60,0", "1E70,9")]
)
def test_a_line_that_stays_outside_draws_nothing(line):
    assert drawn(f"MOVE {line[0]}", f"PLOT {line[1]}") == set()


def test_a_point_on_an_edge_goes_to_the_middle_of_its_dot():
    assert drawn("MOVE 34.2,-2.3", "IDOT -5,-.4") == {(29, 2)}


def test_an_axis_without_ends_spans_the_frame_and_leaves_the_pen_at_its_end():
    assert drawn("XAXIS -3", "IDOT -1,-2") == row(3, range(35)) | {(33, 5)}
    assert drawn("YAXIS 3", "IDOT 2,-1") == column(3, range(21)) | {(5, 1)}


def test_with_three_operands_an_axis_has_ends_and_no_ticks():
    assert drawn("OFFSET 1,-1", "XAXIS -3,9,2", "YAXIS 20,-2,-4") == row(4, range(3, 11)) | column(
        21, [3, 4, 5]
    )


def test_ticks_count_from_the_start_and_stand_at_neither_end():
    assert drawn("XAXIS -2,3,1,10") == sketch("........... ....#..#... .########## ....#..#...")
    assert drawn("YAXIS 2,2,-7,-1") == sketch(".... ..#. ..#. .### ..#. .### ..#. ..#.")


def test_ticks_need_the_sign_of_the_axis():
    assert drawn("XAXIS -2,-3,1,10") == drawn("XAXIS -2,3,10,1") == row(2, range(1, 11))
    assert drawn("XAXIS -2,-4,10,1") == row(2, range(1, 11)) | row(1, [2, 6]) | row(3, [2, 6])


def test_ticks_keep_their_places_when_the_axis_starts_far_outside():
    assert drawn("XAXIS -2,10,-9995,99999") - row(2, range(35)) == row(1, [5, 15, 25]) | row(3, [5, 15, 25])


def test_ticks_that_are_too_close_to_count_make_a_bar():
    assert drawn("XAXIS -2,1E-50,-1E50,1E50") >= row(1, range(1, 34)) | row(3, range(1, 34))


def test_an_axis_beside_the_frame_is_left_out_and_the_pen_stays():
    assert drawn("MOVE 3,-3", "XAXIS 5,2", "YAXIS -5,2", "IDOT 0,0") == {(3, 3)}


def test_a_default_character_is_7_dots_square_in_a_cell_of_10():
    assert drawn("MOVE 1,-7", 'CPLOT "L T";') == sketch(
        """
        ............................
        .#...................#######
        .#......................#...
        .#......................#...
        .#......................#...
        .#......................#...
        .#......................#...
        .#######................#...
        """
    )


def test_the_66_known_codes_differ_and_all_others_are_three_bars():
    machine = plotting_machine()
    shapes = [
        frozenset(plot("INIMAGE", "FRAME .3,.3", f"CPLOT CHR$({code});", "DRAW", machine=machine).dots)
        for code in [*range(32, 98), 0, 31, 122, 200]
    ]
    assert len(set(shapes[:66])) == 66
    assert set(shapes[65:]) == {frozenset((x, y) for x in (10, 13, 16) for y in range(4, 11))}


@pytest.mark.parametrize(
    ("statements", "pen"),
    [
        (['CPLOT "  ";'], (23, 5)),
        (['CPLOT " ";', 'CPLOT " "'], (13, 15)),
        (["CPLOT"], (3, 15)),
        (["CTAB 1.5,-.5"], (18, 10)),
        (["CSIZE .2,.1,0", "SCALE 0,1,0,1", "CTAB 1,-1"], (16, 11)),
        (["CSIZE .2,.1,-PI/2", 'CPLOT " ";', "CTAB 0,2"], (15, 18)),
    ],
)
def test_text_moves_the_pen_by_cells(statements, pen):
    assert drawn("MOVE 3,-5", *statements, "IDOT 0,0") == {pen}


def test_csize_turns_the_writing_anticlockwise():
    assert drawn("CSIZE .1,.1,PI/2", "MOVE 5,-5", 'CPLOT "L";') == column(5, range(1, 6)) | row(
        5, range(1, 6)
    )


@pytest.mark.parametrize(("margin", "dots"), [("", {0, 69}), (".19", {7, 76}), ("7.99", {553})])
def test_the_margin_is_cut_to_tenths_and_what_passes_the_edge_is_lost(margin, dots):
    result = plot("INIMAGE", "FRAME 1,.1", "SCALE 0,1,0,1", "DOT 0,1", "DOT 1,1", f"DRAW {margin}")
    assert result.dots == row(0, dots)


def test_draw_fills_up_the_last_pass_keeps_the_picture_and_leaves_a_print_line_pending():
    machine = plotting_machine()
    machine.run(*program("INIMAGE", "FRAME .1,.11", "DOT 0,3", 'PRINT "A";', "DRAW", "DOT 1,3", "DRAW"))
    passes = [text or columns.rstrip(b"\0") for text, columns in machine.devices.printer.paper]
    assert passes == [b"\0\0\0\1", b"", b"\0\0\0\1\1", b"", "A"]


def test_draw_reports_how_far_the_pen_was_outside():
    result = plot("INIMAGE", "FRAME 1,1", "SCALE 0,69,0,69", "MOVE 80,80", "MOVE -10,-10", "DRAW")
    assert result.lines == [
        *["", "", ""],
        *[" X MAX =   1.15714", " X MIN =  -.142857", " Y MAX =   1.15714", " Y MIN =  -.14285"],
    ]


@pytest.mark.parametrize(
    ("statements", "labels"),
    [
        (["XAXIS 0"], []),
        (["XAXIS 0,.5"], ["Y MIN"]),
        (["MOVE 0,0", 'CPLOT "A"'], ["Y MIN"]),
        (["DOT 2,0"], ["X MAX"]),
    ],
)
def test_only_the_limits_that_were_passed_are_reported(statements, labels):
    result = plot("INIMAGE", "FRAME 1,1", "SCALE 0,1,0,1", *statements, "DRAW")
    assert [line[1:6] for line in result.lines if line] == labels


def test_a_dry_run_needs_no_file_and_prints_only_the_report():
    machine = plotting_machine()
    machine.run("PURGE SYSPLO")
    assert machine.run(*program("INIMAGE OFF", "XAXIS 0", "DRAW")) == "NO OUTER POINTS\n"
    assert machine.run(*program("INIMAGE OFF", "DOT 300,0", "DRAW")) == "\n\n\n X MAX =   8.29285\n"
