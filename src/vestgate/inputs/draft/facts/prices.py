"""Grant and exercise prices."""

import re
from collections.abc import Iterator, Sequence

from vestgate.inputs.draft.facts.rule import Hit, Read, rule
from vestgate.inputs.draft.paper.sections import chapter, discussed
from vestgate.inputs.draft.pieces.numbers import EACH, NUMBER, PER, YUAN, decimal
from vestgate.inputs.draft.pieces.terms import INSTRUMENT, IS_PAR, last_clause, named, names_another, only, reserve_only
from vestgate.model.draft import Candidate, Part
from vestgate.model.terms import Instrument

_NEXT_PRICE = re.compile(rf"{PER}(?:（({INSTRUMENT})）)?[、和及与，；/]?(?:({INSTRUMENT})[：为]?)?{EACH}{YUAN}")
_NOT_THE_PRICE = re.compile(r"均价|面值|票面|大于|[高低]于(?!每|$)|调整|由|收盘|总|差|净资产|=|-")


@rule(
    "price",
    rf"(授予|行权|认购)(?:的?{INSTRUMENT}的)?价格?(?:（[^（）]{{0,20}}）)?"
    rf"((?:(?!价格)[^。；，\d\n]){{0,16}}?(?:，(?:即为?|均?为|并?确定为))?{EACH}(?:人民币)?)({NUMBER})(?:元|/[股份])",
    {
        "限制性股票的授予价格为每股9.60元": "9.60",
        "预留部分的授予价格为9.80元/股": "reserve 9.80",
        "股票期权和限制性股票的行权价格分别为16.00元/份、8.00元/股": "option 16.00; type1 8.00",
        "授予价格不低于票面金额1元": "",
        "授予价格不低于每股1.00元的股票面值": "",
    },
)
def price_is(hit: Hit) -> Read:
    at_par = "低于" in hit[2] and re.compile(PER + IS_PAR).match(hit.document.text, hit.end)
    return None if at_par or _NOT_THE_PRICE.search(hit[2]) else _prices(hit, hit[3], verb=hit[1], gap=hit[2])


@rule(
    "price",
    rf"以{EACH}{YUAN}{PER}的?(?:(授予|行权)价格|(?:价格)?(?=购买|认购))",
    {"激励对象可以每股9.60元的价格购买公司股票": "9.60", "公司以12元/股的价格购买了子公司股份": ""},
)
def buys_at(hit: Hit) -> Read:
    return _prices(hit, hit[1], verb=hit[2]) if hit[2] or "激励对象" in hit.sentence else None


@rule(
    "price_explained",
    r"定价(?:方[式法]|依据)?的?(?:合理性|原因|理由)(?:说明|分析)"
    r"|(?:定价|(?:授予|行权)价格)[^。；\n]{0,60}?(?:为了|目的|旨在|是以|基于|考虑|本着|有[助利]于|依据是|[原理][因由]是)"
    r"|(?:为了?|基于|考虑)[^。；\n]{0,120}(?:自主定价|(?:授予|行权)价格确定为)",
    {
        "本次定价综合考虑了人才竞争和激励成本": "True",
        "独立财务顾问将对定价是否合理、是否有利于公司发表意见": "",
        "本次授予价格采用自主定价": "",
    },
)
def reasons_for_the_price(hit: Hit) -> Read:
    aside = re.search("财务顾问|发表|调整|公允价值|模型|回购价|业绩指标", hit.before + hit[0])
    return None if aside else hit.says(True)


@rule(
    "adviser_engaged",
    r"(?:聘请|聘任|委托)[^。；，\n]{0,44}?独立财务顾问|独立财务顾问\|指\|\w+公司|公告[^。；，\n]{0,12}独立财务顾问报告(?!（如)",
    {
        "公司已聘请甲证券担任独立财务顾问": "True",
        "薪酬委员会认为必要时，可以建议公司聘请独立财务顾问": "",
        "公司未聘请独立财务顾问": "",
    },
)
def adviser_engaged(hit: Hit) -> Read:
    supposed = re.search(r"必要|可以|建议|要求|如[果需]|若|(?:[未不]|无[需须]|没有|应当?|可)$", hit.before[-30:])
    return None if supposed else hit.says(True)


def _prices(hit: Hit, number: str, verb: str, gap: str = "") -> Iterator[Candidate]:
    paper, instruments = hit.paper, hit.paper.kinds
    lead = re.split(r"[，；]|\d元", hit.before)[-1][-30:]
    if "=" in lead or names_another(lead, instruments):
        return
    part = Part.RESERVE if reserve_only(lead + hit[0]) else Part.TOTAL
    if paper.mixed and (second := _NEXT_PRICE.match(hit.document.text, hit.end)):
        for owner, price in zip(_pair(hit, second), (number, second[3]), strict=False):
            yield hit.says(decimal(price), (hit.start, second.end()), instrument=owner, part=part, firm=False)
    elif decimal(number):
        classed = re.search(r"分别|类激励对象|[A-D一二三]类(?:人员|对象)", lead + gap)  # each may have its own price
        firm = not paper.mixed and "假" not in hit.sentence and not classed
        for kind in _owners(hit, lead, verb, gap) if paper.mixed else [only(instruments)]:
            yield hit.says(decimal(number), instrument=kind, part=part, firm=firm)


def _pair(hit: Hit, second: re.Match[str]) -> list[Instrument]:
    """Whose are two prices in a row: by the name beside either, else in the order of the words before them."""
    instruments, clause = hit.paper.kinds, last_clause(hit.before + hit[0])
    for words, order in ((second[2], -1), (second[1], 1)):
        if len(own := named(words or "", instruments)) == 1 and len(instruments) == 2:
            return [*own, *(kind for kind in instruments if kind not in own)][::order]
    stock = "第二类限制性股票" if Instrument.TYPE2 in instruments else "第一类限制性股票"
    by_price = re.sub("授予(?=价格|/)", stock, re.sub("行权(?=价格|/)", "期权", clause))
    return next((kinds for words in (clause, by_price) if len(kinds := named(words, instruments)) == 2), [])


def _owners(hit: Hit, lead: str, verb: str, gap: str) -> Sequence[Instrument | None]:
    """The instruments of a mixed plan whose price this is."""
    text, instruments = hit.document.text, hit.paper.kinds
    if len(kinds := named(gap, instruments)) == 1:
        return kinds
    if re.search(r"(?:行权|授予)/$", lead):
        return instruments
    if re.search(r"价格?[/和及与]\w{0,9}$", lead):
        return instruments if "均" in hit[0] else []
    if not verb:  # 以5元的价格购买
        return [kind] if (kind := discussed(text, hit.start, instruments)) else []
    if verb == "行权":  # type II stock is valued as an option, with its price as the exercise price
        valuing = Instrument.TYPE2 in instruments and "标的股价" in hit.document.before(hit.start, 80)
        return [kind for kind in instruments if kind is Instrument.OPTION and not valuing]
    return _granted_owners(hit, lead + hit[0])


def _granted_owners(hit: Hit, words: str) -> Sequence[Instrument]:
    stock = [kind for kind in hit.paper.kinds if kind is not Instrument.OPTION]
    kinds = named(words, hit.paper.kinds)
    if len(kinds) == 1:
        return kinds
    if set(kinds) == set(stock):  # plain 限制性股票 is both types, except in the chapter of one
        own = None if "类" in words else chapter(hit.document.text, hit.start, stock)
        return [own] if own else kinds
    return [kind] if (kind := discussed(hit.document.text, hit.start, stock)) else []
