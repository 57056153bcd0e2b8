"""A grid of cells, whatever file it came from."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, overload

from vestgate.model.where import Where

Cell = object  # text, a number, a date, a boolean or None; `cells.text_of` words it


class Span(NamedTuple):
    """Merged cells, from 0 and inclusive. Only the first holds the value."""

    top: int
    left: int
    bottom: int
    right: int


class Texts(list[str]):
    """A column that is known to hold only text."""


class Columns(Sequence[Sequence[Cell]]):
    """Rows kept as columns of one length: a fraction of the memory for a long list."""

    def __init__(self, columns: Iterable[Sequence[Cell]]) -> None:
        self.columns = list(columns)
        self._height = len(self.columns[0]) if self.columns else 0

    def __len__(self) -> int:
        return self._height

    @overload
    def __getitem__(self, index: int) -> Sequence[Cell]: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Sequence[Cell]]: ...
    def __getitem__(self, index: int | slice) -> Sequence[Cell]:
        rows = range(self._height)[index]
        return [column[rows] for column in self.columns] if isinstance(rows, int) else [self[row] for row in rows]


@dataclass
class Sheet:
    file: str
    rows: Sequence[Sequence[Cell]]
    name: str = ""
    places: Sequence[Where] | None = None  # each row's place, where that is not a row of a spreadsheet
    spans: Sequence[Span] = ()
    hidden: bool = False
    hidden_rows: Sequence[int] = ()
    decimals: Mapping[int, int] = field(default_factory=dict)  # how many a column's number format shows
    commas: Sequence[int] = ()  # the number of fields in each row of comma-separated text
    caption: str = ""  # the paragraph above a table in a document, which may give its unit
    struck: Mapping[tuple[int, int], bool] = field(default_factory=dict)  # by row and column; false if only in part
    offset: int = 0  # the rows above this part of a sheet

    def where(self, row: int | None = None, column: int | None = None) -> Where:
        if row is None:
            return Where(self.file, sheet=self.name)
        if self.places is not None:
            return self.places[row]
        return Where(self.file, self.offset + row + 1, 0 if column is None else column + 1, self.name)

    @property
    def width(self) -> int:
        return len(self.rows.columns) if isinstance(self.rows, Columns) else max(map(len, self.rows), default=0)

    def bare(self) -> "Sheet":
        """Enough to find a place again, without the content."""
        return replace(self, rows=(), commas=(), spans=(), hidden_rows=(), struck={})

    def cut(self, start: int, stop: int) -> "Sheet":
        """Some of the rows, as a sheet whose places are still those of the file."""
        inside = range(start, stop)
        return replace(
            self,
            rows=self.rows[start:stop],
            commas=self.commas[start:stop],
            spans=[s._replace(top=s.top - start, bottom=s.bottom - start) for s in self.spans if s.top in inside],
            hidden_rows=[row - start for row in self.hidden_rows if row in inside],
            struck={(row - start, column): whole for (row, column), whole in self.struck.items() if row in inside},
            offset=self.offset + start,
        )

    def column(self, index: int) -> Sequence[Cell]:
        """One column, blank where a row is short."""
        if isinstance(self.rows, Columns):
            return self.rows.columns[index] if index < len(self.rows.columns) else Texts([""] * len(self.rows))
        try:
            return [row[index] for row in self.rows]
        except IndexError:
            return [row[index] if index < len(row) else "" for row in self.rows]
