"""Makes the static site: `python -m p6060.web.builder FOLDER`, after `npm ci` in p6060/web.

`site` lays the files out. `archives` runs under Pyodide, in Node by way of `pyodide.js`, because only the
browser's Python can compile for it.
"""
