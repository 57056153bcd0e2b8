"""Whether the company may have a plan, and whether it took the steps."""

from vestgate.calendar.dates import DAY, add_months
from vestgate.checks.facts import Facts, Findings, lacking
from vestgate.checks.grantees import people_findings
from vestgate.law.provision import Provision
from vestgate.model.finding import Evidence, Need
from vestgate.model.insiders import INCENTIVE_METHODS
from vestgate.model.plan import Posting
from vestgate.model.terms import Instrument
from vestgate.objections.standing import barring_events


def company_eligible(facts: Facts) -> Findings:
    rule, where = facts.law("company-eligible"), facts.company_at("disqualifications")
    if facts.company.disqualifications is None:
        yield rule.missing(facts.subject, where, Need("company.disqualifications"))
        return
    days = [rule.day, *(grant.date or max(facts.as_of, rule.day) for grant in facts.plan.grants)]
    found = list(barring_events(facts, min(days), max(days)))
    if not found:
        later = barring_events(facts, min(days), max(facts.as_of, *days))
        found = [one.softened(rule.say("since"))._replace(advice=rule.say("since-mend")) for one in later]
    findings = [one._replace(judged_on=None).finding(rule.day, rule.board, facts.subject, where) for one in found]
    yield from findings or [rule.passed("clear", facts.subject, where)]


def no_assistance(facts: Facts) -> Findings:
    rule, where = facts.law("no-assistance"), facts.at("financial_assistance")
    if facts.plan.financial_assistance is None:
        yield rule.missing(facts.subject, where, Need("plan.financial_assistance"))
    elif facts.plan.financial_assistance:
        yield rule.breach("given", facts.subject, where)
    else:
        yield rule.passed("none", facts.subject, where)


def insider_self_check(facts: Facts) -> Findings:
    rule, plan, where = facts.law("insider-self-check"), facts.plan, facts.at("self_check")
    months = rule.number("months")
    found = [finding for grant, _ in facts.lists for finding in people_findings(facts, grant, rule.rule.id)]
    if plan.ineligible:
        found += facts.without_lists(rule)
    if plan.self_check is None:
        found.append(rule.missing(facts.subject, where, Need("plan.self_check")))
    elif not plan.self_check:
        verdict = rule.breach if plan.approved and plan.approved <= facts.as_of else rule.warning
        found.append(verdict("not-done", facts.subject, where, months=months))
    if plan.announced and not plan.self_check and facts.company.trades:
        dossiers = {link.dossier: None for grant, _ in facts.lists for link in facts.award(grant).insiders.values()}
        since = add_months(plan.announced, -months)
        found += [
            rule.warning("traded", trade.person, trade.origin.at(), day=trade.date, months=months)
            for dossier in dossiers
            for trade in dossier.trades
            if since <= trade.date <= plan.announced and trade.method not in INCENTIVE_METHODS
        ]
    yield from found or [rule.passed("done", facts.subject, where, months=months)]


def instrument_board(facts: Facts) -> Findings:
    rule, board = facts.law("instrument-board"), facts.company.board
    grants = [grant for grant in facts.plan.grants if grant.instrument is Instrument.TYPE2]
    needs = [need for grant in facts.due for need in lacking(grant, instrument=grant.instrument)]
    where = grants[0].origin.at("instrument") if grants else facts.at("grants")
    if grants and board is None:
        yield rule.missing(facts.subject, facts.company_at("board"), Need("company.board"))
    elif grants and rule.word("type2") == "no":
        yield rule.warning("elsewhere", grants[0].name, where, board=board)
    elif grants:
        yield rule.passed("exists", grants[0].name, where, board=board)
    elif needs or not facts.due:
        yield rule.missing(facts.subject, where, *(needs or [Need("plan.grants")]))
    else:
        kept = rule.passed("everywhere", facts.subject, where)
        yield kept._replace(citation=rule.say("everywhere-under"), evidence=Evidence.TEXT)


def _posting_faults(facts: Facts, rule: Provision, posting: Posting) -> Findings:
    least, ahead, meeting = rule.number("days"), rule.number("opinion-days"), facts.plan.approved
    if posting.start and posting.end and (days := (posting.end - posting.start).days + 1) < least:
        until = posting.start + (least - 1) * DAY
        key = "short-and-meeting" if meeting and until >= meeting else "short"
        yield rule.breach(key, facts.subject, posting.origin.at("end"), days=days, least=least, until=until)
    if posting.end and meeting and posting.end >= meeting:
        yield rule.breach("after", facts.subject, posting.origin.at("end"), end=posting.end, meeting=meeting)
    if posting.opinion and meeting and posting.opinion > (latest := meeting - ahead * DAY):
        dates = {"opinion": posting.opinion, "latest": latest, "earliest": posting.opinion + ahead * DAY}
        yield rule.breach("opinion", facts.subject, posting.origin.at("opinion"), ahead=ahead, **dates)


def posting_period(facts: Facts) -> Findings:
    posting, meeting = facts.plan.posting, facts.plan.approved
    rule = facts.law("posting-period", posting.start if posting else None)
    if posting is None:
        yield rule.missing(facts.subject, facts.at("posting"), Need("plan.posting"))
        return
    least, ahead = rule.number("days"), rule.number("opinion-days")
    if found := list(_posting_faults(facts, rule, posting)):
        yield from found
    elif posting.start and posting.end and posting.opinion and meeting:
        days, lead = (posting.end - posting.start).days + 1, (meeting - posting.opinion).days
        yield rule.passed("kept", facts.subject, posting.origin.at(), days=days, least=least, lead=lead, ahead=ahead)
    else:
        complete = posting.start and posting.end and posting.opinion
        needs = [Need(fact) for fact, given in (("plan.posting", complete), ("plan.approved", meeting)) if not given]
        yield rule.missing(facts.subject, posting.origin.at(), *needs)
