"""What we say, in English or Italian. The machine's own messages and keycaps are never translated.

English is the text in the source. Italian is in gettext catalogues, one for each area, in `it/`.
"""

import locale
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path

LANGUAGES = ("en", "it")

_LOCALE_VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")  # in gettext's order
_language = ContextVar("language", default="en")


def _(english: str) -> str:
    """The text in the language of the enclosing `speaking`."""
    return catalogue(_language.get()).get(english, english)


def N_(english: str) -> str:
    """Marks a constant for the catalogues. `_` translates it where it is shown."""
    return english


def spoken() -> str:
    return _language.get()


def has_translation(english: str) -> bool:
    """Whether `_` can say it in the language that is being spoken."""
    return spoken() == "en" or english in catalogue(spoken())


@contextmanager
def speaking(language: str) -> Iterator[None]:
    before = _language.set(language)
    try:
        yield
    finally:
        _language.reset(before)


def translator(language: str) -> Callable[[str], str]:
    """`_` for one language, for code that is handed its translations."""
    translations = catalogue(language)
    return lambda english: translations.get(english, english)


def host_language() -> str:
    """Italian if the user's locale is, and otherwise English."""
    name = next(filter(None, map(os.environ.get, _LOCALE_VARIABLES)), None)
    with suppress(ValueError):  # a locale that Python does not know
        name = name or locale.getlocale()[0]  # Windows sets none of the variables
    return "it" if (name or "").lower().startswith("it") else "en"


@cache
def catalogue(language: str) -> dict[str, str]:
    if language not in LANGUAGES:
        raise ValueError(f"the language is {' or '.join(LANGUAGES)}, not {language!r}")
    if language == "en":
        return {}
    import polib

    files = sorted(Path(__file__).with_name(language).glob("*.po"))
    entries = (entry for file in files for entry in polib.pofile(file.read_text("utf-8")))
    return {entry.msgid: entry.msgstr for entry in entries if entry.translated()}
