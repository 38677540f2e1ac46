"""A remark about a building, which can be said in another language later."""

from collections.abc import Callable
from dataclasses import dataclass

Translate = Callable[[str], str]


def N_(english: str) -> str:
    """Marks a text for the catalogues of translations."""
    return english


@dataclass(init=False)
class Note:
    """A text with named fields. A field that is a `Note` is translated too; `str` gives the English."""

    template: str
    fields: dict[str, object]

    def __init__(self, template: str, /, **fields: object) -> None:
        self.template, self.fields = template, fields

    def said(self, translate: Translate) -> str:
        fields = {
            name: value.said(translate) if isinstance(value, Note) else value
            for name, value in self.fields.items()
        }
        return translate(self.template).format(**fields)

    def __str__(self) -> str:
        return self.said(lambda english: english)
