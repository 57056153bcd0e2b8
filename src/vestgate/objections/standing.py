"""What stops a grant and a vesting alike, whoever it is for."""

from collections.abc import Iterator
from datetime import date

from vestgate.model.assessment import Cause
from vestgate.model.day import State
from vestgate.model.finding import Need
from vestgate.objections.acts import BREACH, UNKNOWN, Act, Case
from vestgate.objections.granting import OUTSIDE
from vestgate.objections.objection import Objection, against
from vestgate.words.events import bars_company


def trading_day(act: Act) -> Iterator[Objection]:
    rule = "vesting-day" if act.vests else "grant-trading-day"
    for reason in act.award.case.market.day(act.day).reasons:
        status = BREACH if reason.state is State.CLOSED else UNKNOWN
        yield Objection(rule, status, reason.text, code=reason.code, passing=True)


def company_barred(act: Act) -> Iterator[Objection]:
    if not (rule := act.law("company-eligible")).encoded:
        yield Objection(rule.rule.id, UNKNOWN, rule.too_early())
    granted = act.award.grant.date if act.vests else None
    yield from barring_events(act.award.case, granted or act.day, act.day)


def barring_events(case: Case, granted: date, day: date) -> Iterator[Objection]:
    """An article 7 event ends the plan, so one that held at any time since the plan began still counts."""
    plan = case.plan
    begun = min(plan.announced or plan.approved or granted, granted)
    for event in case.company.disqualifications or ():
        if (event.date or begun) <= day and (event.until or day) >= begun:
            rule, bars = case.law("company-eligible", day), bars_company(event.name)
            if bars:
                found = against(rule, BREACH, "barred", event=event.name)
                yield found._replace(cause=Cause.BARRED, where=event.origin.at())
            elif bars is None:
                found = against(rule, UNKNOWN, "unclear", Need("company.disqualifications"), event=event.name)
                yield found._replace(where=event.origin.at())


def plan_ended(act: Act) -> Iterator[Objection]:
    plan = act.award.plan
    if plan.ended and act.day > plan.ended:
        found = against(act.law("cancellation"), BREACH, "ended", ended=plan.ended)
        yield found._replace(code=OUTSIDE, cause=Cause.ENDED, where=plan.origin.at("ended"), passing=True)
