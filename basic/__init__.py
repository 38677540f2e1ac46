"""The BASIC of the Olivetti P6060, Release 2.0. It does no input or output of its own: see `host`.

A line goes through `syntax`, `analysis` and `compiler`, and `execution` runs it on `runtime`, `plotting` and
`numbers`. It imports no other package of ours.
"""
