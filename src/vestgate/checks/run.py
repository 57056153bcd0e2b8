"""Runs every rule on a plan."""

from collections.abc import Container

from vestgate.checks import (
    caps,
    grant_dates,
    grantees,
    officers,
    percentages,
    person_cap,
    price,
    procedure,
    totals,
    tranches,
)
from vestgate.checks.facts import Check, Facts, Findings, on_announced_terms
from vestgate.checks.governance import listed as governance
from vestgate.model.finding import Finding, Need
from vestgate.objections.state import cited, state_owner

CHECKS: dict[str, Check] = {
    "company-eligible": procedure.company_eligible,
    "no-assistance": procedure.no_assistance,
    "insider-self-check": procedure.insider_self_check,
    "instrument-board": procedure.instrument_board,
    "posting-period": procedure.posting_period,
    "total-cap": on_announced_terms(caps.total_cap),
    "person-cap": person_cap.person_cap,
    "reserve-cap": on_announced_terms(caps.reserve_cap),
    "excluded-role": grantees.about_people("excluded-role"),
    "major-holder": grantees.about_people("major-holder"),
    "foreign-grantee": grantees.about_people("foreign-grantee"),
    "disqualified": grantees.about_people("disqualified"),
    "tenure": grantees.about_people("tenure"),
    "performance-conditions": officers.performance_conditions,
    "grant-trading-day": grant_dates.grant_trading_day,
    "grant-blackout": grant_dates.grant_blackout,
    "grant-deadline": grant_dates.grant_deadline,
    "reserve-deadline": grant_dates.reserve_deadline,
    "officer-sale-before-grant": officers.officer_sale_before_grant,
    "first-vesting": tranches.first_vesting,
    "tranche-size": tranches.tranche_size,
    "tranche-length": tranches.tranche_length,
    "tranche-sum": tranches.tranche_sum,
    "validity": tranches.validity,
    "price-par": on_announced_terms(price.price_par),
    "price-floor": on_announced_terms(price.price_floor),
    "roster-total": totals.roster_total,
    "stated-figure": percentages.stated_figure,
    **governance.CHECKS,
}


def other_objections(facts: Facts, checked: Container[str] = CHECKS) -> Findings:
    """Whatever stands against a dated grant under a rule that has no check of its own."""
    for judged in (facts.judged(grant) for grant in facts.plan.grants if grant.date):
        rules = dict.fromkeys(one.rule for one in judged.day if one.rule not in checked)
        yield from filter(None, map(judged.of_day, rules))
        yield from (finding for rule in judged.people if rule not in checked for finding, _ in judged.of_people(rule))


def _checks(facts: Facts) -> dict[str, Check]:
    """A state-controlled company also has those of its own rules that had come into force."""
    if not state_owner(facts.company):
        return CHECKS
    from vestgate.checks.state import listed as state

    return CHECKS | {name: check for name, check in state.CHECKS.items() if facts.law(name).encoded}


def run_checks(facts: Facts) -> list[Finding]:
    """At least one finding for every rule. A rule with no grant to judge is `unknown`."""
    checks = _checks(facts)
    findings: list[Finding] = []
    for name, check in checks.items():
        findings += list(check(facts)) or [facts.law(name).missing("", facts.at("grants"), Need("plan.grants"))]
    # These speak only where they have something to say.
    findings += [*tranches.reserve_schedule(facts), *other_objections(facts, checks), *officers.short_swing(facts)]
    return [cited(facts.company, finding) for finding in findings]
