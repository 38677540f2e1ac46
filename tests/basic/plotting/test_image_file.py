import random

import pytest

from basic.errors import BasicError
from basic.plotting import imagefile
from tests.support.dots import plot, plotting_machine

SETTINGS = ["FRAME 1.3,1", "SCALE -1,9,2,7", "OFFSET 1,2", "CSIZE .2,.3,.4", "MOVE 20,0", "PLOT 3.3,2.2"]
SEQUEL = ['CPLOT "A"', "PLOT 1,1", "DRAW"]


def stored_picture():
    machine = plotting_machine()
    plot("INIMAGE", *SETTINGS, machine=machine)
    library = machine.devices.user_drive.library()
    return library.read("SYSPLO")[: library.file("SYSPLO").filled]


def test_ldimage_takes_up_the_dots_the_settings_and_the_pen():
    machine = plotting_machine()
    assert plot("INIMAGE", *SETTINGS, machine=machine).dots == set()
    assert plot("LDIMAGE SYSPLO", *SEQUEL, machine=machine) == plot("INIMAGE", *SETTINGS, *SEQUEL)


def test_inimage_starts_afresh():
    assert plot("INIMAGE", *SETTINGS, "INIMAGE", "DOT 0,0", "DRAW") == ({(280, 280)}, [], "READY")


def test_break_leaves_the_picture_in_its_file():
    machine = plotting_machine()
    plot("INIMAGE", "DOT 0,0", "STOP", machine=machine)
    machine.type("{BREAK}")
    assert plot("LDIMAGE SYSPLO", "DRAW", machine=machine).dots == {(280, 280)}


@pytest.mark.parametrize(
    ("commands", "code"),
    [([], 187), (["CREATE U,F"], 252), (["CREATE U,F,Z"], 252), (["1 END", "SAVE U,F"], 252)],
)
def test_ldimage_needs_a_picture(commands, code):
    machine = plotting_machine()
    machine.run(*commands)
    assert plot("LDIMAGE F", machine=machine).display == f"ERROR {code} IN LINE 1"


def test_a_picture_that_was_taken_up_keeps_its_frame():
    assert plot("INIMAGE", "LDIMAGE SYSPLO", "FRAME 1,1").display == "ERROR 242 IN LINE 3"


def test_the_original_s_layers_are_laid_over_each_other():
    header = bytearray(stored_picture()[:384])
    header[0x75] = 2
    layers = [b"\x80\x02\x00\x81\x82", b"\x80\x00\x03\xc0\x7f\x01\x84"]
    body = bytes(header) + b"".join(layer.ljust(2815, b"\0") + b"\x80" for layer in layers)
    assert imagefile.decode(body, len(body) - 128).pen.raster.cells == {2: 0x01, 3: 0x42, 132: 0x04}


def test_version_1_is_one_long_layer():
    body = b"P6PLOT\1" + stored_picture()[7:384] + b"\x80\x02\x81\x7f\x84\x80"
    assert imagefile.decode(body.ljust(4096, b"\x85"), len(body)).pen.raster.cells == {2: 0x01, 130: 0x04}


def test_a_full_file_of_version_1_loses_nothing():
    machine = plotting_machine()
    machine.run("CREATE U,OLD,S,3200")
    plot("INIMAGE", "FRAME 8,1", machine=machine)
    library = machine.devices.user_drive.library()
    body = b"P6PLOT\1" + library.read("SYSPLO")[7:384] + b"\x80" + b"\x81" * 2800 + b"\x80"
    library.write("OLD", body.ljust(3200, b"\0"), len(body))
    for _ in range(2):
        assert len(plot("LDIMAGE OLD", "DRAW", machine=machine).dots) == 2800


@pytest.mark.parametrize("size", [4096, 8192])
def test_a_picture_that_has_filled_its_file_comes_back_whole(size):
    machine = plotting_machine()
    machine.run(f"CREATE U,FULL,S,{size}")
    plot(
        "INIMAGE FULL,2",
        "FRAME 8,3",
        "MOVE RND*500-250,RND*200-100",
        "IPLOT 50,30",
        "GOTO 3",
        machine=machine,
    )
    assert machine.display.startswith("ERROR 250")
    machine.type("{BREAK}")
    library = machine.devices.user_drive.library()
    picture = imagefile.decode(library.read("FULL"), library.file("FULL").used)
    assert 0 <= imagefile.free_space(picture.pen.raster, 2048, size) < 2


def test_a_damaged_picture_is_error_252_or_can_be_printed():
    whole, choose, codes = stored_picture(), random.Random(1), set()
    for _ in range(300):
        body = bytearray(whole)
        for _ in range(3):
            body[choose.randrange(600)] = choose.randrange(256)
        try:
            raster = imagefile.decode(bytes(body), len(body)).pen.raster
        except BasicError as error:
            codes.add(error.code)
        else:
            assert {len(columns) for columns in raster.passes()} == {raster.width}
    assert codes == {252}
