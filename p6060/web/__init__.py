"""The desk in a browser: Python runs in a worker under Pyodide, and the page only draws and passes events.

`session` is what `worker/` drives, and `page/` shows what it orders; `messages.d.ts` types all that passes
between them. `builder` makes the static site. May import `desk` and all below it, but not pygame or numpy.
"""
