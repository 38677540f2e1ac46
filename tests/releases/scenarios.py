"""Playing the commands that a release has pinned, and judging what they give today.

A release has a folder here, named after its version:

    held/           the files that its users hold, made with that release
    commands.toml   scenarios: commands that run one after another on a copy of `held`
    recorded/       what the release gave for each scenario
    program.py      a program that uses its whole Python API, on a copy of `held`

To record a new folder, run this file with a Python that has that release installed, and name the folder.
A record is never made again. Where a later release corrects a wrong result, mend that figure by hand.
"""

import csv
import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import tomllib
from contextlib import chdir
from pathlib import Path

from click.testing import CliRunner

from p6060.cli import main

NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?"
CLAUSE_COLUMN = 60
SETTLING = 0.5  # seconds, as is the next
PATIENCE = 90
SIGNATURES = {".png": b"\x89PNG", ".pdf": b"%PDF", ".svg": b"<?xml", ".imd": b"IMD "}


def scenarios(release):
    return tomllib.loads((release / "commands.toml").read_text("utf-8"))


def needs_original(steps):
    return any("$ORIGINAL" in step["run"] for step in steps)


def needs_linux(steps):
    """For its signals, and for a data folder that can be chosen."""
    return any("send" in step.get("process", ()) for step in steps)


def play(step):
    """Run one command in the current folder, and return the parts of its outcome that are promised."""
    original = os.environ.get("P6060_ORIGINAL", "")
    arguments = [word.replace("$ORIGINAL", original) for word in shlex.split(step["run"])]
    if "process" in step:
        return {"run": step["run"], "status": _status_of_process(arguments, **step["process"])} | _files(step)
    result = CliRunner().invoke(main, arguments, input=step.get("input", ""), catch_exceptions=False)
    outcome = {"run": step["run"], "status": result.exit_code}
    if kind := step.get("pin"):
        assert result.stdout or kind != "flags", f"{step['run']}: {result.exit_code}, {result.stderr}"
        outcome[kind] = READERS[kind](result.stdout)
    if step.get("questions"):
        outcome["questions"] = questions(result.stderr)
    return outcome | _files(step)


def _files(step):
    return {"files": {name: contents(Path(name)) for name in step["writes"]}} if "writes" in step else {}


def _status_of_process(arguments, once=None, send=None):
    """With an unseen screen, and `home` as the data folder. It is stopped `once` it has made that file."""
    surroundings = {"SDL_VIDEODRIVER": "dummy", "XDG_DATA_HOME": str(Path("home").resolve())}
    command = [sys.executable, "-m", "p6060", *arguments]
    # A shell ignores SIGINT in a background job, and its children inherit that.
    heed = (lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) if send else None
    with subprocess.Popen(
        command, env=os.environ | surroundings, stdout=subprocess.PIPE, preexec_fn=heed
    ) as process:
        try:
            if once:
                deadline = time.monotonic() + PATIENCE
                while not Path(once).exists() and process.poll() is None:
                    assert time.monotonic() < deadline, f"{once} was never made"
                    time.sleep(0.05)
                time.sleep(SETTLING)
                if send == "SIGPIPE":
                    process.stdout.close()
                else:
                    process.send_signal(signal.Signals[send])
            return process.wait(PATIENCE)
        finally:
            process.kill()


def lines(text):
    return [line.rstrip() for line in text.splitlines()]


def results(paper):
    """The figures that stand in a column, line by line. Menus, prose and clauses may be reworded."""
    unquoted = (line[:CLAUSE_COLUMN] if line[:1].isalpha() else line for line in lines(paper))
    rows = (re.findall(rf"(?<=  ){NUMBER}(?=  |$)", f"  {line}") for line in unquoted)
    return [" ".join(row) for row in rows if row]


def questions(display):
    """Each question and the answer that it took, without the range, which a new menu item widens."""
    asked = (line for line in lines(display) if "?" in line or "RETYPE" in line)
    return [" ".join(re.sub(r"\(.*?\)|\[.*?\]", "", line).split()) for line in asked]


def columns(table):
    heading, *rows = csv.reader(lines(table))
    return {name: " ".join(cells) for name, *cells in zip(heading, *rows, strict=True)}


def flags(help_text):
    """The options and commands that a help page lists."""
    listed = help_text[help_text.index("Options:") :]
    options = re.findall(r"^  (?:(-\w), )?(--[\w-]+)", listed, re.MULTILINE)
    commands = re.findall(r"^  (\w+)  ", listed.partition("Commands:")[2], re.MULTILINE)
    return sorted({*commands, *(flag for pair in options for flag in pair if flag)})


def contents(path):
    if path.suffix in SIGNATURES:
        return path.read_bytes().startswith(SIGNATURES[path.suffix])
    if path.suffix == ".bin":
        return path.read_bytes().hex()
    if path.suffix == ".img":
        return path.stat().st_size
    text = path.read_text("utf-8")
    return json.loads(text) if path.suffix == ".json" else lines(text)


READERS = {
    "text": lines,
    "lines": lines,
    "results": results,
    "json": json.loads,
    "csv": columns,
    "flags": flags,
}


def broken_promises(then, now):
    """How today's outcome of a command falls short of the recorded one."""
    for part, promised in then.items():
        if part == "results":
            yield from _missing(" ".join(promised).split(), " ".join(now[part]).split(), part)
        elif part in ("lines", "flags"):
            yield from _missing(promised, now[part], part)
        else:
            yield from _changes(promised, now[part], part)


def _missing(promised, given, where):
    """More may be given, but all that was promised must come, in its order."""
    rest = iter(given)
    for place, item in enumerate(promised):
        if item not in rest:
            yield f"{where}: {item!r} is missing, after {promised[max(place - 4, 0) : place]}"
            return


def _changes(promised, given, where):
    """An object may gain keys, and a list of notes may gain notes. All else stays as it was."""
    if isinstance(promised, dict) and isinstance(given, dict):
        for key, value in promised.items():
            if key not in given:
                yield f"{where}: {key!r} is missing"
            elif key == "notes":
                yield from _missing(value, given[key], f"{where}.notes")
            else:
                yield from _changes(value, given[key], f"{where}.{key}")
    elif isinstance(promised, list) and isinstance(given, list):
        for place, pair in enumerate(zip(promised, given, strict=False)):
            yield from _changes(*pair, f"{where}[{place}]")
        if len(promised) != len(given):
            yield f"{where}: {len(given)} items in place of {len(promised)}"
    elif promised != given:
        yield f"{where}: {given!r} in place of {promised!r}"


def record(release):
    for name, steps in scenarios(release).items():
        target = release / "recorded" / f"{name}.json"
        if not target.exists():
            with tempfile.TemporaryDirectory() as folder, chdir(folder):
                shutil.copytree(release / "held", folder, dirs_exist_ok=True)
                outcomes = [play(step) for step in steps]
            target.write_text(_compact(json.dumps(outcomes, indent=1)) + "\n", "utf-8")


def _compact(text):
    """Keep each list of numbers on one line."""
    return re.sub(
        r"\[[-+\de.,\s]+\]", lambda match: " ".join(match[0].split()) if "\n" in match[0] else match[0], text
    )


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve())
