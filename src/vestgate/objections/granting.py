"""The rules about the day of a grant."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from vestgate.calendar.blackouts import UNSCHEDULED
from vestgate.calendar.dates import add_months
from vestgate.calendar.deadline import Timing
from vestgate.calendar.schedule import schedule
from vestgate.model.finding import Evidence, Need
from vestgate.model.terms import Instrument
from vestgate.objections.acts import BREACH, UNKNOWN, WARNING, Act, Award, Case
from vestgate.objections.barred_days import of_blackout
from vestgate.objections.objection import Objection, against
from vestgate.words.roles import parse_role

OUTSIDE = "outside-window"


def in_time(act: Act) -> Iterator[Objection]:
    period = act.award.period
    rule, figures = period.rule, {"opens": period.opens, "deadline": period.deadline, "plain": period.deadline_plain}
    if period.opens is None:
        yield act.lacks(rule.rule.id, "plan.approved")
    elif act.day < period.opens:
        yield against(rule, BREACH, "early", **figures)._replace(code=OUTSIDE, passing=True)
    elif period.deferred:
        yield from _deferred(act)
    elif (timing := period.timing(act.day)) is Timing.LATE:
        yield against(rule, BREACH, "late", **figures)._replace(passing=True)
        yield against(rule, BREACH, "outside", **figures)._replace(code=OUTSIDE, passing=True)
    elif timing is Timing.UNSURE and period.count:
        reports = [season.name for season in period.count.undated]
        found = against(rule, UNKNOWN, "unsure", Need("company.reports"), reports=reports, **figures)
        yield found._replace(code=UNSCHEDULED)
    elif timing is Timing.GRACE:
        yield against(rule, WARNING, "grace", **figures)._replace(passing=True)
    elif timing is Timing.SKIPPING and not period.may_skip:
        yield against(rule, WARNING, "skipping", **figures)._replace(passing=True)


def _deferred(act: Act) -> Iterator[Objection]:
    """Only a director's or an officer's part may be put off past the 60 days."""
    award, rule = act.award, act.award.period.rule
    if not award.period.needs_deferring(act.day):
        return
    if award.people is None:
        found = against(rule, WARNING, "deferred-unlisted")
    elif others := not_officers(award):
        found = against(rule, WARNING, "deferred-others", names=others[:5], count=len(others))
    else:
        return
    yield found._replace(evidence=Evidence.FILINGS)


def holds_office(award: Award, row: int) -> bool:
    """Whether a row's own title, or the company file's entry under its name, is a director's or an officer's."""
    if (link := award.insiders.get(row)) is None or award.grant.roster is None:
        return False
    titles = (award.grant.roster.role_of(row), *(term.role for term in link.dossier.terms))
    return any(parse_role(title).is_insider for title in titles)


def not_officers(award: Award) -> list[str]:
    """Those on the list who are not surely directors or officers."""
    names = award.grant.roster.name if award.grant.roster else ()
    return [name for row, name in enumerate(names) if not (holds_office(award, row) and award.insiders[row].fits)]


def blackout(act: Act) -> Iterator[Objection]:
    instrument, rule = act.award.grant.instrument, act.law("grant-blackout")
    for reason in act.award.case.blackouts.reasons(act.day) if instrument is not Instrument.OPTION else ():
        found = of_blackout(rule.rule.id, reason)
        if instrument is None:
            yield act.lacks(rule.rule.id, "grant.instrument")
        elif found.bars and instrument is Instrument.TYPE2:
            yield against(rule, WARNING, "type2", blackout=reason.text)._replace(passing=True)
        else:
            yield found


def life_begins(case: Case) -> tuple[date | None, list[Need]]:
    """The day from which the plan's life runs, or the soonest that it can be, with the grant dates that are missing."""
    firsts = [case.award(grant) for grant in case.plan.grants if grant.is_first]
    start = max(filter(None, (first.grant.base_date or first.period.opens for first in firsts)), default=None)
    return start, [Need("grant.date", first.grant.name) for first in firsts if not first.grant.date]


def within_the_plans_life(act: Act) -> Iterator[Objection]:
    """The plan's life runs from its first grant, so a reserve or a deferred part has less of it."""
    plan, case, grant = act.award.plan, act.award.case, act.award.grant
    if grant.is_first or (plan.validity_months is None and act.day == grant.date):
        return
    if act.day != grant.date:
        grant = replace(grant, date=act.day, registered=None)
    rule, (start, undated) = case.law("validity"), life_begins(case)
    life = plan.validity_months or rule.number("months")
    expiry = add_months(start, life) if start else None
    for number, tranche in enumerate(schedule(plan, grant, case.as_of).tranches or (), 1):
        if not ((start or undated) and tranche.end and tranche.end <= life and grant.base_date):
            continue
        ends = add_months(grant.base_date, tranche.end)
        if expiry and ends <= expiry:
            continue
        if undated:
            yield against(rule, UNKNOWN, "reserve-undated", *undated, number=number, ends=ends)
        else:
            found = against(rule, BREACH, "reserve-outlives", number=number, ends=ends, expiry=expiry)
            yield found._replace(passing=True, where=tranche.origin.at("to"))
