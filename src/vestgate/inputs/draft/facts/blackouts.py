"""The days before a report on which nothing may be granted, vest or be exercised."""

import re

from vestgate.inputs.draft.facts.rule import Hit, Read, rule
from vestgate.inputs.draft.pieces.numbers import COUNT, count
from vestgate.model.terms import Bound

_BEFORE = rf"[^。；\d\n]{{0,26}}?前的?({COUNT})(?:个自然)?[日天]"
_ANNUAL = rf"(?:年度报告|定期报告|年报){_BEFORE}"


def _lead(hit: Hit) -> str:
    return hit.document.before(hit.start, 130).rpartition("。")[2]


@rule(
    "blackout_days.annual",
    rf"{_ANNUAL}(?:内?[、，；和及或与]+(?:\(?\d\)|\d[、.])?(?:公司)?半?(?:年度报告|年报){_BEFORE})?",
    {
        "公司年度报告、半年度报告公告前十五日内": "15",
        "年度报告公告前15日内，半年度报告公告前30日内": "30",
        "半年度报告公告前20日内及公司年度报告公告前30日内": "30",
    },
)
def before_the_annual_report(hit: Hit) -> Read:
    """One length serves both reports, so the longer is taken. Windows for granting stand in for those for vesting."""
    return hit.says(max(count(days) for days in (hit[1], hit[2]) if days), weak=not re.search("归属|行权", _lead(hit)))


@rule(
    "blackout_days.quarterly",
    rf"(?:季度报告|季报|(?<!推迟)定期报告(?![^。]{{0,120}}季度报告)){_BEFORE}",
    {"公司季度报告、业绩预告公告前5日内": "5"},
)
def before_a_quarterly_report(hit: Hit) -> Read:
    return hit.says(count(hit[1]))


@rule(
    "blackout_days.forecast",
    rf"业绩(?:预告|快报){_BEFORE}",
    {"业绩快报公告前10日内": "10", "业绩预告前5个自然日内": "5"},
)
def before_a_forecast(hit: Hit) -> Read:
    return hit.says(count(hit[1]))


@rule("blackout_binds", _ANNUAL, {"董事、高级管理人员不得在下列期间归属：年度报告公告前15日内": "officers"})
def binds_officers_only(hit: Hit) -> Read:
    lead = _lead(hit)
    officers = re.search(r"(?:董事|高级管理人员|高管)[^，；]{0,24}(?:的，|不得|，)", lead)
    return (
        hit.says(Bound.OFFICERS, (hit.start - len(lead), hit.start))
        if officers and re.search("归属|行权", lead)
        else None
    )
