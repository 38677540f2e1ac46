"""The engineering library: SISMA, PFRAME and the companions in P6060 BASIC, and what serves them.

Each imports only those after it: `report`, `space`, `building`, `programs`, `intrinsics`, then `stiffness`,
`datafiles` and `rules`. Beyond itself it may import the package `basic`.
"""
