"""The formats that one file can take on the host, and the way to and from each."""

from pathlib import Path

from basic.errors import BasicError, Error
from disks.library.header import DATA_KINDS, PROGRAM, TEXT, File
from disks.library.texts import decode_text, encode_text
from disks.programs import decode_program, encode_program
from p6060.formats.exchange import data_csv, data_json, numbered_text
from p6060.formats.exchange.data import MOST_BYTES, Data
from p6060.formats.exchange.reading import Reading
from p6060.formats.listings import read_program, write_listing
from p6060.formats.textfiles import TextFileError, is_listing, read_text

SUFFIXES = {"listing": ".bas", "text": ".txt", "json": ".json", "csv": ".csv", "raw": ".bin"}
"""By format. `raw` is a file's bytes, and suits every type."""


def formats_for(kind: str) -> tuple[str, ...]:
    """The formats that a type of file can take, the usual one first."""
    if kind in DATA_KINDS:
        return "json", "csv", "raw"
    return {PROGRAM: ("listing", "raw"), TEXT: ("text", "raw")}.get(kind, ("raw",))


def format_named_by(path: Path) -> str | None:
    if is_listing(path):
        return "listing"
    return next((name for name, suffix in SUFFIXES.items() if path.suffix.lower() == suffix), None)


def export_file(file: File, body: bytes, form: str) -> bytes:
    """`form` is one of `formats_for` the file's type. `Damage` if the body is not what its type says."""
    match form:
        case "listing":
            return write_listing(decode_program(body)).encode()
        case "text":
            return numbered_text.write(decode_text(body)).encode()
        case "json":
            return data_json.write(Data.of(file, body)).encode()
        case "csv":
            return data_csv.write(Data.of(file, body)).encode()
    return body[: file.filled]


def import_file(
    path: Path, form: str, kind: str | None, size: int | None, reading: Reading, messages: int | None = None
) -> tuple[File, bytes]:
    """A file without a name or dates, and its body. `kind` and `size` override those in the data."""
    match form:
        case "listing":
            return _fitted(PROGRAM, encode_program(read_program(path), messages), size)
        case "text":
            return _fitted(TEXT, encode_text(numbered_text.read(read_text(path), str(path), reading)), size)
        case "json" | "csv":
            text, source = read_text(path), str(path)
            data = data_json.read(text, source) if form == "json" else data_csv.read(text, source, reading)
            return _fitted(kind or data.kind, data.body, data.size if size is None else size)
    assert kind
    with path.open("rb") as file:
        body = file.read(MOST_BYTES + 1)
    if len(body) > MOST_BYTES:
        raise TextFileError(f"{path} is larger than a floppy")
    if kind in (PROGRAM, TEXT):
        (decode_program if kind == PROGRAM else decode_text)(body)
    return _fitted(kind, body, size)


def _fitted(kind: str, body: bytes, size: int | None) -> tuple[File, bytes]:
    if size is not None and size < len(body):
        raise BasicError(
            Error.BELOW_USED_SIZE, f"the data take {len(body):,} bytes, more than the file's size of {size:,}"
        )
    return File("", kind).holding(len(body), size or 1), body
