"""A program written for release 0.1.0, which uses every name of its docs/python.md."""

import tomllib
from pathlib import Path

from p6060 import BuildingError, ImageError, Machine, MachineError, ScriptError, SismaResult, sisma


def raised(kind, action, *arguments, **keywords):
    try:
        action(*arguments, **keywords)
    except kind as error:
        return error
    raise AssertionError(f"no {kind.__name__}")


machine = Machine(
    None,
    None,
    blank=True,
    read_only=False,
    memory=16,
    intrinsics=False,
    original=None,
    rom=None,
    microcode_trace=None,
    timeout=None,
)
machine.type('10 DISP "RADIUS";', "20 INPUT R\n30 PRINT PI*R^2", "40 END", "RUN")
assert (machine.display, machine.asking) == ("RADIUS?", True)
machine.type("2")
assert (machine.paper, machine.display, machine.asking) == (" 12.566371\n", "READY", False)
assert machine.run("RUN", "10") == " 314.15927\n"
for name, start in (("paper.txt", b" 12.566371"), ("paper.png", b"\x89PNG"), ("paper.pdf", b"%PDF")):
    machine.save_paper(name)
    assert Path(name).read_bytes().startswith(start)
assert machine.tear_off() == " 12.566371\n 314.15927\n"
assert machine.paper == ""

machine.load("root.bas")
error = raised(MachineError, machine.run, "RUN", "-4")
assert (error.code, error.line) == (6, 30)
machine.load(Path("root.bas"))
assert machine.run("RUN", "9") == "THE ROOT IS 3\n"
assert raised(MachineError, machine.run, "HELLO").line is None
raised(ScriptError, machine.type, "{NO SUCH KEY}")
raised(ValueError, machine.load, "letter.txt")
raised(OSError, machine.load, "absent.bas")
machine.close()

with Machine(blank=True, timeout=0.05) as machine:
    raised(TimeoutError, machine.type, "10 GOTO 10", "20 END", "RUN")
    machine.type("{BREAK}")
    assert machine.display == "READY"

with Machine("system.imd", Path("user.imd")) as machine:
    machine.run('10 PRINT "CIAO"', "20 END", "SAVE U,CIAO")
with Machine(system="system.imd", user="user.imd", read_only=True) as machine:
    assert machine.run("RUN CIAO") == "CIAO\n"
    assert raised(MachineError, machine.run, "PURGE CIAO").code == 199
raised(ImageError, Machine, user="root.bas")
raised(ValueError, Machine, memory=49)

building = tomllib.loads(Path("starter.toml").read_text("utf-8"))
assert "sismicity" in raised(BuildingError, sisma, "mistaken.toml").faults[0]
box = {
    "title": "BOX",
    "seismicity": 12,
    "transverse_bays": [5],
    "longitudinal_bays": [4],
    "storey_heights": [3],
    "parameters": {"PST": 2500, "AST": 1800, "PSP": 2500, "ASP": 900, "ILP": 67500, "ITP": 67500}
    | {"MEP": 300000, "MTP": 0, "PPS": 340, "CRS": 0.5, "SPS": 200, "SAS": 200},
    "walls": [],
}
result = sisma(building | box, user="box.imd", system=None, intrinsics=True, original=None)
assert isinstance(result, SismaResult)
assert result.title == "BOX"
assert result.transverse.tolist() == result.longitudinal.tolist() == [[1180, 1180]]
for direction in ("transverse", "longitudinal"):
    assert result.floor_weights[direction].tolist() == [23600]
    assert result.floor_forces[direction].tolist() == result.storey_shears[direction].tolist() == [2360]
    assert result.storey_stiffnesses[direction].round().tolist() == [36000]
assert result.floor_weights_all_walls.tolist() == [23600]
assert result.centres_of_mass.tolist() == result.centres_of_stiffness.round(9).tolist() == [[2, 2.5]]
assert (result.x.tolist(), result.y.tolist(), result.z.tolist()) == ([0, 4], [0, 5], [3])
assert all(isinstance(note, str) for note in result.notes)
assert "BOX" in result.printout
assert "23600" in result.summary()
assert result.to_dict()["transverse"] == [[1180, 1180]]
