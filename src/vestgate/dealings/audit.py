"""A year's quotas, and the audit of its trades."""

from collections.abc import Iterator, Sequence
from datetime import date
from operator import attrgetter

from vestgate.dealings.person_audit import audited
from vestgate.dealings.register import Register
from vestgate.dealings.results import Dealings
from vestgate.dealings.rolling import holder_quotas
from vestgate.dealings.whole_list import whole_list
from vestgate.model.finding import Finding, Need
from vestgate.objections.trades import notice, records, reporting
from vestgate.objections.trades.listed import RULES
from vestgate.objections.trades.person import Person, Setting, in_year


def audit(register: Register, year: int, only: Person | None = None) -> Dealings:
    setting, people = register.setting, [only] if only else register.people
    quotas, swings, plans, trades, findings = [], [], [], [], []
    for part in audited(people, year):
        quotas.append(part.quota)
        swings += part.swings
        plans += part.plans
        trades += part.trades
        findings += part.findings
    findings += _outcomes(setting, people, year)
    if only is None:
        findings += _strangers(register, year)
    findings += whole_list(setting, people, year, findings, len(trades), only.name if only else "")
    day = min(max(setting.as_of, date(year, 1, 1)), date(year, 12, 31))
    return Dealings(
        company=setting.company.name,
        code=setting.company.code,
        year=year,
        quotas=tuple(quotas),
        holder_quotas=tuple(quota for person in people for quota in holder_quotas(person, day)),
        short_swings=tuple(swings),
        sale_plans=tuple(plans),
        trades=tuple(sorted(trades, key=attrgetter("trade.date"))),
        findings=tuple(sorted(findings, key=lambda finding: RULES.index(finding.rule))),
    )


def _strangers(register: Register, year: int) -> Iterator[Finding]:
    setting = register.setting
    for dossier in setting.insiders.everyone:
        if not dossier.terms and (trades := in_year(dossier.trades, year)):
            rule, where = setting.law(records.RULE, trades[0].date), trades[0].origin.at("person")
            yield rule.unknown("stranger", dossier.name, where, Need("company.insiders"), count=len(trades))
    for plan in setting.company.sale_plans or ():
        if not setting.insiders.find(plan.person):
            rule = setting.law(notice.NOTICE, setting.as_of)
            yield rule.warning("stranger", plan.person, plan.origin.at("person"), person=plan.person)


def _outcomes(setting: Setting, people: Sequence[Person], year: int) -> Iterator[Finding]:
    """A plan's outcome belongs to the year in which it was completed or ran out."""
    for person in people if any(plan.reported for plan in setting.company.sale_plans or ()) else ():
        for plan, due in reporting.plan_reports(person):
            day = due.since if due else plan.start or plan.announced or setting.as_of
            if day.year == year and (found := reporting.late_outcome(setting, plan, due)):
                yield found.finding(day, setting.company.board, person.name, plan.origin.at("reported"))
