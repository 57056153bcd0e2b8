"""Any table whose rows are records: trades, insiders, reports, pay."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import MISSING
from datetime import date
from fractions import Fraction
from functools import cache
from itertools import compress, repeat
from typing import Any, NamedTuple, TypeVar, get_args

from vestgate.inputs.files import Source
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.cells import is_figure
from vestgate.inputs.tables.doubts import refuse_doubtful
from vestgate.inputs.tables.load import load_sheets
from vestgate.inputs.tables.stock import Issuer, keep_own_stock
from vestgate.inputs.tables.table import Places, Table, tables_in, without_collection
from vestgate.inputs.tables.vocabulary import Column, column
from vestgate.inputs.values import normal, parse_date, parser_for
from vestgate.model.record import Record, slots
from vestgate.model.where import Where
from vestgate.text import say

R = TypeVar("R", bound=Record)

_MONEY = {"money", "price", "figure"}
_IDENTIFIERS = {"staff_id"}


class RowOrigin(NamedTuple):
    places: Places
    row: int

    def at(self, key: str = "") -> Where:
        return self.places.where(self.row, key)


def _parts(annotation: Any) -> Iterator[Any]:
    """The types and marks inside an annotation."""
    yield annotation
    for part in get_args(annotation):
        yield from _parts(part)


@cache
def columns_of(cls: type) -> tuple[Column, ...]:
    return tuple(
        column(
            cls.__name__,
            slot.key,
            *slot.spellings,
            required=slot.default is MISSING,
            amount=bool({"shares", "money"} & set(_parts(slot.type))),
        )
        for slot in slots(cls)
    )


def cell_parser(table: Table, key: str, annotation: Any) -> Callable[[str], Any]:
    """The parser for a column of this type, given the unit or percent sign in its header."""
    parts = set(_parts(annotation))
    if date in parts:
        return lambda text: parse_date(text, serial=True)
    if not table.has(key):
        return str
    if parts & {Fraction, "price"} and re.search("(?:10|十)股", table.header(key)):
        for_ten = parser_for(annotation)
        return lambda text: for_ten(text) / 10
    if Fraction in parts and "%" in table.header(key):
        ratio = parser_for(annotation)
        return lambda text: ratio(text if "%" in normal(text) or not is_figure(normal(text)) else f"{text}%")
    if "shares" in parts:
        return parser_for(annotation, table.unit(key) or 1)
    if parts & _MONEY:
        per_share = "price" in parts and "额" not in table.header(
            key
        )  # `单位：万元` above a table never means its prices
        return parser_for(annotation, (None if per_share else table.unit(key, "元")) or 1)
    return parser_for(annotation)


def records_of(table: Table, cls: type[R]) -> list[R | None]:
    """A record for each of the table's rows, or None for a row with a problem."""
    known = len(table.reader.problems)
    return assemble(table, cls, parse_fields(table, cls), known)


def parse_fields(table: Table, cls: type, skip: Collection[str] = ()) -> dict[str, list[Any]]:
    """The values of each field that has a column."""
    columns = {}
    for slot in slots(cls):
        if not table.has(slot.key) or slot.key in skip:
            continue
        if slot.key in _IDENTIFIERS:
            values: list[Any] = table.identifiers(slot.key)
        else:
            values = table.parse(slot.key, cell_parser(table, slot.key, slot.type))
        if slot.default is MISSING:
            table.require(slot.key, values)
        elif slot.default is not None and None in values:
            values = [slot.default if value is None else value for value in values]
        columns[slot.attribute] = values
    return columns


def assemble(table: Table, cls: type[R], columns: dict[str, list[Any]], known: int) -> list[R | None]:
    """Records from their fields' columns. The reader had `known` problems before these were parsed."""
    reader = table.reader
    kind: type = cls
    faulty = {problem.where._replace(column=0) for problem in reader.problems[known:]}
    rows, columns = table.rows, {"origin": list(map(RowOrigin, repeat(table.places), table.rows)), **columns}
    if faulty:
        required = [columns[slot.attribute] for slot in slots(kind) if slot.default is MISSING]
        sound = [
            table.where(row) not in faulty and None not in cells for row, *cells in zip(rows, *required, strict=True)
        ]
        rows, columns = list(compress(rows, sound)), {name: list(compress(columns[name], sound)) for name in columns}
    records: dict[int, R | None] = dict(zip(rows, cls.from_columns(columns), strict=True))
    for row, record in records.items():
        for key, message in record.faults() if record else ():
            reader.problem(table.where(row, key), message)
            records[row] = None
    return list(map(records.get, table.rows))


def read_records(reader: Reader, source: Source, cls: type[R], issuer: Issuer | None = None) -> tuple[R, ...]:
    """The rows of every sheet as records. Problems in cells go to the reader, and their rows are left out."""
    kind: type = cls
    columns = (*columns_of(kind), *([column("Stock", "code")] if issuer else []))
    records: list[R] = []
    with without_collection():
        for table in tables_in(reader, source.name, load_sheets(source), columns):
            if issuer:
                keep_own_stock(table, issuer)
            refuse_doubtful(table)
            earlier = set(records)
            read = {row: record for row, record in zip(table.rows, records_of(table, cls), strict=True) if record}
            if earlier:
                table.leave_out([row for row in read if read[row] in earlier], say("tables.on-earlier-sheet"))
            records += [record for record in read.values() if not earlier or record not in earlier]
            table.record()
    return tuple(records)
