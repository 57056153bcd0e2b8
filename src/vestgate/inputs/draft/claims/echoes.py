"""Where the prose repeats what a table says: the waiting periods, the ratios and the price."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction

from vestgate.inputs.draft.facts.tables.schedules import Schedule
from vestgate.inputs.draft.pieces.numbers import COUNT, NUMBER, count, decimal
from vestgate.inputs.draft.pieces.terms import VERB, implied, named, reserve_only
from vestgate.model.document import CELL, Document
from vestgate.model.draft import Fact, Figure, Repeat, Slip
from vestgate.model.plan import Grant, Plan
from vestgate.model.terms import Instrument
from vestgate.model.tranche import Tranche
from vestgate.model.where import Where
from vestgate.text import round_half_up, say

_OPENS = rf"起满({COUNT})个月后(?!的首)[^。；\n]{{0,50}}?{VERB}"
_WAITS = rf"(?:等待期|限售期)(?:分别)?为[^。；，\d\n]{{0,28}}((?:{COUNT}个月[、和及]?)+)"
_RATIOS = rf"比例(?:分别|依次|各)为((?:{NUMBER}%[、和及：]?){{2,}})"


def schedule_echoes(
    document: Document, grants: Sequence[Grant], others: Sequence[Grant], instruments: Sequence[Instrument]
) -> Iterator[Repeat]:
    """The first grant's months and ratios as the prose gives them, unless classes of grantees differ in them."""
    varied = {other.instrument for other in others if not other.reserve}
    firsts = [grant for grant in grants if not grant.reserve and grant.instrument not in varied]
    for fact, kinds, values, where in _in_prose(document, instruments):
        for grant in firsts:
            if len(instruments) == 1 or grant.instrument in kinds:
                for number, (tranche, value) in enumerate(zip(grant.tranches or (), values, strict=False), 1):
                    if tabled := _tabled(tranche, fact):
                        yield Repeat(fact, f"{grant.name} 第{number}期", (tabled, Figure(value, where, firm=False)))


def _in_prose(
    document: Document, instruments: Sequence[Instrument]
) -> Iterator[tuple[Fact, list[Instrument], list[Decimal], Where]]:
    for pattern, fact in ((_OPENS, Fact.START), (_WAITS, Fact.START), (_RATIOS, Fact.RATIO)):
        for match in document.matches(pattern):
            sentence, lead = document.sentence(match.start()), document.lead(match.start())
            clause = lead.rpartition("；")[2]
            if CELL in sentence.text or reserve_only(clause) or ("预留" in lead and "首次" not in clause):
                continue
            kinds = named(clause, instruments) or implied(match[0] + clause[-8:], instruments)
            numbers = re.findall(NUMBER if fact is Fact.RATIO else COUNT, match[1])
            values = [decimal(number) if fact is Fact.RATIO else Decimal(count(number)) for number in numbers]
            if fact is not Fact.RATIO or sum(values) == 100:
                yield fact, kinds, values, document.where(*match.span())


def _tabled(tranche: Tranche, fact: Fact) -> Figure | None:
    where = tranche.origin.at()
    if fact is Fact.START:
        return None if tranche.start is None else Figure(Decimal(tranche.start), where)
    ratio = tranche.ratio or Fraction(0)
    return Figure(round_half_up(ratio * 100, 2), where) if ratio and 10_000 % ratio.denominator == 0 else None


def mislabelled_periods(schedules: Sequence[Schedule]) -> Iterator[Slip]:
    for schedule in schedules:
        if len(schedule.labels) == len(schedule.tranches):
            for number, (label, tranche) in enumerate(zip(schedule.labels, schedule.tranches, strict=True), 1):
                if number > 1 and label != number and schedule.labels[0] == 1:
                    message = say("draft.period-label", number=number, label=label)
                    yield Slip(message, tranche.origin.at(), (schedule.tranches[number - 2].origin.at(),))
                    break


def price_slips(document: Document, plan: Plan) -> Iterator[Slip]:
    """A draft that promises a price no lower than the highest of a list, and then lists a higher one."""
    promise = (
        r"不得?低于[下以][列下][^。\n]{0,8}?(?:较高|最高|孰高)[^。\n]{0,2}：\n?"
        r"((?:[^；。\n]*交易日[^；。\n]*[；。\n]+){2,4})"
    )
    prices = [grant for grant in plan.grants if grant.price and not grant.reserve]
    for match in document.matches(promise) if prices else ():
        lead = document.lead(match.start())
        own = [grant for grant in prices if grant.instrument in named(lead, list(Instrument))]
        if not own or reserve_only(lead) or re.search("之一|或", match[1]):
            continue
        price = own[0].price or Decimal(0)
        for item in re.finditer(rf"({NUMBER})元(?:/[股份])?(?=[；。\n]|，本次)", match[1]):
            if decimal(item[1]) > price + Decimal("0.01"):
                listed = document.where(match.start(1) + item.start(), match.start(1) + item.end())
                message = say("draft.price-below-list", price=price, listed=decimal(item[1]))
                yield Slip(message, document.where(match.start(), match.start(1) - 1), (listed,))
                return
