"""Levels, requests and the memory map."""

import pytest

from p6060.original.bus import Port
from tests.support.hardware.rig import EAGER, MAIN, UNBLOCK, Rig, output

WHO = "ENTL L3; LMIP M8,L3"  # logs the type and the name


def test_reset_starts_the_rom_at_level_3():
    rig = Rig()
    assert (rig.bus.level, rig.bus.name, rig.registers[1], rig.bus.resetting) == (3, 0, 0x8000, True)
    rig.run(5)
    assert (rig.bus.level, rig.registers[0], rig.bus.resetting) == (4, MAIN, False)


def test_com1_is_granted_before_the_next_fetch():
    assert Rig("COM1; ICL L4", level3=f"{WHO}; LMIP M8,L0; LMIP M8,L4").ran().log == [0x0002, MAIN + 1, 0]


def test_a_handler_resumes_where_it_ended():
    handler = "SET L3,0001; LMIP M8,L3; COM0; SET L3,0002; LMIP M8,L3"
    assert Rig("COM1; COM1; COM1", level3=handler).ran().log == [1, 2, 1]


def test_nothing_is_saved_not_even_the_flags():
    assert Rig("SEDI 01; COM1", level3="REDI 01; SEDI 40").ran().registers.flags == 0x40


def test_com0_at_level_4_and_com1_at_level_3_do_nothing():
    assert Rig(f"COM0; COM1; {WHO}", level3=f"COM1; {WHO}").ran().log == [0x0002, 0x0000]


@pytest.mark.parametrize(
    ("memory", "address", "present"),
    [
        (8, 0x2FFF, True), (8, 0x3000, False), (32, 0x5FFF, True), (32, 0x6000, False), (48, 0x7FFF, True),
        (32, 0x8800, True), (32, 0xBFFF, True), (32, 0xC000, False), (48, 0xFFFF, False),
    ],
)  # fmt: skip
def test_absent_memory_reads_as_zero_and_interrupts(memory, address, present):
    main = f"SET L4,{address:04X}; SET L5,1234; LMI M4,L5; MLI M4,L5; LMIP M8,L5"
    assert Rig(main, level3=WHO, memory=memory).ran().log == ([0x1234] if present else [3, 3, 0])


def test_the_rom_ignores_a_write_without_a_fault():
    rig = Rig("SET L4,8000; LMI M4,L4; MLI M4,L5; LMIP M8,L5", level3=WHO).ran()
    assert rig.log == [0x7000]  # its first word, CRTA A0,00


def test_the_even_byte_is_the_high_half():
    assert Rig("SET L4,0100; SET L5,1234; LMI M4,L5").ran().peek(0x200, 2) == b"\x12\x34"


def test_level_3_serves_absent_memory_then_the_console_then_the_floppy_then_com1():
    answer = f"{WHO}; {output(0x0700)}"
    rig = Rig(UNBLOCK, level3=answer).ran()
    rig.bus.call_level_3()
    rig.bus.select(0x60)
    rig.console.press_key(0x41)
    rig.bus.report_absent_memory()
    assert rig.ran().log == [0x0003, 0x1000, 0x0160, 0x0002]


class Requester(Port):
    def __init__(self, level, name):
        self.level, self.name = level, name

    def grant(self, alone):
        self.requesting = False


def test_higher_levels_nest_and_drop_to_the_highest_still_active():
    slow = f"{WHO}; CRTA A4,20; wait: DCA A4; SAD0 D1,wait; {WHO}"
    rig = Rig(level3=slow, level2=slow.replace("A4", "A5"), level1=slow.replace("A4", "A6")).ran()
    ports = [Requester(level, 0x10 * level) for level in (3, 2, 1)]
    rig.bus.attach(rig.console, ports, [])
    for port in [*ports, ports[0]]:  # the second request of level 3 has to wait for all three
        port.requesting = True
        rig.run(10)
    assert rig.ran().log == [0x30, 0x20, 0x10, 0x10, 0x20, 0x30, 0x30, 0x30]


def test_the_counters_of_levels_1_and_2_wrap_within_their_page():
    rig = Rig("SET L13,77FF").ran()
    port = Requester(2, 0)
    rig.bus.attach(rig.console, [port], [])
    port.requesting = True
    rig.memory.cells[2 * 0x82FF] = 0xC9  # NOP, after which the page's first word is COM0
    assert (rig.ran().registers[13], rig.bus.level) == (0x7701, 4)


def test_without_an_owner_operations_reach_the_console_only_while_it_is_selected():
    read_wheel = f"{output(0x1000)} EDA A3; LMIP M8,L3"
    other = "SET L4,0042; AMI M9,A4; ESE M9"
    assert Rig(f"{read_wheel}; {UNBLOCK}; COM1; {other}; {read_wheel}", level3=read_wheel).ran().log == [
        0,
        14,
        0,
    ]


def test_a_loop_that_only_a_device_can_end_is_recognised():
    rig = Rig("loop: COM1; LMI M8,L2; ICL L3; LMI M8,L3; DCL L3; SAI loop")
    assert rig.run(100_000)
    assert rig.clock.now < 1000


@pytest.mark.parametrize(
    "work",
    ["ICL L3", "MLI M8,L3; ICL L3; LMI M8,L3; SET L3,0000", f"{UNBLOCK}; {output(0x2000)}"],
    ids=["in a register", "in memory", "on the display"],
)
def test_a_loop_that_gets_on_is_not_idle(work):
    assert not Rig(f"loop: COM1; {work}; SAI loop").run(10_000)


@pytest.mark.parametrize(
    ("work", "is_wait"), [("ICL L3; DCL L3", True), ("MLI M8,L3; ICL L3; LMI M8,L3; AZL L3", False)]
)
def test_a_loop_that_calls_nothing_is_a_wait_only_if_it_changes_nothing_and_is_allowed_to_be(work, is_wait):
    rig = Rig(f"loop: {work}; SAI loop", policy=EAGER)
    assert not rig.run(300_000)
    assert rig.run(2000, spin_is_wait=lambda: True) == rig.spins == is_wait


def test_a_long_loop_that_changes_nothing_is_a_wait_too():
    rig = Rig("loop: CRTA A3,50; count: DCA A3; SAD0 D1,count; SAI loop", policy=EAGER)
    assert rig.run(251_000, spin_is_wait=lambda: True)


def test_a_loop_that_only_polls_the_console_is_a_wait_after_a_while():
    rig = Rig(f"{UNBLOCK}; loop: {output(0x1000)} EDA A3; COM1; SAI loop")
    assert (rig.run(20_000), rig.run(10_000)) == (False, True)


def test_intof_holds_back_the_boards_but_not_com1():
    rig = Rig(f"{UNBLOCK}; INTOF; SET L4,0010; wait: DCL L4; SAD0 D1,wait; COM1; INTON", level3=WHO)
    rig.ran(20).console.press_key(0x41)
    assert rig.ran(100).log[:2] == [0x0002, 0x1000]
