"""The command as a process of its own, for what cannot be tried inside the tests' process."""

import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "p6060"]
PATIENCE = 120  # seconds, after which a test has hung

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's signals, devices and limits")


def environment(**more):
    """As a user has it: output is buffered, and compiled modules are kept."""
    unwanted = ("PYTHONUNBUFFERED", "PYTHONDONTWRITEBYTECODE")
    inherited = {name: value for name, value in os.environ.items() if name not in unwanted}
    return {**inherited, "PYTHONPATH": str(ROOT), **more}


@contextmanager
def started(*arguments, limits=None, variables=None, **streams):
    """`limits` has a value for each RLIMIT_ name. The process does not outlive the block."""

    def prepare():
        import resource
        import signal

        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell ignores it in a background job
        signal.signal(signal.SIGHUP, signal.SIG_DFL)
        for name, value in (limits or {}).items():
            resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (value, value))

    if "FSIZE" in (limits or {}):  # Python would keep a compiled module that the limit has cut short
        variables = {**(variables or {}), "PYTHONDONTWRITEBYTECODE": "1"}
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE) | streams
    options = {"env": environment(**variables or {}), "preexec_fn": prepare if os.name == "posix" else None}
    with subprocess.Popen([*COMMAND, *arguments], **streams, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def finished(*arguments, typed=None, **options):
    """The status, standard output as bytes, and the lines of standard error."""
    with started(*arguments, **options) as process:
        output, messages = process.communicate(typed, PATIENCE)
        return process.returncode, output, messages.decode(errors="replace").splitlines()
