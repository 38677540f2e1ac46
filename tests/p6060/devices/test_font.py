import unicodedata

from p6060.devices import font
from p6060.devices.display import BLINK, Display
from p6060.devices.printer import Pass

EVERY_CODE = "".join(map(chr, range(256)))


def shown(*arguments):
    display = Display()
    display.show(*arguments)
    return display.dots


def test_codes_up_to_129_have_glyphs_of_their_own():
    glyphs = [font.glyph(character) for character in EVERY_CODE]
    assert len(set(glyphs[:130])) == 130
    assert set(glyphs[129:]) == {glyphs[129]}
    assert all(len(glyph) == 5 and max(glyph) < 0x80 for glyph in glyphs)


def test_a_glyph_is_columns_from_the_left_with_bit_0_on_top():
    assert font.glyph("L") == bytes([0x7F, 0x40, 0x40, 0x40, 0x40])


def test_host_text_keeps_the_columns_and_has_no_control_code():
    text = font.host_text(EVERY_CODE)
    assert len(text) == 256
    assert text[32:127] == EVERY_CODE[32:127]
    assert not any(unicodedata.category(character).startswith("C") for character in text)


def test_the_32nd_character_ends_at_the_display_s_edge():
    assert shown(" " * 31 + "HX") == bytes(217) + font.glyph("H")


def test_the_cursor_blinks_in_the_gap_after_a_character():
    plain, marked = shown("ABC"), shown("ABC", 2)
    assert [column for column in range(222) if plain[column] != marked[column]] == [12, 13]
    assert marked[12] & marked[13] & BLINK


def test_a_cursor_at_the_start_pushes_the_text_right():
    assert shown("W" * 32, 0)[2:] == shown("W" * 32)[:220]


def test_a_system_s_own_dots_are_used_as_they_are():
    assert shown("A", None, b"\1\2") == b"\1\2" + bytes(220)
    assert Pass("A", b"\1\2").dots == b"\1\2" + bytes(558)


def test_a_printed_line_begins_one_column_in_and_fits_80_characters():
    dots = Pass("H" * 80).dots
    assert dots[:6] == b"\0" + font.glyph("H")
    assert dots[554:] == font.glyph("H") + b"\0"
