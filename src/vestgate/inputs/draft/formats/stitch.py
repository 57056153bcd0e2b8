"""Joins the parts of a table that runs across pages."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from vestgate.inputs.draft.formats.blocks import Cell, Grid
from vestgate.model.where import Where

_NEAR = 4  # points
_FEWEST_SIDES = 3  # any one column lines up with any other
_SECTION = re.compile(r"[一二三四]、|（[一二三四]）")
_STANDS_ALONE = re.compile(r"[\d,./%\s]+$|.*第.个.*期")  # a figure or a period's label, which no row has twice


class Pane(NamedTuple):
    """A cell, placed by its sides so that it can be lined up with those of another page."""

    text: str
    left: float
    right: float
    height: int


@dataclass
class PageTable:
    rows: list[list[Pane]]
    places: list[Where]

    @property
    def sides(self) -> list[float]:
        """The distinct vertical lines, from left to right."""
        sides: list[float] = []
        for side in sorted({side for row in self.rows for pane in row for side in (pane.left, pane.right)}):
            if not sides or side - sides[-1] > _NEAR:
                sides.append(side)
        return sides

    def take(self, rest: "PageTable") -> bool:
        """Add the table at the top of the next page, if its columns show it to be the rest of this one."""
        if not self._lines_up(rest):
            # Pages may be shifted or shrunk unequally, as by a binding margin.
            if len(self.sides) != len(rest.sides) or len(rest.sides) < _FEWEST_SIDES:
                return False
            if not self._lines_up(rest := rest._between(self.sides[0], self.sides[-1])):
                return False
        repeated = 0
        while repeated < min(len(self.rows), len(rest.rows)) and _words(self.rows[repeated]) == _words(
            rest.rows[repeated]
        ):
            repeated += 1
        rows, places = rest.rows[repeated:], rest.places[repeated:]
        under_header = len(self.rows) == 1 and rows and any(_STANDS_ALONE.match(pane.text) for pane in rows[0])
        if rows and not under_header and (whole := _rejoined(self.rows[-1], rows[0])):
            self.rows[-1], rows, places = whole, rows[1:], places[1:]
        self.rows += rows
        self.places += places
        return True

    def _lines_up(self, other: "PageTable") -> bool:
        fewer, more = sorted((self.sides, other.sides), key=len)
        return all(any(abs(side - near) <= _NEAR for near in more) for side in fewer)

    def _between(self, left: float, right: float) -> "PageTable":
        first, *_, last = self.sides

        def moved(side: float) -> float:
            return left + (side - first) * (right - left) / (last - first)

        rows = [[pane._replace(left=moved(pane.left), right=moved(pane.right)) for pane in row] for row in self.rows]
        return PageTable(rows, self.places)

    def grid(self) -> Grid:
        sides = self.sides

        @cache
        def column(side: float) -> int:
            return min(range(len(sides)), key=lambda at: abs(sides[at] - side))

        cells = [
            Cell(pane.text, number, column(pane.left), pane.height, max(column(pane.right) - column(pane.left), 1))
            for number, row in enumerate(self.rows)
            for pane in row
        ]
        return Grid(cells, self.places)


def _words(row: Sequence[Pane]) -> list[str]:
    return [pane.text for pane in row]


def _rejoined(upper: Sequence[Pane], lower: Sequence[Pane]) -> list[Pane] | None:
    """The one row that the page break cut into these two, if it did: then some cell has text in one half only."""
    below = [next((other for other in lower if abs(other.left - pane.left) <= _NEAR), None) for pane in upper]
    pairs = [(pane, other) for pane, other in zip(upper, below, strict=True) if other]
    if len(pairs) < len(upper) or any(abs(a.right - b.right) > _NEAR for a, b in pairs):
        return None
    stray = any(pane.text for pane in lower if pane not in below)
    if stray or all(a.text and b.text for a, b in pairs):
        return None
    if (
        not all(_may_join(a.text, b.text) for a, b in pairs)
        or _SECTION.match(lower[0].text)
        or _SECTION.match(upper[0].text)
    ):
        return None
    return [a._replace(text=a.text + b.text, height=a.height + b.height - 1) for a, b in pairs]


def _may_join(upper: str, lower: str) -> bool:
    return not (_STANDS_ALONE.match(upper) and _STANDS_ALONE.match(lower))
