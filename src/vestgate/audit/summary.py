"""Counts of findings by company and by rule."""

from collections import Counter
from collections.abc import Iterable, Sequence

from vestgate.audit.result import CompanyTally, PlanAudit, RuleTally, Summary
from vestgate.model.finding import Status


def summarise(audits: Sequence[PlanAudit]) -> Summary:
    checked = [audit for audit in audits if not audit.problems]
    companies = companies_of(checked)
    broken = [{found.rule for found in audit.findings if found.status is Status.BREACH} for audit in checked]
    in_breach = Counter(rule for rules in broken for rule in rules)
    by_rule = _counts((found.rule, found.status) for audit in checked for found in audit.findings)
    by_company = _counts((key, found.status) for key, own in companies.items() for one in own for found in one.findings)
    return Summary(
        plans=len(checked),
        errors=len(audits) - len(checked),
        plans_in_breach=sum(map(bool, broken)),
        counts={status.value: sum(counts[status] for _, counts in by_rule) for status in Status},
        by_company=tuple(_company(companies[key], counts) for key, counts in by_company),
        by_rule=tuple(RuleTally(rule=rule, plans_in_breach=in_breach[rule], counts=counts) for rule, counts in by_rule),
    )


def companies_of(audits: Iterable[PlanAudit]) -> dict[str, list[PlanAudit]]:
    companies: dict[str, list[PlanAudit]] = {}
    for audit in audits:
        companies.setdefault(audit.company_key or audit.code or audit.file, []).append(audit)
    return companies


def issuer_of(audits: Sequence[PlanAudit]) -> tuple[str | None, str | None]:
    """The code and the name that one company's files give."""
    return next((one.code for one in audits if one.code), None), next((o.company for o in audits if o.company), None)


def _counts(pairs: Iterable[tuple[str, Status]]) -> list[tuple[str, dict[str, int]]]:
    """Each key's findings by status, with the most breaches first, then the most warnings."""
    tally = Counter(pairs)
    keys = sorted(
        {key for key, _ in tally}, key=lambda key: (-tally[key, Status.BREACH], -tally[key, Status.WARNING], key)
    )
    return [(key, {status.value: tally[key, status] for status in Status}) for key in keys]


def _company(audits: Sequence[PlanAudit], counts: dict[str, int]) -> CompanyTally:
    code, name = issuer_of(audits)
    return CompanyTally(code=code, name=name, plans=sum(audit.same_as is None for audit in audits), counts=counts)
