"""Floppies and images of our own making."""

import gzip
import io
import lzma
import struct
import zipfile

from basic.analysis.program import Program
from basic.numbers.stored import encode, encode_single
from disks.containers.lzhuf import AdaptiveTree
from disks.floppy import Floppy
from disks.library import labels
from disks.library.blank import create_library, new_user_disk
from disks.library.files import Library
from disks.library.header import PROGRAM, RANDOM, SEQUENTIAL, TEXT, ZEROED
from disks.library.texts import encode_text
from disks.programs import encode_program

HELLO = ("10 REM Greets", '20 PRINT "Hello";2*3', "30 END")
HELLO_LISTING = '0010 REM Greets\n0020 PRINT "Hello";2*3\n0030 END\n'
NOTES = {10: " first line", 20: "", 30: "  third"}
VALUES = encode(1) + encode_single(-2) + encode("HELLO")
SMALL_LIBRARY = range(26, 78)


def program_of(lines):
    program = Program()
    for line in lines:
        program.enter(line)
    return program


def stocked(floppy=None):
    """A disk with a file of each type."""
    floppy = floppy or new_user_disk()
    library = Library(floppy)
    library.save("HELLO", PROGRAM, encode_program(program_of(HELLO)), "150377")
    library.save("+NOTES", TEXT, encode_text(NOTES))
    library.save("*SEQ", SEQUENTIAL, VALUES)
    library.create("RAN", RANDOM, 256)
    library.write("RAN", VALUES, 0)
    library.create("ZERO", ZEROED, 128)
    return floppy


def small_disk():
    """Three tracks, which a fuzzer can get through."""
    floppy = Floppy.from_bytes(bytes(128 * SMALL_LIBRARY.stop))
    labels.write_volume(floppy, "SMALL")
    labels.write_label(floppy, labels.LIBRARY_LABEL_SECTOR, labels.Dataset("P6FSYS", SMALL_LIBRARY, "V"))
    create_library(floppy, (1, 1, 1))
    return floppy


def patch(floppy, number, offset, data):
    sector = floppy.read(number)
    floppy.write(number, sector[:offset] + data + sector[offset + len(data) :])


def rename_anyhow(floppy, name, stored_name):
    """Give a file of the user library six bytes that no command would accept."""
    library = Library(floppy)
    slot = library.directories[""].find(name)
    patch(floppy, library.areas.directories[""][0], 9 + 9 * slot.position, stored_name.ljust(6))


def zipped(members, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return file.getvalue()


PACKERS = {
    ".zip": lambda data: zipped({"disk.img": data}),
    ".gz": lambda data: gzip.compress(data, 1, mtime=0),
    ".xz": lambda data: lzma.compress(data, preset=0),
}


def hfe(turns, signature=b"HXCPICFE"):
    """One side, from the cells of each track as a string of 0 and 1."""
    table, blocks = b"", b""
    for cells in turns:
        stream = bytes(
            int(cells[start : start + 8].ljust(8, "0")[::-1], 2) for start in range(0, len(cells), 8)
        )
        table += struct.pack("<HH", 2 + len(blocks) // 512, 2 * len(stream))
        blocks += b"".join(
            stream[start : start + 256].ljust(512, b"\0") for start in range(0, len(stream), 256)
        )
    header = signature + struct.pack("<4B2H2BH", 0, len(turns), 1, 2, 500, 0, 7, 1, 1)
    return header.ljust(512, b"\xff") + table.ljust(512, b"\xff") + blocks


def teledisk(floppy, compressed=False, comment=b"A note\0", block_of=None):
    """It uses each of the three ways to store a sector."""
    body = struct.pack("<HH6x", 0, len(comment)) + comment
    for track in floppy.tracks:
        body += bytes([len(track.sectors), track.cylinder, 0x80, 0])
        for sector in track.sectors:
            size_code = len(sector.data or b"") // 256
            flags = 0x02 * sector.bad | 0x04 * sector.deleted | 0x20 * (sector.data is None)
            body += bytes(
                [sector.cylinder, 0, sector.number, size_code, flags, _crc(sector.data or b"") & 0xFF]
            )
            if sector.data is not None:
                block = (block_of or _teledisk_block)(sector.data)
                body += struct.pack("<H", len(block)) + block
    header = (b"td" if compressed else b"TD") + bytes([0, 0, 21, 0x82, 5, 0x80, 0, 1])
    return header + struct.pack("<H", _crc(header)) + (_huffman if compressed else bytes)(body + b"\xff")


def _teledisk_block(data):
    if data == data[:2] * 64:
        return b"\1\x40\0" + data[:2]
    if data[64:] == data[-2:] * 32:
        return b"\2\0\x40" + data[:64] + b"\1\x20" + data[-2:]
    return b"\0" + data


def _huffman(data):
    """LZHUF with no matches."""
    tree, bits = AdaptiveTree(), []
    root = len(tree.child) - 1
    for byte in data:
        node, code = tree.parent[root + 1 + byte], ""
        while node != root:
            code = str(node - tree.child[tree.parent[node]]) + code
            node = tree.parent[node]
        bits.append(code)
        tree.count(byte)
    stream = "".join(bits)
    return (int(stream, 2) << -len(stream) % 8).to_bytes(-(-len(stream) // 8))


def _crc(data):
    crc = 0
    for byte in data:
        crc ^= byte << 8
        for _ in range(8):
            crc = (crc << 1 ^ 0xA097 * (crc >> 15)) & 0xFFFF
    return crc
