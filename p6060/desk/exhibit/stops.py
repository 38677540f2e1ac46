"""The tour's stops: what each says, the way to its goal, and how it knows that the visitor is there.

The history is as told by the catalogue of the Museo Nazionale della Scienza e della Tecnologia in Milan, and
by the articles that docs/window.md names.
"""

from itertools import count

from basic.errors import BasicError
from disks.library.files import Library
from p6060.desk.exhibit.route import Move, toward_line, typed_so_far
from p6060.desk.running.runner import Runner
from p6060.desk.view import ViewName
from p6060.devices.keyboard import Key
from p6060.devices.printer import Pass
from p6060.messages.translation import N_
from p6060.system import State

PROGRAM = {10: "10 INPUT N$", 20: '20 PRINT "CIAO, ";N$', 30: "30 END"}


class Stop:
    """Made anew at each arrival. One with no goal waits for Next."""

    title: str
    text: str
    praise = ""  # once the goal is reached
    view: ViewName | None = None

    def __init__(self, runner: Runner) -> None:
        self._runner = runner
        self._lines_before = runner.journal.count
        self._passes_before = runner.roll.lost + len(runner.roll.passes)

    def move(self) -> Move:
        return Move()

    def reached(self) -> bool:
        """Asked whenever the machine waits."""
        return False

    @property
    def expects_an_error(self) -> bool:
        return False

    def _printed(self) -> list[Pass]:
        roll = self._runner.roll
        return roll.passes[max(0, self._passes_before - roll.lost) :]

    def _just_entered_in(self, state: State) -> bool:
        journal = self._runner.journal
        return (
            journal.count > self._lines_before
            and journal.latest_in is state
            and not self._runner.guide.faults
        )

    def _toward_the_program(self) -> Move | None:
        """None once it is in memory."""
        journal = self._runner.journal
        numbers = journal.line_numbers
        if numbers is None or numbers - PROGRAM.keys():
            return toward_line(self._runner, "NEW")
        missing = [line for number, line in PROGRAM.items() if number not in numbers]
        return toward_line(self._runner, missing[0]) if missing else None


class History(Stop):
    title = N_("A whole computer on a desk")
    text = N_(
        "Olivetti showed the P6060 at the Hanover Fair of April 1975. One case of 40 to 50 kg held BASIC, a "
        "display of 32 characters, a printer and floppy disks. Its processor was no chip, but two boards."
    )


class Sum(Stop):
    title = N_("Do a sum")
    text = N_("CALC MODE makes it a calculator. Follow the lit key, on the screen or on your keyboard.")
    praise = N_("The answer is on the display. 355/113 is pi to six decimals.")

    def move(self) -> Move:
        return toward_line(self._runner, "355/113", State.CALCULATOR)

    def reached(self) -> bool:
        return self._just_entered_in(State.CALCULATOR)


class Mistake(Stop):
    title = N_("Make a mistake")
    praise = N_("CLEAR always frees the keyboard. A mistake does no harm.")
    _locked = False

    @property
    def text(self) -> str:  # type: ignore[override]
        if self._locked:
            return N_("An error is only a number, and it locks the keyboard. Press CLEAR.")
        return N_("Leave CALC MODE, and greet the machine with a word that it does not know.")

    def move(self) -> Move:
        return Move((Key.CLEAR,)) if self._locked else toward_line(self._runner, "CIAO")

    def reached(self) -> bool:
        self._locked |= self._runner.system.locked
        return self._locked and not self._runner.system.locked

    @property
    def expects_an_error(self) -> bool:
        return True


class Writing(Stop):
    title = N_("Write a program")
    text = N_("A line with a number is remembered. These three ask for your name, greet you, and end.")
    praise = N_("The program is in memory.")

    def move(self) -> Move:
        return self._toward_the_program() or Move()

    def reached(self) -> bool:
        return self._just_entered_in(State.COMMAND) and self._toward_the_program() is None


class Greeting(Stop):
    title = N_("Run it")
    text = N_("RUN starts the program. At the question mark, type your first name.")
    praise = N_("There it is, on the paper. The printer was this machine's screen.")

    def move(self) -> Move:
        runner = self._runner
        if runner.system.state is State.INPUT and runner.journal.line_numbers == PROGRAM.keys():
            return (
                Move((Key.END_OF_LINE,))
                if typed_so_far(runner)
                else Move((*"ADA", Key.END_OF_LINE), is_free=True)
            )
        return self._toward_the_program() or toward_line(runner, "RUN")

    def reached(self) -> bool:
        return self._just_entered_in(State.INPUT) and bool(self._printed())


class Saving(Stop):
    title = N_("Save it")
    text = N_("The memory forgets when the power goes. An 8-inch floppy keeps a quarter of a megabyte.")
    praise = N_("It is on the user disk, and on the shelf of programs.")

    def move(self) -> Move:
        names = (f"CIAO{number if number > 1 else ''}" for number in count(1))
        name = next(name for name in names if name not in self._names_taken())
        return self._toward_the_program() or toward_line(self._runner, f"SAVE U,{name}")

    def reached(self) -> bool:
        return self._just_entered_in(State.COMMAND) and self._runner.journal.latest.startswith("SAV")

    def _names_taken(self) -> set[str]:
        floppy = self._runner.devices.user_drive.floppy
        try:
            return {file.name for file in Library(floppy).files()} if floppy else set()
        except BasicError:
            return set()


class Plot(Stop):
    title = N_("Draw a picture")
    text = N_("The printer is a plotter too. This program is on the system disk.")
    praise = N_("The shelf of programs has more pictures, and games.")

    def move(self) -> Move:
        return toward_line(self._runner, "RUN +SPIRO")

    def reached(self) -> bool:
        return any(sweep.text is None for sweep in self._printed())


class Building(Stop):
    title = N_("Shake a building")
    text = N_("SISMA, a program of 1977, finds a building's earthquake forces. Pick a prepared building.")
    praise = N_("The arrows are the forces on each floor, by the rules of 1975: for study, not for design.")
    view = "building"

    def reached(self) -> bool:
        finished = self._runner.system.state is State.COMMAND
        return finished and any("DI FORZA" in (sweep.text or "") for sweep in self._printed())


class Farewell(Stop):
    title = N_("Now it is yours")
    text = N_("Programs has pictures, games and engineering. Inside shows the machine at work.")


STOPS: tuple[type[Stop], ...] = (History, Sum, Mistake, Writing, Greeting, Saving, Plot, Building, Farewell)
