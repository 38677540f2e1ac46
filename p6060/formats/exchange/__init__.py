"""The files of a floppy as files of the host, and back.

All that comes out as text is printable ASCII, with `{xHH}` for any other code of the machine. It may import
`disks`, `basic` and the rest of `formats`.
"""
