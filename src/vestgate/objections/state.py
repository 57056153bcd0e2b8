"""What binds only a state-controlled company: whom it may grant to, how much, and how soon that may vest."""

import math
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from fractions import Fraction

from vestgate.calendar.dates import add_months
from vestgate.law.provision import law
from vestgate.model.assessment import Cause, Change
from vestgate.model.company import Company
from vestgate.model.finding import Evidence, Finding, Status
from vestgate.model.plan import Plan
from vestgate.model.terms import Instrument, StateOwner
from vestgate.objections.acts import BREACH, UNKNOWN, WARNING, Act, Hit, by_cells
from vestgate.objections.eligibility import posts_held
from vestgate.objections.granting import holds_office
from vestgate.objections.objection import Objection, against, gravest
from vestgate.objections.officers import grouped_officers
from vestgate.text import say
from vestgate.words.roles import parse_role

GRANTEE, PAY = "state-grantee", "state-pay-share"
_BEFORE_CENTRAL_RULES = date(2019, 11, 10)


def state_owner(company: Company) -> StateOwner | None:
    return None if company.state_controlled is StateOwner.NONE else company.state_controlled


def cited(company: Company, finding: Finding) -> Finding:
    """A local company is bound by the older texts alone. The central ones are cited only where it borrows from them."""
    if company.state_controlled is not StateOwner.LOCAL or not finding.rule.startswith("state-"):
        return finding
    own = law(finding.rule, _BEFORE_CENTRAL_RULES, company.board)
    if own.encoded and finding.evidence is not Evidence.FILINGS:
        return finding._replace(citation=own.citation)
    if finding.status is Status.NOT_APPLICABLE:
        return finding
    return finding._replace(citation=law("state-two-year", own.day, None).say("by-analogy", texts=finding.citation))


def consented(act: Act) -> Iterator[Objection]:
    plan = act.award.plan
    if not state_owner(plan.company):
        return
    rule, consent = act.award.case.law("state-approval"), plan.state_approved
    if consent is None:
        yield act.lacks(rule.rule.id, "plan.state_approved")
    elif act.day < consent:
        yield against(rule, BREACH, "day", day=consent)._replace(passing=True)
    elif plan.approved and plan.approved < consent:  # no text says whether that meeting's resolution stands
        yield against(rule, WARNING, "late", day=consent, meeting=plan.approved)


def earns_no_interest(plan: Plan, cause: Cause, change: Change | None, day: date) -> bool:
    """Whether a central company must buy these shares back at the lower of their price and the market's."""
    if plan.company.state_controlled is not StateOwner.CENTRAL or not law("state-buyback", day, None).encoded:
        return False
    if cause is Cause.LEFT:  # a leaver whose reason is not given is taken to have resigned
        return change in (None, Change.RESIGNED, Change.DISMISSED)
    return cause in (Cause.COMPANY, Cause.INDIVIDUAL, Cause.ENDED)


def locked(act: Act) -> Iterator[Objection]:
    grant = act.award.grant
    if state_owner(act.award.plan.company) and act.window and (granted := grant.date or grant.base_date):
        rule = act.award.case.law("state-lock")
        if act.day < (served := add_months(granted, least := rule.number("months"))):
            status = BREACH if grant.instrument is Instrument.TYPE1 else WARNING
            yield against(rule, status, "day", served=served, least=least)


def _post(act: Act, text: str | None) -> Iterator[Objection]:
    rule, role = act.law_of_choice(GRANTEE), parse_role(text or "")
    if not text:
        yield act.lacks(GRANTEE, "roster.role")
    elif role.supervisor or role.independent or (role.outside and not role.seconded):
        yield against(rule, BREACH, "barred", role=text)._replace(cause=Cause.DISQUALIFIED)
    elif role.outside:
        yield against(rule, WARNING, "seconded", role=text)
    elif role.maybe_supervisor:
        yield against(rule, WARNING, "unclear", role=text)
    elif role.unclear:
        yield against(rule, UNKNOWN, "unclear", act.need("roster.role"), role=text)


_listed_posts = by_cells("role")(_post)


def outsiders(act: Act) -> Iterator[Hit]:
    if state_owner(act.award.plan.company):
        yield from _listed_posts(act)


def recorded_outsiders(act: Act) -> Iterator[Hit]:
    """What the company's own list of insiders shows, where the grant list does not."""
    award = act.award
    for row in act.among(award.insiders) if state_owner(award.plan.company) else ():
        if any(not found.needs for found in _post(act, award.grant.roster.role_of(row) if award.grant.roster else "")):
            continue
        for term, sure in posts_held(act, row):
            for found in (one._replace(where=term.origin.at("role")) for one in _post(act, term.role) if not one.needs):
                yield row, found if sure else found.softened(say("people.if-the-insider"))


def pay_share(act: Act) -> Iterator[Hit]:
    award = act.award
    if not (state_owner(award.plan.company) and award.people):
        return
    yield from _unsorted(act)
    grouped = (row for row, _ in grouped_officers(award.people.roster))
    yield from ((row, act.lacks(PAY, "roster.name")) for row in act.among(grouped))
    absent = [name for name in ("award_value", "total_pay") if act.absent(name)]
    rows = [row for row in act.among(award.insiders) if holds_office(award, row)]
    if absent and rows:
        yield None, act.lacks(PAY, *(f"roster.{name}" for name in absent))
        return
    for row in rows:
        if found := _of_pay(act, row):
            yield row, found if award.insiders[row].sure else found.softened(say("people.if-the-insider"))


@by_cells("role")
def _unsorted(act: Act, text: str | None) -> Iterator[Objection]:
    """Those who may be directors or officers, for all that their role tells."""
    if not text or parse_role(text).unclear:
        yield act.lacks(PAY, "roster.role")


def _of_pay(act: Act, row: int) -> Objection | None:
    people, rule = act.award.people, act.law_of_choice(PAY)
    assert people is not None
    value, pay = people.cell("award_value", row), people.cell("total_pay", row)
    if value is None or not pay:
        column = "award_value" if value is None else "total_pay"
        return act.lacks(PAY, f"roster.{column}")._replace(column=column)
    if value > pay:
        return against(rule, WARNING, "exceeds", value=value, pay=pay)._replace(column="total_pay")
    own, together = _too_much(act, value, pay), _too_much(act, _on_every_list(act, row), pay)
    return gravest(filter(None, (own, together and together.softened(rule.say("together")))))


def _on_every_list(act: Act, row: int) -> Decimal:
    """The values under this name in the grants that are made together: the first ones, or the reserves."""
    case, grant = act.award.case, act.award.grant
    name = grant.roster.name[row] if grant.roster else ""
    lists = (case.award(other).people for other in case.plan.grants if other.reserve == grant.reserve)
    cells = (
        people.cell("award_value", own) for people in filter(None, lists) for rows in people.find(name) for own in rows
    )
    return sum(filter(None, cells), Decimal(0))


def _too_much(act: Act, value: Decimal, pay: Decimal) -> Objection | None:
    rule, share = act.law_of_choice(PAY), Fraction(value) / Fraction(pay)
    wider = rule.ratio("central")
    cap = wider if act.award.plan.company.state_controlled is StateOwner.CENTRAL else rule.ratio("cap")
    if share <= cap:
        return None
    most = max(math.floor(Fraction(pay - value) * cap / (1 - cap)), 0)  # a smaller award also lowers the total
    status, key = (BREACH, "over") if share > wider else (WARNING, "borrowed")
    found = against(rule, status, key, value=value, pay=pay, share=share, cap=cap, wider=wider, most=most)
    return found._replace(column="award_value")
