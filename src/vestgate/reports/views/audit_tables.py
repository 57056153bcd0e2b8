"""A batch's tables: whom to follow up, and the counts by company, by rule and by plan."""

from collections import Counter
from collections.abc import Iterator, Sequence
from operator import attrgetter

from vestgate.audit.result import AuditResult, PlanAudit
from vestgate.audit.summary import companies_of, issuer_of
from vestgate.law.provision import fact_name
from vestgate.model.finding import Finding, Need, Status
from vestgate.reports.decisions import groups, titled
from vestgate.reports.digest import rule_title
from vestgate.reports.report import STANDINGS, Grid, standing
from vestgate.text import Text, say, say_each

_CAPS, _CAPITAL = ("person-cap", "total-cap"), "company.share_capital"
_FAULTS = Status.BREACH, Status.WARNING


def faults_of(plan: PlanAudit) -> list[Finding]:
    return [each for each in plan.findings if each.status in _FAULTS or each.confirmed]


def _named(plans: Sequence[PlanAudit]) -> tuple[str | None, str | None]:
    """With neither a code nor a name, a company is known by its file."""
    code, name = issuer_of(plans)
    return code, name or (None if code else plans[0].file)


def follow_up(plans: Sequence[PlanAudit]) -> Grid:
    """A line for each company that has a fault, a file that could not be used, or no share capital to judge by."""
    ranked = []
    for own in companies_of(plan for plan in plans if plan.code or not plan.problems).values():
        faults = [each for plan in own for each in faults_of(plan) if each.is_open]
        breaches, warnings = ([f for f in faults if f.status is status] for status in (Status.BREACH, Status.WARNING))
        gaps = list(_gaps(own))
        if faults or gaps:
            worst = Status.BREACH if breaches else Status.UNKNOWN if gaps else Status.WARNING
            parts = [*map(titled, groups(breaches, lambda each: each.rule)), *gaps]
            if warnings:
                rules = say("common.items", parts=list(dict.fromkeys(rule_title(f.rule) for f in warnings)))
                parts.append(say("audit.warned", rules=rules) if parts else rules)
            row = (*_named(own), worst, say("common.clauses", parts=parts))
            ranked.append(((-len(breaches), not gaps, -len(warnings)), row))
    rows = [row for _, row in sorted(ranked, key=lambda pair: pair[0])]
    return Grid(say("audit.follow-up", count=len(rows)), say_each("audit", "code", "company", "result", "why"), rows)


def _gaps(plans: Sequence[PlanAudit]) -> Iterator[Text]:
    if unusable := sum(bool(plan.problems) for plan in plans):
        yield say("audit.own-unusable", count=unusable)
    if any(need.fact == _CAPITAL for plan in plans for f in plan.findings if f.rule in _CAPS for need in f.needs):
        yield say("audit.no-capital")


class Tallies:
    """Findings counted as the verdict counts them."""

    def __init__(self, result: AuditResult) -> None:
        self._summary = result.summary
        self._plans = [plan for plan in result.plans if not plan.problems]
        self._by_plan: dict[int, Counter[str]] = {}
        self._by_rule: Counter[tuple[str, str]] = Counter()
        for plan in self._plans:
            kinds = list(map(standing, plan.findings))
            self._by_plan[id(plan)] = Counter(kinds)
            self._by_rule.update(zip(map(attrgetter("rule"), plan.findings), kinds, strict=True))
        met = {kind for _, kind in self._by_rule}
        self._kinds = [kind for kind in STANDINGS if kind in met or kind not in ("later", "confirmed")]
        self._headers = [say(f"audit.count-{kind}") for kind in self._kinds]
        waiting = {rule for rule, kind in self._by_rule if kind in ("unknown", "later")}
        judged = {rule for rule, kind in self._by_rule if kind in ("breach", "warning", "confirmed", "pass")}
        self._judged = [tally for tally in self._summary.by_rule if tally.rule in judged]
        self.unjudged = sorted(waiting - judged)  # the rules that no plan's files could settle

    def _of_plans(self, plans: Sequence[PlanAudit]) -> list[int]:
        return [sum(self._by_plan[id(plan)][kind] for plan in plans) for kind in self._kinds]

    def _of_rules(self, *rules: str) -> list[int]:
        return [sum(self._by_rule[rule, kind] for rule in rules) for kind in self._kinds]

    def by_company(self) -> Grid:
        counted = [(own, self._of_plans(own)) for own in companies_of(self._plans).values()]
        counted.sort(key=lambda pair: (-pair[1][0], -pair[1][1]))
        rows = [(*_named(own), sum(plan.same_as is None for plan in own), *counts) for own, counts in counted]
        return Grid(say("audit.by-company"), [*say_each("audit", "code", "company", "plans"), *self._headers], rows)

    def by_rule(self) -> Grid:
        rows = [(rule_title(each.rule), each.plans_in_breach, *self._of_rules(each.rule)) for each in self._judged]
        if self.unjudged:
            rows.append((say("audit.other-rules", count=len(self.unjudged)), 0, *self._of_rules(*self.unjudged)))
        totals = (say("audit.total"), self._summary.plans_in_breach, *self._of_plans(self._plans))
        headers = [*say_each("audit", "rule", "plans-in-breach"), *self._headers]
        return Grid(say("audit.by-rule"), headers, rows, totals=totals)

    def by_plan(self) -> Grid:
        rows = []
        for plan in self._plans:
            counts = self._of_plans([plan])[:3]
            settled = Status.PASS if self._by_plan[id(plan)]["pass"] else Status.NOT_APPLICABLE
            worst = next((Status(kind) for kind, count in zip(self._kinds, counts, strict=False) if count), settled)
            rows.append((plan.file, plan.code, plan.company, plan.name, worst, *counts, _note(plan)))
        headers = [*say_each("audit", "file", "code", "company", "plan", "result"), *self._headers[:3]]
        return Grid(say("audit.by-plan"), [*headers, say("audit.note")], rows)


def _note(plan: PlanAudit) -> Text | None:
    notes = [say("audit.same-as", file=plan.same_as)] if plan.same_as else []
    notes += [say("papers.compared", count=len(plan.papers))] if plan.papers else []
    notes += [say("audit.with-others", count=len(plan.counted))] if plan.counted else []
    return say("common.clauses", parts=notes) if notes else None


def wanted(plans: Sequence[PlanAudit]) -> Grid:
    """The facts whose absence left most plans open."""
    counts = Counter(
        fact
        for plan in plans
        for fact in dict.fromkeys(n.fact for f in plan.findings for n in f.needs if not n.later and f.is_open)
    )
    rows = [(fact_name(Need(fact)), count) for fact, count in counts.most_common()]
    return Grid(say("audit.wanted"), say_each("audit", "fact", "plans"), rows, detail=True)
