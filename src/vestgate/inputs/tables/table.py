"""A sheet under its header: columns by key, values parsed once for each distinct text."""

import gc
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from itertools import compress
from typing import Any, NamedTuple, TypeVar

from vestgate.inputs.files import Source
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.asides import asides, merge_down, split_numbers
from vestgate.inputs.tables.cells import holding, is_plain, readable, sift, texts_of
from vestgate.inputs.tables.choose import choose_headers
from vestgate.inputs.tables.doubts import refuse_doubtful
from vestgate.inputs.tables.headers import SHARE_WORDS, Header, find_header, scale_of, stated_unit
from vestgate.inputs.tables.joining import joined
from vestgate.inputs.tables.load import load_sheets
from vestgate.inputs.tables.readings import readings_of
from vestgate.inputs.tables.sheet import Sheet
from vestgate.inputs.tables.struck import struck_rows
from vestgate.inputs.tables.vocabulary import Column
from vestgate.inputs.values import BadValue, is_blank, normal, parse_name
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import Message, Text, say

__all__ = ["Column", "Table", "read_table", "tables_in", "without_collection"]

T = TypeVar("T")

MOST_PROBLEMS = 200  # for one column; a million bad cells have one cause
_MOST_KNOWN = 2**15
_NOTHING = ("无", "没有", "不适用", "n/a", "na", "none", "null", "nan")
_UNIT = re.compile("万?[股份手]")
_ROUNDED_ID = re.compile(r"\d(\.\d+)?[eE]\+?\d\d")


class Places(NamedTuple):
    """Finds a table's cells again, without holding their content."""

    sheet: Sheet
    header_row: int
    columns: dict[str, int]
    moved: dict[tuple[int, str], int]  # cells that stand outside their column

    def where(self, row: int | None = None, key: str = "") -> Where:
        row = self.header_row if row is None else row
        return self.sheet.where(row, self.moved.get((row, key), self.columns.get(key)))


class Table:
    """`rows` holds the sheet's own numbers (from 0) of the data rows; every parsed column runs parallel to it."""

    def __init__(self, reader: Reader, header: Header, columns: Sequence[Column]) -> None:
        self.reader, self.sheet, self.head, self.columns = reader, header.sheet, header, columns
        self.notes: list[Message] = []
        indexes = {key: found[0] for key, found in header.found.items()}
        self.places = Places(self.sheet.bare(), header.first, indexes, {})
        self.texts = {key: texts_of(self.sheet.column(index)) for key, index in indexes.items()}
        self._rewritten: dict[str, list[str]] = {}
        self.rows: Sequence[int] = range(header.last + 1, len(self.sheet.rows))
        self.set_aside: list[int] = []
        self.left_out: list[tuple[Message, Sequence[int]]] = []
        present = [column for column in columns if column.key in indexes]
        struck = struck_rows(header, present) if self.sheet.struck else []
        self.drop(merge_down(header, self.texts, present, self.rewrite))
        blank, other = asides(header, self.texts, present)
        self.drop(blank, mention=False)
        self.drop(other)
        self.leave_out(sorted(set(struck).difference(self.set_aside)), say("tables.struck"))
        self._take_units()
        for row in split_numbers(header, self.rows):
            raise InputError.at(self.sheet.where(row), say("tables.extra-commas"))

    def _take_units(self) -> None:
        """A column of units (股, 手, 万股) gives each row's quantity its own."""
        for index, header in enumerate(self.head.texts):
            if header in ("单位", "数量单位", "计量单位") and index not in self.places.columns.values():
                units = [text.strip() for text in texts_of(self.sheet.column(index))]
                if not any(map(_UNIT.fullmatch, set(self.pick(units)))):
                    continue
                self.places.columns["units"] = index
                for key in filter(self.has, ("shares", "bought", "sold", "holding")):
                    for row in self.rows:
                        text = self.texts[key][row].strip()
                        self.rewrite(key, row, text + units[row] * text[-1:].isdigit())

    def rewrite(self, key: str, row: int, text: str) -> None:
        """Read a cell as this text. A column is the sheet's own until then, and the sheet stays as it was."""
        if self._rewritten.get(key) is not self.texts[key]:
            self.texts[key] = self._rewritten[key] = list(self.texts[key])
        self._rewritten[key][row] = text

    def has(self, key: str) -> bool:
        return key in self.texts

    def header(self, key: str) -> str:
        return self.head.text(self.places.columns[key])

    def title(self, index: int) -> Text:
        """A column's header, or its letter if it has none."""
        return self.head.text(index) or say("tables.unnamed-column", letter=Where("", 1, index + 1).cell[:-1])

    def spare(self) -> list[int]:
        """The columns that no field is read from, less the unnamed ones that are empty."""
        used = {index for key, index in self.places.columns.items() if key not in self._minor}
        width = max(len(self.head.texts), self.sheet.width)
        unused = (index for index in range(width) if index not in used)
        return [index for index in unused if self.head.text(index) or self._filled(index)]

    @property
    def _minor(self) -> set[str]:
        return {column.key for column in self.columns if column.minor}

    def _filled(self, index: int) -> bool:
        return not all(map(is_blank, set(self.pick(texts_of(self.sheet.column(index))))))

    def where(self, row: int | None = None, key: str = "") -> Where:
        """The cell under `key` in a row taken from `rows`; without a row, the header."""
        return self.places.where(row, key)

    def unit(self, key: str, words: str = SHARE_WORDS) -> int | None:
        """The multiplier in the column's header, or in a `单位：万股` line above it, that names one of `words`."""
        return scale_of(self.header(key), words) or stated_unit(self.head, words)

    def leave_out(self, rows: Sequence[int], reason: Message) -> None:
        if rows:
            self.drop(rows, mention=False)
            self.left_out.append((reason, rows))

    def drop(self, rows: Collection[int], mention: bool = True) -> None:
        """Take rows out of the data."""
        if not rows:
            return
        gone = set(rows)
        kept = self.rows
        while kept and kept[-1] in gone and isinstance(kept, range):
            kept = kept[:-1]
        if kept and min(gone) <= kept[-1]:
            kept = [row for row in kept if row not in gone]
        self.rows = kept
        if mention:
            self.set_aside += gone

    def column(self, key: str, rows: Sequence[int] | None = None) -> list[str]:
        """The cells' text as it stands."""
        return self.pick(self.texts[key], rows)

    def pick(self, texts: Sequence[str], rows: Sequence[int] | None = None) -> list[str]:
        rows = self.rows if rows is None else rows
        if isinstance(rows, range) and isinstance(texts, list):
            return texts[rows.start : rows.stop]
        return list(map(texts.__getitem__, rows))

    def parse(
        self, key: str, parser: Callable[[str], T], nothing: T | None = None, rows: Sequence[int] | None = None
    ) -> list[T | None]:
        """Each row's value. A blank or faulty cell gives None, and a dash or 无 gives `nothing`."""
        rows = self.rows if rows is None else rows
        if not self.has(key):
            return [None] * len(rows)
        texts = self.column(key, rows)
        known = _known(parser, nothing)
        values = list(map(known.__getitem__, texts))
        if faults := known.faults:
            faulty = compress(zip(rows, texts, strict=True), map(faults.__contains__, texts))
            self.blame(key, ((row, faults[text]) for row, text in faulty))
        if len(known) > _MOST_KNOWN:
            _known.cache_clear()
        return values

    def names(self, key: str, parser: Callable[[str], str] = parse_name) -> list[str | None]:
        """A column in which nearly every value differs. Plain letters and digits are taken as they stand."""
        if not self.has(key):
            return [None] * len(self.rows)
        names: list[Any] = self.column(key)
        odd = sift(names, _any_odd)
        for index, name in zip(odd, self.parse(key, parser, rows=[self.rows[index] for index in odd]), strict=True):
            names[index] = name
        return names

    def identifiers(self, key: str) -> list[str | None]:
        """Staff or identity card numbers, refused where a spreadsheet has rounded them."""
        return self.names(key, _identifier)

    def require(self, key: str, values: Sequence[object]) -> None:
        """Report the rows whose cell is blank."""
        if not all(values):
            rows = (row for row, value in zip(self.rows, values, strict=True) if value is None)
            blank = say("tables.blank-cell")
            self.blame(key, ((row, blank) for row in rows if says_nothing(self.texts[key][row])))

    def blame(self, key: str, faults: Iterable[tuple[int, Message]]) -> None:
        for number, (row, message) in enumerate(faults):
            if number == MOST_PROBLEMS:
                self.reader.problem(self.where(None, key), say("tables.more-faults", column=self.header(key)))
                break
            self.reader.problem(self.where(row, key), say("tables.in-column", column=self.header(key), fault=message))

    def record(self, unit: str = "", people: int | None = None) -> None:
        """Tell the reader how the table was read."""
        self.reader.readings += readings_of(self, unit, people)


def says_nothing(text: str) -> bool:
    return is_blank(text) or text.strip().lower() in (*_NOTHING, "'", '=""')


class _Known(dict[str, Any]):
    """Each text's value, parsed when it is first asked for."""

    def __init__(self, parser: Callable[[str], Any], nothing: object) -> None:
        self._parser, self._nothing = parser, nothing
        self.faults: dict[str, Message] = {}

    def __missing__(self, text: str) -> Any:
        try:
            value = _value(text, self._parser, self._nothing)
        except BadValue as error:
            value, self.faults[text] = None, error.message
        self[text] = value
        return value


_known = lru_cache(maxsize=64, typed=True)(_Known)  # dates and quantities recur from one list of a batch to the next


def _value(text: str, parser: Callable[[str], Any], nothing: object) -> Any:
    text = readable(text)
    if not text.isalnum() and is_blank(text):
        return nothing if normal(text) else None
    if text.lower() not in _NOTHING:
        return parser(text)
    try:
        return parser(text) if text == "无" else nothing
    except BadValue:
        return nothing


def _any_odd(names: Sequence[str]) -> bool:
    whole = "".join(names)
    return not all(names) or not is_plain(whole) or ("无" in whole and "无" in names)


def _identifier(text: str) -> str:
    text = normal(text)
    if _ROUNDED_ID.fullmatch(text):
        raise BadValue(say("tables.rounded-id", text=text))
    return "" if text == "无" else re.sub(r"^(\d+)\.0$", r"\1", text.replace(" ", ""))


@contextmanager
def without_collection() -> Iterator[None]:
    """The garbage collector would walk a long table again and again while it is built, and find nothing."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            if not gc.get_freeze_count():  # this pair ages what was built, which spares it the next collection too
                gc.freeze()
                gc.unfreeze()
            gc.enable()


def tables_in(
    reader: Reader, file: str, sheets: Sequence[Sheet], columns: Sequence[Column], as_one: bool = False
) -> list[Table]:
    """Each sheet that holds the table, without its totals. The caller looks for doubts and records the readings."""
    headers = [header for sheet in sheets if (header := find_header(sheet, tuple(columns)))]
    chosen, notes = choose_headers(file, sheets, headers, columns)
    tables = [Table(reader, header, columns) for header in ([joined(chosen)] if as_one else chosen)]
    tables[0].notes += notes
    for table in tables:
        table.drop(totals(table))
    return tables


def totals(table: Table) -> list[int]:
    """Rows that begin with 合计 or the like."""
    leading = {0, *sorted(table.places.columns.values())[:2]}
    total = re.compile(r"\s*(?:[合总小共]\s*计|total)\s*(?:[:：(（].*)?", re.IGNORECASE)
    found = set()
    for index in leading:
        texts = texts_of(table.sheet.column(index))
        found |= {row for row in holding(texts, "计", "otal", "OTAL") if total.fullmatch(texts[row])}
    return [row for row in found if row > table.head.last]


def read_table(reader: Reader, source: Source, columns: Sequence[Column]) -> Table:
    """All the file's rows as one table."""
    with without_collection():
        (table,) = tables_in(reader, source.name, load_sheets(source), columns, as_one=True)
        refuse_doubtful(table)
    table.record()
    return table
