"""What a grant notice adds to the plan that it recites: the steps taken so far, and the grant itself."""

import re
from decimal import Decimal
from typing import NamedTuple

from vestgate.inputs.draft.facts.rule import Hit, Read, clause, rule, stated
from vestgate.inputs.draft.pieces.dates import DATE
from vestgate.inputs.draft.pieces.numbers import EACH, NUMBER, PEOPLE, PER, SHARES, YUAN, decimal, shares
from vestgate.inputs.draft.pieces.terms import named, only, reserve_only
from vestgate.model.draft import Candidate, Part

_ADJUSTED = r"(?:（调整后）)?[：|]"
_GRANTS = rf"向[^。，；\d]{{0,12}}({NUMBER})[名位]激励对象(?:首次)?授[予出][^。，；\d]{{0,14}}{SHARES}"
_FROM = r"[由从][^。，；\d]{0,10}?"
_TO = r"[^。；\d]{0,8}?(?:调[整减增低]|变更|[减降][少低]?|增加|下调)[为至到]"
_POSTED = rf"({DATE})起?至({DATE})[^。]{{0,90}}公示"


class Change(NamedTuple):
    old: Decimal
    new: Decimal

    def __str__(self) -> str:
        return f"{self.old}→{self.new}"


def _part_of_sentence(hit: Hit) -> Part:
    return Part.RESERVE if reserve_only(hit.before + hit.around(0, 30).partition("。")[0]) else Part.FIRST


def _part(hit: Hit) -> Part:
    """A notice of the reserve's grant also recites the first grant's figures."""
    lead = re.split("[，；。\n]", hit.document.before(hit.start, 14))[-1] + hit[0]
    return {(True, False): Part.FIRST, (False, True): Part.RESERVE}.get(("首次" in lead, "预留" in lead), Part.TOTAL)


@rule("granted.date", rf"授[予权]日期?[：为|]+({DATE})", {"预留授予日：2026年12月15日": "reserve 2026-12-15"})
def grant_date_is(hit: Hit) -> Read:
    return hit.dates(part=_part(hit))


@rule("granted.date", rf"({DATE})作?为\w{{0,12}}授[予权]日", {"确定2026年12月15日为首次授予日": "first 2026-12-15"})
def day_made_the_grant_date(hit: Hit) -> Read:
    return hit.dates(part=_part(hit), weak=True)


@rule("granted.shares", rf"授予\w{{0,7}}数量{_ADJUSTED}[^\d。\n]{{0,4}}{SHARES}", {"授予数量：233.00万股": "2330000"})
def shares_granted(hit: Hit) -> Read:
    size = shares(hit[1], hit[2], hit.document.where(hit.start, hit.end))
    return stated(hit.fact, size, hit.start, hit.end, part=_part(hit))


@rule("granted.price", rf"(?:授予|行权)价格{_ADJUSTED}{EACH}{YUAN}", {"授予价格（调整后）：9.35元/股": "9.35"})
def price_granted(hit: Hit) -> Read:
    return hit.says(decimal(hit[1]), part=_part(hit))


@rule("granted.headcount", rf"授予人数{_ADJUSTED}[^\d。\n]{{0,4}}(\d{{1,5}})[人名]", {"授予人数：46人": "46"})
def people_granted(hit: Hit) -> Read:
    return hit.says(decimal(hit[1]), part=_part(hit))


@rule("granted.shares", _GRANTS, {"同意向46名激励对象授予233万股限制性股票": "first 2330000"})
def grants_so_many_shares(hit: Hit) -> Read:
    size = shares(hit[2], hit[3], hit.document.where(hit.start, hit.end))
    return stated(hit.fact, size, hit.start, hit.end, part=_part_of_sentence(hit), weak=True)


@rule("granted.headcount", _GRANTS, {"向符合条件的9名激励对象授予预留限制性股票40万股": "reserve 9"})
def grants_to_so_many(hit: Hit) -> Read:
    return hit.says(decimal(hit[1]), part=_part_of_sentence(hit), weak=True)


@rule(
    "granted.price",
    rf"以{EACH}{YUAN}{PER}的?(?:授予|行权)?价格，?向",
    {"以9.35元/股的价格向46名激励对象授予": "first 9.35"},
)
def grants_at(hit: Hit) -> Read:
    return hit.says(decimal(hit[1]), part=_part_of_sentence(hit), weak=True)


@rule(
    "adjusted.shares", rf"{_FROM}{SHARES}{_TO}{SHARES}", {"首次授予数量由240万股调整为233万股": "first 2400000→2330000"}
)
def shares_adjusted(hit: Hit) -> Read:
    where = hit.document.where(hit.start, hit.end)
    old, new = shares(hit[1], hit[2], where), shares(hit[3], hit[4], where)
    return _changed(hit, old.value, new.value)._replace(step=new.step)


@rule(
    "adjusted.price",
    rf"{_FROM}{EACH}{YUAN}{PER}{_TO}{EACH}{YUAN}",
    {"授予价格由9.60元/股相应调整为9.35元/股": "9.60→9.35"},
)
def price_adjusted(hit: Hit) -> Read:
    return None if "回购" in hit.clause else _changed(hit, decimal(hit[1]), decimal(hit[2]))


@rule("adjusted.headcount", rf"{_FROM}{PEOPLE}{_TO}{PEOPLE}", {"激励对象从原来的48名调减至46名": "48→46"})
def people_adjusted(hit: Hit) -> Read:
    return _changed(hit, decimal(hit[1]), decimal(hit[2]))


def _changed(hit: Hit, old: Decimal, new: Decimal) -> Candidate:
    words = hit.clause
    first = "首次" in words and "预留" not in words
    part = Part.RESERVE if reserve_only(words) else Part.FIRST if first else Part.TOTAL
    return hit.says(Change(old, new), part=part, instrument=only(named(words, hit.paper.kinds)))


@rule(
    "approved",
    rf"({DATE})，?[^。，\n]{{0,40}}股东大?会，?[^。，\n]{{0,6}}审议[^。]{{0,60}}草案",
    {"2026年12月2日，公司召开临时股东会，审议通过了激励计划草案": "2026-12-02"},
)
def meeting(hit: Hit) -> Read:
    return hit.dates()


@rule("posting.start", _POSTED, {"2026年11月17日至2026年11月26日，公司对名单进行了公示": "2026-11-17"})
def posted_from(hit: Hit) -> Read:
    return hit.dates()


@rule("posting.end", _POSTED, {"2026年11月17日至2026年11月26日，公司对名单进行了公示": "2026-11-26"})
def posted_until(hit: Hit) -> Read:
    return hit.dates(2)


@rule(
    "posting.opinion",
    rf"({DATE})(?:(?!{DATE})[^。]){{0,70}}披露[^。]{{0,90}}公示情况",
    {"2026年11月27日，公司披露了名单的公示情况说明": "2026-11-27"},
)
def opinion_on_the_posting(hit: Hit) -> Read:
    return hit.dates()


insiders_checked = clause(
    "self_check", r"内幕信息知情人[^。]{0,30}自查报告", {"披露了内幕信息知情人买卖股票情况的自查报告": "True"}
)
