"""Olivetti's system and ours each read what the other stores."""

import shutil
from itertools import product

import pytest

from basic.syntax.forms import FORMS
from basic.syntax.tree import Action
from disks import check
from disks.images import load, save_as
from disks.library.blank import new_user_disk
from disks.library.files import Library
from disks.library.header import PROGRAM
from disks.library.texts import decode_text
from disks.programs import decode_program, encode_program
from p6060 import Machine
from p6060.headless import transcript
from tests.support.disks import samples

STATEMENTS = {
    "FLOW": """
        DIM V(3); DCL S(S,V()),9A$; DEF FNA(X)=X*2; DEF FNB$(P$,K)L$; L$=CHR$(K); FN*$=P$+L$; FNEND
        DEF FNC; FN*=4; FNEND; S=V(1)=-1.5E2^2/7; A$=B$=FNB$("a",66); FOR I=3 TO 1 STEP -1
        ON I GOSUB @19,@19,@19; NEXT I; GOSUB @19; ON 1 GOTO @21; GOTO @21; PRINT I|; RETURN
        IF (S<0) AND (A$<>"") THEN @23; STOP; IF A$>="z" THEN @22; TRACE ON; REM x; TRACE OFF; BEEP
        DELAY 1; RANDOMIZE; FKEY #2,AB:; DISP S,A$; PRINT 1|2|3|4|5|6|7|TAB(30)|FNA(FNC),,B$; CHAIN "LAST"
    """,
    "VALUES": """
        DCL 40A$; DATA 1,2,"a,b",c; READ A,V(A),B$,W$(2); RESTORE; INPUT X,C$; RKB D$; :## 'LLL
        PRINT USING @7,V(1),B$; F$="#.#"; DISP USING F$,X; BUILD A$,X,C$|44; ASSIGN A$,Y,E$|44; BUILD A$,Y
        PRINT A$|E$; BUILD USING @7,A$,A,D$; BBUILD A$,A,D$; BPAD A$; BASSIGN A$,Z,G$; PAD G$,46
        PRINT Z|G$; DEPAD G$,46; CONVERT G$ TO V LENGTH N; CONVERT V TO H$ LENGTH N
        PRINT H$|SCN(H$,"K",1,1)|REP$(H$,"K","x",1,1)
    """,
    "FILES": """
        FILES SEQ|*; SCRATCH :1; WRITE :1,1,"A"; RESTORE :1; APPEND :1; WRITE :1,2 EOF @7; RESTORE :1
        READ :1,A,W$(A),V(1),B EOF @9; FILE :2,"RAN"; SETW :2 TO 2; READ :2,C; FILE :2,*
        PRINT A|W$(1)|V(1)|C
    """,
    "MAT": """
        FILES SEQ; DIM A(2,2),B(2,2),C(2,2); DATA 1,2,3,4; MAT READ A; MAT INPUT B(1,2); MAT B=IDN(2,2)
        MAT C=A+B; MAT B=A*C; MAT C=B-A; MAT B=(2)*C; MAT C=TRN(B); MAT B=INV(A); MAT A=C; MAT C=ZER
        SCRATCH :1; MAT WRITE :1,A,B; RESTORE :1; MAT READ :1,B,C EOF @19; MAT A=CON(1,2); MAT PRINT A|B,
        :##.# ##.#; MAT PRINT USING @21,C; PRINT DET
    """,
    "PLOT": """
        INIMAGE PIC,2; FRAME 1,.3; SCALE 0,9,0,9; OFFSET 1,1; MOVE 0,0; PLOT 5,5; DOT 7,1; IDOT 0,1
        IPLOT 1,1; XAXIS 0,2,0,4; YAXIS 0; CSIZE .1,.1,0; CTAB 1,0; CPLOT "A"|; DRAW 1; LDIMAGE PIC
        INIMAGE OFF,3; DRAW
    """,
    "PEN": """
        EXTERNAL PLOTTER; DEF FNP(A,B,C,D,E$,F); PRINT A|B|F; FN*=0; FNEND; INIMAGE OFF,3; PLOT 1,1
    """,
    "PORT": """
        BUFFER #9,16; GOTO @9; SEND #9,"A" AND GO; RECEIVE #9,A$; CMD #9,1,2; TEST #9; WAIT #9; STOP
        PRINT 1
    """,
    "LAST": """
        PRINT "CHAINED"
    """,
}
"""Statements are parted by `;`, so `|` stands for a semicolon. `@n` is the n-th line."""
REPLIES = {"VALUES": ["1.5,Q", "OK"], "MAT": ["5,6"]}


def lines_of(name):
    statements = [each.strip() for row in STATEMENTS[name].strip().split("\n") for each in row.split(";")]
    spelt = [each.replace("|", ";").replace("@", "") for each in statements]
    return [f"{number} {statement}" for number, statement in enumerate([*spelt, "END"], 1)]


@pytest.fixture(scope="module")
def our_image(tmp_path_factory):
    floppy = samples.stocked(new_user_disk())
    library = Library(floppy)
    for name in STATEMENTS:
        library.save(
            f"+{name}" if name != "LAST" else name,
            PROGRAM,
            encode_program(samples.program_of(lines_of(name))),
        )
    library.create("SEQ")
    library.create("PIC", size=8000)
    path = tmp_path_factory.mktemp("ours") / "ours.imd"
    save_as(path, floppy)
    return path


@pytest.fixture
def original(original_folder, our_image, tmp_path):
    def power_on():
        save_as(tmp_path / "copy.imd", load(our_image))
        return Machine(original=original_folder, user=tmp_path / "copy.imd")

    return power_on


def test_the_programs_have_every_statement():
    programs = [samples.program_of(lines_of(name)) for name in STATEMENTS]
    used = {line.name for each in programs for line in each.lines.values() if isinstance(line, Action)}
    assert FORMS.keys() - used == {"WHERE:"}  # which came with Release 3


@pytest.mark.parametrize("name", STATEMENTS)
def test_a_program_of_ours_lists_and_runs_as_if_typed_and_we_read_its_own(original, name):
    script = ["LIST", "RUN", *REPLIES.get(name, [])]
    with original() as machine:
        machine.run("NEW", *lines_of(name), "SAVE U,FRESH", "PREPARE", "{BREAK}", "SAVE U,READY", "OLD FRESH")
        typed = list(transcript(machine, script))
        library = machine.devices.user_drive.library()
        for stored in ("FRESH", "READY"):
            assert decode_program(library.read(stored)).lines == samples.program_of(lines_of(name)).lines
    with original() as machine:
        machine.run("OLD LAST" if name == "LAST" else f"OLD +{name}")
        loaded = list(transcript(machine, script))
    assert loaded[2:] == typed[2:]  # after the heading, which has the name
    assert not any("ERROR" in line for line in loaded)


def test_release_3_runs_our_where(original_folder, tmp_path):
    floppy = samples.stocked()
    lines = ["10 FILES RAN", "20 SETW :1 TO 4", "30 WHERE :1,A,B,C", "40 PRINT A;B;C", "50 END"]
    Library(floppy).save("WHERE", PROGRAM, encode_program(samples.program_of(lines)))
    save_as(tmp_path / "ours.imd", floppy)
    system = shutil.copyfile(next(original_folder.rglob("123.IMD")), tmp_path / "system.imd")
    with Machine(system, tmp_path / "ours.imd", original=original_folder) as machine:
        assert " 4  3  5" in machine.run("RUN WHERE")
        assert "0030 WHERE : 1,A,B,C" in machine.run("LIST")


def test_it_reads_our_text_and_data_and_leaves_a_sound_disk(original):
    with original() as machine:
        assert "0010 first line\n0020\n0030  third\n" in machine.run("OLD +NOTES", "LIST")
        machine.run("40 more", "REPLACE", "PURGE HELLO", "CREATE U,BIG,R,9000", "NEW")
        printed = machine.run("10 FILES *SEQ", "20 READ :1,A,B,C$", "30 PRINT A;B;C$", "40 END", "RUN")
        library = machine.devices.user_drive.library()
    assert " 1 -2 HELLO" in printed
    assert decode_text(library.read("+NOTES")) == samples.NOTES | {40: " more"}
    assert check.problems(library.floppy) == []


def test_both_systems_put_files_in_the_same_places(original_folder, tmp_path):
    sizes = (30_000, 128, 60_000, 1000)
    script = [f"CREATE U,{a}{b},S,{size}" for (a, b), size in zip(product("AB", "12"), sizes, strict=True)]
    script += ["PURGE A1", "PURGE B1", "CREATE U,C,S,500", "CREATE U,D,S,130000", "MODIFY A2,3000"]
    catalogues = []
    for options in ({"original": original_folder}, {}):
        with Machine(blank=True, **options) as machine:
            machine.run(*script)
            catalogues.append(
                [(file.name, file.extents) for file in machine.devices.user_drive.library().files()]
            )
    assert catalogues[0] == catalogues[1]
