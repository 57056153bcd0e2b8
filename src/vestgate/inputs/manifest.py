"""The manifest: an auditor's index of grant lists, used in place of plan files."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, NamedTuple

from vestgate.inputs.files import Source
from vestgate.inputs.lists import is_copy, open_list, read_list
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.headers import find_header
from vestgate.inputs.tables.load import load_sheets
from vestgate.inputs.tables.records import columns_of, records_of
from vestgate.inputs.tables.table import Table, read_table
from vestgate.inputs.values import BadValue, parser_for
from vestgate.model.company import Company
from vestgate.model.plan import Grant, OtherPlan, Plan
from vestgate.model.problems import InputError, Problem
from vestgate.model.record import Faults, Key, Price, Record, Shares, StockCode, slots
from vestgate.model.terms import Board, Instrument, board_of
from vestgate.text import Term, say

Failure = tuple[str, tuple[Problem, ...]]  # a file, and why it cannot be used

_OF_THE_PLAN = ("company", "board", "share_capital", "name", "announced", "approved", "other_plans")


class Untyped(Term):
    RESTRICTED = "restricted", "限制性股票", "restricted stock", "限制性股票激励计划"


class ManifestRow(Record):
    roster: Annotated[str, Key("名单文件")]  # `file.xlsx [sheet]` for one sheet of several
    code: Annotated[StockCode, Key("证券代码")]
    company: Annotated[str | None, Key("公司名称")] = None
    board: Annotated[Board | None, Key("板块")] = None
    share_capital: Annotated[Shares | None, Key("总股本")] = None
    name: Annotated[str | None, Key("计划名称")] = None
    instrument: Annotated[Instrument | Untyped | None, Key("激励工具")] = None
    # when blank, told by 预留 in the file's name or an earlier grant of the instrument
    reserve: Annotated[bool | None, Key("是否预留")] = None
    shares: Annotated[Shares | None, Key("授予数量")] = None
    price: Annotated[Price | None, Key("授予价格")] = None
    announced: Annotated[dt.date | None, Key("草案公告日")] = None
    approved: Annotated[dt.date | None, Key("股东会日期")] = None
    date: Annotated[dt.date | None, Key("授予日")] = None
    ended: Annotated[dt.date | None, Key("计划终止日")] = None
    # shares under live plans that the manifest lacks; 0 for none
    other_plans: Annotated[Shares | None, Key("清单外有效计划数量")] = None

    @property
    def granted(self) -> Instrument | None:
        """A main board has only type I. Elsewhere, 限制性股票 alone does not say which."""
        if self.instrument is not Untyped.RESTRICTED:
            return self.instrument
        return Instrument.TYPE1 if (self.board or board_of(self.code)) in (Board.SSE_MAIN, Board.SZSE_MAIN) else None

    def faults(self) -> Faults:
        yield from self.in_order("announced", "approved")
        yield from self.in_order("date", "ended")
        if self.share_capital == 0:
            yield "share_capital", say("inputs.not-positive", key="share_capital")


class Listed(NamedTuple):
    """The rows of one plan."""

    manifest: str
    rows: tuple[ManifestRow, ...]
    whole: bool = True  # none of its company's rows is unusable


def is_manifest(source: Source) -> bool:
    columns = columns_of(ManifestRow)
    try:
        headers = [find_header(sheet, columns) for sheet in load_sheets(source)]
    except InputError:
        return False
    return any(header and "roster" in header.found and len(header.found) > 1 for header in headers)


def read_manifest(reader: Reader, source: Source) -> list[Listed | Failure]:
    """The plans and the unusable rows, in the table's order. Rows with one code and plan name are one plan."""
    table = read_table(reader, source, columns_of(ManifestRow))
    records = records_of(table, ManifestRow)
    if not records:
        raise InputError.at(table.where(), say("audit.empty-manifest"))
    problems: dict[tuple[str, int], list[Problem]] = {}
    for problem in reader.problems:
        problems.setdefault((problem.where.sheet, problem.where.line), []).append(problem)
    found: dict[object, list[ManifestRow] | Failure] = {}
    broken = set()
    for row, record, plan in zip(table.rows, records, _plans(records), strict=True):
        path = table.texts["roster"][row].strip().strip('"')  # spaces inside a file's name count
        if record is None:
            own, head = table.where(row), table.where()
            causes = problems.get((own.sheet, own.line)) or problems[head.sheet, head.line]
            found[row] = path or source.name, tuple(causes)
            broken.add(_code(table, row))
            continue
        rows, record = found.setdefault(plan or row, []), replace(record, roster=path)
        if isinstance(rows, list) and not any(_repeats(record, earlier) for earlier in rows):
            rows.append(record)
    return [
        Listed(source.name, tuple(item), item[0].code not in broken) if isinstance(item, list) else item
        for item in found.values()
    ]


def _plans(records: Sequence[ManifestRow | None]) -> list[object]:
    """For each row, what it shares with its plan's other rows; None for a row that stands alone."""
    approvals = {(row.code, row.name): row.approved for row in reversed(records) if row and row.approved}
    return [
        (row.code, row.name, row.approved or approvals.get((row.code, row.name)))
        if row and (row.name or row.approved)
        else None
        for row in records
    ]


def _code(table: Table, row: int) -> object:
    try:
        return parser_for(StockCode)(table.texts["code"][row])
    except BadValue:
        return None


def _repeats(row: ManifestRow, earlier: ManifestRow) -> bool:
    return (row.roster, row.granted, row.date) == (earlier.roster, earlier.granted, earlier.date)


def listed_plan(reader: Reader, listed: Listed) -> tuple[str | None, Plan, list[Failure]]:
    """The plan, with the first of its lists that could be read and those that could not."""
    grants: list[Grant] = []
    failures: list[Failure] = []
    for row in listed.rows:
        reader.problems, name = [], row.roster
        grant = Grant(
            origin=row.origin,
            instrument=row.granted,
            reserve=_is_reserve(row, listed.rows),
            shares=row.shares,
            price=row.price,
            date=row.date,
        )
        try:
            source, sheet = open_list(reader, row.roster, listed.manifest)
            name = source.name
            grant = replace(grant, roster=read_list(reader, source, sheet, row.shares))
            if not is_copy(reader, grant, grants):
                grants.append(grant)
        except InputError as error:
            failures.append((name, error.problems))
            # Of two versions, neither is known to be the grant.
            grants.append(replace(grant, roster=None, shares=None if grant.roster else grant.shares))
    file = next((grant.roster.where().file for grant in grants if grant.roster), None)
    return file, _plan(reader, listed, (*_unlisted_firsts(grants), *grants)), failures


def _unlisted_firsts(grants: Sequence[Grant]) -> list[Grant]:
    """A reserve has a first grant, even when the auditor holds only the reserve's list."""
    firsts = {grant.instrument for grant in grants if not grant.reserve}
    alone = {
        grant.instrument: grant.origin
        for grant in grants
        if not (firsts and (grant.instrument is None or firsts & {grant.instrument, None}))
    }
    return [Grant(origin=origin, instrument=instrument) for instrument, origin in alone.items()]


def _plan(reader: Reader, listed: Listed, grants: tuple[Grant, ...]) -> Plan:
    """The first grant's row speaks for the plan, as the capital may have grown by the reserve's time."""
    rows = sorted(listed.rows, key=lambda row: _is_reserve(row, listed.rows))
    stated, notes = {}, []
    for slot in (slot for slot in slots(ManifestRow) if slot.key in _OF_THE_PLAN):
        values = list(dict.fromkeys(value for row in rows if (value := getattr(row, slot.key)) is not None))
        stated[slot.key] = values[0] if values else None
        if values[1:]:
            lines = [str(row.origin.at().line) for row in listed.rows]
            used = f"{values[0]:,}" if isinstance(values[0], int) else values[0]
            notes.append(say("audit.rows-differ", rows=lines, column=slot.label, value=used))
    if notes and reader.readings:
        reader.readings[-1] = replace(last := reader.readings[-1], notes=(*last.notes, *notes))
    first, outside = rows[0], stated["other_plans"]
    others = None if outside is None else (OtherPlan(shares=outside),) * bool(outside)
    return Plan(
        origin=first.origin,
        company=Company(origin=first.origin, code=first.code, name=stated["company"], board=stated["board"]),
        share_capital=stated["share_capital"],
        name=stated["name"],
        announced=stated["announced"],
        approved=stated["approved"],
        ended=max((row.ended for row in rows if row.ended), default=None),
        other_plans=others if listed.whole else (*(others or ()), OtherPlan()),
        grants=grants,
    )


def _is_reserve(row: ManifestRow, rows: Sequence[ManifestRow]) -> bool:
    """Unless the row says, a later grant of an instrument under the same plan is its reserve."""
    if row.reserve is not None:
        return row.reserve
    if "预留" in row.roster.replace("\\", "/").rpartition("/")[2] and "首次" not in row.roster:
        return True
    earlier = (other.date for other in rows if other.granted is row.granted)
    return any(day and row.date and day < row.date for day in earlier)
