"""A document as one searchable text, in which every position can be traced to the user's file."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from vestgate.model.where import Where

CELL = "|"  # stands before and after each cell of a table's row
_QUOTE_MARGIN = 45
_QUOTE_LENGTH = 160
_STOPS = "。；\n"
_STOP = re.compile(f"[{_STOPS}]")
_SENTENCE = re.compile(r"[^。\n]+")


def without_tables(text: str) -> str:
    return re.sub(r"(?m)^\|.*\n?", "", text)


class Row(NamedTuple):
    cells: tuple[str, ...]  # a merged cell's text is in its first slot only
    filled: tuple[str, ...]  # a merged cell's text is in every slot that it covers
    where: Where
    start: int = 0  # the row's position in the text


class Table(NamedTuple):
    rows: tuple[Row, ...]
    start: int
    end: int


class Sentence(NamedTuple):
    text: str
    start: int

    def sentences(self) -> "list[Sentence]":
        """Those of a longer stretch, such as a line."""
        return [Sentence(match[0], self.start + match.start()) for match in _SENTENCE.finditer(self.text)]


class Watermark(NamedTuple):
    words: str
    pages: tuple[int, ...]


@dataclass(frozen=True)
class Document:
    """The text has a line for each paragraph or row, Chinese punctuation, ASCII digits and no spaces to speak of."""

    file: str
    text: str
    starts: Sequence[int]  # the position at which each of `places` begins
    places: Sequence[Where]
    tables: Sequence[Table]
    exact: bool  # the file records its paragraphs and cells, so none was guessed from a page's layout
    watermarks: Sequence[Watermark] = ()  # left out of the text
    struck: Sequence[int] = ()  # the paragraphs whose struck words were left out too

    def where(self, start: int, end: int | None = None) -> Where:
        """The place of a stretch of the text, quoting it with the rest of its sentence."""
        end = end or start + 1
        left = max(self.text.rfind(mark, max(start - _QUOTE_LENGTH, 0), start) + 1 for mark in _STOPS)
        right = stop.start() if (stop := _STOP.search(self.text, end - 1)) else len(self.text)
        first = max(left, start - _QUOTE_MARGIN)
        last = min(right, end + _QUOTE_MARGIN, first + _QUOTE_LENGTH)
        words = self.text[first:last].strip(CELL).replace(CELL, " | ").replace("\n", " ")
        quote = ("…" if first > left else "") + words + ("…" if last < right else "")
        return self.places[bisect_right(self.starts, start) - 1]._replace(quote=quote)

    def find(self, pattern: str, start: int = 0) -> Where | None:
        """The first passage that matches."""
        match = re.compile(pattern).search(self.text, start)
        return self.where(*match.span()) if match else None

    def line(self, position: int) -> Sentence:
        """The paragraph or row around a position."""
        start = self.text.rfind("\n", 0, position) + 1
        return Sentence(self.text[start : self.text.index("\n", position)], start)

    def lead(self, position: int) -> str:
        """The sentence up to a position."""
        return self.text[self.sentence(position).start : position]

    def before(self, position: int, length: int) -> str:
        return self.text[max(position - length, 0) : position]

    def header(self, position: int) -> tuple[str, ...]:
        """The first row of the table around a position, if there is one."""
        return next((table.rows[0].cells for table in self.tables if table.start <= position < table.end), ())

    def sentence(self, position: int) -> Sentence:
        return self.sentences[max(bisect_right(self.sentences, position, key=lambda item: item.start) - 1, 0)]

    @cached_property
    def sentences(self) -> list[Sentence]:
        return Sentence(self.text, 0).sentences()

    def matches(self, pattern: str) -> Iterator[re.Match[str]]:
        return re.finditer(pattern, self.text)
