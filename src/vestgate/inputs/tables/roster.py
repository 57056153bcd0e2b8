"""Reads a grant list."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cache, partial
from itertools import compress
from typing import TYPE_CHECKING, Any

from vestgate.inputs.files import Source
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.cells import texts_of
from vestgate.inputs.tables.choose import choose_headers, rival_columns, rival_sheets
from vestgate.inputs.tables.doubts import refuse_doubtful
from vestgate.inputs.tables.headers import Header, find_header
from vestgate.inputs.tables.joining import joined
from vestgate.inputs.tables.labels import headcount
from vestgate.inputs.tables.layout import Line, odd_lines, settle
from vestgate.inputs.tables.load import load_sheets
from vestgate.inputs.tables.percentages import printed, stakes
from vestgate.inputs.tables.quantities import check_unit, precision_of, unit_of
from vestgate.inputs.tables.sheet import Columns, Sheet
from vestgate.inputs.tables.table import Table, says_nothing, without_collection
from vestgate.inputs.tables.vocabulary import Column, column
from vestgate.inputs.values import BadValue, parse_bool, parse_date, parse_money, parse_name, parse_shares
from vestgate.model.problems import InputError
from vestgate.model.roster import Roster, SumRow
from vestgate.text import Message, say

if TYPE_CHECKING:
    import pandas as pd

_AMOUNTS = ("shares", "other_shares", "of_capital", "of_plan", "count")
_MONEY = ("award_value", "total_pay")
_KEYS = (  # the first whose pattern fits a header takes it
    *("name", "role", "other_shares", "shares", "staff_id", "card_id", "nationality", "unit", "hired", "left", "stake"),
    *("relation", "special_resolution", "penalised", "of_capital", "of_plan", "count", *_MONEY),
)
UNITS = {1: "股", 100: "手", 10**3: "千股", 10**4: "万股", 10**6: "百万股", 10**8: "亿股"}
_BLANK_MEANS_NO = ("left", "penalised")


@cache
def roster_columns() -> tuple[Column, ...]:
    return tuple(
        column("Roster", key, required=key in ("name", "shares"), amount=key in _AMOUNTS + _MONEY) for key in _KEYS
    )


def read_roster(reader: Reader, source: Source, expected: int | None = None) -> Roster:
    """The list in a file. `expected`, the grant's shares, tells a missing unit and picks among quantity columns."""
    with without_collection():
        return _read(reader, source.name, load_sheets(source), expected, None, own=True)


def roster_from_sheet(
    reader: Reader, sheet: Sheet, expected: int | None = None, unit: int | None = None, own: bool = False
) -> Roster:
    """`unit` applies where the table states none. A doubtful column is refused only in a list of the user's `own`."""
    return _read(reader, sheet.file, [sheet], expected, unit, own)


def roster_from_frame(reader: Reader, frame: "pd.DataFrame", expected: int | None = None) -> Roster:
    """Places are given as if the frame were saved as a sheet: its first row is row 2."""
    if any(frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    with without_collection():
        columns = Columns(
            [
                " ".join(map(str, name)) if isinstance(name, tuple) else name,
                *cells.astype(object).where(cells.notna(), ""),
            ]
            for name, cells in frame.items()
        )
        return roster_from_sheet(reader, Sheet("DataFrame", columns), expected, own=True)


def _read(
    reader: Reader, file: str, sheets: Sequence[Sheet], expected: int | None, unit: int | None, own: bool
) -> Roster:
    headers = [header for sheet in sheets if (header := _header(sheet))]
    chosen, notes = choose_headers(file, sheets, headers, roster_columns(), undecided="shares")
    header = chosen[0]
    if len(chosen) > 1:
        header, note = _among_sheets(reader, chosen, expected)
        notes.append(note)
    rivals = header.found["shares"]
    if len(rivals) > 1:
        header = _by_total(reader, header, expected, unit)
        notes.append(say("tables.column-from-grant", column=header.texts[header.found["shares"][0]], expected=expected))
    table = Table(reader, header, roster_columns())
    table.notes += notes
    roster = _roster(table, expected, unit, shared=len(rivals) > 1)
    if own:
        refuse_doubtful(table)
    return roster


def _among_sheets(reader: Reader, headers: list[Header], expected: int | None) -> tuple[Header, Message]:
    """Sheets may be parts of one list, or the lists of several grants. Only the grant's size can tell."""
    whole = [header for header in headers if _adding_up(reader, header, expected, None, shared=False)]
    if len(whole) == 1:
        others = [header.sheet.name for header in headers if header is not whole[0]]
        reason = say("tables.sheet-from-grant", sheet=whole[0].sheet.name, expected=expected)
        return replace(whole[0], titles=()), say("tables.other-sheets", sheets=others, reason=reason)
    if whole or not _adding_up(reader, together := joined(headers), expected, None, shared=False):
        raise rival_sheets(headers)
    return together, say("tables.sheets-from-grant", sheets=[h.sheet.name for h in headers], expected=expected)


def _adding_up(reader: Reader, header: Header, expected: int | None, unit: int | None, shared: bool) -> Roster | None:
    """The list under this header, if it is sound and adds up to the grant."""
    scratch = Reader(reader.files)
    try:
        roster = _roster(Table(scratch, header, roster_columns()), expected, unit, shared)
    except InputError:
        return None
    fits = expected and 2 * abs(roster.total - expected) < (
        roster.precision * len(roster) if shared or roster.precision > 1 else 1
    )
    return roster if fits and not scratch.problems else None


def _header(sheet: Sheet) -> Header | None:
    """A list of groups alone may have no name column. Its labels then stand under 职务, or under no header."""
    header = find_header(sheet, roster_columns())
    if header and "name" not in header.found and (index := header.found.get("shares", [0])[0]):
        index = header.found.get("role", [index - 1])[0]
        labels = texts_of(sheet.column(index)[header.last + 1 : header.last + 50])
        if ("role" in header.found or not header.texts[index]) and any(map(headcount, labels)):
            header.found.pop("role", None)
            header.found["name"] = [index]
    for key in ("of_plan", "of_capital", *_MONEY):
        if header and len(header.found.get(key, ())) > 1:  # shares of different wholes; listed as not read
            del header.found[key]
    return header


def _by_total(reader: Reader, header: Header, expected: int | None, unit: int | None) -> Header:
    """In a table with a column for each instrument, the one column that adds up to the grant."""
    fitting = {}
    for index in header.found["shares"] if expected else ():
        trial = replace(header, found=header.found | {"shares": [index]})
        if roster := _adding_up(reader, trial, expected, unit, shared=True):
            fitting[tuple(roster.rows), tuple(roster.shares)] = trial
    if len(fitting) != 1:
        raise rival_columns(header, column("Roster", "shares"))
    (chosen,) = fitting.values()
    # The percentages of such a table may belong to any of its columns.
    return replace(chosen, found={key: at for key, at in chosen.found.items() if not key.startswith("of_")})


def _roster(table: Table, expected: int | None, given_unit: int | None, shared: bool) -> Roster:
    if shared:  # whoever has nothing under this instrument is not on its list
        texts = table.texts["shares"]
        table.drop([row for row in table.rows if says_nothing(texts[row]) or not texts[row].strip("0. ")])
    lines = odd_lines(table)
    unit = unit_of(table, lines, expected, given_unit)
    precision = precision_of(table, unit)
    figures: dict[str, Sequence[Any]] = {"shares": table.parse("shares", _shares_parser(unit))}
    lines = settle(table, lines, figures["shares"], precision)
    figures |= {key: printed(table, key) for key in ("of_plan", "of_capital")}
    sums = _take_sums(table, [line for line in lines if line.kind], figures)
    if not table.rows:
        raise InputError.at(table.where(), say("tables.no-grantees"))
    groups = {bisect_left(table.rows, line.row): line for line in lines if line.kind is None}
    for line in groups.values():
        table.rewrite("name", line.row, line.label)
        if table.has("role") and table.texts["role"][line.row].strip() in line.label:
            table.rewrite("role", line.row, "")
    names = table.names("name")
    table.require("name", names)
    table.require("shares", figures["shares"])
    shares: Sequence[Any] = figures.pop("shares")
    optional = figures | _details(table, unit)
    roster = Roster(
        cells=table.places,
        rows=table.rows,
        name=_filled(names, ""),
        shares=_filled(shares, 0),
        groups={index: line.count for index, line in groups.items()},
        sums=sums,
        precision=precision,
        **{
            key: cells for key, cells in optional.items() if table.has(key) and (key in _BLANK_MEANS_NO or _used(cells))
        },
    )
    check_unit(table, roster.total, expected)
    table.record(UNITS.get(unit, ""), roster.headcount())
    return roster


def _used(cells: Sequence[object]) -> bool:
    return any(cell is not None for cell in cells)


def _filled(cells: Sequence[Any], blank: object) -> Sequence[Any]:
    """Faulty cells have been reported, and the job will stop; until then the roster stays well formed."""
    return cells if all(cells) else [blank if cell is None else cell for cell in cells]


def _take_sums(table: Table, lines: Sequence[Line], figures: dict[str, Sequence[Any]]) -> list[SumRow]:
    """Move the headings and sums out of the table's rows and out of `figures`."""
    sums: list[SumRow] = []
    keep = bytearray([1]) * len(table.rows)
    for line in lines:
        index = bisect_left(table.rows, line.row)
        keep[index] = 0
        own = {key: cells[index] for key, cells in figures.items()}
        if line.kind:
            sums.append(SumRow(line.kind, parse_name(line.label), line.row, index - len(sums), count=line.count, **own))
    if lines:
        figures.update({key: list(compress(cells, keep)) for key, cells in figures.items()})
        table.drop([line.row for line in lines])
    return sums


@cache
def _shares_parser(unit: int) -> Callable[[str], int]:
    return partial(parse_shares, unit=unit)


def _date(text: str) -> date:
    return parse_date(text, serial=True)


def _money(table: Table, key: str) -> Sequence[Decimal | None]:
    """Few lists are judged on these columns, so a cell that is no amount stops nothing: its rule asks for it."""
    unit = next(filter(None, (table.unit(own, "元") for own in (key, *_MONEY) if table.has(own))), 1)

    def amount(text: str) -> Decimal | None:
        try:
            return yuan if (yuan := parse_money(text, unit)) >= 0 else None
        except BadValue:
            return None

    return table.parse(key, amount)


def _details(table: Table, unit: int) -> dict[str, Sequence[Any]]:
    other_unit = (table.unit("other_shares") if table.has("other_shares") else None) or unit
    readers: dict[str, Callable[[], Sequence[Any]]] = {
        "role": lambda: table.parse("role", parse_name),
        "staff_id": lambda: table.identifiers("staff_id"),
        "card_id": lambda: table.identifiers("card_id"),
        "nationality": lambda: table.parse("nationality", parse_name),
        "unit": lambda: table.parse("unit", parse_name),
        "hired": lambda: table.parse("hired", _date),
        "left": lambda: table.parse("left", lambda text: None if text in ("在职", "否") else _date(text)),
        "penalised": lambda: table.parse("penalised", lambda text: None if text == "否" else _date(text)),
        "stake": lambda: stakes(table),
        "relation": lambda: table.parse("relation", parse_name, nothing="无"),
        "other_shares": lambda: table.parse("other_shares", _shares_parser(other_unit), nothing=0),
        "special_resolution": lambda: table.parse("special_resolution", parse_bool, nothing=False),
        **{key: partial(_money, table, key) for key in _MONEY},
    }
    return {key: read() for key, read in readers.items() if table.has(key)}
