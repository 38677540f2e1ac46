"""Does beforehand, under Pyodide, what would take a visitor's browser seconds: compiling, and the cache."""

import json
import marshal
import shutil
import sys
from collections.abc import Iterator
from importlib.util import MAGIC_NUMBER, cache_from_source
from pathlib import Path
from tempfile import mkdtemp
from zipfile import ZipFile, ZipInfo

from p6060.desk.views.shelf import thumbnails
from p6060.web.session import Session

_POSTERS = {"wide": (1280, 800, 1), "tall": (780, 1600, 2)}
_LETTER_WIDTH = 0.6  # of the size, on average; there is no type here to measure
_UNCHECKED = (1).to_bytes(4, "little") + bytes(8)  # the flags and hash of a .pyc that is never compared
_UNUSED = (  # the larger parts of Python's library that neither Pyodide nor we import
    *("_pyrepl", "ctypes", "doctest", "email", "ftplib", "html", "http", "imaplib", "mailbox"),
    *("multiprocessing", "optparse", "pdb", "pickletools", "pydoc", "smtplib", "tarfile", "unittest"),
    *("wsgiref", "xml", "xmlrpc"),
)

_Entries = Iterator[tuple[str, bytes]]


def make(packages: str, output: str) -> None:
    thumbnails.prepare()  # which also builds the shipped disks
    for shape, size in _POSTERS.items():
        Path(output, f"poster-{shape}.json").write_text(_first_strokes(*size), "utf-8")
    shutil.rmtree(Path(packages, "p6060/web/builder"))
    files = dict(_packages(Path(packages)))
    index = json.dumps([(path, len(content)) for path, content in files.items()])
    Path(output, "p6060").write_bytes(b"".join([f"{index}\n".encode(), *files.values()]))
    with ZipFile(Path(output, "library"), "w") as archive:  # uncompressed, and with no dates
        for name, content in _library():
            archive.writestr(ZipInfo(name), content)


def _first_strokes(width: int, height: int, density: int) -> str:
    visit = {"fragment": "", "language": "en", "width": width, "height": height, "density": density}
    session = Session(json.dumps(visit), print, lambda text: _LETTER_WIDTH * len(text), mkdtemp())
    session.start(0)
    session.desk.sitting.seat.open_view(None)  # the bare machine
    return json.dumps(json.loads(session.step("[]", 0))["strokes"], separators=(",", ":"))


def _packages(folder: Path) -> _Entries:
    """The sources stay: the cache's names depend on them, and a traceback quotes them."""
    for path in sorted(folder.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            name, content = str(path), path.read_bytes()
            yield name, content
            if path.suffix == ".py":
                yield cache_from_source(name), _compiled(content, name)


def _library() -> _Entries:
    with ZipFile(next(entry for entry in sys.path if entry.endswith(".zip"))) as library:
        for name in sorted(library.namelist()):
            if name.partition("/")[0].removesuffix(".py") in _UNUSED or name.endswith("/"):
                continue
            content = library.read(name)
            yield (
                (f"{name}c", _compiled(content, name, optimize=2))
                if name.endswith(".py")
                else (name, content)
            )


def _compiled(source: bytes, name: str, optimize: int = 0) -> bytes:
    code = compile(source, name, "exec", dont_inherit=True, optimize=optimize)
    return MAGIC_NUMBER + _UNCHECKED + marshal.dumps(code)
