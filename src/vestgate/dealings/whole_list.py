"""One finding for each rule that has nothing against anyone, or that lacks a whole table."""

from collections.abc import Iterator, Sequence
from datetime import date

from vestgate.model.finding import Finding, Need, Status
from vestgate.objections.trades import caps, control, periods, records, reporting, sanctions
from vestgate.objections.trades.listed import RULES
from vestgate.objections.trades.person import Person, Setting
from vestgate.objections.trades.stakes import concert_of


def whole_list(
    setting: Setting, people: Sequence[Person], year: int, found: Sequence[Finding], count: int, subject: str
) -> list[Finding]:
    company, last, idle = setting.company, date(year, 12, 31), set(_idle(setting, people, year))
    given = {"company.insiders": company.insiders is not None, "company.trades": setting.recorded}
    lacking = [Need(fact) for fact, known in given.items() if not known]
    raised = {finding.rule for finding in found if finding.status is not Status.NOT_APPLICABLE}

    def finding(name: str) -> Finding | None:
        rule, at = setting.law(name, last), company.origin.at
        if rule.rule.lenient and not rule.encoded:
            return None
        if name == periods.OTHER and company.bans is None:
            return rule.not_applicable("none", subject, at("bans"))
        if name in (caps.AUCTION, caps.BLOCK) and not caps.cap_on(setting, name, last):
            return rule.not_applicable("beijing", subject, at("board"))
        if lacking:
            return rule.missing(subject, at("trades"), *lacking)
        return None if name in raised else rule.passed("clear", subject, at("trades"), year=year, count=count)

    return list(filter(None, (finding(name) for name in RULES if name not in idle)))


def _idle(setting: Setting, people: Sequence[Person], year: int) -> Iterator[str]:
    """The rules that bind nobody here, or have nothing to judge, and so say nothing."""
    company, first, last = setting.company, date(year, 1, 1), date(year, 12, 31)
    concerts = list(filter(None, map(concert_of, people)))
    yield records.RULE
    if not any(concert.holder_during(first, last) for concert in concerts):
        yield from (caps.AUCTION, caps.BLOCK, reporting.STAKE)
    if not any(one.controller_during(first, last) or control.controlled_at_ipo(one, 0, first) for one in concerts):
        yield control.RULE
    if company.share_capital is None:
        yield reporting.STAKE
    if company.sanctions is None:
        yield sanctions.RULE
    if not setting.reported:
        yield reporting.TRADE
    if not any(plan.reported for plan in company.sale_plans or ()):
        yield reporting.PLAN
