"""The cost estimate against its own inputs."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from vestgate.inputs.draft.facts.tables.expense import ExpenseRow
from vestgate.inputs.draft.paper.cover import Paper
from vestgate.inputs.draft.pieces.dates import MONTH, day
from vestgate.inputs.draft.pieces.numbers import NUMBER, UNITS, printed
from vestgate.model.document import Document
from vestgate.model.draft import Fact, Repeat, Slip, Sum
from vestgate.model.plan import Plan
from vestgate.model.terms import Instrument
from vestgate.text import round_half_up, say

_STATED_TOTAL = rf"(?:费用总额|总费用|总成本|成本总额|总摊销费用|总价值|价值总额)[^\d。，；\n|]{{0,4}}({NUMBER})万元"


def expense_echoes(document: Document, rows: Sequence[ExpenseRow]) -> Iterator[Repeat]:
    """A total in the prose, against the one table that follows it."""
    for match in document.matches(_STATED_TOTAL) if len(rows) == 1 else ():
        if 0 < rows[0].start - match.start() < 600 and rows[0].in_wan:
            said = printed(match[1], document.where(*match.span()))._replace(firm=False)
            yield Repeat(Fact.EXPENSE, "", (rows[0].total, said))


def expense_sums(rows: Sequence[ExpenseRow]) -> Iterator[Sum]:
    for row in rows:
        yield Sum(Fact.EXPENSE, row.instrument.zh if row.instrument else "", tuple(row.years.values()), row.total)


def assumed_too_early(paper: Paper) -> Iterator[Slip]:
    """The estimate supposes the grant to be made before the draft was written."""
    written = paper.month or paper.signed
    for match in paper.document.matches(rf"假[设定][^。，（\d\n]{{0,16}}({MONTH})[^。，）\n]{{0,14}}"):
        of_grant = re.search("授[予权]", match[0]) and not re.search("收盘|股价|价格", match[0])
        if of_grant and written and (month := day(match[1])) and month < written.value.replace(day=1):
            message = say("draft.assumed-too-early", month=f"{month:%Y-%m}")
            yield Slip(message, paper.document.where(*match.span()), (written.where,))


def type1_cost_slips(document: Document, plan: Plan, rows: Sequence[ExpenseRow]) -> Iterator[Slip]:
    own = [row for row in rows if row.instrument is Instrument.TYPE1 and row.in_wan]
    if len(own) != 1:
        return
    row = own[0]
    if re.search("限制成本|限制因素|看跌期权|认沽期权|折[价扣]", document.before(row.start, 2500)):
        return
    for grant in plan.grants:
        if grant.instrument is Instrument.TYPE1 and grant.valuation and (spot := grant.valuation.spot) and grant.price:
            quantity = row.quantity.value if row.quantity else Decimal(grant.shares or 0)
            cost = (spot - grant.price) * quantity / UNITS["万"]
            if cost > 0 and abs(cost - row.total.value) > cost / 100:
                figures = {"spot": spot, "price": grant.price, "shares": quantity, "printed": row.total.value}
                message = say("draft.type1-cost", cost=round_half_up(cost, 2), **figures)
                yield Slip(message, row.total.where, (grant.valuation.origin.at("spot"),))
