"""Gathers a long table's text, a few rows at a time, into columns that are small and quick to walk."""

from collections.abc import Iterable, Sequence

from vestgate.inputs.tables.sheet import Columns, Texts

_MOST_SHARED = 20_000  # looking text up in a larger store costs more than it saves


class _Column:
    """Text that repeats is stored once. Where little repeats, as among names, the cells wait joined.

    Cut apart in one go, they then lie in order in memory, and every later pass over them is several times faster.
    """

    def __init__(self, height: int) -> None:
        self._cells = Texts([""] * height)
        self._seen: dict[str, str] = {}
        self._waiting: list[str] = []

    def extend(self, cells: Sequence[str]) -> None:
        if len(self._seen) > _MOST_SHARED:
            self._waiting.append("\0".join(cells))  # which no text file holds
        elif not self._cells:  # all of a short table
            self._cells += cells
        elif len(self._seen) == 1 and cells.count(only := next(iter(self._seen))) == len(cells):  # 国籍, as a rule
            self._cells += [only] * len(cells)
        else:
            self._cells += map(self._seen.setdefault, cells, cells)

    def texts(self) -> Texts:
        for joined in self._waiting:
            self._cells += joined.split("\0")
        self._waiting.clear()
        return self._cells


class Gathering:
    def __init__(self) -> None:
        self._columns: list[_Column] = []
        self._height = 0

    @property
    def width(self) -> int:
        return len(self._columns)

    def extend(self, columns: Iterable[Sequence[str]], height: int) -> None:
        """Add `height` rows, given as columns."""
        given = list(columns)
        self._columns += [_Column(self._height) for _ in given[self.width :]]
        for index, column in enumerate(self._columns):
            column.extend(given[index] if index < len(given) else [""] * height)
        self._height += height

    def columns(self) -> Columns:
        return Columns(column.texts() for column in self._columns)
