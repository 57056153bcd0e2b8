"""Places in users' files."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple, Protocol

from vestgate.text import Lang, say


class Where(NamedTuple):
    """A place in a file. Numbers count from 1, and 0 means that the part does not apply."""

    file: str
    line: int = 0  # a line of text, or a row of a sheet
    column: int = 0
    sheet: str = ""
    page: int = 0
    paragraph: int = 0
    quote: str = ""  # a draft's own words at this place

    @property
    def cell(self) -> str:
        """The address as a spreadsheet shows it, such as D5."""
        return f"{_letters(self.column)}{self.line}" if self.column and self.line else ""

    def render(self, lang: Lang = "zh") -> str:
        parts = [self.file, self.sheet and f"[{self.sheet}]"]
        if self.page:
            parts.append(say("common.page", number=self.page).render(lang))
        elif self.paragraph:
            parts.append(say("common.paragraph", number=self.paragraph).render(lang))
        elif self.line:
            parts.append(say("common.line", number=self.line).render(lang))
            if self.column:
                parts.append(f"({self.cell})")
        return " ".join(filter(None, parts))

    def __str__(self) -> str:
        return self.render()


@cache
def _letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (_letters(rest) if rest else "") + chr(ord("A") + last)


class Origin(Protocol):
    """Where a record was read."""

    def at(self, key: str = "") -> Where:
        """The place of one of the record's keys, or of the record itself when the key has none."""


class KeyOrigin(NamedTuple):
    """The origin of a record whose keys each have a place of their own."""

    whole: Where
    keys: Mapping[str, Where]

    def at(self, key: str = "") -> Where:
        return self.keys.get(key, self.whole)


NOWHERE = KeyOrigin(Where(""), {})
