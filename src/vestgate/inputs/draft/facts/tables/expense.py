"""The tables that spread the expense over the years."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from vestgate.inputs.draft.paper.sections import discussed
from vestgate.inputs.draft.pieces.numbers import NUMBER, adds_up, printed, shares
from vestgate.inputs.draft.pieces.terms import named, only
from vestgate.inputs.values import is_blank
from vestgate.model.document import Document, Row, Table
from vestgate.model.draft import Figure
from vestgate.model.terms import Instrument

_TOTAL = re.compile(r"总(?:费用|成本|摊销|额)|[合总]计|摊销(?:成本|费用)|(?:激励|支付)(?:成本|费用)")
_COUNTS = re.compile(r"数量|股数|份数|（万?[股份]")
_TOGETHER = re.compile(r"合并|[合总]计|加在一起|加总|汇总|两[种类项]|[两二]者|全部权益")
_YEAR = re.compile(r"(20\d\d)(?:年度?)?(?:摊销\w*)?(?:（.*）)?")


class ExpenseRow(NamedTuple):
    instrument: Instrument | None
    quantity: Figure | None
    total: Figure
    years: dict[int, Figure]
    in_wan: bool  # the amounts are in 万元
    start: int


def read_expenses(document: Document, instruments: Sequence[Instrument]) -> list[ExpenseRow]:
    found: list[ExpenseRow] = []
    for index, table in enumerate(document.tables):
        header, lead = table.rows[0].cells, document.before(table.start, 200)
        total, years = _columns(header)
        if total is None or not re.search("摊销|成本|费用", lead + "".join(header)):
            continue
        in_wan = "万元" in lead[-30:] + "".join(header)
        for row in table.rows[1:] or _severed(document.tables[index + 1 :], table):
            if (
                len(row.cells) == len(header)
                and re.fullmatch(NUMBER, row.cells[total])
                and (charges := _charges(row, years))
            ):
                figures = _quantity(header, row), printed(row.cells[total], row.where), charges
                owner = None if _adds_up(found, figures[1]) else _owner(document, table, row, instruments)
                found.append(ExpenseRow(owner, *figures, in_wan, table.start))
    return found


def _columns(header: Sequence[str]) -> tuple[int | None, dict[int, int]]:
    """The column of the total, if this is such a table, and the year of each other."""
    years = {at: int(match[1]) for at, cell in enumerate(header) if (match := _YEAR.fullmatch(cell))}
    others = {at: cell for at, cell in enumerate(header) if at not in years}
    run_together = any(re.search(r"20\d\d年$", cell) for cell in others.values())
    total = next((at for at, cell in others.items() if _TOTAL.search(cell) and not _COUNTS.search(cell)), None)
    return None if len(years) < 2 or run_together else total, years


def _charges(row: Row, years: Mapping[int, int]) -> dict[int, Figure]:
    """None at all if one is illegible."""
    cells = {year: row.cells[at] for at, year in years.items() if not is_blank(row.cells[at])}
    legible = all(re.fullmatch(NUMBER, cell) for cell in cells.values())
    return {year: printed(cell, row.where) for year, cell in cells.items()} if legible else {}


def _owner(document: Document, table: Table, row: Row, instruments: Sequence[Instrument]) -> Instrument | None:
    """None for a row that adds several things together."""
    label = "".join(cell for cell in (*row.cells, *table.rows[0].cells) if not re.fullmatch(NUMBER, cell))
    kinds = named(row.cells[0], instruments) or named(label, instruments)
    if re.search("[合总]计|预留", row.cells[0]) or len(kinds) > 1:
        return None
    lead = document.sentence(table.start - 1).text
    if not kinds and len(instruments) > 1 and _TOGETHER.search(lead) and not only(named(lead, instruments)):
        return None
    return only(kinds) or discussed(document.text, table.start, instruments)


def _adds_up(rows: Sequence[ExpenseRow], total: Figure) -> bool:
    """Whether a total is that of the instruments' rows before it."""
    totals = {row.instrument: row.total for row in rows if row.instrument}
    return len(totals) > 1 and adds_up(list(totals.values()), total)


def _severed(following: Sequence[Table], header: Table) -> Sequence[Row]:
    """The figures of a table whose header was left behind on the page before."""
    return following[0].rows if following and following[0].start - header.end < 300 else ()


def _quantity(header: Sequence[str], row: Row) -> Figure | None:
    for title, cell in zip(header, row.cells, strict=True):
        if (unit := re.search(r"（(万?)[股份]", title)) and "预留" not in title and re.fullmatch(NUMBER, cell):
            return shares(cell, unit[1], row.where)
    return None
