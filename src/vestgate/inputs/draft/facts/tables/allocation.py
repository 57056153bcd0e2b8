"""Allocation tables, read as grant lists."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from vestgate.inputs.draft.facts.rule import stated
from vestgate.inputs.draft.facts.tables.mending import AMOUNT, WHO, Mended, columns, header_rows, mend
from vestgate.inputs.draft.paper.sections import discussed
from vestgate.inputs.draft.pieces.numbers import UNITS, printed
from vestgate.inputs.draft.pieces.terms import named, only, reserve_only
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.roster import roster_from_sheet
from vestgate.inputs.tables.sheet import Sheet
from vestgate.inputs.values import is_blank
from vestgate.model.document import Document, Table
from vestgate.model.draft import Candidate, Figure, Part, Percentage
from vestgate.model.problems import InputError
from vestgate.model.result import Reading
from vestgate.model.roster import Roster, SumKind
from vestgate.model.terms import Instrument
from vestgate.model.where import Where

_PLAN_PART = re.compile(
    "(?!.*[人员干]).*(?:[合总]计|首次|预留)"
)  # a table of these alone divides the plan, and lists nobody
_PARTS = {SumKind.TOTAL: Part.TOTAL, SumKind.FIRST_TOTAL: Part.FIRST, SumKind.RESERVE: Part.RESERVE}


class Allocation(NamedTuple):
    instrument: Instrument | None
    reserve: bool
    where: Where
    start: int
    roster: Roster | None  # None if the table could not be read
    readings: Sequence[Reading]
    partial: bool = False  # it lists only some of the grantees

    def capital_percentages(self) -> Iterator[Percentage]:
        """The rows' printed shares of the capital."""
        if roster := self.roster:
            rows = [*zip(roster.rows, roster.shares, roster.of_capital or (), strict=False)]
            for row, size, share in rows + [(row.row, row.shares or 0, row.of_capital) for row in roster.sums]:
                if size and share:
                    where = roster.cells.where(row, "of_capital")
                    part = Figure(Decimal(size), where, Decimal(min(roster.precision, 100)))
                    yield Percentage(printed(f"{share:f}", where), (part,), ())

    def own_total(self) -> Candidate:
        """The grantees' rows added up: the first grant, in a paper that has no prose to state it."""
        figure = Figure(Decimal(self.roster.total if self.roster else 0), self.where, firm=False)
        return stated("shares", figure, self.start, self.start, instrument=self.instrument, part=Part.FIRST)

    def quantities(self) -> Iterator[Candidate]:
        """What the table's total rows say about the size of the plan."""
        roster = self.roster
        for row in roster.sums if roster and not (self.reserve or self.partial) else ():
            if roster and row.shares and row.kind in _PARTS:
                step = Decimal(roster.precision if roster.precision > 1 else 0)
                figure = Figure(
                    Decimal(row.shares), roster.cells.where(row.row, "shares"), min(step, Decimal(100)), False
                )
                yield stated(
                    "shares", figure, self.start, self.start, instrument=self.instrument, part=_PARTS[row.kind]
                )


def read_allocations(reader: Reader, document: Document, instruments: Sequence[Instrument]) -> list[Allocation]:
    found: list[Allocation] = []
    reached = 0  # the position of the last row that has been read
    for index, table in enumerate(document.tables):
        if table.start >= reached and (amounts := _amounts(table)) and (mended := mend(document, index)).rows:
            for allocation in _allocations(reader, document, table.start, mended, amounts, instruments):
                found.append(allocation)
                reached = mended.rows[-1][1].start
    return found


def _amounts(table: Table) -> list[int]:
    """The columns of quantities, if the table allots them to people."""
    head = header_rows(table)
    headers = columns(head)[1]
    if (
        not any(map(WHO.search, headers))
        or all(_PLAN_PART.match("".join(row.cells[:2])) for row in table.rows[len(head) :] or head[:1])
        or re.search("摊销|成本|考核|已.*[权属售]", "".join(headers))
    ):
        return []
    return [at for at, header in enumerate(headers) if AMOUNT.search(header) and not re.search("占|比", header)]


def _allocations(
    reader: Reader,
    document: Document,
    start: int,
    table: Mended,
    amounts: Sequence[int],
    instruments: Sequence[Instrument],
) -> Iterator[Allocation]:
    lead = document.before(start, 90).rpartition("。")[2]
    labels = [cells[0] for cells, _ in table.rows if len(named(cells[0], instruments)) == 1]
    shared = len(named("".join(label for label in labels if "预留" not in label), instruments)) > 1
    unit = re.search(r"单位：(万?)[股份]", lead)
    for amount, own in _by_instrument(table.headers, amounts, instruments):
        kind = only(named(table.headers[amount], instruments))
        if not kind and not shared:  # one table may serve every instrument
            kind = discussed(document.text, start, instruments)
        lines = [(table.headers, table.where), *((cells, row.where) for cells, row in table.rows)]
        lines = [(cells, where) for cells, where in lines if len(amounts) < 2 or not is_blank(cells[amount])]
        roster, readings = _roster(reader, _sheet(document.file, lines, own), UNITS[unit[1]] if unit else None)
        yield Allocation(kind, _for_the_reserve(lead, roster), table.where, start, roster, readings)


def _sheet(file: str, lines: Sequence[tuple[list[str], Where]], kept: Sequence[int]) -> Sheet:
    return Sheet(file, [[cells[at] for at in kept] for cells, _ in lines], places=[where for _, where in lines])


def _for_the_reserve(lead: str, roster: Roster | None) -> bool:
    sums = roster.sums if roster else ()
    return reserve_only(lead[-45:]) and "首次" not in lead and not any(row.kind is SumKind.RESERVE for row in sums)


def _roster(reader: Reader, sheet: Sheet, unit: int | None) -> tuple[Roster | None, Sequence[Reading]]:
    """A table that cannot be read must not stop the rest of the draft from being checked."""
    trial = Reader(reader.files)
    try:
        roster = roster_from_sheet(trial, sheet, unit=unit)
        trial.finish()
    except InputError:
        return None, ()
    return (roster, trial.readings) if len(roster) else (None, ())


def _by_instrument(
    headers: Sequence[str], amounts: Sequence[int], instruments: Sequence[Instrument]
) -> Iterator[tuple[int, list[int]]]:
    """Each quantity column with the columns that belong to it. A mixed plan may set its instruments side by side."""
    if len(amounts) == 1:
        # A company listed in two places may add its A shares as a second measure of share capital.
        second = [at for at, header in enumerate(headers) if re.search("股本|股份总|股总", header)][1:]
        yield amounts[0], [at for at in range(len(headers)) if at not in second]
        return
    for amount, following in zip(amounts, [*amounts[1:], len(headers)], strict=True):
        if len(named(headers[amount], instruments)) == 1 and not re.search("[合总]计", headers[amount]):
            stop = amount + 1 if amount - 1 in amounts else following
            yield amount, [*range(amounts[0]), *range(amount, stop)]
