"""The building file, from its text to the keys that enter it in SISMA and PFRAME. No numpy.

`reader` and `checks` make a `model.Building` or refuse it; `doubts` and `supports` say what is allowed but
makes no sense; `elements` and `frames` give it member by member; `keystrokes` types it.
It may import `programs`, `datafiles` and `rules`.
"""

from pathlib import Path

EXAMPLES = Path(__file__).with_name("examples")

STARTER_FILE = EXAMPLES / "starter.toml"
"""The example of the 1977 manual, with comments."""
