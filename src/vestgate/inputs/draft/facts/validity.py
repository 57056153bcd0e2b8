"""The plan's life."""

import re
from collections.abc import Iterator

from vestgate.inputs.draft.facts.rule import Hit, Read, rule
from vestgate.inputs.draft.paper.sections import chapter
from vestgate.inputs.draft.pieces.numbers import PERIOD, months
from vestgate.inputs.draft.pieces.terms import INSTRUMENT, named, only, reserve_only
from vestgate.model.draft import Candidate
from vestgate.model.terms import Instrument

_ENDS = rf"{PERIOD}(?![、\d零又半]|\w?期)"
_NEXT = re.compile(rf"[和及，；]?({INSTRUMENT}[：为]?|(?<=[和及])){PERIOD}")
_STATUTE = re.compile(r"不得?超过(?:10|十)年")  # the law's limit, which a draft may recite beside its own


@rule(
    "validity_months",
    rf"有效期(?!内)[^。；\n|]{{0,130}}?(?:不得?超[过出]|最长为?|[，：]共?[为计]|止[。；]\w{{0,8}}最长不得?超过){_ENDS}",
    {"有效期自授予之日起至全部解除限售之日止，最长不超过48个月": "48", "预留部分的有效期不超过36个月": ""},
)
def life_at_most(hit: Hit) -> Read:
    return _lives(hit)


@rule(
    "validity_months",
    rf"有效期限?(?:[为是：|]+|(?<=计划有效期))(?:自\w{{2,16}}日起的?|{INSTRUMENT}[：为]?)?{_ENDS}",
    {
        "本计划的有效期为五年": "60",
        "本计划有效期72个月": "72",
        "本计划的有效期为10年零6个月": "",
        "股票期权和限制性股票的有效期为60个月和48个月": "option 60; type1 48",
        "有效期为3年，历史波动率为20%": "",
    },
)
def life_is(hit: Hit) -> Read:
    return _lives(hit)


def _lives(hit: Hit) -> Iterator[Candidate]:
    lead, paper = hit.clause, hit.paper
    valuing = re.search("波动率|无风险利率|标的股价", hit.around(80, 80)) and "最长" not in hit[0]
    if valuing or reserve_only(lead[-20:]) or re.search("回购|决议|协议|授权", lead[-12:]):
        return
    one_grant = re.search(r"(?:首|每[批期]?)次?授予\w{0,10}$", lead)  # its life may be shorter than the plan's
    weak = bool(one_grant or _STATUTE.search(hit[0]))
    for owner, match, group in _owners(hit):
        life = months(match[group], match[group + 1])
        yield hit.says(life, (match.start(group), match.end()), instrument=owner, firm=not paper.mixed, weak=weak)


def _owners(hit: Hit) -> list[tuple[Instrument | None, re.Match[str], int]]:
    """Whose life it is, with the match and group that give it. A mixed plan may give two in a row."""
    text, instruments = hit.document.text, hit.paper.kinds
    if not hit.paper.mixed:
        return [(None, hit.match, 1)]
    kinds = named(hit.clause + hit[0], instruments)
    if second := _NEXT.match(text, hit.end):
        one, other, *_ = dict.fromkeys([*kinds, *named(second[1], instruments), *instruments])
        return [(one, hit.match, 1), (other, second, 2)]
    return [(only(kinds) if kinds else chapter(text, hit.start, instruments), hit.match, 1)]
